import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { colorAt, createGradient, rasterize } from '../../../src/index.ts';
import { addStop } from '../../../src/studio/edits/add-stop.ts';
import {
  parseColor,
  printColor,
  recolored,
} from '../../../src/studio/edits/colors.ts';
import { worstContrast } from '../../../src/studio/edits/contrast.ts';
import {
  angleOf,
  centerOf,
  withAngle,
  withCenter,
} from '../../../src/studio/edits/layout.ts';
import {
  changeStop,
  removeStop,
  roomiestPosition,
} from '../../../src/studio/edits/stops.ts';
import { paint } from '../../../src/studio/parts/paint.ts';
import { edgeOf, planeFor } from '../../../src/studio/picker/planes.ts';
import { RUNS } from '../../support/arbitraries.ts';
import {
  expectNear,
  hexAt,
  premultipliedGap,
  readOne,
} from '../../support/helpers.ts';
import { anyPicture } from '../../support/studio-arbitraries.ts';

const RED_TO_BLUE = createGradient(['red', 'blue']);
const BOX = { width: 768, height: 384 };
const positionsOf = (stops) => stops.map(({ position }) => position);
const colorStop = (index) => ({ track: 'stops', index });

describe('stops', () => {
  test('a new stop has the colour that was there, and is chosen', () => {
    const {
      layer: { stops },
      chosen,
    } = addStop(RED_TO_BLUE, 'stops', 0.2);
    expect(stops[1]).toEqual({
      position: 0.2,
      color: { space: 'rgb', coords: [204, 0, 51], alpha: 1 },
    });
    expect(chosen).toEqual(colorStop(1));
  });

  test('a midpoint becomes a stop, so that the blend stays as it was', () => {
    const [first, last] = RED_TO_BLUE.stops;
    const stops = [
      { ...first, position: 0.1, midpoint: 0.25 },
      { ...last, position: 0.9 },
    ];
    const { layer: added } = addStop({ ...RED_TO_BLUE, stops }, 'stops', 0.6);
    expectNear(positionsOf(added.stops), [0.1, 0.3, 0.6, 0.9], 1e-9);
    expectNear(colorAt(added, 0.2), [191.25, 0, 63.75, 1], 0.01);
    expectNear(colorAt(added, 0.6), [63.75, 0, 191.25, 1], 0.01);
  });

  test('the first opacity stop brings one for each end', () => {
    const opacitiesAfter = (position) =>
      addStop(RED_TO_BLUE, 'opacityStops', position).layer.opacityStops;
    expect(opacitiesAfter(0.3)).toEqual(
      [0, 0.3, 1].map((position) => ({ position, opacity: 1 })),
    );
    expect(positionsOf(opacitiesAfter(1))).toEqual([0, 1]);
  });

  test('a later opacity stop has the opacity that was there', () => {
    const opacityStops = [
      { position: 0, opacity: 1 },
      { position: 1, opacity: 0 },
    ];
    const fade = { ...RED_TO_BLUE, opacityStops };
    const { layer: added } = addStop(fade, 'opacityStops', 0.25);
    expect(added.opacityStops[1]).toEqual({ position: 0.25, opacity: 0.75 });
  });

  test('a stop that passes another stays chosen', () => {
    const three = createGradient(['red', 'lime', 'blue']);
    const { layer: moved, chosen } = changeStop(three, colorStop(0), {
      position: 0.7,
    });
    expect(hexAt(moved, 0.5, 0.7)).toEqual(['#00ff00', '#ff0000']);
    expect(chosen).toEqual(colorStop(1));
  });

  test('removing chooses the stop before, and the last colour stays', () => {
    const three = createGradient(['red', 'lime', 'blue']);
    const { layer: two, chosen } = removeStop(three, colorStop(2));
    const { layer: one, chosen: first } = removeStop(two, colorStop(0));
    expect([chosen, first]).toEqual([colorStop(1), colorStop(0)]);
    expect(positionsOf(one.stops)).toEqual([0.5]);
    expect(removeStop(one, first).layer).toEqual(one);
  });

  test('the last opacity stop takes its track with it', () => {
    const opacityStops = [{ position: 0, opacity: 0.5 }];
    const chosen = { track: 'opacityStops', index: 0 };
    expect(removeStop({ ...RED_TO_BLUE, opacityStops }, chosen)).toStrictEqual({
      layer: RED_TO_BLUE,
      chosen: colorStop(0),
    });
  });

  test.each([
    [[0, 0.25, 1], 0.625],
    [[0.75], 0.375],
    [[-1, 0.25, 3], 0.625],
    [[0, 0.5, 1], 0.25],
  ])('the widest gap among %j is around %d', (positions, middle) => {
    const stops = positions.map((position) => ({ position }));
    expect(roomiestPosition(stops, [0, 1])).toBe(middle);
  });
});

