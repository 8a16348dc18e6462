// The layout that each platform's writer emits for a box of 200 by 100. Every
// number is worked out by hand from https://www.w3.org/TR/css-images-3/.
import { transform } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { write } from '../../../../src/index.ts';
import { codes, readAll } from '../../../support/helpers.ts';

const size = { width: 200, height: 100 };

async function written(source, format) {
  const result = await write(await readAll(source, { size }), format, { size });
  const code = result.data.replace(/android:/g, '').replace(/\s+/g, ' ');
  return { ...result, code };
}

const CASES = {
  // The radius is a quarter of the width and half the height, and
  // 50 / sqrt(200 * 100) = 0.3535534.
  'radial-gradient(circle 50px at 25% 40%, red, blue)': {
    android: 'scaleX="0.25" scaleY="0.5" translateX="0.25" translateY="0.4"',
    compose:
      'center = Offset(size.width * 0.25f, size.height * 0.4f), radius = sqrt(size.width * size.height) * 0.3535534f,',
    flutter: '_Ellipse(0.25, 0, 0, 0.5, 0.25, 0.4)',
    swiftui: 'UnitPoint(x: 0.25, y: 0.4), startRadius: 0, endRadius: 50 )',
    ts: "kind: 'ellipse', matrix: [0.25, 0, 0, 0.5, 0.25, 0.4], focus: [0, 0], focusRadius: 0",
  },
  // The farthest corner is 150 across and 60 down, which is 161.55494 away.
  'radial-gradient(circle at 25% 40%, red, blue)': {
    android: 'scaleX="0.8077747" scaleY="1.6155494"',
    compose: 'radius = hypot(size.width * 0.75f, size.height * 0.6f),',
    flutter: '_CornerCircle(0.25, 0.4, 0.75, 0.6)',
    swiftui: 'endRadius: 161.555 )',
    ts: "center: [0.25, 0.4], reach: [0.75, 0.6], to: 'corner'",
  },
  // The nearer sides are 50 and 40 away.
  'radial-gradient(circle closest-side at 25% 40%, red, blue)': {
    android: 'scaleX="0.2" scaleY="0.4"',
    compose: 'radius = minOf(size.width * 0.25f, size.height * 0.4f),',
    flutter: '_NearCircle(0.25, 0.4, 0.25, 0.4)',
    swiftui: 'endRadius: 40 )',
    ts: "reach: [0.25, 0.4], to: 'near'",
  },
  'radial-gradient(circle farthest-side at 25% 40%, red, blue)': {
    android: 'scaleX="0.75" scaleY="1.5"',
    compose: 'radius = maxOf(size.width * 0.75f, size.height * 0.6f),',
    flutter: '_FarCircle(0.25, 0.4, 0.75, 0.6)',
    swiftui: 'endRadius: 150 )',
    ts: "reach: [0.75, 0.6], to: 'far'",
  },
  // An ellipse through the corners has radii of sqrt(2) / 2 of the sides.
  'radial-gradient(red, blue)': {
    android: 'centerX="0.5" centerY="0.5" gradientRadius="0.7071068"',
    flutter: '_Ellipse(0.7071068, 0, 0, 0.7071068, 0.5, 0.5)',
    swiftui: 'UnitPoint(x: 0.5, y: 0.5), endRadiusFraction: 0.707107 )',
    ts: 'matrix: [0.7071068, 0, 0, 0.7071068, 0.5, 0.5]',
  },
  'linear-gradient(30deg, red, blue)': {
    compose:
      'from = alongAngle(size, 30f, 0f), to = alongAngle(size, 30f, 1f),',
    flutter: '_Angle(30, 0, 1)',
    ts: "kind: 'angle', degrees: 30, start: 0, end: 1",
  },
  // In pixels the line is square to the other diagonal, so from the bottom left
  // it runs 80 to the right and 160 up.
  'linear-gradient(to top right, red, blue)': {
    android: 'startX="0" startY="1" endX="1" endY="0"',
    compose:
      'from = Offset(0f, size.height), to = stretchedEnd(size, 0f, 1f, 1f, 0f),',
    flutter: '_Line(0, 1, 1, 0)',
    swiftui:
      'startPoint: UnitPoint(x: 0, y: 1), endPoint: UnitPoint(x: 0.4, y: -0.6)',
    ts: "kind: 'line', from: [0, 1], to: [1, 0]",
  },
  // Flutter's alignments run from -1 to 1.
  'repeating-linear-gradient(to right, red 10%, blue 35%)': {
    android:
      /startX="0.1" startY="(\S+)" endX="0.35" endY="\1" tileMode="repeat"/,
    compose:
      /from = Offset\(size.width \* 0.1f, (.+?)\), to = Offset\(size.width \* 0.35f, \1\),.* TileMode.Repeated/,
    flutter:
      /begin: Alignment\(-0.8, (\S+)\), end: Alignment\(-0.3, \1\), tileMode: TileMode.repeated/,
  },
  // A sweep starts at three o'clock, where this one is a quarter of the way
  // from red to blue.
  'conic-gradient(at 25% 40%, red, blue)': {
    android:
      'type="sweep" centerX="50" centerY="40"> <item offset="0" color="#FFBF0040"',
    compose:
      'center = Offset(size.width * 0.25f, size.height * 0.4f), colors = listOf( Color(0xFFBF0040),',
    flutter: 'center: Alignment(-0.5, -0.2), colors: [ Color(0xFFBF0040),',
    swiftui:
      /\[ ?.init\(color: Color\(red: 0.75, green: 0, blue: 0.25\), location: 0\).* center: UnitPoint\(x: 0.25, y: 0.4\)/,
    ts: /colors: \[ ?'rgb\(191, 0, 64\)'.* kind: 'sweep', center: \[0.25, 0.4\]/,
  },
};

for (const [css, expectations] of Object.entries(CASES)) {
  test.each(Object.entries(expectations))(
    `${css} in %s`,
    async (format, expected) => {
      const result = await written(css, format);
      expect(result.code).toMatch(expected);
      expect(codes(result)).toEqual([]);
    },
  );
}

test('an ellipse is a stretched circle of the same area in Compose', async () => {
  // sqrt(80 * 20) / sqrt(200 * 100) = 0.2828427.
  const css = 'radial-gradient(40% 20%, red, blue)';
  const result = await written(css, 'compose');
  expect(result.code).toContain('sqrt(size.width * size.height) * 0.2828427f');
  expect(result.code).toContain(
    'stretched(center, radius, size.width * 0.4f, 0f, 0f, size.height * 0.2f)',
  );
  expect(codes(result)).toEqual([]);
});

const CIRCLE = 'radial-gradient(circle 80px at 25% 50%, red, blue)';
const STRIPES = 'repeating-linear-gradient(30deg, red 5px, blue 25px)';
const WHEEL = 'conic-gradient(at right 20px top 10%, red, blue)';

test.each([
  [CIRCLE, 'compose', 'radius = density * 80f'],
  [CIRCLE, 'flutter', '_SizedEllipse(0.25, 0, 0.5, 0, 0, 80, 0, 80, 1)'],
  [CIRCLE, 'swiftui', 'endRadius: 80'],
  [STRIPES, 'compose', 'to = pixelsAlongAngle(size, 30f, density * 25f)'],
  [STRIPES, 'flutter', '_PixelAngle(30, 5, 25)'],
  [WHEEL, 'compose', 'Offset(size.width - density * 20f, size.height * 0.1f)'],
  [WHEEL, 'flutter', '_PixelCenter(1, -20, 0.1, 0)'],
])('with no size, %s holds in any box in %s', async (css, format, code) => {
  const { data, warnings } = await write(await readAll(css), format);
  expect(data).toContain(code);
  expect(warnings).toEqual([]);
});

// The focus is 0.4 of the radius to the left. Flutter's radius is the shorter
// side, so that is 40 of the 200 across, and alignments run from -1 to 1.
test.each([
  [undefined, /_Focused\(\s+x: -0.4,\s+y: 0,/],
  [size, 'focal: Alignment(-1.4, -1)'],
])('Flutter keeps a focus for the size %j', async (box, code) => {
  const svg = `<svg><radialGradient id="a" fx="0.3">
    <stop stop-color="red"/><stop offset="1" stop-color="blue"/>
  </radialGradient></svg>`;
  const result = await write(await readAll(svg), 'flutter', { size: box });
  expect(result.data).toMatch(code);
  expect(codes(result)).toEqual([]);
});

test("an ellipse takes the box's proportions in SwiftUI", async () => {
  // sqrt(0.4 * 0.2) = 0.282843.
  const css = 'radial-gradient(40% 20%, red, blue)';
  const result = await written(css, 'swiftui');
  expect(result.code).toContain('endRadiusFraction: 0.282843');
  expect(codes(result)).toEqual(['geometry-lost']);
});

test('a tilted ellipse is scaled and then turned in a drawable', async () => {
  const svg = `<svg><radialGradient id="a" cx="0" cy="0" r="1"
      gradientTransform="translate(0.5 0.25) rotate(30) scale(0.4 0.2)">
    <stop stop-color="red"/><stop offset="1" stop-color="blue"/>
  </radialGradient></svg>`;
  expect((await written(svg, 'android')).code).toContain(
    'scaleX="0.4" scaleY="0.2" rotation="30" translateX="0.5" translateY="0.25"',
  );
});

describe('a line at 30 degrees', () => {
  // It is 200 sin 30 + 100 cos 30 = 186.60254 long, and runs through the middle
  // of the box. At (x, y) in fractions of the box the position is then
  // 0.5 + (100 (x - 0.5) - 86.60254 (y - 0.5)) / 186.60254.
  const css = 'linear-gradient(30deg, red, blue)';
  const numbersIn = (code, pattern) => pattern.exec(code).slice(1).map(Number);

  /** The box's corners lie at 0, 0.464102, 0.535898 and 1. */
  function expectCorners([fromX, fromY, toX, toY], { width, height }) {
    const dx = (toX - fromX) * width;
    const dy = (toY - fromY) * height;
    const positionAt = (x, y) =>
      ((x - fromX) * width * dx + (y - fromY) * height * dy) /
      (dx * dx + dy * dy);
    expect(positionAt(0, 1)).toBeCloseTo(0, 5);
    expect(positionAt(0, 0)).toBeCloseTo(0.464102, 5);
    expect(positionAt(1, 1)).toBeCloseTo(0.535898, 5);
    expect(positionAt(1, 0)).toBeCloseTo(1, 5);
  }

  test("is projected in a drawable's square viewport", async () => {
    const { code } = await written(css, 'android');
    const line = /startX="(\S+)" startY="(\S+)" endX="(\S+)" endY="([^"]+)"/;
    expect(code).toContain('viewportWidth="1" viewportHeight="1"');
    expectCorners(numbersIn(code, line), { width: 1, height: 1 });
  });

  test('is projected in points in SwiftUI', async () => {
    const { code } = await written(css, 'swiftui');
    const line = /x: (\S+), y: (\S+)\), endPoint: \w+\(x: (\S+), y: (\S+)\)/;
    expectCorners(numbersIn(code, line), size);
  });

  test("is projected in pixels by the module's linePoints", async () => {
    const { data } = await written(css, 'ts');
    const options = { loader: 'ts', format: 'iife', globalName: 'module' };
    const { code } = await transform(data, options);
    const { linePoints, gradient } = new Function(`${code}; return module`)();
    const { start, end } = linePoints(gradient, size.width, size.height);
    expectCorners([start.x, start.y, end.x, end.y], size);
  });
});

