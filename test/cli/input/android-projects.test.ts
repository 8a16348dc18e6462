// Which value an Android drawable gets from its project. The rules are those of
// https://developer.android.com/guide/topics/resources/providing-resources#BestMatch
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  colors,
  gradient,
  shapeFrom,
  style,
  tag,
  values,
} from '../../support/android.ts';
import { zipFile } from '../../support/design-builders.ts';
import { filesIn, folderWith, gradconv } from '../../support/helpers.ts';

const INK = shapeFrom('@color/ink');
const ink = (value) => colors({ ink: value });

/** The first colour of each gradient, and the kinds of the messages. */
function outcomeOf(files, ...words) {
  const { stdout, stderr } = gradconv(
    ['.', '--include', 'android', '--to', 'css', ...words],
    { cwd: folderWith(files) },
  );
  const kinds = stderr.matchAll(/(?:\(([a-z-]+)\) )?\[([a-z-]+)\]$/gm);
  return [
    ...(stdout.match(/#\w+(?= 0%)/g) ?? []),
    ...Array.from(kinds, ([, kind, code]) => kind ?? code),
  ];
}

describe('qualifiers', () => {
  const VALUES = {
    'values/a.xml': ink('#111'),
    'values-night/a.xml': ink('#222'),
    'values-land/a.xml': ink('#333'),
    'values-v21/a.xml': ink('#444'),
    'values-v31/a.xml': ink('#555'),
    'values-night-v31/a.xml': ink('#666'),
  };
  test.each([
    ['drawable', [], '#111111'],
    ['drawable', ['--scope', 'dark'], '#222222'],
    ['drawable-night', ['--scope', 'light'], '#222222'],
    ['drawable-notnight', ['--scope', 'dark'], '#111111'],
    ['drawable-v24', [], '#444444'],
    ['drawable-night-v24', [], '#222222'],
    ['drawable-v33', ['--scope', 'dark'], '#666666'],
  ])('%s with %j takes %s', (folder, words, color) => {
    expect(
      outcomeOf({ ...VALUES, [`${folder}/a.xml`]: INK }, ...words),
    ).toEqual([color, 'drawable-variant']);
  });

  test('the orientation comes before the night, so nothing else can match', () => {
    const files = { ...VALUES, 'drawable-land-night/a.xml': INK };
    expect(outcomeOf(files)).toEqual(['#333333']);
  });

  const DAY_AND_NIGHT = {
    'values/a.xml': colors({ ink: '@color/base', base: '#111' }),
    'values-night/a.xml': colors({ base: '#222' }),
    'drawable/a.xml': INK,
  };
  test.each([
    [{}, [], ['#111111', 'drawable-variant']],
    [{}, ['--scope', 'light'], ['#111111']],
    [{}, ['--scope', 'dark'], ['#222222']],
    [{}, ['--define', 'ink=red'], ['#ff0000']],
    [{ 'values-night/a.xml': colors({ base: '#FF111111' }) }, [], ['#111111']],
    // At night, the other file is drawn.
    [
      { 'drawable-night/a.xml': tag('shape') },
      ['--scope', 'dark'],
      ['#111111'],
    ],
  ])('a note tells only of what can differ (%#)', (files, words, outcome) => {
    expect(outcomeOf({ ...DAY_AND_NIGHT, ...files }, ...words)).toEqual(
      outcome,
    );
  });

  test("the folder counts when it is not in the input's name", () => {
    const root = folderWith({ ...VALUES, 'drawable-night/a.xml': INK });
    const cwd = join(root, 'drawable-night');
    expect(gradconv(['a.xml'], { cwd }).stdout).toContain('#222222');
  });

  test('they count in a zip', () => {
    const zip = zipFile({ ...VALUES, 'drawable-night/a.xml': INK });
    expect(outcomeOf({ 'a.zip': zip }, '--include', 'all')).toContain(
      '#222222',
    );
  });
});

describe('modules and flavours', () => {
  const MAIN = 'app/src/main/res';
  const PAID = 'app/src/paid/res';
  const library = (name, value) => ({
    [`${name}/src/main/res/values/a.xml`]: ink(value),
  });

  test.each([
    [{ ...library('b', '#222'), ...library('c', '#222') }, ['#222222']],
    [
      { ...library('b', '#222'), ...library('c', '#333') },
      ['#222222', 'resource-guessed'],
    ],
    [
      { ...library('app', '#111'), ...library('b', '#222') },
      ['#111111', 'drawable-variant'],
    ],
    [
      { ...library('app', '#111'), [`${PAID}/values/a.xml`]: ink('#222') },
      ['#111111', 'drawable-variant'],
    ],
  ])('main takes its own, or else the others (%#)', (files, outcome) => {
    expect(outcomeOf({ ...files, [`${MAIN}/drawable/a.xml`]: INK })).toEqual(
      outcome,
    );
  });

  test("a flavour overrides main, even within main's references", () => {
    const files = {
      [`${MAIN}/values/a.xml`]: colors({ ink: '@color/base', base: '#111' }),
      [`${PAID}/values/a.xml`]: colors({ base: '#222' }),
      'app/src/free/res/values/a.xml': colors({ base: '#333' }),
      [`${PAID}/drawable/a.xml`]: INK,
    };
    expect(outcomeOf(files)).toEqual(['#222222']);
    const alone = gradconv([`${PAID}/drawable/a.xml`], {
      cwd: folderWith(files),
    });
    expect(alone.stdout).toContain('#222222');
  });

  test("a path takes a gradient from another module's colour file", () => {
    const path = tag('path', {
      pathData: 'M0,0H9V9Z',
      fillColor: '@color/sea',
    });
    const files = {
      [`${MAIN}/drawable/a.xml`]: tag(
        'vector',
        { viewportWidth: 9, viewportHeight: 9 },
        path,
      ),
      'b/src/main/res/color/sea.xml': gradient({ startColor: '#00F', endX: 9 }),
    };
    expect(outcomeOf(files)).toEqual(['#0000ff', '#0000ff']);
  });

  test('a gradient that 1.1 skipped comes after the others', () => {
    const items = [INK, shapeFrom('#111')].map((one) => tag('item', {}, one));
    const files = {
      ...library('b', '#222'),
      [`${MAIN}/drawable/a.xml`]: tag('layer-list', {}, ...items),
    };
    expect(outcomeOf(files)).toEqual(['#111111', '#222222']);
  });

  test('--prune keeps an output whose colour has gone', () => {
    const cwd = folderWith({
      ...library('in/b', '#222'),
      [`in/${MAIN}/drawable/a.xml`]: INK,
      [`in/${MAIN}/drawable/b.xml`]: shapeFrom('#111'),
    });
    const words = ['in', '--include', 'android', '-d', 'out', '--prune'];
    gradconv(words, { cwd });
    const before = filesIn(join(cwd, 'out'));
    rmSync(join(cwd, 'in/b'), { recursive: true });
    expect(gradconv(words, { cwd }).stderr).toContain('unresolved');
    expect(filesIn(join(cwd, 'out'))).toEqual(before);
  });
});

describe('themes', () => {
  const LIBRARY = 'Theme.Material3.Light';
  const project = (written, ...styles) => ({
    'res/drawable/a.xml': shapeFrom(written),
    'res/values/themes.xml': values(...styles),
  });
  const SEA = style('Sea', { ink: '#111', 'android:ink': '#222' }, LIBRARY);
  const SUN = style('Sun', { ink: '#333' }, LIBRARY);

  test.each([
    ['?ink', '#111111'],
    ['?attr/ink', '#111111'],
    ['?android:ink', '#222222'],
    ['?android:attr/ink', '#222222'],
  ])('%s is %s', (written, color) => {
    expect(outcomeOf(project(written, SEA))).toEqual([color]);
  });

  test.each([
    ['a child by its name', [SEA, style('Sea.Wide', {})], ['#111111']],
    [
      'a widget',
      [style('Chip', { ink: '#333' }, 'Widget.Chip'), SEA],
      ['#111111'],
    ],
    [
      'a base whose reference its child changes',
      [
        style('Base', { ink: '?base', base: '#111' }, LIBRARY),
        style('Sea', { base: '#222' }, '@style/Base'),
      ],
      ['#222222'],
    ],
    ['one that disagrees', [SEA, SUN], ['#111111', 'resource-guessed']],
    [
      "one that has the library's value",
      [style('Plain', {}, LIBRARY), SEA],
      ['#111111', 'resource-guessed'],
    ],
    [
      "one that lacks the project's own attribute",
      ['<attr name="ink"/>', style('Plain', {}, LIBRARY), SEA],
      ['#111111'],
    ],
    [
      'a value that is not in the project',
      [style('Sea', { ink: '@color/absent' })],
      ['#000000', 'theme-color'],
    ],
    [
      'a cycle',
      [style('A', { ink: '?ink' }, 'B'), style('B', {}, 'A')],
      ['#000000', 'theme-color'],
    ],
  ])('with %s', (_, styles, outcome) => {
    expect(outcomeOf(project('?ink', ...styles))).toEqual(outcome);
  });

  test("the manifest's comes first, and --scope chooses", () => {
    const files = {
      ...project('?ink', SEA, SUN),
      'AndroidManifest.xml': tag(
        'manifest',
        {},
        tag('application', { theme: '@style/Sun' }),
      ),
    };
    expect(outcomeOf(files)).toEqual(['#333333', 'resource-guessed']);
    expect(outcomeOf(files, '--scope', 'Sea')).toEqual(['#111111']);
  });

  test('--scope names a theme and the night together', () => {
    const files = {
      ...project('?ink', SEA, SUN),
      'res/values-night/themes.xml': values(style('Sun', { ink: '#444' })),
    };
    expect(outcomeOf(files, '--scope', 'Sun')).toEqual(['#333333']);
    expect(outcomeOf(files, '--scope', 'dark Sun')).toEqual(['#444444']);
    expect(outcomeOf(files, '--scope', 'dark Sea')).toEqual(['#111111']);
  });

  test('a theme for OLED screens is not the first guess by day', () => {
    const files = project('?ink', style('Amoled', { ink: '#000' }), SEA);
    expect(outcomeOf(files)).toEqual(['#111111', 'resource-guessed']);
  });

  test('a theme has its own variant at night', () => {
    const files = {
      ...project('?ink', SEA),
      'res/values-night/themes.xml': values(style('Sea', { ink: '#444' })),
    };
    expect(outcomeOf(files)).toEqual(['#111111', 'drawable-variant']);
    expect(outcomeOf(files, '--scope', 'dark')).toEqual(['#444444']);
  });
});

test("another tool's XML fails no search, even if it is not well formed", () => {
  const cwd = folderWith({
    'lint.xml': '<!-- a --><?xml version="1.0"?>\n<lint>\n</lint>',
    'drawable/a.xml': shapeFrom('#111'),
  });
  const line = '. --include android -d out';
  expect(gradconv(line.split(' '), { cwd }).status).toBe(0);
});

test('a drawable that stands for a colour is not said to be missing', () => {
  const cwd = folderWith({ 'a.xml': shapeFrom('@drawable/ink') });
  expect(gradconv(['a.xml'], { cwd }).stderr).toContain(
    'no drawable file is read as a colour; give it with --define ink=COLOR',
  );
});

describe('state lists', () => {
  const list = (...items) =>
    tag('selector', {}, ...items.map((item) => tag('item', item)));
  const PRESSED = { state_pressed: true, color: '#111' };

  test.each([
    [list(PRESSED, { color: '#222' }), ['#222222']],
    [list(PRESSED, { state_enabled: true, color: '#222' }), ['#111111']],
    // 0x80 times 0.4 is 51.2.
    [list({ color: '#80222222', alpha: '@dimen/faint' }), ['#22222233']],
    [list({ color: '@color/inner', alpha: 0.5 }), ['#33333333']],
    [list({ color: '#222', lStar: 40 }), ['#222222', 'drawable-effect']],
    [list({ color: '@color/ink' }), ['unresolved']],
  ])('the default item is taken (%#)', (text, outcome) => {
    const files = {
      'drawable/a.xml': INK,
      'color/ink.xml': text,
      'color/inner.xml': list({ color: '#333', alpha: 0.4 }),
      'values/a.xml': values(
        '<item type="dimen" format="float" name="faint">0.4</item>',
      ),
    };
    expect(outcomeOf(files)).toEqual(outcome);
  });
});

test('numbers and the type may be references', () => {
  const own = {
    type: '@integer/radial',
    centerX: '@fraction/across',
    gradientRadius: '@dimen/reach',
  };
  const cwd = folderWith({
    'drawable/a.xml': tag('shape', {}, gradient(own)),
    'values/a.xml': values(
      '<integer name="radial">1</integer><fraction name="across">25%</fraction><dimen name="reach">36pt</dimen>',
    ),
  });
  expect(gradconv(['drawable/a.xml'], { cwd }).stdout).toContain(
    'circle 80px at 25% 50%',
  );
});
