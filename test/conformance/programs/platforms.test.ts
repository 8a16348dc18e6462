// The text that is written for each platform, as that platform's own tools take
// it, beside Chromium's drawing.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { colorAt, write } from '../../../src/index.ts';
import {
  fixture,
  folderWith,
  gradconv,
  levels,
  premultipliedGap,
  ROOT,
  readOne,
} from '../../support/helpers.ts';
import { withPage } from '../../support/outside.ts';
import {
  platformCases,
  platformMismatches,
} from '../../support/platform-cases.ts';
import { compileDrawables, linkResources } from '../judges/android.ts';
import { flutterShaders, formatDart } from '../judges/dart.ts';
import { compileBrushes } from '../judges/kotlin.ts';
import { drawShader, judge } from '../judges/skia.ts';

const written = async (format, options = {}) =>
  (await write((await platformCases()).gradients, format, options)).data;
const inSkia = (shadersFor) => (size) =>
  shadersFor(size).map((shader) => drawShader(shader, size));

test('Android, through aapt2 and Skia', async () => {
  const { gradients } = await platformCases();
  const compile = async (options) => {
    const results = await Promise.all(
      gradients.map((one) => write([one], 'android', options)),
    );
    const drawables = compileDrawables(results.map(({ data }) => data));
    return inSkia((size) => drawables.map((shaderFor) => shaderFor(size)));
  };
  expect(await platformMismatches('android', compile)).toEqual([]);
});

test('a folder of drawables links, with each gradient in it', () => {
  const rules = ['class', '夕日', '海', 'Straße', 'A-b', 'a_b'].map(
    (name, i) => `.${name} { background: conic-gradient(#00${i}, red) }`,
  );
  const cwd = folderWith({
    'in/Brand 2/1st.css': rules.join('\n'),
    'in/default.css': rules[0],
    'in/pack.grd': fixture('pack.grd'),
  });
  gradconv(['in', '--to', 'android', '-d', 'res/drawable'], { cwd });
  const dump = linkResources(cwd)('dump', 'resources', 'a.apk');
  const names = dump.match(/(?<=resource \w+ drawable\/)[^$\s]\S*/g);
  expect(names).toHaveLength(6 + 1 + 4);
  expect(names.filter((name) => !/^[a-z][a-z\d_]*$/.test(name))).toEqual([]);
});

test('Compose, through the Kotlin compiler and Skia', async () => {
  const compile = async (options) => {
    const inPackage = { ...options, package: 'com.example.in' };
    return inSkia(compileBrushes(await written('compose', inPackage)));
  };
  expect(await platformMismatches('compose', compile)).toEqual([]);
});

test("Flutter, through Dart's parser and Skia", async () => {
  const compile = async (options) => {
    const code = await written('flutter', options);
    expect(await formatDart(code)).toContain('abstract final class Gradients');
    await expect(
      formatDart(code.replace('classGradient', 'class')),
    ).rejects.toThrow();
    return inSkia((size) => flutterShaders(code, size));
  };
  expect(await platformMismatches('flutter', compile)).toEqual([]);
});

function compileTypeScript(code) {
  const use = `import { case20, fillCanvas } from './a.js';\nexport const draw = (it: CanvasRenderingContext2D) => fillCanvas(it, case20, 1, 1);`;
  const cwd = folderWith({ 'a.ts': code, 'use.ts': use });
  const flags = [
    '--strict',
    '--noUncheckedIndexedAccess',
    '--noUnusedLocals',
    ...['--target', 'es2020'],
    ...['--module', 'es2020'],
  ];
  execFileSync(
    join(ROOT, 'node_modules/.bin/tsc'),
    [...flags, 'a.ts', 'use.ts'],
    { cwd, stdio: 'inherit' },
  );
  return readFileSync(join(cwd, 'a.js'), 'utf8');
}

async function drawOnCanvases(module, { width, height }) {
  const names = Array.from(
    module.matchAll(/^export const (\S+) =/gm),
    ([, name]) => name,
  );
  const drawAll = `(width, height) => { ${module.replace(/^export /gm, '')}
    return [${names}].map((gradient) => {
      const context = new OffscreenCanvas(width, height).getContext('2d');
      fillCanvas(context, gradient, width, height);
      return CSS.supports('background-image', gradient.css) && new Uint8Array(context.getImageData(0, 0, width, height).data).toBase64();
    });
  }`;
  const drawn = await withPage((page) =>
    page.evaluate(`(${drawAll})(${width}, ${height})`),
  );
  return drawn.map((data) => ({ data: Buffer.from(data, 'base64') }));
}

test('TypeScript, through tsc and a canvas', async () => {
  const compile = async (options) => {
    const module = compileTypeScript(await written('ts', options));
    return (size) => drawOnCanvases(module, size);
  };
  expect(await platformMismatches('ts', compile)).toEqual([]);
});

test("SwiftUI's syntax", async () => {
  const Parser = judge('web-tree-sitter');
  await Parser.init();
  const parser = new Parser();
  parser.setLanguage(
    await Parser.Language.load(
      judge.resolve('tree-sitter-wasms/out/tree-sitter-swift.wasm'),
    ),
  );
  const code = (
    await write(
      (await platformCases()).gradients.filter((_, i) => i < 12 || i % 6 === 0),
      'swiftui',
      { tolerance: 8 },
    )
  ).data;
  expect(parser.parse(code).rootNode.hasError()).toBe(false);
  expect(
    parser.parse(code.replace('stops: [', 'stops: ')).rootNode.hasError(),
  ).toBe(true);
});

/**
 * GMT's own colours, from the table that it makes of one flat slice at each
 * value.
 */
function sampleInGmt(table, values) {
  const cwd = folderWith({ 'a.cpt': table });
  const env = { ...process.env, GMT_USERDIR: cwd };
  const slices = execFileSync(
    'gmt',
    ['makecpt', '-Ca.cpt', `-T0/1/${1 / values}`, '-Fr', '-N'],
    {
      cwd,
      env,
      encoding: 'utf8',
    },
  );
  return Array.from(
    slices.matchAll(/^\S+\s+([\d.]+)\/([\d.]+)\/([\d.]+)(?:@([\d.]+))?/gm),
    ([, red, green, blue, clear = 0]) => [
      ...[red, green, blue].map(Number),
      2.55 * (100 - clear),
    ],
  );
}

test.each([
  fixture('kiwi.grd'),
  'linear-gradient(in oklch, teal 10%, gold 50%, navy 50%, crimson)',
])('a colour table, through GMT (%#)', async (source) => {
  const gradient = {
    ...(await readOne(source)),
    name: 'RANGE = 5/9 HARD_HINGE\n1 red',
  };
  const samples = sampleInGmt((await write([gradient], 'cpt')).data, 64);
  expect(samples).toHaveLength(64);
  const gaps = samples.map((sample, i) =>
    premultipliedGap(sample, levels(colorAt(gradient, (i + 0.5) / 64))),
  );
  expect(Math.max(...gaps)).toBeLessThanOrEqual(1.01);
});
