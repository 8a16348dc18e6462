// An edit changes only what it names.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { distance } from '../../../src/color/convert.ts';
import { BLEND_SPACES } from '../../../src/color/types.ts';
import { METHODS } from '../../../src/kit/settings.ts';
import { SHAPES, SPREADS } from '../../../src/model/geometry/geometry.ts';
import { positionsIn } from '../../../src/model/geometry/position-at.ts';
import { resolveGeometry } from '../../../src/model/geometry/resolve.ts';
import { Ramp } from '../../../src/model/ramp/ramp.ts';
import { colorAt } from '../../../src/model/sample.ts';
import { checkGradient } from '../../../src/model/validate.ts';
import { addStop } from '../../../src/studio/edits/add-stop.ts';
import { withMethod, withSpace } from '../../../src/studio/edits/blend.ts';
import { recolored, withAlpha } from '../../../src/studio/edits/colors.ts';
import {
  addLayers,
  layerRows,
  moveLayer,
  removeLayer,
  toggleLayer,
  withLayer,
} from '../../../src/studio/edits/layers.ts';
import {
  angleOf,
  centerOf,
  endsOf,
  geometryOf,
  reachOf,
  withAngle,
  withCenter,
  withEnds,
  withReach,
  withShape,
  withSpread,
  withUnit,
} from '../../../src/studio/edits/layout.ts';
import { newLayer } from '../../../src/studio/edits/starters.ts';
import {
  changeStop,
  copyStop,
  removeStop,
  spaceEvenly,
} from '../../../src/studio/edits/stops.ts';
import { lengthOf, minus } from '../../../src/studio/edits/vectors.ts';
import { shownLayer, withNewStop } from '../../../src/studio/edits/waiting.ts';
import { RUNS } from '../../support/arbitraries.ts';
import { expectNear } from '../../support/helpers.ts';
import {
  anyColor,
  anyLayer,
  anyPicture,
  BOX,
  pictureGap,
} from '../../support/studio-arbitraries.ts';

const holds = (...parts) => fc.assert(fc.property(...parts), RUNS);
const int = (min, max) => fc.integer({ min, max });
const share = int(0, 1000).map((count) => count / 1000);
const track = fc.constantFrom('stops', 'stops', 'opacityStops');
const point = fc.tuple(int(1, 96), int(1, 42));
const shaped = (...shapes) =>
  anyLayer.filter((layer) => shapes.includes(geometryOf(layer).shape));
const stopIn = (layer, number) => ({
  track: 'stops',
  index: number % layer.stops.length,
});
const without = (object, ...keys) =>
  Object.fromEntries(
    Object.entries(object).filter(([key]) => !keys.includes(key)),
  );

function editedPicture(gradient, number, edit) {
  const rows = layerRows({ gradient });
  const index = number % rows.length;
  return withLayer({ gradient }, index, edit(rows[index].layer)).gradient;
}

function rampGap(one, other) {
  const gaps = Array.from({ length: 400 }, (_, i) => {
    const at = -0.2 + (1.4 * (i + 0.371)) / 400;
    return distance(colorAt(one, at), colorAt(other, at));
  });
  return Math.max(...gaps);
}

/** The same positions at points all over the box. */
function expectSameLayout(one, other) {
  const positions = ({ geometry }) => {
    const positionAt = positionsIn(resolveGeometry(geometry, BOX));
    return [3, 40, 91].flatMap((x) => [5, 37].map((y) => positionAt(x, y)));
  };
  expectNear(positions(one), positions(other), 1e-7);
}

