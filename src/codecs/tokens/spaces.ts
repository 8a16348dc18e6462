import { type ColorSpace, CSS_SPACES } from '../../color/types.ts';

/** The token format has all of CSS's spaces but one, with the same ranges. */
export const TOKEN_SPACES: readonly ColorSpace[] = CSS_SPACES.filter(
  (space) => space !== 'display-p3-linear',
);
