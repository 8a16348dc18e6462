import { expect, test } from 'vitest';
import { read } from '../../../../src/index.ts';
import { AI_DOCUMENT, aiFile } from '../../../support/design-builders.ts';
import {
  bool,
  effectsBlock,
  fillBlock,
  psdFile,
  smartObjectBlock,
} from '../../../support/psd-builder.ts';

const SKY = { name: 'Sky', blocks: fillBlock() };
const INNER = psdFile([{ ...SKY, name: 'Inner' }]);
const BADGE = { name: 'Badge', blocks: smartObjectBlock(0) };
const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg"><linearGradient id="g"><stop/><stop offset="1" stop-color="red"/></linearGradient></svg>';
const SWATCH =
  '%AI5_BeginPalette\r2 (Stock) 0 0 0 1 1 0 0 1 0 0 1 Bg\r%AI5_EndPalette\r';
const DISABLED = effectsBlock({ GrFl: { more: { enab: bool(false) } } });

const holding = (embedded) => psdFile([SKY, BADGE], { embedded });
const wrapped = (content) => psdFile([BADGE], { embedded: { a: content } });

/** Whatever is embedded, the document's own layer converts with no warning. */
async function notesOf(input) {
  const { gradients, warnings, notes } = await read(input);
  expect(gradients.map(({ name }) => name)).toEqual(['Sky']);
  expect(warnings).toEqual([]);
  return notes;
}

test.each([
  ['a document', INNER, ['Inner']],
  ['a document in a document', wrapped(INNER), ['Inner']],
  ['a disabled effect', psdFile([{ blocks: DISABLED }]), []],
  ['an SVG', SVG, ['g']],
  ['artwork and swatches', aiFile(SWATCH + AI_DOCUMENT), ['Dusk (1)']],
  ['a picture', Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'), []],
  ['a plain PDF', '%PDF-1.4\n%%EOF', []],
])('the notes for %s', async (_, content, names) => {
  const notes = await notesOf(holding({ a: content }));
  expect(notes.map(({ gradient }) => gradient)).toEqual(names);
  for (const { message } of notes)
    expect(message).toMatch(/smart object "Badge".*; .*Export Contents/);
});

test('a damaged one is a note, and the next is still opened', async () => {
  const notes = await notesOf(holding({ a: INNER.subarray(0, 60), b: INNER }));
  expect(notes.map(({ message }) => message)).toEqual([
    expect.stringMatching(/"Badge" may hold gradients, but is damaged/),
    expect.stringMatching(/smart object "b"/),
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
  expect(notes).toHaveLength(101);
  expect(notes[100].message).toMatch(/beyond the limits/);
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
  expect(await notesOf({ size: file.length, read: readRange })).toHaveLength(1);
  expect(fetched).toBeLessThan(1 << 18);
});
