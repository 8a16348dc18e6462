// An element's `color`, which is what `currentColor` means there:
// https://www.w3.org/TR/css-color-4/#resolving-other-colors
import { type Color, FOREGROUND } from '../../color/types.ts';
import type { Warn } from '../../support/warnings.ts';
import { optionName } from '../../support/wording.ts';
import { PLAIN_COLORS, parseCssColor } from '../parse/loose-color.ts';
import type { StyledElement } from './element.ts';
import { isLink } from './pseudo-classes.ts';
import type { Styles } from './styles.ts';
import { borrowedGuess, type Guess, undecided } from './substitute.ts';
import { keywordIn } from './winner.ts';

export interface CurrentColor {
  /** It is `FOREGROUND` where the stylesheet gives none. */
  readonly color: Color;
  readonly warnings: readonly Guess[];
}

const NOT_GIVEN: CurrentColor = { color: FOREGROUND, warnings: [] };

/** https://html.spec.whatwg.org/multipage/rendering.html */
const COLORED_BY_BROWSER = /^(?:button|input|select|textarea|mark|dialog|hr)$/;

/** The attributes that give an element a colour without any stylesheet. */
const COLORING_ATTRIBUTES: Readonly<Record<string, string>> = {
  body: 'text',
  font: 'color',
  svg: 'color',
};

function hasBrowserColor(element: StyledElement): boolean {
  const { tag, attributes } = element;
  return (
    isLink(element) ||
    COLORED_BY_BROWSER.test(tag) ||
    attributes.has('popover') ||
    attributes.has(COLORING_ATTRIBUTES[tag])
  );
}

/** Every ancestor may mix its own colour, which is slow work. */
const MIX_COST = 512;

function isColor(text: string): boolean {
  return parseCssColor(text, PLAIN_COLORS) !== undefined;
}

function inheritedColor(element: StyledElement, styles: Styles): CurrentColor {
  return element.parent ? currentColorOf(element.parent, styles) : NOT_GIVEN;
}

/** In `color` itself, `currentColor` is the parent's. */
function colorFrom(
  text: string,
  element: StyledElement,
  styles: Styles,
): CurrentColor {
  if (text === 'initial') return NOT_GIVEN;
  if (text === 'revert' && hasBrowserColor(element)) return NOT_GIVEN;
  if (keywordIn(text) || text.toLowerCase() === 'currentcolor') {
    return inheritedColor(element, styles);
  }
  const usesInherited = /currentcolor/i.test(text);
  if (usesInherited) styles.cascade.rules.budget.spend(MIX_COST);
  const inherited = usesInherited ? inheritedColor(element, styles) : NOT_GIVEN;
  const { scheme, isInDoubt } = styles.colorScheme(element);
  const warnings = [...inherited.warnings];
  // The page is light unless it says otherwise, so its colours are no guess.
  const warn: Warn = (kind, message) => {
    const isGuess =
      kind === 'current-color' ||
      (kind === 'color-scheme' && isInDoubt) ||
      (kind === 'device-color' && (isInDoubt || scheme === 'dark'));
    if (isGuess) warnings.push({ kind, message });
  };
  const context = { foreground: inherited.color, scheme, warn };
  return { color: parseCssColor(text, context) ?? FOREGROUND, warnings };
}

export function currentColorOf(
  element: StyledElement,
  styles: Styles,
): CurrentColor {
  const own = styles.ownValue(element, 'color', isColor);
  if (own.error) return NOT_GIVEN;
  const { color, warnings } = colorFrom(own.text, element, styles);
  // That it was read as black is warned of already.
  if (color.role) return NOT_GIVEN;
  const guesses = own.warnings.filter(({ kind }) => kind !== 'color-scheme');
  if (own.borrowed && guesses.length === 0) {
    guesses.push(borrowedGuess(own.borrowed));
  }
  if (own.doubt) {
    const remedy = `choose it with ${optionName('foreground')}`;
    guesses.push(undecided('currentColor', own.doubt, remedy));
  }
  return { color, warnings: [...guesses, ...warnings] };
}
