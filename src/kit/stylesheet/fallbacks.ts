// Old stylesheets say each gradient several times, once for each browser. Those copies are one gradient.
import type { Block, Statement } from '../../codecs/css/sheet/statements.ts';

function isPrefixed({ value }: Statement): boolean {
  return /(?:^|[^\w-])-(?:webkit|moz|ms|o)-[a-z-]{0,20}gradient\(/i.test(value);
}

/** `background`, `background-image` and their prefixed forms all set the same thing. */
function familyOf({ property = '' }: Statement): string {
  return property.replace(/^-[a-z]+-/, '').replace(/-(?:image|source|image-source)$/, '');
}

function rank(statement: Statement): number {
  return (isPrefixed(statement) ? 0 : 1) + (/!\s*important/i.test(statement.value) ? 2 : 0);
}

/** Sorts statements into sets of copies, in file order. In each set the one that a browser would use comes first. */
export function groupFallbacks(statements: readonly Statement[]): Statement[][] {
  const sets: Statement[][] = [];
  const open = new Map<Block, Map<string, Statement[]>>();
  for (const statement of statements) {
    const { block, property } = statement;
    const families = open.get(block) ?? new Map<string, Statement[]>();
    open.set(block, families);
    const copies = families.get(familyOf(statement));
    const isVariable = /^(?:--|[$@])/.test(property ?? '');
    // Outside a rule nothing overrides anything, so there a standard value ends the run of prefixed ones before it.
    const isCopy =
      copies && property && !isVariable && (block.parent || isPrefixed(copies[copies.length - 1]));
    if (isCopy) copies.push(statement);
    else {
      sets.push([statement]);
      families.set(familyOf(statement), sets[sets.length - 1]);
    }
  }
  return sets.map((copies) => copies.reverse().sort((a, b) => rank(b) - rank(a)));
}
