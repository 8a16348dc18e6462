// The fields for how the chosen layer's colours blend.
import type { JSX } from 'preact';
import { BLEND_SPACES } from '../../color/types.ts';
import { METHODS } from '../../kit/settings.ts';
import { withBlend } from '../../model/edit/adjust.ts';
import { CSS_HUE_METHODS } from '../../model/gradient.ts';
import { clamp } from '../../support/numbers.ts';
import { hueOf, methodOf, withMethod, withSpace } from '../edits/blend.ts';
import { Choice, NumberField } from '../parts/fields.tsx';
import type { Editing } from './use-editing.ts';

const COMMON_SPACES = ['srgb', 'oklab', 'oklch', 'hsl'] as const;

export function BlendFields({
  editing,
}: {
  readonly editing: Editing;
}): JSX.Element {
  const { layer, editLayer } = editing;
  const { interpolation } = layer;
  const hue = hueOf(layer);
  const method = methodOf(layer);
  const setSmoothness = (percent: number, gesture?: string): void => {
    const smoothness = clamp(percent / 100, 0, 1);
    editLayer(
      { ...layer, interpolation: { ...interpolation, smoothness } },
      gesture,
    );
  };
  return (
    <div class="fields">
      <Choice
        label="Colour space"
        value={interpolation.space}
        options={[...COMMON_SPACES, ...BLEND_SPACES]}
        onChange={(space) => editLayer(withSpace(layer, space))}
      />
      {hue && (
        <Choice
          label="Hue direction"
          value={hue}
          options={CSS_HUE_METHODS}
          onChange={(chosen) => editLayer(withBlend(layer, { hue: chosen }))}
        />
      )}
      <Choice
        label="Photoshop method"
        value={method}
        options={['none', ...METHODS]}
        onChange={(chosen) => editLayer(withMethod(layer, chosen))}
      />
      {(method !== 'none' || interpolation.smoothness > 0) && (
        <NumberField
          label="Smoothness %"
          value={100 * interpolation.smoothness}
          onChange={setSmoothness}
        />
      )}
    </div>
  );
}
