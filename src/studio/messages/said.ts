// What there is to say of a gradient and of a file.
import { whyUndrawable } from '../../model/drawable.ts';
import type { Place } from '../../support/errors.ts';
import { baseName } from '../../support/relative-path.ts';
import { type Message, warningOf, withRemedy } from '../../support/warnings.ts';
import type { Item } from '../state/item.ts';
import type { OpenFile } from '../state/open-file.ts';

export interface Said {
  /** It is not yet worded for the page. */
  readonly wording: string;
  readonly kind?: string;
  /** The file and the gradient, where the message is shown apart from them. */
  readonly subject?: string;
  readonly place?: Place;
  /** The file that a remedy reads again. */
  readonly file?: OpenFile;
  /** The gradients that a remedy changes. */
  readonly items?: readonly Item[];
}

export function saidOf(message: Message): Said {
  return {
    wording: withRemedy(message),
    kind: message.kind,
    place: message.place,
  };
}

export function printPlace(place: Place | undefined): string {
  if (!place) return '';
  if ('line' in place) return ` (line ${place.line})`;
  return 'offset' in place
    ? ` (byte ${place.offset})`
    : ` (at ${place.path.slice(0, 200)})`;
}

export function nameOf({ name }: OpenFile): string {
  return name || 'Pasted text';
}

/** Ends the name of a control that has to ask for the file. */
export function andChoose({ name }: OpenFile): string {
  return `, and choose ${baseName(name)}…`;
}

export function saidOfItem(item: Item, file: OpenFile | undefined): Said[] {
  const { gradient, unedited, warnings } = item;
  const cause = whyUndrawable(gradient);
  const isLookAlike = unedited?.gradient.noise && !gradient.noise;
  const lookAlike =
    "this is a look-alike of the noise gradient, not Photoshop's own colours";
  return [
    ...(cause ? [warningOf(cause.kind, cause.message)] : []),
    ...(isLookAlike ? [warningOf('noise-approximated', lookAlike)] : []),
    ...warnings,
  ].map((warning) => ({ ...saidOf(warning), file, items: [item] }));
}

/** What was not read, and the messages about the whole file. */
export function problemsOf(file: OpenFile, shown?: 'under its name'): Said[] {
  const subjectOf = (gradient?: string): string =>
    [!shown && nameOf(file), gradient].filter(Boolean).join(': ');
  const losses = file.rows
    .filter(({ status }) => status === 'not-read')
    .map(({ name, place, reason = '' }) => ({
      wording: reason,
      subject: subjectOf(name),
      place,
      file,
    }));
  const others = file.messages.map((message) => ({
    ...saidOf(message),
    subject: subjectOf(message.gradient),
    file,
  }));
  return [...losses, ...others];
}
