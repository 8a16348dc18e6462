import {
  chmodSync,
  mkdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  filesIn,
  fixture,
  folderWith,
  gradconv,
  gradconvAsOrdinaryUser,
  IS_WINDOWS,
  shell,
} from '../../support/helpers.ts';

const ggr = fixture('ember.ggr');
const tree = (...paths) =>
  folderWith(Object.fromEntries(paths.map((path) => [path, ggr])));
const found = (cwd, ...args) =>
  JSON.parse(gradconv(['list', '--json', ...args], { cwd }).stdout || '[]').map(
    ({ source }) => source,
  );

describe('globs and exclusions', () => {
  const FILES = [
    'G (new)/a.ggr',
    'b (1).ggr',
    'b 1.ggr',
    'ex/c.ggr',
    'ex/deep/old/d.ggr',
    'ex/old/e.ggr',
  ];

  test.each([
    [['G (new)/*.ggr'], ['G (new)/a.ggr']],
    [['G \\(new\\)/*.ggr'], ['G (new)/a.ggr']],
    [['* (1).ggr'], ['b (1).ggr']],
    [['*(1).ggr'], ['b (1).ggr']],
    [['ex/@(c|x).g*'], ['ex/c.ggr']],
    [['ex/{old,none}/*'], ['ex/old/e.ggr']],
    [['EX/OLD/*.GGR'], ['ex/old/e.ggr']],
    [
      ['ex', '--exclude', 'old'],
      ['ex/c.ggr', 'ex/deep/old/d.ggr'],
    ],
    [['ex', '--exclude', '**/OLD/**'], ['ex/c.ggr']],
    [['ex', '--exclude', '*.ggr', '--exclude', './deep/'], ['ex/old/e.ggr']],
    [
      ['!old/*', 'ex/**/*.ggr'],
      ['ex/c.ggr', 'ex/deep/old/d.ggr'],
    ],
    [
      ['ex/', '!ex/old/*'],
      ['ex/c.ggr', 'ex/deep/old/d.ggr'],
    ],
    [['.', '!ex', '!* (*'], ['b 1.ggr']],
    [['ex/c.ggr', '!**'], ['ex/c.ggr']],
  ])('%j finds %j', (args, expected) => {
    expect(found(tree(...FILES), ...args)).toEqual(expected);
  });

  test('an exclusion alone is no input', () => {
    expect(
      gradconv(['list', '!ex/old/*'], { cwd: tree(...FILES) }),
    ).toMatchObject({ status: 2, stdout: '' });
  });
});

test
  .runIf(process.platform === 'linux')
  .each(['in', 'in/*/*', "'in/**/*.ggr'"])(
  'names that are not UTF-8 convert from %s',
  (operand) => {
    const cwd = folderWith();
    const latin1 = (path) => Buffer.from(`${cwd}/${path}`, 'latin1');
    mkdirSync(latin1('in/été'), { recursive: true });
    writeFileSync(latin1('in/été/dégradé.ggr'), ggr);
    expect(shell(`gradconv ${operand} -d out --strict`, cwd).status).toBe(0);
    expect(filesIn(`${cwd}/out`)).toEqual([
      operand === 'in/*/*' ? 'dégradé.css' : 'été/dégradé.css',
    ]);
  },
);

describe.skipIf(IS_WINDOWS)('links and closed folders', () => {
  test('what cannot be examined is named, and the rest convert', () => {
    const cwd = tree('in/ok.ggr', 'in/shut/a.ggr', 'in/secret');
    symlinkSync('gone', `${cwd}/in/link.grd`);
    symlinkSync('ring', `${cwd}/in/ring`);
    chmodSync(`${cwd}/in/shut`, 0o444);
    chmodSync(`${cwd}/in/secret`, 0);
    const searched = gradconvAsOrdinaryUser(['in', '-d', 'out'], cwd);
    const named = gradconvAsOrdinaryUser(['in/shut/a.ggr'], cwd);
    chmodSync(`${cwd}/in/shut`, 0o755);
    expect(
      searched.stderr.split('\n').map((line) => line.split(';')[0]),
    ).toEqual([
      'gradconv: error: in/link.grd: cannot examine it: the link leads nowhere',
      'gradconv: error: in/ring: cannot examine it: its links form a loop',
      'gradconv: error: in/secret: cannot read it: permission is denied',
      'gradconv: error: in/shut/a.ggr: cannot examine it: permission is denied',
      'gradconv: 1 gradient in 1 input, 1 file written, 4 failed',
      '',
    ]);
    expect([searched.status, named.stderr]).toEqual([
      1,
      expect.stringContaining('permission is denied'),
    ]);
  });

  test('a link to a file is passed over only if the search finds that file too', () => {
    const cwd = tree('in/real.ggr', 'elsewhere.ggr');
    symlinkSync('real.ggr', `${cwd}/in/alias.ggr`);
    symlinkSync('../elsewhere.ggr', `${cwd}/in/outer.ggr`);
    expect(found(cwd, 'in')).toEqual(['in/outer.ggr', 'in/real.ggr']);
    expect(found(cwd, 'in', '!real.*')).toEqual([
      'in/alias.ggr',
      'in/outer.ggr',
    ]);
  });
});

describe('a named file that is missing', () => {
  test("moves no neighbour's output", () => {
    const cwd = tree('p/x.ggr', 'p/y.ggr');
    expect(
      gradconv(['p/x.ggr', 'p/y.ggr', 'p/y.css', 'q/z.grd', '-d', 'out'], {
        cwd,
      }).status,
    ).toBe(1);
    expect(filesIn(`${cwd}/out`)).toEqual(['p/x.css', 'p/y-ggr.css']);
  });

  test.each(['typo.grd', 'typo/*.grd', 'preset:typo'])(
    '%s leaves an existing -o file as it is',
    (operand) => {
      const cwd = folderWith({ 'a.ggr': ggr, 'all.grd': 'six gradients' });
      expect(
        gradconv(['a.ggr', operand, '-o', 'all.grd'], { cwd }).status,
      ).toBe(1);
      expect(readFileSync(`${cwd}/all.grd`, 'utf8')).toBe('six gradients');
    },
  );
});

test.each([[[]], [['--check']]])(
  'the report never replaces an output, with %j',
  (flags) => {
    const cwd = tree('k.ggr');
    gradconv(['k.ggr', '-d', 'r', '-t', 'json'], { cwd });
    expect(
      gradconv(
        ['k.ggr', '-d', 'r', '-t', 'json', '--report', 'r/k.json', ...flags],
        { cwd },
      ),
    ).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('one of the outputs'),
    });
    expect(JSON.parse(readFileSync(`${cwd}/r/k.json`, 'utf8')).format).toBe(
      'gradconv',
    );
  },
);

test.each([
  ['.vue', ['a.vue']],
  ['vue,*.LESS', ['a.vue', 'c.less']],
  ['.html', ['b.html']],
  ['html', ['a.vue', 'b.html']],
])('--include %s opens %j', (list, sources) => {
  const rule = 'a { background: linear-gradient(red, tan) }';
  const page = `<style>${rule}</style>`;
  const cwd = folderWith({ 'a.vue': page, 'b.html': page, 'c.less': rule });
  const { stdout } = gradconv(['list', '.', '--json', '--include', list], {
    cwd,
  });
  expect(JSON.parse(stdout).map(({ source }) => source)).toEqual(sources);
});
