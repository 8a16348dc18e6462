// Plays animations in lottie-web, and compares what it paints with gradconv's
// gradients. Each paint is drawn by Chromium with lottie-web's own paint server
// and mask, over the whole box that Chromium measures for lottie-web's path.
import { join } from 'node:path';
import { rasterize, read } from '../../../src/index.ts';
import { pathSteps } from '../../../src/support/errors.ts';
import { accountRows } from '../../support/account.ts';
import { agreement } from '../../support/helpers.ts';
import { drawInChromium, withPage } from '../../support/outside.ts';

const SIZE = { width: 64, height: 64 };
/** This build runs no expressions. */
const PLAYER = join(
  import.meta.dirname,
  'node_modules/lottie-web/build/player/lottie_light.min.js',
);

/** Runs in the page. Gives, for each paint, an SVG of each of its uses. */
function picturesOfPaints({ json, paints }) {
  const container = document.body.appendChild(document.createElement('div'));
  const animationData = JSON.parse(json);
  const player = globalThis.lottie.loadAnimation({
    container,
    animationData,
    autoplay: false,
    rendererSettings: { hideOnTransparent: false },
  });
  if (!player.isLoaded) player.checkLoaded();
  const referent = (element, name) =>
    document.getElementById(/#([^)]+)/.exec(element.getAttribute(name))?.[1]);
  const trailOf = (element) =>
    element.tagName === 'svg' ? [] : [...trailOf(element.parentNode), element];
  const pictureOf = (element, isTurned) => {
    const role = element.hasAttribute('stroke') ? 'stroke' : 'fill';
    const maskPath = referent(element, 'mask')?.firstChild;
    const probe = container.firstChild.appendChild(element.cloneNode());
    // lottie-web begins a masked path at the origin, to mend a browser's fault.
    probe.setAttribute('d', (maskPath ?? element).getAttribute('d'));
    const box = probe.getBBox();
    probe.remove();
    const stroke = Number(element.getAttribute('stroke-width'));
    const width = Math.max(box.width, stroke);
    const height = Math.max(box.height, stroke);
    const { a, b, c, d } = trailOf(element)
      .map((one) => new DOMMatrix(one.getAttribute('transform') ?? 'none'))
      .reduce((outer, inner) => outer.multiply(inner));
    const isUpright = Math.abs(a) > Math.abs(b);
    const kept = isUpright ? [a, 0, 0, d] : [0, b, c, 0];
    const matrix = isTurned ? [1, 0, 0, 1] : kept.map(Math.sign);
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    const server = referent(element, role);
    const fade = maskPath && referent(maskPath, role);
    const area = `x="${x - width}" y="${y - height}" width="${2 * width}" height="${2 * height}"`;
    const mask = fade
      ? `${fade.outerHTML}<mask id="m"><rect ${area} fill="url(#${fade.id})"/></mask>`
      : '';
    return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-32 -32 64 64">${server.outerHTML}${mask}
      <g transform="matrix(${matrix} 0 0) scale(${64 / width} ${64 / height}) translate(${-x} ${-y})">
      <rect ${area} fill="url(#${server.id})" fill-opacity="${element.getAttribute(`${role}-opacity`)}" ${fade ? 'mask="url(#m)"' : ''}/></g></svg>`;
  };
  const pictures = paints.map(() => new Set());
  const seen = new Set();
  const elements = paints.map(({ tag }) => [
    ...container.getElementsByClassName(tag),
  ]);
  const count = new Set(elements.flat()).size;
  const lastNoted = Math.max(...paints.map(({ frame }) => frame ?? -Infinity));
  for (let i = 0; i < player.totalFrames; i++) {
    const now = player.firstFrame + i;
    if (seen.size === count && now > lastNoted + 1) break;
    player.goToAndStop(i, true);
    const shown = paints.flatMap((paint, n) =>
      elements[n]
        .filter((one) => trailOf(one).every((g) => g.style.display !== 'none'))
        .filter((one) => one.hasAttribute('d'))
        .map((element) => ({ ...paint, n, element })),
    );
    for (const { element, frame, isTurned, n } of shown) {
      if (!seen.has(element) || Math.abs(now - frame) < 0.5)
        pictures[n].add(pictureOf(element, isTurned));
    }
    for (const { element } of shown) seen.add(element);
  }
  player.destroy();
  container.remove();
  return pictures.map((set) => [...set]);
}

async function prepare(text) {
  // The box is that of the shapes before they are trimmed.
  const root = JSON.parse(text, (_, value) =>
    value?.ty === 'tm' ? { ty: 'untrimmed' } : value,
  );
  const { gradients, warnings, notes } = await read(text);
  const rows = await accountRows(text);
  const paints = gradients.map((_, i) => {
    const { path } = rows[i].place;
    const paint = pathSteps(path)
      .slice(1)
      .reduce((value, step) => value[step.replace(/[.[\]]/g, '')], root);
    // lottie-web gives a paint's class to the path that it draws.
    paint.cl = path.replace(/\W/g, '_');
    const note = notes.find(
      ({ kind, place }) => kind === 'still-frame' && place.path === path,
    );
    const kinds = warnings
      .filter(({ index }) => index === i + 1)
      .map(({ kind }) => kind);
    return {
      tag: paint.cl,
      frame: note && Number(/frame (-?[\d.]+)/.exec(note.message)[1]),
      isTurned: kinds.includes('shape-transform'),
      kinds,
    };
  });
  return { json: JSON.stringify(root), paints, gradients };
}

/**
 * A row for each gradient of each animation. `share` is that of the pixels
 * within 3 levels of lottie-web's, in the use of the paint that agrees best.
 */
export async function judgeByLottieWeb(animations) {
  const rows = await withPage(async (page) => {
    await page.setContent('<!doctype html><body>');
    await page.addScriptTag({ path: PLAYER });
    const found = [];
    for (const { name, text } of animations) {
      const { json, paints, gradients } = await prepare(text);
      const pictures = await page.evaluate(picturesOfPaints, { json, paints });
      for (const [i, gradient] of gradients.entries())
        found.push({ name, ...paints[i], gradient, svgs: pictures[i] });
    }
    return found;
  });
  const cases = rows.flatMap(({ svgs }) => svgs.map((svg) => ({ svg })));
  const drawn = await drawInChromium(cases, SIZE);
  return rows.map(({ gradient, svgs, ...row }) => {
    const own = rasterize(gradient, { size: SIZE });
    const shares = drawn
      .splice(0, svgs.length)
      .map((image) => agreement(image, own));
    return { ...row, share: Math.max(0, ...shares) };
  });
}
