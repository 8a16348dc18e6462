// No Dart SDK is at hand. Dart's own formatter checks the syntax, and the text
// is then run as the JavaScript it resembles.
import { runInNewContext } from 'node:vm';
import { withPage } from '../../support/outside.ts';

/**
 * It runs in Chromium, because Node 20 lacks WebAssembly's garbage collection.
 * Throws for bad syntax.
 */
export function formatDart(code) {
  const entry = import.meta.url.replace(
    /dart\.ts$/,
    'node_modules/@wasm-fmt/dart_fmt/dart_fmt_web.js',
  );
  const run = `import(${JSON.stringify(entry)}).then(async (dart) => { await dart.default(); return dart.format(${JSON.stringify(code)}); })`;
  const work = async (page) => {
    await page.goto(entry);
    return page.evaluate(run);
  };
  return withPage(work, {}, ['--allow-file-access-from-files']);
}

/** Flutter's own rules for alignments and radii. */
const FLUTTER = `
  const math = { sin: Math.sin, cos: Math.cos, sqrt: Math.sqrt, min: Math.min, max: Math.max, pi: Math.PI };
  Number.prototype.abs = function () { return Math.abs(this); };
  const Alignment = Object.assign((x, y) => [bounds.left + (x + 1) / 2 * bounds.width, bounds.top + (y + 1) / 2 * bounds.height], {
    topLeft: [bounds.left, bounds.top], topRight: [bounds.left + bounds.width, bounds.top] });
  const [Color, TileMode] = [(argb) => argb, { repeated: 'repeat', mirror: 'mirror' }];
  const Matrix4 = (...m) => [m[0], m[1], m[4], m[5], m[12], m[13]];
  const shader = (type, numbers, { focal, focalRadius, colors, stops, tileMode, transform: [a, b, c, d, x, y] = [1, 0, 0, 1, 0, 0] }) =>
    shaders.push({ type, numbers, focal: focal && [...focal, focalRadius * bounds.shortestSide], colors, stops, tile: tileMode, matrix: [a, b, c, d, x - bounds.left, y - bounds.top], premultiplied: false });
  const LinearGradient = (it) => shader('linear', [...it.begin, ...it.end], it);
  const RadialGradient = (it) => shader('radial', [...it.center, it.radius * bounds.shortestSide], it);
  const SweepGradient = (it) => shader('sweep', it.center, it);`;

/** The box is away from the origin, as a widget's is. */
export function flutterShaders(code, { width, height }) {
  const script = code
    .replace(/^(?:import| *\/\/).*$/gm, '')
    .replace(
      /^class _Focused[^@]*@override[^{]*\{[^{]*\{([\s\S]*?)\)\.createShader.*\n.*\n\}/m,
      (_, body) =>
        `function _Focused({ x, y, focalRadius, transform, tileMode, colors, stops }) {
          const rect = bounds; ${body.replace('RadialGradient(', '$&{')}}); }`,
    )
    .replace(
      /^class (\w+)[^;]*?\((this[^)]*)\);[^{]*\{[^{]*\{([^}]*)\}\n\}/gm,
      (_, name, fields, body) =>
        `function ${name}(${fields.replaceAll('this.', '')}) {${body}}`,
    )
    .replace(/^Matrix4 _place\([^)]*\)/m, (head) =>
      head.replace('Matrix4', 'function').replace(/Rect |double /g, ''),
    )
    .replace(/^abstract final class \w+/m, '')
    .replace(/static const \w+ = (\w+)\(/g, '$1({')
    .replace(/^ {2}\);$/gm, '});')
    .replaceAll('final ', 'const ');
  const shaders = [];
  runInNewContext(FLUTTER + script, {
    shaders,
    bounds: {
      left: 13,
      top: 7,
      width,
      height,
      shortestSide: Math.min(width, height),
    },
  });
  return JSON.parse(JSON.stringify(shaders));
}