describe('the picture stays as it was', () => {
  test('when a stop is added, which the editor then shows', () => {
    holds(
      anyPicture,
      fc.nat(),
      track,
      share,
      (gradient, number, onTrack, position) => {
        const index = number % layerRows({ gradient }).length;
        const { design, edit } = withNewStop(
          { gradient },
          index,
          onTrack,
          position,
        );
        checkGradient(design.gradient, 'gradient', 'exact');
        const [before, after] = [{ gradient }, design].map(
          (one) => layerRows(one)[index].layer,
        );
        expect(rampGap(before, after)).toBeLessThanOrEqual(0.5);
        // Rounding the colour and the alpha to bytes may each add a level.
        expect(pictureGap(gradient, design.gradient)).toBeLessThanOrEqual(2);
        const shown = shownLayer(design, index)[onTrack][edit.chosen.index];
        expect(shown.position).toBeCloseTo(new Ramp(before).fold(position), 9);
      },
    );
  });

  test('when a stop is added to straight blends, where it never has to wait', () => {
    const straight = anyLayer.filter(
      ({ stops, interpolation }) =>
        !interpolation.clip &&
        // A grey takes its hue from its neighbour, which a new stop replaces.
        !/longer|full/.test(interpolation.hue) &&
        stops.every(({ curve = 'linear' }) => /linear|step/.test(curve)),
    );
    holds(straight, track, share, (layer, onTrack, position) => {
      const added = addStop(layer, onTrack, position).layer;
      expect(rampGap(layer, added)).toBeLessThan(0.05);
    });
  });

  test('when a layer is turned by 0 degrees, or given what it has', () => {
    holds(anyPicture, fc.nat(), (picture, number) => {
      const edits = [
        (layer) => withAngle(layer, angleOf(layer, BOX) ?? 0, BOX),
        (layer) => withCenter(layer, centerOf(layer, BOX), BOX),
        (layer) => withReach(layer, 1, reachOf(layer, BOX)?.[1] ?? 0, BOX),
        (layer) => withShape(layer, geometryOf(layer).shape),
      ];
      for (const edit of edits)
        expect(editedPicture(picture, number, edit)).toEqual(picture);
    });
  });

  test('when a line is given the ends that it shows', () => {
    holds(shaped('linear'), (layer) => {
      const ends = endsOf(geometryOf(layer), BOX);
      expectSameLayout(withEnds(layer, ends, BOX), layer);
    });
  });

  test('when a layer is turned and turned back', () => {
    holds(shaped('linear', 'conic', 'diamond'), int(1, 359), (layer, turn) => {
      const angle = angleOf(layer, BOX);
      const turned = withAngle(layer, angle + turn, BOX);
      expectSameLayout(withAngle(turned, angle, BOX), layer);
    });
  });

  test('when positions change between % and px', () => {
    holds(anyLayer, fc.constantFrom('%', 'px'), (layer, unit) => {
      const positionAt = (one) =>
        positionsIn(resolveGeometry(one.geometry, BOX))(31.3, 17.7);
      const colorThere = (one) => colorAt(one, positionAt(one));
      const restated = withUnit(layer, unit, BOX);
      expect(distance(colorThere(restated), colorThere(layer))).toBeLessThan(
        0.01,
      );
    });
  });

  test('when a layer is hidden, moved or added, and that is taken back', () => {
    holds(anyPicture, fc.nat(), fc.nat(), (gradient, one, other) => {
      const design = { gradient };
      const [from, to] = [one, other].map(
        (it) => it % layerRows(design).length,
      );
      const takenBack = [
        toggleLayer(toggleLayer(design, from), from),
        moveLayer(moveLayer(design, from, to), to, from),
        removeLayer(addLayers(design, from, newLayer()), from),
      ];
      for (const result of takenBack) expect(result).toEqual(design);
    });
  });
});

