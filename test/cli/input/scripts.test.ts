// Scripts in a search, and on the command line.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { filesIn, folderWith, gradconv } from '../../support/helpers.ts';

const FILES = {
  'in/Button.jsx': `const hero = 'linear-gradient(var(--brand), blue)'`,
  'in/Button.scss': '.hero { background: linear-gradient(tan, blue) }',
  'in/theme.css': ':root { --brand: red }',
  'in/util.ts': 'export const a = 1',
};

test('a search only counts scripts, unless it is asked for them', () => {
  const cwd = folderWith(FILES);
  const { stdout, stderr } = gradconv(['in'], { cwd });
  expect(stdout).not.toContain('#ff0000');
  expect(stderr).toContain('1 .jsx file and 1 .ts file were not opened');
  const { stdout: ofGlob } = gradconv(['in/*.{jsx,css}'], { cwd });
  expect(ofGlob).toContain('#ff0000');
});

test("a script takes no name from a stylesheet's gradient or output", () => {
  const cwd = folderWith(FILES);
  const { stdout } = gradconv(['in', '--include', 'script'], { cwd });
  expect(stdout).toMatch(/\.hero \{\s.*#d2b48c.*\s\}\s+\.hero-2 \{\s.*#ff0000/);
  gradconv(['in', '--include', 'script', '-d', 'out'], { cwd });
  expect(filesIn(`${cwd}/out`)).toEqual(['Button-jsx.css', 'Button.css']);
});

test.each([
  ['a.ts', 'export const'],
  ['a.js', 'background:'],
])('the output %s keeps its format', (name, text) => {
  const cwd = folderWith();
  gradconv(['red, blue', '-o', name], { cwd });
  expect(readFileSync(`${cwd}/${name}`, 'utf8')).toContain(text);
});
