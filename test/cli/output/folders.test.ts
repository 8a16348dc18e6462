import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  linkSync,
  mkdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { blackToWhite, grdFile } from '../../support/grd-builder.ts';
import {
  BIN,
  filesIn,
  fixture,
  folderWith,
  gradconv,
  pixelsOf,
  shell,
} from '../../support/helpers.ts';

const kiwi = fixture('kiwi.grd');
const pack = (names, hierarchy = undefined) =>
  grdFile(
    names.map((name) => blackToWhite(name)),
    hierarchy,
  );
const designersFolder = () =>
  folderWith({
    'assets/Été 2/KIWI.GRD': kiwi,
    'assets/pack.grd': pack(
      ['Custom', 'Custom', 'Deep'],
      ['preset', 'preset', 'Blues', 'preset', 'end'],
    ),
    'assets/ember': fixture('ember.ggr'),
    'assets/broken.grd': kiwi.subarray(0, 300),
    'assets/._pack.grd': 'litter',
    'assets/.DS_Store': 'litter',
    'assets/node_modules/a.css': 'linear-gradient(red, blue)',
    'assets/notes.md': 'Try linear-gradient(red, blue)',
    'assets/logo.svg': '<svg/>',
    'assets/package.json': '{"name":"x"}',
    'assets/terrain.grd': 'DSAA\n2 2\n',
  });

describe('searching', () => {
  test('mirrors the tree, passes over litter, and carries on past a broken file', () => {
    const cwd = designersFolder();
    symlinkSync('..', `${cwd}/assets/Été 2/loop`);
    for (const outcome of ['8 files written', '8 unchanged']) {
      const run = gradconv(
        ['assets/', '--to', 'css,png', '-d', 'assets/dist'],
        { cwd },
      );
      expect(run.status).toBe(1);
      expect(run.stderr.split('\n')).toEqual([
        expect.stringMatching(
          /^gradconv: error: assets.broken.grd: byte \d+: .*cut short/,
        ),
        `gradconv: 5 gradients in 3 inputs, ${outcome}, 3 files with no gradient passed over, 1 file of other kinds not opened (such as .md; list --all looks into them), 1 failed`,
        '',
      ]);
    }
    expect(filesIn(`${cwd}/assets/dist`)).toEqual([
      'ember.css',
      'ember.png',
      'pack.css',
      'pack/Blues/deep.png',
      'pack/custom-2.png',
      'pack/custom.png',
      'Été 2/KIWI.css',
      'Été 2/KIWI.png',
    ]);
  });

  test('a glob works quoted as it does expanded', () => {
    const cwd = folderWith({
      'a/x/one.grd': kiwi,
      'a/y/TWO.GRD': kiwi,
      'a/y/three.css': 'red, blue',
    });
    gradconv(['a/**/*.grd', '-d', 'quoted'], { cwd });
    gradconv(['a/x/one.grd', 'a/y/TWO.GRD', '-d', 'expanded'], { cwd });
    expect([filesIn(`${cwd}/quoted`), filesIn(`${cwd}/expanded`)]).toEqual(
      new Array(2).fill(['x/one.css', 'y/TWO.css']),
    );
    expect(gradconv(['a/*.ggr'], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no file matches'),
    });
  });

  test('a file named outright must hold a gradient, and so must a folder', () => {
    const cwd = folderWith({ 'a/logo.svg': '<svg/>' });
    for (const operand of ['a/logo.svg', 'a'])
      expect(gradconv([operand, '-d', 'out'], { cwd })).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('no gradient'),
      });
  });

  test('-o gathers, and --split parts', () => {
    const cwd = designersFolder();
    gradconv(['assets', '-o', 'all.css'], { cwd });
    expect(
      readFileSync(`${cwd}/all.css`, 'utf8').match(/^\S+(?= \{)/gm),
    ).toEqual(['.braise-doree', '.custom', '.custom-2', '.deep', '.kiwi']);
    gradconv(['assets/pack.grd', '--split', '--to', 'grd', '-d', 'out'], {
      cwd,
    });
    expect(filesIn(`${cwd}/out`)).toEqual([
      'pack/Blues/deep.grd',
      'pack/custom-2.grd',
      'pack/custom.grd',
    ]);
  });
});

describe('names', () => {
  test('stay inside the folder, distinct and valid everywhere', () => {
    const names = [
      'Dusk',
      'dusk',
      '',
      'CON',
      '../../up',
      'Закат',
      '長'.repeat(300),
      'a',
      'b',
      'c',
      'd',
    ];
    const groups = [
      ...new Array(7).fill('preset'),
      '../..',
      'preset',
      'end',
      'aux.x',
      'preset',
      'end',
      'C:\\Temp?. ',
      'preset',
      'end',
      'AUX.X',
      'preset',
      'end',
    ];
    const cwd = folderWith({ 'p.grd': pack(names, groups) });
    expect(
      gradconv(['p.grd', '--to', 'ggr', '-d', 'deep/out'], { cwd }).status,
    ).toBe(0);
    const expected = [
      'AUX_.X-2/d',
      'C-Temp-/c',
      'aux_.x/b',
      'con_',
      'dusk-2',
      'dusk',
      'gradient',
      'unnamed/a',
      'up',
      'закат',
      '長'.repeat(48),
    ];
    expect(filesIn(cwd)).toEqual([
      ...expected.map((name) => `deep/out/p/${name}.ggr`),
      'p.grd',
    ]);
  });

  test('depend neither on the order of arguments nor on a neighbour being broken', () => {
    const cwd = folderWith({ 'a.grd': kiwi, 'a.svg': fixture('badge.svg') });
    gradconv(['a.svg', 'a.grd', '-d', 'one'], { cwd });
    writeFileSync(`${cwd}/a.grd`, kiwi.subarray(0, 50));
    gradconv(['a.grd', 'a.svg', '-d', 'two'], { cwd });
    expect([filesIn(`${cwd}/one`), filesIn(`${cwd}/two`)]).toEqual([
      ['a-svg.css', 'a.css'],
      ['a-svg.css'],
    ]);
  });
});

