// A stylesheet's @import rules, and which of them come too late to count:
// https://www.w3.org/TR/css-cascade-5/#at-import
import { addToList } from '../../support/collections.ts';
import { Budget } from '../../support/limits.ts';
import { BlockContexts } from '../cascade/block-context.ts';
import { parseRegistration } from '../cascade/registration.ts';
import { type Block, registeredName, type Statement } from './statements.ts';

const IMPORT =
  /^\s*@import\s*(?:url\(\s*["']?([^"')]*?)["']?\s*\)|["']([^"']*)["'])(.*)$/is;
const KNOWN_AT_RULE =
  /^@(?:media|supports|layer|scope|container|property|starting-style|page|font-|counter-style|(?:-webkit-)?keyframes)/i;
/** Build tools follow an import wherever it stands. */
const BUILT_FILE = /\.(?:s[ac]ss|less|p(?:ost)?css|vue|svelte)$/i;
const TAILWIND =
  /^\s*@(?:tailwind|theme|utility|apply|import\s*["']tailwindcss)/;

export interface ImportRule {
  readonly address: string;
  /** Its layer, its `supports()` and its media queries. */
  readonly conditions: string;
  /** A browser ignores an import that follows a rule or stands inside one. */
  readonly isIgnored: boolean;
}

/** A rule that is not valid is dropped, and does not end the imports. */
function isValidRule(rule: Block, descriptors: readonly Statement[]): boolean {
  const { prelude } = rule;
  if (prelude.startsWith('@') && !KNOWN_AT_RULE.test(prelude)) return false;
  const name = registeredName(rule);
  if (name) return parseRegistration(name, descriptors) !== undefined;
  const budget = new Budget('selectors', prelude.length);
  const alone = { prelude, parent: { prelude: '' } };
  const { conditions } = new BlockContexts(budget, new Set()).of(alone);
  return !conditions.some((condition) => condition.startsWith('@selector'));
}

function isImport({ property, value }: Statement): boolean {
  return !property && IMPORT.test(value);
}

/** A statement's stylesheet, and the outermost rule that it stands in. */
function placeOf(
  statement: Statement,
  top: Block | undefined,
): { sheet: Block; rule?: Block } {
  let sheet = statement.block;
  let rule: Block | undefined;
  while (sheet !== top && !sheet.isSheet && sheet.parent) {
    rule = sheet;
    sheet = sheet.parent;
  }
  return { sheet, rule };
}

/**
 * `top` is the block that the statements were imported into, and `fileNames`
 * has their file and those that import it.
 */
export function importsIn(
  statements: readonly Statement[],
  { top, fileNames }: { top?: Block; fileNames: readonly string[] },
): Map<Statement, ImportRule> {
  const imports = new Map<Statement, ImportRule>();
  const last = statements.findLastIndex(isImport);
  if (last < 0) return imports;
  const isBuilt =
    fileNames.some((name) => BUILT_FILE.test(name)) ||
    statements.some(
      ({ value, block }) =>
        TAILWIND.test(value) || TAILWIND.test(block.prelude),
    );
  const begun = new Set<Block>();
  const ended = new Set<Block>();
  /** For each sheet, the statements of the rules since its latest import. */
  const rulesBefore = new Map<Block, Map<Block, Statement[]>>();
  for (const statement of statements.slice(0, last + 1)) {
    const { sheet, rule } = placeOf(statement, top);
    const rules = rulesBefore.get(sheet) ?? new Map<Block, Statement[]>();
    rulesBefore.set(sheet, rules);
    const { value } = statement;
    const match = statement.property ? undefined : IMPORT.exec(value);
    if (!match) {
      const ends = begun.has(sheet)
        ? /^\s*@(?:namespace|layer)\b/i
        : /^\s*@namespace\b/i;
      if (rule) addToList(rules, rule, statement);
      else if (ends.test(value)) ended.add(sheet);
      continue;
    }
    if ([...rules].some((one) => isValidRule(...one))) ended.add(sheet);
    rules.clear();
    begun.add(sheet);
    const address = match[1] ?? match[2];
    const isIgnored = !isBuilt && (ended.has(sheet) || rule !== undefined);
    imports.set(statement, { address, conditions: match[3], isIgnored });
  }
  return imports;
}
