// What a new gradient and a new layer begin as.
import { toRgba } from '../../color/convert.ts';
import { type Color, rgbColor } from '../../color/types.ts';
import {
  CENTER,
  fractionOfBox,
  type Size,
} from '../../model/geometry/geometry.ts';
import {
  type Gradient,
  type Interpolation,
  STRAIGHT_SRGB,
} from '../../model/gradient.ts';

const AS_IN_CSS: Interpolation = { ...STRAIGHT_SRGB, premultiplied: true };
const BOX: Size = { width: 1200, height: 600 };

function linearGradient(
  name: string,
  colors: readonly Color[],
  direction: number,
): Gradient {
  return {
    name,
    group: [],
    stops: colors.map((color, i) => ({
      position: i / (colors.length - 1),
      color,
    })),
    interpolation: AS_IN_CSS,
    geometry: { shape: 'linear', direction, spread: 'pad', box: BOX },
  };
}

export function newGradient(name: string): Gradient {
  return linearGradient(
    name,
    [rgbColor(79, 70, 229), rgbColor(251, 146, 60)],
    90,
  );
}

/** Neighbouring hues that grow lighter, which seldom look muddy. */
export function randomGradient(name: string, random: () => number): Gradient {
  const firstHue = 360 * random();
  const hueStep = (30 + 40 * random()) * (random() < 0.5 ? -1 : 1);
  const darkest = 0.4 + 0.25 * random();
  const colors = [0, 1, 2].map((i) => {
    const coords = [darkest + 0.12 * i, 0.16, firstHue + hueStep * i];
    const [red, green, blue] = toRgba({ space: 'oklch', coords, alpha: 1 });
    return rgbColor(Math.round(red), Math.round(green), Math.round(blue));
  });
  return linearGradient(name, colors, 45 * Math.floor(8 * random()));
}

/** A glow, which leaves what lies beneath it in sight. */
export function newLayer(): Gradient {
  return {
    name: '',
    group: [],
    stops: [
      { position: 0, color: rgbColor(255, 255, 255) },
      { position: 1, color: rgbColor(255, 255, 255, 0) },
    ],
    interpolation: AS_IN_CSS,
    geometry: {
      shape: 'radial',
      center: CENTER,
      circle: false,
      radii: [fractionOfBox(0.4), fractionOfBox(0.4)],
      spread: 'pad',
    },
  };
}
