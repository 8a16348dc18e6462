// The editor of a gradient that can be drawn: its picture, ramp, layers and
// fields, and beside them its stops and the picker.
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Size } from '../../model/geometry/geometry.ts';
import type { Gradient } from '../../model/gradient.ts';
import type { Design } from '../edits/layers.ts';
import { Button } from '../parts/fields.tsx';
import { BlendFields } from './blend-fields.tsx';
import { ContrastFigures } from './contrast-figures.tsx';
import { LayerList } from './layer-list.tsx';
import { Preview } from './preview.tsx';
import { Ramp } from './ramp.tsx';
import { ShapeFields } from './shape-fields.tsx';
import { SizeFields } from './size-fields.tsx';
import { StopList } from './stop-list.tsx';
import { StopPanel } from './stop-panel.tsx';
import { type Trace, TraceControls } from './tracing.tsx';
import { type Change, useEditing } from './use-editing.ts';

interface Props {
  readonly design: Design;
  readonly size: Size | undefined;
  readonly palette: readonly string[];
  /** What stands above the picture. */
  readonly children: ComponentChildren;
  readonly readPicture: (text: string) => Promise<Gradient>;
  readonly onChange: Change;
  readonly onSize: (size: Size | undefined, gesture?: string) => void;
}

export function Workbench({
  design,
  size,
  palette,
  children,
  readPicture,
  onChange,
  onSize,
}: Props): JSX.Element {
  const editing = useEditing(design, size, onChange);
  const [showsHandles, setShowsHandles] = useState(true);
  const [trace, setTrace] = useState<Trace>();
  const [showsText, setShowsText] = useState(false);
  return (
    <>
      <div class="canvas-column">
        {children}
        <Preview
          editing={editing}
          showsHandles={showsHandles}
          showsText={showsText}
          trace={trace}
        />
        <div class="under-stage">
          <SizeFields
            size={editing.size}
            isChosen={size !== undefined}
            onChange={onSize}
          />
          <ContrastFigures gradient={design.gradient} size={editing.size} />
          <Button
            label="Sample text"
            isPressed={showsText}
            onClick={() => setShowsText(!showsText)}
          >
            Text
          </Button>
          <Button
            isPressed={showsHandles}
            onClick={() => setShowsHandles(!showsHandles)}
          >
            Handles
          </Button>
          <TraceControls trace={trace} onTrace={setTrace} onSize={onSize} />
        </div>
        <div class="ramp-area">
          {design.waiting?.index === editing.layerIndex && (
            <p class="waiting" role="status">
              A new stop bends this curve, so it joins the picture when you
              change it.
            </p>
          )}
          <Ramp editing={editing} />
        </div>
        <div class="layer-area">
          <LayerList editing={editing} readPicture={readPicture} />
          <section class="settings" aria-label="Shape and blend">
            <ShapeFields editing={editing} />
            <BlendFields editing={editing} />
          </section>
        </div>
      </div>
      <div class="stop-column">
        <StopList editing={editing} />
        <StopPanel editing={editing} palette={palette} />
      </div>
    </>
  );
}
