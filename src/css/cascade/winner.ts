// Which of an element's declarations gives the value, and whether one that is
// in doubt could give another.
import type { Block, Statement } from '../sheet/statements.ts';
import type { Declaration } from './cascade.ts';
import type { Outcome } from './substitute.ts';

const DEFAULTING_KEYWORD =
  /^\s*(initial|inherit|unset|revert|revert-layer|revert-rule)\s*(?:!\s*important\s*)?$/i;

/** https://www.w3.org/TR/css-cascade-5/#defaulting-keywords */
export function keywordIn(text: string): string | undefined {
  return DEFAULTING_KEYWORD.exec(text)?.[1].toLowerCase();
}

export function withoutImportant(value: string): string {
  return value.replace(/!\s*important\s*$/i, '').trim();
}

export interface Winner {
  readonly statement: Statement;
  /** The keyword that its value is, if it is one. */
  readonly keyword?: string;
}

/** What an element itself says of an ordinary property. */
export interface OwnValue extends Omit<Outcome, 'tokens'> {
  /** A value or a keyword. It is `revert` where nothing is declared. */
  readonly text: string;
  /** The construct, not modelled, under which it could be another. */
  readonly doubt?: string;
}

/**
 * `read` gives nothing for a declaration that is not valid.
 * https://www.w3.org/TR/css-cascade-5/#revert-layer
 */
export function winnerAmong<Result extends Winner>(
  contenders: readonly Declaration[],
  read: (statement: Statement) => Result | undefined,
): Result | undefined {
  if (contenders.length === 0) return undefined;
  let revertedLayer = Number.POSITIVE_INFINITY;
  const revertedRules = new Set<Block>();
  for (const { statement, layer, verdict } of contenders) {
    if (!verdict.holds || layer >= revertedLayer) continue;
    if (revertedRules.has(statement.block)) continue;
    const result = read(statement);
    if (result?.keyword === 'revert-layer') revertedLayer = layer;
    else if (result?.keyword === 'revert-rule') {
      revertedRules.add(statement.block);
    } else if (result) return result;
  }
  return undefined;
}

function writtenValue({ value }: Statement): string {
  const text = withoutImportant(value);
  return keywordIn(text) ?? text.replace(/\s+/g, ' ');
}

/** `revert-rule` is so new that browsers may ignore it, or differ on it. */
function doubtOf({ statement, verdict }: Declaration): string | undefined {
  return verdict.doubt ?? /\brevert-rule\b/i.exec(statement.value)?.[0];
}

/**
 * The construct that is not modelled, if a declaration under it could change
 * the result. `givesSame` is asked of each other value that could win, as it is
 * written, with `revert` standing for no declaration at all.
 */
export function doubtAmong(
  contenders: readonly Declaration[],
  winner: Winner | undefined,
  givesSame: (written: string) => boolean,
): string | undefined {
  if (!contenders.some(doubtOf)) return undefined;
  const possible = new Set(['revert']);
  let doubt: string | undefined;
  let mayRollBack = false;
  for (const contender of contenders) {
    const written = writtenValue(contender.statement);
    doubt ??= doubtOf(contender);
    mayRollBack ||= /revert-/i.test(written);
    if (!written.startsWith('revert-')) possible.add(written);
    if (doubtOf(contender) || mayRollBack) continue;
    if (written !== 'revert') possible.delete('revert');
    break;
  }
  possible.delete(winner ? writtenValue(winner.statement) : 'revert');
  return doubt && ![...possible].every(givesSame) ? doubt : undefined;
}
