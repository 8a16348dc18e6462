// Moving handles with the pointer and the arrow keys.
import type { Point } from '../../model/geometry/geometry.ts';
import { tidy } from '../../support/numbers.ts';

/** In pixels. A click may move the pointer this far, and is still no drag. */
const CLICK_SLACK = 2;

const ARROWS: Readonly<Record<string, Point>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export function snapped(value: number, step: number): number {
  return tidy(Math.round(value / step) * step);
}

/**
 * Follows a pointer until it lifts. It tells how far the pointer has moved, as
 * fractions of an element's box, so that a handle grabbed off its centre does
 * not jump.
 */
export function followPointer(
  press: PointerEvent,
  area: Element | null,
  onMove: (moved: Point, event: PointerEvent) => void,
): void {
  if (!area || press.button > 0) return;
  const { width, height } = area.getBoundingClientRect();
  const lifted = new AbortController();
  const { signal } = lifted;
  let isDragging = false;
  const onPointerMove = (event: PointerEvent): void => {
    if (event.pointerId !== press.pointerId) return;
    const across = event.clientX - press.clientX;
    const down = event.clientY - press.clientY;
    isDragging ||= Math.hypot(across, down) > CLICK_SLACK;
    if (isDragging) onMove([across / width, down / height], event);
  };
  addEventListener('pointermove', onPointerMove, { signal });
  for (const type of ['pointerup', 'pointercancel'])
    addEventListener(type, () => lifted.abort(), { signal });
}

/** Where the pointer is, as fractions of an element's box. */
export function pointIn(
  area: Element,
  { clientX, clientY }: MouseEvent,
): Point {
  const { left, top, width, height } = area.getBoundingClientRect();
  return [(clientX - left) / width, (clientY - top) / height];
}

/**
 * An arrow key as a step right and down, ten times as long with Shift.
 * Undefined for any other key.
 */
export function arrowStep(event: KeyboardEvent): Point | undefined {
  const arrow = ARROWS[event.key];
  if (!arrow) return undefined;
  event.preventDefault();
  const length = event.shiftKey ? 10 : 1;
  return [arrow[0] * length, arrow[1] * length];
}
