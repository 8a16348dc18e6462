// Colours that can be picked with one click.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Color } from '../../color/types.ts';
import { PLAIN_COLORS, parseLooseColor } from '../../css/parse/loose-color.ts';
import { cssColor, parseColor, printColor } from '../edits/colors.ts';
import { loadStored, store } from '../state/storage.ts';

const RECENT_KEY = 'recent colours';
const MAX_RECENT_COLORS = 12;

function loadRecent(): string[] {
  const stored = loadStored<unknown>(RECENT_KEY);
  return (Array.isArray(stored) ? stored : [])
    .map(String)
    .filter((text) => parseLooseColor(text, PLAIN_COLORS));
}

export function useRecentColors(): [readonly string[], (color: Color) => void] {
  const [recent, setRecent] = useState(loadRecent);
  const add = (color: Color): void => {
    // Another tab may have added some.
    const all = new Set([printColor(color), ...loadRecent(), ...recent]);
    const kept = [...all].slice(0, MAX_RECENT_COLORS);
    setRecent(kept);
    store(RECENT_KEY, kept);
  };
  return [recent, add];
}

interface Props {
  readonly title: string;
  readonly colors: readonly string[];
  readonly onPick: (color: Color) => void;
}

export function Swatches({ title, colors, onPick }: Props): JSX.Element {
  return (
    <fieldset class="swatches" hidden={colors.length === 0}>
      <legend>{title}</legend>
      <div>
        {colors.map((text) => (
          <button
            key={text}
            type="button"
            class="swatch"
            style={{ '--color': cssColor(parseColor(text)) }}
            title={text}
            aria-label={text}
            onClick={() => onPick(parseColor(text))}
          />
        ))}
      </div>
    </fieldset>
  );
}
