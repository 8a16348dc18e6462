// One plane of colours, with the edges of the gamuts in it and a handle.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { toSrgb } from '../../color/convert.ts';
import type { Point } from '../../model/geometry/geometry.ts';
import { clamp } from '../../support/numbers.ts';
import { plus } from '../edits/vectors.ts';
import { arrowStep, followPointer, pointIn } from '../parts/drag.ts';
import { screenLevels, screenSpace } from '../parts/paint.ts';
import { edgeOf, type Plane, type PlanePoint } from './planes.ts';

/** The browser smooths so few pixels into a plane that looks continuous. */
const WIDTH = 64;
const HEIGHT = 32;

interface Props {
  readonly plane: Plane;
  readonly point: PlanePoint;
  readonly onChange: (point: PlanePoint) => void;
}

function draw(
  canvas: HTMLCanvasElement | null,
  plane: Plane,
  hue: number,
): void {
  const colorSpace = screenSpace();
  const context = canvas?.getContext('2d', { colorSpace });
  if (!context) return;
  const image = context.createImageData(WIDTH, HEIGHT);
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) {
      const point = {
        across: (x + 0.5) / WIDTH,
        up: 1 - (y + 0.5) / HEIGHT,
        hue,
      };
      const levels = screenLevels(toSrgb(plane.colorAt(point)), colorSpace);
      image.data.set([...levels, 255], 4 * (y * WIDTH + x));
    }
  }
  context.putImageData(image, 0, 0);
}

export function PlaneArea({ plane, point, onChange }: Props): JSX.Element {
  const area = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const { hue } = point;
  useLayoutEffect(() => draw(canvas.current, plane, hue), [plane, hue]);
  const edges = useMemo(
    () =>
      plane.edges.map((gamut) => {
        const points = edgeOf(plane, hue, gamut).map(({ across, up }) => [
          across,
          1 - up,
        ]);
        return <polyline key={gamut} class={gamut} points={points.join(' ')} />;
      }),
    [plane, hue],
  );
  const place: Point = [clamp(point.across, 0, 1), clamp(1 - point.up, 0, 1)];
  const moveTo = ([x, y]: Point): void =>
    onChange({ across: clamp(x, 0, 1), up: 1 - clamp(y, 0, 1), hue });
  const onPointerDown = (press: PointerEvent): void => {
    if (!area.current || press.button > 0) return;
    const isOnHandle =
      press.target instanceof Element && press.target.matches('.handle');
    const start = isOnHandle ? place : pointIn(area.current, press);
    if (!isOnHandle) moveTo(start);
    followPointer(press, area.current, (moved) => moveTo(plus(start, moved)));
  };
  const [across, up] = [point.across, point.up].map((share) =>
    Math.round(100 * share),
  );
  return (
    <div ref={area} class="plane" onPointerDown={onPointerDown}>
      <canvas ref={canvas} width={WIDTH} height={HEIGHT} />
      <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        {edges}
      </svg>
      {edges.length > 0 && (
        <small class="key">
          {edges.length > 1 ? '─ sRGB  ┄ P3' : '─ sRGB'}
        </small>
      )}
      <div
        class="handle"
        role="slider"
        tabIndex={0}
        aria-label={plane.axes}
        aria-valuenow={across}
        aria-valuetext={`${across}% and ${up}%`}
        style={{ left: `${100 * place[0]}%`, top: `${100 * place[1]}%` }}
        onKeyDown={(event) => {
          const step = arrowStep(event);
          if (step) moveTo(plus(place, [step[0] / 100, step[1] / 100]));
        }}
      />
    </div>
  );
}
