// Messages, each with its remedies as controls.
import type { JSX, TargetedSubmitEvent } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { BUILT_IN } from '../../formats/table.ts';
import { Button } from '../parts/fields.tsx';
import { messageOf } from '../state/item.ts';
import { explain, type Remedy } from './explain.ts';
import {
  applyRemedy,
  type Helpers,
  HelpersContext,
  needsReading,
  type Typed,
} from './remedies.ts';
import { andChoose, printPlace, type Said } from './said.ts';

const EXAMPLES: Readonly<Record<string, string>> = {
  define: '#4f46e5',
  foreground: 'white',
  scope: '.night',
  size: '1200x600',
};

/** Returns whether it has dealt with the remedy. */
export type OwnRemedy = (remedy: Remedy) => boolean;

interface FormProps {
  readonly remedy: Remedy;
  readonly action: string;
  readonly onApply: (typed: Typed) => void;
}

function RemedyForm({ remedy, action, onApply }: FormProps): JSX.Element {
  const { option, label, value } = remedy;
  const onSubmit = (event: TargetedSubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    const typed = (field: string): string =>
      String(data.get(field) ?? value).trim();
    onApply({ name: typed('name'), value: typed('value') });
  };
  return (
    <form onSubmit={onSubmit}>
      {option === 'define' && !value && (
        <label>
          Variable <input name="name" required size={10} placeholder="brand" />
        </label>
      )}
      {option === 'from' ? (
        <label>
          {label}{' '}
          <select name="value">
            {BUILT_IN.names('read').map((name) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        </label>
      ) : (
        <label>
          {label}{' '}
          <input
            name="value"
            required
            size={12}
            placeholder={`e.g. ${EXAMPLES[option]}`}
          />
        </label>
      )}
      <button type="submit">{action}</button>
    </form>
  );
}

interface MessageProps {
  readonly said: Said;
  readonly helpers: Helpers;
  readonly onOwnRemedy?: OwnRemedy;
}

function Message({ said, helpers, onOwnRemedy }: MessageProps): JSX.Element {
  const [fault, setFault] = useState('');
  const { wording, kind, subject, place, file } = said;
  const { text, remedies } = explain(wording, kind);
  const attempt = (work: Promise<void>): void => {
    setFault('');
    work.catch((error) => setFault(messageOf(error)));
  };
  const apply = (remedy: Remedy, typed: Typed): void => {
    if (!onOwnRemedy?.(remedy))
      attempt(applyRemedy(remedy, typed, said, helpers));
  };
  const usable = remedies.filter(
    (remedy) => file || !needsReading(remedy, said),
  );
  const control = (remedy: Remedy): JSX.Element => {
    const asksForFile =
      file && needsReading(remedy, said) && !helpers.holds(file);
    const ending = asksForFile ? andChoose(file) : '';
    return remedy.control === 'field' ? (
      <RemedyForm
        key={remedy.label}
        remedy={remedy}
        action={`Apply${ending}`}
        onApply={(typed) => apply(remedy, typed)}
      />
    ) : (
      <Button
        key={remedy.label}
        onClick={() => apply(remedy, { name: '', value: remedy.value })}
      >
        {remedy.label + ending}
      </Button>
    );
  };
  const isToCorrect = file?.format !== undefined && usable.length === 0;
  const isAcceptable =
    said.items && !/^(?:noise-skipped|book-color)$/.test(kind ?? '');
  return (
    <div class="warning">
      <p>
        {subject ? `${subject}: ${text}` : text}
        {printPlace(place)}
      </p>
      {usable.map(control)}
      {isToCorrect && (
        <Button onClick={() => attempt(helpers.reopen(file))}>
          {file.text === undefined
            ? 'Open a corrected file…'
            : 'Correct the text'}
        </Button>
      )}
      {isAcceptable && !usable.some(({ option }) => option === 'allow') && (
        <Button onClick={() => helpers.accept(wording)}>Accept</Button>
      )}
      {fault && <small role="alert">{fault}</small>}
    </div>
  );
}

/** Leaves out what the user has accepted. */
export function useUnaccepted(all: readonly Said[]): Said[] {
  const accepted = useContext(HelpersContext)?.accepted;
  return all.filter(
    ({ kind, wording }) => !accepted?.has(kind) && !accepted?.has(wording),
  );
}

interface Props {
  readonly all: readonly Said[];
  readonly limit?: number;
  readonly onOwnRemedy?: OwnRemedy;
}

export function MessageList({
  all,
  limit = Infinity,
  onOwnRemedy,
}: Props): JSX.Element | null {
  const helpers = useContext(HelpersContext);
  const [showsAll, setShowsAll] = useState(false);
  const open = useUnaccepted(all);
  if (!helpers || open.length === 0) return null;
  const shown = showsAll ? open : open.slice(0, limit);
  return (
    <div class="messages">
      {shown.map((said, i) => (
        <Message
          key={`${i} ${said.wording}`}
          said={said}
          helpers={helpers}
          onOwnRemedy={onOwnRemedy}
        />
      ))}
      {shown.length < open.length && (
        <Button class="more" onClick={() => setShowsAll(true)}>
          Show {open.length - shown.length} more
        </Button>
      )}
    </div>
  );
}
