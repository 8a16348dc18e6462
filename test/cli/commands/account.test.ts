// list --all, and what a conversion says of all that it did not convert.
import { expect, test } from 'vitest';
import { zipFile } from '../../support/design-builders.ts';
import { filesIn, folderWith, gradconv } from '../../support/helpers.ts';

const G = 'linear-gradient(red, tan)';
const PROJECT = {
  'a.css': `.a { background: -moz-${G}; background: ${G} }`,
  'b.json': `{"card": "background: ${G}"}`,
  'c.css': 'c { color: red }',
  'd.vue': `<style>d { background: ${G} }</style>`,
  'e.xaml': '<Grid>\n<LinearGradientBrush/></Grid>',
  'f.js': `// ${G}`,
  'g.png': Buffer.of(0x89, 0),
};

test('list --all has a row for each mark, and for each file that --include would open', () => {
  const cwd = folderWith(PROJECT);
  const { status, stdout, stderr } = gradconv(
    ['list', '.', '--all', '--json'],
    { cwd },
  );
  expect([status, stderr]).toEqual([
    0,
    'gradconv: 1 read, 1 merged, 2 not read, 2 not opened\n',
  ]);
  expect(JSON.parse(stdout)).toMatchObject([
    {
      source: 'a.css',
      status: 'read',
      index: 1,
      name: 'a',
      group: [],
      kind: 'solid',
      stops: 2,
    },
    { source: 'a.css', status: 'merged', place: { line: 1, column: 18 } },
    { source: 'b.json', status: 'not-read', place: { path: '$.card' } },
    { source: 'e.xaml', status: 'not-read', place: { line: 2, column: 1 } },
    {
      source: 'd.vue',
      status: 'not-opened',
      reason: expect.stringContaining('--include .vue'),
    },
    { source: 'f.js', status: 'not-opened' },
  ]);
  expect(filesIn(cwd)).toEqual(Object.keys(PROJECT));
});

test.each([
  [
    'e.xaml',
    0,
    /^not-read {4}e\.xaml:2:1: gradconv has no reader for \.xaml files; write it as a CSS/,
  ],
  ['b.json', 0, /^not-read {4}b\.json: \$\.card: "card": /],
  ['cut.grd', 0, /^not-read {4}cut\.grd/],
  ['pack.zip', 0, /^not-read {4}pack\.zip\/e\.xaml:2:1/],
  ['c.css', 1, /^$/],
  ['missing.css', 1, /^$/],
])('list --all %s exits %i', (file, exit, printed) => {
  const cwd = folderWith({
    ...PROJECT,
    'cut.grd': '8BGR',
    'pack.zip': zipFile({ 'e.xaml': PROJECT['e.xaml'] }),
  });
  const { status, stdout } = gradconv(['list', '--all', file], { cwd });
  expect([status, stdout]).toEqual([exit, expect.stringMatching(printed)]);
});

test('a left-over mark is a note, which fails nothing and is counted and reported', () => {
  const line = '. -d out --strict --report -';
  const { status, stdout, stderr } = gradconv(line.split(' '), {
    cwd: folderWith(PROJECT),
  });
  expect(status).toBe(0);
  expect(stderr.split('\n')).toEqual([
    expect.stringMatching(
      /^gradconv: note: b\.json: \$\.card: .* \[not-read\]$/,
    ),
    'gradconv: 1 gradient in 1 input, 1 file written, 1 not read, 1 file with no gradient passed over, 1 .js file and 1 .vue file were not opened (--include all opens them), 2 files of other kinds not opened (such as .xaml; list --all looks into them)',
    '',
  ]);
  const { summary, notes, account } = JSON.parse(stdout);
  expect(summary).toMatchObject({
    passedOver: 6,
    notRead: 1,
    notOpened: 4,
    notes: 1,
  });
  expect(notes).toMatchObject({ 'not-read': [{ source: 'b.json' }] });
  expect(account.map(({ status }) => status)).toEqual([
    'read',
    'merged',
    'not-read',
    'not-opened',
    'not-opened',
  ]);
});

test.each([
  ['a.css', '.m { background: linear-gradient(teal var(--filled), tan) }'],
  ['a.json', '{"m": {"$type": "gradient", "$value": "{gone}"}}'],
  ['a.less', '.m { background: linear-gradient(@brand, tan) }'],
])('in a search, %s is warned of and keeps its output name', (name, text) => {
  const cwd = folderWith({
    [`in/${name}`]: text,
    'in/a.svg': '<svg><linearGradient><stop/></linearGradient></svg>',
  });
  const { status, stderr } = gradconv(
    ['in', '-d', 'out', '--include', 'less'],
    { cwd },
  );
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining('[invalid-gradient]'),
  ]);
  expect(filesIn(`${cwd}/out`)).toEqual(['a-svg.css']);
  expect(gradconv([`in/${name}`], { cwd }).status).toBe(1);
});

test("another program's .tokens file is passed over", () => {
  const cwd = folderWith({ 'a.css': PROJECT['a.css'], 'Lexer.tokens': 'ID=1' });
  expect(gradconv(['.', '--strict'], { cwd }).status).toBe(0);
});

test.each([
  ['white', '(token-set)'],
  ['black', '(unresolved)'],
])(
  'an alias of a gradient that themes give differently is said, where the dark one ends in %s',
  (end, kind) => {
    const theme = (color, last) =>
      JSON.stringify({
        c: { $value: color },
        g: { $value: `linear-gradient({c}, ${last})` },
      });
    const cwd = folderWith({
      'button.json': '{"b": {"$type": "color", "$value": "{g}"}}',
      'dark.json': theme('blue', end),
      'light.json': theme('red', 'white'),
    });
    const [line] = gradconv(['.'], { cwd }).stderr.split('\n');
    expect(line).toMatch(/^gradconv: warning: button.json: \$\.b\b.*disagree/);
    expect(line).toContain(kind);
  },
);
