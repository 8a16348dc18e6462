// --name-as and --flat.
import { expect, test } from 'vitest';
import { nameTemplate } from '../../../src/cli/input/name-template.ts';
import {
  AI_DOCUMENT,
  aiFile,
  FIGMA_GREYS,
  figFile,
  sketchFile,
  sketchGradient,
} from '../../support/design-builders.ts';
import { filesIn, folderWith, gradconv } from '../../support/helpers.ts';
import {
  effectsBlock,
  fillBlock,
  folderBlock,
  psdFile,
} from '../../support/psd-builder.ts';

const rule = (name) => `.${name} { background: linear-gradient(red, tan) }`;

test.each([
  ['{file}-{index}-{name}', 'Dusk', [], 'kit-3-Dusk'],
  ['{group}/{name}', 'Dusk', ['A', 'B'], 'A-B/Dusk'],
  ['{group}-{name}', 'Dusk', [], 'Dusk'],
  ['x-{name}_{group}', 'Dusk', [], 'x-Dusk'],
  ['{group}', 'Dusk', [], 'Dusk'],
  ['{name}', '{file} $&', [], '{file} $&'],
  ['{label}', 'Dusk', ['Hero'], 'Dusk'],
  ['{label}', 'Rectangle 12 copy 2', ['Hero', 'Group 4'], 'Hero'],
  ['{label}', 'Unnamed gradient 74', ['Layer 1'], 'kit'],
  ['{label}', 'paint0_linear_1_2', [], 'kit'],
  ['{label}', 'Logo copy 2 Copy', [], 'Logo'],
  ['{label}', '按钮 拷贝 3', [], '按钮'],
  ['{label}', 'Photocopy', [], 'Photocopy'],
  [
    '{label}',
    'Every word of a long line of text is in its name',
    [],
    'Every word of a long line of text is',
  ],
  ['{label}', 'Star Wars', [], 'Star Wars'],
])('%s names %s in %j as %s', (template, name, group, expected) => {
  const facts = { file: 'kit', format: 'svg', index: 3 };
  expect(nameTemplate(template)({ name, group }, facts)).toBe(expected);
});

test.each([
  ['Abgerundetes Rechteck 3 Kopie 2', true],
  ['Dégradé sans nom', true],
  ['Degradado sin nombre 12', true],
  ['Прямоугольник 1 копия', true],
  ['组 2', true],
  ['矩形 4 拷贝 3', true],
  ['名称未設定グラデーション 5', true],
  ['레이어 1 복사', true],
  ['<Group>', true],
  ['SVGID_1_', true],
  ['iPhone 14 Pro - 2', true],
  ['Property 1=Variant2', true],
  ['Form 1', true],
  ['Form', false],
  ['按钮', false],
  ['Photocopy', false],
  ['State=Hover', false],
])('%s is a default name: %s', (name, isDefault) => {
  const facts = { file: 'kit', format: 'psd', index: 1 };
  const label = nameTemplate('{label}')({ name, group: [] }, facts);
  expect(label).toBe(isDefault ? 'kit' : name);
});

test('the label comes from the nearest group, in each application', () => {
  const paint = { type: 'GRADIENT_LINEAR', stops: FIGMA_GREYS };
  const fills = [{ isEnabled: true, fillType: 1, gradient: sketchGradient(0) }];
  const named = (id) => `%_/XMLUID : (${id}) ; (AI10_ArtUID) ,\r`;
  const unnamed = AI_DOCUMENT.replaceAll('Dusk \\(1\\)', 'Unnamed gradient 4');
  const cwd = folderWith({
    'a.psd': psdFile([
      { blocks: folderBlock(3) },
      { name: 'Rectangle 1', blocks: fillBlock() },
      { name: 'Sun', blocks: folderBlock(1) },
    ]),
    'b.fig': figFile([
      { type: 'CANVAS', name: 'Icons' },
      { parent: 0, type: 'FRAME', name: 'Weather' },
      { parent: 1, type: 'FRAME', name: 'Moon' },
      { parent: 2, name: 'Vector 2', fillPaints: [paint] },
    ]),
    'c.sketch': sketchFile([
      { name: 'Rain', layers: [{ name: 'Oval', style: { fills } }] },
    ]),
    'd.ai': aiFile(
      `${unnamed.replace('Ln\r', 'Ln\ru\r')}${named('XMLID_4_')}U\r${named('Wind__x26__snow_1_')}`,
    ),
    'e.ai': aiFile(`${unnamed}%_X=\r${named('Stored')}%_X+\r`),
    'f.ai': aiFile(unnamed.replace('Ln\r', 'Ln\r(Inner) Ln\rLB\r')),
    'g.json': JSON.stringify({
      type: 'GROUP',
      name: 'Hail',
      children: [{ name: 'Star 1', fills: [{ ...paint, m00: 1 }] }],
    }),
  });
  const line = 'list . --include all --json --name-as {label}';
  const { stdout } = gradconv(line.split(' '), { cwd });
  expect(JSON.parse(stdout).map(({ name }) => name)).toEqual([
    ...['Sun', 'Moon', 'Rain'],
    ...['Wind & snow', 'Art', 'Art', 'Hail'],
  ]);
});

