// Opens the studio from a file, with the network off.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { folderWith, gradconv } from './helpers.ts';
import { withPage } from './outside.ts';

export function controls(page) {
  const field = (label) => page.getByLabel(label, { exact: true });
  const button = (name) => page.getByRole('button', { name, exact: true });
  const settled = () => page.locator('.export[aria-busy=false]').waitFor();
  return {
    page,
    field,
    button,
    drag: async (handle, across, down) => {
      const { x, y, width, height } = await handle.boundingBox();
      // It is grabbed off its centre, as a hand would.
      const [startX, startY] = [x + width / 2 + 4, y + height / 2];
      await page.mouse.move(startX, startY);
      await page.mouse.down();
      await page.mouse.move(startX + across, startY + down, { steps: 3 });
      await page.mouse.up();
    },
    upload: (files) =>
      page.locator('input[type=file][multiple]').setInputFiles(
        Object.entries(files).map(([name, bytes]) => ({
          name,
          mimeType: 'application/octet-stream',
          buffer: Buffer.from(bytes),
        })),
      ),
    code: async () => {
      await settled();
      return field('Code').inputValue();
    },
    listed: () => page.locator('.card span').allInnerTexts(),
    type: async (label, text) => {
      await field(label).fill(text);
      await field(label).press('Enter');
    },
    expectCode: (pattern) =>
      expect
        .poll(() => field('Code').inputValue(), { timeout: 10_000 })
        .toMatch(pattern),
    download: async () => {
      await settled();
      const [file] = await Promise.all([
        page.waitForEvent('download'),
        page.getByRole('button', { name: /^Download/ }).click(),
      ]);
      return readFileSync(await file.path());
    },
  };
}

/** Writes a page, and gives its address. */
export function studioPage(
  args,
  { cwd, path = join(folderWith(), 'studio.html') } = {},
) {
  expect(gradconv(['studio', ...args, '-o', path], { cwd }).status).toBe(0);
  return pathToFileURL(path).href;
}

export function withStudio(args, work, { cwd, ...contextOptions } = {}) {
  const address = studioPage(args, { cwd });
  const drive = async (page) => {
    const faults = [];
    page.on('pageerror', ({ message }) => faults.push(message));
    page.on(
      'request',
      (request) =>
        /^(?:file|blob):/.test(request.url()) || faults.push(request.url()),
    );
    page.setDefaultTimeout(15_000);
    await page.goto(address);
    await work(controls(page));
    expect(faults).toEqual([]);
  };
  return withPage(drive, {
    viewport: { width: 1366, height: 657 },
    ...contextOptions,
  });
}
