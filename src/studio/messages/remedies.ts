// What the controls beside a message do.
import { createContext } from 'preact';
import { checkSize } from '../../api/options.ts';
import type { Color } from '../../color/types.ts';
import type { Size } from '../../model/geometry/geometry.ts';
import type { Gradient } from '../../model/gradient.ts';
import { approximateNoise } from '../../model/noise.ts';
import { editLayers } from '../../model/stack.ts';
import { parseColor } from '../edits/colors.ts';
import type { Action } from '../state/history.ts';
import type { OpenFile, ReadChoices } from '../state/open-file.ts';
import type { Remedy } from './explain.ts';
import type { Said } from './said.ts';

/** What the page can do for a remedy. */
export interface Helpers {
  /** The kinds and the wordings that the user does not want to see again. */
  readonly accepted: ReadonlySet<string | undefined>;
  accept(kindOrWording: string): void;
  dispatch(action: Action): void;
  /** False where the user must choose the file, since the page lacks its bytes. */
  holds(file: OpenFile): boolean;
  /** It throws if the file then gives no gradient. */
  reread(file: OpenFile, change: ReadChoices): Promise<void>;
  /** For a file that the user has corrected. */
  reopen(file: OpenFile): Promise<void>;
}

export const HelpersContext = createContext<Helpers | undefined>(undefined);

/** What was typed in a remedy's fields. */
export interface Typed {
  readonly name: string;
  readonly value: string;
}

function parseSize(text: string): Size | undefined {
  const [width, height] = text.match(/\d+/g)?.map(Number) ?? [];
  if (width === undefined)
    throw new Error('Type a width and a height, such as 1200x600.');
  return checkSize({ width, height: height ?? width });
}

function withBookColor(
  gradient: Gradient,
  name: string,
  color: Color,
): Gradient {
  return editLayers(gradient, (layer) => ({
    ...layer,
    stops: layer.stops.map((stop) =>
      stop.color.book?.name === name ? { ...stop, color } : stop,
    ),
  }));
}

function editItems(
  { items = [] }: Said,
  edit: (gradient: Gradient) => Gradient,
): Action {
  const designs = new Map(
    items.map((item) => [item.id, { ...item, gradient: edit(item.gradient) }]),
  );
  return { type: 'edit', designs };
}

/** Whether a remedy changes how the file is read. */
export function needsReading(
  { option }: Remedy,
  { kind, file }: Said,
): boolean {
  if (option === 'define') return kind !== 'book-color';
  if (option === 'size') return file !== undefined;
  return ['stack', 'used', 'scope', 'foreground', 'from'].includes(option);
}

function choicesFor(
  { option }: Remedy,
  { name, value }: Typed,
  old: ReadChoices,
): ReadChoices {
  if (option === 'define') return { define: { ...old.define, [name]: value } };
  if (option === 'size') return { size: parseSize(value) };
  return { [option]: option === 'stack' || option === 'used' ? true : value };
}

/** The remedies of an export's own options are the export panel's. */
export async function applyRemedy(
  remedy: Remedy,
  typed: Typed,
  said: Said,
  helpers: Helpers,
): Promise<void> {
  const { option } = remedy;
  const { file } = said;
  if (file && needsReading(remedy, said))
    await helpers.reread(file, choicesFor(remedy, typed, file.choices));
  if (option === 'allow') helpers.accept(remedy.value);
  if (option === 'size' && !file)
    helpers.dispatch({ type: 'resize', size: parseSize(typed.value) });
  if (option === 'noise') helpers.dispatch(editItems(said, approximateNoise));
  if (said.kind === 'book-color') {
    const color = parseColor(typed.value);
    helpers.dispatch(
      editItems(said, (gradient) => withBookColor(gradient, typed.name, color)),
    );
  }
}