test.each([
  ['linear-gradient(to right, red, blue)', undefined, 1, 1],
  ['conic-gradient(red, blue)', undefined, 1, 1],
  ['linear-gradient(to right, red, blue)', size, 200, 100],
])('the drawable of %s for %j is %d by %d', async (css, box, width, height) => {
  const { data } = await write(await readAll(css), 'android', { size: box });
  expect(data).toContain(`android:width="${width}dp"`);
  expect(data).toContain(`android:height="${height}dp"`);
});

test.each([
  ['red, transparent', ['FFFF0000', '00FF0000']],
  ['red, transparent, blue', ['FFFF0000', '00FF0000', '000000FF', 'FF0000FF']],
  ['transparent, red, transparent', ['00FF0000', 'FFFF0000', '00FF0000']],
])('a drawable fades %s through its own colours', async (stops, colors) => {
  const { code } = await written(`linear-gradient(${stops})`, 'android');
  expect(code.match(/(?<=color="#)\w+/g)).toEqual(colors);
});

test("SwiftUI's fade ends in its neighbour's colour", async () => {
  const { code } = await written('linear-gradient(red, #0000)', 'swiftui');
  expect(code).toContain('Color(red: 1, green: 0, blue: 0, opacity: 0)');
});

test('linePoints works before a view has a size', async () => {
  const { data } = await written('linear-gradient(red, blue)', 'ts');
  const options = { loader: 'ts', format: 'iife', globalName: 'module' };
  const { code } = await transform(data, options);
  const { linePoints, gradient } = new Function(`${code}; return module`)();
  expect(linePoints(gradient, 0, 0)).toEqual({
    start: { x: 0, y: 0 },
    end: { x: 0, y: 1 },
  });
});
