// The names that a file gives one constant literal. A name that is also bound in
// any other way, as a parameter or an import is, may mean something else where
// it is used, so it is left out.

import {
  beginsStatement,
  type Group,
  isGroup,
  isMark,
  type Node,
  wordOf,
} from './syntax.ts';

const DECLARES = /^(?:const|let|var|function|class|enum|import|as)$/;
/** Their brackets are followed by a block, but hold no parameters. */
const HAS_CONDITION = /^(?:if|while|switch|for|with)$/;
/** A type annotation takes no more nodes than this. */
const LONGEST_TYPE = 12;

export interface Constant {
  /** A string, a template, or a number with any sign before it. */
  readonly value: readonly Node[];
  /** It is known only inside these brackets. */
  readonly scope: Group;
}

export function isLiteral(nodes: readonly Node[]): boolean {
  const [first, second] = nodes;
  if (nodes.length === 2) return isMark(first, '-') && second.type === 'number';
  return nodes.length === 1 && /^(?:text|number)$/.test(first.type);
}

/** `i` is at the name in `const name: Type = value`. */
function literalAfter(nodes: readonly Node[], i: number): Node[] | undefined {
  const head = nodes.slice(i + 1, i + LONGEST_TYPE);
  const equals = head.findIndex((node) => isMark(node, '=', ';'));
  const isAssigned = equals === 0 || isMark(head[0], ':');
  if (!isAssigned || !isMark(head[equals], '=')) return undefined;
  const start = i + equals + 2;
  const end = start + (isMark(nodes[start], '-') ? 2 : 1);
  const value = nodes.slice(start, end);
  const endsThere =
    end >= nodes.length ||
    isMark(nodes[end], ';', ',') ||
    /^(?:as|satisfies)$/.test(wordOf(nodes[end]) ?? '') ||
    beginsStatement(nodes, end);
  return endsThere && isLiteral(value) ? value : undefined;
}

/** Whether the brackets at `i` hold parameters, or names that are taken apart. */
function bindsNames(nodes: readonly Node[], i: number): boolean {
  const before = wordOf(nodes[i - 1]) ?? '';
  const after = nodes[i + 1];
  if (!isGroup(nodes[i], '(')) {
    const isImported = wordOf(after) === 'from';
    return DECLARES.test(before) || isImported || isMark(after, '=');
  }
  const hasBody = isMark(after, '=>', ':') || isGroup(after, '{');
  return hasBody && !HAS_CONDITION.test(before);
}

class Bindings {
  readonly constants: Map<string, Constant> = new Map();
  readonly counts: Map<string, number> = new Map();

  bind(name: string): void {
    this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
  }

  visit(group: Group, { isPattern }: { isPattern: boolean }): void {
    const nodes = group.children;
    let isInConst = false;
    for (const [i, node] of nodes.entries()) {
      const before = nodes[i - 1];
      // What follows `=` in a pattern is a default value, which binds nothing.
      const isValue = isMark(before, '=', '.', '?.');
      if (node.type === 'text') {
        for (const inner of node.expressions)
          this.visit(inner, { isPattern: false });
      }
      if (node.type === 'group') {
        const isInner = isPattern && !isValue;
        this.visit(node, { isPattern: isInner || bindsNames(nodes, i) });
      }
      if (isMark(node, ';') || beginsStatement(nodes, i)) isInConst = false;
      if (node.type !== 'word' || isValue) continue;
      if (node.text === 'const') isInConst = true;
      const isConstant =
        wordOf(before) === 'const' || (isInConst && isMark(before, ','));
      const isDeclared = isConstant || DECLARES.test(wordOf(before) ?? '');
      if (isPattern || isDeclared || isMark(nodes[i + 1], '=', '=>'))
        this.bind(node.text);
      const value = isConstant && literalAfter(nodes, i);
      if (value) this.constants.set(node.text, { value, scope: group });
    }
  }
}

/** `otherNames` are bound outside the scripts, as by a template's loop. */
export function constantsIn(
  root: Group,
  otherNames: Iterable<string>,
): Map<string, Constant> {
  const bindings = new Bindings();
  for (const name of otherNames) bindings.bind(name);
  bindings.visit(root, { isPattern: false });
  const { constants, counts } = bindings;
  return new Map([...constants].filter(([name]) => counts.get(name) === 1));
}

export function isInScope({ scope }: Constant, use: Group): boolean {
  let group: Group | undefined = use;
  while (group && group !== scope) group = group.parent;
  return group !== undefined;
}
