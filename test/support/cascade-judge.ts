// Opens small sites in Chromium, many frames to a page, and reads the colours
// that it computes. The files come from a server of the test's own.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { figure, withPage } from './outside.ts';

const FRAMES_AT_ONCE = 40;
const DESKTOP = { width: 1440, height: 900 };

async function readFrames(cases) {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', {
    willReadFrequently: true,
  });
  const bytesOf = (color) => {
    canvas.clearRect(0, 0, 1, 1);
    canvas.fillStyle = color;
    canvas.fillRect(0, 0, 1, 1);
    return [...canvas.getImageData(0, 0, 1, 1).data];
  };
  // Writing into a used frame is far quicker than making one.
  window.spareFrames ??= [];
  const newFrame = () => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    frame.style.cssText = 'position: absolute; visibility: hidden; border: 0';
    const hit = { name: '--hit', syntax: '*', inherits: false };
    frame.contentWindow.CSS.registerProperty(hit);
    return frame;
  };
  const readFrame = async ({ folder, html, width, height, isBefore }) => {
    const frame = window.spareFrames.pop() ?? newFrame();
    Object.assign(frame, { width, height });
    const { contentWindow: inner, contentDocument: page } = frame;
    await new Promise((resolve) => {
      page.open();
      inner.addEventListener('load', () => setTimeout(resolve));
      inner.history.replaceState(null, '', `/${folder}/page.html`);
      page.write(html);
      page.close();
    });
    const styleOf = (element) =>
      inner.getComputedStyle(element, isBefore ? '::before' : null);
    const subject = page.querySelector('[data-subject]');
    const styles = subject
      ? [styleOf(subject)]
      : [...page.querySelectorAll('*')]
          .map(styleOf)
          .filter((style) => style.getPropertyValue('--hit'));
    const results = styles.map((style) => ({
      image: style.backgroundImage.replaceAll('currentcolor', style.color),
      color: bytesOf(style.columnRuleColor),
    }));
    // A document remembers its preferred sheets and its colour scheme.
    if (/title=|<meta/.test(html)) frame.remove();
    else window.spareFrames.push(frame);
    return results;
  };
  return Promise.all(cases.map(readFrame));
}

async function serve(cases) {
  const byFolder = new Map(cases.map(({ folder, files }) => [folder, files]));
  const server = createServer(({ url }, response) => {
    const [, folder, name = ''] = url.split('/');
    const type = name.endsWith('.css') ? 'text/css' : 'text/html';
    response.setHeader('content-type', type);
    response.end(byFolder.get(folder)?.[name] ?? '');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/**
 * A case has a `folder` and its `files`, among which is `page.html`. Gives
 * `{ image, color }` for its element that has `data-subject`, or else for each
 * that a rule gives `--hit`.
 */
export async function computedInFrames(cases) {
  const server = await serve(cases);
  const readAll = async (first) => {
    const address = `http://127.0.0.1:${server.address().port}/`;
    let page = first;
    await page.goto(address);
    const readBatch = async (batch) => {
      // The script's compiler wraps each function in a call of `__name`.
      const script = `{ const __name = (it) => it; (${readFrames})(${JSON.stringify(batch)}) }`;
      try {
        return await page.evaluate(script);
      } catch (error) {
        if (!/crashed/.test(error.message)) throw error;
      }
      // A rare case crashes Chromium itself, and then has nothing to compare.
      page = await first.context().newPage();
      await page.goto(address);
      if (batch.length === 1) {
        figure('crashes Chromium', batch[0].folder);
        return [[]];
      }
      const rest = batch.splice(batch.length >> 1);
      return [...(await readBatch(batch)), ...(await readBatch(rest))];
    };
    const results = [];
    for (let start = 0; start < cases.length; start += FRAMES_AT_ONCE) {
      const batch = cases
        .slice(start, start + FRAMES_AT_ONCE)
        .map(({ files, ...one }) => ({
          ...DESKTOP,
          ...one,
          html: files['page.html'],
        }));
      results.push(...(await readBatch(batch)));
    }
    return results;
  };
  try {
    return await withPage(readAll, { viewport: DESKTOP, offline: false });
  } finally {
    server.close();
  }
}
