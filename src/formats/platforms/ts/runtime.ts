// What every generated module ends with. It needs no package, and not even the
// DOM's types.
// https://html.spec.whatwg.org/multipage/canvas.html#fill-and-stroke-styles
export const RUNTIME: string = `type Pair = readonly [number, number];
type Matrix = readonly [number, number, number, number, number, number];

/** Points are fractions of the box, and a matrix takes a shape of radius 1 into such fractions. */
export type Layout =
  | { readonly kind: 'line'; readonly from: Pair; readonly to: Pair }
  | { readonly kind: 'angle'; readonly degrees: number; readonly start: number; readonly end: number }
  | { readonly kind: 'ellipse'; readonly matrix: Matrix; readonly focus: Pair; readonly focusRadius: number }
  | { readonly kind: 'circle'; readonly center: Pair; readonly reach: Pair; readonly to: 'corner' | 'near' | 'far' }
  | { readonly kind: 'sweep'; readonly center: Pair }
  | { readonly kind: 'squashed'; readonly matrix: Matrix };

export interface Gradient {
  readonly name: string;
  /** For \`background\` or \`background-image\`. */
  readonly css: string;
  readonly colors: readonly [string, string, ...string[]];
  readonly locations: readonly [number, number, ...number[]];
  readonly layout: Layout;
}

interface CanvasRamp {
  addColorStop(offset: number, color: string): void;
}

/** The part of a canvas's 2D context that is used. */
export interface Context {
  fillStyle: unknown;
  save(): void;
  restore(): void;
  beginPath(): void;
  rect(x: number, y: number, width: number, height: number): void;
  
  fill(): void;
  transform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  createLinearGradient(x0: number, y0: number, x1: number, y1: number): CanvasRamp;
  createRadialGradient(x0: number, y0: number, r0: number, x1: number, y1: number, r1: number): CanvasRamp;
  createConicGradient(angle: number, x: number, y: number): CanvasRamp;
}

/** The \`start\` and \`end\` of a linear gradient in React Native and Expo. Other shapes run left to right. */
export function linePoints(
  { layout }: Gradient,
  width: number,
  height: number,
): { start: { x: number; y: number }; end: { x: number; y: number } } {
  // A view has no size until it is laid out, and a square will do till then.
  if (!(width > 0 && height > 0)) width = height = 1;
  if (layout.kind === 'angle') {
    const x = Math.sin((layout.degrees * Math.PI) / 180);
    const y = -Math.cos((layout.degrees * Math.PI) / 180);
    const length = Math.abs(width * x) + Math.abs(height * y);
    const at = (position: number) => ({
      x: 0.5 + (x * length * (position - 0.5)) / width,
      y: 0.5 + (y * length * (position - 0.5)) / height,
    });
    return { start: at(layout.start), end: at(layout.end) };
  }
  if (layout.kind !== 'line') return { start: { x: 0, y: 0.5 }, end: { x: 1, y: 0.5 } };
  const [x, y] = layout.from;
  const [dx, dy] = [layout.to[0] - x, layout.to[1] - y];
  const length = (dx * dx + dy * dy) / ((dx / width) ** 2 + (dy / height) ** 2);
  return { start: { x, y }, end: { x: x + (dx * length) / width ** 2, y: y + (dy * length) / height ** 2 } };
}

/** Fills the box from (0, 0) to (width, height). It replaces the context's current path. */
export function fillCanvas(context: Context, gradient: Gradient, width: number, height: number): void {
  const { layout, colors, locations } = gradient;
  const paint = (ramp: CanvasRamp): void => {
    colors.forEach((color, i) => ramp.addColorStop(locations[i] ?? 1, color));
    context.fillStyle = ramp;
    context.fill();
  };
  context.save();
  context.beginPath();
  context.rect(0, 0, width, height);
  if (layout.kind === 'line' || layout.kind === 'angle') {
    const { start, end } = linePoints(gradient, width, height);
    paint(context.createLinearGradient(start.x * width, start.y * height, end.x * width, end.y * height));
  } else if (layout.kind === 'sweep') {
    paint(context.createConicGradient(0, layout.center[0] * width, layout.center[1] * height));
  } else if (layout.kind === 'circle') {
    const [x, y] = [layout.center[0] * width, layout.center[1] * height];
    const measure = { corner: Math.hypot, near: Math.min, far: Math.max }[layout.to];
    paint(context.createRadialGradient(x, y, 0, x, y, measure(layout.reach[0] * width, layout.reach[1] * height)));
  
  } else {
    context.transform(width, 0, 0, height, 0, 0);
    context.transform(...layout.matrix);
    paint(
      layout.kind === 'ellipse'
        ? context.createRadialGradient(...layout.focus, layout.focusRadius, 0, 0, 1)
        : context.createConicGradient(0, 0, 0),
    );
  }
  context.restore();
}`;
