// Gathers a script's strings into one stylesheet. Each string is a rule of its
// own, or is several where it is a whole stylesheet or a piece of a page.

import { plainSpacing } from '../../encodings/text/decode.ts';
import { blankOut, type Locator } from '../../encodings/text/locate.ts';
import type { Span } from '../../kit/marks.ts';
import { HAS_ARGUMENTS } from '../../kit/text-marks.ts';
import { countWhile } from '../../support/collections.ts';
import {
  type Block,
  type Statement,
  splitStatements,
  withoutComments,
} from '../sheet/statements.ts';
import { mayGiveGradient, nameOf } from '../sheet/stylesheet.ts';
import type { CssText, CssTexts } from './css-text.ts';
import { membersOf, type ScriptString } from './strings.ts';
import type { Group, Syntax } from './syntax.ts';

export const HOLDS_GRADIENT: RegExp = new RegExp(
  String.raw`-gradient\(${HAS_ARGUMENTS}|url\(\s*["']?data:image/svg\+xml`,
  'i',
);

const TOP: Block = { prelude: '' };
const RULE_NAME = /^script\d+-?/;
const IMAGE_PROPERTY =
  /^(?:--|(?:-webkit-)?(?:background|mask|border|list-style)(?:-image)?(?:-source)?$)/;
/** The members of a style object that bear on a gradient beside them. */
const OTHER_PROPERTY =
  /^(?:--|color$|background-(?:size|position|color|blend-mode)$)/;
const MARKUP = /<[a-z][\w-]*[\s>]/i;
const STYLE_IN_MARKUP =
  /(\sstyle\s*=\s*(?:"|'))((?<=")[^"]*|[^']*)|(<style\b[^<>]*>)([^<]*)/gi;
/** A selector comes before any declaration, and does not continue a parent's. */
const WHOLE_SHEET = /^[^;&@{]*\{/;

function propertyOf(key: string): string {
  if (key.startsWith('--')) return key;
  return key.replace(/[A-Z]/g, '-$&').toLowerCase();
}

/** Such as Tailwind's `bg-[linear-gradient(red_0%,tan)]`, which is not CSS. */
function withoutClasses(text: string): string {
  return text.replace(/\S+/g, (word) => {
    const lead = word.slice(0, Math.max(0, word.search(/-gradient\(/i)));
    return lead.lastIndexOf('[') > lead.lastIndexOf(']')
      ? blankOut(word)
      : word;
  });
}

/** It is only the start of a value, which the script goes on to build. */
function isFragment(css: string): boolean {
  return !/[;{]/.test(css) && css.split('(').length > css.split(')').length;
}

function cssSpansIn(text: string): Span[] {
  if (!MARKUP.test(text)) return [{ start: 0, end: text.length }];
  return Array.from(text.matchAll(STYLE_IN_MARKUP), (match) => {
    const start = match.index + (match[1] ?? match[3]).length;
    return { start, end: match.index + match[0].length };
  });
}

export class ScriptSheet {
  readonly statements: Statement[] = [];
  /** The statements that may give a gradient, each with its name. */
  readonly names: Map<Statement, string> = new Map();
  /** Offsets begin after the file's, so that they differ from a page's own. */
  length: number;
  private readonly placed: { offset: number; css: CssText }[] = [];
  private readonly rules: Map<Group, string> = new Map();
  private ruleCount: number = 0;
  private readonly syntax: Syntax;
  private readonly texts: CssTexts;
  private readonly locate: Locator;

  constructor(syntax: Syntax, texts: CssTexts, locate: Locator) {
    this.syntax = syntax;
    this.texts = texts;
    this.locate = locate;
    this.length = syntax.source.length + 1;
  }

  /** From a statement's offset to one in the file. */
  sourceOf(offset: number): number {
    const count = countWhile(this.placed, (one) => one.offset <= offset);
    const within = this.placed[count - 1];
    return within ? within.css.sourceOf(offset - within.offset) : offset;
  }

  private place(css: CssText): number {
    const offset = this.length;
    this.placed.push({ offset, css });
    this.length += css.text.length + 1;
    return offset;
  }

  private newSelector(): string {
    return `.script${this.ruleCount++}`;
  }

  /** A style object is one rule, which has its other members too. */
  private selectorOfObject(group: Group): string {
    const known = this.rules.get(group);
    if (known) return known;
    const block = { prelude: this.newSelector(), parent: TOP };
    this.rules.set(group, block.prelude);
    for (const { key, operands } of membersOf(group, this.syntax)) {
      const property = propertyOf(key);
      const isWanted = OTHER_PROPERTY.test(property) && operands.length > 0;
      const css = isWanted && this.texts.of(operands, group);
      if (!css) continue;
      const offset = this.place(css);
      this.statements.push({ block, property, value: css.text, offset });
    }
    return block.prelude;
  }

  private addCss(css: string, offset: number, string: ScriptString): void {
    if (!HOLDS_GRADIENT.test(css) || isFragment(css)) return;
    const key = propertyOf(string.key ?? '');
    const isMember = IMAGE_PROPERTY.test(key) && !/^\s*[\w-]+\s*:|\{/.test(css);
    const first = this.statements.length;
    const prelude = isMember
      ? this.selectorOfObject(string.group)
      : this.newSelector();
    const top = WHOLE_SHEET.test(css) ? TOP : { prelude, parent: TOP };
    const locate: Locator = (at) => this.locate(this.sourceOf(offset + at));
    // An object's other members come after it, so that a shorthand keeps them.
    const members = this.statements.splice(first);
    for (const split of splitStatements(css, locate, top).statements) {
      const property = split.property ?? (isMember ? key : undefined);
      const statement = { ...split, property, offset: offset + split.offset };
      this.statements.push(statement);
      if (!mayGiveGradient(statement)) continue;
      const own = nameOf(statement).replace(RULE_NAME, '');
      const outer = property?.startsWith('--') ? '' : string.name;
      this.names.set(statement, [outer, own].filter(Boolean).join('-'));
    }
    for (const member of members) this.statements.push(member);
  }

  add(string: ScriptString): void {
    const css = this.texts.of(string.operands, string.group, HOLDS_GRADIENT);
    if (!css) return;
    const offset = this.place(css);
    const text = plainSpacing(css.text);
    for (const { start, end } of cssSpansIn(text)) {
      const own = withoutComments(withoutClasses(text.slice(start, end)));
      this.addCss(own, offset + start, string);
    }
  }
}
