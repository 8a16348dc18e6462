// Resolves the references in a drawable, from the other files of its `res`
// folder:
//
//   @color/sea              <color name="sea"> in values/, or color/sea.xml
//   @android:color/white    one of the system's colours
//   ?attr/colorPrimary      a value of the theme, which only the user can give
//
// https://developer.android.com/guide/topics/resources/providing-resources#ResourcesFromXml

import { type Color, rgbColor } from '../../../color/types.ts';
import { parseColorOption } from '../../../css/parse/loose-color.ts';
import { locator } from '../../../encodings/text/locate.ts';
import {
  type Element,
  parseDocument,
} from '../../../encodings/xml/document.ts';
import type { ReadContext } from '../../../kit/read-context.ts';
import type { ReadSettings } from '../../../kit/settings.ts';
import {
  GradconvError,
  isRecoverable,
  quote,
} from '../../../support/errors.ts';
import { baseName } from '../../../support/relative-path.ts';
import type { Warn } from '../../../support/warnings.ts';
import { excerpt, optionName, phrase } from '../../../support/wording.ts';

const SYSTEM_COLORS: Readonly<Record<string, string>> = {
  white: '#FFF',
  black: '#000',
  transparent: '#0000',
};
/** The files to try if the `values` folder cannot be listed. */
const USUAL_FILES = [
  'colors.xml',
  'color.xml',
  'values.xml',
  'dimens.xml',
  'strings.xml',
];
const MAX_REFERENCES = 16;
/** Marks a resolved value as one that the user defined. */
const USER_VALUE_PREFIX = '=';

/** `@color/sea` and `?attr/sea` are both called `sea`. */
function nameOf(reference: string): string {
  return reference.replace(/^.*[/?:]/, '');
}

function systemColor(reference: string): string | undefined {
  const name = nameOf(reference);
  const isKnown =
    reference.startsWith('@android:color/') &&
    Object.hasOwn(SYSTEM_COLORS, name);
  return isKnown ? SYSTEM_COLORS[name] : undefined;
}

/** Finds an attribute under any prefix that Android's namespace may have. */
export function attributeOf(
  { attributes }: Element,
  name: string,
): string | undefined {
  const ending = `:${name.toLowerCase()}`;
  for (const [key, value] of attributes)
    if (key.endsWith(ending) && !key.startsWith('tools:')) return value.trim();
  return undefined;
}

interface ValuesFile {
  readonly text: string;
  /** By reference, such as `@color/brand`. */
  readonly values: ReadonlyMap<string, string>;
}

/**
 * The values files that each run has parsed, by name. Every drawable of a
 * folder needs the same ones.
 */
const parsedByRun = new WeakMap<ReadSettings, Map<string, ValuesFile>>();

/**
 * A neighbour that cannot be read counts as empty, so that its fault does not
 * fail this drawable.
 */
async function neighborText(
  path: string,
  context: ReadContext,
): Promise<string> {
  try {
    return (await context.neighbor(path))?.text ?? '';
  } catch (error) {
    if (!isRecoverable(error)) throw error;
    return '';
  }
}

function rootOf(text: string): Element | undefined {
  try {
    return text ? parseDocument(text, locator(text)).elements[0] : undefined;
  } catch (error) {
    if (!isRecoverable(error)) throw error;
    return undefined;
  }
}

async function valuesIn(
  fileName: string,
  context: ReadContext,
): Promise<ValuesFile['values']> {
  const parsed =
    parsedByRun.get(context.settings) ?? new Map<string, ValuesFile>();
  parsedByRun.set(context.settings, parsed);
  const text = await neighborText(`../values/${fileName}`, context);
  const known = parsed.get(fileName);
  if (known?.text === text) return known.values;
  const values = new Map<string, string>();
  for (const { tag, attributes, text: value } of rootOf(text)?.children ?? []) {
    const type = attributes.get('type') ?? tag;
    values.set(`@${type}/${attributes.get('name')}`, value.trim());
  }
  parsed.set(fileName, { text, values });
  return values;
}

export class Resources {
  /** A later file's value overrides an earlier one's. */
  private readonly valuesFiles: ValuesFile['values'][] = [];
  private readonly colorFiles: Map<string, Element> = new Map();
  private readonly context: ReadContext;