test.each([
  ['{lable}', 'did you mean label?'],
  ['{name', 'stray brace'],
])('the template %s is refused', (template, words) => {
  expect(() => nameTemplate(template)).toThrow(words);
});

test('each format gives its roles', () => {
  const edges = [0, 0, 9, 9];
  const paint = (type) => [
    { isEnabled: true, fillType: 1, gradient: sketchGradient(type) },
  ];
  const shape = (color) =>
    `<shape><gradient android:startColor="${color}" android:endColor="#000"/></shape>`;
  const cwd = folderWith({
    'a.psd': psdFile([
      {
        edges,
        blocks: {
          ...fillBlock(),
          ...effectsBlock({ GrFl: { angle: 90 }, OrGl: {} }),
        },
      },
    ]),
    'b.sketch': sketchFile([
      { name: 'b', style: { fills: paint(0), borders: paint(1) } },
    ]),
    'c.ai': aiFile(),
    'd.svg':
      '<svg><linearGradient id="g"><stop/></linearGradient><rect width="1" height="1" stroke="url(#g)"/></svg>',
    'e.xml': `<selector xmlns:android="http://schemas.android.com/apk/res/android">
      <item android:state_pressed="true" android:state_enabled="false">${shape('#f00')}</item>
      <item><layer-list><item android:id="@android:id/progress">${shape('#0f0')}</item></layer-list></item>
    </selector>`,
    'f.css': rule('f'),
  });
  const line = 'list . --include all --json --name-as {file}:{role}';
  const { stdout } = gradconv(line.split(' '), { cwd });
  expect([...new Set(JSON.parse(stdout).map(({ name }) => name))]).toEqual([
    ...[
      'a:fill',
      'a:overlay',
      'a:glow',
      'b:fill',
      'b:stroke',
      'c:fill',

      'd:stroke',
    ],
    ...['e:pressed-not-enabled', 'e:default-progress', 'f:fill'],
  ]);
});

const PROJECT = {
  'in/Brand Kit/pack.css': rule('dusk') + rule('mint'),
  'in/one.css': rule('only'),
  'in/Brand-Kit-pack-dusk.css': rule('clash'),
};

test.each([
  [
    '-d out --to css,ggr --flat',
    [
      'Brand-Kit-pack-dusk-2.ggr',
      'Brand-Kit-pack-dusk.css',
      'Brand-Kit-pack-dusk.ggr',
      'Brand-Kit-pack-mint.ggr',
      'Brand-Kit-pack.css',
      'one.css',
      'one.ggr',
    ],
  ],
  [
    '-d out/drawable-v24 --to android',
    [
      'brand_kit_pack_dusk.xml',
      'brand_kit_pack_dusk_2.xml',
      'brand_kit_pack_mint.xml',
      'one.xml',
    ].map((name) => `drawable-v24/${name}`),
  ],
  [
    '-d out --to ggr --name-as ../../{role}',
    [
      'Brand Kit/pack/fill-2.ggr',
      'Brand Kit/pack/fill.ggr',
      'fill-2.ggr',
      'fill.ggr',
    ],
  ],
])('%s', (flags, files) => {
  const cwd = folderWith(PROJECT);
  gradconv(['in', ...flags.split(' ')], { cwd });
  expect(filesIn(cwd).filter((path) => !path.startsWith('in/'))).toEqual(
    files.map((name) => `out/${name}`),
  );
});
