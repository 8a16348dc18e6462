// A stylesheet as it applies to its page, or else to an empty one: for each of
// its rules, an element and that element's styles.
import type { Selector } from 'css-what';
import type { ReadSettings } from '../../kit/settings.ts';
import { addToList } from '../../support/collections.ts';
import { Budget } from '../../support/limits.ts';
import { SassVariables } from '../sass/plain.ts';
import type { Block, Statement } from '../sheet/statements.ts';
import { type BlockContext, isOffPage } from './block-context.ts';
import { Cascade } from './cascade.ts';
import type { Verdict } from './conditions.ts';
import type { States, StyledElement } from './element.ts';
import { Environment } from './environment.ts';
import { Guesses, type OtherInputsLookup } from './guesses.ts';
import { RealElements } from './real-elements.ts';
import { RuleSet, setsProperty } from './rule-set.ts';
import { hasOnlyClasses, parseSelectors } from './selector-parts.ts';
import { Styles } from './styles.ts';
import { needsSubstitution, type Value } from './substitute.ts';
import { type PageFrame, SyntheticDom } from './synthetic-dom.ts';
import { type Theme, themeNamedBy, themeOfScope } from './themes.ts';

const MAX_CACHED_SUBJECTS = 10_000;

/** Each set of states has styles of its own, which cost about this much. */
const STATES_COST = 128;

/** The real page that a stylesheet stands in. */
export interface PageDocument extends PageFrame {
  readonly elements: readonly StyledElement[];
  /** The `<style>` or `<link>` of each sheet's top level. */
  readonly owners: ReadonlyMap<Block, StyledElement>;
  /** The content of its `<meta name="color-scheme">`. */
  readonly colorSchemes?: string;
}

export interface PageOptions {
  readonly settings: ReadSettings;
  /** The length of the text, which sets the budget. */
  readonly length: number;
  /**
   * The elements that have a `style` attribute, by the block of its
   * declarations.
   */
  readonly styled?: ReadonlyMap<Block, StyledElement>;
  readonly document?: PageDocument;
  /** Gives the variables of the run's other inputs. */
  readonly elsewhere?: OtherInputsLookup;
}

/** The element that a rule is read on, and the styles that apply to it. */
export interface Subject {
  readonly element: StyledElement;
  readonly styles: Styles;
}

function scopeSelector(scope: string = 'light'): Selector[] {
  return scope === 'dark' || scope === 'light' ? [] : parseSelectors(scope)[0];
}

export class Page {
  readonly rules: RuleSet;
  readonly guesses: Guesses;
  private readonly guessesOffPage: Guesses;
  private real: RealElements | undefined;
  private readonly options: PageOptions;
  private readonly dom: SyntheticDom;
  private readonly sass: SassVariables;
  private readonly inline: Map<StyledElement, Block> = new Map();
  private readonly byBlock: Map<Block, Statement[]> = new Map();
  private readonly stylesByConditions: Map<string, Styles> = new Map();
  private readonly subjects: Map<Block, Subject> = new Map();

  constructor(statements: readonly Statement[], options: PageOptions) {
    const { settings, length, styled, document, elsewhere } = options;
    const budget = new Budget('variables', length);
    this.options = options;
    this.rules = new RuleSet(
      statements.filter(({ block }) => !styled?.has(block)),
      budget,
      document?.owners,
    );
    this.dom = new SyntheticDom(scopeSelector(settings.scope), document);
    this.sass = new SassVariables(statements, settings.define, budget);
    this.guesses = new Guesses(this, elsewhere);
    const withOffPage = {
      rules: this.rules,
      includesOffPage: true,
      applies: this.applies.bind(this),
      resolve: this.resolve.bind(this),
    };
    this.guessesOffPage = new Guesses(withOffPage, elsewhere);
    for (const statement of statements) {
      addToList(this.byBlock, statement.block, statement);
    }
    for (const [block, element] of styled ?? []) {
      this.inline.set(element, block);
    }
  }

  private inlineStyle(element: StyledElement, property: string): Statement[] {
    const block =
      this.inline.get(element) ?? this.inline.get(element.original ?? element);
    const statements = (block && this.byBlock.get(block)) ?? [];
    this.rules.budget.spend(statements.length);
    return statements.filter((statement) => setsProperty(statement, property));
  }

