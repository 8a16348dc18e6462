import { expect, test } from 'vitest';
import { folderWith, gradconv } from '../../support/helpers.ts';

test('the page is under 1 MB, and a name in it stays text', () => {
  const { status, bytes, stdout } = gradconv([
    'studio',
    '{"</script><b>": ["red", "blue"]}',
    '-o',
    '-',
  ]);
  expect(status).toBe(0);
  expect(bytes.length).toBeLessThan(1_000_000);
  expect(stdout.match(/<\/script/g)).toHaveLength(2);
});

test('a folder called studio is still an input, with a note', () => {
  const cwd = folderWith({ 'studio/a.css': 'linear-gradient(red, blue)' });
  const { status, stdout, stderr } = gradconv(['studio', '--strict'], { cwd });
  expect([status, stdout]).toEqual([0, expect.stringContaining('.a {')]);
  expect(stderr).toMatch(/^gradconv: note: studio: .* another folder/);
});

test('the page never replaces an input', () => {
  const cwd = folderWith({ 'a.css': 'linear-gradient(red, blue)' });
  expect(gradconv(['studio', 'a.css', '-o', 'a.css'], { cwd }).status).toBe(1);
});

test('work is stored under the key of release 1.1, although a warning was reworded', () => {
  const cwd = folderWith({
    'a.svg':
      '<svg><linearGradient id="g"><stop/></linearGradient><rect width="1" height="1" fill="url(#g)" opacity=".4"/></svg>',
  });
  const { stdout } = gradconv(['studio', 'a.svg', '-o', '-'], { cwd });
  expect(stdout).toContain('"d74cb803de02664b"');
  expect(stdout).not.toContain('--opacity 40%');
});
