// Runs whose files depend on one another.
import { expect, test } from 'vitest';
import { folderWith, gradconv } from '../../support/helpers.ts';

const run = (files, ...args) =>
  gradconv([...args, '--css-style', 'vars', '-o', '-', '--to', 'css'], {
    cwd: folderWith(files),
  });
const HERO = '.hero { background: linear-gradient(var(--c), white) }';

test('a variable comes from the other inputs, if they agree', () => {
  const files = { 'a.css': ':root { --c: red }', 'hero.css': HERO };
  expect(run(files, '.').stdout).toContain(
    '--hero: linear-gradient(to bottom, #ff0000 0%, #ffffff 100%)',
  );
  const disputed = run({ ...files, 'b.css': ':root { --c: blue }' }, '.');
  expect(disputed).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/--c .*disagree/),
  });
});

test('a Sass partial takes a variable from the other inputs', () => {
  const files = {
    '_colors.scss': '$base: red;\n$c: invert($base);',
    '_hero.scss': '.hero { background: linear-gradient($c, white) }',
  };
  expect(run(files, '.').stdout).toContain(
    '--hero: linear-gradient(to bottom, #00ffff 0%, #ffffff 100%)',
  );
});

test('a plain gradient of a loaded file that is an input too counts once', () => {
  const files = {
    '_a.scss': '.a { background: linear-gradient(red, tan) }',
    'main.scss': '@use "a";',
  };
  expect(run(files, '.').stdout.match(/gradient\(/g)).toHaveLength(1);
  expect(run(files, 'main.scss').stdout.match(/gradient\(/g)).toHaveLength(1);
});

test('a search counts the files that it opens only when they are named', () => {
  const page = '<style>.card { background: linear-gradient(red, tan) }</style>';
  const files = {
    'a.css': 'linear-gradient(red, blue)',
    'A.vue': page,
    'B.vue': page,
    'c.less': '',
  };
  const cwd = folderWith(files);
  const { stderr } = gradconv(['.', '--to', 'css', '--out-dir', 'out'], {
    cwd,
  });
  expect(stderr).toContain('1 .less file and 2 .vue files were not opened');
  expect(stderr).not.toContain('no gradient');
  expect(run(files, '*.vue').stdout).toContain('--card');
  expect(run(files, '.', '--include', 'html').stdout).toContain('--card');
  expect(run(files, '.', '--include', 'all').stderr).not.toContain(
    'not opened',
  );
  expect(run(files, '.', '--include', 'htlm')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('html'),
  });
});

test('tokens reach across the files of a run, with and without the dollar sign', () => {
  const files = {
    'core.json': JSON.stringify({ ink: { value: '#f00', type: 'color' } }),
    'a.json': JSON.stringify({
      old: { value: 'linear-gradient({ink}, #fff)' },
    }),
    'b.tokens.json': JSON.stringify({ alias: { $value: '{old}' } }),
  };
  expect(
    run(files, '.').stdout.match(
      /--\w+(?=: linear-gradient\(to bottom, #ff0000)/g,
    ),
  ).toEqual(['--old', '--alias']);
  const disputed = run(
    { ...files, 'dark.json': JSON.stringify({ ink: { value: '#000' } }) },
    '.',
  );
  expect(disputed.stderr).toContain('the other inputs disagree on "ink"');
});

test.each([
  { shirts: [{ name: 'Polo', colors: ['red', 'Ocean Mist'] }] },
  { shirts: [{ name: 'Polo', price: 9, colors: ['#f00', '#00f'] }] },
  {
    raised: {
      type: 'boxShadow',
      value: [1, 2].map((blur) => ({ color: '#0003', x: 0, blur })),
    },
  },
  { tokens: [{ path: ['color', 'red', '100'] }] },
  { properties: { background: ['none', '#fff', 'transparent'] } },
  { colors: ['none', '#fff', 'transparent'] },
  [['none', '#fff', 'transparent']],
  {
    'outline-color': ['red', '#00f', 'invert'],
    color: ['red', 'blue', 'var(--x)'],
  },
  { post: { tags: ['gold', 'silver'] } },
  {
    declarations: {
      color: ['#f00', '#00f'],
      background: ['linear-gradient(var(--a), red)'],
    },
  },
])('a search passes over %j', (data) => {
  const { status, stderr } = run(
    {
      'a.css': 'linear-gradient(red, blue)',
      'data.json': JSON.stringify(data),
    },
    '.',
  );
  expect({ status, stderr }).toEqual({
    status: 0,
    stderr: expect.stringMatching(
      /^(?:gradconv: note: .*\n)?gradconv: 1 gradient in 1 input/,
    ),
  });
});

test.each([[['red', 'Ocean Mist', 'blue']], [['#001f3f', 'Ocean Mist']]])(
  'a search warns of the fault in %j under a key that says gradient',
  (dusk) => {
    const data = { sizes: {}, gradients: { dusk } };
    expect(
      run(
        {
          'a.css': 'linear-gradient(red, blue)',
          'data.json': JSON.stringify(data),
        },
        '.',
      ),
    ).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(
        /warning: data.json.*"Ocean Mist" is not a colour/,
      ),
    });
  },
);

test.each([
  {
    'a.css':
      ':root[data-x=dark] { --c: red } :root[data-x=light] { --c: lime }',
    'hero.css': HERO,
  },
  {
    'a.css': 'html.dark { --c: red }',
    'b.css': 'html.light { --c: lime }',
    'hero.css': HERO,
  },
  {
    'a.css': 'html.light { --c: lime }',
    'hero.css': `html.dark { --c: red } ${HERO}`,
  },
])(
  'a variable from the other inputs is that of the light theme: %j',
  (files) => {
    expect(run(files, '.', '--strict')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(
        '--hero: linear-gradient(to bottom, #00ff00 0%',
      ),
    });
  },
);

test.each(['value', '$value'])(
  'a broken reference in a token with %s is reported where it stands',
  (key) => {
    const cwd = folderWith({
      'base.json': JSON.stringify({ ink: { deep: { [key]: '{gone}' } } }),
      'hero.json': JSON.stringify({
        hero: { [key]: 'linear-gradient($ink.deep, tan)' },
      }),
    });

    expect(gradconv(['.'], { cwd }).stderr).toMatch(
      /hero\.json: \$\.hero: .*in base\.json at \$\.ink\.deep\.\$?value, nothing is called "gone"/,
    );
  },
);
