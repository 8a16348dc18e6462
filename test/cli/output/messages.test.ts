// How many warnings are printed, and which flags are said to change nothing.
import { expect, test } from 'vitest';
import { fixture, folderWith, gradconv } from '../../support/helpers.ts';

const SIZED = 'a { background: linear-gradient(red 9px, blue) }';
const FAULTY = 'b { background: linear-gradient(red, nope) }\n';
const linesOf = ({ stderr }) => stderr.split('\n').slice(0, -1);
const copies = (count, text) =>
  folderWith(
    Object.fromEntries(
      Array.from({ length: count }, (_, i) => [`${i}.css`, text]),
    ),
  );

test('one cause is said once, however many files it touches', () => {
  const lines = linesOf(gradconv(['.'], { cwd: copies(7, SIZED + SIZED) }));
  expect(lines.slice(0, -1)).toEqual([
    expect.stringMatching(
      /^gradconv: warning: 0\.css:1:17: "a" and 1 more: .* \(14 times in 7 files: also 1\.css, 2\.css and 4 more\) \(box-size\) \[size-assumed\]$/,
    ),
  ]);
});

test('a number in the message does not make another cause', () => {
  const faded = (opacity) =>
    `<svg><linearGradient id="g"><stop/></linearGradient><rect width="1" height="1" fill="url(#g)" opacity="${opacity}"/></svg>`;
  const cwd = folderWith({ 'a.svg': faded(0.4), 'b.svg': faded(0.65) });
  expect(linesOf(gradconv(['.'], { cwd })).slice(0, -1)).toEqual([
    expect.stringMatching(/40%.*2 times in 2 files/),
  ]);
});

const numbered = (count, rule) =>
  Array.from({ length: count }, (_, i) => rule(i)).join('\n');

test('five causes of a kind are printed, and the rest are counted', () => {
  const input = `{${numbered(7, (i) => `"k${i}": 1, "k${i}": 2,`)} "g": ["red", "tan"]}`;
  expect(linesOf(gradconv(['-'], { input })).slice(4)).toEqual([
    expect.stringContaining('"k4" appears twice'),
    expect.stringContaining('and 2 more of this kind'),
  ]);
});

test('twenty different faults keep a line each', () => {
  const faults = numbered(23, (i) => FAULTY.replace('nope', `nope${i}`).trim());
  const input = `${faults} c { background: linear-gradient(red, tan) }`;
  const lines = linesOf(gradconv(['-'], { input }));
  expect(lines[19]).toContain('standard input:20:');
  expect(lines.slice(20)).toEqual([expect.stringContaining('and 3 more')]);
});

test('--allow takes codes and kinds, and the report marks what it covers', () => {
  const cwd = folderWith({
    'a.css': `${SIZED} b { background: linear-gradient(#0000, red) 0 0 / 9% gold }`,
  });
  const line = 'a.css -o b.css --strict --report - --allow size-assumed';
  const run = (more) => gradconv(`${line} ${more}`.split(' '), { cwd });
  const partly = run('--allow=background-size');
  expect(partly.status).toBe(1);
  expect(partly.stderr.match(/\S+ \[.*\]/g)).toEqual([
    '(color-beneath) [value-ignored]',
  ]);
  const wholly = run('--allow color-beneath,background-size');
  expect([wholly.status, wholly.stderr]).toEqual([0, '']);
  expect(JSON.parse(wholly.stdout)).toMatchObject({
    summary: { warnings: 0, allowed: 3 },
    warnings: { 'size-assumed': [{ kind: 'box-size', allowed: true }] },
  });
});

test('--allow suggests a name for one that is not known', () => {
  const { status, stderr } = gradconv(['red, tan', '--allow', 'blend-mod']);
  expect(status).toBe(2);
  expect(stderr).toContain('did you mean blend-mode?');
});

test('one line names eight gradients with the same warning, and counts the rest', () => {
  const rule = (name) => SIZED.replace('a', `.${name}`);
  const input = [...'abcdefghij'].map(rule).join('');
  expect(linesOf(gradconv(['-'], { input }))).toEqual([
    expect.stringContaining('"g", "h" and 2 more: '),
  ]);
});

test('--quiet prints no warning, and --strict still counts them', () => {
  const run = gradconv(['.', '--quiet', '--strict'], { cwd: copies(7, SIZED) });
  expect([run.status, ...linesOf(run)]).toEqual([
    1,
    'gradconv: error: --strict allows no warning, and this run gave 7 warnings; mend them, or name their kinds in --allow',
  ]);
});

test.each([
  ['kiwi.grd --size 9x9 --to ggr', ['--size']],
  ['kiwi.grd --size 9x9 --to ggr --direction 0', []],
  ['a.css --size 9x9 --to ggr', []],
  ['a.css --method linear', ['--method']],
  ['list kiwi.grd --size 9x9', []],
  ['a.css --to scss --css-style scss', []],
])('gradconv %s says that %j changes nothing', (line, flags) => {
  const cwd = folderWith({ 'kiwi.grd': fixture('kiwi.grd'), 'a.css': SIZED });
  const { status, stderr } = gradconv(line.split(' '), { cwd });
  expect(status).toBe(0);
  expect(stderr.match(/--\w+(?=: it changes nothing)/g) ?? []).toEqual(flags);
});

test('the report counts the files that a search did not open', () => {
  const cwd = folderWith({ 'a.css': SIZED, 'b.psd': '8BPS', 'c.psd': '8BPS' });
  const { stdout } = gradconv(['.', '-d', 'out', '--report', '-'], { cwd });
  expect(JSON.parse(stdout).notOpened).toEqual({ psd: 2 });
});

test('a damaged record does not trouble a run without --prune', () => {
  const cwd = folderWith({ 'out/.gradconv-outputs.json': '<<<<<<<' });
  const { status, stderr } = gradconv(['red, blue', '-d', 'out'], { cwd });
  expect(status).toBe(0);
  expect(stderr).not.toMatch(/warning|error/);
});
