// The studio's main journeys in Firefox.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fixturePath, folderWith, gradconv } from '../../support/helpers.ts';
import { studioPage } from '../../support/studio.ts';
import { withFirefox } from '../judges/firefox.ts';

async function openTab(browser, address) {
  const page = await browser.newPage();
  await page.goto(address);
  const labelled = (label) => page.waitForSelector(`[aria-label="${label}"]`);
  const textsOf = (selector) =>
    page.$$eval(selector, (all) =>
      all.map((one) => one.value || one.textContent),
    );
  const eventually = (selector) =>
    expect.poll(async () => (await textsOf(selector)).join('|'), {
      timeout: 20_000,
    });
  return {
    page,
    labelled,
    eventually,
    code: () => eventually('[aria-label=Code]'),
    click: async (text) =>
      (await page.waitForSelector(`button::-p-text(${text})`)).click(),
    type: async (label, text) => {
      await (await labelled(label)).evaluate((field) => {
        field.focus();
        field.select();
      });
      await page.keyboard.type(text);
    },
    drag: async (label, areaSelector, across) => {
      const { x, y, width, height } = await (
        await labelled(label)
      ).boundingBox();
      const area = await (await page.$(areaSelector)).boundingBox();
      const [startX, startY] = [x + width / 2, y + height / 2].map(Math.round);
      await page.mouse.move(startX, startY);
      await page.mouse.down();
      await page.mouse.move(startX + Math.round(across * area.width), startY, {
        steps: 4,
      });
      await page.mouse.up();
    },
  };
}

test('a pack opens, and stops, handles, layers and wide colours are edited', () =>
  withFirefox(async (browser) => {
    const { page, code, click, type, drag, eventually } = await openTab(
      browser,
      studioPage(['linear-gradient(to right, red, lime, blue)']),
    );
    await type('Colour', 'gold');
    await drag('Colour stop 2', '.ramp', 0.25);
    await code().toMatch(/#ffd700 0%, #00ff00 7[45]/);
    await drag('Colour stop 1', '.ramp', 0.9);
    await page.keyboard.press('Delete');
    await code().toMatch(/right, #00ff00 7[45][.\d]*%, #0000ff 100%/);
    await click('Add layer');
    await drag('Centre handle; the arrow keys move it', '.preview', -0.25);
    await type('Colour', 'oklch(0.7 0.3 340)\n');
    await code().toMatch(
      /at 25% 50% in srgb, oklch\(0.7 0.3 340\).*, linear-gradient/,
    );
    const bottomOfPicker = await page.$eval(
      '.stop-panel',
      (panel) => panel.getBoundingClientRect().bottom,
    );
    expect(bottomOfPicker).toBeLessThanOrEqual(657);
    await (await page.$('input[type=file][multiple]')).uploadFile(
      fixturePath('kiwi.grd'),
    );
    await code().toBe(gradconv([fixturePath('kiwi.grd')]).stdout);
    await click('Grid');
    await eventually('.grid .card span').toBe('gradient|Kiwi');
  }));

test('the work of two tabs is restored, and offered when the file has changed', () =>
  withFirefox(async (browser) => {
    const cwd = folderWith({
      'brand.css': '.a { background: linear-gradient(red, tan) }',
    });
    const write = () =>
      studioPage(['brand.css'], { cwd, path: join(cwd, 'studio.html') });
    const address = write();
    const [one, other] = [
      await openTab(browser, address),
      await openTab(browser, address),
    ];
    await other.click('New');
    await one.eventually('.notice p').toContain('another tab');
    await one.page.bringToFront();
    await one.type('Colour', 'gold\n');
    await other.eventually('.notice p').toContain('another tab');
    const third = await openTab(browser, address);
    await third
      .eventually('.notice p')
      .toContain('restored: 1 edited, 1 added');
    writeFileSync(
      join(cwd, 'brand.css'),
      '.a { background: linear-gradient(red, teal) }',
    );
    const fourth = await openTab(browser, write());
    await fourth.click('Open the earlier work');
    await fourth.eventually('.card span').toBe('a|a|new gradient');
  }));
