// The tests of @supports, answered as a current Chromium answers them:
// https://www.w3.org/TR/css-conditional-3/#at-supports
import { GradconvError, orFailure } from '../../support/errors.ts';
import { parseColorNode } from '../parse/color.ts';
import { findGradients, parseGradientFunction } from '../parse/gradient.ts';
import { PLAIN_COLORS } from '../parse/loose-color.ts';
import { functionName, parseNodes } from '../parse/nodes.ts';
import {
  FALSE,
  PROBABLY,
  PROBABLY_NOT,
  TRUE,
  type Truth,
  truthOf,
} from './conditions.ts';
import { faultsOfList, isVendorFault } from './selector-faults.ts';

/** What stylesheets test for in order to single out Firefox or Safari. */
const OTHER_BROWSERS =
  /(?<![\w-])-(?:moz|ms|o|apple)-|^(?:-webkit-(?:hyphens|touch-callout|backdrop-filter)|hanging-punctuation)\b/;

const LENGTH = String.raw`0|[\d.]+(?:px|r?em|r?lh|ch|[sld]?v[wh]|cq[whib])`;
const SIZE = `${LENGTH}|[\\d.]+%|auto|(?:min|max|fit)-content`;

/** The values that are known to be supported, for the usual properties. */
const KNOWN_VALUES: ReadonlyMap<string, RegExp> = new Map(
  Object.entries({
    display: '(?:inline-)?(?:block|flex|grid)|inline|contents|flow-root|none',
    position: 'static|relative|absolute|fixed|sticky',
    'width height min-height max-width max-height inline-size': SIZE,
    'gap row-gap inset top margin-inline padding-inline': LENGTH,
    'contain-intrinsic-size': LENGTH,
    'aspect-ratio': String.raw`auto|[\d.]+(?: ?/ ?[\d.]+)?`,
    'filter backdrop-filter': String.raw`none|blur\((?:${LENGTH})?\)`,
    'background-clip -webkit-background-clip': 'text|(?:border|padding)-box',
    'appearance -webkit-appearance': 'none|auto',
    'mask mask-image -webkit-mask -webkit-mask-image clip-path': 'none',
    'mix-blend-mode background-blend-mode': 'normal|multiply|screen|overlay',
    'container-type': 'normal|size|inline-size',
    'color-scheme': 'normal|light|dark|light dark',
    'grid-template-columns grid-template-rows': 'none|subgrid',
    'object-fit': 'cover|contain',
    'text-wrap': 'balance|pretty',
  }).flatMap(([names, values]) =>
    names
      .split(' ')
      .map((name): [string, RegExp] => [name, new RegExp(`^(?:${values})$`)]),
  ),
);

const COLOR_PROPERTY = /^(?:(?:background|border|accent|caret)-)?color$/;
const IMAGE_PROPERTY = /^(?:background|(?:-webkit-)?mask)(?:-image)?$/;
/** Any property that exists takes these. */
const ALWAYS_VALID = /^(?:initial|inherit|unset|revert)$|\b(?:var|env)\(/;
/** gradconv reads these as colours, and Chromium does not. */
const NOT_IN_CHROMIUM = /device-cmyk\(|--alpha\(/;

function supportsColor(value: string): Truth {
  const nodes = parseNodes(value);
  if (nodes.length !== 1 || NOT_IN_CHROMIUM.test(value)) return FALSE;
  if (parseColorNode(nodes[0], PLAIN_COLORS)) return TRUE;
  // A function may be a notation that is newer than gradconv.
  return functionName(nodes[0]) || value === 'auto' ? PROBABLY_NOT : FALSE;
}

function isGradient(value: string): boolean {
  const nodes = parseNodes(value);
  const [gradient] = findGradients(nodes);
  if (nodes.length !== 1 || gradient !== nodes[0]) return false;
  const body = orFailure(() => parseGradientFunction(gradient, PLAIN_COLORS));
  return !(body instanceof GradconvError);
}

function supportsDeclaration(property: string, value: string): Truth {
  const known = KNOWN_VALUES.get(property);
  const takesColor = COLOR_PROPERTY.test(property);
  const takesImage = IMAGE_PROPERTY.test(property);
  if (!known && !takesColor && !takesImage) return PROBABLY;
  if (ALWAYS_VALID.test(value) || known?.test(value)) return TRUE;
  if (takesColor) return supportsColor(value);
  return takesImage && isGradient(value) ? TRUE : PROBABLY;
}

/** A name that is not known may be newer than gradconv. */
function supportsSelector(selector: string): Truth {
  const faults = faultsOfList(selector, { isNested: false });
  if (faults.some(isVendorFault)) return FALSE;
  // Here nothing is forgiven, not even inside `:is()`.
  const mayForgive = /::-webkit-|:(?:is|where)\(.*:/.test(selector);
  return faults.length > 0 || mayForgive ? PROBABLY : TRUE;
}

/** Takes a test without its brackets, in lower case. */
export function isSupported(test: string): Truth {
  if (test.startsWith('--')) return truthOf(test.includes(':'));
  if (OTHER_BROWSERS.test(test)) return FALSE;
  const [, property, value] = /^([\w-]+) ?:(.*)$/s.exec(test) ?? [];
  if (property === 'margin-trim') return PROBABLY_NOT;
  if (property) return supportsDeclaration(property, value.trim());
  const selector = /^selector\((.*)\)$/s.exec(test)?.[1];
  return selector === undefined ? PROBABLY : supportsSelector(selector);
}
