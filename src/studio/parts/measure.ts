// Hooks for what depends on an element's size.
import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Size } from '../../model/geometry/geometry.ts';
import { countWhile } from '../../support/collections.ts';

type Measured = RefObject<HTMLElement | null>;

/** In pixels, above and below the view, so that Tab finds the next row. */
const SPARE_HEIGHT = 200;

/** `guess` stands in until the element has been laid out. */
export function useSize(element: Measured, guess: Size): Size {
  const [size, setSize] = useState(guess);
  useLayoutEffect(() => {
    const measure = (): void => {
      const { clientWidth = 0, clientHeight = 0 } = element.current ?? {};
      if (clientWidth > 0)
        setSize({ width: clientWidth, height: clientHeight });
    };
    measure();
    const observer = new ResizeObserver(measure);
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return size;
}

export interface RowWindow {
  /** The rows to render are those from `first` up to `end`. */
  readonly first: number;
  readonly end: number;
  /** For the list, so that it is as long as if it held every row. */
  readonly style: { height: string; paddingTop: string };
  readonly onScroll: () => void;
  readonly reveal: (row: number) => void;
}

/**
 * Only the rows in view are rendered, so thousands scroll as smoothly as ten.
 * `edges` has the top of each row, and then the bottom of the last.
 */
export function useRowWindow(
  scroller: Measured,
  edges: readonly number[],
): RowWindow {
  const [scrollTop, setScrollTop] = useState(0);
  const height = edges[edges.length - 1];
  const top = Math.min(scrollTop, height);
  const rowAt = (y: number): number =>
    Math.max(0, countWhile(edges, (edge) => edge <= y) - 1);
  const first = rowAt(top - SPARE_HEIGHT);
  const onScroll = (): void => setScrollTop(scroller.current?.scrollTop ?? 0);
  return {
    first,
    end: rowAt(top + innerHeight + SPARE_HEIGHT) + 1,
    style: { height: `${height}px`, paddingTop: `${edges[first]}px` },
    onScroll,
    reveal: (row) => {
      const view = scroller.current;
      if (!view || row < 0) return;
      const lowest = edges[row + 1] - view.clientHeight;
      // The row before is shown too, since it may be a heading.
      const highest = edges[Math.max(0, row - 1)];
      view.scrollTop = Math.max(lowest, Math.min(view.scrollTop, highest));
      onScroll();
    },
  };
}
