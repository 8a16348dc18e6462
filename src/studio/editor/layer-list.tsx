// The layers from the top down, and the colour beneath them.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { rgbColor } from '../../color/types.ts';
import type { Gradient } from '../../model/gradient.ts';
import { cssColor } from '../edits/colors.ts';
import {
  addLayers,
  type LayerRow,
  moveLayer,
  removeLayer,
  toggleLayer,
  withColorBeneath,
} from '../edits/layers.ts';
import { geometryOf } from '../edits/layout.ts';
import { newLayer } from '../edits/starters.ts';
import { Button } from '../parts/fields.tsx';
import { Picture } from '../parts/picture.tsx';
import { messageOf } from '../state/item.ts';
import type { Editing } from './use-editing.ts';

const MAX_LAYERS = 64;

interface Props {
  readonly editing: Editing;
  /** Reads text as one picture, or throws. */
  readonly readPicture: (text: string) => Promise<Gradient>;
}

function focusOnce(input: HTMLInputElement | null): void {
  input?.focus();
}

function BeneathRow({ editing }: Pick<Props, 'editing'>): JSX.Element {
  const { design, editDesign } = editing;
  const color = design.gradient.beneath?.color;
  const choose = (): void => {
    if (!color) editDesign(withColorBeneath(design, rgbColor(255, 255, 255)));
    editing.chooseBeneath();
  };
  return (
    <div class="layer">
      <Button class="pick" isPressed={editing.isBeneathChosen} onClick={choose}>
        {color && <i class="swatch" style={{ '--color': cssColor(color) }} />}
        {color ? 'Colour beneath' : 'Add a colour beneath'}
      </Button>
      {color && (
        <Button
          class="sign"
          label="Remove the colour beneath"
          onClick={() => editDesign(withColorBeneath(design, undefined))}
        >
          ×
        </Button>
      )}
    </div>
  );
}

export function LayerList({ editing, readPicture }: Props): JSX.Element {
  const { design, rows, layerIndex, size, editDesign, chooseLayer } = editing;
  const list = useRef<HTMLUListElement>(null);
  const [isPasting, setPasting] = useState(false);
  const [fault, setFault] = useState('');
  const shownCount = rows.filter(({ isHidden }) => !isHidden).length;
  const isFull = rows.length >= MAX_LAYERS;
  useLayoutEffect(() => {
    const view = list.current;
    const row = view?.children[layerIndex];
    if (!view || !(row instanceof HTMLElement)) return;
    const lowest = row.offsetTop + row.offsetHeight - view.clientHeight;
    view.scrollTop = Math.max(lowest, Math.min(view.scrollTop, row.offsetTop));
  }, [layerIndex]);
  const add = (picture: Gradient): void => {
    editDesign(addLayers(design, layerIndex, picture));
    chooseLayer(layerIndex);
    setPasting(false);
  };
  const moveTo = (index: number): void => {
    editDesign(moveLayer(design, layerIndex, index));
    chooseLayer(index);
  };
  const remove = (index: number): void => {
    editDesign(removeLayer(design, index));
    if (index <= layerIndex)
      chooseLayer(index < layerIndex ? layerIndex - 1 : index);
  };
  const row = ({ layer, isHidden }: LayerRow, index: number): JSX.Element => {
    const isLastShown = shownCount === 1 && !isHidden;
    const { shape } = geometryOf(layer);
    return (
      <li key={index} class={isHidden ? 'layer hidden' : 'layer'}>
        <Button
          class="pick"
          label={`Layer ${index + 1} ${shape}`}
          isPressed={index === layerIndex && !editing.isBeneathChosen}
          onClick={() => chooseLayer(index)}
        >
          <Picture gradient={layer} box={size} width={32} height={20} />
          {index + 1} {shape}
        </Button>
        <input
          type="checkbox"
          aria-label={`Show layer ${index + 1}`}
          title="Show this layer"
          checked={!isHidden}
          disabled={isLastShown}
          onChange={() => editDesign(toggleLayer(design, index))}
        />
        <Button
          class="sign"
          label={`Remove layer ${index + 1}`}
          disabled={isLastShown}
          onClick={() => remove(index)}
        >
          ×
        </Button>
      </li>
    );
  };
  return (
    <section class="layers" aria-label="Layers">
      <div class="tools">
        <Button disabled={isFull} onClick={() => add(newLayer())}>
          Add layer
        </Button>
        <Button
          label="Copy layer"
          disabled={isFull}
          onClick={() => add(editing.layer)}
        >
          Copy
        </Button>
        <Button
          label="Paste layers"
          disabled={isFull}
          isPressed={isPasting}
          onClick={() => setPasting(!isPasting)}
        >
          Paste
        </Button>
        <Button
          class="sign"
          label="Move layer up"
          disabled={layerIndex === 0}
          onClick={() => moveTo(layerIndex - 1)}
        >
          ↑
        </Button>
        <Button
          class="sign"
          label="Move layer down"
          disabled={layerIndex === rows.length - 1}
          onClick={() => moveTo(layerIndex + 1)}
        >
          ↓
        </Button>
      </div>
      {isPasting && (
        <label class="field">
          <input
            ref={focusOnce}
            aria-label="CSS of the layers to add"
            placeholder="Paste CSS, and press Enter"
            onChange={({ currentTarget: { value } }) =>
              readPicture(value).then(add, (error) =>
                setFault(messageOf(error)),
              )
            }
            onInput={() => setFault('')}
          />
          {fault && <small role="alert">{fault}</small>}
        </label>
      )}
      <ul ref={list}>{rows.map(row)}</ul>
      <BeneathRow editing={editing} />
    </section>
  );
}
