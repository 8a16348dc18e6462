import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { read } from '../../../src/index.ts';
import { folderWith, gradconv, ROOT } from '../../support/helpers.ts';

const example = (name) => readFileSync(join(ROOT, 'docs/examples', name));
const plugin = (body) =>
  `export default { name: 'mine', description: 'my format', extensions: ['.mine'], ${body} };`;
const WORKING = plugin(`
  detect: ({ text, name }) => (text.startsWith('MINE') ? 'certain' : name.endsWith('.mine') && 'likely'),
  async read({ text }, context) {
    const level = Number((await context.neighbor(text.slice(5)))?.text ?? 0);
    context.add({}, { stops: [{ position: 0, color: { space: 'rgb', coords: [level, 0, 0], alpha: 1 } }] });
  },
  write: async ([item]) => JSON.stringify(item.stops()[0].rgba),`);

test.each([
  ['./mine.mjs', { 'mine.mjs': `await 0; ${WORKING}` }],
  [
    'mine.cjs',
    { 'mine.cjs': WORKING.replace('export default', 'module.exports =') },
  ],
  [
    'gradconv-mine',
    {
      'node_modules/gradconv-mine/package.json':
        '{"exports":{"import":"./a.mjs"}}',
      'node_modules/gradconv-mine/a.mjs': WORKING,
    },
  ],
])('%s joins the formats, help, detection and searches', (name, files) => {
  const cwd = folderWith({
    ...files,
    'in/a.mine': '.... level',
    'in/b': 'MINE none',
    'in/level': '200',
  });
  const run = (...args) => gradconv([...args, '--plugin', name], { cwd });
  expect(run('formats').stdout).toMatch(
    /^mine +read write +\.mine +my format$/m,
  );
  expect(run('--help').stdout).toContain('mine, grd');
  expect(run('sample', 'in', '--at', '0').stdout).toBe('#c80000\n\n#000000\n');
  expect(run('teal, red', '-o', 'out.mine')).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(readFileSync(`${cwd}/out.mine`, 'utf8')).toBe('[0,128,128,1]');
  expect(run('in/a.mine', '-o', 'in/level').stderr).toContain(
    'never overwritten',
  );
  expect(gradconv(['formats'], { cwd }).stdout).not.toContain('mine');
});

