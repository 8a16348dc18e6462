export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** The remainder with the sign of the divisor, for angles and repeats. */
export function modulo(value: number, divisor: number): number {
  return value - divisor * Math.floor(value / divisor);
}

/**
 * Rounds halves up, even if floating-point noise has left them slightly short.
 */
export function roundLevel(value: number): number {
  return Math.floor(value + 0.500001);
}

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) =>
  Number(`1e${exponent}`),
);

export function mix(start: number, end: number, share: number): number {
  return start + (end - start) * share;
}

export function roundTo(value: number, decimals: number): number {
  const scale = POWERS_OF_TEN[decimals];
  // Adding zero turns -0 into 0.
  return Math.round(value * scale) / scale + 0;
}

/**
 * Strips floating-point noise from a number. Twelve decimals hold every
 * multiple of 1/4096. From 1000 up, a double has too few digits to spare.
 */
export function tidy(value: number): number {
  return Math.abs(value) < 1000 ? Math.round(value * 1e12) / 1e12 + 0 : value;
}

/** What follows the whole number: '', '.01', '.02' and so on to '.99'. */
const HUNDREDTHS = Array.from({ length: 100 }, (_, count) =>
  String(count / 100).slice(1),
);

/** Plain decimal text: no exponent, trailing zeros or negative zero. */
export function decimal(value: number, decimals: number): string {
  const rounded = roundTo(value, decimals);
  const hundredths = Math.round(rounded * 100);
  // Most positions are whole hundredths, and integers print many times faster
  // than fractions.
  if (hundredths >= 0 && hundredths / 100 === rounded)
    return Math.floor(hundredths / 100) + HUNDREDTHS[hundredths % 100];
  if (Math.abs(rounded) >= 1e-6) return String(rounded);
  return rounded.toFixed(decimals).replace(/0+$/, '');
}

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Unlike `Number`, refuses empty text, hexadecimal and infinities. */
export function parseNumber(text: string): number | undefined {
  const value = NUMBER.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** Reads both `0.25` and `25%` as 0.25. */
export function parseFraction(text: string): number | undefined {
  if (!text.endsWith('%')) return parseNumber(text);
  const percent = parseNumber(text.slice(0, -1));
  return percent === undefined ? undefined : tidy(percent / 100);
}

/**
 * Numbers in [0, 1) that depend on the seed alone: a counter through an integer
 * hash.
 */
export function seededRandom(seed: number): () => number {
  let counter = seed | 0;
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}
