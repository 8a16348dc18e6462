// People commit gradconv's outputs and check them in CI. So today's build must
// give the bytes, names, exit codes and messages of each release, apart from
// the differences in accepted.ts. It needs git's history and the npm registry.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { publishedTree } from '../../support/frameworks.ts';
import { BIN, fixture, folderWith, ROOT } from '../../support/helpers.ts';
import { corpusJson, corpusPath, withPage } from '../../support/outside.ts';
import {
  buildRelease,
  differencesBetween,
  outcomeOf,
  RELEASES,
} from '../../support/releases.ts';
import { controls, studioPage } from '../../support/studio.ts';
import { ACCEPTED } from './accepted.ts';

const FORMATS_OF_1_0 =
  'css,svg,json,grd,ggr,tokens,primitives,png,html,svg-filter';
const FORMATS_OF_1_1 = `${FORMATS_OF_1_0},android,compose,flutter,swiftui,ts,cpt`;
const ALL = [...RELEASES.keys()];

const corpusCase = (folder, id, args, releases) => ({
  id,
  args,
  releases,
  folder: () => corpusPath(folder),
});
const projectCases = (list, releases) =>
  corpusJson(`${list}.json`)
    // No release has this flag.
    .filter(({ args }) => !args.includes('--name-as'))
    .map(({ id, files, args }) => ({
      id: `${list}/${id}`,
      args: [...args, '--to', 'css,json'],
      // 1.0 has none of these flags.
      releases: args.some((word) =>
        /^--(?:scope|include|stack|exclude)$/.test(word),
      )
        ? ['1.1']
        : releases,
      folder: () => folderWith(files),
    }));

const CASES = [
  corpusCase('css', 'corpus/css', ['*.css', '--to', FORMATS_OF_1_0], ALL),
  corpusCase(
    'css',
    'corpus/wpt',
    ['wpt-parsing.json', '--to', 'css,json'],
    ALL,
  ),
  corpusCase('css', 'all/css', ['*.css', '--to', FORMATS_OF_1_1], ['1.1']),
  ...['faults', 'ggr', 'grd', 'json', 'photoshop', 'svg'].map((folder) =>
    corpusCase(folder, `corpus/${folder}`, ['.', '--to', FORMATS_OF_1_0], ALL),
  ),
  ...[
    'android',
    'cpt',
    'documents',
    'figma',
    'illustrator',
    'psd',
    'sketch',
    'svg',
  ].map((folder) =>
    corpusCase(
      folder,
      `all/${folder}`,
      ['.', '--include', 'all', '--to', FORMATS_OF_1_1],
      ['1.1'],
    ),
  ),
  ...['css', 'faults', 'figma', 'psd', 'svg'].map((folder) =>
    corpusCase(
      folder,
      `stacked/${folder}`,
      [
        '.',
        '!wpt-*',
        '--include',
        'all',
        '--stack',
        '--exact',
        '--to',
        'css,svg,json',
      ],
      ['1.1'],
    ),
  ),
  corpusCase(
    'svg',
    'sized/svg',
    ['.', '--size', '200x100', '--strict', '--to', 'android,swiftui'],
    ['1.1'],
  ),
  ...projectCases('projects', ALL),
  ...projectCases('trees', ALL),
  ...projectCases('apps', ['1.1']),
  ...[
    '@mantine/core@9.9.1',
    '@primer/css@21.5.0',
    '@primer/primitives@10.3.0',
    'bootstrap@5.3.3',
    'flag-icons@7.2.3',
    'open-props@1.7.7',
  ].map((spec) => ({
    id: spec,
    args: ['.', '--to', 'css,json'],
    releases: ALL,
    folder: () => publishedTree(spec),
  })),
];

const builds = mkdtempSync(join(tmpdir(), 'gradconv-releases-'));
const commands = {};
beforeAll(() => {
  for (const version of ALL) commands[version] = buildRelease(version, builds);
});
afterAll(() => rmSync(builds, { recursive: true, force: true }));

function acceptedFor(id, release) {
  const entries = ACCEPTED.filter((entry) => entry.release === release);
  return [...new Set(entries.flatMap(({ cases }) => cases[id] ?? []))].sort();
}

test.each(CASES)('$id', async ({ id, args, releases, folder }) => {
  const cwd = folder();
  const bins = [BIN, ...releases.map((version) => commands[version])];
  const outcomes = [];
  // Release 1.1 gives Sass ten seconds by the clock, so the runs take turns.
  for (const bin of bins) outcomes.push(await outcomeOf(bin, args, cwd));
  const [today, ...earlier] = outcomes;
  const found = releases.map((version, i) => [
    version,
    differencesBetween(earlier[i], today).sort(),
  ]);
  // An accepted difference that no longer occurs fails too, so that the list
  // stays true.
  expect(found).toEqual(
    releases.map((version) => [version, acceptedFor(id, version)]),
  );
});

test('each accepted difference is of a case above, and has its line in the changelog', () => {
  const changelog = readFileSync(join(ROOT, 'CHANGELOG.md'), 'utf8');
  const ids = new Set(CASES.map(({ id }) => id));
  expect(
    ACCEPTED.flatMap(({ cases }) => Object.keys(cases)).filter(
      (id) => !ids.has(id),
    ),
  ).toEqual([]);
  expect(
    ACCEPTED.map(({ line }) => line).filter(
      (line) => !changelog.includes(`| ${line}`),
    ),
  ).toEqual([]);
});

test("the studio restores the work of 1.1's page, or offers it whole", () => {
  const cwd = folderWith({
    'pack.grd': fixture('pack.grd'),
    'theme.css': fixture('theme.css'),
  });
  return withPage(async (page) => {
    const { field, button, type, download, listed } = controls(page);
    const saved = async () => {
      await field('Gradients to export').selectOption('all');
      await field('Format').selectOption('json');
      return JSON.parse(await download()).gradients;
    };
    const workIn11 = async (input) => {
      const path = join(cwd, 'old.html');
      execFileSync(
        process.execPath,
        [commands['1.1'], 'studio', input, '-q', '-o', path],
        { cwd },
      );
      await page.goto(pathToFileURL(path).href);
      await button('Close').click();
      await type('Colour', 'gold');
      await type('Paste CSS or colours', 'teal, tan');
      await expect.poll(() => field('Name').inputValue()).toBe('gradient');
      const gradients = await saved();
      await page.goto(studioPage([input], { cwd }));
      return gradients;
    };
    const pack = await workIn11('pack.grd');
    await page.getByText('restored: 1 edited, 1 added, 1 closed').waitFor();
    expect(await saved()).toEqual(pack);
    // Its layers are now one picture, so this page has other inputs.
    const theme = await workIn11('theme.css');
    const inputs = await listed();
    await button('Open the earlier work').click();
    expect((await saved()).slice(inputs.length)).toEqual(theme);
  });
});
