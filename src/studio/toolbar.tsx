import type { JSX, TargetedEvent, TargetedSubmitEvent } from 'preact';
import { useRef } from 'preact/hooks';
import type { Gradient } from '../model/gradient.ts';
import { newGradient, randomGradient } from './edits/starters.ts';
import { Button } from './parts/fields.tsx';
import { chosenFiles } from './state/choose-files.ts';
import type { Action, History } from './state/history.ts';
import { madeItem, unusedName } from './state/item.ts';
import type { Opening } from './use-opening.ts';

interface Props {
  readonly history: History;
  readonly dispatch: (action: Action) => void;
  readonly opening: Opening;
  readonly onShowKept: () => void;
}

export function Toolbar({
  history: { past, present, future },
  dispatch,
  opening,
  onShowKept,
}: Props): JSX.Element {
  const files = useRef<HTMLInputElement>(null);
  const folder = useRef<HTMLInputElement>(null);
  const onChosen = ({
    currentTarget: input,
  }: TargetedEvent<HTMLInputElement>): void => {
    opening.addFiles(chosenFiles(input.files));
    input.value = '';
  };
  // Text that gives no gradient stays, so that it can be corrected.
  const onSubmit = async (
    event: TargetedSubmitEvent<HTMLFormElement>,
  ): Promise<void> => {
    const form = event.currentTarget;
    event.preventDefault();
    if (await opening.addText(String(new FormData(form).get('text'))))
      form.reset();
  };
  const add = (gradient: Gradient): void =>
    dispatch({
      type: 'add',
      opened: { items: [madeItem({ gradient })], files: [] },
    });
  const nameFrom = (stem: string): string => unusedName(stem, present.items);
  return (
    <header class="toolbar">
      <h1>
        gradconv <span>studio</span>
      </h1>
      <Button class="primary" onClick={() => files.current?.click()}>
        Open files
      </Button>
      <Button onClick={() => folder.current?.click()}>Open a folder</Button>
      <input ref={files} type="file" multiple hidden onChange={onChosen} />
      <input
        ref={folder}
        type="file"
        hidden
        onChange={onChosen}
        {...{ webkitdirectory: true }}
      />
      <Button onClick={() => add(newGradient(nameFrom('new gradient')))}>
        New
      </Button>
      <Button
        onClick={() => add(randomGradient(nameFrom('random'), Math.random))}
      >
        Random
      </Button>
      <form onSubmit={onSubmit}>
        <input
          name="text"
          required
          autocomplete="off"
          aria-label="Paste CSS or colours"
          placeholder="Paste CSS or colours, or drop files anywhere"
        />
        <button type="submit">Add</button>
      </form>
      <Button
        disabled={past.length === 0}
        onClick={() => dispatch({ type: 'undo' })}
      >
        Undo
      </Button>
      <Button
        disabled={future.length === 0}
        onClick={() => dispatch({ type: 'redo' })}
      >
        Redo
      </Button>
      <Button onClick={onShowKept}>Kept work</Button>
    </header>
  );
}
