// The values of one gradient's attributes, with their references resolved.

import { type Color, rgbColor } from '../../../color/types.ts';
import { parseColorOption } from '../../../css/parse/loose-color.ts';
import type { Element } from '../../../encodings/xml/document.ts';
import {
  GradconvError,
  isRecoverable,
  quote,
} from '../../../support/errors.ts';
import { clamp } from '../../../support/numbers.ts';
import type { Warn } from '../../../support/warnings.ts';
import { optionName } from '../../../support/wording.ts';
import { attributeOf } from './elements.ts';
import { isReference, MAX_REFERENCES } from './references.ts';
import { howToDefine, inEightDigits, type Resolution } from './resolve.ts';

/** In dp, of which an inch has 160. Any other unit counts as dp. */
const UNITS: ReadonlyMap<unknown, number> = new Map([
  ['in', 160],
  ['mm', 160 / 25.4],
  ['pt', 160 / 72],
]);

export class Resources {
  /** Some value that was asked for is, in the sense of `Resolution`. */
  isFarFetched: boolean = false;
  readonly warn: Warn;
  /** Says that the result is right, and that Android can also draw another. */
  readonly note: (message: string) => void;
  /** Says nothing, unlike the methods below. */
  readonly peek: (written: string) => Resolution;

  constructor(peek: Resources['peek'], warn: Warn, note: Resources['note']) {
    this.peek = peek;
    this.warn = warn;
    this.note = note;
  }

  resolve(written: string): Resolution {
    const resolution = this.peek(written);
    const { guess, variant, isFarFetched } = resolution;
    if (guess) this.warn('resource-guessed', guess);
    else if (variant) this.note(variant);
    this.isFarFetched ||= isFarFetched;
    return resolution;
  }

  text(element: Element | undefined, name: string): string | undefined {
    const written = attributeOf(element, name);
    if (written === undefined || !isReference(written)) return written;
    const { value } = this.resolve(written);
    return typeof value === 'string' ? value : undefined;
  }

  /** A dimension counts in dp, and a percentage as a fraction. */
  number(element: Element | undefined, name: string, fallback: number): number {
    const text = this.text(element, name);
    if (text === undefined) return fallback;
    const unit = UNITS.get(text.slice(-2)) ?? 1;
    const value =
      (Number.parseFloat(text) * unit) / (/%p?$/.test(text) ? 100 : 1);
    if (Math.abs(value) < 1e9) return value;
    throw new GradconvError(
      'invalid-value',
      `${name}=${quote(text)} is not a number; write one, or give it with ${optionName('define')}`,
    );
  }

  /** Throws where `color` would take black. */
  knownColor(written: string): Color {
    const { value, isDefined, alpha, items, steps } = this.resolve(written);
    if (typeof value !== 'string' || Number.isNaN(alpha)) {
      throw new GradconvError(
        'invalid-value',
        `${quote(written)} is no plain colour; give it with ${optionName('define')}`,
      );
    }
    if (!isDefined && isReference(value)) {
      let cause = 'is not in res/values or among the inputs';
      if (value.includes('android:color/system_'))
        cause = 'depends on the device';
      if (value.startsWith('@drawable/'))
        cause =
          'is not in res/values, and no drawable file is read as a colour';
      if (steps.length >= MAX_REFERENCES)
        cause = 'leads to no end of references';
      throw new GradconvError(
        'unresolved-reference',
        `${quote(value)} ${cause}; give it with ${howToDefine(value, 'COLOR')}`,
      );
    }
    if (items.some((item) => attributeOf(item, 'lStar'))) {
      this.warn(
        'drawable-effect',
        `the lStar of ${quote(written)} was left out; give the colour with ${howToDefine(written, 'COLOR')}`,
      );
    }
    const color = isDefined
      ? parseColorOption(optionName('define'), value)
      : parseColor(value);
    if (alpha === 1) return color;
    // `ColorStateList.modulateColor` keeps whole levels.
    const level = Math.round(255 * (color.alpha ?? 1) * alpha);
    return { ...color, alpha: clamp(level / 255, 0, 1) };
  }

  color(written: string): Color {
    const { value, isDefined, steps } = this.peek(written);
    const themed = steps.find((step) => step.startsWith('?'));
    if (!themed || isDefined || !isReference(value))
      return this.knownColor(written);
    this.warn(
      'theme-color',
      `the theme's ${quote(themed)} was read as black; give it with ${howToDefine(themed, 'COLOR')}`,
    );
    return rgbColor(0, 0, 0);
  }

  /** For what a gradient can be read without: a fault in it is a warning. */
  optional<Result>(what: string, read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!isRecoverable(error)) throw error;
      this.warn(
        'drawable-effect',
        `${what} was left out, since ${error.wording}`,
      );
      return undefined;
    }
  }
}

/** Android writes alpha first. */
function parseColor(value: string): Color {
  const digits = inEightDigits(value);
  if (!/^#[\da-f]{8}$/.test(digits)) {
    throw new GradconvError(
      'invalid-value',
      `${quote(value)} is not a colour; write it like #AARRGGBB`,
    );
  }
  const pairs = digits.match(/\w\w/g) ?? [];
  const [alpha, red, green, blue] = pairs.map((pair) =>
    Number.parseInt(pair, 16),
  );
  return rgbColor(red, green, blue, alpha / 255);
}