describe('the handles of a preview that is twice as wide as high', () => {
  // A line to a corner is square to the other diagonal: atan(1 / 2) = 26.565.
  test.each([
    ['red, blue', 90],
    ['linear-gradient(200deg, red, blue)', 200],
    ['linear-gradient(to top right, red, blue)', 26.565],
    ['linear-gradient(to bottom left, red, blue)', 206.565],
    ['conic-gradient(from 40deg, red, blue)', 40],
    [
      '<svg><linearGradient id="a" x1=".2" y1=".1" x2=".7" y2=".6"><stop/><stop offset="1" stop-color="red"/></linearGradient></svg>',
      153.435,
    ],
  ])('%s points to %d degrees', async (source, degrees) => {
    const gradient = await readOne(source);
    expect(angleOf(gradient, BOX)).toBeCloseTo(degrees, 2);
    expect(angleOf(withAngle(gradient, -30, BOX), BOX)).toBeCloseTo(330, 6);
  });

  test('a diamond turns as a whole, in pixels', () => {
    const pair = (x, y) => [x, y].map((px) => ({ fraction: 0, px }));
    const axes = [pair(192, 0), pair(0, 96)];
    const geometry = { shape: 'diamond', center: pair(0, 0), axes };
    const turned = withAngle({ ...RED_TO_BLUE, geometry }, 120, BOX);
    const fractions = turned.geometry.axes.flat().map((one) => one.fraction);
    // Thirty degrees on, the axes are (166.28, 96) and (-48, 83.14).
    expectNear(fractions, [0.2165, 0.25, -0.0625, 0.2165], 1e-4);
    expect(angleOf(turned, BOX)).toBeCloseTo(120);
  });

  test('a radial gradient has a centre, and no angle', async () => {
    const radial = await readOne('radial-gradient(at 192px 75%, red, blue)');
    expect(centerOf(radial, BOX)).toEqual([192, 288]);
    expect(withCenter(radial, [96, 96], BOX).geometry.center).toEqual([
      { fraction: 0, px: 96 },
      { fraction: 0.25, px: 0 },
    ]);
    expect(angleOf(radial, BOX)).toBeUndefined();
  });
});

describe('colours', () => {
  test('half of the longer way round stays the longer way, in one method', async () => {
    const wheel = await readOne('linear-gradient(in hsl longer hue, red, red)');
    const { layer } = addStop(wheel, 'stops', 0.25);
    expect(layer.stops[1].color).toEqual({
      space: 'hsl',
      coords: [90, 100, 50],
      alpha: 1,
    });
    expect(layer.interpolation.hue).toBe('increasing');
    expect(hexAt(layer, 2 / 3)).toEqual(['#0000ff']);
  });

  test('a new stop in a wide blend is not clipped', async () => {
    const wide = await readOne(
      'linear-gradient(in oklch, oklch(0.7 0.3 340), oklch(0.9 0.3 150))',
    );
    expect(printColor(addStop(wide, 'stops', 0.5).layer.stops[1].color)).toBe(
      'oklch(0.8 0.3 65)',
    );
  });

  test.each([
    ['red', 'teal', 'rgb'],
    ['lab(50 20 20)', 'teal', 'lab'],
    ['color(display-p3 1 0 0)', 'teal', 'display-p3'],
    ['red', 'color(display-p3 0 1 0)', 'display-p3'],
    ['color(display-p3 1 0 0)', 'oklch(0.7 0.37 150)', 'oklch'],
  ])('%s that is given %s is in %s', (old, picked, space) => {
    expect(recolored(parseColor(old), parseColor(picked)).space).toBe(space);
  });

  // CSS Color 4 gives sRGB's red as oklch(0.628 0.2577 29.23).
  test('the edge of sRGB in the Oklch plane passes through red', () => {
    const edge = edgeOf(planeFor('oklch'), 29.23, 'srgb');
    const widest = edge.reduce((a, b) => (b.across > a.across ? b : a));
    expectNear(
      planeFor('oklch').colorAt(widest).coords,
      [0.628, 0.2577, 29.23],
      0.01,
    );
  });
});

describe('the worst contrast of white and of black text', () => {
  // The luminances of red and blue are 0.2126 and 0.0722, and that of #767676 is 0.1812.
  test.each([
    ['linear-gradient(#767676, #767676)', 4.54, 4.62],
    ['linear-gradient(red 50%, blue 50%)', 4.0, 2.44],
    ['linear-gradient(black 33.1%, white 0 33.2%, black 0)', 1, 1],
    ['linear-gradient(#000 0 100%, #fff 200%)', 21, 1],
    ['linear-gradient(#0000, #0000), red', 4.0, 5.25],
    ['linear-gradient(#000, #0000)', 1, 1],
  ])('on %s is %d and %d', async (css, white, black) => {
    const contrast = worstContrast(await readOne(css, { stack: true }), BOX);
    expectNear([contrast.white, contrast.black], [white, black], 0.01);
  });
});

test("the preview's quick painter draws what the library draws", () => {
  const property = fc.property(anyPicture, (picture) => {
    const size = { width: 331, height: 7 };
    const [quick, exact] = [
      paint(picture, size, size),
      rasterize(picture, { size }).data,
    ];
    const pixels = Array.from({ length: size.width * size.height }, (_, i) =>
      premultipliedGap(quick.subarray(4 * i), exact.subarray(4 * i)),
    );
    // A hard edge may fall in a cell of its table.
    expect(pixels.filter((gap) => gap > 3).length / pixels.length).toBeLessThan(
      0.05,
    );
  });
  fc.assert(property, RUNS);
});
