// Opens small sites in Chromium, many frames to a page, and reads the colours
// that it computes. The files come from a server of the test's own.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { withPage } from './outside.ts';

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
  const readFrame = async ({ folder, width, height, isBefore }) => {
    const frame = document.createElement('iframe');
    frame.style.cssText = `position: absolute; visibility: hidden; border: 0; width: ${width}px; height: ${height}px`;
    frame.src = `/${folder}/page.html`;
    await new Promise((resolve) => {
      frame.onload = resolve;
      document.body.append(frame);
    });
    const { contentWindow: inner, contentDocument: page } = frame;
    inner.CSS.registerProperty({ name: '--hit', syntax: '*', inherits: false });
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
    frame.remove();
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
  const readAll = async (page) => {
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const results = [];
    for (let start = 0; start < cases.length; start += FRAMES_AT_ONCE) {
      const batch = cases
        .slice(start, start + FRAMES_AT_ONCE)
        .map(({ files: _files, ...one }) => ({ ...DESKTOP, ...one }));
      // The script's compiler wraps each function in a call of `__name`.
      const script = `{ const __name = (it) => it; (${readFrames})(${JSON.stringify(batch)}) }`;
      results.push(...(await page.evaluate(script)));
    }
    return results;
  };
  try {
    return await withPage(readAll, { viewport: DESKTOP, offline: false });
  } finally {
    server.close();
  }
}
