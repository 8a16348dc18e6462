// Finds which effects of a layer or a style are enabled gradients, and reads
// one use of a gradient with its method, direction, opacity and layout.

import type { Method } from '../../kit/settings.ts';
import { withOpacity } from '../../model/edit/adjust.ts';
import { reverse } from '../../model/edit/reverse.ts';
import type { Gradient, GradientBody } from '../../model/gradient.ts';
import { quote } from '../../support/errors.ts';
import { clamp } from '../../support/numbers.ts';
import type { Warn } from '../../support/warnings.ts';
import { warnUnlessNormal } from './blend-modes.ts';
import { Descriptor } from './descriptor.ts';
import { gradientFromDescriptor } from './gradient.ts';
import { laidOut, type Placement } from './layout.ts';

export type Use = 'fill' | 'stroke' | 'overlay' | 'stroke-effect' | 'glow';

export interface GradientUse {
  readonly use: Use;
  /** Holds the gradient under `Grad`, and its layout under other keys. */
  readonly settings: Descriptor;
}

export function roleOf({ use }: GradientUse): string {
  return use === 'stroke-effect' ? 'stroke' : use;
}

const EFFECT_KEYS: readonly [Use, single: string, several: string][] = [
  ['overlay', 'GrFl', 'gradientFillMulti'],
  ['stroke-effect', 'FrFX', 'frameFXMulti'],
  ['glow', 'OrGl', ''],
  ['glow', 'IrGl', ''],
];

function isEnabledGradient(use: Use, settings: Descriptor): boolean {
  const isEnabled =
    settings.get('enab') !== false && settings.get('present') !== false;
  // A stroke keeps its gradient even while it is painted with something else.
  const isShown = use !== 'stroke-effect' || settings.get('PntT') === 'GrFl';
  return isEnabled && isShown && Boolean(settings.get('Grad'));
}

/**
 * Lists each kind of effect from the bottom up. Disabled ones are left out,
 * since Photoshop keeps a disabled overlay on most layers that have any effect.
 */
export function gradientEffects(
  effects: Descriptor | undefined,
): GradientUse[] {
  if (!effects || effects.get('masterFXSwitch') === false) return [];
  return EFFECT_KEYS.flatMap(([use, single, several]) =>
    [effects.get(several) ?? effects.get(single)]
      .flat()
      .reverse()
      .filter((settings) => settings instanceof Descriptor)
      .filter((settings) => isEnabledGradient(use, settings))
      .map((settings) => ({ use, settings })),
  );
}

const METHODS: ReadonlyMap<unknown, Method> = new Map([
  [undefined, 'classic'],
  ['Gcls', 'classic'],
  ['Perc', 'perceptual'],
  ['Lnr ', 'linear'],
  ['Smoo', 'smooth'],
  ['GIMs', 'stripes'],
]);

export function methodOf(code: unknown, warn: Warn): Method {
  if (!METHODS.has(code)) {
    warn(
      'unknown-method',
      `its method ${quote(String(code))} is not known, so Classic was taken`,
    );
  }
  return METHODS.get(code) ?? 'classic';
}

/** Drops the gradient's own name, because it is named after its layer. */
export function unnamed(
  gradient: GradientBody & Partial<Gradient>,
): GradientBody {
  const { name: _name, nameKey: _key, group: _group, ...body } = gradient;
  return body;
}

function rampOf(settings: Descriptor, warn: Warn): Gradient {
  const methodCode =
    settings.get('gs99') ?? settings.get('gradientsInterpolationMethod');
  const method = methodOf(methodCode, warn);
  const stored = gradientFromDescriptor(settings, settings.offset, method);
  warnUnlessNormal(settings.text('Md  ', 'Nrml'), warn);
  const opacity = clamp(settings.number('Opct', 100) / 100, 0, 1);
  const isReversed = settings.get('Rvrs') === true;
  const isAltered =
    isReversed || opacity < 1 || settings.get('Type') === 'Rflc';
  if (stored.noise && isAltered) {
    warn(
      'noise-settings',
      "a noise gradient's reversal, reflection and opacity are left out",
    );
  }
  if (stored.noise) return stored;
  const directed = isReversed ? reverse(stored) : stored;
  return opacity < 1 ? withOpacity(directed, opacity) : directed;
}

/**
 * A glow runs outwards from the layer's outline, so it has only its colours.
 */
export function readUse(
  { use, settings }: GradientUse,
  placement: Placement | undefined,
  warn: Warn,
): GradientBody {
  const ramp = rampOf(settings, warn);
  return unnamed(
    use === 'glow' ? ramp : laidOut(ramp, settings, placement, warn),
  );
}
