// The large picture, with the chosen layer's handles and stops on it.
import type { CSSProperties, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Color } from '../../color/types.ts';
import type { Point, Size } from '../../model/geometry/geometry.ts';
import { evenPositions } from '../../model/sample.ts';
import { clamp, modulo } from '../../support/numbers.ts';
import { recolored } from '../edits/colors.ts';
import { withColorBeneath } from '../edits/layers.ts';
import { angleOf, withAngle } from '../edits/layout.ts';
import { changeStop, isSameStop } from '../edits/stops.ts';
import { degreesOf, minus, plus, times, towards } from '../edits/vectors.ts';
import { arrowStep, followPointer } from '../parts/drag.ts';
import { useSize } from '../parts/measure.ts';
import { Picture } from '../parts/picture.tsx';
import { guideOf, type Handle, handlesOf, outlineOf } from './handles.ts';
import { grabStop, markedIndexes, swatchOf } from './stop-marks.ts';
import { type Trace, TracedPicture } from './tracing.tsx';
import type { Editing } from './use-editing.ts';

/** In pixels around the picture, so that a handle on its edge is whole. */
const MARGIN = 14;
/** In pixels. The stops stand beside the line, clear of the handles on it. */
const STOP_OFFSET = 20;
const MAX_STOPS = 24;
const GUIDE_POINTS = 73;

interface Props {
  readonly editing: Editing;
  readonly showsHandles: boolean;
  readonly showsText: boolean;
  readonly trace?: Trace;
}

interface OverlayProps {
  readonly editing: Editing;
  /** The screen's pixels for each of the box's. */
  readonly zoom: number;
  readonly stage: Size;
}

function Overlay({ editing, zoom, stage }: OverlayProps): JSX.Element {
  const { layer, size, chosen } = editing;
  const area = useRef<HTMLDivElement>(null);
  const guide = guideOf(layer, size);
  const inBox = ([x, y]: Point): Point => [x * size.width, y * size.height];
  // What lies beyond the stage waits at its edge, and moves from there.
  const inSight = (point: Point): Point => {
    const [x, y] = (['width', 'height'] as const).map((side, axis) => {
      const beyond = ((stage[side] - 2 * MARGIN) / zoom - size[side]) / 2;
      return clamp(point[axis], -beyond, size[side] + beyond);
    });
    return [x, y];
  };
  const placed = ([x, y]: Point): CSSProperties => ({
    left: `${(100 * x) / size.width}%`,
    top: `${(100 * y) / size.height}%`,
  });
  const handle = ({ kind, name, point, moved }: Handle): JSX.Element => {
    const seen = inSight(point);
    const isAway = Math.hypot(...minus(seen, point)) * zoom > 1;
    const shared = {
      class: `handle ${kind}${isAway ? ' away' : ''}`,
      title: `${name}. Shift snaps`,
      style: placed(seen),
      onPointerDown: (press: PointerEvent): void =>
        followPointer(press, area.current, (shift, { shiftKey }) => {
          const pointed = plus(point, inBox(shift));
          editing.editLayer(moved(pointed, shiftKey ? 'snap' : 'fine'), name);
        }),
    };
    const angle = angleOf(layer, size) ?? 0;
    const onKeyDown = (event: KeyboardEvent): void => {
      const step = arrowStep(event);
      if (!step) return;
      const edited =
        kind === 'angle'
          ? withAngle(layer, Math.round(angle) + step[0] - step[1], size)
          : moved(plus(point, inBox(times(step, 0.01))), 'exact');
      editing.editLayer(edited, name);
    };
    return kind === 'angle' ? (
      <div
        key={name}
        {...shared}
        role="slider"
        tabIndex={0}
        aria-label="Angle handle"
        aria-valuemax={360}
        aria-valuenow={modulo(Math.round(angle), 360)}
        onKeyDown={onKeyDown}
      />
    ) : (
      <button
        key={name}
        {...shared}
        type="button"
        aria-label={`${name} handle; the arrow keys move it`}
        onKeyDown={onKeyDown}
      />
    );
  };
  const stopMark = (index: number): JSX.Element | undefined => {
    const stop = layer.stops[index];
    const own = { track: 'stops', index } as const;
    const point = guide.pointAt(stop.position);
    const heading = degreesOf(
      minus(guide.pointAt(stop.position + 1e-4), point),
    );
    const offset = guide.isRing ? 0 : STOP_OFFSET / zoom;
    const onPointerDown = (press: PointerEvent): void => {
      const move = grabStop(editing, { layer, chosen: own }, press);
      followPointer(press, area.current, (shift, event) =>
        move(
          guide.positionAt(plus(point, inBox(shift))) - stop.position,
          event,
        ),
      );
    };
    const beside = plus(inSight(point), times(towards(heading - 90), offset));
    return (
      <i
        key={index}
        class={isSameStop(own, chosen) ? 'stop chosen' : 'stop'}
        aria-hidden="true"
        style={{ ...placed(inSight(beside)), '--color': swatchOf(stop) }}
        onPointerDown={onPointerDown}
        onMouseDown={(event) => event.preventDefault()}
      />
    );
  };
  const path = evenPositions(guide.isRing ? GUIDE_POINTS : 2).map(
    guide.pointAt,
  );
  const chosenIndex = chosen.track === 'stops' ? chosen.index : undefined;
  return (
    <div ref={area} class="overlay">
      <svg
        viewBox={`0 0 ${size.width} ${size.height}`}
        preserveAspectRatio="none"
        aria-hidden="true"
      >
        <polyline points={path.join(' ')} />
        <polyline class="outline" points={outlineOf(layer, size).join(' ')} />
      </svg>
      {markedIndexes(layer.stops, MAX_STOPS, chosenIndex).map(stopMark)}
      {handlesOf(layer, size).map(handle)}
    </div>
  );
}

function takeColor(editing: Editing, picked: Color): void {
  const { design, layer, chosen } = editing;
  const beneath = editing.isBeneathChosen && design.gradient.beneath?.color;
  if (beneath) {
    editing.editDesign(withColorBeneath(design, recolored(beneath, picked)));
  } else if (chosen.track === 'stops') {
    const color = recolored(layer.stops[chosen.index].color, picked);
    editing.editStops(changeStop(layer, chosen, { color }));
  }
}

export function Preview({
  editing,
  showsHandles,
  showsText,
  trace,
}: Props): JSX.Element {
  const { design, size } = editing;
  const { gradient } = design;
  const area = useRef<HTMLDivElement>(null);
  const stage = useSize(area, { width: 540, height: 284 });
  const [across, down] = (['width', 'height'] as const).map(
    (side) => Math.max(1, stage[side] - 2 * MARGIN) / size[side],
  );
  const zoom = Math.min(across, down);
  const width = Math.max(1, Math.round(size.width * zoom));
  const height = Math.max(1, Math.round(size.height * zoom));
  return (
    <div ref={area} class="stage">
      <div
        class="preview"
        style={{ width: `${width}px`, height: `${height}px` }}
      >
        <Picture
          gradient={gradient}
          box={size}
          width={width}
          height={height}
          label={`Preview of ${gradient.name}`}
        />
        {trace && (
          <TracedPicture
            trace={trace}
            onPick={(color) => takeColor(editing, color)}
          />
        )}
        {showsText && (
          <p class="sample-text" aria-hidden="true">
            <span>White text</span>
            <span>Black text</span>
          </p>
        )}
        {showsHandles && (
          <Overlay editing={editing} zoom={zoom} stage={stage} />
        )}
      </div>
    </div>
  );
}
