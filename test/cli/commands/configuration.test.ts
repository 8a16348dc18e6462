// gradconv.config.json: its checks, its layers, and jobs that meet.
import {
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { parseConfig } from '../../../src/cli/config/file.ts';
import { filesIn, folderWith, gradconv, ROOT } from '../../support/helpers.ts';

const NAME = 'gradconv.config.json';
const rule = (name, color = 'red') =>
  `.${name} { background: linear-gradient(${color}, tan) }`;
const BRAND = {
  'brand/a.css': rule('a'),
  'brand/b.css': rule('b', 'var(--c, red)'),
};

function project(config, files = BRAND) {
  const text = typeof config === 'string' ? config : JSON.stringify(config);
  const cwd = folderWith({ ...files, [NAME]: text });
  const given = filesIn(cwd);
  return {
    cwd,
    run: (...words) => gradconv(words, { cwd }),
    made: () =>
      filesIn(cwd).filter(
        (path) => !given.includes(path) && !path.includes('.gradconv-'),
      ),
    text: (path) => readFileSync(`${cwd}/${path}`, 'utf8'),
  };
}

test('the jobs share one summary, report and exit code, and a failed one stops no other', () => {
  const { run, made } = project({
    jobs: [
      {
        input: 'brand',
        to: ['css', 'ggr'],
        outDir: 'web',
        allow: 'shape-lost',
      },
      { input: 'brand', name: 'nope', output: 'none.css' },
      { input: ['brand', 'preset:vice', 'teal, gold'], output: 'all.svg' },
    ],
  });
  const { status, stdout, stderr } = run('--report', '-');
  expect(status).toBe(1);
  expect(stderr.split('\n')).toEqual([
    expect.stringMatching(
      /^gradconv: error: gradconv.config.json:1:\d+: no gradient is called "nope"/,
    ),
    'gradconv: 4 gradients in 4 inputs, 5 files written, 2 allowed, 1 failed',
    '',
  ]);
  expect(JSON.parse(stdout).outputs.map(({ job }) => job)).toEqual([
    1, 1, 1, 1, 3,
  ]);
  expect(made()).toEqual([
    'all.svg',
    'web/a.css',
    'web/a.ggr',
    'web/b.css',
    'web/b.ggr',
  ]);
});

test("a job beats the defaults, a flag beats both, and paths start at the file's folder", () => {
  const config = {
    defaults: {
      define: { c: 'lime' },
      colorFormat: 'rgb',
      outDir: 'out',
      prune: true,
      dither: true,
    },
    jobs: [
      { input: 'brand/b*.css', colorFormat: 'name', cssStyle: 'scss' },
      { input: 'brand/b.css', output: 'b.css' },
      { input: 'brand/a.css', output: 'a.png' },
    ],
  };
  const cwd = folderWith({
    'x [1]/my.json': JSON.stringify(config),
    'x [1]/brand/a.css': BRAND['brand/a.css'],
    'x [1]/brand/b.css': BRAND['brand/b.css'],
  });
  const line = [
    '--config',
    'x [1]/my.json',
    '--strict',
    '--define',
    'd=tan',
    '--css-style',
    'value',
  ];
  const { status, stderr } = gradconv(line, { cwd });
  expect(status, stderr).toBe(0);
  const texts = ['out/b.css', 'b.css'].map((path) =>
    readFileSync(`${cwd}/x [1]/${path}`, 'utf8'),
  );
  expect(texts).toEqual([
    'linear-gradient(to bottom, lime 0%, tan 100%)\n',
    'linear-gradient(to bottom, rgb(0 255 0) 0%, rgb(210 180 140) 100%)\n',
  ]);
});

test('with inputs, the file is read only if it is named', () => {
  const { run } = project({
    defaults: { cssStyle: 'scss' },
    jobs: [{ input: 'gone' }],
  });
  expect(run('brand/a.css').stdout).toMatch(/^\.a/);
  expect(run('brand/a.css', '--config', NAME).stdout).toMatch(/^\$a/);
});

test('every fault has its place and a suggestion, and nothing is written', () => {
  const { run, made } = project(`{
  // The first job is sound.
  "jobs": [
    { "input": "brand", "outDir": "out" },
    { "input": "brand", "out-dir": "o", "to": ["css", "andriod"],
      "method": "smoth", "split": "yes", "watch": true, },
  ],
}`);
  const { status, stderr } = run();
  expect([status, made()]).toEqual([2, []]);
  expect(
    stderr.replaceAll(`gradconv: error: ${NAME}:`, '').split('\n'),
  ).toEqual([
    '5:25: unknown key "out-dir"; did you mean "outDir"?',
    expect.stringMatching(/^5:55: .*did you mean android\?/),
    expect.stringMatching(/^6:17: .*did you mean smooth\?/),
    '6:35: "split" takes true or false; correct it',
    '6:42: "watch" is about the whole run; move it to "defaults"',
    '',
  ]);
});

describe('the JSON Schema agrees with the checks', () => {
  const schema = JSON.parse(
    readFileSync(`${ROOT}/docs/config.schema.json`, 'utf8'),
  );
  const isValid = new Ajv().compile(schema);
  test.each([
    [
      {
        defaults: { check: true, define: { a: 1 } },
        jobs: [{ input: ['a'], depth: 16, to: 'mine' }],
      },
      true,
    ],
    [{ job: [] }, false],
    [{ jobs: {} }, false],
    [{ jobs: ['a'] }, false],
    [{ jobs: [{ input: 1 }] }, false],
    [{ jobs: [{ check: true }] }, false],
    [{ jobs: [{ outDir: ['a'] }] }, false],
    [{ jobs: [{ to: [null] }] }, false],
    [{ defaults: { config: 'a' } }, false],
  ])('%j', (config, isSound) => {
    const { faults } = parseConfig(JSON.stringify(config));
    expect([isValid(config), faults.length === 0]).toEqual([isSound, isSound]);
  });
});

test('an input is read once for each set of reading options', () => {
  const plugin = `export default { name: 'mine', description: '', extensions: ['.mine'], readOptions: ['stack'],
    read(_, context) { console.log('read'); context.add({}, { stops: [{ position: 0, color: { space: 'rgb', coords: [0, 0, 0], alpha: 1 } }] }); } };`;
  const { run } = project(
    {
      defaults: { plugin: './mine.mjs', input: 'brand', outDir: 'out' },
      jobs: [
        { to: 'css' },
        { to: 'svg', reverse: true },
        { input: 'brand/a.mine', to: 'json' },
        { to: 'ggr', stack: true },
      ],
    },
    { 'brand/a.mine': 'x', 'mine.mjs': plugin },
  );
  expect(run()).toMatchObject({ status: 0, stdout: 'read\nread\n' });
});

describe('jobs that meet', () => {
  test.each([
    [
      [
        { input: 'brand', outDir: 'out' },
        { input: 'brand/a.css', output: 'OUT/a.css' },
      ],
      'would both write',
    ],
    [
      [
        { input: 'brand/a.css', outDir: 'out' },
        { input: 'preset:vice', output: 'brand/a.css' },
      ],
      'job 1 reads',
    ],
  ])('%j are refused', (jobs, words) => {
    const { run, made, text } = project({ jobs });
    expect(run()).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(words),
    });
    expect([made(), text('brand/a.css')]).toEqual([[], rule('a')]);
  });

  test("none takes another's outputs, unless it names their folder", () => {
    const { run, made } = project(
      {
        jobs: [
          { input: '.', outDir: 'one' },
          { input: 'art', to: 'svg', outDir: 'art' },
          { input: 'art', output: 'art/all.json' },
          { input: 'one', to: 'tokens', outDir: 'two', allow: 'shape-lost' },
        ],
      },
      { 'art/a.css': rule('a') },
    );
    expect(run().status).toBe(0);
    expect(made()).toEqual([
      'art/a.svg',
      'art/all.json',
      'one/art/a.css',
      'two/art/a.tokens.json',
    ]);
    expect(run('--check', '--strict')).toMatchObject({ status: 0, stdout: '' });
  });

  test('a shared folder is pruned once, of the jobs that ask, and not after one fails', () => {
    const jobs = [
      { input: 'brand', outDir: 'out', prune: true },
      { input: 'brand', outDir: './out/', to: 'svg', prune: true },
      { input: 'brand', outDir: 'out', to: 'json' },
    ];
    const { cwd, run, made } = project({ jobs });
    run();
    rmSync(`${cwd}/brand/b.css`);
    const failing = jobs.with(1, { ...jobs[1], name: 'nope' });
    writeFileSync(`${cwd}/failing.jsonc`, JSON.stringify({ jobs: failing }));
    expect(run('--config', 'failing.jsonc').status).toBe(1);
    expect(made()).toHaveLength(7);
    expect(run('--strict').status).toBe(0);
    expect(made().slice(1)).toEqual([
      'out/a.css',
      'out/a.json',
      'out/a.svg',
      'out/b.json',
    ]);
  });
});

