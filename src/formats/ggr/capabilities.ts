import type { Capabilities } from '../../model/capabilities.ts';
import { CURVES } from '../../model/gradient.ts';

export const GGR_CAPABILITIES: Capabilities = {
  title: 'a .ggr',
  curves: CURVES,
  spaces: ['srgb', 'hsv'],
  features: ['midpoint', 'mirrored', 'mixed-spaces', 'mixed-hues', 'full-turn', 'unclamped-alpha', 'repeats'],
};
