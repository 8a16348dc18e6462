// --name-as: a gradient's name from a template such as `{file}-{label}`.

import type { Gradient } from '../../model/gradient.ts';
import { choose } from '../../support/choices.ts';
import { quote } from '../../support/errors.ts';
import { usageError } from '../parsing/arguments.ts';
import { isDefaultName, withoutCopyEnding } from './default-names.ts';

/** What is known of a gradient besides itself. */
export interface NameFacts {
  /** Its file's name, without folders or extension. */
  readonly file: string;
  readonly format: string;
  readonly index: number;
  readonly role?: string;
  /** Where it has more around it than its groups. */
  readonly ancestors?: readonly string[];
}

/** These hold gradients to choose from, and nothing that is painted. */
const PRESET_FORMATS = ['grd', 'ggr', 'cpt'];

/** The ids that optimisers give to SVG gradients. */
const SHORT_ID = /^[a-z]{1,2}\d*$/i;
/** A class has 48 characters, and the other fields need some. */
const MAX_LABEL_LENGTH = 36;

/** A text layer is named with its whole text, so this ends at a word. */
function shortened(name: string): string {
  const letters = [...name];
  if (letters.length <= MAX_LABEL_LENGTH) return name;
  const start = letters.slice(0, MAX_LABEL_LENGTH + 1).join('');
  return /^(.+)[\s_-]/s.exec(start)?.[1] ?? start;
}

/** The nearest name that a person chose. */
function labelOf(
  { name, group }: Gradient,
  { file, format, ancestors = group }: NameFacts,
): string {
  const isChosen = (one: string): boolean =>
    !isDefaultName(one) && !(format === 'svg' && SHORT_ID.test(one));
  const chosen = [...ancestors, name].findLast(isChosen);
  return chosen ? shortened(withoutCopyEnding(chosen.slice(0, 200))) : file;
}

const FIELDS: Readonly<
  Record<string, (gradient: Gradient, facts: NameFacts) => string>
> = {
  name: ({ name }) => name,
  label: labelOf,
  group: ({ group }) => group.join('-'),
  file: (_, { file }) => file,
  role: (_, { format, role }) =>
    role ?? (PRESET_FORMATS.includes(format) ? 'swatch' : 'fill'),
  index: (_, { index }) => String(index),
};

/** Checks the template. A field that is empty takes a separator with it. */
export function nameTemplate(
  template: string,
): (gradient: Gradient, facts: NameFacts) => string {
  // The fields are at the odd positions.
  const parts = template.split(/\{([^{}]*)\}/);
  const isField = (i: number): boolean => i % 2 === 1;
  if (parts.some((part, i) => !isField(i) && /[{}]/.test(part))) {
    throw usageError(
      `--name-as has a stray brace in ${quote(template)}; write it like {file}-{label}`,
    );
  }
  const fields = parts.map((part, i) =>
    isField(i)
      ? FIELDS[choose('--name-as field', part, Object.keys(FIELDS))]
      : () => part,
  );
  return (gradient, facts) => {
    const texts = fields.map((field) => field(gradient, facts));
    for (const [i, text] of texts.entries()) {
      if (!isField(i) || text !== '') continue;
      if (texts[i + 1] === '')
        texts[i - 1] = texts[i - 1].replace(/[\s\-_/.]+$/, '');
      else texts[i + 1] = texts[i + 1].replace(/^[\s\-_/.]+/, '');
    }
    return texts.join('') || gradient.name;
  };
}
