// A typed plugin that detects, reads and writes a small format with a layout:
//
//   RAMP 1
//   line 0 0 1 0.5      from x y to x y, as fractions of the box
//   stop 0 255 0 0 1    position, red, green, blue, alpha
//   stop 1 0 0 255 1
//
// Compile it to ramp.mjs, and run: gradconv a.ramp --plugin ./ramp.mjs
import type { ColorStop } from 'gradconv';
import type {
  Format,
  ReadContext,
  Source,
  WriteItem,
  WriteSettings,
} from 'gradconv/kit';

const SIGNATURE = /^RAMP 1\b/;

function read({ text }: Source, context: ReadContext): void {
  const stops: ColorStop[] = [];
  let line = [0, 0, 1, 0];
  for (const [i, row] of text.split('\n').entries()) {
    const [word, ...rest] = row.trim().split(/\s+/);
    const numbers = rest.map(Number);
    const has = (count: number): boolean =>
      numbers.length === count && numbers.every(Number.isFinite);
    if (word === '' || SIGNATURE.test(row)) continue;
    if (word === 'line' && has(4)) {
      line = numbers;
    } else if (word === 'stop' && has(5)) {
      const [position, red, green, blue, alpha] = numbers;
      stops.push({
        position,
        color: { space: 'rgb', coords: [red, green, blue], alpha },
      });
    } else {
      const message =
        'expected a line or a stop; write one like stop 0 255 0 0 1';
      throw context.error('syntax', message, { line: i + 1, column: 1 });
    }
  }
  if (stops.length === 0) return;
  const [x1, y1, x2, y2] = line;
  context.add(
    {},
    {
      stops: stops.sort((a, b) => a.position - b.position),
      geometry: {
        shape: 'linear',
        direction: { from: [x1, y1], to: [x2, y2] },
      },
    },
  );
}

function write([item]: readonly WriteItem[], { size }: WriteSettings): string {
  const points = item.points(size);
  // Only lines are stated, so any other shape arrives as one, with a warning.
  if (points.shape !== 'linear') throw new Error('a line was expected');
  const stops = points.stops.map(
    ({ position, rgba }) => `stop ${position} ${rgba.join(' ')}`,
  );
  const line = `line ${[...points.from, ...points.to].join(' ')}`;
  return ['RAMP 1', line, ...stops, ''].join('\n');
}

export default {
  name: 'ramp',
  description: 'a line with stops',
  extensions: ['.ramp'],
  detect: ({ text }) => SIGNATURE.test(text) && 'certain',
  read,
  write,
  writeOptions: ['tolerance', 'keepStops', 'size'],
  states: { title: 'a .ramp', shapes: ['linear'] },
} satisfies Format;
