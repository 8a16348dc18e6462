// What makes Chromium refuse a selector, and with it the whole list:
// https://www.w3.org/TR/selectors-4/#invalid
import {
  AttributeAction,
  isTraversal,
  type PseudoElement,
  type PseudoSelector,
  parse,
  type Selector,
  SelectorType,
} from 'css-what';
import {
  isTooDeep,
  masked,
  splitList,
  withAmpersandAs,
} from './selector-text.ts';

function wordsIn(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

/** A name that ends in a bracket takes an argument. */
const PSEUDO_CLASSES: ReadonlySet<string> = wordsIn(`
  active active-view-transition active-view-transition-type( any-link autofill
  checked corner-present current decrement default defined dir( disabled
  double-button empty enabled end first-child first-of-type focus focus-visible
  focus-within fullscreen future has( horizontal host host( host-context( hover
  in-range increment indeterminate interest-source interest-target invalid is(
  lang( last-child last-of-type link modal no-button not( nth-child(
  nth-last-child( nth-last-of-type( nth-of-type( only-child only-of-type open
  optional out-of-range past picture-in-picture placeholder-shown popover-open
  read-only read-write required root scope single-button start state( target
  target-after target-before target-current user-invalid user-valid valid
  vertical visited where( window-inactive xr-overlay -webkit-any(
  -webkit-any-link -webkit-autofill -webkit-drag -webkit-full-page-media
  -webkit-full-screen -webkit-full-screen-ancestor
`);

const PSEUDO_ELEMENTS: ReadonlySet<string> = wordsIn(`
  after backdrop before checkmark column cue cue( details-content
  file-selector-button first-letter first-line grammar-error highlight( marker
  part( permission-icon picker( picker-icon placeholder scroll-button(
  scroll-marker scroll-marker-group search-text selection slotted(
  spelling-error target-text view-transition view-transition-group(
  view-transition-group-children( view-transition-image-pair(
  view-transition-new( view-transition-old(
`);

/** CSS Modules, Vue and Angular take these out before a browser sees them. */
const FOR_BUILD_TOOLS = /^(?:global|local|deep|slotted|(?:v|ng)-[a-z]+)$/;
const BAD_SYNTAX = 'syntax';
/** A class, an id or an attribute's bare value must not begin with a digit. */
const BAD_NAME = /[.#]-?\d|=\s*-?\d/;
/** Signs of a fault, such as a combinator with nothing on one side. */
const SUSPECT = /[<|!]|[.#=]\s*-?\d|[>+~]\s*(?:[,)]|$)|^\s*[>+~]/;
const PSEUDO = /(::?)([\w-]*\(?)/g;
const LEGACY_PSEUDO_ELEMENT = /^(?:before|after|first-l(?:ine|etter))$/;

/** Parsing every list would slow a large sheet, and most are plainly valid. */
function isPlainlyValid(selector: string): boolean {
  if (SUSPECT.test(selector)) return false;
  for (const { 0: text, 1: colons, 2: name, index } of selector.matchAll(
    PSEUDO,
  )) {
    if (colons === ':' && PSEUDO_CLASSES.has(name)) continue;
    const isElement =
      colons === '::'
        ? PSEUDO_ELEMENTS.has(name) || name.startsWith('-webkit-')
        : LEGACY_PSEUDO_ELEMENT.test(name);
    if (!isElement || index + text.length < selector.length) return false;
  }
  return true;
}

export function isVendorFault(fault: string): boolean {
  return fault.startsWith('-');
}

function faultOfName(part: PseudoSelector | PseudoElement): string | undefined {
  const { type, name, data } = part;
  const isElement = type === SelectorType.PseudoElement;
  const known = isElement ? PSEUDO_ELEMENTS : PSEUDO_CLASSES;
  const isKnown =
    known.has(data === null ? name : `${name}(`) ||
    FOR_BUILD_TOOLS.test(name) ||
    (isElement && name.startsWith('-webkit-'));
  if (isKnown) return undefined;
  return /^-\w+-/.exec(name)?.[0] ?? `:${name}`;
}

function faultsOfPart(part: Selector): string[] {
  switch (part.type) {
    case SelectorType.Parent:
    case SelectorType.ColumnCombinator:
      return [BAD_SYNTAX];
    case SelectorType.Attribute:
      return part.action === AttributeAction.Not ? [BAD_SYNTAX] : [];
    case SelectorType.PseudoElement:
    case SelectorType.Pseudo: {
      const fault = faultOfName(part);
      if (fault) return [fault];
      // These two forgive a fault in their arguments.
      if (part.name === 'is' || part.name === 'where') return [];
      return Array.isArray(part.data)
        ? part.data.flatMap(faultsOfArgument)
        : [];
    }
    default:
      return [];
  }
}

function isPseudoElement({ type }: Selector): boolean {
  return type === SelectorType.PseudoElement;
}

function faultsOfSelector(parts: readonly Selector[]): string[] {
  const at = parts.findIndex(isPseudoElement);
  const last = parts[parts.length - 1];
  const mayFollow = (part: Selector): boolean =>
    part.type === SelectorType.Pseudo || isPseudoElement(part);
  const isForTool = (part: Selector): boolean =>
    'name' in part && FOR_BUILD_TOOLS.test(part.name);
  const goesOn =
    at >= 0 && !isForTool(parts[at]) && !parts.slice(at).every(mayFollow);
  const faults = parts.flatMap(faultsOfPart);
  return goesOn || isTraversal(last) ? [...faults, BAD_SYNTAX] : faults;
}

/** For a selector inside a pseudo-class, where no pseudo-element may stand. */
export function faultsOfArgument(parts: readonly Selector[]): string[] {
  const faults = faultsOfSelector(parts);
  return parts.some(isPseudoElement) ? [...faults, BAD_SYNTAX] : faults;
}

export interface ListPlace {
  /** Its selectors may begin with a combinator. */
  readonly isNested: boolean;
  /** It is in the prelude of `@scope`, and may name no pseudo-element. */
  readonly isOfScope?: boolean;
}

/**
 * Names each fault of a list as it is written: another browser's prefix such
 * as `-moz-`, a pseudo-class that does not exist, or bad syntax.
 */
export function faultsOfList(
  list: string,
  { isNested, isOfScope }: ListPlace,
): string[] {
  const text = masked(list);
  if (!isOfScope && splitList(text).every(isPlainlyValid)) return [];
  if (isTooDeep(list) || BAD_NAME.test(text)) return [BAD_SYNTAX];
  let selectors: Selector[][];
  try {
    selectors = parse(withAmpersandAs(list, '.parent'));
  } catch {
    return [BAD_SYNTAX];
  }
  const isRelative = selectors.some(([first]) => isTraversal(first));
  if (isRelative && !isNested) return [BAD_SYNTAX];
  const faultsOf = isOfScope ? faultsOfArgument : faultsOfSelector;
  return [...new Set(selectors.flatMap(faultsOf))];
}
