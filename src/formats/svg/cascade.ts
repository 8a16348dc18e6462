// Property values in cascade order: attribute, then rules by specificity, then `style=`, then `!important`.
import { withoutComments } from '../../codecs/css/sheet/comments.ts';
import { type Block, type Statement, splitStatements } from '../../codecs/css/sheet/statements.ts';
import type { Locator } from '../../codecs/text/locate.ts';
import type { Document, Element } from '../../codecs/xml/document.ts';
import { checkLimit, expansionMeter } from '../../support/limits.ts';
import { addToList } from '../../support/lists.ts';
import { type CompiledSelector, compileSelectors, keysOf } from './selectors.ts';

interface Declaration {
  readonly value: string;
  readonly weight: number;
  readonly order: number;
}

interface Rule extends Declaration {
  readonly selector: CompiledSelector;
}

const INLINE = 1e9;
const IMPORTANT = 1e10;
const NOT_INHERITED = new Set(['stop-color', 'stop-opacity']);
const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\)){0,500}))?\)/gi;

function toDeclaration({ value }: Statement, weight: number, order: number): Declaration {
  const plain = value.replace(/!\s*important\s*$/i, '');
  return { value: plain.trim(), weight: weight + (plain === value ? 0 : IMPORTANT), order };
}

/** Rules for print or for a dark theme are not what a viewer sees by default. */
function appliesOnScreen(block: Block | undefined): boolean {
  return (
    !block?.parent ||
    (/^@(?:layer|supports|media\s+(?:all|screen)\s*$)/i.test(block.prelude) && appliesOnScreen(block.parent))
  );
}

export class Cascade {
  /** By property, then by selector key. */
  private readonly rules: Map<string, Rule[]> = new Map();
  private readonly inline: Map<Element, Statement[]> = new Map();
  private readonly computed: Map<string, Map<Element, string | undefined>> = new Map();
  private readonly define: ReadonlyMap<string, string>;
  private readonly locate: Locator;
  /** Counts work against the limit on expansion. */
  readonly charge: (amount: number) => void;

  constructor(
    { elements }: Document,
    define: ReadonlyMap<string, string>,
    locate: Locator,
    fileLength: number,
  ) {
    this.define = define;
    this.locate = locate;
    this.charge = expansionMeter('styles and references', fileLength);
    const selectors = new Map<Block, CompiledSelector[]>();
    const statements = elements
      .filter(({ tag }) => tag === 'style')
      .flatMap((style) => this.parse(style.text, style));
    statements.forEach((statement, order) => {
      const { block, property } = statement;
      if (!property || !block.parent || !appliesOnScreen(block.parent)) return;
      if (!selectors.has(block)) selectors.set(block, compileSelectors(block.prelude, this.charge));
      for (const selector of selectors.get(block) ?? []) {
        this.charge(16);
        const key = `${property} ${selector.key}`;
        addToList(this.rules, key, { ...toDeclaration(statement, selector.specificity, order), selector });
      }
    });
  }

  private parse(css: string, element: Element): Statement[] {
    return splitStatements(withoutComments(css.replace(/<!--|-->/g, ' ')), () => this.locate(element.offset))
      .statements;
  }

  /** What the element itself says, strongest first. */
  declared(element: Element, property: string): string[] {
    const found: Declaration[] = keysOf(element).flatMap((key) => {
      const rules = this.rules.get(`${property} ${key}`) ?? [];
      this.charge(rules.length);
      return rules.filter(({ selector }) => selector.matches(element));
    });
    const style = element.attributes.get('style');
    if (style?.toLowerCase().includes(property.toLowerCase())) {
      if (!this.inline.has(element)) this.inline.set(element, this.parse(style, element));
      this.inline.get(element)?.forEach((statement, order) => {
        if (statement.property === property) found.push(toDeclaration(statement, INLINE, order));
      });
    }
    const attribute = element.attributes.get(property)?.trim();
    if (attribute) found.push({ value: attribute, weight: -1, order: 0 });
    return found.sort((a, b) => b.weight - a.weight || b.order - a.order).map(({ value }) => value);
  }

  /** The value that applies, or undefined for the initial one. A browser passes over those that are not valid. */
  value(
    element: Element | undefined,
    property: string,
    isValid: (value: string) => boolean = () => true,
    depth: number = 0,
  ): string | undefined {
    if (!element) return undefined;
    const known = this.computed.get(property) ?? new Map<Element, string | undefined>();
    this.computed.set(property, known);
    if (known.has(element)) return known.get(element);
    // A variable that refers to itself finds this, and so has no value.
    known.set(element, undefined);
    checkLimit('depth', depth);
    const own = this.declared(element, property)
      .map((value) => this.substitute(value, element, depth))
      .find((value) => /^(?:inherit|initial|unset)$/i.test(value) || isValid(value));
    const keyword = own?.toLowerCase() ?? 'unset';
    const isOwnColor = property === 'color' && keyword === 'currentcolor';
    const inherits =
      keyword === 'inherit' || isOwnColor || (keyword === 'unset' && !NOT_INHERITED.has(property));
    const value = inherits
      ? this.value(element.parent, property, isValid, depth + 1)
      : /^(?:initial|unset)$/.test(keyword)
        ? undefined
        : own;
    known.set(element, value);
    return value;
  }

  private substitute(value: string, element: Element, depth: number): string {
    return value.replace(VARIABLE, (whole, name: string, fallback: string | undefined) => {
      const found =
        this.define.get(name) ??
        this.define.get(name.slice(2)) ??
        this.value(element, name, undefined, depth + 1);
      const result =
        found ?? (fallback === undefined ? whole : this.substitute(fallback.trim(), element, depth + 1));
      this.charge(result.length);
      return result;
    });
  }
}
