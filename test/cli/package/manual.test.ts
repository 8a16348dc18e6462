// Runs the manual's examples, and checks that its reference tables are
// complete.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  configSchemaText,
  withKeyTable,
} from '../../../scripts/config-text.ts';
import { withKindTables } from '../../../scripts/messages-text.ts';
import { COMMANDS, CONVERT } from '../../../src/cli/parsing/command-table.ts';
import * as library from '../../../src/index.ts';
import { ERROR_CODES } from '../../../src/support/errors.ts';
import { WARNING_CODES } from '../../../src/support/kinds.ts';
import {
  BIN,
  ENV,
  fixture,
  folderWith,
  gradconv,
  ROOT,
} from '../../support/helpers.ts';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const MESSAGE = /^gradconv: .*\n/gm;
const page = (path) => readFileSync(join(ROOT, path), 'utf8');
const blocks = (path, language) =>
  [
    ...page(path).matchAll(
      new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'),
    ),
  ].map(([, body]) => body);
const wordsOf = (line) =>
  [...line.matchAll(/'([^']*)'|(\S+)/g)].map(
    ([, quoted, bare]) => quoted ?? bare,
  );

test.each(PAGES.filter((path) => blocks(path, 'console').length > 0))(
  'the commands in %s run and print what is shown',
  (path) => {
    const cwd = folderWith();
    for (const folder of ['fixtures', 'docs/examples'])
      cpSync(join(ROOT, folder), join(cwd, folder), { recursive: true });
    for (const example of blocks(path, 'console').flatMap((block) =>
      block.split(/^\$ /m).slice(1),
    )) {
      const [line, ...rest] = example.split('\n');
      const [program, ...words] = wordsOf(line);
      const shown = rest.join('\n');
      if (program === 'cat') {
        expect(page(words[0]), line).toBe(shown);
        continue;
      }
      const run = gradconv(words, { cwd });
      expect(run.status, `${line}\n${run.stderr}`).toBe(0);
      expect(run.stdout, line).toBe(shown.replace(MESSAGE, ''));
      const messages = shown.match(MESSAGE);
      if (messages) expect(run.stderr, line).toBe(messages.join(''));
      const target = /(?<= -[od] )\S+/.exec(line)?.[0];
      if (target && !words.includes('--dry-run'))
        expect(existsSync(join(cwd, target)), line).toBe(true);
    }
  },
);

test.each(blocks('docs/library.md', 'js').map((code, i) => [i + 1, code]))(
  'library example %i prints what its comments say',
  (_number, code) => {
    const run = spawnSync(
      process.execPath,
      ['--input-type=module', '--eval', code],
      {
        cwd: ROOT,
        env: ENV,
        encoding: 'utf8',
      },
    );
    expect(run.stdout.trim().split('\n'), run.stderr).toEqual(
      code.match(/(?<=; \/\/ ).*/g),
    );
  },
);

test('the JSON examples can be read', async () => {
  const inTable = page('docs/formats.md').match(/(?<=\| `)[[{].*(?=` \|$)/gm);
  expect(inTable).toHaveLength(7);
  for (const json of inTable)
    expect((await library.read(json)).warnings).toEqual([]);
});

test.skipIf(process.platform === 'win32')(
  'the pipeline recipe passes when fresh and fails when stale',
  () => {
    const cwd = folderWith({
      'gradconv.config.json': blocks('docs/pipelines.md', 'json')[0],
      'brand/kiwi.grd': fixture('kiwi.grd'),
    });
    writeFileSync(
      join(cwd, 'gradconv'),
      `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`,
      {
        mode: 0o755,
      },
    );
    const check = blocks('docs/pipelines.md', 'yaml')[0]
      .match(/(?<=run: npx ).*/g)
      .at(-1);
    const shell = (line) =>
      spawnSync(line, {
        cwd,
        shell: true,
        env: { ...ENV, PATH: cwd + delimiter + ENV.PATH },
      }).status;
    expect([shell(check), shell('gradconv'), shell(check)]).toEqual([1, 0, 0]);
    writeFileSync(join(cwd, 'brand/kiwi.grd'), fixture('ember.ggr'));
    expect(shell(check)).toBe(1);
  },
);

describe('the reference is complete', () => {
  test.each([
    [
      'docs/cli.md',
      [CONVERT, ...COMMANDS].flatMap(({ flags }) =>
        Object.keys(flags).map((flag) => `--${flag}`),
      ),
    ],
    [
      'docs/messages.md',
      [...ERROR_CODES, ...WARNING_CODES].map((code) => `| \`${code}\` |`),
    ],
    ['docs/library.md', Object.keys(library).map((name) => `\`${name}`)],
  ])('%s', (path, terms) => {
    const isWhole = (rest) => !/^[\w-]/.test(rest);
    expect(
      terms.filter((term) => !page(path).split(term).slice(1).some(isWhole)),
    ).toEqual([]);
  });

  test('docs/messages.md has the table of kinds as it is in the code', () => {
    expect(page('docs/messages.md')).toBe(
      withKindTables(page('docs/messages.md')),
    );
  });

  test('the keys of the configuration are those of the flags', () => {
    const keys = page('docs/configuration.md');
    expect(keys).toBe(withKeyTable(keys));
    expect(page('docs/config.schema.json')).toBe(configSchemaText());
  });

  test('the table of formats says what gradconv formats says', () => {
    const inManual = page('docs/formats.md')
      .match(/^\| \[`.*/gm)
      .map((row) => row.replace(/\]\([^)]*\)|[[`]/g, '').split('|'))
      .map((cells) => cells.slice(1, -1).map((cell) => cell.trim()));
    const [head, ...rows] = gradconv(['formats']).stdout.trim().split('\n');
    const starts = [...head.matchAll(/(?<=^| {2})\S/g)].map((m) => m.index);
    const printed = rows.map((row) =>
      [0, 2, 1, 3].map((i) => row.slice(starts[i], starts[i + 1]).trim()),
    );
    expect(inManual).toEqual(printed);
  });

  test.each([...PAGES, 'CHANGELOG.md'])(
    'the links in %s lead somewhere',
    (path) => {
      const anchorsIn = (target) =>
        page(target)
          .match(/(?<=^#+ ).*/gm)
          .map((title) =>
            title
              .toLowerCase()
              .replace(/[^\w -]/g, '')
              .replaceAll(' ', '-'),
          );
      const broken = [
        ...page(path).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g),
      ].filter(([, file, anchor]) => {
        const target = file ? join(dirname(path), file) : path;
        return (
          !existsSync(join(ROOT, target)) ||
          (anchor && !anchorsIn(target).includes(anchor))
        );
      });
      expect(broken.map(([link]) => link)).toEqual([]);
    },
  );
});

test('no released export has gone', () => {
  const released =
    'GradconvError colorAt colorText compare createGradient fit formatColor formats loop mapImage preset presetNames read rename reverse sample withBlend withLayout withOpacity write';
  expect(Object.keys(library).sort()).toEqual(
    [...released.split(' '), 'rasterize'].sort(),
  );
});
