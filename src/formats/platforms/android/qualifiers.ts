// The qualifiers in a folder's name say which devices it is for:
//
//   values-land-night-v31    turned sideways, at night, from Android's API 31
//
// https://developer.android.com/guide/topics/resources/providing-resources#BestMatch

/** Each has the place of its kind in `KINDS`, so the list has holes. */
export type Qualifiers = readonly (string | undefined)[];

/** In order of precedence. */
const KINDS: readonly RegExp[] = [
  /^mcc\d+$/,
  /^mnc\d+$/,
  /^(?!car)(?:[a-z]{2,3}$|b\+)/,
  /^r[A-Z]{2}$/,
  /^ld(?:rtl|ltr)/,
  /^sw\d/,
  /^w\d/,
  /^h\d/,
  /small|normal|large/,
  /long|round|widecg|dr$/,
  /port|land/,
  /car|desk|television|appliance|watch|vrheadset/,
  /night/,
  /dpi/,
  // The touchscreen, the keyboard, and whatever Android adds.
  /^(?!v\d)/,
  /^v\d/,
];

export function qualifiersOf(folder: string): Qualifiers {
  const qualifiers: string[] = [];
  for (const word of folder.split('-').slice(1))
    qualifiers[KINDS.findIndex((kind) => kind.test(word))] = word;
  return qualifiers;
}

/** Those of `first`, and those of `second` of the kinds that it lacks. */
export function combined(first: Qualifiers, second: Qualifiers): Qualifiers {
  return KINDS.map((_, kind) => first[kind] ?? second[kind]);
}

/** A width, a height or a version holds from its number upwards. */
function minimumOf(qualifier: string = ''): number {
  return Number(/^(?:sw|[whv])(\d+)/.exec(qualifier)?.[1] ?? 0);
}

/** Whether a device that is known to be `device` takes the folder. */
export function suits(folder: Qualifiers, device: Qualifiers): boolean {
  return folder.every((qualifier, kind) => {
    const minimum = minimumOf(qualifier);
    return minimum
      ? minimum <= minimumOf(device[kind])
      : !qualifier || qualifier === device[kind];
  });
}

/** Whether some device takes both folders. */
export function canMeet(a: Qualifiers, b: Qualifiers): boolean {
  return a.every(
    (qualifier, kind) =>
      !b[kind] || qualifier === b[kind] || /^(?:sw|[whv])\d|dpi/.test(b[kind]),
  );
}

/** Sorts first the folder that a device which takes both prefers. */
export function byPrecedence(a: Qualifiers, b: Qualifiers): number {
  const weight = (qualifier?: string): number =>
    qualifier ? 1 + minimumOf(qualifier) : 0;
  const gaps = KINDS.map((_, kind) => weight(b[kind]) - weight(a[kind]));
  return gaps.find((gap) => gap !== 0) ?? 0;
}
