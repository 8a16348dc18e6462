import type { BodyReader } from '../codecs/css/sheet/layers.ts';
import { layerName } from '../support/names.ts';
import type { Label, ReadContext } from './read-context.ts';

/** Adds a gradient for each layer of one value: `hero-1`, `hero-2`. */
export function addLayers(
  context: ReadContext,
  label: Label & { name: string },
  layers: readonly BodyReader[],
  guesses: Iterable<string> = [],
): void {
  for (const [i, read] of layers.entries()) {
    context.add({ ...label, name: layerName(label.name, i, layers.length) }, (warn) => {
      const body = read({ ...context.settings, warn });
      for (const guess of guesses) warn('color-assumed', guess);
      return body;
    });
  }
}
