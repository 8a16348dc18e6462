// Installs the package outside the checkout, as users do. It needs git and the
// npm registry.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { fixturePath, folderWith, ROOT } from '../../support/helpers.ts';
import { run } from '../../support/npm.ts';

/** A repository of the working files, with nothing built. */
function freshClone() {
  const clone = folderWith();
  for (const name of run(
    ROOT,
    'git',
    'ls-files',
    '--cached',
    '--others',
    '--exclude-standard',
  )
    .trim()
    .split('\n')) {
    if (existsSync(join(ROOT, name)))
      cpSync(join(ROOT, name), join(clone, name));
  }
  run(clone, 'git', 'init', '--quiet');
  run(clone, 'git', 'add', '.');
  run(
    clone,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--quiet',
    '--message',
    'test',
  );
  return clone;
}

const PROGRAM = `import { colorAt, type Gradient, read, write } from 'gradconv';
import type { Format } from 'gradconv/kit';
const gradients: readonly Gradient[] = (await read('red, blue')).gradients;
const mine = { name: 'mine', description: '', extensions: ['.x'], write: ([item]) => String(item.stops().length) } as const satisfies Format;
const texts: string[] = [(await write(gradients, 'css')).data, (await write(gradients, 'mine', { formats: [mine] })).data];
const bytes: Uint8Array = (await write(gradients, 'png')).data;
// @ts-expect-error: the types must be real ones, not any.
const wrong: string = colorAt(gradients[0], 0.5);
console.log(String(wrong), (await write(gradients, 'grd')).data.length > 0, (await read((await write(gradients, 'svg')).data)).format);
`;

function expectInstallWorks(specifier) {
  const app = folderWith({
    'package.json': '{"type":"module"}',
    'use.ts': PROGRAM,
    'a.scss': '.a { background: linear-gradient(invert(red), tan) }',
  });
  run(app, 'npm', 'install', '--prefer-offline', specifier);
  expect(
    run(app, 'npx', '--no', 'gradconv', fixturePath('kiwi.grd'), '--to', 'css'),
  ).toMatch(/^\.kiwi \{/);
  // These two need files that lie outside the command's bundle.
  expect(run(app, 'npx', '--no', 'gradconv', 'a.scss')).toContain('#00ffff 0%');
  run(app, 'npx', '--no', 'gradconv', 'studio', '--output', 'studio.html');
  expect(readFileSync(join(app, 'studio.html'), 'utf8')).toContain('<script');
  run(
    app,
    join(ROOT, 'node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'use.ts',
  );
  expect(run(app, 'node', 'use.js')).toBe('127.5,0,127.5,1 true svg\n');
  expect(
    run(
      app,
      'node',
      '-p',
      "require('gradconv/schema.json').properties.version.enum.join()",
    ),
  ).toBe('1,2\n');
  return app;
}

/** The example that leads docs/pipelines.md, on files of three formats. */
function expectPipelineWorks(app) {
  const manual = readFileSync(join(ROOT, 'docs/pipelines.md'), 'utf8');
  const [, config] = /```json\n(.*?)```/s.exec(manual);
  writeFileSync(join(app, 'gradconv.config.json'), config);
  expect(existsSync(join(app, JSON.parse(config).$schema))).toBe(true);
  for (const name of ['kiwi.grd', 'badge.svg'])
    cpSync(fixturePath(name), join(app, 'brand', name));
  const saveSheet = (color) =>
    writeFileSync(
      join(app, 'brand/a.css'),
      `.a { background: linear-gradient(${color}, tan) }`,
    );
  saveSheet('red');
  const gradconv = (...words) =>
    spawnSync('npx', ['--no', '--', 'gradconv', ...words], {
      cwd: app,
      encoding: 'utf8',
    });
  expect(gradconv().stderr).toContain('in 3 inputs');
  expect(gradconv('--check', '--strict')).toMatchObject({
    status: 0,
    stdout: '',
  });
  saveSheet('teal');
  expect(gradconv('--check', '--strict')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^stale web.generated.*\nstale docs.swatches.*\n$/,
    ),
  });
}

test('from npm pack, in a project and globally', () => {
  const clone = freshClone();
  run(clone, 'npm', 'ci', '--prefer-offline');
  run(clone, 'npm', 'pack');
  const tarball = join(
    clone,
    readdirSync(clone).find((name) => name.endsWith('.tgz')),
  );
  expectPipelineWorks(expectInstallWorks(tarball));
  const prefix = folderWith();
  run(
    prefix,
    'npm',
    'install',
    '--global',
    '--prefer-offline',
    '--prefix',
    prefix,
    tarball,
  );
  expect(
    run(prefix, join(prefix, 'bin/gradconv'), fixturePath('badge.svg')),
  ).toMatch(/^\.plate \{/);
});

test('from a git+file:// URL', () => {
  expectInstallWorks(`git+${pathToFileURL(freshClone())}`);
});
