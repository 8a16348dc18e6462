// Tells a list of points, which other programs also call a .cpt, from GMT's
// slices and categories:
//
//   0    #336699        a value and a colour
//   50%  51 102 153     or its channels, with alpha or without
//
// https://gdal.org/en/stable/programs/gdaldem.html#color-relief

export const AS_SLICES =
  'write each line as a value, its colour, the next value and its colour';

/** Not a comment, or the colour of values that are out of range or missing. */
const DATA_LINE = /^[ \t]*(?![#;]|(?:[BFN]|nv)\s)(\S[^\n;]{0,99})/gm;
const POINT = /^-?[\d.]+%? (?:[#\w/.-]+|\d+ \d+ \d+(?: \d+)?)$/;
/** Enough to tell, however long the file is. */
const LINES_SAMPLED = 300;

/** How the points give their colours. Undefined for what is no such list. */
export function pointFormOf(text: string): 'whole' | 'channels' | undefined {
  const rows: string[][] = [];
  for (const [, line] of text.matchAll(DATA_LINE)) {
    const fields = line.trim().split(/[\s,:]+/);
    if (!POINT.test(fields.join(' '))) return undefined;
    if (rows.push(fields) === LINES_SAMPLED) break;
  }
  if (rows.length < 2) return undefined;
  // Four numbers can also be a slice between two greys.
  const [first, second] = rows;
  const areSlices =
    first.length === 4 && first[2] === second[0] && +first[2] > +first[0];
  const areCategories =
    rows.length > 2 &&
    rows.every((row, i) => row.length === 2 && +row[0] === +first[0] + i);
  if (areSlices || areCategories) return undefined;
  return first.length === 2 ? 'whole' : 'channels';
}
