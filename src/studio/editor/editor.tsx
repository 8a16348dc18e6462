// The middle panel, which edits the current gradient.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { rename } from '../../model/edit/adjust.ts';
import { layersIn } from '../../model/stack.ts';
import { printColor } from '../edits/colors.ts';
import { MessageList } from '../messages/message-list.tsx';
import { saidOfItem } from '../messages/said.ts';
import { Button } from '../parts/fields.tsx';
import { type Action, chosenSize, type Work } from '../state/history.ts';
import { type Item, isDrawable, madeItem, unusedName } from '../state/item.ts';
import { readPicture } from '../state/open.ts';
import type { Change } from './use-editing.ts';
import { Workbench } from './workbench.tsx';

const PALETTE_SIZE = 24;

interface Props {
  readonly item: Item;
  readonly work: Work;
  readonly dispatch: (action: Action) => void;
}

/** The gradient's own colours, and then those of the others in its file. */
function paletteOf(item: Item, items: readonly Item[]): string[] {
  // The presets count as one file.
  const fileOf = (source: string): string =>
    source.replace(/^preset:.*/, 'preset');
  const others = items.filter(
    ({ source }) => fileOf(source) === fileOf(item.source),
  );
  const colors = [item, ...others.slice(0, PALETTE_SIZE)]
    .filter(({ gradient }) => isDrawable(gradient))
    .flatMap(({ gradient }) => layersIn(gradient))
    .flatMap(({ stops }) => stops.slice(0, PALETTE_SIZE))
    .map(({ color }) => printColor(color));
  return [...new Set(colors)].slice(0, PALETTE_SIZE);
}

export function Editor({ item, work, dispatch }: Props): JSX.Element {
  const { id, gradient, isEdited, unedited } = item;
  // What is made here has no file, so its palette is the colours that it has now.
  const madeOf = item.origin === 'made' && gradient;
  const palette = useMemo(() => paletteOf(item, work.items), [id, madeOf]);
  const file = work.files.find((one) => one.id === item.fileId);
  const onChange: Change = (design, gesture) =>
    dispatch({ type: 'edit', designs: new Map([[id, design]]), gesture });
  // Revert is for what came from somewhere. Undo takes back a new gradient's edits.
  const canRevert = unedited && item.origin !== 'made';
  const duplicate = (): void => {
    const name = unusedName(`${gradient.name} copy`, work.items);
    const copy = madeItem({
      ...item,
      gradient: { ...rename(gradient, name), group: [] },
    });
    dispatch({ type: 'add', opened: { items: [copy], files: [] } });
  };
  const heading = (
    <>
      <header>
        <input
          class="name"
          aria-label="Name"
          value={gradient.name}
          onInput={({ currentTarget: { value } }) =>
            onChange({ ...item, gradient: rename(gradient, value) }, 'name')
          }
        />
        {isEdited && <span class="edited">edited</span>}
        <Button
          disabled={!canRevert}
          onClick={() => unedited && onChange(unedited)}
        >
          Revert
        </Button>
        <Button onClick={duplicate}>Duplicate</Button>
        <Button onClick={() => dispatch({ type: 'close', ids: new Set([id]) })}>
          Close
        </Button>
      </header>
      <MessageList all={saidOfItem(item, file)} limit={1} />
    </>
  );
  return (
    <main class="editor">
      {isDrawable(gradient) ? (
        <Workbench
          design={item}
          size={chosenSize(work, [item])}
          palette={palette}
          readPicture={readPicture}
          onChange={onChange}
          onSize={(size, gesture) =>
            dispatch({ type: 'resize', size, gesture })
          }
        >
          {heading}
        </Workbench>
      ) : (
        <div class="canvas-column undrawn">
          {heading}
          <p class="hint">
            The file does not hold this gradient's colours, since it is noise or
            uses a colour book. It can still be exported as grd or json.
          </p>
        </div>
      )}
    </main>
  );
}
