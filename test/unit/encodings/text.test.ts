// Expected values follow https://encoding.spec.whatwg.org/ and https://www.w3.org/TR/xml/.
import { describe, expect, test } from 'vitest';
import {
  looksLikeJson,
  looksLikeSvg,
  looksLikeTokens,
} from '../../../src/encodings/detect.ts';
import { parseJson } from '../../../src/encodings/json/parse.ts';
import { printJson } from '../../../src/encodings/json/print.ts';
import {
  decodeText,
  replaceEach,
  withoutFence,
} from '../../../src/encodings/text/decode.ts';
import { escapeMarkup } from '../../../src/encodings/text/escape.ts';
import { locator } from '../../../src/encodings/text/locate.ts';
import { lookUp, parseDocument } from '../../../src/encodings/xml/document.ts';

const bytesOf = (text) => Buffer.from(text, 'latin1');

describe('text', () => {
  test.each([
    ['\xff\xfea\0', 'a', 0],
    ['\xff\xfe\0\x01', 'Ā', 0],
    ['\xfe\xff\0a', 'a', 0],
    ['a\0b\0', 'ab', 0],
    ['\0a\0b', 'ab', 0],
    ['a\0bc', 'a\0bc', 0],
    ['abc\0', 'abc\0', 0],
    ['a\0\0\0', 'a\0\0\0', 0],
    ['\0\0b\0', '\0\0b\0', 0],
    ['\0abc', '\0abc', 0],
    ['ab\0c', 'ab\0c', 0],
    ['\0\0\0a', '\0\0\0a', 0],
    ['\0a\0\0', '\0a\0\0', 0],
    ['\xffa', 'ÿa', 1],
    ['a\xfe', 'aþ', 1],
    ['\xfea', 'þa', 1],
    ['a\xff', 'aÿ', 1],
    ['ab\xfe\xff', 'abþÿ', 1],
    ['\0\0\xfea', '\0\0þa', 1],
    ['\0\0a\xff', '\0\0aÿ', 1],
    ['\xef\xbb\xbf\x80', '€', 1],
    ['\xef\xbba', 'ï»a', 1],
    ['\xefa\xbf', 'ïa¿', 1],
    ['a\xbb\xbf', 'a»¿', 1],
    ['@charset "utf-8";\xe9', '@charset "utf-8";é', 1],
    ['<meta charset=koi8-r>\xc1', '<meta charset=koi8-r>а', 0],
    ['<meta charset=none>\xc1', '<meta charset=none>Á', 1],
    ['a<meta charset=koi8-r>\xc1', 'a<meta charset=koi8-r>Á', 1],
    ['a\r\nb\rc\x1a', 'a\nb\nc', 0],
  ])('the bytes %j are the text %j, with %d warnings', (bytes, text, count) => {
    const warnings = [];
    expect(decodeText(bytesOf(bytes), (code) => warnings.push(code))).toBe(
      text,
    );
    expect(warnings).toEqual(Array(count).fill('text-encoding'));
  });

  test.each([
    ['\xff\xfe\0\0', 'utf-32le'],
    ['\0\0\xfe\xff', 'utf-32be'],
  ])('the mark %j is refused as %s', (bytes, name) => {
    expect(() => decodeText(bytesOf(bytes), () => {})).toThrow(name);
  });

  test('thousands of replacements lose nothing', () => {
    expect(replaceEach(`${'ab'.repeat(5000)}c`, /b/g, () => 'x')).toBe(
      `${'ax'.repeat(5000)}c`,
    );
  });

  test.each([
    ['```css\na\n```\n', '\na\n'],
    ['```\na', '```\na'],
    ['a\n```', 'a\n```'],
  ])('%j without a whole fence is %j', (text, bare) => {
    expect(withoutFence(text)).toBe(bare);
  });

  test('markup keeps the controls that XML allows, as references', () => {
    expect(escapeMarkup('<\t\x01\x7f\ud800')).toBe(
      '&lt;&#9;\ufffd&#127;\ufffd',
    );
  });

  test('offsets become lines and columns, in any order', () => {
    const locate = locator('123456\n'.repeat(200));
    for (const offset of [1399, 0, 6, 7, 255, 256, 257, 512, 1400]) {
      expect(locate(offset)).toEqual({
        line: Math.floor(offset / 7) + 1,
        column: (offset % 7) + 1,
      });
    }
  });

  test.each([
    ['/* a */ // b\n {"$value": 1}', [true, true, false]],
    ['{"format": "gradconv", "$value": 1}', [true, false, false]],
    ['[a] { b: "$value": }', [false, false, false]],
    ['<a:svg/>', [false, false, true]],
    ['<html><svg/>', [false, false, false]],
    ['<a/>', [false, false, false]],
  ])('whether %j looks like JSON, tokens and SVG is %j', (text, expected) => {
    expect(
      [looksLikeJson, looksLikeTokens, looksLikeSvg].map((looks) =>
        looks(text),
      ),
    ).toEqual(expected);
  });
});

