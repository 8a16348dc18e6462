// Mutates the fixtures and checks that reading and writing end only in valid
// gradients or the typed error.
import { readFileSync } from 'node:fs';
import { serialize } from 'node:v8';
import { gzipSync } from 'node:zlib';
import {
  colorAt,
  formats,
  GradconvError,
  type Gradient,
  read,
  write,
} from '../../src/index.ts';
import { seededRandom } from '../../src/support/numbers.ts';
import { DESIGN_SAMPLES } from '../support/design-samples.ts';
import { version3File } from '../support/grd-builder.ts';

const fixture = (name: string): Buffer =>
  readFileSync(new URL(`../../fixtures/${name}`, import.meta.url));

export const SAMPLES: Record<string, Buffer> = {
  ...Object.fromEntries(
    [
      'pack.grd',
      'theme.css',
      'badge.svg',
      'ember.ggr',
      'palettes.json',
      'brand.tokens.json',
      'version-1.json',
    ].map((name) => [name, fixture(name)]),
  ),
  'old.grd': version3File('Old', [
    [0, 1, [9000, 50000, 60000, 0]],
    [4096, 2, [0, 30000, 65535, 60000]],
  ]),
  'old.css': Buffer.from(
    '$a: red;\n.a { b: -webkit-gradient(radial, 10 20, 5, 50% 50%, 80, from($a), to(rgba($a, .5))), -moz-radial-gradient(top, circle cover, red, lab(50 20 10) calc(10% + 2em)) }',
  ),
  'list.txt': Buffer.from(
    'ff0000, hsv 120 100 100 0.3, 40%, rgba(0, 0, 255, 0.5) 90px',
  ),
  'points.json': Buffer.from(
    '[[0, "rgb", [221, 189, 82], 1.0], [0.5, "rgb", [1, 2, 3], 0.5]]',
  ),
  'text.tokens': Buffer.from(
    '{"a": {"$value": "rgba({b}, 0.5)"}, "b": {"$value": "#f00"}, "c": {"$value": "conic-gradient({a}, var(--x, blue)), linear-gradient({b} 10%, tan)"}}',
  ),
  'a.tsx': Buffer.from(
    `const a = 45; const B = css\`&:hover \${C} { mask: linear-gradient(\${a}deg, red, tan) }\`;
    const D = () => <p style={{ background: 'conic-gradient(red, ' + 'tan)' }}>a</p>`,
  ),
  ...DESIGN_SAMPLES,
  'version-2.json': fixture('version-2.json'),
  'badge.svgz': gzipSync(fixture('badge.svg')),
};

export const MUTANTS_PER_SAMPLE = 60;

const NUMBERS = [
  '0',
  '-1',
  '1',
  '0.5',
  '1e-9',
  '1e-300',
  '99999',
  '1e9',
  '1e308',
  '1e999',
  '-0',
  'none',
  'null',
  'calc(1/0)',
  '[]',
  '{}',
];
const SNIPPETS = [
  '(',
  ')',
  '{',
  '}',
  '[',
  ']',
  '"',
  ',',
  ';',
  '<',
  '>',
  '&',
  '\\',
  '/*',
  '%',
  'var(--brand)',
  '\0',
  '\n',
  'repeating-',
  '__proto__',
];

function mutate(bytes: Buffer, random: () => number): Buffer {
  const pick = <Item>(items: readonly Item[]): Item =>
    items[Math.floor(random() * items.length)];
  const at = Math.floor(random() * bytes.length);
  const end = at + Math.floor(random() * 24);
  const splice = (from: number, to: number, insert: Uint8Array): Buffer =>
    Buffer.concat([bytes.subarray(0, from), insert, bytes.subarray(to)]);
  const number = pick([
    ...bytes.toString('latin1').matchAll(/(?<![\w#])-?[\d.]+/g),
  ]);
  const changeNumber = (): Buffer =>
    number
      ? splice(
          number.index,
          number.index + number[0].length,
          Buffer.from(pick(NUMBERS)),
        )
      : bytes;
  return pick([
    () => splice(at, at + 1, Uint8Array.of(random() * 256)),
    () => splice(at, at + 2, Uint8Array.of(pick([0, 0x7f, 0xff]), 0xf0)),
    () => splice(at, end, Uint8Array.of()),
    () => splice(at, at, bytes.subarray(at, end)),
    () => splice(at, at, Buffer.from(pick(SNIPPETS))),
    changeNumber,
    changeNumber,
    changeNumber,
  ])();
}

function orNothing(error: unknown): undefined {
  if (error instanceof GradconvError && !/\n/.test(error.message))
    return undefined;
  throw error;
}

/**
 * A mutation leaves most of a file's gradients as they were, and those need
 * checking only once.
 */
const checked = new Set<string>();

async function checkGradient(gradient: Gradient): Promise<void> {
  const plain = { ...gradient, name: 'x', group: [] };
  // Unlike JSON, this tells NaN from null.
  const key = serialize(plain).toString('latin1');
  if (checked.has(key)) return;
  checked.add(key);
  for (const { name: format, read: isReadable } of formats.filter(
    (row) => row.write,
  )) {
    const data = (
      await write([plain], format, { size: { width: 9, height: 5 } }).catch(
        orNothing,
      )
    )?.data;
    if (typeof data === 'string' && /NaN|Infinity|undefined/.test(data))
      throw new Error(
        `${format} output holds a non-number: ${data.slice(0, 600)}`,
      );
    // What gradconv writes, it must be able to read.
    if (data && isReadable) await read(data, { from: format });
  }
  const isDrawable =
    gradient.stops.length > 0 &&
    !gradient.stops.some(({ color }) => color.book);
  if (
    isDrawable &&
    ![0, 0.3, 1]
      .flatMap((t) => colorAt(gradient, t))
      .every((value) => value >= 0 && value <= 255)
  )
    throw new Error('a colour is out of range');
}

/**
 * Says whether the mutant was still readable. Throws on any outcome that is not
 * allowed.
 */
export async function fuzzOnce(
  name: string,
  seed: number,
  sample: Buffer = SAMPLES[name],
): Promise<boolean> {
  const random = seededRandom(Math.imul(seed, 0x2545f491));
  let bytes = sample;
  for (let changes = 1 + Math.floor(random() * 3); changes > 0; changes--)
    bytes = mutate(bytes, random);
  try {
    const gradients =
      (await read(bytes, { fileName: name }).catch(orNothing))?.gradients ?? [];
    for (const gradient of gradients) await checkGradient(gradient);
    return gradients.length > 0;
  } catch (cause) {
    throw new Error(`${name} with seed ${seed}: ${cause}`, { cause });
  }
}
