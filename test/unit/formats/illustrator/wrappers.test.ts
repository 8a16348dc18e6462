import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { AI_DOCUMENT, aiFile } from '../../../support/design-builders.ts';
import { join } from '../../../support/grd-builder.ts';
import { readAll } from '../../../support/helpers.ts';

const pdf = (dictionary, stream) =>
  join(
    '%PDF-1.6\r1 0 obj\r<</AIPrivateData1 2 0 R>>\rendobj\r',
    `2 0 obj\r<<${dictionary}>>stream\n`,
    stream,
    `\rendstream\rendobj\r3 0 obj\r${stream.length}\rendobj\r%%EOF\r`,
  );
const deflated = deflateSync(AI_DOCUMENT);

test.each([
  ['no PDF', Buffer.from(AI_DOCUMENT)],
  ['stops that end in a comment', aiFile(AI_DOCUMENT.replace(/ Bs/g, '%_Bs'))],
  ['plain parts', aiFile(AI_DOCUMENT, { packs: false })],
  [
    'a length in another object',
    pdf('/Length 3 0 R', Buffer.from(AI_DOCUMENT)),
  ],
  [
    'a deflated stream',
    pdf(`/Filter/FlateDecode/Length ${deflated.length}`, deflated),
  ],
  [
    'hex and a wrong length',
    pdf(
      '/Filter [/ASCIIHexDecode /FlateDecode]/Length 9999',
      Buffer.from(`${deflated.toString('hex')}>`),
    ),
  ],
])('a document with %s is read', async (_, file) => {
  expect(
    (await readAll(file)).map(({ group, name }) => [...group, name]),
  ).toEqual([['Art', 'Dusk (1)']]);
});