describe('nothing is lost', () => {
  test('an input is not overwritten by name, link or search', () => {
    const source = '.a { background: linear-gradient(red, blue) } /* mine */';
    const cwd = folderWith({ 'in/a.css': source });
    mkdirSync(`${cwd}/out`);
    symlinkSync('../in/a.css', `${cwd}/out/a.css`);
    linkSync(`${cwd}/in/a.css`, `${cwd}/hard.css`);
    for (const args of [
      ['in/a.css', '-o', 'in/a.css'],
      ['in/a.css', '-o', 'hard.css'],
      ['in', '-d', 'out'],
      ['in', '-d', 'in'],
      ['in', 'red, blue', '-o', 'in/a.css'],
      ['in/a.css', '--report', 'in/a.css'],
    ]) {
      expect(gradconv(args, { cwd }), args.join(' ')).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('never overwritten'),
      });
      expect(readFileSync(`${cwd}/in/a.css`, 'utf8')).toBe(source);
    }
  });

  test('converting in place twice adds nothing', () => {
    const cwd = folderWith({ 'a.grd': kiwi });
    for (let run = 0; run < 2; run++)
      expect(
        gradconv(['.', '-d', '.', '--report', 'report.json'], { cwd }).status,
      ).toBe(0);
    expect(filesIn(cwd)).toEqual(['a.css', 'a.grd', 'report.json']);
  });

  test('an output that would not change is not touched', () => {
    const cwd = folderWith({ 'a.grd': kiwi });
    gradconv(['a.grd', '-d', 'out'], { cwd });
    utimesSync(`${cwd}/out/a.css`, 1000, 1000);
    gradconv(['a.grd', '-d', 'out'], { cwd });
    expect(statSync(`${cwd}/out/a.css`).mtimeMs).toBe(1e6);
  });

  test.skipIf(process.platform === 'win32')(
    'a write that fails half way leaves the old file whole',
    () => {
      const cwd = folderWith({
        'a.grd': pack(new Array(100).fill('x')),
        'out/a.css': 'old',
      });
      const run = shell('ulimit -f 4; gradconv a.grd -d out', cwd);
      expect(run).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/out\/a.css: cannot write it/),
      });
      expect([
        filesIn(`${cwd}/out`),
        readFileSync(`${cwd}/out/a.css`, 'utf8'),
      ]).toEqual([['a.css'], 'old']);
    },
  );

  test.skipIf(process.platform === 'win32')(
    'an interrupt leaves only whole files',
    async () => {
      const cwd = folderWith({ 'a.grd': pack(new Array(5000).fill('x')) });
      const child = spawn(
        process.execPath,
        [BIN, 'a.grd', '--to', 'png', '-d', 'out'],
        { cwd },
      );
      while (!existsSync(`${cwd}/out/a/x-5.png`)) await setTimeout(5);
      child.kill('SIGINT');
      expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
      for (const name of filesIn(`${cwd}/out`))
        expect([
          name.endsWith('.png'),
          pixelsOf(readFileSync(`${cwd}/out/${name}`)).width,
        ]).toEqual([true, 512]);
    },
  );
});

describe('pipelines', () => {
  test('--check and --dry-run write nothing', () => {
    const cwd = folderWith({
      'in/a.grd': kiwi,
      'in/b.grd': kiwi,
      'out/b.css': 'old',
    });
    expect(gradconv(['in', '-d', 'out', '--check'], { cwd })).toMatchObject({
      status: 1,
      stdout: 'missing out/a.css\nstale out/b.css\n',
    });
    expect(gradconv(['in', '-d', 'out', '--dry-run'], { cwd })).toMatchObject({
      status: 0,
      stdout: 'would write out/a.css\nwould write out/b.css\n',
    });
    expect(filesIn(`${cwd}/out`)).toEqual(['b.css']);
    gradconv(['in', '-d', 'out'], { cwd });
    expect(
      gradconv(['in', '-d', 'out', '--check', '--quiet'], { cwd }),
    ).toMatchObject({
      status: 0,
      stdout: '',
      stderr: '',
    });
  });

  test('--report gives inputs, outputs, warnings by code, and each fit', () => {
    const cwd = folderWith({
      'in/pack.grd': fixture('pack.grd'),
      'in/z.grd': kiwi.subarray(0, 9),
    });
    gradconv(
      ['in', '--to', 'css,svg', '-d', 'out', '--report', 'report.json'],
      { cwd },
    );
    const report = JSON.parse(readFileSync(`${cwd}/report.json`, 'utf8'));
    expect(report).toMatchObject({
      inputs: [
        { source: 'in/pack.grd', status: 'read', format: 'grd', gradients: 5 },
        { source: 'in/z.grd', status: 'failed' },
      ],
      outputs: [
        { path: 'out/pack.css', status: 'written' },
        { path: 'out/pack.svg', status: 'written' },
      ],
      warnings: {
        'noise-skipped': [
          { source: 'in/pack.grd', gradient: 'Static', index: 5 },
        ],
      },
      errors: [{ source: 'in/z.grd', code: 'truncated' }],
    });
    expect(
      report.outputs[0].fits.map(({ name, error }) => [
        name,
        error > 0.3 && error <= 1,
      ]),
    ).toEqual(['Dusk', 'Lagoon', 'Mist', 'Poster'].map((name) => [name, true]));
  });
});
