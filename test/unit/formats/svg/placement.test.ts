// Expected values are worked out from SVG 2 and CSS Transforms 1.
import { describe, expect, test } from 'vitest';
import { parseCssTransform } from '../../../../src/formats/svg/transforms.ts';
import {
  parseLength,
  parseTransform,
} from '../../../../src/formats/svg/units.ts';
import { read } from '../../../../src/index.ts';
import { isRound, orientationOf } from '../../../../src/kit/orientation.ts';
import {
  codes,
  errorOf,
  expectNear,
  readOne,
} from '../../../support/helpers.ts';

const STOPS = '<stop stop-color="red"/><stop offset="1" stop-color="blue"/>';
const svg = (body, root = 'viewBox="0 0 200 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${root}>${body}</svg>`;
const radial = (attributes = '') =>
  `<radialGradient id="g" ${attributes}>${STOPS}</radialGradient>`;
const SPOT = radial('gradientUnits="userSpaceOnUse" cx="18" cy="26" r="5"');
const RECT = '<rect width="40" height="20" fill="url(#g)"/>';
const centerOf = ({ center }) => center.map(({ fraction }) => fraction);
const of = (fraction) => ({ fraction, px: 0 });

describe('transforms', () => {
  test.each([
    ['none', [1, 0, 0, 1, 0, 0]],
    ['translate(3px)', [1, 0, 0, 1, 3, 0]],
    ['translateX(3px)', [1, 0, 0, 1, 3, 0]],
    ['translateY(3px)', [1, 0, 0, 1, 0, 3]],
    ['scaleX(3)', [3, 0, 0, 1, 0, 0]],
    ['scaleY(3)', [1, 0, 0, 3, 0, 0]],
    ['scale(3), translate(1 2)', [3, 0, 0, 3, 3, 6]],
    ['rotate(0.25turn)', [0, 1, -1, 0, 0, 0]],
    ['rotate(100grad)', [0, 1, -1, 0, 0, 0]],
    ['rotate(1.5707963268rad)', [0, 1, -1, 0, 0, 0]],
    ['rotate(90 3 5)', [0, 1, -1, 0, 8, 2]],
    ['skewX(60deg)', [1, 0, Math.sqrt(3), 1, 0, 0]],
    ['skewY(60)', [1, Math.sqrt(3), 0, 1, 0, 0]],
    ['matrix(1 2-3.5.5 5e1,6)', [1, 2, -3.5, 0.5, 50, 6]],
  ])('%s is the matrix %j', (text, matrix) => {
    expectNear(parseCssTransform(text), matrix, 1e-9);
  });

  test.each(['scale(2) x', 'scale(2', 'scale(x)', 'rotate(1 2)', 'spin(1)'])(
    '%s is no transform',
    (text) => {
      expect(parseTransform(text)).toBeUndefined();
    },
  );

  test.each([
    ['20%', 8],
    [' 2IN ', 192],
    ['1e1', 10],
    ['px', undefined],
    ['2foo', undefined],
  ])('of a whole of 40, the length "%s" is %s', (text, pixels) => {
    expect(parseLength(text, 40)).toBe(pixels);
  });

  // Halving takes (18, 26) half way to the origin.
  test.each([
    ['gradientTransform="scale(0.5)"', 9, 13],
    ['gradientTransform="scale(3)" style="transform: scale(0.5)"', 9, 13],
    ['gradientTransform="scale(0.5)" style="transform: none"', 18, 26],
    ['transform="scale(0.5)"', 18, 26],
    ...[
      ['right', 109, 38],
      ['top', 59, 13],
      ['bottom left', 9, 63],
      ['center right', 109, 38],
      ['10px 0', 14, 13],
      ['0 20%', 9, 23],
      ['initial', 9, 13],
    ].map(([origin, x, y]) => [
      `gradientTransform="scale(0.5)" transform-origin="${origin}"`,
      x,
      y,
    ]),
  ])('with %s the centre moves to (%d, %d)', async (attributes, x, y) => {
    const { geometry } = await readOne(
      svg(
        radial(
          `gradientUnits="userSpaceOnUse" cx="18" cy="26" r="5" ${attributes}`,
        ),
      ),
    );
    expectNear(centerOf(geometry), [x / 200, y / 100], 1e-6);
  });

  test('a transform is inherited through href', async () => {
    const template =
      '<linearGradient id="t" gradientTransform="scale(0.4)" cx="0.1"/>';
    expectNear(
      centerOf(
        (await readOne(svg(template + radial('href="#t"') + RECT))).geometry,
      ),
      [0.2, 0.2],
      1e-6,
    );
  });
});

describe('the box of a shape', () => {
  test.each([
    ['rect x="10" y="20" width="40" height="30"', [10, 20, 40, 30]],
    [
      'rect x="5%" y="20%" width="20%" style="height: 30%" height="1"',
      [10, 20, 40, 30],
    ],
    ['circle cx="30" cy="40" r="20"', [10, 20, 40, 40]],
    ['ellipse cx="30" cy="40" rx="20" ry="15"', [10, 25, 40, 30]],
    ['ellipse cx="30" cy="40" rx="20"', [10, 20, 40, 40]],
    ['ellipse cx="30" cy="40" ry="20"', [10, 20, 40, 40]],
    ['polygon points="30,20 50,50 10,40 99"', [10, 20, 40, 30]],
    ['polyline points="50,50 10,20"', [10, 20, 40, 30]],
    ['path d="M0 0M10 20h40v30zM90 90"', [10, 20, 40, 30]],
    ['line x1="50" y1="20" x2="10" y2="50"', [10, 20, 40, 30]],
    ['line x1="10" y1="25" x2="50" y2="25" stroke-width="8"', [10, 21, 40, 8]],
    ['line x1="17" y1="20" x2="17" y2="50" stroke-width="8"', [13, 20, 8, 30]],
    ['line x1="18" y1="20" x2="18" y2="50"', [17.5, 20, 1, 30]],
  ])('<%s> has the box %j', async (shape, [x, y, width, height]) => {
    const result = await read(svg(`${SPOT}<${shape} stroke="url(#g)"/>`));
    const { geometry } = result.gradients[0];
    expect([geometry.box, codes(result)]).toEqual([{ width, height }, []]);
    expectNear(centerOf(geometry), [(18 - x) / width, (26 - y) / height], 1e-6);
  });

  test.each([
    'text',
    'line stroke-width="8"',
    'line x2="9" stroke-width="0"',
    'line y2="9" stroke-width="0"',
    'path d="x"',
    'rect width="2e9" height="1"',
  ])('<%s> has no box, so the viewBox is taken', async (shape) => {
    const result = await read(svg(`${SPOT}<${shape} stroke="url(#g)"/>`));
    expect([result.gradients[0].geometry.box, codes(result)]).toEqual([
      { width: 200, height: 100 },
      ['size-assumed'],
    ]);
  });

  test('a gradient in the units of its box needs no size', async () => {
    const result = await read(svg(`${radial()}<text fill="url(#g)"/>`));
    expect([result.gradients[0].geometry.box, codes(result)]).toEqual([
      undefined,
      [],
    ]);
  });

  test.each([
    ['', 300, 150],
    ['width="40" height="20%"', 40, 30],
    ['width="-4"', 300, 150],
    ['viewBox="0 0 0 9" width="40"', 40, 150],
    ['viewBox="0 0 9 0" width="40"', 40, 150],
    ['viewBox="0 0 9 9 9" width="40"', 40, 150],
  ])('<svg %s> is %d by %d', async (root, width, height) => {
    expect((await readOne(svg(SPOT, root))).geometry.box).toEqual({
      width,
      height,
    });
  });

  test('in user space the defaults are shares of the viewport, and the radius of its diagonal', async () => {
    // The diagonal of 70 by 10, over the root of two, is 50.
    const { geometry } = await readOne(
      svg(radial('gradientUnits="userSpaceOnUse"'), 'viewBox="0 0 70 10"'),
    );
    expectNear(centerOf(geometry), [0.5, 0.5], 1e-6);
    expectNear(
      geometry.radii.map(({ fraction, px }, i) => fraction * [70, 10][i] + px),
      [25, 25],
      1e-4,
    );
  });

  test.each([
    ['cx="20%" cy="5" r="5"', ['browsers-differ']],
    ['cx="5" cy="5" r="5"', []],
  ])('in an inner viewport, %s warns of %j', async (attributes, expected) => {
    const body = `${radial(`gradientUnits="userSpaceOnUse" ${attributes}`)}<symbol viewBox="0 0 50 50">${RECT}</symbol>`;
    expect(codes(await read(svg(body)))).toEqual(expected);
  });

  test.each([
    ['scale(2 3)', [0.2, 0.3], 40],
    ['scale(-1 1)', [0.8, 0.3], 40],
    ['scale(1 -1)', [0.2, 0.7], 40],
    ['rotate(90)', [0.7, 0.2], 20],
    ['rotate(-90)', [0.3, 0.8], 20],
    ['rotate(0.5)', [0.2, 0.3], 40],
  ])(
    'a shape under %s shows the centre (0.2, 0.3) at %j',
    async (transform, center, width) => {
      const result = await read(
        svg(
          `${radial('cx="0.2" cy="0.3"')}<g transform="${transform}">${RECT}</g>`,
        ),
      );
      const { geometry } = result.gradients[0];
      expectNear(centerOf(geometry), center, 1e-6);
      expect([geometry.box.width, codes(result)]).toEqual([width, []]);
    },
  );

  test.each([[[1, 1, 0, 1]], [[1, 0, 1, 1]], [[0, 1, 1, 1]], [[1, 1, 1, 0]]])(
    'the skew %j leaves no box',
    (matrix) => {
      expect(
        orientationOf([...matrix, 0, 0], { width: 4, height: 2 }),
      ).toBeUndefined();
    },
  );

  const round = {
    shape: 'radial',
    center: [of(0.5), of(0.5)],
    radii: [of(0.2), of(0.4)],
  };
  test.each([
    [{}, true],
    [{ radii: [of(0.4), of(0.4)] }, false],
    [{ center: [of(0.5), of(0.4)] }, false],
    [{ focus: { x: 0.1, y: 0, radius: 0 } }, false],
    [{ radii: 'closest-side' }, false],
    [{ shape: 'conic' }, false],
  ])(
    'whether a centred circle changed by %j looks the same when turned is %s',
    (change, expected) => {
      expect(isRound({ ...round, ...change }, { width: 40, height: 20 })).toBe(
        expected,
      );
    },
  );

  test.each([
    ['20', []],
    ['40', ['value-ignored']],
  ])(
    'turning a shape of %s by 20 with a radial gradient warns of %j',
    async (width, expected) => {
      const shape = `<rect width="${width}" height="20" transform="rotate(30)" fill="url(#g)"/>`;
      expect(codes(await read(svg(radial() + shape)))).toEqual(expected);
    },
  );
});

describe('the shape that a gradient paints first', () => {
  const rect = (width, more = '') =>
    `<rect width="${width}" height="9" fill="url(#g)" ${more}/>`;
  test.each([
    rect(7) + rect(5),
    rect(5, 'display="none"') + rect(7),
    rect(5, 'opacity="0"') + rect(7),
    `<g visibility="collapse">${rect(5)}${rect(7, 'visibility="visible"')}</g>`,
    `<g display="none">${rect(7)}</g>`,
    `<g visibility="hidden">${rect(7)}</g><radialGradient id="h" href="#g"/>`,
    `${rect(5, 'display="none"')}${rect(7)}<radialGradient id="h" href="#g"/>`,
    `<defs>${rect(5)}</defs>${rect(7)}`,
    `<mask>${rect(7)}</mask>`,
    `<defs>${rect(5)}<rect id="r" width="7" height="9"/></defs><use href="#r" fill="url(#g)"/>`,
    '<g fill="url(#g)"><rect width="5" height="9" fill="red"/><rect width="7" height="9" fill="inherit"/></g>',
    `<line x2="5" y2="9" fill="url(#g)"/>${rect(7)}`,
    '<line x2="7" y2="9" fill="url(#g)"/>',
    `<switch><title>a</title>${rect(5, 'systemLanguage="fr"')}${rect(5, 'requiredExtensions="x"')}${rect(7, 'systemLanguage="fr, en"')}</switch>${rect(5)}`,
    `<switch><g/>${rect(5)}</switch>${rect(7)}`,
    `<g id="a"><use href="#a"/></g>${rect(7, 'display="var(--none)"')}`,
  ])('in %s it is the one that is 7 wide', async (shapes) => {
    expect((await readOne(svg(radial() + shapes))).geometry.box.width).toBe(7);
  });

  test.each([
    ['opacity="0.4"', 'opacity="50%"', ['20%']],
    ['fill-opacity="0.4"', 'fill-opacity="0.3"', ['30%']],
    ['opacity="3"', 'fill-opacity="0.3"', ['30%']],
    ['', 'opacity="0.994"', ['99.4%']],
    ['', 'opacity="0.995"', []],
    ['', 'stroke-opacity="0.3"', []],
  ])(
    'in a group with %s, a shape with %s is faded to %j',
    async (outer, inner, percents) => {
      const { warnings } = await read(
        svg(`${radial()}<g ${outer}>${rect(7, inner)}</g>`),
      );
      expect(
        warnings.map(({ message }) => /opacity of (\S+)/.exec(message)[1]),
      ).toEqual(percents);
    },
  );
});

describe('CSS in a foreignObject', () => {
  const CLIP =
    '<clipPath id="dial_clip_path"><rect x="10" y="20" width="200" height="100"/></clipPath>';
  const foreign = (value, transform, clip = '') =>
    svg(
      `${CLIP}<g ${clip}><g transform="${transform}"><foreignObject x="4" y="6" width="40" height="20"><div style="background: ${value}"/></foreignObject></g></g>`,
    );
  const CLIPPED = 'clip-path="url(#dial_clip_path)"';
  const CONIC =
    'conic-gradient(from 20deg at calc(25% + 2px) calc(10% + 3px), red, blue)';

  test('a conic gradient is turned with its frame, and placed in its clip', async () => {
    // The centre is (16, 11). A quarter turn gives (-11, 16), and the move (50, 50).
    const result = await read(
      foreign(CONIC, 'translate(61 34) rotate(90)', CLIPPED),
    );
    const [{ name, geometry }] = result.gradients;
    expect([name, geometry.angle, geometry.box, codes(result)]).toEqual([
      'dial',
      110,
      { width: 200, height: 100 },
      [],
    ]);
    expectNear(centerOf(geometry), [0.2, 0.3], 1e-6);
  });

  test.each([
    ['rotate(30)', 50],
    ['scale(3) rotate(-30)', 350],
  ])(
    'with no clip, %s only turns it, to %d degrees',
    async (transform, angle) => {
      const result = await read(foreign(CONIC, transform));
      const { geometry } = result.gradients[0];
      expect([geometry.angle, geometry.box, codes(result)]).toEqual([
        angle,
        undefined,
        [],
      ]);
    },
  );

  test.each([
    [CONIC, 'scale(2 1)', '', 1],
    [CONIC, 'scale(10 10.1)', '', 0],
    ['linear-gradient(red, blue)', 'scale(2)', '', 0],
    ['linear-gradient(red, blue)', 'scale(2)', CLIPPED, 1],
    ['linear-gradient(red, blue)', 'rotate(30)', '', 1],
    ['linear-gradient(red, blue)', 'scale(-1)', '', 1],
  ])(
    '%s under %s %s has %d warnings',
    async (value, transform, clip, count) => {
      expect(codes(await read(foreign(value, transform, clip)))).toEqual(
        Array(count).fill('value-ignored'),
      );
    },
  );

  test('a foreignObject inside another is read once', async () => {
    const inner =
      '<foreignObject><p id="a" style="background-image: linear-gradient(red, blue)"/></foreignObject>';
    const { gradients } = await read(
      svg(`<foreignObject>${inner}</foreignObject>`),
    );
    expect(gradients.map(({ name }) => name)).toEqual(['a']);
  });
});

describe("Figma's fills", () => {
  const stops = [0, 1].map((position) => ({
    position,
    color: { r: position, g: 0, b: 0, a: 1 },
  }));
  const paint = {
    type: 'GRADIENT_ANGULAR',
    stops,
    transform: { m00: 10, m01: 0, m02: 13, m10: 0, m11: 10, m12: 21 },
  };
  const filled = (shape, fill = paint) =>
    svg(`<${shape} data-figma-gradient-fill='${JSON.stringify(fill)}'/>`);

  test("the middle of the paint's square is measured from the corner of its shape", async () => {
    const result = await read(
      filled('rect x="10" y="20" width="40" height="20"'),
    );
    expectNear(centerOf(result.gradients[0].geometry), [0.2, 0.3], 1e-6);
    expect(codes(result)).toEqual([]);
  });

  test.each([
    ['text', ['size-assumed']],
    ['circle r="9" transform="rotate(9)"', ['value-ignored']],
    ['circle r="9" transform="translate(9)"', []],
  ])('on <%s> it warns of %j', async (shape, expected) => {
    expect(codes(await read(filled(shape)))).toEqual(expected);
  });

  test.each([
    [null],
    [{ ...paint, type: 'SOLID' }],
    [{ ...paint, transform: undefined }],
  ])('a paint with no shape or no transform is refused (%#)', async (fill) => {
    expect(
      (await errorOf(read(filled('circle r="9"', fill)))).message,
    ).toContain('data-figma-gradient-fill');
  });
});