describe('all else stays as it was', () => {
  const stopFields = ['stops', 'opacityStops'];
  const anyEdit = fc.oneof(
    fc
      .tuple(fc.nat(), share)
      .map(([number, position]) => [
        (layer) => changeStop(layer, stopIn(layer, number), { position }).layer,
        ['stops'],
      ]),
    fc
      .tuple(fc.nat(), fc.constantFrom(copyStop, removeStop, spaceEvenly))
      .map(([number, edit]) => [
        (layer) => edit(layer, stopIn(layer, number)).layer,
        ['stops'],
      ]),
    int(0, 359).map((angle) => [
      (layer) => withAngle(layer, angle, BOX),
      ['geometry'],
    ]),
    point.map((at) => [(layer) => withCenter(layer, at, BOX), ['geometry']]),
    int(1, 99).map((length) => [
      (layer) => withReach(layer, 0, length, BOX),
      ['geometry'],
    ]),
    fc
      .constantFrom(...SHAPES)
      .map((shape) => [(layer) => withShape(layer, shape), ['geometry']]),
    fc
      .constantFrom(...SPREADS)
      .map((spread) => [(layer) => withSpread(layer, spread), ['geometry']]),
    fc
      .constantFrom(...BLEND_SPACES)
      .map((space) => [
        (layer) => withSpace(layer, space),
        ['stops', 'interpolation'],
      ]),
    fc
      .constantFrom('none', ...METHODS)
      .map((method) => [
        (layer) => withMethod(layer, method),
        [...stopFields, 'interpolation'],
      ]),
  );

  test('in the other layers, and in the other parts of the layer', () => {
    holds(anyPicture, fc.nat(), anyEdit, (gradient, number, [edit, named]) => {
      const edited = editedPicture(gradient, number, edit);
      checkGradient(edited, 'gradient', 'exact');
      const rest = (picture) =>
        layerRows({ gradient: picture }).map(({ layer }, i, rows) =>
          i === number % rows.length ? without(layer, ...named) : layer,
        );
      expect(rest(edited)).toEqual(rest(gradient));
      expect(edited.beneath?.color).toEqual(gradient.beneath?.color);
    });
  });

  test('when a line is turned: its middle and its length', () => {
    const line = shaped('linear').filter((it) => it.geometry?.direction.from);
    holds(line, int(0, 359), (layer, angle) => {
      const turned = withAngle(layer, angle, BOX);
      const length = ({ geometry }) =>
        lengthOf(minus(...endsOf(geometry, BOX)));
      const positionAt = positionsIn(resolveGeometry(turned.geometry, BOX));
      expect(length(turned)).toBeCloseTo(length(layer), 6);
      expect(positionAt(...centerOf(layer, BOX))).toBeCloseTo(0.5, 6);
      expect(
        Math.cos(((angleOf(turned, BOX) - angle) * Math.PI) / 180),
      ).toBeCloseTo(1, 9);
    });
  });

  test('when the ends of a line are set: positions 0 and 1 lie there', () => {
    holds(shaped('linear'), point, point, (layer, start, end) => {
      fc.pre(lengthOf(minus(start, end)) >= 1);
      const { geometry } = withEnds(layer, [start, end], BOX);
      const positionAt = positionsIn(resolveGeometry(geometry, BOX));
      expectNear([positionAt(...start), positionAt(...end)], [0, 1], 1e-7);
    });
  });

  test('when an axis is sized: the centre and the other axis', () => {
    holds(
      shaped('radial', 'diamond'),
      int(0, 1),
      int(1, 99),
      (layer, axis, length) => {
        const sized = withReach(layer, axis, length, BOX);
        const wanted = layer.geometry.circle
          ? [length, length]
          : reachOf(layer, BOX).with(axis, length);
        expectNear(reachOf(sized, BOX), wanted, 0.02);
        expect(sized.geometry.center).toBe(layer.geometry.center);
      },
    );
  });

  test('when the shape changes: the centre and the spread', () => {
    const round = ['radial', 'conic', 'diamond'];
    holds(shaped(...round), fc.constantFrom(...round), (layer, shape) => {
      const { center, spread } = layer.geometry;
      expect(withShape(layer, shape).geometry).toMatchObject({
        shape,
        center,
        spread,
      });
    });
  });

  test('when a colour is given an alpha, or is picked: its other parts', () => {
    holds(anyColor, anyColor, share, (old, picked, alpha) => {
      expect(withAlpha(old, alpha)).toEqual({ ...old, alpha });
      expect(recolored(old, picked).alpha).toBe(old.alpha);
      if (old.space === 'oklch')
        expect(recolored(old, picked).space).toBe('oklch');
    });
  });
});
