// A vector drawable of one rectangle:
// https://developer.android.com/reference/android/graphics/drawable/VectorDrawable

import type { WriteSettings } from '../../../kit/settings.ts';
import type { WriteItem } from '../../../kit/write-item.ts';
import type { Point, Size } from '../../../model/geometry/geometry.ts';
import {
  IDENTITY,
  invert,
  type Matrix,
  transformPoint,
} from '../../../model/geometry/matrix.ts';
import { GradconvError } from '../../../support/errors.ts';
import { decimal } from '../../../support/numbers.ts';
import { indented } from '../code.ts';
import { noteOfBox, type PlatformGeometry, platformLayout } from '../layout.ts';
import { commentText, GENERATED } from '../names.ts';
import { argbHex, platformStops, withTintedFades } from '../stops.ts';

type Values = Record<string, string | number | undefined>;

const UNIT: Size = { width: 1, height: 1 };
const TILE_MODES = {
  pad: undefined,
  repeat: 'repeat',
  reflect: 'mirror',
} as const;

function attributesOf(values: Values): string[] {
  return Object.entries(values).flatMap(([name, value]) => {
    if (value === undefined) return [];
    const qualified = name.includes(':') ? name : `android:${name}`;
    const text = typeof value === 'number' ? decimal(value, 7) : value;
    return `${qualified}="${text}"`;
  });
}

function element(
  tag: string,
  values: Values,
  children: readonly string[],
): string[] {
  const opening = [`<${tag}`, ...indented(attributesOf(values), 4)];
  return [
    ...opening.slice(0, -1),
    `${opening.at(-1)}>`,
    ...indented(children, 4),
    `</${tag}>`,
  ];
}

/**
 * A group can only scale and then rotate. Any matrix can be split into a
 * rotation, a scale and another rotation, so it takes two nested groups.
 */
function inGroups(
  [a, b, c, d, x, y]: Matrix,
  children: readonly string[],
): string[] {
  const turning = Math.hypot(a + d, b - c) / 2;
  const mirroring = Math.hypot(a - d, b + c) / 2;
  const halfInDegrees = (radians: number): number => (radians * 90) / Math.PI;
  const first = halfInDegrees(Math.atan2(b - c, a + d));
  const second = halfInDegrees(Math.atan2(b + c, a - d));
  if (b === 0 && c === 0) {
    return element(
      'group',
      { scaleX: a, scaleY: d, translateX: x, translateY: y },
      children,
    );
  }
  const outer = {
    scaleX: turning + mirroring,
    scaleY: turning - mirroring,
    rotation: first + second,
    translateX: x,
    translateY: y,
  };
  const inner = element('group', { rotation: first - second }, children);
  return element('group', outer, inner);
}

/** The gradient's attributes, and the viewport and matrix that they need. */
function gradientAttributes(
  geometry: PlatformGeometry,
  size: Size,
): { viewport: Size; values: Values; matrix?: Matrix } {
  if (geometry.kind === 'line') {
    const [startX, startY] = geometry.from;
    const [endX, endY] = geometry.to;
    return {
      viewport: UNIT,
      values: { type: 'linear', startX, startY, endX, endY },
    };
  }
  if (geometry.kind === 'sweep') {
    return {
      viewport: size,
      values: {
        type: 'sweep',
        centerX: geometry.center[0] * size.width,
        centerY: geometry.center[1] * size.height,
      },
    };
  }
  if (geometry.kind === 'angle' || geometry.kind === 'circle')
    throw new RangeError(`a vector drawable has no ${geometry.kind}`);
  const [a, b, c, d, centerX, centerY] = geometry.matrix;
  if (geometry.kind === 'squashed') {
    return {
      viewport: UNIT,
      values: { type: 'sweep', centerX: 0, centerY: 0 },
      matrix: geometry.matrix,
    };
  }
  const isCircle = b === 0 && c === 0 && Math.abs(a - d) < 1e-9;
  if (isCircle) {
    return {
      viewport: UNIT,
      values: { type: 'radial', centerX, centerY, gradientRadius: Math.abs(a) },
    };
  }
  return {
    viewport: UNIT,
    values: { type: 'radial', centerX: 0, centerY: 0, gradientRadius: 1 },
    matrix: geometry.matrix,
  };
}

/** Android keeps its numbers as 32-bit floats. */
function checkScale(
  values: readonly Values[string][],
  radius: Values[string],
): void {
  const isTooLarge = values.some((value) => Math.abs(Number(value)) > 1e6);
  if (isTooLarge || Number(radius) < 1e-6) {
    throw new GradconvError(
      'invalid-value',
      'a gradient is too far off, large or small for a vector drawable; correct its layout',
    );
  }
}

/**
 * A view is at least as large as its background, and a vector must have a size.
 * It is drawn at its view's size, so one of 1dp forces nothing and loses nothing.
 * https://developer.android.com/reference/android/view/View#getSuggestedMinimumHeight()
 */
function shrunk({ width, height }: Size): Size {
  const share = (side: number): number =>
    Math.max(0.01, side / Math.max(width, height));
  return { width: share(width), height: share(height) };
}

function intrinsicSize({ width, height }: Size): Values {
  return { width: `${decimal(width, 4)}dp`, height: `${decimal(height, 4)}dp` };
}

export function writeAndroid(
  [item]: readonly WriteItem[],
  settings: WriteSettings,
): string {
  const layout = platformLayout(item, settings.size, {
    kinds: ['squashed'],
    repeats: true,
  });
  const { geometry, size, spread } = layout;
  const note =
    layout.dependsOnSize || geometry.kind === 'sweep'
      ? noteOfBox(item, layout)
      : '';
  const { viewport, values, matrix } = gradientAttributes(geometry, size);
  const matrixValues = matrix ? [...matrix, ...invert(matrix)] : [];
  checkScale(
    [...Object.values(values), ...matrixValues],
    values.gradientRadius,
  );
  // Android 7 blends with straight alpha.
  const stops = withTintedFades(platformStops(item, layout));
  const items = stops.map(({ position, rgba }) => {
    const stop = { offset: position, color: `#${argbHex(rgba)}` };
    return `<item ${attributesOf(stop).join(' ')} />`;
  });
  const { width, height } = viewport;
  const viewportCorners: Point[] = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ];
  const corners = viewportCorners.map((corner) =>
    transformPoint(invert(matrix ?? IDENTITY), corner)
      .map((value) => decimal(value, 7))
      .join(','),
  );
  const gradient = element(
    'gradient',
    { ...values, tileMode: TILE_MODES[spread] },
    items,
  );
  const fill = [
    '<aapt:attr name="android:fillColor">',
    ...indented(gradient, 4),
    '</aapt:attr>',
  ];
  const path = element('path', { pathData: `M${corners.join(' L')} Z` }, fill);
  const vector = {
    'xmlns:android': 'http://schemas.android.com/apk/res/android',
    'xmlns:aapt': 'http://schemas.android.com/aapt',
    ...intrinsicSize(settings.size ?? shrunk(note ? size : UNIT)),
    viewportWidth: width,
    viewportHeight: height,
  };
  const comment = `<!-- ${commentText(item.gradient).replace(/[<>]/g, ' ')}.${note} ${GENERATED} -->`;
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    comment,
    ...element('vector', vector, matrix ? inGroups(matrix, path) : path),
    '',
  ].join('\n');
}