describe('JSON', () => {
  test('a repeated key is reported where it is repeated, and the last counts', () => {
    const { value, warnings } = parseJson('{"a": 1,\n "a": 2, "b": {"a": 3}}');
    expect(value).toEqual({ a: 2, b: { a: 3 } });
    expect(warnings).toMatchObject([
      { code: 'value-ignored', place: { line: 2, column: 2 } },
    ]);
  });

  test('an error quotes just the text at fault', () => {
    expect(() => parseJson('[1 234, 5]')).toThrow('comma expected at "234"');
  });

  test('lists nest 256 deep and no deeper', () => {
    const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
    expect(parseJson(nested(256)).value).toHaveLength(1);
    expect(() => parseJson(nested(257))).toThrow('limit of 256');
  });

  test.each([
    [[], '[]\n'],
    [{ a: [null, 1], b: undefined }, '{\n  "a": [null, 1]\n}\n'],
    // The indent, the quotes and the brackets bring these to 120 and 121.
    [[['x'.repeat(114)]], `[\n  ["${'x'.repeat(114)}"]\n]\n`],
    [[['x'.repeat(115)]], `[\n  [\n    "${'x'.repeat(115)}"\n  ]\n]\n`],
  ])('short values are printed on one line (%#)', (value, text) => {
    expect(printJson(value)).toBe(text);
  });
});

describe('XML', () => {
  const parse = (xml) => parseDocument(xml, locator(xml));
  const outline = (xml) =>
    parse(xml)
      .elements.map(({ tag, text }) => `${tag}:${text}`)
      .join(' ');

  test.each([
    [
      '<a>&#65;&#x42;&#x10ffff;&#x110000;&amp;&other;</a>',
      'a:AB\u{10ffff}\ufffd&&other;',
    ],
    [
      '<a><![CDATA[&amp;]]><?pi x?><x:B/><constructor/></a>',
      'a:&amp; b: constructor:',
    ],
    [
      '<!DOCTYPE a [<!ENTITY e "1"><!ENTITY e "2"><!-- ]> --><!ENTITY f \'&e;>\'>]><a>&f;</a>',
      'a:1>',
    ],
    [
      '<!DOCTYPE a [<!ENTITY e "<b>x</b>"><!ENTITY f "y">]><a>&e;&f;&lt;</a>',
      'a:y< b:x',
    ],
    ['\n<?xml version="1.0"?><a><!-- <!DOCTYPE --></a>', 'a:'],
  ])('%s holds %s', (xml, expected) => {
    expect(outline(xml)).toBe(expected);
  });

  test.each([
    [
      '<!DOCTYPE a [',
      { code: 'truncated', message: expect.stringContaining('DOCTYPE') },
    ],
    ['<a>\n<b/>', { code: 'truncated', place: { line: 2, column: 5 } }],
    ['<a><b></b>', { code: 'truncated' }],
    ['<a>\n\n <b></c></a>', { code: 'syntax', place: { line: 3, column: 5 } }],
    ['<a b="1" b="2"/>', { code: 'syntax' }],
    ['text', { code: 'syntax', place: { line: 1, column: 1 } }],
    ['<!DOCTYPE a [<!ENTITY e "&e;">]><a b="&e;"/>', { code: 'limit' }],
  ])('%j is refused with %j', (xml, error) => {
    expect(() => parse(xml)).toThrow(expect.objectContaining(error));
  });

  test('long embedded data is dropped, and the offsets stay those of the file', () => {
    const data = (length) => `<b c="${'data:'.padEnd(length, 'x')}"/>`;
    const xml = `<a>${data(4097)}${data(4096)}${data(9000)}<b c="d"/></a>`;
    const elements = parse(xml).elements.slice(1);
    expect(
      elements.map(({ attributes }) => attributes.get('c').length),
    ).toEqual([0, 4096, 0, 1]);
    expect(elements.map(({ offset }) => offset)).toEqual(
      [...xml.matchAll(/<b/g)].map(({ index }) => index),
    );
  });

  test.each([
    ['#x y', 'b'],
    ['#x%20y', 'b'],
    ['#%', undefined],
    ['ax y', undefined],
  ])(
    'the address %s names the first element with that id, %s',
    (address, tag) => {
      expect(
        lookUp(parse('<a><b id="x y"/><c id="x y"/></a>'), address)?.tag,
      ).toBe(tag);
    },
  );
});
