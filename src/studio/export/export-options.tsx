// What is exported and how: the fields, and the choices that they come to.
import type { JSX } from 'preact';
import { BUILT_IN, type FormatName } from '../../formats/table.ts';
import { CSS_STYLES, type CssStyle } from '../../kit/settings.ts';
import type { Size } from '../../model/geometry/geometry.ts';
import { ownSize } from '../edits/layers.ts';
import { Choice } from '../parts/fields.tsx';
import type { Choices } from '../state/export.ts';
import type { Item } from '../state/item.ts';

const SCOPES = ['this gradient', 'the selection', 'all'] as const;
export const TOLERANCES = [0.25, 0.5, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 24];

export interface Options {
  readonly scope: (typeof SCOPES)[number];
  readonly format: FormatName;
  readonly cssStyle: CssStyle;
  readonly tolerance: number;
  readonly exact: boolean;
  readonly dither: boolean;
}

export const USUAL_OPTIONS: Options = {
  scope: 'this gradient',
  format: 'css',
  cssStyle: 'class',
  tolerance: 1,
  exact: false,
  dither: false,
};

function takes(format: FormatName, option: string): boolean {
  const taken: readonly string[] =
    BUILT_IN.named(format, 'write').writeOptions ?? [];
  return taken.includes(option);
}

/** A picture of one gradient has the preview's size even where none is chosen. */
export function sizeFor(
  format: FormatName,
  items: readonly Item[],
  chosen: Size | undefined,
): Size | undefined {
  if (!takes(format, 'size')) return undefined;
  const isPicture =
    items.length === 1 && (format === 'png' || format === 'svg');
  if (chosen || !isPicture) return chosen;
  const { gradient } = items[0];
  // An SVG stretches, so its size matters only if the gradient has a box.
  return format === 'png' || gradient.geometry?.box
    ? ownSize(gradient)
    : undefined;
}

export function choicesOf(
  { format, cssStyle, tolerance, exact, dither }: Options,
  size: Size | undefined,
): Choices {
  return {
    format,
    size,
    ...(takes(format, 'tolerance') && { tolerance }),
    ...(format === 'css' && { cssStyle, exact }),
    ...(takes(format, 'dither') && { dither }),
  };
}

interface Props {
  readonly options: Options;
  /** What the tolerance comes to. */
  readonly measured: string;
  readonly onChange: (change: Partial<Options>) => void;
}

export function ExportOptions({
  options,
  measured,
  onChange,
}: Props): JSX.Element {
  const { scope, format, cssStyle, tolerance } = options;
  const check = (option: 'exact' | 'dither', label: string): JSX.Element => (
    <label class="check">
      <input
        type="checkbox"
        checked={options[option]}
        onChange={() => onChange({ [option]: !options[option] })}
      />{' '}
      {label}
    </label>
  );
  return (
    <>
      <div class="fields">
        <Choice
          label="Gradients to export"
          value={scope}
          options={SCOPES}
          onChange={(chosen) => onChange({ scope: chosen })}
        />
        <Choice
          label="Format"
          value={format}
          options={BUILT_IN.names('write') as FormatName[]}
          onChange={(chosen) => onChange({ format: chosen })}
        />
        {format === 'css' && (
          <Choice
            label="CSS style"
            value={cssStyle}
            options={CSS_STYLES}
            onChange={(chosen) => onChange({ cssStyle: chosen })}
          />
        )}
      </div>
      {format === 'css' &&
        check('exact', 'Keep a focus or a tilt, as an SVG picture')}
      {takes(format, 'dither') && check('dither', 'Dither, against banding')}
      {takes(format, 'tolerance') && (
        <label class="field">
          <span>Tolerance: {tolerance} of 255 levels</span>
          <input
            type="range"
            max={TOLERANCES.length - 1}
            value={TOLERANCES.indexOf(tolerance)}
            aria-valuetext={`${tolerance} levels`}
            onInput={(event) =>
              onChange({
                tolerance: TOLERANCES[event.currentTarget.valueAsNumber],
              })
            }
          />
          <output>{measured}</output>
        </label>
      )}
    </>
  );
}
