import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Size } from '../../model/geometry/geometry.ts';
import type { Gradient } from '../../model/gradient.ts';
import { Ramp } from '../../model/ramp/ramp.ts';
import { layersIn } from '../../model/stack.ts';
import { clamp } from '../../support/numbers.ts';
import { ownSize } from '../edits/layers.ts';
import { isDrawable } from '../state/item.ts';
import { paint, type ScreenSpace, screenSpace } from './paint.ts';

/** A picture gets its full detail once it has rested this long. */
const SHARPEN_MS = 150;
const MAX_DENSITY = 2;
const MOVING_DENSITY = 0.5;
const LARGE_PIXELS = 20_000;

interface Props extends Size {
  readonly gradient: Gradient;
  /** The box that it fills. Default: its own. */
  readonly box?: Size;
  /** Without one, it is only decoration. */
  readonly label?: string;
}

/** Layers blend a little otherwise in Display P3, so it is used only at need. */
function spaceFor(gradient: Gradient): ScreenSpace {
  const space = screenSpace();
  const isWide = (layer: Gradient): boolean => new Ramp(layer).leavesSrgb();
  return space !== 'srgb' && layersIn(gradient).some(isWide) ? space : 'srgb';
}

function draw(
  canvas: HTMLCanvasElement,
  gradient: Gradient,
  box: Size,
  pixels: Size,
): void {
  // Setting a canvas's size is slow, even to the size that it has.
  if (canvas.width !== pixels.width || canvas.height !== pixels.height)
    Object.assign(canvas, pixels);
  const context = canvas.getContext('2d', { colorSpace: screenSpace() });
  if (!context) return;
  if (!isDrawable(gradient)) {
    context.clearRect(0, 0, pixels.width, pixels.height);
    return;
  }
  const colorSpace = spaceFor(gradient);
  const data = paint(gradient, box, pixels, colorSpace);
  context.putImageData(
    new ImageData(data, pixels.width, pixels.height, { colorSpace }),
    0,
    0,
  );
}

/** A gradient over a chequerboard. */
export function Picture({
  gradient,
  box = ownSize(gradient),
  width,
  height,
  label,
}: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const lastChange = useRef(-Infinity);
  useLayoutEffect(() => {
    const drawAt = (density: number): void => {
      const [across, down] = [width, height].map((side) =>
        Math.ceil(side * density),
      );
      if (canvas.current)
        draw(canvas.current, gradient, box, { width: across, height: down });
    };
    const sharp = clamp(devicePixelRatio, 1, MAX_DENSITY);
    const isMoving = performance.now() - lastChange.current < SHARPEN_MS;
    const isLarge = width * height > LARGE_PIXELS;
    const quick = isMoving && isLarge ? MOVING_DENSITY : 1;
    drawAt(quick);
    lastChange.current = performance.now();
    if (quick === sharp) return undefined;
    const timer = setTimeout(() => drawAt(sharp), SHARPEN_MS);
    return () => clearTimeout(timer);
  }, [gradient, box.width, box.height, width, height]);
  return (
    <canvas
      ref={canvas}
      class="picture chequer"
      role={label ? 'img' : undefined}
      aria-label={label}
    />
  );
}