test('typographic quotes lose no setting', () => {
  const { run, made } = project(
    '{“jobs”: [{"input": “brand”, "outDir": "o", “to”: "svg", "exclude": [“b.css”]}]}',
  );
  run();
  expect(made()).toEqual(['o/a.svg']);
});

test("a flag that chooses among the outputs turns the file's pruning off", () => {
  const { run, made } = project({
    jobs: [{ input: 'brand', outDir: 'o', prune: true }],
  });
  run();
  run('--name', 'a');
  expect(made()).toEqual(['o/a.css', 'o/b.css']);
});

describe('outputs that could pass for inputs', () => {
  const CHAIN = [
    { input: 'brand', outDir: 'm', to: 'json', prune: true },
    { input: 'm', output: 'all.css' },
  ];

  test('a chain can be tried before it has run, and is pruned between its jobs', () => {
    const { cwd, run, made, text } = project({ jobs: CHAIN });
    expect(run('--dry-run')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('job 2 was left out'),
    });
    run();
    renameSync(`${cwd}/brand/b.css`, `${cwd}/brand/c.css`);
    run();
    expect(made()).toEqual(['all.css', 'brand/c.css', 'm/a.json', 'm/c.json']);
    expect(text('all.css').match(/^\.\S+/gm)).toEqual(['.a', '.b']);
  });

  test('a chain in the wrong order is refused from its first run', () => {
    const { run, made } = project({ jobs: CHAIN.toReversed() });
    expect([run().status, made()]).toEqual([2, []]);
  });

  test('two folders that a link will make one are one', () => {
    const { cwd, run } = project({
      jobs: ['new', 'link'].map((outDir) => ({ input: 'brand', outDir })),
    });
    symlinkSync('new', `${cwd}/link`, 'junction');
    expect(run().stderr).toContain('would both write');
  });

  const IN_PLACE = [
    { input: 'brand/*.css', outDir: 'brand', to: 'svg', prune: true },
    { input: 'brand', outDir: 'o', to: 'json', prune: true },
  ];

  test('one beside its source follows that source, and goes with it', () => {
    const { cwd, run, made, text } = project({ jobs: IN_PLACE });
    run();
    rmSync(`${cwd}/brand/b.css`);
    writeFileSync(`${cwd}/brand/a.css`, rule('a', 'lime'));
    expect(run('--strict').status).toBe(0);
    expect(made()).toEqual(['brand/a.svg', 'o/a.json']);
    expect(text('brand/a.svg')).toContain('#00ff00');
  });

  test("someone's own file in that place is not written over", () => {
    const { run, text } = project(
      { jobs: IN_PLACE },
      { ...BRAND, 'brand/a.svg': '<svg/>' },
    );
    expect([run().status, text('brand/a.svg')]).toEqual([1, '<svg/>']);
  });

  test("an enclosing folder's record spares the output of a job's failed input", () => {
    const outer = { input: 'brand', outDir: 'o', prune: true };
    const { cwd, run, made } = project(
      { jobs: [outer] },
      { ...BRAND, 'brand/sub/x.css': rule('x') },
    );
    run();
    renameSync(`${cwd}/brand/sub`, `${cwd}/c`);
    writeFileSync(`${cwd}/c/x.css`, rule('x', 'nope'));
    writeFileSync(
      `${cwd}/${NAME}`,
      JSON.stringify({ jobs: [outer, { input: 'c', outDir: 'o/sub' }] }),
    );
    run();
    expect(made()).toContain('o/sub/x.css');
  });
});
