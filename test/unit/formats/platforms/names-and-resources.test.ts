import { expect, test } from 'vitest';
import {
  camelCase,
  commentText,
  containerName,
  memberNamer,
  snakeCase,
} from '../../../../src/formats/platforms/names.ts';
import { read, write } from '../../../../src/index.ts';
import { errorOf, hexAt } from '../../../support/helpers.ts';
import { color, gradientOf } from '../../../support/model-builder.ts';

test.each([
  ['deepBlue sea', 'deepBlueSea', 'deep_blue_sea'],
  ['9 Crèmes', 'gradient9Cremes', 'gradient_9_cremes'],
  ['Straße', 'strasse', 'strasse'],
  ['Закат Осень', 'zakatOsen', 'zakat_osen'],
  ['Θάλασσα', 'thalassa', 'thalassa'],
  ['夕日 dark', '夕日Dark', 'u5915u65e5_dark'],
  ['グレー', 'グレー', 'u30b0u30ecu30fc'],
  ['바다 2', '바다2', 'ubc14ub2e4_2'],
  ['Ծով', 'ծով', 'u56eu578u57e'],
  ['☀', 'gradient', 'gradient'],
])('%s is called %s or %s', (name, camel, snake) => {
  expect([camelCase(name), snakeCase(name)]).toEqual([camel, snake]);
});

test('members step over keywords and numbers that are taken', () => {
  const identify = memberNamer(camelCase, 'if else');
  expect(['a', 'a2', 'a', 'a', 'if'].map((name) => identify(name))).toEqual([
    'a',
    'a2',
    'a3',
    'a4',
    'ifGradient',
  ]);
});

test.each([
  ['out/brand-gradient.kt', 'BrandGradients'],
  ['_.kt', 'Gradients'],
  ['夕日.kt', '夕日Gradients'],
])('the file %s declares %s', (file, name) => {
  expect(containerName(file)).toBe(name);
});

test.each([
  [' ', 'Untitled'],
  ['a*/b--c', 'a* /b- -c'],
])('the name %j is %j in a comment', (name, text) => {
  expect(commentText({ name, group: [] })).toBe(text);
});

test.each([
  ['swiftui', 0.4, 'Color(red: 0.2, green: 0.4, blue: 1, opacity: 0.4)'],
  ['swiftui', 1, 'Color(red: 0.2, green: 0.4, blue: 1)'],
  ['ts', 0.4, "'rgba(51, 102, 255, 0.4)',"],
  ['ts', 1, "'rgb(51, 102, 255)',"],
  ['compose', 0.4, 'Color(0x663366FF)'],
])('%s writes a colour of alpha %d as %s', async (format, alpha, text) => {
  expect(
    (
      await write(
        [gradientOf([[0.3, color('rgb', [51, 102, 255], alpha)]])],
        format,
      )
    ).data,
  ).toContain(text);
});

const NAMESPACE = 'xmlns:android="http://schemas.android.com/apk/res/android"';
const open = (text, files) =>
  read(text, { neighbors: { read: (path) => files[path] } });
const shape = (start) =>
  `<shape ${NAMESPACE} xmlns:tools="t"><gradient tools:startColor="#0F0" android:startColor="${start}" android:endColor="#000"/></shape>`;
const values = (inside) => `<resources>${inside}</resources>`;
const SEA = `<gradient ${NAMESPACE} android:endX="9" android:startColor="#00F" android:endColor="#000"/>`;

test.each([
  [
    {
      '../values/colors.xml': values(
        '<color name="sea">@color/deep</color><item type="color" name="deep"> #00F </item>',
      ),
    },
  ],
  [
    {
      '../values/colors.xml': values('<color name="sea">#F00</color>'),
      '../values/values.xml': values('<color name="sea">#00F</color>'),
    },
  ],
  [
    {
      '../values/colors.xml': '<resources><',
      '../values/color.xml': values('<color name="sea">#00F</color>'),
    },
  ],
])('a colour is found among the values (%#)', async (files) => {
  expect(
    hexAt((await open(shape('@color/sea'), files)).gradients[0], 0),
  ).toEqual(['#0000ff']);
});

test("a colour file is a path's paint if it holds a gradient", async () => {
  const vector = `<vector ${NAMESPACE} android:viewportWidth="9" android:viewportHeight="9"><path android:name="wave" android:pathData="M0,0 L9,9" android:fillColor="@color/state" android:strokeColor="@color/sea"/></vector>`;
  const { gradients, warnings } = await open(vector, {
    '../color/sea.xml': SEA,
    '../color/state.xml': '<selector/>',
  });
  expect(gradients.map((one) => [one.name, ...hexAt(one, 0)])).toEqual([
    ['wave', '#0000ff'],
  ]);
  expect(warnings).toEqual([]);
});

test("a colour file is not a stop's colour", async () => {
  expect(
    (await errorOf(open(shape('@color/sea'), { '../color/sea.xml': SEA })))
      .message,
  ).toContain('no plain colour');
});
