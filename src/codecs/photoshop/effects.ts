// Which of a layer's or a style's effects are gradients, and are switched on.
import { Descriptor } from './descriptor.ts';

export type Use = 'fill' | 'stroke' | 'overlay' | 'stroke-effect' | 'glow';

export interface GradientUse {
  readonly use: Use;
  /** It has the gradient under `Grad`, beside its layout. */
  readonly settings: Descriptor;
}

const EFFECT_KEYS: readonly [Use, single: string, several: string][] = [
  ['overlay', 'GrFl', 'gradientFillMulti'],
  ['stroke-effect', 'FrFX', 'frameFXMulti'],
  ['glow', 'OrGl', ''],
  ['glow', 'IrGl', ''],
];

/** Each kind from the bottom up. Photoshop keeps a switched-off overlay on most layers that have any effect. */
export function gradientEffects(effects: Descriptor | undefined): GradientUse[] {
  if (!effects || effects.get('masterFXSwitch') === false) return [];
  return EFFECT_KEYS.flatMap(([use, single, several]) =>
    [effects.get(several) ?? effects.get(single)]
      .flat()
      .reverse()
      .filter((settings) => settings instanceof Descriptor)
      .filter(
        (settings) =>
          settings.get('enab') !== false && settings.get('present') !== false && settings.get('Grad'),
      )
      .filter((settings) => use !== 'stroke-effect' || settings.get('PntT') === 'GrFl')
      .map((settings) => ({ use, settings })),
  );
}
