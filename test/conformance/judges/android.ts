// Compiles drawables with aapt2, and takes each one's shader from what it
// compiled.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith } from '../../support/helpers.ts';

const FRAMEWORK = '/usr/share/android-framework-res/framework-res.apk';

function elementsOf(dump) {
  return dump
    .split(/^ *E: /m)
    .slice(1)
    .map((part) => ({
      tag: /\w+/.exec(part)[0],
      ...Object.fromEntries(
        Array.from(
          part.matchAll(/android:(\w+)\(0x\w+\)=(\S+)/g),
          ([, name, value]) => [name, value],
        ),
      ),
    }));
}

function times([a, b, c, d, x, y], [e, f, g, h, u, v]) {
  return [
    a * e + c * f,
    b * e + d * f,
    a * g + c * h,
    b * g + d * h,
    a * u + c * v + x,
    b * u + d * v + y,
  ];
}

function groupMatrix({
  rotation = 0,
  scaleX = 1,
  scaleY = 1,
  translateX = 0,
  translateY = 0,
}) {
  const [cos, sin] = [Math.cos, Math.sin].map((part) =>
    part((rotation * Math.PI) / 180),
  );
  return [
    cos * scaleX,
    sin * scaleX,
    -sin * scaleY,
    cos * scaleY,
    Number(translateX),
    Number(translateY),
  ];
}

/** Builds the folder's `res` into a.apk, and gives a way to run aapt2 there. */
export function linkResources(cwd) {
  const manifest = '<manifest package="org.example"/>';
  writeFileSync(join(cwd, 'AndroidManifest.xml'), manifest);
  const aapt2 = (...args) =>
    execFileSync('aapt2', args, {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: 2 ** 28,
    });
  aapt2('compile', '--dir', 'res', '-o', 'res.zip');
  aapt2(
    'link',
    '-I',
    FRAMEWORK,
    '--manifest',
    'AndroidManifest.xml',
    '--min-sdk-version',
    '24',
    '--no-auto-version',
    '-o',
    'a.apk',
    'res.zip',
  );
  return aapt2;
}

/** Gives a function of the box's size for each drawable. */
export function compileDrawables(texts) {
  const files = Object.fromEntries(
    texts.map((text, i) => [`res/drawable/g${i}.xml`, text]),
  );
  const aapt2 = linkResources(folderWith(files));
  return texts.map((_, i) => {
    const [vector, ...inner] = elementsOf(
      aapt2('dump', 'xmltree', '--file', `res/drawable/g${i}.xml`, 'a.apk'),
    );
    const [gradient, ...items] = elementsOf(
      aapt2('dump', 'xmltree', '--file', `res/drawable/$g${i}__0.xml`, 'a.apk'),
    );
    const type = ['linear', 'radial', 'sweep'][Number(gradient.type)];
    const names =
      type === 'linear'
        ? ['startX', 'startY', 'endX', 'endY']
        : ['centerX', 'centerY', 'gradientRadius'];
    const groups = inner.filter(({ tag }) => tag === 'group').map(groupMatrix);
    return ({ width, height }) => ({
      type,
      numbers: names.map((name) => Number(gradient[name] ?? 0)),
      colors: items.map(({ color }) => Number.parseInt(color.slice(1), 16)),
      stops: items.map(({ offset }) => Number(offset)),
      tile: ['clamp', 'repeat', 'mirror'][Number(gradient.tileMode ?? 0)],
      matrix: groups.reduce(times, [
        width / vector.viewportWidth,
        0,
        0,
        height / vector.viewportHeight,
        0,
        0,
      ]),
      premultiplied: true,
    });
  });
}
