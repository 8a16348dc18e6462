// A stylesheet's @import rules, and which of them come too late to count:
// https://www.w3.org/TR/css-cascade-5/#at-import
import { faultsOfList } from '../cascade/selector-faults.ts';
import type { Block, Statement } from './statements.ts';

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
function isValidRule({ prelude }: Block): boolean {
  if (prelude.startsWith('@')) return KNOWN_AT_RULE.test(prelude);
  return faultsOfList(prelude, { isNested: false }).length === 0;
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
  for (const statement of statements.slice(0, last + 1)) {
    const { sheet, rule } = placeOf(statement, top);
    const { value } = statement;
    const match = statement.property ? undefined : IMPORT.exec(value);
    if (match) {
      const isIgnored = !isBuilt && (ended.has(sheet) || rule !== undefined);
      const address = match[1] ?? match[2];
      if (address) {
        imports.set(statement, { address, conditions: match[3], isIgnored });
      }
      begun.add(sheet);
    }
    if (ended.has(sheet)) continue;
    const ends = rule
      ? isValidRule(rule)
      : /^\s*@namespace\b/i.test(value) ||
        (begun.has(sheet) && /^\s*@layer\b/i.test(value));
    if (ends) ended.add(sheet);
  }
  return imports;
}
