// Words a message for the page. Where the command would name a flag, the page
// names a control, and shows it with the message.
import { replaceFlags } from '../../support/wording.ts';

export type ButtonOption =
  | 'noise'
  | 'stack'
  | 'used'
  | 'exact'
  | 'tolerance'
  | 'allow'
  | 'format'
  | 'scope'
  | 'from';
export type FieldOption = 'define' | 'foreground' | 'scope' | 'size' | 'from';

export type Remedy =
  | {
      readonly control: 'button';
      readonly option: ButtonOption;
      readonly label: string;
      readonly value: string;
    }
  /** For `define`, the value is the name to define, where the message has one. */
  | {
      readonly control: 'field';
      readonly option: FieldOption;
      readonly label: string;
      readonly value: string;
    };

export interface Explained {
  readonly text: string;
  readonly remedies: readonly Remedy[];
}

const BUTTON_LABELS: Readonly<Record<string, string>> = {
  noise: 'Approximate it',
  stack: 'Keep layers together',
  used: 'Only what is painted',
  exact: 'Keep it as an SVG picture',
  tolerance: 'Raise the tolerance',
  allow: 'Accept',
};
/** Where the message gives a value for one of these, it is a button too. */
const FIELD_LABELS: Readonly<Record<string, string>> = {
  define: 'Value',
  foreground: 'Foreground',
  scope: 'Theme',
  size: 'Box',
  from: 'Read as',
};
/** The format that keeps what a kind of warning says was lost. */
const BETTER_FORMATS: Readonly<Record<string, string>> = {
  'shape-lost': 'svg',
  'layers-lost': 'css',
  'opacity-lost': 'css',
  'fine-repeats': 'css',
  'gamut-clipped': 'json',
};

function remedyFor(option: string, value: string): Remedy | undefined {
  if (Object.hasOwn(BUTTON_LABELS, option))
    return {
      control: 'button',
      option: option as ButtonOption,
      label: BUTTON_LABELS[option],
      value,
    };
  if (!Object.hasOwn(FIELD_LABELS, option)) return undefined;
  const label = FIELD_LABELS[option];
  if (option === 'define') {
    const name = value.replace(/^"|=[^=]*$/g, '');
    return { control: 'field', option, label, value: name };
  }
  return value && (option === 'scope' || option === 'from')
    ? { control: 'button', option, label: `${label} ${value}`, value }
    : { control: 'field', option: option as FieldOption, label, value };
}

export function explain(wording: string, kind?: string): Explained {
  const remedies = new Map<string, Remedy>();
  const name = (phrase: string): string => {
    const [, option, value = ''] = /^--([\w-]+)(?: (.*))?$/s.exec(phrase) ?? [];
    if (option === undefined) return phrase;
    if (option === 'shape' || option === 'direction')
      return 'the Shape and Angle fields';
    const remedy = remedyFor(option, value);
    if (!remedy) return `the command's ${phrase}`;
    remedies.set(remedy.label, remedy);
    return remedy.control === 'button'
      ? `“${remedy.label}”`
      : `the ${remedy.label} field`;
  };
  // In the page, layers are taken apart by hiding them.
  const suited =
    kind === 'layers-lost'
      ? wording.replace(/; read it without [^;]*/, '')
      : wording;
  const text = replaceFlags(suited, name)
    .replace(/\bgive (?=“)/g, 'press ')
    .replace(/\bgive (?=the \w+ field)/g, 'use ');
  const format = BETTER_FORMATS[kind ?? ''];
  const change: Remedy[] = format
    ? [
        {
          control: 'button',
          option: 'format',
          label: `Export as ${format}`,
          value: format,
        },
      ]
    : [];
  return { text, remedies: [...change, ...remedies.values()] };
}
