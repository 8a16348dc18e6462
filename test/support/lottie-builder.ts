// Small Lottie animations, written as the specification lays them out.
import { seededRandom } from '../../src/support/numbers.ts';

export const fixed = (k) => ({ a: 0, k });
export const keyed = (...k) => ({ a: 1, k });
export const STEADY = { o: { x: 0, y: 0 }, i: { x: 1, y: 1 } };

/** Plain values become fixed properties. */
const properties = (values) =>
  Object.fromEntries(
    Object.entries(values).map(([key, value]) => [
      key,
      typeof value === 'number' || Array.isArray(value) ? fixed(value) : value,
    ]),
  );

export const transform = (values = {}) =>
  properties({ a: [0, 0], p: [0, 0], s: [100, 100], r: 0, o: 100, ...values });

/** By default it covers (0, 0) to (100, 50). */
export const rectangle = (values = {}) => ({
  ty: 'rc',
  d: 1,
  ...properties({ p: [50, 25], s: [100, 50], r: 0, ...values }),
});

export const RED_TO_BLUE = [0, 1, 0, 0, 1, 0, 0, 1];

export const gradientFill = ({
  stops = RED_TO_BLUE,
  count = 2,
  type = 1,
  ...values
} = {}) => ({
  ty: 'gf',
  t: type,
  g: { p: count, ...properties({ k: stops }) },
  ...properties({ s: [0, 0], e: [100, 0], o: 100, ...values }),
});

export const group = (items, values = {}) => ({
  ty: 'gr',
  it: [...items, { ty: 'tr', ...transform(values) }],
});

const LAYER = { ip: 0, op: 30, st: 0, sr: 1 };

export const shapeLayer = (shapes, more = {}) => ({
  ty: 4,
  nm: 'tide',
  ...LAYER,
  ks: transform(),
  shapes,
  ...more,
});

export const precompositionLayer = (refId, more = {}) => ({
  ty: 0,
  nm: refId,
  refId,
  w: 200,
  h: 200,
  ...LAYER,
  ks: transform(),
  ...more,
});

export const animation = (layers, more = {}) =>
  JSON.stringify({
    v: '5.7.4',
    fr: 30,
    ip: 0,
    op: 30,
    w: 200,
    h: 200,
    assets: [],
    layers,
    ...more,
  });

/** One paint, with every kind of shape, keyframe, transform and clock. */
export function randomAnimation(seed) {
  const random = seededRandom(seed);
  const between = (low, high) => low + random() * (high - low);
  const pick = (...items) => items[Math.floor(random() * items.length)];
  const times = (count, make) => Array.from({ length: count }, make);
  const point = () => [between(-60, 60), between(-60, 60)];
  const size = () => [between(40, 150), between(40, 150)];
  const easing = (count) => {
    const part = () => (count ? times(count, random) : random());
    return { o: { x: part(), y: part() }, i: { x: part(), y: part() } };
  };
  const moving = (make, extra = () => easing(pick(0, 1, 2))) => {
    if (random() < 0.6) return fixed(make());
    const [start, end] = [[make()].flat(), [make()].flat()];
    const t = pick(-20, -7, 0, 4);
    const first = { t, s: start, ...(random() < 0.25 ? { h: 1 } : extra()) };
    const isOldForm = !first.h && random() < 0.5;
    return isOldForm
      ? keyed({ ...first, e: end }, { t: t + 15 })
      : keyed(first, { t: t + 15, s: end });
  };
  const curved = () => ({ ...easing(0), to: point(), ti: point() });
  const place = () => pick(moving(point), moving(point, curved));
  const split = () => ({
    s: true,
    x: moving(() => between(-60, 60)),
    y: moving(() => between(-60, 60)),
  });
  const star = () => ({
    ty: 'sr',
    sy: pick(1, 2),
    d: pick(1, 3),
    ...properties({
      p: place(),
      pt: pick(3, 4, 5, 7.5),
      r: moving(() => between(0, 360)),
      or: between(40, 80),
      ir: between(10, 40),
      os: pick(0, between(-100, 200)),
      is: pick(0, between(-100, 200)),
    }),
  });
  const path = (c) => {
    const [v, i, o] = times(3, () => times(4, point));
    return { c, v, i, o };
  };
  const shape = () => {
    const isClosed = pick(true, false);
    const ks = moving(
      () => path(isClosed),
      () => easing(0),
    );
    return pick(
      rectangle({ p: place(), s: moving(size), r: pick(0, 15, 200) }),
      { ty: 'el', d: 1, p: place(), s: moving(size) },
      star(),
      { ty: 'sh', ks },
    );
  };
  const anyTransform = () => ({
    a: point(),
    p: pick(place(), split()),
    s: moving(size),
    r: moving(() => between(0, 360)),
    sk: pick(0, between(-40, 40)),
    sa: between(0, 180),
  });
  const figure = (depth) =>
    depth > 0 && random() < 0.5
      ? group(
          times(pick(1, 2), () => figure(depth - 1)),
          anyTransform(),
        )
      : shape();
  const squareTransform = () => ({
    p: point(),
    s: size().map((side) => side * pick(1, 1, -1)),
    r: pick(0, 0, 90, 180, 270),
  });
  const positions = (count) =>
    times(count, (_, i) => (i + between(0, 0.7)) / count);
  const count = pick(2, 3, 5);
  const offsets = positions(count);
  const fades = pick([], offsets, positions(pick(2, 3)));
  const stops = () => [
    ...offsets.flatMap((offset) => [offset, ...times(3, random)]),
    ...fades.flatMap((offset) => [offset, random()]),
  ];
  const paint = {
    ...gradientFill({
      count,
      // lottie-web cannot compare the opacity stops of the older keyframes.
      stops: pick(
        stops(),
        keyed({ t: -9, s: stops(), ...easing(0) }, { t: 20, s: stops() }),
      ),
      type: pick(1, 2),
      s: place(),
      e: moving(() => point().map((value) => value + 130)),
      h: moving(() => between(-90, 90)),
      a: between(-180, 180),
      o: moving(() => between(30, 100)),
    }),
    ...pick({}, {}, { ty: 'gs', w: fixed(between(2, 60)) }),
  };
  const items = [...times(pick(1, 2), () => figure(2)), paint, shape()];
  const layers = [
    shapeLayer([group(items, squareTransform())], {
      ip: pick(-30, 0, 3),
      st: pick(0, 5),
      parent: 2,
      ks: transform(squareTransform()),
    }),
    { ty: 3, ind: 2, ...LAYER, ks: transform(squareTransform()) },
  ];
  if (random() < 0.5) return animation(layers, { ip: pick(0, 2) });
  const clock = pick(
    { st: pick(-6, 4), sr: pick(1, 2, 0.5) },
    { tm: keyed({ t: 0, s: [0.2], ...STEADY }, { t: 30, s: [0.9] }) },
  );
  const ks = transform(squareTransform());
  return animation([precompositionLayer('inner', { ks, ...clock })], {
    assets: [{ id: 'inner', layers }],
  });
}
