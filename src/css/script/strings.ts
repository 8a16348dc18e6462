// Finds a script's strings, each with those that are added to it, and with the
// key, variable or component that it is named after:
//
//   const glow = 'a(' + size + ')'                     glow
//   { hero: { background: 'a' } }                      hero
//   { name: 'Dusk', css: 'a' }                         Dusk
//   function Card() { <p style={{ mask: 'a' }} /> }    Card

import {
  beginsStatement,
  type Group,
  isMark,
  type Node,
  type Syntax,
  wordOf,
} from './syntax.ts';

const DECLARES = /^(?:const|let|var|function|class|enum)$/;
/** Keys that say what a value is for, and not whose it is. */
const IMPERSONAL =
  /^(?:_?(?:-?(?:webkit|moz)-?)?(?:background|bg|mask|border|list-?style)-?(?:image|gradient|color)?(?:-?source)?|(?:css|inner|text)(?:text|html|content)?|styles?|sx|value|image|colou?r|fill|default|exports|extend|template|render|setup|computed|data|props|\$value)$/i;
/** It is a name, but one beside it is better. */
const PLAIN_KEY = /^(?:gradient|preview|code|string)$/i;
const LABEL_KEYS = ['name', 'title', 'label', 'id'];
/** Such as `&:hover`, `::before` and `500`, which qualify the name around them. */
const QUALIFIER = /^(?:[&:@\d]|_[a-z])/;
const WHITE_SPACE_FIRST = /^\(?\s*[/'"](?:\\[snrt]|[ +*|[\]{},\d])+[/'"]/;
const ENDS_OPERAND = /^(?:[+,;?:=]|\|\||&&|\?\?|[=!]==?|=>)$/;

/** What is joined by `+`. Each is a string, or some other expression. */
export type Operands = readonly (readonly Node[])[];

export interface ScriptString {
  readonly operands: Operands;
  /** The brackets that it stands in. */
  readonly group: Group;
  readonly name: string;
  /** The nearest key, which may be a CSS property. */
  readonly key?: string;
}

export interface Member {
  readonly key: string;
  readonly operands: Operands;
}

/** `start` is at the first operand. It stops at whatever binds less than `+`. */
function operandsAt(nodes: readonly Node[], start: number): Node[][] {
  const operands: Node[][] = [[]];
  for (let i = start; i < nodes.length; i++) {
    const node = nodes[i];
    const isEnd = node.type === 'mark' && ENDS_OPERAND.test(node.text);
    if (isMark(node, '+')) operands.push([]);
    else if (isEnd || node.type === 'jsx' || wordOf(node) === 'as') break;
    else if (i > start && beginsStatement(nodes, i)) break;
    else operands[operands.length - 1].push(node);
  }
  return operands.filter((operand) => operand.length > 0);
}

function plainText(node: Node | undefined, syntax: Syntax): string | undefined {
  if (node?.type === 'word' || node?.type === 'number') return node.text;
  const isPlain = node?.type === 'text' && node.pieces.length === 1;
  return isPlain ? syntax.unescaped(node.pieces[0]) : undefined;
}

/** The key that ends at `i`, where that is the colon of a member or a case. */
function keyBefore(
  group: Group,
  i: number,
  syntax: Syntax,
): string | undefined {
  const nodes = group.children;
  const lead = nodes[i - 2];
  const isFirst = !lead || isMark(lead, ',') || wordOf(lead) === 'case';
  const isMember = group.opener === '{' && isMark(nodes[i], ':') && isFirst;
  return isMember ? plainText(nodes[i - 1], syntax) : undefined;
}

export function membersOf(group: Group, syntax: Syntax): Member[] {
  return group.children.flatMap((_, i) => {
    const key = keyBefore(group, i, syntax);
    if (key === undefined) return [];
    return { key, operands: operandsAt(group.children, i + 1) };
  });
}

function labelIn(group: Group, syntax: Syntax): string | undefined {
  if (group.opener !== '{') return undefined;
  const members = membersOf(group, syntax);
  for (const wanted of LABEL_KEYS) {
    const nodes = members.find(({ key }) => key === wanted)?.operands.flat();
    if (nodes?.length === 1 && nodes[0].type === 'text')
      return plainText(nodes[0], syntax);
  }
  return undefined;
}

function nameInside(outer: string, own: string | undefined): string {
  if (!own || IMPERSONAL.test(own)) return outer;
  if (!QUALIFIER.test(own) || !outer) return own;
  const words = own.startsWith('@') ? [] : (own.match(/[\p{L}\d]+/gu) ?? []);
  return [outer, ...words].join('-').slice(0, 200);
}

/** Follows what is being declared or assigned, along the nodes of one group. */
class Naming {
  key: string | undefined;
  private variable: string | undefined;
  /** Between a variable and its `=`, a colon begins a type. */
  private isDeclaring: boolean = false;
  private readonly group: Group;
  private readonly syntax: Syntax;
  private readonly label: string | undefined;

  constructor(group: Group, syntax: Syntax) {
    this.group = group;
    this.syntax = syntax;
    this.label = labelIn(group, syntax);
  }

  step(nodes: readonly Node[], i: number): void {
    const node = nodes[i];
    const word = wordOf(node) ?? '';
    const isNew = isMark(node, ';') || word === 'return';
    if (isNew || beginsStatement(nodes, i)) {
      this.variable = undefined;
      this.key = undefined;
      this.isDeclaring = false;
    }
    const before = nodes[i - 1];
    if (DECLARES.test(word) && wordOf(nodes[i + 1])) {
      this.variable = wordOf(nodes[i + 1]);
      this.isDeclaring = true;
    } else if (isMark(node, '=')) {
      if (!this.isDeclaring) this.key = wordOf(before);
      this.isDeclaring = false;
    } else if (node.type === 'jsx') {
      const isAttribute = node.text === '=' && before?.type === 'jsx';
      this.key = isAttribute ? before.text : undefined;
    } else if (isMark(node, ',')) {
      this.key = undefined;
    } else if (!this.isDeclaring) {
      this.key = keyBefore(this.group, i, this.syntax) ?? this.key;
    }
  }

  nameWithin(outer: string): string {
    const { variable, key, label } = this;
    const around = label ?? nameInside(outer, variable);
    return label && PLAIN_KEY.test(key ?? '') ? label : nameInside(around, key);
  }
}

/** Replacing white space, as a script does to tidy a template, changes nothing. */
function isRewritten(operand: readonly Node[], syntax: Syntax): boolean {
  return operand.some((node, i) => {
    const args = operand[i + 1];
    if (!/^replace(?:All)?$/.test(wordOf(node) ?? '') || !args) return false;
    return !WHITE_SPACE_FIRST.test(syntax.textOf(args));
  });
}

/** `nodes` are those of `group`, or for a page some of them. */
export function* stringsIn(
  nodes: readonly Node[],
  group: Group,
  outer: { readonly name: string; readonly key?: string },
  syntax: Syntax,
): Generator<ScriptString> {
  const naming = new Naming(group, syntax);
  const joined = new Set<Node>();
  for (const [i, node] of nodes.entries()) {
    naming.step(nodes, i);
    if (node.type !== 'text' && node.type !== 'group') continue;
    const name = naming.nameWithin(outer.name);
    const own = { name, key: naming.key ?? outer.key };
    if (node.type === 'text' && !joined.has(node)) {
      const operands = operandsAt(nodes, i);
      const isReplaced = isRewritten(operands[0], syntax);
      // A string with a method or an index after it is only looked at.
      if (operands[0].length > 1) operands.splice(0, Infinity, [node]);
      for (const [first, ...rest] of operands)
        if (!rest.length) joined.add(first);
      if (!isReplaced) yield { operands, group, ...own };
    }
    for (const inner of node.type === 'text' ? node.expressions : [node])
      yield* stringsIn(inner.children, inner, own, syntax);
  }
}
