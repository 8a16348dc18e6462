import type { Gradient } from '../../../model/gradient.ts';
import { identifierNamer, uniqueNamer } from '../../../support/names.ts';

type Keys = (gradients: readonly Gradient[]) => string[];

const byExactName: Keys = (gradients) => {
  const unique = uniqueNamer((key) => key);
  return gradients.map(({ group, name }) => unique(JSON.stringify([...group, name])));
};

/** As CSS would name them, so that "Warm Dusk" finds `.warm-dusk`. */
const byIdentifier: Keys = (gradients) => {
  const identify = identifierNamer();
  return gradients.map(({ name }) => identify(name).toLowerCase());
};

const byOrder: Keys = (gradients) => gradients.map((_, i) => String(i));

/** For each of `a`, the index of its partner in `b`: by name where any names agree, else by order. */
export function pairUp(a: readonly Gradient[], b: readonly Gradient[]): (number | undefined)[] {
  const partners = (keysOf: Keys): (number | undefined)[] => {
    const indexes = new Map(keysOf(b).map((key, i) => [key, i]));
    return keysOf(a).map((key) => indexes.get(key));
  };
  const count = (found: readonly (number | undefined)[]): number =>
    found.filter((index) => index !== undefined).length;
  const exact = partners(byExactName);
  const loose = partners(byIdentifier);
  const best = count(exact) >= count(loose) ? exact : loose;
  return count(best) > 0 ? best : partners(byOrder);
}
