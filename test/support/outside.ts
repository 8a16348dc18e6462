// The corpus, Chromium and GIMP. A missing one is a failure, never a skip.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { PNG } from 'pngjs';
import { folderWith, pixelsOf } from './helpers.ts';

export function corpusPath(...parts) {
  const root = process.env.GRADCONV_CORPUS;
  if (!root || !existsSync(join(root, 'pitfalls.json')))
    throw new Error('Set GRADCONV_CORPUS to the corpus folder');
  return join(root, ...parts);
}

export const corpusFile = (...parts) => readFileSync(corpusPath(...parts));
export const corpusJson = (...parts) =>
  JSON.parse(corpusFile(...parts).toString());
export const corpusNames = (folder, extension) =>
  readdirSync(corpusPath(folder))
    .filter((name) => name.endsWith(extension))
    .sort();

/** Prints a measurement that docs/fidelity.md quotes. */
export const figure = (label, value) =>
  process.stdout.write(`figure: ${label}: ${value}\n`);

export function program(variable, names) {
  const paths = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env[variable] ?? paths.find(existsSync);
  if (!found)
    throw new Error(
      `${names[0]} is not on PATH; install it or set ${variable}`,
    );
  return found;
}

const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--force-color-profile=srgb',
];

export async function withPage(work, contextOptions = {}, flags = []) {
  const browser = await chromium.launch({
    executablePath: program('CHROMIUM', [
      'chromium',
      'chromium-browser',
      'google-chrome',
    ]),
    args: [...CHROMIUM_FLAGS, ...flags],
  });
  try {
    return await work(
      await (
        await browser.newContext({
          offline: true,
          deviceScaleFactor: 1,
          ...contextOptions,
        })
      ).newPage(),
    );
  } finally {
    await browser.close();
  }
}

export function drawInLibrsvg(svg) {
  return PNG.sync.read(
    execFileSync(program('RSVG_CONVERT', ['rsvg-convert']), { input: svg }),
  );
}

const SHEET = 2048;

function showCases(cases) {
  document.body.replaceChildren();
  return Promise.all(
    cases.map(async ({ css, svg, x, y, width, height }) => {
      const element = document.body.appendChild(
        document.createElement(svg ? 'img' : 'div'),
      );
      element.style.cssText = `position:absolute;left:${x}px;top:${y}px;width:${width}px;height:${height}px`;
      if (svg) {
        element.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
        await element.decode();
      } else {
        element.style.backgroundImage = css;
        for (const [, url] of css.matchAll(/url\("(.*?)"\)/g))
          await Object.assign(new Image(), { src: url }).decode();
        if (!element.style.backgroundImage)
          throw new Error(`Chromium refuses ${css}`);
      }
    }),
  );
}

/**
 * Chromium's straight RGBA pixels for each `{css}` or `{svg}`, all of one size.
 */
export function drawInChromium(cases, { width, height }) {
  const [columns, rows] = [
    Math.floor(SHEET / width),
    Math.floor(SHEET / height),
  ];
  return withPage(async (page) => {
    await page.setContent(
      '<!doctype html><body style="margin:0;overflow:hidden">',
    );
    const images = [];
    for (let start = 0; start < cases.length; start += columns * rows) {
      const sheet = cases
        .slice(start, start + columns * rows)
        .map((one, i) => ({
          ...one,
          width,
          height,
          x: (i % columns) * width,
          y: Math.floor(i / columns) * height,
        }));
      await page.setViewportSize({
        width: columns * width,
        height: sheet.at(-1).y + height,
      });
      await page.evaluate(showCases, sheet);
      const shot = pixelsOf(
        await page.screenshot({ omitBackground: true, timeout: 200_000 }),
      );
      for (const { x, y } of sheet) {
        const lines = Array.from(
          { length: height },
          (_, row) => ((y + row) * shot.width + x) * 4,
        ).map((at) => shot.data.subarray(at, at + width * 4));
        images.push({ width, height, data: Buffer.concat(lines) });
      }
    }
    return images;
  });
}

export function gimpsOwnGradients() {
  const folder = process.env.GIMP_GRADIENTS ?? '/usr/share/gimp/2.0/gradients';
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.ggr'))
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8'));
}

/**
 * GIMP's colours, on a scale of 255, for each `{ggr, positions}`. GIMP fails
 * the run if it cannot load one.
 */
export function sampleInGimp(cases) {
  const named = cases.map(({ ggr }, i) => [
    `gradients/case${i}.ggr`,
    ggr.replace(/^(GIMP Gradient.*\n)(?:Name: .*\n)?/, `$1Name: case${i}\n`),
  ]);
  const calls = cases.map(
    ({ positions }, i) =>
      `(display (cadr (gimp-gradient-get-custom-samples "case${i}" ${positions.length} #(${positions.map((t) => t.toFixed(9)).join(' ')}) FALSE)) port) (newline port)`,
  );
  const home = folderWith({
    ...Object.fromEntries(named),
    'run.scm': `(define port (open-output-file "samples.txt"))\n${calls.join('\n')}\n(close-output-port port)`,
  });
  const run = spawnSync(
    program('GIMP', ['gimp-console', 'gimp']),
    [
      '-i',
      '-f',
      '--batch-interpreter=plug-in-script-fu-eval',
      '-b',
      '(load "run.scm")',
      '-b',
      '(gimp-quit 0)',
    ],
    {
      cwd: home,
      env: {
        ...process.env,
        HOME: home,
        GIMP2_DIRECTORY: home,
        XDG_CACHE_HOME: home,
        LC_ALL: 'C.UTF-8',
      },
      timeout: 500_000,
    },
  );
  const lines = readFileSync(join(home, 'samples.txt'), 'utf8')
    .trim()
    .split('\n');
  if (lines.length !== cases.length)
    throw new Error(`GIMP did not sample every gradient:\n${run.stderr}`);
  return lines.map((line) => {
    const values = line
      .replace(/[#()]/g, '')
      .trim()
      .split(/\s+/)
      .map((word) => Number(word) * 255);
    return Array.from({ length: values.length / 4 }, (_, i) =>
      values.slice(i * 4, i * 4 + 4),
    );
  });
}

/** The same for cases that each have a `size` of their own. */
export function drawEachInChromium(cases) {
  return withPage(async (page) => {
    await page.setContent(
      '<!doctype html><body style="margin:0;overflow:hidden">',
    );
    const images = [];
    for (const { size, ...drawing } of cases) {
      await page.setViewportSize(size);
      await page.evaluate(showCases, [{ ...drawing, ...size, x: 0, y: 0 }]);
      images.push(
        PNG.sync.read(await page.screenshot({ omitBackground: true })),
      );
    }
    return images;
  });
}
