import { mkdirSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seededRandom } from '../../src/support/numbers.ts';
import { grdFile, rgb, solid } from '../support/grd-builder.ts';

import { fillBlock, psdFile } from '../support/psd-builder.ts';

const random = seededRandom(2026);
const upTo = (limit: number): number => Math.floor(random() * (limit + 1));

/**
 * Two to six stops of unrelated colours at full smoothness; one gradient in
 * five also fades.
 */
function randomGradient(name: string): Record<string, Buffer> {
  const inner = Array.from({ length: upTo(4) }, () => upTo(4096)).sort(
    (a, b) => a - b,
  );
  const colors = [0, ...inner, 4096].map((at) => [
    at,
    rgb(upTo(255), upTo(255), upTo(255)),
    random() < 0.2 ? 20 + upTo(60) : 50,
  ]);
  return solid(
    name,
    colors,
    random() < 0.2
      ? {
          opacities: [
            [0, 100],
            [4096, upTo(100)],
          ],
        }
      : {},
  );
}

export function writePack(path: string, gradients: number): string {
  writeFileSync(
    path,
    grdFile(
      Array.from({ length: gradients }, (_, i) =>
        randomGradient(`Gradient ${i + 1}`),
      ),
    ),
  );
  return path;
}

export function writeFolder(folder: string, files: number): string {
  for (let i = 0; i < files; i++) {
    mkdirSync(join(folder, `set-${i % 10}`), { recursive: true });
    writePack(join(folder, `set-${i % 10}`, `pack-${i}.grd`), 10);
  }
  return folder;
}

/**
 * Each component has variables of its own, a modifier, and a gradient that
 * needs both.
 */
export function writeStylesheet(path: string, components: number): string {
  const rules = Array.from(
    { length: components },
    (
      _,
      i,
    ) => `:root { --tone-${i}: rgb(${upTo(255)} ${upTo(255)} ${upTo(255)}) }
.part-${i} { --from: var(--tone-${i}); --to: white }
.part-${i}.loud { --to: black }
.part-${i}.loud:hover .title { background: linear-gradient(var(--from), var(--to)) }\n`,
  );
  writeFileSync(path, rules.join(''));
  return path;
}

/** 200 gradient layers, and pixels that are a hole in the file. */
export function writeLargeDocument(path: string): string {
  const gap = 600e6;
  const layers = Array.from({ length: 200 }, (_, angle) => ({
    blocks: fillBlock({ angle }),
    gap: angle === 199 ? gap : 0,
  }));
  const head = psdFile(layers, { width: 8000, height: 6000 });
  writeFileSync(path, head);
  truncateSync(path, head.length + gap);
  return path;
}

const coordinate = (): string => (random() * 32).toFixed(3);
const hexColor = (): string =>
  `#${upTo(0xffffff).toString(16).padStart(6, '0')}`;

function shadedPath(
  id: string,
  path: string,
): { shape: string; gradient: string } {
  const stops = `<stop stop-color="${hexColor()}"/><stop offset="1" stop-color="${hexColor()}" stop-opacity="0"/>`;
  const common = `id="${id}" gradientUnits="userSpaceOnUse"`;
  const line = ['x1', 'y1', 'x2', 'y2']
    .map((name) => `${name}="${coordinate()}"`)
    .join(' ');
  const ellipse = `translate(${coordinate()} ${coordinate()}) rotate(${upTo(359)}) scale(${upTo(9) + 1} ${upTo(9) + 1})`;
  return {
    shape: `<path fill="url(#${id})" d="${path}"/>`,
    gradient:
      random() < 0.35
        ? `<linearGradient ${common} ${line}>${stops}</linearGradient>`
        : `<radialGradient ${common} cx="0" cy="0" r="1" gradientTransform="${ellipse}">${stops}</radialGradient>`,
  };
}

/**
 * As design tools export shaded icons: 15 outlines, each filled three times. An
 * icon is about 35 KB.
 */
export function writeIcons(folder: string, files: number): string {
  mkdirSync(folder, { recursive: true });
  for (let i = 0; i < files; i++) {
    const parts = Array.from({ length: 15 }, (_, outline) => {
      const curves = Array.from(
        { length: 10 },
        () => `C${Array.from({ length: 6 }, coordinate).join(' ')}`,
      );
      const path = `M${coordinate()} ${coordinate()}${curves.join('')}Z`;
      return [0, 1, 2].map((fill) =>
        shadedPath(`paint-${outline}-${fill}-of-icon-${i}`, path),
      );
    }).flat();
    const shapes = parts.map(({ shape }) => shape).join('');
    const gradients = parts.map(({ gradient }) => gradient).join('');
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">${shapes}<defs>${gradients}</defs></svg>`;
    writeFileSync(join(folder, `icon-${i}.svg`), svg);
  }
  return folder;
}

/** Components that each load a theme, and need the compiler for its functions. */
export function writeSassTree(folder: string, components: number): string {
  mkdirSync(join(folder, 'components'), { recursive: true });
  const theme = `@use 'sass:color';
@mixin sheen($base) { background: linear-gradient(color.adjust($base, $lightness: 10%), $base) }\n`;
  writeFileSync(join(folder, '_theme.scss'), theme);
  for (let i = 0; i < components; i++) {
    const rules = Array.from(
      { length: 5 },
      (_, tone) =>
        `.part-${i}-${tone} { @include theme.sheen(${hexColor()}) }\n`,
    );
    writeFileSync(
      join(folder, 'components', `part-${i}.scss`),
      `@use '../theme';\n${rules.join('')}`,
    );
  }
  return folder;
}