test.each([
  ['is missing', undefined, 2, /"\.\/p\.mjs" is neither a file nor/],
  [
    'does not parse',
    'export default {',
    2,
    /"\.\/p\.mjs" could not be loaded \(SyntaxError/,
  ],
  [
    'throws as it loads',
    'throw new Error("boom")',
    2,
    /"\.\/p\.mjs" could not be loaded \(Error: boom/,
  ],
  ['exports nothing', '', 2, /"\.\/p\.mjs" is not a format/],
  ['neither reads nor writes', plugin(''), 2, /needs a read or a write/],
  [
    'throws as it detects',
    plugin('read() {}, detect() { throw "boom"; }'),
    1,
    /a.mine: the plugin "mine" failed \(boom/,
  ],
  [
    'throws as it reads',
    plugin('async read() { null.x; }'),
    1,
    /a.mine: the plugin "mine" failed/,
  ],
  [
    'reads nonsense',
    plugin(
      'read: (_, context) => context.add({}, { stops: [{ position: NaN }] })',
    ),
    1,
    /"mine" failed.*stops\[0\].position/,
  ],
  [
    'writes nothing',
    plugin('write() {}'),
    1,
    /"mine" failed \(its write gave neither/,
  ],
])('a plugin that %s is named in one line', (_name, code, status, message) => {
  const cwd = folderWith({
    'a.mine': 'linear-gradient(90deg, red, blue)',
    ...(code !== undefined && { 'p.mjs': code }),
  });
  const run = gradconv(
    [
      'a.mine',
      '--plugin=./p.mjs',
      '-o',
      code?.includes('write') ? 'b.mine' : 'b.css',
    ],
    {
      cwd,
    },
  );
  expect(run).toMatchObject({ status, stderr: expect.stringMatching(message) });
  expect(run.stderr).toMatch(/^gradconv: error: [^\n]+\n$/);
});

describe('the examples, copied out of the checkout', () => {
  const files = {
    'glsl.mjs': example('glsl.mjs'),
    'gdal.mjs': example('gdal.mjs'),
    'relief.txt': '30 white\nnv 0 0 0 0\n10,0,0,255,51\n',
    'bad.txt': '# x\n1 #fff',
  };
  const run = (...args) =>
    gradconv([...args, '--plugin', 'gdal.mjs', '--plugin', 'glsl.mjs'], {
      cwd: folderWith(files),
    });

  test('convert one into the other', () => {
    expect(
      run('relief.txt', '--from', 'gdal', '--to', 'glsl').stdout,
    ).toContain(
      'vec4 gradient_relief(float t) {\n  vec4 color = vec4(0.0, 0.0, 0.2, 0.2);',
    );
  });

  test('say where a fault is, what is lost, and which flag is ignored', () => {
    expect(run('bad.txt', '--from', 'gdal').stderr).toContain(
      'bad.txt:2:1: expected a value',
    );
    expect(
      run(
        'radial-gradient(red, blue)',
        '--to',
        'glsl',
        '--dither',
      ).stderr.match(/\[.*\]/g),
    ).toEqual(['[geometry-lost]', '[option-ignored]']);
  });
});

test('a misspelt capability is warned of as the plugin loads', () => {
  const cwd = folderWith({
    'p.mjs': plugin(`write: () => '', states: { shapes: ['lineer'] }`),
  });
  expect(gradconv(['formats', '--plugin', 'p.mjs'], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(
      /^gradconv: warning: --plugin: .*"lineer".*did you mean linear/,
    ),
  });
});

test('the typed example compiles, keeps a layout, and is found by its content', () => {
  const cwd = folderWith({ 'ramp.mts': example('ramp.mts') });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/gradconv'), 'junction');
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const compiled = spawnSync(
    process.execPath,
    [tsc, 'ramp.mts', '--strict', '--module', 'nodenext'],
    { cwd, encoding: 'utf8' },
  );
  expect(compiled.stdout).toBe('');
  const run = (...args) =>
    gradconv([...args, '--plugin', './ramp.mjs', '--size', '200x100'], { cwd });
  const source = 'repeating-linear-gradient(30deg in oklab, navy, teal 40%)';
  expect(run(source, '--to', 'ramp', '-o', 'a.txt').status).toBe(0);
  expect(
    run('diff', source, 'a.txt', '--allow', 'option-ignored'),
  ).toMatchObject({ status: 0, stderr: '' });
});

test('a plugin that Node cannot load as it is must be compiled first', () => {
  const cwd = folderWith({ 'p.tsx': 'export default {} as unknown' });
  expect(gradconv(['formats', '--plugin', 'p.tsx'], { cwd }).stderr).toContain(
    'compile it first',
  );
});

describe('what a plugin adds', () => {
  const stops = [
    { position: 0, color: { space: 'rgb', coords: [0, 0, 0], alpha: 1 } },
  ];
  const readWith = (more) =>
    read('x', {
      from: 'mine',
      formats: [
        {
          name: 'mine',
          description: '',
          extensions: [],
          read: (_, context) => void context.add({}, { stops, ...more }),
        },
      ],
    });

  test('needs only what differs from the defaults', async () => {
    const { gradients } = await readWith({
      interpolation: { space: 'oklab' },
      geometry: { shape: 'linear', direction: 45 },
    });
    expect(gradients[0]).toMatchObject({
      interpolation: {
        space: 'oklab',
        hue: 'shorter',
        premultiplied: false,
        smoothness: 0,
      },
      geometry: { spread: 'pad' },
    });
  });

  test.each([
    [
      { shape: 'linear', direction: { from: { x: 0, y: 0 }, to: [1, 1] } },
      /direction.*"from": \[x, y\]/,
    ],
    [
      {
        shape: 'radial',
        center: [0.5, 0.5],
        circle: true,
        radii: 'closest-side',
      },
      /center\[0\].*"fraction"/,
    ],
  ])(
    'is refused with the keys that were expected: %j',
    async (geometry, message) => {
      await expect(readWith({ geometry })).rejects.toThrow(message);
    },
  );
});
