// Read options, checked once and in the form that readers use.
import { METHODS, type Method } from '../codecs/photoshop/vocabulary.ts';
import { BACKGROUND, type Color, FOREGROUND } from '../color/types.ts';
import type { Size } from '../model/geometry/geometry.ts';
import { choose } from '../support/choices.ts';
import { GradconvError, quote } from '../support/errors.ts';
import { optionName } from '../support/wording.ts';
import { checkSize, NOISE_MODES, type ReadOptions } from './options.ts';

export interface ReadSettings {
  readonly method: Method;
  /** These have a `role` unless the user chose them. */
  readonly foreground: Color;
  readonly background: Color;
  readonly define: ReadonlyMap<string, string>;
  readonly noise: (typeof NOISE_MODES)[number];
  readonly scope?: string;
  readonly stack: boolean;
  readonly size?: Size;
}

/** The colour parser is large, so it loads only when an option holds a colour. */
export async function loadColorOption(option: string, text: string): Promise<Color> {
  const { parseColorOption } = await import('../codecs/css/parse/loose-color.ts');
  const { space, coords, alpha } = parseColorOption(option, text);
  return { space, coords, alpha };
}

async function checkScope(scope: string): Promise<string> {
  const { parseSelectors } = await import('../codecs/css/cascade/selector-parts.ts');
  if (parseSelectors(scope).length === 1) return scope.trim();
  throw new GradconvError(
    'usage',
    `${optionName('scope')} takes dark, or one selector such as .night, not ${quote(scope)}`,
  );
}

export async function checkReadOptions(options: ReadOptions<string>): Promise<ReadSettings> {
  const { foreground, background } = options;
  return {
    noise: choose('noise mode', options.noise ?? 'skip', NOISE_MODES),
    method: choose('method', options.method ?? 'classic', METHODS),
    foreground:
      foreground === undefined ? FOREGROUND : await loadColorOption(optionName('foreground'), foreground),
    background:
      background === undefined ? BACKGROUND : await loadColorOption(optionName('background'), background),
    define: new Map(Object.entries(options.define ?? {})),
    scope: options.scope === undefined ? undefined : await checkScope(options.scope),
    stack: options.stack === true,
    size: checkSize(options.size),
  };
}
