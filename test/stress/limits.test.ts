import { describe, expect, test } from 'vitest';
import { folderWith, gradconv, shell } from '../support/helpers.ts';
import { WITH_GRADIENTS, WITH_STOPS } from '../support/oversized.ts';
import { expectRefusal, runCapped } from '../support/refusals.ts';

test.each(Object.entries(WITH_STOPS))(
  '%s takes 65,536 stops and no more',
  (name, make) => {
    expect(runCapped(name, make(65_536), '--to', 'json')).toMatchObject({
      status: 0,
      stderr: '',
    });
    expectRefusal(runCapped(name, make(65_537)), 'limit of 65,536');
  },
);

test.each(Object.entries(WITH_GRADIENTS))(
  '%s takes no more than 100,000 gradients',
  (name, make) => {
    expectRefusal(runCapped(name, make(100_001)), 'limit of 100,000');
  },
);

test('a file within the size limit, but of millions of tiny parts', () => {
  expectRefusal(
    runCapped('a.css', `linear-gradient(${'red,'.repeat(1e7)}red)`),
    'limit of 65,536',
  );
  expectRefusal(
    runCapped('a.txt', `${'red,'.repeat(1e7)}red`),
    'limit of 65,536',
  );
  expectRefusal(
    runCapped('a.css', `linear-gradient(red calc(${'1*'.repeat(5e6)}1%))`),
    'limit of 2 million',
  );
  expectRefusal(
    runCapped('a.svg', `<svg>${'<g/>'.repeat(1e7)}</svg>`),
    'limit of 2 million',
  );
});

test('Sass that never finishes is refused, and the next file still compiles', () => {
  const paint = '.a { background: linear-gradient(invert(red), tan) }';
  const cwd = folderWith({
    'a.scss': `@while true {} ${paint}`,
    'b.scss': paint,
  });
  const { status, stdout, stderr } = gradconv(['list', '.'], { cwd });
  expect({ status, stderr }).toEqual({
    status: 1,
    stderr: expect.stringMatching(
      /a.scss.*limit of 60 seconds of processor time/,
    ),
  });
  expect(stdout).toContain('a (2 stops)');
});

describe.runIf(process.platform === 'linux')(
  'under a cap on address space',
  () => {
    const cappedRun = (files, args) =>
      shell(
        `ulimit -c 0; ulimit -v 1200000; gradconv ${args}`,
        folderWith(files),
      );

    test('a long batch of SVG files converts', () => {
      const icon = `<svg><!--${' '.repeat(60_000)}--><linearGradient><stop stop-color="red"/></linearGradient></svg>`;
      const icons = Object.fromEntries(
        Array.from({ length: 80 }, (_, i) => [`in/${i}.svg`, icon]),
      );
      expect(cappedRun(icons, 'in -d out')).toMatchObject({
        status: 0,
        stderr: expect.stringContaining('80 files written'),
      });
    });

    test('Sass compiles, and Sass that fills memory fails alone', () => {
      const paint = '.a { background: linear-gradient(invert(red), tan) }';
      const greedy = `$all: "x"; $list: (); @while true { $all: $all + $all; $list: append($list, to-upper-case($all)); }`;
      expect(
        cappedRun(
          { 'a.scss': `${greedy} ${paint}`, 'b.scss': paint },
          'a.scss b.scss',
        ),
      ).toMatchObject({
        status: 1,
        stdout: expect.stringContaining('#00ffff 0%'),
        stderr: expect.stringMatching(
          /^gradconv: error: a.scss:1:117: Sass needs more memory/,
        ),
      });
    });
  },
);
