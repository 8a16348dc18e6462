import { GradconvError, type Place, quote } from '../../support/errors.ts';
import { checkLimit, LIMITS } from '../../support/limits.ts';
import { type Warning, warningOf } from '../../support/warnings.ts';
import { plainSpacing } from '../text/decode.ts';
import { locator } from '../text/locate.ts';
import { printParseErrorCode, visit } from './jsonc.ts';

/** A longer text is skimmed for gradients before it is parsed. */
export const SKIMMED_LENGTH = 1 << 20;

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function jsonCutShort(place: Place): GradconvError {
  return new GradconvError(
    'truncated',
    'the JSON ends too early; get a complete copy',
    place,
  );
}

function parseStrictly(text: string): { value: unknown; warnings: Warning[] } {
  const locate = locator(text);
  const warnings: Warning[] = [];
  const top: unknown[] = [];
  const open: (unknown[] | JsonObject)[] = [top];
  let key = '';
  let containers = 0;
  const add = (value: unknown): void => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  };
  const begin = (container: unknown[] | JsonObject, offset: number): void => {
    if (open.length > LIMITS.depth) {
      checkLimit('depth', open.length, locate(offset));
    }
    containers++;
    checkLimit('containers', containers);
    add(container);
    open.push(container);
  };
  visit(
    text,
    {
      // Objects have no prototype, so `__proto__` is a key like any other.
      onObjectBegin: (offset) => begin(Object.create(null), offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: add,
      onObjectProperty: (name, offset) => {
        key = name;
        if (!(name in open[open.length - 1])) return;
        const message = `the key ${quote(name)} appears twice, and only the last counts; rename one`;
        const place = locate(offset);
        warnings.push(warningOf('duplicate-key', message, { place }));
      },
      onError: (code, offset, length) => {
        if (text.slice(offset).trim() === '') {
          throw jsonCutShort(locate(offset));
        }
        const cause = printParseErrorCode(code)
          .replace(/(?<=.)[A-Z]/g, ' $&')
          .toLowerCase();
        const found = quote(text.slice(offset, offset + length));
        throw new GradconvError(
          'syntax',
          `not valid JSON: ${cause} at ${found}; correct it there`,
          locate(offset),
        );
      },
    },
    { allowTrailingComma: true },
  );
  return { value: top[0], warnings };
}

/**
 * JSON with comments and trailing commas. Typographic quotes and spaces are
 * mended only if it fails as it is.
 */
export function parseJson(text: string): {
  value: unknown;
  warnings: Warning[];
  /** The text that was parsed, where it had to be mended. */
  mended?: string;
} {
  try {
    return parseStrictly(text);
  } catch (error) {
    const mended = plainSpacing(text).replace(/[“”„]/g, '"');
    if (mended === text) throw error;
    return { ...parseStrictly(mended), mended };
  }
}
