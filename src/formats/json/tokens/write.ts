import { isOutsideSrgb, toRgba, toSrgb } from '../../../color/convert.ts';
import { toHex } from '../../../color/print.ts';
import type { Color } from '../../../color/types.ts';
import { printJson } from '../../../encodings/json/print.ts';
import type { WriteSettings } from '../../../kit/settings.ts';
import type { WriteItem } from '../../../kit/write-item.ts';
import { toColorStops } from '../../../model/fit/fit.ts';
import { decimalPrecision } from '../../../model/fit/rounding.ts';
import type { ColorStop } from '../../../model/gradient.ts';
import { identifierNamer } from '../../../support/names.ts';
import { roundTo } from '../../../support/numbers.ts';
import { mayBlendOtherwise, OTHER_BLEND, TOKEN_SPACES } from './spaces.ts';

interface Group {
  readonly members: Map<string, unknown>;
  readonly subgroups: Map<string, Group>;
  readonly identify: (name: string) => string;
}

function newGroup(): Group {
  return {
    members: new Map(),
    subgroups: new Map(),
    identify: identifierNamer(),
  };
}

function nameExtension(name: string, key: string): object | undefined {
  return name === key ? undefined : { gradconv: { name } };
}

function subgroup(parent: Group, name: string): Group {
  const known = parent.subgroups.get(name);
  if (known) return known;
  const group = newGroup();
  const key = parent.identify(name);
  parent.subgroups.set(name, group);
  group.members.set('$extensions', nameExtension(name, key));
  parent.members.set(key, group.members);
  return group;
}

function isWide(color: Color): boolean {
  return TOKEN_SPACES.includes(color.space) && isOutsideSrgb(toSrgb(color));
}

/**
 * Straight sRGB lines between wide-gamut stops are just what the format holds,
 * so they need no clipping.
 */
function keepsWideColors({
  gradient: { stops, opacityStops },
  canKeepStops,
}: WriteItem): boolean {
  const colors = stops.map(({ color }) => color);
  const isWritable = (color: Color): boolean =>
    isWide(color) || !isOutsideSrgb(toSrgb(color));
  return (
    canKeepStops &&
    !opacityStops &&
    colors.some(isWide) &&
    colors.every(isWritable)
  );
}

function inSrgb(color: Color): Pick<Color, 'space' | 'coords'> {
  const levels = toRgba(color).slice(0, 3);
  return {
    space: 'srgb',
    coords: levels.map((level) => roundTo(level / 255, 6)),
  };
}

function tokenColor(color: Color): object {
  const { space, coords } = isWide(color) ? color : inSrgb(color);
  return {
    colorSpace: space,
    components: coords,
    alpha: color.alpha === 1 ? undefined : color.alpha,
    hex: toHex(toRgba(color)).slice(0, 7),
  };
}

function tokenStops(item: WriteItem, tolerance: number): readonly ColorStop[] {
  if (!keepsWideColors(item)) {
    return toColorStops(item.stops({ precision: decimalPrecision(tolerance) }));
  }
  item.record(item.gradient.stops.length, 0);
  if (mayBlendOtherwise(item.gradient.stops)) {
    item.warn('token-blend', OTHER_BLEND);
  }
  return item.gradient.stops;
}

export function writeTokens(
  items: readonly WriteItem[],
  { tolerance }: WriteSettings,
): string {
  const root = newGroup();
  for (const item of items) {
    const { name, group } = item.gradient;
    const { members, identify } = group.reduce(subgroup, root);
    const key = identify(name);
    const $value = tokenStops(item, tolerance).map(({ color, position }) => ({
      color: tokenColor(color),
      position,
    }));
    members.set(key, {
      $type: 'gradient',
      $value,
      $extensions: nameExtension(name, key),
    });
  }
  return printJson(root.members);
}
