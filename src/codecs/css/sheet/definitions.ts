// Which definition of a variable a statement sees. With no page to match selectors against, nearness decides.
import { addToList } from '../../../support/lists.ts';
import { countWhile } from '../../../support/search.ts';
import { type Block, registeredName, type Statement } from './statements.ts';

const ROOT_SELECTOR =
  /^(?:|@theme\b.*|(?:.*,\s*)?(?::where\(|:is\()?(?::root|html|body|:host|\*)\)?(?:\s*,.*)?)$/is;
const CONDITION = /^@(?:media|container|(?:-\w+-)?keyframes|supports\s+not)\b/i;

/** The reach of the root element, under no condition. */
const EVERYWHERE = 3;
/** An initial value holds wherever nothing is set, so only the root element outreaches it. */
const INITIAL = 2.5;

/** Sass reads `-` and `_` as the same character. */
function keyOf(name: string): string {
  return name.startsWith('$') ? name.replaceAll('_', '-') : name;
}

/** How surely a block's custom properties reach every element. */
function reachOf(block: Block): number {
  if (registeredName(block)) return INITIAL;
  let isConditional = false;
  for (let outer: Block | undefined = block; outer; outer = outer.parent)
    isConditional ||= CONDITION.test(outer.prelude);
  return (block.prelude.length < 1000 && ROOT_SELECTOR.test(block.prelude) ? 2 : 0) + (isConditional ? 0 : 1);
}

/** The last of the statements, which are in file order, that starts before the offset. */
function lastBefore(statements: readonly Statement[], offset: number): Statement | undefined {
  return statements[countWhile(statements, (statement) => statement.offset < offset) - 1];
}

/** The variables of all the rules that have the same selector in the same place. */
interface Scope {
  readonly reach: number;
  readonly variables: Map<string, Statement[]>;
  readonly inner: Map<string, Scope>;
}

export class Definitions {
  private readonly chosen: Map<string, Statement> = new Map();
  private readonly scopes: Map<Block, Scope> = new Map();
  private readonly widest: Map<string, { statement: Statement; reach: number }> = new Map();

  constructor(statements: readonly Statement[], define: ReadonlyMap<string, string>) {
    for (const [name, value] of define) {
      const bare = name.replace(/^(?:--|\$)/, '');
      for (const property of [`--${bare}`, keyOf(`$${bare}`)]) {
        this.chosen.set(property, { block: { prelude: '' }, property, value, offset: -value.length });
      }
    }
    for (const statement of statements)
      if (/^(?:--|\$)/.test(statement.property ?? '')) this.add(keyOf(statement.property ?? ''), statement);
  }

  private scopeOf(block: Block): Scope {
    const known = this.scopes.get(block);
    if (known) return known;
    const outer = block.parent && this.scopeOf(block.parent);
    const scope = outer?.inner.get(block.prelude) ?? {
      reach: reachOf(block),
      variables: new Map(),
      inner: new Map(),
    };
    outer?.inner.set(block.prelude, scope);
    this.scopes.set(block, scope);
    return scope;
  }

  private add(name: string, statement: Statement): void {
    if (name.startsWith('$') && /!\s*default\b/.test(statement.value) && this.widest.has(name)) return;
    const { reach, variables } = this.scopeOf(statement.block);
    addToList(variables, name, statement);
    if (reach >= (this.widest.get(name)?.reach ?? 0)) this.widest.set(name, { statement, reach });
  }

  find(written: string, user: Statement): Statement | undefined {
    const name = keyOf(written);
    const isSass = name.startsWith('$');
    if (this.chosen.has(name)) return this.chosen.get(name);
    const widest = this.widest.get(name);
    for (let block: Block | undefined = user.block; block; block = block.parent) {
      const { reach, variables } = this.scopeOf(block);
      // A Sass variable has the value that it was last given; a custom property has its final one.
      const found = lastBefore(variables.get(name) ?? [], isSass ? user.offset : Number.POSITIVE_INFINITY);
      if (found) return !isSass && reach === EVERYWHERE ? widest?.statement : found;
    }
    return isSass ? undefined : widest?.statement;
  }
}
