// What an @property rule says, and which values it allows:
// https://www.w3.org/TR/css-properties-values-api-1/#at-property-rule
import type { ComponentValue } from '@csstools/css-parser-algorithms';
import { isTokenNumber, NumberType } from '@csstools/css-tokenizer';
import { parseColorNode } from '../parse/color.ts';
import {
  type Box,
  hasPercentage,
  parseAngle,
  parseLength,
} from '../parse/dimension.ts';
import { PLAIN_COLORS } from '../parse/loose-color.ts';
import {
  functionName,
  keywordOf,
  type Nodes,
  parseNodes,
  splitAtCommas,
  tokenOf,
} from '../parse/nodes.ts';
import type { Statement } from '../sheet/statements.ts';
import { needsSubstitution } from './substitute.ts';

export interface Registration {
  /** The alternatives of its syntax. Undefined for `*`, which takes anything. */
  readonly syntax?: readonly string[];
  readonly inherits: boolean;
  readonly initial?: Statement;
}

const ANY_BOX: Box = {
  width: 1,
  height: 1,
  onUse: () => {},
  onFontUnit: () => {},
};

const KNOWN_FUNCTION =
  /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|calc|min|max|clamp|url|[\w-]*-gradient)$/i;

/** Such a function may give any value, in a browser or in a build tool. */
export function unknownFunctionIn(text: string): string | undefined {
  const calls = text.matchAll(/(?<![\w-])([\w-]+)\(/g);
  return [...calls].find(([, name]) => !KNOWN_FUNCTION.test(name))?.[1];
}

function isLengthOrPercentage(node: ComponentValue): boolean {
  return parseLength(node, 1, ANY_BOX) !== undefined;
}

function isNumber(node: ComponentValue): boolean {
  if (!/^(?:calc|min|max|clamp)$/.test(functionName(node))) {
    return isTokenNumber(tokenOf(node));
  }
  return !/\d[a-z%]/i.test(String(node));
}

function isInteger(node: ComponentValue): boolean {
  const token = tokenOf(node);
  if (!isTokenNumber(token)) return isNumber(node);
  return token[4].type === NumberType.Integer;
}

function isWrittenAs(pattern: RegExp): (node: ComponentValue) => boolean {
  return (node) => pattern.test(String(node));
}

const isTransform = isWrittenAs(
  /^(?:matrix|translate|scale|rotate|skew|perspective)\w*\(/i,
);

const TYPES: ReadonlyMap<string, (node: ComponentValue) => boolean> = new Map(
  Object.entries<(node: ComponentValue) => boolean>({
    '<color>': (node) => parseColorNode(node, PLAIN_COLORS) !== undefined,
    '<length>': (node) => isLengthOrPercentage(node) && !hasPercentage(node),
    '<percentage>': (node) =>
      isLengthOrPercentage(node) &&
      hasPercentage(node) &&
      !/\d[a-z]/i.test(String(node)),
    '<length-percentage>': isLengthOrPercentage,
    '<angle>': (node) =>
      !isNumber(node) && parseAngle(node, ANY_BOX) !== undefined,
    '<number>': isNumber,
    '<integer>': isInteger,
    '<custom-ident>': (node) => keywordOf(node) !== '',
    '<image>': isWrittenAs(/^(?:url|[\w-]*-gradient)\(/i),
    '<url>': isWrittenAs(/^url\(/i),
    '<string>': isWrittenAs(/^["']/),
    '<time>': isWrittenAs(/\dm?s\b/i),
    '<resolution>': isWrittenAs(/\d(?:dppx|dpi|dpcm|x)\b/i),
    '<transform-function>': isTransform,
    '<transform-list>': isTransform,
  }),
);

function matchesComponent(component: string, nodes: Nodes): boolean {
  const name = component.replace(/[+#]$/, '');
  const isItem = TYPES.get(name) ?? ((node) => String(node) === name);
  if (component.endsWith('#')) {
    return splitAtCommas(nodes).every(
      (item) => item.length === 1 && isItem(item[0]),
    );
  }
  const isList = component.endsWith('+') || name === '<transform-list>';
  return (
    (isList ? nodes.length > 0 : nodes.length === 1) && nodes.every(isItem)
  );
}

/** A value with an unknown function is kept, to be refused where it is used. */
export function matchesSyntax({ syntax }: Registration, text: string): boolean {
  if (!syntax || unknownFunctionIn(text)) return true;
  const nodes = parseNodes(text);
  return syntax.some((component) => matchesComponent(component, nodes));
}

function isComponent(text: string): boolean {
  const name = text.replace(/[+#]$/, '');
  return TYPES.has(name) || /^[a-z_-][\w-]*$/i.test(name);
}

/** An initial value must be the same on every element. */
function isIndependent(text: string): boolean {
  return !/\d(?:r?em|ex|ch|r?lh)\b/i.test(text);
}

/** Undefined for a rule that is not valid, which a browser ignores. */
export function parseRegistration(
  name: string,
  descriptors: readonly Statement[],
): Registration | undefined {
  const last = (property: string): Statement | undefined =>
    descriptors.findLast((one) => one.property === property);
  const written = /^\s*(["'])(.*)\1\s*$/s.exec(last('syntax')?.value ?? '');
  const inherits = last('inherits')?.value.trim().toLowerCase();
  const initial = last(name);
  if (!written || (inherits !== 'true' && inherits !== 'false')) {
    return undefined;
  }
  if (initial && needsSubstitution(initial.value)) return undefined;
  const syntax = written[2].split('|').map((one) => one.trim());
  const universal = { inherits: inherits === 'true', initial };
  if (syntax.join() === '*') return universal;
  const registration = { ...universal, syntax };
  const isValid =
    initial &&
    syntax.every(isComponent) &&
    isIndependent(initial.value) &&
    // Sass's variables are replaced later.
    (initial.value.includes('$') || matchesSyntax(registration, initial.value));
  return isValid ? registration : undefined;
}
