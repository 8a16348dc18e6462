// https://www.w3.org/TR/css-values-4/#absolute-lengths, #font-relative-lengths and #angles
const FONT_SIZE = 16;
const PIXELS = new Map(
  Object.entries({ px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 96 / 72, pc: 16 }),
);
const EMS = new Map(Object.entries({ em: 1, ex: 0.5, ch: 0.5, cap: 0.7, ic: 1, lh: 1.2 }));

export const DEGREES: ReadonlyMap<string, number> = new Map(
  Object.entries({ deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }),
);

export function isFontUnit(unit: string): boolean {
  return EMS.has(unit.replace(/^r/, ''));
}

/** For units that do not depend on the box. Those of a font are for one of 16px. */
export function pixelsPerUnit(unit: string): number | undefined {
  const ems = EMS.get(unit.replace(/^r/, ''));
  return ems === undefined ? PIXELS.get(unit) : ems * FONT_SIZE;
}
