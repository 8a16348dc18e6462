// Opens what the user gives, and reads a file again in another way.
import { useRef, useState } from 'preact/hooks';
import { baseName } from '../support/relative-path.ts';
import { explain } from './messages/explain.ts';
import type { Helpers } from './messages/remedies.ts';
import { problemsOf } from './messages/said.ts';
import { askForFiles, type Files } from './state/choose-files.ts';
import type { Action, Opened } from './state/history.ts';
import { messageOf } from './state/item.ts';
import { openFile, openFiles, openText } from './state/open.ts';
import type { OpenFile, ReadChoices } from './state/open-file.ts';

export interface Opening extends Pick<Helpers, 'holds' | 'reread' | 'reopen'> {
  /** The ids of the files that were opened last, until they are dismissed. */
  readonly latest: ReadonlySet<string>;
  dismiss(): void;
  addFiles(files: Files | Promise<Files>): Promise<void>;
  /** Resolves to whether the text held a gradient. */
  addText(text: string): Promise<boolean>;
}

/** Asks for a file that was opened before, and any that it imports. */
async function askAgainFor({ name }: OpenFile): Promise<Files> {
  const chosen = await askForFiles();
  const own = baseName(name);
  if (chosen.size > 0 && !chosen.has(own))
    throw new Error(`That is another file; choose ${own}.`);
  const folder = name.slice(0, name.length - own.length);
  return new Map([...chosen].map(([path, file]) => [folder + path, file]));
}

function editText(text: string): void {
  document.querySelector('dialog')?.close();
  const field = document.querySelector<HTMLInputElement>(
    '.toolbar [name=text]',
  );
  if (field) field.value = text;
  field?.focus();
}

export function useOpening(
  first: readonly OpenFile[],
  dispatch: (action: Action) => void,
  onStatus: (status: string) => void,
): Opening {
  const idsOf = (files: readonly OpenFile[]): Set<string> =>
    new Set(files.map(({ id }) => id));
  const [latest, setLatest] = useState(() => idsOf(first));
  // By a file's id: it and those that came with it, until the page is left.
  const held = useRef(new Map<string, Files>());
  const announce = ({ items, files }: Opened, from?: Files): void => {
    if (from) for (const { id } of files) held.current.set(id, from);
    setLatest(idsOf(files));
    onStatus(
      items.length > 0 ? `Opened ${items.length.toLocaleString('en')}.` : '',
    );
  };
  const replace = (old: OpenFile, opened: Opened, from?: Files): void => {
    const [problem] = problemsOf(opened.files[0]);
    const isLoss = opened.items.length === 0 && (old.counts.read ?? 0) > 0;
    if (isLoss) throw new Error(explain(problem?.wording ?? '').text);
    dispatch({ type: 'reread', fileId: old.id, opened });
    announce(opened, from);
  };
  const readFrom = async (
    file: OpenFile,
    files: Files,
    choices: ReadChoices,
  ): Promise<void> => {
    const found = files.get(file.name);
    if (found)
      replace(
        file,
        await openFile([file.name, found], files, { choices }),
        files,
      );
  };
  return {
    latest,
    dismiss: () => setLatest(new Set()),
    addFiles: async (coming) => {
      onStatus('Opening…');
      try {
        const files = await coming;
        const opened = await openFiles(files);
        dispatch({ type: 'add', opened });
        announce(opened, files);
      } catch (error) {
        onStatus(`The browser could not read it: ${messageOf(error)}`);
      }
    },
    addText: async (text) => {
      if (text.trim() === '') return false;
      const opened = await openText(text);
      dispatch({ type: 'add', opened });
      announce(opened);
      return opened.items.length > 0;
    },
    holds: ({ id, text }) => text !== undefined || held.current.has(id),
    reread: async (file, change) => {
      const choices = { ...file.choices, ...change };
      if (file.text !== undefined)
        return replace(file, await openText(file.text, choices));
      const files = held.current.get(file.id) ?? (await askAgainFor(file));
      return readFrom(file, files, choices);
    },
    reopen: async (file) => {
      if (file.text !== undefined) return editText(file.text);
      const chosen = await askAgainFor(file);
      const beside = chosen.has(file.name)
        ? (held.current.get(file.id) ?? [])
        : [];
      return readFrom(file, new Map([...beside, ...chosen]), file.choices);
    },
  };
}
