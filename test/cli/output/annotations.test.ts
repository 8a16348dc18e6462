// The escapes are those of
// https://github.com/actions/toolkit/blob/main/packages/core/src/command.ts
import { expect, test } from 'vitest';
import { zipFile } from '../../support/design-builders.ts';
import { folderWith, gradconv } from '../../support/helpers.ts';

const SIZED = '\n.a { background: linear-gradient(red 9px, blue) }';

test('errors, warnings and stale outputs are annotations, and standard output keeps its bytes', () => {
  const workspace = folderWith({
    'app/in/a,b%.css': SIZED,
    'app/in/bad.json':
      '{\n  "g": [\n    "#f00",\n    "#00f",\n    "#no\\npe"]}',
    'app/in/p.zip': zipFile({ 'z.css': SIZED }),
    'app/out/a,b%.css': 'old',
  });
  const words = ['in', '-d', 'out', '--check', '--include', 'zip'];
  const cwd = `${workspace}/app`;
  const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: workspace };
  const plain = gradconv(words, { cwd });
  const { stdout, stderr } = gradconv(words, { cwd, env });
  expect(stdout).toBe(plain.stdout);
  expect(stderr.replace(/^::.*\n/gm, '')).toBe(plain.stderr);
  expect(stderr.match(/^::.*?::\S+/gm)).toEqual([
    '::warning file=app/in/a%2Cb%25.css,line=2,col=18,title=gradconv box-size::"a":',
    '::error file=app/out/a%2Cb%25.css,title=gradconv stale::out/a,b%25.css:',
    '::error file=app/in/bad.json,line=5,col=5,title=gradconv invalid-value::"#no',
    '::warning file=app/in/p.zip,title=gradconv box-size::in/p.zip/z.css:2:18:',
    '::error file=app/out/p/z.css,title=gradconv missing::out/p/z.css:',
  ]);
});

test('a name cannot start a command of its own, and an allowed warning is no annotation', () => {
  const name = 'a\n::add-mask::b.css';
  const cwd = folderWith({ [name]: SIZED });
  const run = (...more) =>
    gradconv([name, ...more], { cwd, env: { GITHUB_ACTIONS: 'true' } }).stderr;
  expect(run().match(/^::\w+ file=[^,]*/gm)).toEqual([
    '::warning file=a%0A%3A%3Aadd-mask%3A%3Ab.css',
  ]);
  expect(run()).not.toMatch(/^::add-mask/m);
  expect(run('--allow', 'box-size')).toBe('');
});
