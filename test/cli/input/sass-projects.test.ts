// Sass on disk, where the compiler finds its own files. In each case the right
// first colour is lime.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { folderWith, gradconv } from '../../support/helpers.ts';

const paint = (name, color = '$c') =>
  `.${name} { background: linear-gradient(${color}, darken(blue, 9%)) }`;

function convert(files, ...args) {
  const { status, stdout, stderr } = gradconv(
    [...args, '--css-style', 'vars'],
    {
      cwd: folderWith(files),
    },
  );
  const colors = stdout.matchAll(/--([\w-]+): .*?(#\w+)/g);
  return {
    status,
    stderr,
    colors: Array.from(colors, ([, name, color]) => `${name} ${color}`),
  };
}

test('modules, packages, load paths, aliases and other encodings', () => {
  const { status, stderr, colors } = convert(
    {
      'src/styles/_theme.scss': '$c: red !default;',
      'src/styles/a.scss': '@use "theme" with ($c: lime); @use "../parts/one";',
      'src/parts/_one.scss': `@use "../styles/theme" as *; ${paint('once')}`,
      'src/styles/b.scss': `@use "pkg:kit" as *; ${paint('exports')}`,
      'node_modules/kit/package.json':
        '{"exports": {".": {"sass": "./s.scss"}}}',
      'node_modules/kit/s.scss': '$c: lime;',
      'src/styles/c.scss': `@import "~kit/s"; ${paint('tilde')}`,
      'src/styles/d.scss': `@use "shared" as *; ${paint('path')}`,
      'lib/_shared.scss': '$c: lime;',
      'src/styles/e.scss': `@use "@lib/shared" as *; ${paint('alias')}`,
      'tsconfig.json': '{"compilerOptions": {"paths": {"@lib/*": ["lib/*"]}}}',
      'src/styles/f.scss': `@import "latin"; ${paint('latin')}`,
      'lib/_latin.scss': Buffer.from('// é\n$c: lime;', 'latin1'),
    },
    ...['src/styles', '-I', 'lib', '--strict'],
  );
  expect([status, colors], stderr).toEqual([
    0,
    ['once', 'exports', 'tilde', 'path', 'alias', 'latin'].map(
      (name) => `${name} #00ff00`,
    ),
  ]);
});

test('a partial, whatever its name, leaves its gradients to the input that loads it', () => {
  const { status, stderr, colors } = convert(
    {
      'card.scss': `.a { @include round } ${paint('card')}`,
      'main.scss': '@import "@/kit/tools", "card";',
      'x/kit/tools.scss': '@mixin round {} $c: lime;',
    },
    ...['.', '--strict'],
  );
  expect([status, colors]).toEqual([0, ['card #00ff00']]);
  expect(stderr.match(/\[.*\]$/gm)).toEqual(['[sass-partial]', '[sass-alias]']);
});

test('a missing package is one warning, however many files lack it', () => {
  const { status, stderr, colors } = convert(
    {
      'a.scss': '@import "kit"; @import "c", "d";',
      'b.scss': '@import "kit"; .b { @include pad }',
      'c.scss': paint('c'),
      'd.scss': paint('d'),
      'e.scss': '.e { background: linear-gradient(lime, blue) }',
    },
    '.',
  );
  expect([status, colors]).toEqual([0, ['e #00ff00']]);
  expect(stderr.split('\n')).toEqual([
    expect.stringMatching(/warning: c.scss.*cannot find "kit".*also d.scss/),
    expect.stringContaining('2 Sass files not compiled'),
    '',
  ]);
});

test("a partial's gradient is its loader's too where the loader changes it", () => {
  const { colors } = convert(
    {
      'm.scss':
        '@function rgb($a...) { @return lime } :root { --c: lime } @import "p";',
      '_p.scss': `.variable { background: linear-gradient(var(--c, red), blue) }
        .function { background: linear-gradient(rgb(255, 0, 0), tan) }
        .plain { background: linear-gradient(lime, pink) }`,
    },
    '.',
  );
  expect(colors).toEqual([
    'variable #ff0000',
    'function #ff0000',
    'plain #00ff00',
    'variable-2 #00ff00',
    'function-2 #00ff00',
  ]);
});

test("Jekyll's front matter is no Sass, and the indented syntax is never cut short", () => {
  const { status, stderr, colors } = convert(
    {
      'a.scss': '---\r\ntitle: {x\r\n---\r\n$c: lime;\n@import "card";',
      '_sass/_card.scss': paint('card'),
      'n.sass': '.a\n  color: red\n',
    },
    ...['a.scss', '*.sass', '-I', '_sass', '--strict'],
  );
  expect([status, colors], stderr).toEqual([0, ['card #00ff00']]);
});

test('--load-path must be a folder', () => {
  expect(convert({}, 'red, tan', '-I', 'gone').status).toBe(2);
});

describe('the limit is on processor time', () => {
  // The compiler's clock runs 200 times as fast, so that 60 s take 0.3 s. It is
  // told that its runs took these many seconds of processor time, in turn.
  const hookFor = (seconds) => `
    const fs = require('node:fs');
    const vm = require('node:vm');
    const { runInNewContext } = vm;
    vm.runInNewContext = (code, names, { timeout }) => {
      fs.appendFileSync('runs', '.');
      return runInNewContext(code, names, { timeout: Math.ceil(timeout / 200) });
    };
    process.cpuUsage = (before) => ({
      user: before && 1e6 * ${JSON.stringify(seconds)}[fs.statSync('runs').size - 1],
      system: 0,
    });`;

  test('a run that a busy machine starved starts again, and one that used its time does not', () => {
    const cwd = folderWith({
      'a.scss': `@while true {} ${paint('a', 'red')} .b { mask: linear-gradient(lime, tan) }`,
      'hook.cjs': hookFor([50, 61]),
    });
    const env = { NODE_OPTIONS: '--require ./hook.cjs' };
    const { status, stdout, stderr } = gradconv(['a.scss'], { cwd, env });
    expect([status, stdout]).toEqual([0, expect.stringContaining('#00ff00')]);
    expect(stderr).toContain('limit of 60 seconds of processor time');
    expect(readFileSync(`${cwd}/runs`, 'utf8')).toBe('..');
  });
});
