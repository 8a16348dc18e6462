import { expect, test } from 'vitest';
import { colorAt, read } from '../../../../src/index.ts';
import { accountOf } from '../../../support/account.ts';
import { AI_DOCUMENT, aiFile } from '../../../support/design-builders.ts';
import {
  bool,
  effectsBlock,
  fillBlock,
  psdFile,
  smartObjectBlock,
} from '../../../support/psd-builder.ts';

const SKY = { name: 'Sky', blocks: fillBlock() };
const INNER = psdFile([{ name: 'Inner', blocks: fillBlock({ angle: 90 }) }]);
const BADGE = { name: 'Badge', blocks: smartObjectBlock(0) };
const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg"><linearGradient id="g"><stop/><stop offset="1" stop-color="red"/></linearGradient><rect width="1" height="1" fill="url(#g)"/></svg>';
const SWATCH =
  '%AI5_BeginPalette\r2 (Stock) 0 0 0 1 1 0 0 1 0 0 1 Bg\r%AI5_EndPalette\r';
const DISABLED = effectsBlock({ GrFl: { more: { enab: bool(false) } } });

const holding = (embedded) => psdFile([SKY, BADGE], { embedded });
const wrapped = (content) => psdFile([BADGE], { embedded: { a: content } });

const titlesOf = ({ gradients }) =>
  gradients.map(({ group, name }) => [...group, name].join('/'));

/** Whatever is embedded, the document's own layer converts with no warning. */
async function notesOf(input) {
  const { gradients, warnings, notes } = await read(input);
  expect(gradients[0].name).toBe('Sky');
  expect(warnings).toEqual([]);
  return notes;
}

test.each([
  ['a document', INNER, ['Badge/Inner']],
  ['a document in a document', wrapped(INNER), ['Badge/Badge/Inner']],
  ['a disabled effect', psdFile([{ blocks: DISABLED }]), []],
  ['an SVG', SVG, ['Badge/g']],
  ['art and swatches', aiFile(SWATCH + AI_DOCUMENT), ['Badge/Art/Dusk (1)']],
  ['a picture', Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), []],
])('what is read of %s', async (_, content, titles) => {
  const result = await read(holding({ a: content }));
  expect(titlesOf(result)).toEqual(['Sky', ...titles]);
  expect([...result.warnings, ...result.notes]).toEqual([]);
});

test.each([
  [{ a: psdFile([SKY]) }, 'merged Sky'],
  [{ a: '%PDF-1.4\n%%EOF' }, 'note Badge'],
  [{ 'a.eps': 'unknown' }, 'note Badge'],
  [{ 'logo.ai': null }, 'note Badge'],
  [{ 'photo.jpg': null }, 'not-opened Badge'],
])('the account of %#', async (embedded, row) => {
  expect(await accountOf(holding(embedded))).toEqual(['read Sky', row]);
});

test("its warnings and its layer's settings are said, or applied", async () => {
  const inner = psdFile([{ blend: 'scrn', blocks: fillBlock() }]);
  const layer = { ...BADGE, blend: 'mul ', opacity: 51 };
  const file = psdFile([layer], { embedded: { a: inner } });
  const { warnings } = await read(file);
  expect(warnings.map(({ message }) => message)).toEqual(
    ['Screen', 'Multiply', '20%'].map((part) => expect.stringContaining(part)),
  );
  const { gradients } = await read(file, { stack: true });
  expect(colorAt(gradients[0], 0.5)[3]).toBeCloseTo(0.2);
});

test('a damaged one is a note, and the next is still opened', async () => {
  const result = await read(holding({ a: INNER.subarray(0, 60), b: INNER }));
  expect(titlesOf(result)).toEqual(['Sky', 'b/Inner']);
  expect(result.notes).toMatchObject([
    { gradient: 'Badge', message: expect.stringMatching(/but is damaged/) },
  ]);
});

test('a damaged list of files is a note', async () => {
  const file = holding({ a: INNER });
  file.writeUInt32BE(1, file.indexOf('lnk2') + 8);
  const [{ message }] = await notesOf(file);
  expect(message).toMatch(/list of their files cannot be read/);
});

test('only 100 are opened, and only three levels', async () => {
  const many = Array.from({ length: 110 }, (_, i) => [`f${i}`, INNER]);
  const notes = await notesOf(holding(Object.fromEntries(many)));
  expect(notes).toMatchObject([{ gradient: 'f100' }]);
  expect(notes[0].message).toMatch(/beyond the limits/);
  const deep = wrapped(wrapped(wrapped(INNER)));
  const [{ gradient }] = await notesOf(holding({ a: deep }));
  expect(gradient).toBe('Badge');
});

test("an embedded document's pixels are not fetched", async () => {
  const file = holding({ a: Buffer.concat([INNER, Buffer.alloc(1 << 22)]) });
  let fetched = 0;
  const readRange = (offset, length) => {
    fetched += length;
    return file.subarray(offset, offset + length);
  };
  const result = await read({ size: file.length, read: readRange });
  expect(titlesOf(result)).toEqual(['Sky', 'Badge/Inner']);
  expect(fetched).toBeLessThan(1 << 18);
});
