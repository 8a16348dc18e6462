import { CSS_SPACES } from '../../../color/types.ts';
import type { Capabilities } from '../../../model/capabilities.ts';

/** https://drafts.csswg.org/css-images-4/#gradients */
export const CSS_CAPABILITIES: Capabilities = {
  title: 'CSS',
  alpha: 'premultiplied',
  curves: ['linear', 'hint'],
  spaces: CSS_SPACES,
  shapes: ['linear', 'radial', 'conic'],
  features: ['missing-components', 'stops-beyond-ends', 'repeats'],
};
