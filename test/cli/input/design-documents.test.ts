// Design documents and zips in a search.
import { expect, test } from 'vitest';
import { zipFile } from '../../support/design-builders.ts';
import { DESIGN_SAMPLES } from '../../support/design-samples.ts';
import { filesIn, folderWith, gradconv } from '../../support/helpers.ts';
import {
  effectsBlock,
  fillBlock,
  pathBlock,
  psdFile,
} from '../../support/psd-builder.ts';

const RED = 'linear-gradient(red, blue)';

test('a search opens documents only when it is asked to', () => {
  const { 'a.psd': psd, 'a.sketch': sketch } = DESIGN_SAMPLES;
  const cwd = folderWith({
    'in/a.css': RED,
    'in/b.psd': psd,
    'in/c.psd': psd,
    'in/d.sketch': sketch,
    'in/e.pdf': '%PDF-1.4\n%%EOF',
  });
  const outputs = (folder, ...args) => {
    const { status, stderr } = gradconv(
      [...args, '--to', 'css', '-d', folder],
      { cwd },
    );
    return { status, stderr, files: filesIn(`${cwd}/${folder}`) };
  };
  expect(outputs('plain', 'in')).toEqual({
    status: 0,
    stderr: expect.stringContaining(
      '1 .pdf file, 2 psd files and 1 sketch file were not opened (--include all opens them)',
    ),
    files: ['a.css'],
  });
  expect(outputs('some', 'in', '--include', 'sketch').files).toEqual([
    'a.css',
    'd.css',
  ]);
  expect(outputs('glob', 'in/*.psd').files).toEqual(['b.css', 'c.css']);
  expect(outputs('all', 'in', '--include', 'all')).toMatchObject({
    status: 0,
    files: ['a.css', 'b.css', 'c.css', 'd.css'],
  });
});

test('a zip is converted like a folder, and no name in it leads outside', () => {
  const names = [
    'warm/a.css',
    '../../up.css',
    '/root.css',
    'C:\\drive.css',
    '__MACOSX/warm/._a.css',
    'notes.txt',
  ];
  const cwd = folderWith({
    'deep/pack.zip': zipFile(
      Object.fromEntries(names.map((name) => [name, RED])),
    ),
  });
  expect(
    gradconv(['pack.zip', '--to', 'svg', '-d', 'out'], { cwd: `${cwd}/deep` })
      .status,
  ).toBe(0);
  expect(filesIn(cwd)).toEqual([
    ...['drive', 'root', 'up', 'warm/a'].map(
      (name) => `deep/out/pack/${name}.svg`,
    ),
    'deep/pack.zip',
  ]);
});

test('a fault in a zip names the file in it', () => {
  const cwd = folderWith({
    'pack.zip': zipFile({ 'a.css': RED, 'b.grd': '8BGR' }),
  });
  expect(gradconv(['pack.zip', '--to', 'css'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('error: pack.zip/b.grd'),
  });
});

test('a zip with no gradient is an error', () => {
  const { status, stderr } = gradconv(['pack.zip'], {
    cwd: folderWith({ 'pack.zip': zipFile({ 'a.txt': '' }) }),
  });
  expect({ status, stderr }).toEqual({
    status: 1,
    stderr: expect.stringContaining('no gradient was found in pack.zip'),
  });
});

// Photoshop means a pixel's centre, and half a pixel of 50 is 1%.
test('--no-snap leaves the stops where the designer put them', () => {
  const corners = [
    [0.103, 0.107],
    [0.503, 0.107],
    [0.503, 0.713],
  ];
  const cwd = folderWith({
    'a.psd': psdFile([{ blocks: fillBlock({ angle: -90 }) }]),
    'b.psd': psdFile([
      { blocks: { ...fillBlock({ angle: -90 }), ...pathBlock(corners) } },
    ]),
    'gradconv.config.json': JSON.stringify({
      jobs: [{ input: 'a.psd', noSnap: true, cssStyle: 'value', output: '-' }],
    }),
  });
  const css = (...args) =>
    gradconv([...args, '--css-style', 'value'], { cwd }).stdout;
  const plain = 'linear-gradient(to bottom, #000000 0%, #ffffff 100%)\n';
  expect(css('a.psd')).toContain('#000000 1%, #ffffff 101%');
  expect(css('a.psd', '--no-snap')).toBe(plain);
  expect(css('--no-snap', 'b.psd')).toBe(plain);
  expect(css()).toBe(plain);
});

test('list shows what each gradient of a document does', () => {
  const blocks = { ...fillBlock(), ...effectsBlock({ GrFl: { angle: 90 } }) };
  const cwd = folderWith({ 'a.psd': psdFile([{ name: 'Sky', blocks }]) });
  expect(gradconv(['list', 'a.psd'], { cwd }).stdout).toBe(
    '1  Sky (2 stops)  fill\n2  Sky (2 stops)  overlay\n',
  );
  const { stdout } = gradconv(['list', 'a.psd', RED, '--json'], { cwd });
  const roles = JSON.parse(stdout).map(({ role }) => role);
  expect(roles).toEqual(['fill', 'overlay', undefined]);
});

test("a zip's documents are opened where it holds nothing else to convert", () => {
  const { 'a.psd': psd, 'a.sketch': sketch } = DESIGN_SAMPLES;
  const kit = { 'a.psd': psd, 'b.sketch': sketch, 'read-me.txt': '' };
  const cwd = folderWith({
    'kit.zip': zipFile(kit),
    'mixed.zip': zipFile({ ...kit, 'c.css': RED }),
  });
  const { stderr } = gradconv(['kit.zip', 'mixed.zip', '-d', 'out'], { cwd });
  expect(filesIn(`${cwd}/out`)).toEqual([
    'kit/a.css',
    'kit/b.css',
    'mixed/c.css',
  ]);
  expect(stderr).toContain('1 psd file and 1 sketch file were not opened');
});
