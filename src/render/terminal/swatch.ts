import type { Rgba } from '../../color/types.ts';
import { ansiColor, type ColorDepth, RESET } from './ansi.ts';

const CHEQUER_GREYS = [255, 170];

function overChequer([red, green, blue, alpha]: Rgba, square: number): number[] {
  return [red, green, blue].map((value) => value * alpha + CHEQUER_GREYS[square % 2] * (1 - alpha));
}

/** One terminal cell a colour. Each cell is two squares of a chequerboard, which shows through transparency. */
export function swatch(colors: readonly Rgba[], depth: Exclude<ColorDepth, 1>): string {
  const cells = colors.map((rgba, column) => {
    const lower = ansiColor(overChequer(rgba, column + 1), 'background', depth);
    return rgba[3] === 1
      ? `${lower} `
      : `${lower}${ansiColor(overChequer(rgba, column), 'foreground', depth)}▀`;
  });
  return cells.join('') + RESET;
}