  private stylesUnder(
    conditions: readonly string[],
    namedTheme?: Theme,
    states?: States,
  ): Styles {
    const key = [namedTheme, ...conditions].join('\n');
    const known = this.stylesByConditions.get(key);
    if (known && !states) return known;
    const guesses = isOffPage(conditions) ? this.guessesOffPage : this.guesses;
    const { define, scope } = this.options.settings;
    const environment =
      known?.cascade.environment ??
      new Environment(
        { isDark: scope === 'dark' },
        this.rules.budget,
        conditions,
      );
    const theme =
      namedTheme ?? (environment.isDark ? 'dark' : themeOfScope(scope));
    const cascade = new Cascade(this.rules, environment, {
      inline: (element, property) => this.inlineStyle(element, property),
      states,
    });
    const styles = new Styles(cascade, {
      define,
      pageSchemes: this.options.document?.colorSchemes,
      preferredScheme: scope === 'light' ? scope : undefined,
      tokenize: (statement) => this.sass.substitute(statement),
      lastResort: (name, depth) => guesses.valueOf(name, depth, theme),
    });
    if (!states) this.stylesByConditions.set(key, styles);
    return styles;
  }

  /** Whether a variable was asked for that other inputs may have. */
  get lacksVariables(): boolean {
    return this.guesses.wanted.size + this.guessesOffPage.wanted.size > 0;
  }

  get root(): Subject {
    return { element: this.dom.root, styles: this.stylesUnder([]) };
  }

  applies(conditions: readonly string[]): Verdict {
    return this.root.styles.cascade.applies(conditions);
  }

  /** A list is read for its first selector, which also names its gradients. */
  private syntheticElementFor(
    block: Block,
    context: BlockContext,
  ): StyledElement {
    const [selector = []] = parseSelectors(
      context.selector ?? (context.isInert ? '*' : ':root'),
    );
    const element = this.dom.elementFor(selector, {
      needsChildren: this.rules.isSought(selector),
    });
    const matches = (): boolean => {
      if (hasOnlyClasses(selector)) return true;
      this.rules.matcher.states = undefined;
      const [first] = this.rules.selectorsOf(context);
      return (
        first && this.rules.proximity(context, first, element) !== undefined
      );
    };
    if (!context.isInert && matches()) return element;
    // A keyframe, or a rule that contradicts the scope, matches no element, so
    // its declarations are applied as an inline style.
    const own = { ...element };
    this.inline.set(own, block);
    return own;
  }

  /** Whether a rule is looked for among the elements of a real page. */
  hasElementsFor(block: Block): boolean {
    const { document, styled } = this.options;
    if (!document || styled?.has(block) || this.dom.hasContainer) return false;
    const { selector, isInert, conditions } = this.rules.contexts.of(block);
    return selector !== undefined && !isInert && !isOffPage(conditions);
  }

  get isSearchCutShort(): boolean {
    return this.real?.isExhausted ?? false;
  }

  *realSubjectsOf(block: Block): Generator<Subject> {
    const { document } = this.options;
    if (!document || !this.hasElementsFor(block)) return;
    const context = this.rules.contexts.of(block);
    const theme = themeNamedBy(context.selector);
    this.real ??= new RealElements(document.elements, this.rules);
    for (const { element, states } of this.real.matching(context)) {
      if (states) this.rules.budget.spend(STATES_COST);
      const styles = this.stylesUnder(context.conditions, theme, states);
      yield { element, styles };
    }
  }

  subjectOf(block: Block): Subject {
    const known = this.subjects.get(block);
    if (known) return known;
    const context = this.rules.contexts.of(block);
    const [real] = this.realSubjectsOf(block);
    const subject = real ?? {
      element:
        this.options.styled?.get(block) ??
        this.syntheticElementFor(block, context),
      styles: this.stylesUnder(
        context.conditions,
        themeNamedBy(context.selector),
      ),
    };
    // A rule's declarations stand together, so only the latest subjects are
    // worth their memory.
    if (this.subjects.size >= MAX_CACHED_SUBJECTS) this.subjects.clear();
    this.subjects.set(block, subject);
    return subject;
  }

  /**
   * `theme` is that of the rule that needs the value, for a statement whose own
   * rule names none.
   */
  resolve(statement: Statement, depth: number = 0, theme?: Theme): Value {
    if (!needsSubstitution(statement.value) && !statement.value.includes('$')) {
      return { tokens: this.sass.substitute(statement), warnings: [] };
    }
    const { element, styles } = this.subjectOf(statement.block);
    if (theme === undefined) return styles.resolve(statement, element, depth);
    const { conditions, selector } = this.rules.contexts.of(statement.block);
    const themed = this.stylesUnder(
      conditions,
      themeNamedBy(selector) ?? theme,
    );
    return themed.resolve(statement, element, depth);
  }
}
