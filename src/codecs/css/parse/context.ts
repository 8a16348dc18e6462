import type { Size } from '../../../model/geometry/geometry.ts';
import { optionName } from '../../../support/wording.ts';
import type { ColorContext } from './color.ts';
import type { Box } from './dimension.ts';

export interface CssContext extends ColorContext {
  /** The box that the user chose, if any. */
  readonly size?: Size;
}

/** The box for lengths, which says so when a result rests on a size that nobody chose. */
export function boxFor({ size, warn }: CssContext, fallback: Size): Box {
  const { width, height } = size ?? fallback;
  return {
    width,
    height,
    onUse: () => {
      if (!size)
        warn(
          'size-assumed',
          `it depends on the size of its box, which was taken as ${width}x${height}; set it with ${optionName('size')}`,
        );
    },
    onFontUnit: (unit) => warn('size-assumed', `lengths in ${unit} were measured for a 16px font`),
  };
}
