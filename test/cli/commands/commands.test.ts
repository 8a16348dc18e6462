import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { blackToWhite, grdFile, noise } from '../../support/grd-builder.ts';
import {
  fixture,
  folderWith,
  gradconv,
  pixelAt,
  pixelsOf,
  ROOT,
} from '../../support/helpers.ts';

const ESC = '\u001b';
const value = (...args) =>
  gradconv([...args, '--css-style', 'value']).stdout.trim();

describe('convert', () => {
  test('reads standard input and writes standard output, text or binary', () => {
    expect(gradconv(['-'], { input: fixture('kiwi.grd') })).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(
        /^\.kiwi \{\n {2}background: linear-gradient\(to right, #54381c 0%/,
      ),
    });
    expect(
      gradconv(['-', '--to', 'grd'], { input: fixture('kiwi.grd') }).bytes,
    ).toEqual(fixture('kiwi.grd'));
  });

  test.each([
    ['a.PNG', '\x89PNG'],
    ['a.scss', '$kiwi:'],
    ['a.tokens.json', '{\n  "kiwi"'],
    ['a.txt', '.kiwi'],
  ])('-o %s chooses the format', (name, opening) => {
    const folder = folderWith();
    expect(
      gradconv(['fixtures/kiwi.grd', '-o', `${folder}/${name}`]),
    ).toMatchObject({
      status: 0,
      stdout: '',
      stderr: '',
    });
    expect(
      readFileSync(`${folder}/${name}`, 'latin1').startsWith(opening),
    ).toBe(true);
  });

  test('--name and --index choose gradients', () => {
    expect(
      gradconv([
        'fixtures/pack.grd',
        '--name',
        'L*N',
        '--index',
        '1',
        '--name',
        'poste?',
      ]).stdout.match(/^\S+(?= \{)/gm),
    ).toEqual(['.dusk', '.lagoon', '.poster']);
  });

  test('values that begin with a dash are not flags', () => {
    expect(
      value(
        '-webkit-linear-gradient(left, red, blue)',
        '--direction',
        '-45deg',
      ),
    ).toBe('linear-gradient(315deg, #ff0000 0%, #0000ff 100%)');
    expect(
      value('--x: linear-gradient(var(--a), blue)', '--define', '--a=red'),
    ).toBe('linear-gradient(to bottom, #ff0000 0%, #0000ff 100%)');
  });

  test('edits combine', () => {
    expect(
      value(
        'red, blue',
        '--reverse',
        '--loop',
        '--opacity',
        '20%',
        '--shape',
        'radial',
        '--direction',
        'circle at top',
        '--space',
        'lab',
      ),
    ).toBe(
      'radial-gradient(circle at 50% 0% in lab, #0000ff33 0%, #ff000033 50%, #0000ff33 100%)',
    );
  });

  test.each([
    [
      ['fixtures/kiwi.grd', '--tolerence', '2'],
      2,
      /unknown flag --tolerence; did you mean --tolerance\?/,
    ],
    [['fixtures/kiwi.grd', '--to', 'scv'], 2, /unknown output format "scv"/],
    [['fixtures/kiwi.grd', '--to', 'sgv'], 2, /did you mean svg/],
    [['fixtures/kiwi.grd', '--method', 'smoth'], 2, /did you mean smooth/],
    [['fixtures/kiwi.grd', '--to'], 2, /--to needs a value/],
    [['fixtures/kiwi.grd', '--to', 'css,svg'], 2, /add -d/],
    [['fixtures/kiwi.grd', '--size', '99999x1'], 2, /limit of 16,384/],
    [['fixtures/kiwi.grd', '--tolerance', 'tight'], 2, /takes a number/],
    [['fixtures/kiwi.grd', '--foreground', 'blurple'], 2, /not a colour/],
    [['fixtures/kiwi.grd', '--direction', 'circle'], 2, /add --shape radial/],
    [
      ['list', 'fixtures/kiwi.grd', '--to', 'css'],
      2,
      /--to does not apply to list/,
    ],
    [[], 2, /no input/],
    [['fixtures/kiwi.grd', '-o', 'a.svgz'], 2, /cannot write a file like/],
    [['fixtures/ember.ggr', '--from', 'svg'], 1, /not SVG/],
    [['fixtures/kiwi.gdr'], 1, /fixtures\/kiwi.gdr: no such file/],
    [['red, blue.css'], 1, /no such file/],
    [['lsit'], 1, /did you mean the command list/],
    [['fixtures/pack.grd', '--name', 'lagon'], 1, /nearest names are "Lagoon"/],
    [['fixtures/pack.grd', '--index', '6'], 1, /no gradient 6 among 5/],
    [
      ['fixtures/pack.grd', '--name', 'static'],
      1,
      /pack.grd: .*"Static".*noise/,
    ],
    [['fixtures/theme.css', '--to', 'ggr'], 1, /-d DIR.*--name/],
    [['LICENSE'], 1, /LICENSE/],
  ])('%j ends with one plain line', (args, status, message) => {
    const run = gradconv(args);
    expect(run).toMatchObject({
      status,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
    expect(run.stderr).toMatch(/^gradconv: error: [^\n]+\n$/);
  });

  test('warnings are folded, --quiet hides them, and --strict fails on them', () => {
    const input = grdFile([
      blackToWhite('Plain'),
      ...Array.from({ length: 30 }, (_, i) => noise(`N${i}`)),
    ]);
    expect(gradconv(['-'], { input })).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(
        /^[^\n]*"N0", "N1".* and 22 more: skipped[^\n]*\[noise-skipped\]\n$/,
      ),
    });
    expect(gradconv(['-', '--quiet'], { input })).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(gradconv(['-', '--strict'], { input }).status).toBe(1);
  });
});

describe('the other commands', () => {
  test('list', () => {
    expect(
      JSON.parse(
        gradconv(['list', 'fixtures/pack.grd', '--json', '--index', '2,5'])
          .stdout,
      ),
    ).toEqual([
      {
        source: 'fixtures/pack.grd',
        index: 2,
        name: 'Lagoon',
        group: ['Skies', 'Water'],
        kind: 'solid',
        stops: 3,
      },
      {
        source: 'fixtures/pack.grd',
        index: 5,
        name: 'Static',
        group: [],
        kind: 'noise',
        stops: 0,
      },
    ]);
    expect(
      gradconv(['-q', '--name', 'kiwi', 'list', 'fixtures/kiwi.grd']).stdout,
    ).toBe('1  Kiwi (5 stops)\n');
    expect(
      gradconv(['list', 'preset:*']).stdout.trim().split('\n'),
    ).toHaveLength(13);
  });

  test('list shows transparency over a chequerboard, and no name can steer the terminal', () => {
    const input = JSON.stringify({ [`${ESC}[2J\u009b`]: ['#f000', '#f00'] });
    const { stdout } = gradconv(['list', '-'], {
      input,
      env: { FORCE_COLOR: '3' },
    });
    expect(stdout).toContain(
      `${ESC}[48;2;170;170;170m${ESC}[38;2;255;255;255m▀`,
    );
    expect(stdout).toContain(
      `${ESC}[48;2;255;0;0m ${ESC}[0m  \\u001b[2J\\u009b`,
    );
  });

  test('sample', () => {
    expect(
      gradconv([
        'sample',
        'black, red',
        '--steps',
        '3',
        '--color-format',
        'name',
      ]).stdout,
    ).toBe('black\nmaroon\nred\n');
    expect(
      JSON.parse(
        gradconv(['sample', 'black, red', '--at', '0.25,50%', '--json']).stdout,
      ),
    ).toEqual([
      {
        name: 'gradient',
        samples: [
          { t: 0.25, rgba: [63.75, 0, 0, 1] },
          { t: 0.5, rgba: [127.5, 0, 0, 1] },
        ],
      },
    ]);
    expect(
      gradconv(['sample', 'black, red', '--at', '1'], {
        env: { FORCE_COLOR: '3' },
      }).stdout,
    ).toContain(`${ESC}[48;2;255;0;0m`);
    expect(gradconv(['sample', 'black, red', '--at', '2']).status).toBe(2);
  });

  test('text takes arguments or standard input, and is plain in a pipe', () => {
    const colored = `${ESC}[38;2;255;0;0ma ${ESC}[38;2;0;0;255mb${ESC}[39m\n`;
    expect(
      gradconv(['text', 'red, blue', 'a', 'b'], { env: { FORCE_COLOR: '3' } })
        .stdout,
    ).toBe(colored);
    expect(
      gradconv(['text', 'red, blue'], {
        input: 'a b\n',
        env: { FORCE_COLOR: '3' },
      }).stdout,
    ).toBe(colored);
    expect(gradconv(['text', 'red, blue', 'a', 'b']).stdout).toBe('a b\n');
  });

  test('map recolours a PNG, and never over itself', () => {
    const cwd = folderWith({
      'in.png': gradconv([
        'black 50%, white 50%',
        '--to',
        'png',
        '--size',
        '2x1',
      ]).bytes,
    });
    expect(
      gradconv(['map', 'navy, gold', 'in.png', '-o', 'out.png'], { cwd })
        .status,
    ).toBe(0);
    const image = pixelsOf(readFileSync(`${cwd}/out.png`));
    expect([pixelAt(image, 0, 0), pixelAt(image, 1, 0)]).toEqual([
      [0, 0, 128, 255],
      [255, 215, 0, 255],
    ]);
    expect(
      gradconv(['map', 'navy, gold', 'in.png', '-o', 'in.png'], { cwd }),
    ).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('never overwritten'),
    });
  });

  test('diff finds the largest distance and where it is', () => {
    // At 25% one is 127.5 and the other 63.75.
    const run = gradconv([
      'diff',
      'black, white',
      'black, rgb(127.5 127.5 127.5) 25%, white',
      '--json',
    ]);
    expect([run.status, JSON.parse(run.stdout)]).toMatchObject([
      1,
      { ok: false, pairs: [{ distance: 63.75, position: 0.25 }] },
    ]);
    expect(
      gradconv(['diff', 'black, white', 'black, #fafafa', '--tolerance', '5'])
        .status,
    ).toBe(0);
    expect(
      gradconv([
        'diff',
        'linear-gradient(to right, red, blue)',
        'linear-gradient(to left, blue, red)',
        '--strict',
      ]).status,
    ).toBe(0);
    expect(
      gradconv([
        'diff',
        'linear-gradient(red, blue)',
        'radial-gradient(red, blue)',
      ]).stderr,
    ).toContain('[shapes-differ]');
  });

  test('diff pairs by name, and lists what one side lacks', () => {
    const cwd = folderWith({
      'a.json': '{"Warm Dusk":["red","blue"],"Gone":["red","gold"]}',
      'b.css':
        '.new{background:linear-gradient(90deg,red,tan)} .warm-dusk{background:linear-gradient(90deg,red,blue)}',
    });
    const run = gradconv(['diff', 'a.json', 'b.css', '--json'], { cwd });
    expect([run.status, JSON.parse(run.stdout)]).toMatchObject([
      1,
      {
        pairs: [{ a: 'Warm Dusk', b: 'warm-dusk', distance: 0 }],
        onlyInA: ['Gone'],
        onlyInB: ['new'],
      },
    ]);
  });

  test.each([
    ['pack.grd', 'css'],
    ['pack.grd', 'tokens'],
    ['badge.svg', 'css'],
    ['theme.css', 'css'],
    ['ember.ggr', 'svg'],
  ])('diff verifies %s as %s', (name, to) => {
    const run = gradconv(['diff', `fixtures/${name}`, '-'], {
      input: gradconv([`fixtures/${name}`, '--to', to]).bytes,
    });
    expect(run.status, run.stdout).toBe(0);
    expect(run.stderr).not.toContain('shapes-differ');
  });

  test('formats, help, version and completion', () => {
    expect(gradconv(['formats']).stdout).toMatch(/^grd +read write +\.grd/m);
    expect(gradconv(['--help']).stdout).toMatch(
      /Commands:.*Writing:.*Reading:.*Editing:.*Pipelines:.*Examples:/s,
    );
    expect(gradconv(['sample', '-h']).stdout).toMatch(
      /^gradconv sample <input...>.*--steps/s,
    );
    expect(gradconv(['--version']).stdout.trim()).toBe(
      JSON.parse(readFileSync(`${ROOT}/package.json`, 'utf8')).version,
    );
    expect(gradconv(['completion']).stdout).toContain(
      '--get-yargs-completions',
    );
    const complete = (...words) =>
      gradconv(['--get-yargs-completions', 'gradconv', ...words], {
        env: { SHELL: 'bash', ZSH_NAME: '' },
      }).stdout.split('\n');
    expect(complete('x.grd', '--to', '')).toContain('svg');
    expect(complete('sample', '--')).toContain('--steps');
    expect(complete('')).toContain('list');
  });
});

test('a choice may have space around it', () => {
  expect(gradconv(['red, blue', '--css-style', ' value ']).stdout).toBe(
    'linear-gradient(to right, #ff0000 0%, #0000ff 100%)\n',
  );
});
