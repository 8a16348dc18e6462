// The fields for where the chosen layer lies. Each handle has one.
import type { JSX } from 'preact';
import {
  EXTENTS,
  type Point,
  type RadialGeometry,
  SHAPES,
  SPREADS,
} from '../../model/geometry/geometry.ts';
import type { Gradient } from '../../model/gradient.ts';
import {
  angleOf,
  centerOf,
  endsOf,
  geometryOf,
  reachOf,
  withAngle,
  withCenter,
  withEnds,
  withExtent,
  withOutline,
  withReach,
  withShape,
  withSpread,
} from '../edits/layout.ts';
import { Choice, NumberField } from '../parts/fields.tsx';
import type { Editing } from './use-editing.ts';

type Axis = 0 | 1;

interface PairProps {
  readonly editing: Editing;
  readonly name: string;
  readonly point: Point;
  readonly edited: (axis: Axis, pixels: number) => Gradient;
}

/** Two lengths, as percentages of the box's width and height. */
function PairFields({ editing, name, point, edited }: PairProps): JSX.Element {
  const field = (axis: Axis, side: number): JSX.Element => (
    <NumberField
      label={`${name} ${'XY'[axis]} %`}
      value={(100 * point[axis]) / side}
      units={{ '%': 1, px: 100 / side }}
      onChange={(percent, gesture) =>
        editing.editLayer(edited(axis, (percent * side) / 100), gesture)
      }
    />
  );
  return (
    <>
      {field(0, editing.size.width)}
      {field(1, editing.size.height)}
    </>
  );
}

function withAxis([x, y]: Point, axis: Axis, value: number): Point {
  return axis === 0 ? [value, y] : [x, value];
}

function placeFields(editing: Editing): JSX.Element[] {
  const { layer, size } = editing;
  const geometry = geometryOf(layer);
  const points =
    geometry.shape === 'linear'
      ? endsOf(geometry, size)
      : [centerOf(layer, size)];
  const names = geometry.shape === 'linear' ? ['Start', 'End'] : ['Centre'];
  return points.map((point, i) => {
    const edited = (axis: Axis, pixels: number): Gradient => {
      const moved = withAxis(point, axis, pixels);
      return geometry.shape === 'linear'
        ? withEnds(layer, points.with(i, moved), size)
        : withCenter(layer, moved, size);
    };
    return (
      <PairFields
        key={names[i]}
        editing={editing}
        name={names[i]}
        point={point}
        edited={edited}
      />
    );
  });
}

function reachFields(editing: Editing): JSX.Element | undefined {
  const { layer, size } = editing;
  const geometry = geometryOf(layer);
  const reach = reachOf(layer, size);
  if (!reach) return undefined;
  const edited = (axis: Axis, pixels: number): Gradient =>
    withReach(layer, axis, pixels, size);
  if (geometry.shape !== 'radial' || !geometry.circle)
    return (
      <PairFields
        editing={editing}
        name="Radius"
        point={reach}
        edited={edited}
      />
    );
  return (
    <NumberField
      label="Radius px"
      value={reach[0]}
      units={{ px: 1, '%': size.width / 100 }}
      onChange={(pixels, gesture) =>
        editing.editLayer(edited(0, pixels), gesture)
      }
    />
  );
}

function radialChoices(
  { layer, size, editLayer }: Editing,
  { circle, radii }: RadialGeometry,
): JSX.Element {
  return (
    <>
      <Choice
        label="Outline"
        value={circle ? 'circle' : 'ellipse'}
        options={['ellipse', 'circle']}
        onChange={(outline) => editLayer(withOutline(layer, outline, size))}
      />
      <Choice
        label="Reach"
        value={typeof radii === 'string' ? radii : 'custom'}
        options={[...EXTENTS, 'custom']}
        onChange={(extent) => editLayer(withExtent(layer, extent, size))}
      />
    </>
  );
}

export function ShapeFields({
  editing,
}: {
  readonly editing: Editing;
}): JSX.Element {
  const { layer, size, editLayer } = editing;
  const geometry = geometryOf(layer);
  const angle = angleOf(layer, size);
  return (
    <>
      <div class="fields">
        <Choice
          label="Shape"
          value={geometry.shape}
          options={SHAPES}
          onChange={(shape) => editLayer(withShape(layer, shape))}
        />
        {geometry.shape === 'radial' && radialChoices(editing, geometry)}
        {angle !== undefined && (
          <NumberField
            label="Angle °"
            value={angle}
            units={{ '°': 1, deg: 1, turn: 360 }}
            onChange={(degrees, gesture) =>
              editLayer(withAngle(layer, degrees, size), gesture)
            }
          />
        )}
        <Choice
          label="Beyond the ends"
          value={geometry.spread}
          options={SPREADS}
          onChange={(spread) => editLayer(withSpread(layer, spread))}
        />
      </div>
      <div class="fields">
        {placeFields(editing)}
        {reachFields(editing)}
      </div>
    </>
  );
}
