import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Size } from '../../model/geometry/geometry.ts';
import type { Gradient } from '../../model/gradient.ts';
import { type Contrast, worstContrast } from '../edits/contrast.ts';

/** It is worked out when a drag rests. */
const DELAY_MS = 120;

/** https://www.w3.org/TR/WCAG22/#contrast-minimum */
function gradeOf(ratio: number): string {
  if (ratio >= 7) return 'AAA';
  if (ratio >= 4.5) return 'AA';
  return ratio >= 3 ? 'AA if large' : 'fails';
}

/** WCAG does not round a ratio up. */
function printRatio(ratio: number): string {
  return `${(Math.floor(100 * ratio + 1e-6) / 100).toFixed(2)}:1`;
}

interface Props {
  readonly gradient: Gradient;
  readonly size: Size;
}

export function ContrastFigures({ gradient, size }: Props): JSX.Element {
  const [contrast, setContrast] = useState<Contrast>();
  useEffect(() => {
    const timer = setTimeout(
      () => setContrast(worstContrast(gradient, size)),
      DELAY_MS,
    );
    return () => clearTimeout(timer);
  }, [gradient, size.width, size.height]);
  const line = (label: string, ratio: number): JSX.Element => (
    <span>
      {label} <b>{printRatio(ratio)}</b> {gradeOf(ratio)}
    </span>
  );
  return (
    <p
      class="contrast"
      title="The worst contrast of text anywhere on the picture, as a WCAG ratio"
    >
      {contrast && line('White text', contrast.white)}
      {contrast && line('Black text', contrast.black)}
    </p>
  );
}
