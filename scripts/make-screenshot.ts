// Takes the README's picture of the studio. Run with `npm run make:screenshot`,
// after a build.
import { execFileSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

const HERO = `.aurora { background:
  radial-gradient(50% 75% at 25% 25%, oklch(0.7 0.27 350), transparent),
  radial-gradient(circle at 85% 85%, #22d3ee, transparent 55%),
  linear-gradient(160deg, #0f172a, #312e81 60%, #6d28d9) }`;

const path = join(mkdtempSync(join(tmpdir(), 'gradconv-')), 'studio.html');
execFileSync(
  process.execPath,
  [
    '../bin/gradconv.js',
    'studio',
    'kiwi.grd',
    'theme.css',
    'ember.ggr',
    '-o',
    path,
  ],
  { cwd: 'fixtures' },
);
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
});
const page = await browser.newPage({
  viewport: { width: 1366, height: 760 },
  colorScheme: 'dark',
});
await page.goto(pathToFileURL(path).href);
await page.getByLabel('Paste CSS or colours').fill(HERO);
await page.keyboard.press('Enter');
await page.getByText('Opened 1.').waitFor({ state: 'visible' });
await page.getByLabel('Size', { exact: true }).selectOption('link card');
await page.getByLabel('Colour stop 1').focus();
await page.getByText('Opened 1.').waitFor({ state: 'hidden' });
await page.locator('.export[aria-busy=false]').waitFor();
await page.screenshot({ path: 'docs/studio.png' });
await browser.close();
