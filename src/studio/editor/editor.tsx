// The middle panel, which edits the current gradient.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { read, rename } from '../../index.ts';
import type { Size } from '../../model/geometry/geometry.ts';
import type { Design } from '../edits/layers.ts';
import { Button } from '../parts/fields.tsx';
import { type Change, type Item, isDrawable } from '../state/item.ts';
import { Workbench } from './workbench.tsx';

interface Props {
  readonly item: Item;
  readonly items: readonly Item[];
  readonly onChange: Change;
  readonly onRemove: () => void;
}

export function Editor({
  item: { gradient, warnings },
  onChange,
  onRemove,
}: Props): JSX.Element {
  const [size, setSize] = useState<Size>();
  const [design, setDesign] = useState<Design>();
  const heading = (
    <>
      <header>
        <input
          class="name"
          aria-label="Name"
          value={gradient.name}
          onInput={(event) =>
            onChange(rename(gradient, event.currentTarget.value), 'name')
          }
        />
        <Button onClick={onRemove}>Close</Button>
      </header>
      {warnings.map(({ message }) => (
        <p key={message} class="warning">
          {message}
        </p>
      ))}
    </>
  );
  if (!isDrawable(gradient)) return <main class="editor">{heading}</main>;
  return (
    <main class="editor">
      <Workbench
        design={design?.gradient === gradient ? design : { gradient }}
        size={size}
        palette={[]}
        readPicture={async (text) =>
          (await read(text, { stack: true })).gradients[0]
        }
        onChange={(edited, gesture) => {
          setDesign(edited);
          onChange(edited.gradient, gesture);
        }}
        onSize={setSize}
      >
        {heading}
      </Workbench>
    </main>
  );
}
