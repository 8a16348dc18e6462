// Small stylesheets, token files and SVGs as projects write them, with the
// pixels that their own programs give.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { write } from '../../../src/index.ts';
import {
  filesIn,
  folderWith,
  gradconv,
  pixelAt,
  pixelsOf,
  premultipliedGap,
  readAll,
} from '../../support/helpers.ts';
import { corpusJson } from '../../support/outside.ts';

const matching = (pattern) => (name) => new RegExp(pattern, 'i').test(name);

async function hasPixels(gradient, pixels) {
  const image = pixelsOf(
    (await write([gradient], 'png', { size: { width: 64, height: 64 } })).data,
  );
  return pixels.every(
    ([x, y, ...color]) => premultipliedGap(pixelAt(image, x, y), color) <= 4,
  );
}

async function missingFrom(gradients, expected) {
  const missing = [];
  for (const { name, pixels } of expected) {
    const named = gradients.filter((gradient) => matching(name)(gradient.name));
    const verdicts = await Promise.all(
      named.map((gradient) => hasPixels(gradient, pixels)),
    );
    if (!verdicts.includes(true)) missing.push(name);
  }
  return missing;
}

// The other cases of trees.json need what gradconv cannot do yet.
const TREE_CASES = corpusJson('trees.json').filter(({ id }) =>
  /^(?:sizes-group|light-first|script-variable|script-files|tailwind-alpha|token-list|dollar-refs|token-description|sass-[\w-]+)-/.test(
    id,
  ),
);

const APP_CASES = corpusJson('apps.json').filter(({ id }) =>
  /^(?:android|krita|lottie)-/.test(id),
);

test.each([...corpusJson('projects.json'), ...TREE_CASES, ...APP_CASES])(
  '$id',
  async ({ files, args, check }) => {
    const output = folderWith();
    const { status, stderr } = gradconv(
      [...args, '--to', 'json', '--out-dir', output],
      {
        cwd: folderWith(files),
      },
    );
    const written = filesIn(output).map((path) =>
      readAll(readFileSync(join(output, path))),
    );
    const gradients = (await Promise.all(written)).flat();

    expect(status, stderr).toBe(check.exit ?? 0);
    if (check.count) expect(gradients).toHaveLength(check.count);
    for (const name of check.absentOrWarned ?? [])
      expect(gradients.map((one) => one.name)).not.toContain(name);
    const warning =
      check.orWarning &&
      `warning.*(?:${check.orWarning === true ? '' : check.orWarning})`;
    const excuse = check.orMessage ?? warning;
    if (!excuse || !matching(excuse)(stderr))
      expect(await missingFrom(gradients, check.gradients)).toEqual([]);
  },
);
