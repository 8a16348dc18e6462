// How far the painted shape fades its gradient.

import type { Styles } from '../../css/cascade/styles.ts';
import type { OwnOpacity } from '../../kit/own-opacity.ts';
import { parseFraction, roundTo } from '../../support/numbers.ts';
import { reworded } from '../../support/wording.ts';
import type { Painting } from './painted.ts';
import { specifiedOrUnset } from './styles.ts';

/** That of the shape and of the groups around it, unless it does not show. */
export function opacityOf(
  { paint, trail }: Painting,
  styles: Styles,
): OwnOpacity | undefined {
  const valuesOf = (property: string): number[] =>
    trail.flatMap(
      (element) =>
        parseFraction(specifiedOrUnset(styles, element, property)) ?? [],
    );
  const factors = [
    ...valuesOf('opacity'),
    ...valuesOf(`${paint}-opacity`).slice(-1),
  ];
  const opacity = factors.reduce(
    (product, factor) => product * Math.min(1, factor),
    1,
  );
  const percent = roundTo(100 * opacity, 1);
  if (percent >= 99.5) return undefined;
  const ending = reworded({
    now: '',
    before: `; apply it with --opacity ${percent}%`,
  });
  const loss = `its shape's opacity of ${percent}% was left out${ending}`;
  return { value: opacity, loss };
}
