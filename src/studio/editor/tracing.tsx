// A picture of the user's, laid over the preview to be traced. It is only a
// guide: it is neither kept nor exported.
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Color, rgbColor } from '../../color/types.ts';
import type { Size } from '../../model/geometry/geometry.ts';
import { clamp } from '../../support/numbers.ts';
import { pointIn } from '../parts/drag.ts';
import { Button } from '../parts/fields.tsx';
import { askForFiles } from '../state/choose-files.ts';

export interface Trace {
  readonly image: ImageBitmap;
  /** In percent. */
  readonly opacity: number;
}

interface ControlProps {
  readonly trace: Trace | undefined;
  readonly onTrace: (trace: Trace | undefined) => void;
  readonly onSize: (size: Size) => void;
}

const MAX_SIDE = 8000;

export function TraceControls({
  trace,
  onTrace,
  onSize,
}: ControlProps): JSX.Element {
  const [fault, setFault] = useState('');
  const choose = async (): Promise<void> => {
    const [file] = (await askForFiles()).values();
    const image =
      file && (await createImageBitmap(file).catch(() => undefined));
    const isUsable = image && Math.max(image.width, image.height) <= MAX_SIDE;
    setFault(
      file && !isUsable
        ? `Choose a PNG or a JPEG of up to ${MAX_SIDE} pixels a side.`
        : '',
    );
    if (!isUsable) return;
    onSize({ width: image.width, height: image.height });
    onTrace({ image, opacity: 100 });
  };
  return (
    <>
      <Button
        label="Trace a picture"
        isPressed={trace !== undefined}
        onClick={trace ? () => onTrace(undefined) : choose}
      >
        Trace
      </Button>
      {fault && <small role="alert">{fault}</small>}
      {trace && (
        <label class="check trace">
          Click the picture to take its colour. Fade it to compare:
          <input
            type="range"
            aria-label="Opacity of the traced picture"
            value={trace.opacity}
            onInput={(event) =>
              onTrace({ ...trace, opacity: event.currentTarget.valueAsNumber })
            }
          />
        </label>
      )}
    </>
  );
}

interface LayerProps {
  readonly trace: Trace;
  readonly onPick: (color: Color) => void;
}

export function TracedPicture({
  trace: { image, opacity },
  onPick,
}: LayerProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const contextOf = (): CanvasRenderingContext2D | null | undefined =>
    canvas.current?.getContext('2d', { willReadFrequently: true });
  useLayoutEffect(() => contextOf()?.drawImage(image, 0, 0), [image]);
  const onPointerDown = (event: PointerEvent): void => {
    if (!canvas.current) return;
    const [across, down] = pointIn(canvas.current, event);
    const x = clamp(Math.floor(across * image.width), 0, image.width - 1);
    const y = clamp(Math.floor(down * image.height), 0, image.height - 1);
    const pixel = contextOf()?.getImageData(x, y, 1, 1).data;
    if (pixel) onPick(rgbColor(pixel[0], pixel[1], pixel[2]));
  };
  return (
    <canvas
      ref={canvas}
      class="traced"
      width={image.width}
      height={image.height}
      style={{ opacity: opacity / 100 }}
      onPointerDown={onPointerDown}
    />
  );
}
