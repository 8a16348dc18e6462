import { isObject, type JsonObject } from '../../codecs/json/parse.ts';
import type { BlendSpace, Color } from '../../color/types.ts';
import type { Shape } from '../../model/geometry/geometry.ts';
import { CSS_HUE_METHODS, type GradientBody } from '../../model/gradient.ts';
import { quote, type Warn } from '../../support/errors.ts';
import { badValue, finite, toRamp, unitColor, warnOfBlendMode } from './stops.ts';

const SPACES: ReadonlyMap<unknown, BlendSpace> = new Map([
  ['OKLAB', 'oklab'],
  ['OKLCH', 'oklch'],
  ['HSL', 'hsl'],
  ['SRGB_LINEAR', 'srgb-linear'],
]);

export function figmaColor(color: unknown, opacity: unknown, isP3: boolean): Color {
  if (!isObject(color)) throw badValue('a colour');
  return unitColor([color.r, color.g, color.b, color.a], opacity, isP3);
}

export function warnOfFigmaBlend({ blendMode = 'NORMAL' }: JsonObject, warn: Warn): void {
  if (blendMode !== 'NORMAL' && blendMode !== 'PASS_THROUGH')
    warnOfBlendMode(String(blendMode).toLowerCase(), warn);
}

export function figmaRamp(paint: JsonObject, shape: Shape, isP3: boolean, warn: Warn): GradientBody {
  const { interpolationColorSpace: named = 'DEFAULT', interpolationHueMethod: way } = paint;
  const written = paint.gradientStops ?? paint.stops;
  if (!Array.isArray(written)) throw badValue('its list of stops');
  const stops = written.map((stop) => ({
    position: finite(stop?.position, "a stop's position"),
    color: figmaColor(stop?.color, paint.opacity, isP3),
  }));
  warnOfFigmaBlend(paint, warn);
  const ramp = toRamp(stops, shape === 'conic');
  const space = SPACES.get(named);
  if (!space && named !== 'DEFAULT')
    warn('color-assumed', `it blends in ${quote(String(named))}, which is not known, so sRGB was taken`);
  const hue = CSS_HUE_METHODS.find((method) => method === String(way).toLowerCase()) ?? 'shorter';
  return space ? { ...ramp, interpolation: { ...ramp.interpolation, space, hue } } : ramp;
}
