// What a reader is given, and where it puts what it finds.
import type { BodyReader } from '../codecs/css/sheet/layers.ts';
import { METHODS, type Method } from '../codecs/photoshop/vocabulary.ts';
import { BACKGROUND, type Color, FOREGROUND } from '../color/types.ts';
import type { Size } from '../model/geometry/geometry.ts';
import type { Gradient } from '../model/gradient.ts';
import { choose } from '../support/choices.ts';
import {
  type GradconvError,
  isRecoverable,
  type Place,
  type Warn,
  type Warning,
  withPlace,
} from '../support/errors.ts';
import { checkLimit } from '../support/limits.ts';
import { layerName } from '../support/names.ts';
import { checkSize, type ReadOptions } from './options.ts';

export interface ReadSettings {
  readonly method: Method;
  /** These have a role unless the user chose them. */
  readonly foreground: Color;
  readonly background: Color;
  readonly define: ReadonlyMap<string, string>;
  readonly size?: Size;
}

/** The colour parser is large, so it loads only when an option holds a colour. */
export async function loadColorOption(option: string, text: string): Promise<Color> {
  const { parseColorOption } = await import('../codecs/css/parse/loose-color.ts');
  const { space, coords, alpha } = parseColorOption(option, text);
  return { space, coords, alpha };
}

export async function checkReadOptions(options: ReadOptions): Promise<ReadSettings> {
  const { foreground, background } = options;
  return {
    method: choose('method', options.method ?? 'classic', METHODS),
    foreground: foreground === undefined ? FOREGROUND : await loadColorOption('--foreground', foreground),
    background: background === undefined ? BACKGROUND : await loadColorOption('--background', background),
    define: new Map(Object.entries(options.define ?? {})),
    size: checkSize(options.size),
  };
}

export class ReadContext {
  readonly settings: ReadSettings;
  /** For a gradient that has no name of its own. */
  readonly defaultName: string;
  readonly gradients: Gradient[] = [];
  readonly warnings: Warning[] = [];
  /** Why the first gradient to be passed over was. It becomes the error if no other is found. */
  firstFailure: GradconvError | undefined;

  constructor(settings: ReadSettings, defaultName: string) {
    this.settings = settings;
    this.defaultName = defaultName;
  }

  /** Adds a gradient. Its warnings, and an error that has no place of its own, get this place. */
  add(place: () => Place, build: (warn: Warn) => Gradient): void {
    const raised = new Map<string, Warning>();
    const gradient = withPlace(place, () => {
      checkLimit('gradients', this.gradients.length + 1);
      return build((code, message) => raised.set(message, { code, message }));
    });
    const index = this.gradients.push(gradient);
    for (const warning of raised.values())
      this.warnings.push({ ...warning, gradient: gradient.name, index, place: place() });
  }

  /** Adds a gradient for each layer of one value. */
  addLayers(
    { name, group }: Pick<Gradient, 'name' | 'group'>,
    place: () => Place,
    layers: readonly BodyReader[],
  ): void {
    for (const [i, read] of layers.entries()) {
      const own = layerName(name, i, layers.length);
      this.tolerate(own, place, () =>
        this.add(place, (warn) => ({ name: own, group, ...read({ ...this.settings, warn }) })),
      );
    }
  }

  /** Turns a fault in one gradient into a warning, so that the rest of the file is still read. */
  tolerate(name: string, place: () => Place, work: () => void): void {
    try {
      withPlace(place, work);
    } catch (error) {
      if (!isRecoverable(error)) throw error;
      this.firstFailure ??= error;
      this.warnings.push({
        code: 'invalid-gradient',
        message: `skipped: ${error.message}`,
        gradient: name,
        place: error.place,
      });
      checkLimit('gradients', this.warnings.length / 2, error.place);
    }
  }
}
