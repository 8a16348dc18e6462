// The one size of the preview and the export.
import type { JSX } from 'preact';
import { checkSize } from '../../api/options.ts';
import type { Size } from '../../model/geometry/geometry.ts';
import { Choice, NumberField } from '../parts/fields.tsx';

const AUTOMATIC = 'automatic';
const PRESETS: Readonly<Record<string, Size>> = {
  hero: { width: 1440, height: 600 },
  'link card': { width: 1200, height: 630 },
  'square post': { width: 1080, height: 1080 },
  button: { width: 240, height: 56 },
  'HD wallpaper': { width: 1920, height: 1080 },
  '4K wallpaper': { width: 3840, height: 2160 },
  'phone wallpaper': { width: 1170, height: 2532 },
};

interface Props {
  readonly size: Size;
  /** The user chose it. Otherwise each gradient has a size of its own. */
  readonly isChosen: boolean;
  readonly onChange: (size: Size | undefined, gesture?: string) => void;
}

export function SizeFields({ size, isChosen, onChange }: Props): JSX.Element {
  const names = Object.keys(PRESETS);
  const preset = names.find(
    (name) =>
      PRESETS[name].width === size.width &&
      PRESETS[name].height === size.height,
  );
  const field = (label: string, side: keyof Size): JSX.Element => (
    <NumberField
      label={label}
      isBare
      value={size[side]}
      units={{ px: 1 }}
      onChange={(pixels, gesture) =>
        onChange(
          checkSize({ ...size, [side]: Math.max(1, Math.round(pixels)) }),
          gesture,
        )
      }
    />
  );
  return (
    <div class="size">
      <Choice
        label="Size"
        isBare
        value={isChosen ? (preset ?? 'custom size') : AUTOMATIC}
        options={[AUTOMATIC, ...names]}
        onChange={(name) => onChange(PRESETS[name])}
      />
      {field('Width px', 'width')}
      <span aria-hidden="true">×</span>
      {field('Height px', 'height')}
    </div>
  );
}
