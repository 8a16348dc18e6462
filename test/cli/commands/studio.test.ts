import { describe, expect, test } from 'vitest';
import { zipFile } from '../../support/design-builders.ts';
import { fixture, folderWith, gradconv } from '../../support/helpers.ts';

test('the page is under 1.2 MB, and a name in it stays text', () => {
  const { status, bytes, stdout } = gradconv([
    'studio',
    '{"</script><b>": ["red", "blue"]}',
    '-o',
    '-',
  ]);
  expect(status).toBe(0);
  expect(bytes.length).toBeLessThan(1_200_000);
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
  const { stdout } = gradconv(['studio', 'a.svg', '--no-stack', '-o', '-'], {
    cwd,
  });
  expect(stdout).toContain('"d74cb803de02664b"');
});

describe("the page's inputs", () => {
  const rule = (name) => `.${name} { background: linear-gradient(red, tan) }`;
  const FILES = {
    'pack.grd': fixture('pack.grd'),
    'two.css': rule('a') + rule('b'),
    'hero.css':
      '.hero { background: linear-gradient(red, #0000), linear-gradient(red, tan) } .x { background: linear-gradient(nope, red) }',
    'set.zip': zipFile({ 'in/a.css': rule('a'), 'b.css': rule('b') }),
  };
  function inputsFor(words, options) {
    const args = ['studio', '-o', '-', ...words.split(' ').filter(Boolean)];
    const { stdout } = gradconv(args, { cwd: folderWith(FILES), ...options });
    return JSON.parse(/id="inputs"[^>]*>(.*?)<\/script/.exec(stdout)[1]);
  }

  test('a .grd comes with its bytes, once, unless a flag has changed it', () => {
    const [first, second] = inputsFor('pack.grd').items;
    expect(first.original).toBe(FILES['pack.grd'].toString('base64'));
    expect(second).not.toHaveProperty('original');
    expect(inputsFor('pack.grd --reverse').items[0]).not.toHaveProperty(
      'original',
    );
  });

  test('what was chosen is not the whole file, and no command gives what was edited', () => {
    expect(inputsFor('two.css --name b').items).toMatchObject([
      { index: 2, count: 0 },
    ]);
    expect(inputsFor('two.css').files[0].operand.path).toBe('two.css');
    expect(inputsFor('two.css --reverse').files[0]).not.toHaveProperty(
      'operand',
    );
  });

  test('the files of a zip are given to the command as the zip', () => {
    expect(inputsFor('set.zip').files.map(({ operand }) => operand)).toEqual([
      { path: 'set.zip', title: 'set/b.css', count: 2 },
      { path: 'set.zip', title: 'set/in/a.css', count: 2 },
    ]);
  });

  test('layers stay one picture, unless they are chosen as list shows them', () => {
    const namesFor = (words) =>
      inputsFor(words).items.map(({ gradient }) => gradient.name);
    expect(namesFor('hero.css')).toEqual(['hero']);
    expect(namesFor('hero.css --no-stack')).toEqual(['hero-1', 'hero-2']);
    expect(namesFor('hero.css --index 2')).toEqual(['hero-2']);
  });

  test('each file has its account', () => {
    expect(inputsFor('hero.css').files).toMatchObject([
      {
        counts: { read: 1, 'not-read': 1 },
        rows: [{ name: 'x' }],
        messages: [],
      },
    ]);
  });

  test('piped text has no source, and there may be no input', () => {
    expect(inputsFor('-', { input: 'red, blue' }).items[0].source).toBe('');
    expect(inputsFor('').items).toEqual([]);
  });
});