  private constructor(context: ReadContext) {
    this.context = context;
  }

  static async load(text: string, context: ReadContext): Promise<Resources> {
    const resources = new Resources(context);
    const wanted = new Set(
      text.match(/@(?:color|dimen|string|integer|fraction)\/[\w.]+/g),
    );
    const files =
      wanted.size > 0
        ? (context.host.neighbors?.list?.('../values') ?? USUAL_FILES)
        : [];
    for (const file of files.filter((name) => name.endsWith('.xml')))
      resources.valuesFiles.push(await valuesIn(file, context));
    for (const reference of wanted) {
      const mayBeColorFile =
        reference.startsWith('@color/') &&
        resources.lookUp(reference) === undefined;
      if (!mayBeColorFile) continue;
      const path = `../color/${baseName(reference)}.xml`;
      const root = rootOf(await neighborText(path, context));
      if (root) resources.colorFiles.set(reference, root);
    }
    return resources;
  }

  private lookUp(reference: string): string | Element | undefined {
    const values = this.valuesFiles.findLast((file) => file.has(reference));
    return values?.get(reference) ?? this.colorFiles.get(reference);
  }

  /**
   * Follows references to a plain value or to the root of a colour file. A
   * reference that cannot be resolved is returned as it is.
   */
  resolve(written: string): string | Element {
    let value: string | Element = written;
    for (let step = 0; step < MAX_REFERENCES; step++) {
      if (typeof value !== 'string' || !/^[@?]/.test(value)) break;
      const { define } = this.context.settings;
      const chosen = define.get(value) ?? define.get(nameOf(value));
      if (chosen) return USER_VALUE_PREFIX + chosen;
      value = systemColor(value) ?? this.lookUp(value) ?? value;
    }
    return value;
  }

  text(element: Element, name: string): string | undefined {
    const written = attributeOf(element, name);
    const value = written === undefined ? undefined : this.resolve(written);
    if (typeof value !== 'string') return undefined;
    return value.startsWith(USER_VALUE_PREFIX) ? value.slice(1) : value;
  }

  /** A dimension counts in dp, and a percentage as a fraction. */
  number(element: Element, name: string, fallback: number): number {
    const text = this.text(element, name);
    if (text === undefined) return fallback;
    const value = Number.parseFloat(text) / (/%p?$/.test(text) ? 100 : 1);
    if (Math.abs(value) < 1e9) return value;
    throw new GradconvError(
      'invalid-value',
      `${name}=${quote(text)} is not a number; write one, or give it with ${optionName('define')}`,
    );
  }

  /** Android writes alpha first, but a value from the user is a CSS colour. */
  color(written: string, warn: Warn): Color {
    const value = this.resolve(written);
    if (typeof value !== 'string') {
      throw new GradconvError(
        'invalid-value',
        `${quote(written)} is no plain colour; give it with ${optionName('define')}`,
      );
    }
    if (value.startsWith(USER_VALUE_PREFIX))
      return parseColorOption(optionName('define'), value.slice(1));
    const example = `${excerpt(nameOf(value))}=COLOR`;
    if (value.startsWith('?')) {
      const define = phrase({
        command: `--define ${example}`,
        library: 'the define option',
      });
      warn(
        'theme-color',
        `the theme's ${quote(value)} was read as black; give it with ${define}`,
      );
      return rgbColor(0, 0, 0);
    }
    if (value.startsWith('@')) {
      const define = phrase({
        command: `--define ${example}`,
        library: 'the define option',
      });
      throw new GradconvError(
        'unresolved-reference',
        `${quote(value)} is not in res/values; give it with ${define}`,
      );
    }
    if (!/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value)) {
      throw new GradconvError(
        'invalid-value',
        `${quote(value)} is not a colour; write it like #AARRGGBB`,
      );
    }
    const digits =
      value.length < 6 ? value.slice(1).replace(/./g, '$&$&') : value.slice(1);
    const pairs = digits.padStart(8, 'f').match(/../g) ?? [];
    const [alpha, red, green, blue] = pairs.map((pair) =>
      Number.parseInt(pair, 16),
    );
    return rgbColor(red, green, blue, alpha / 255);
  }
}
