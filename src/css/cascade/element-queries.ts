// The conditions that are asked of an element: @container, and those of if().
// https://drafts.csswg.org/css-conditional-5/#container-queries
import { lineageOf } from '../../support/collections.ts';
import { keywordOf, parseNodes, splitAtCommas } from '../parse/nodes.ts';
import type { Cascade } from './cascade.ts';
import {
  type Condition,
  combined,
  evaluateCondition,
  FALSE,
  HOLDS,
  NEVER,
  PROBABLY,
  PROBABLY_NOT,
  parseCondition,
  TRUE,
  type Truth,
  testsIn,
  truthOf,
  type Verdict,
  verdictOf,
} from './conditions.ts';
import type { StyledElement } from './element.ts';
import { type Outcome, textOfValue } from './substitute.ts';
import { keywordIn } from './winner.ts';

/** What a query needs to know of the page. */
export interface QueriedPage {
  readonly cascade: Cascade;
  variable(element: StyledElement, name: string): Outcome;
}

const CALL = /^([\w-]+)\((.*)\)$/s;
const STYLE_TEST = /^(--[^\s:<>=]+)\s*(?::(.*))?$/s;

/** https://drafts.csswg.org/css-conditional-5/#style-container */
function testStyle(
  test: string,
  element: StyledElement,
  page: QueriedPage,
): Truth {
  const [, name, written] = STYLE_TEST.exec(test.trim()) ?? [];
  const wanted = written?.trim();
  if (!name || /var\(/i.test(test) || keywordIn(wanted ?? '')) {
    return PROBABLY_NOT;
  }
  const value = page.variable(element, name);
  const text = value.error ? undefined : textOfValue(value);
  const holds = wanted === undefined ? text !== undefined : text === wanted;
  const likely = holds ? PROBABLY : PROBABLY_NOT;
  if (value.warnings.length > 0) return likely;
  if (holds && wanted !== undefined) return TRUE;
  // The values of a registered property are compared as they compute.
  if (page.cascade.registrationOf(name).registration) return likely;
  const differsInSpace =
    !holds && text && text.replace(/\s/g, '') === wanted?.replace(/\s/g, '');
  return differsInSpace ? likely : truthOf(holds);
}

function testCall(
  call: string,
  element: StyledElement,
  page: QueriedPage,
): Truth {
  const [, written = '', inside] = CALL.exec(call) ?? [];
  const name = written.toLowerCase();
  if (name === 'style') {
    const query = parseCondition(parseNodes(inside)) ?? inside;
    return evaluateCondition(query, (test) => testStyle(test, element, page));
  }
  if (name !== 'media' && name !== 'supports') return PROBABLY_NOT;
  const rule = `@${name} (${inside.toLowerCase().replace(/\s+/g, ' ')})`;
  return page.cascade.environment.truthOf(rule) ?? PROBABLY_NOT;
}

export function ifBranchHolds(
  text: string,
  element: StyledElement,
  page: QueriedPage,
): Verdict {
  if (text.toLowerCase() === 'else') return HOLDS;
  const condition = parseCondition(parseNodes(text)) ?? text;
  const test = (call: string): Truth => testCall(call, element, page);
  return verdictOf(evaluateCondition(condition, test), text);
}

/** Whether any ancestor could be a container of a size, or of this name. */
function mayHaveContainer(
  parent: StyledElement,
  name: string | undefined,
  { cascade }: QueriedPage,
): boolean {
  if (cascade.environment.isInContainer) return true;
  const properties = ['container', name ? 'container-name' : 'container-type'];
  const mayMakeOne = (value: string): boolean =>
    /var\(|inherit/i.test(value) ||
    (name ? value.includes(name) : /size|state|anchor/i.test(value));
  return lineageOf(parent).some((ancestor) =>
    properties
      .flatMap((property) => cascade.contenders(ancestor, property))
      .some(({ statement }) => mayMakeOne(statement.value)),
  );
}

function containerTruth(
  name: string | undefined,
  condition: Condition,
  parent: StyledElement,
  page: QueriedPage,
): Truth {
  const isOfStyle = testsIn(condition).every((test) => /^style\(/i.test(test));
  // Every element is a container for queries of style.
  if (isOfStyle && !name) {
    return evaluateCondition(condition, (call) => testCall(call, parent, page));
  }
  // Nothing is laid out, so the size of a container is not known.
  return mayHaveContainer(parent, name, page) ? PROBABLY_NOT : FALSE;
}

export function containerHolds(
  rule: string,
  { parent }: StyledElement,
  page: QueriedPage,
): Verdict {
  const queries = splitAtCommas(parseNodes(rule.slice('@container'.length)));
  const truths = queries.map((nodes) => {
    const isNamed = !['', 'not'].includes(keywordOf(nodes[0]));
    const name = isNamed ? String(nodes[0]) : undefined;
    const condition = parseCondition(nodes.slice(isNamed ? 1 : 0)) ?? NEVER;
    return parent ? containerTruth(name, condition, parent, page) : FALSE;
  });
  return verdictOf(combined('or', truths), rule);
}
