import type { BodyReader } from '../codecs/css/sheet/layers.ts';
import { layerName } from '../support/names.ts';
import type { Label, ReadContext } from './read-context.ts';

/** Adds a gradient for each layer of one value: `hero-1`, `hero-2`. */
export function addLayers(
  context: ReadContext,
  label: Label & { name: string },
  layers: readonly BodyReader[],
): void {
  for (const [i, read] of layers.entries()) {
    context.add({ ...label, name: layerName(label.name, i, layers.length) }, (warn) =>
      read({ ...context.settings, warn }),
    );
  }
}
