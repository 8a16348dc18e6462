// The account of what was opened: what became of everything that looks like a
// gradient, as `gradconv list --all` gives it.
import type { JSX } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { BUILT_IN } from '../../formats/table.ts';
import type { Finding } from '../../kit/account.ts';
import { Dialog } from '../parts/dialog.tsx';
import { Button } from '../parts/fields.tsx';
import { type Item, messageOf } from '../state/item.ts';
import type { OpenFile } from '../state/open-file.ts';
import { explain } from './explain.ts';
import { MessageList, useUnaccepted } from './message-list.tsx';
import { HelpersContext } from './remedies.ts';
import { andChoose, nameOf, printPlace, problemsOf } from './said.ts';

const FILES_AT_FIRST = 50;
const PROBLEMS_IN_NOTICE = 2;
const PROBLEMS_OF_A_FILE = 5;
const STATUS_WORDS: Readonly<Record<Finding['status'], string>> = {
  read: 'read',
  'not-read': 'not read',
  merged: 'merged',
  off: 'switched off',
  'not-opened': 'not opened',
};

interface Props {
  readonly files: readonly OpenFile[];
  readonly onClose: () => void;
}

interface FileProps {
  readonly file: OpenFile;
  readonly hasLayers: boolean;
}

/** Such as `12 read, 1 not read`. */
export function summaryOf(files: readonly OpenFile[]): string {
  const parts = Object.entries(STATUS_WORDS).flatMap(([status, words]) => {
    const count = files.reduce(
      (sum, { counts }) => sum + (counts[status as Finding['status']] ?? 0),
      0,
    );
    return count > 0 ? `${count.toLocaleString('en')} ${words}` : [];
  });
  return parts.join(', ');
}

function StackChoice({ file, hasLayers }: FileProps): JSX.Element | null {
  const helpers = useContext(HelpersContext);
  const [fault, setFault] = useState('');
  const format = BUILT_IN.formats.find(({ name }) => name === file.format);
  const stack = !file.choices.stack;
  const isOfUse = stack ? file.counts.read : hasLayers;
  if (!format?.readOptions?.includes('stack') || !isOfUse) return null;
  const reread = (): void => {
    helpers
      ?.reread(file, { stack })
      .catch((error) => setFault(messageOf(error)));
  };
  return (
    <div class="tools">
      <Button onClick={reread}>
        {stack ? 'Keep layers together' : 'Take layers apart'}
        {helpers?.holds(file) ? '' : andChoose(file)}
      </Button>
      {fault && <small role="alert">{fault}</small>}
    </div>
  );
}

function FileAccount({ file, hasLayers }: FileProps): JSX.Element {
  const others = file.rows.filter(({ status }) => status !== 'not-read');
  const line = ({ status, name, place, reason = '' }: Finding): JSX.Element => (
    <p class="quiet">
      {[name, STATUS_WORDS[status], explain(reason).text]
        .filter(Boolean)
        .join(': ')}
      {printPlace(place)}
    </p>
  );
  const total = Object.values(file.counts).reduce(
    (sum, count) => sum + count,
    0,
  );
  const unlisted = total - (file.counts.read ?? 0) - file.rows.length;
  return (
    <li>
      <h3>{nameOf(file)}</h3>
      <p>{[file.format, summaryOf([file])].filter(Boolean).join(': ')}</p>
      <MessageList
        all={problemsOf(file, 'under its name')}
        limit={PROBLEMS_OF_A_FILE}
      />
      {others.map(line)}
      {unlisted > 0 && (
        <p class="quiet">
          And {unlisted} more, which gradconv list --all shows.
        </p>
      )}
      <StackChoice file={file} hasLayers={hasLayers} />
    </li>
  );
}

export function AccountDialog({
  files,
  items,
  onClose,
}: Props & { readonly items: readonly Item[] }): JSX.Element {
  const [limit, setLimit] = useState(FILES_AT_FIRST);
  const layered = new Set(
    items
      .filter(({ gradient }) => gradient.beneath)
      .map(({ fileId }) => fileId),
  );
  const hasProblems = (file: OpenFile): number =>
    Number(problemsOf(file).length > 0);
  const sorted = files.toSorted((a, b) => hasProblems(b) - hasProblems(a));
  return (
    <Dialog title="What was opened" onClose={onClose}>
      <ul class="records">
        {sorted.slice(0, limit).map((file) => (
          <FileAccount
            key={file.id}
            file={file}
            hasLayers={layered.has(file.id)}
          />
        ))}
      </ul>
      {files.length > limit && (
        <Button onClick={() => setLimit(Infinity)}>
          Show {files.length - limit} more files
        </Button>
      )}
    </Dialog>
  );
}

/** The problems of the files that were opened last. */
export function ProblemNotice({
  files,
  onClose,
  onShowAll,
}: Props & { readonly onShowAll: () => void }): JSX.Element | null {
  const problems = useUnaccepted(files.flatMap((file) => problemsOf(file)));
  if (problems.length === 0) return null;
  const more = problems.length - PROBLEMS_IN_NOTICE;
  return (
    <div class="notice caution problems" role="alert">
      <MessageList all={problems.slice(0, PROBLEMS_IN_NOTICE)} />
      {more > 0 && <Button onClick={onShowAll}>See {more} more</Button>}
      <Button onClick={onClose}>Dismiss</Button>
    </div>
  );
}
