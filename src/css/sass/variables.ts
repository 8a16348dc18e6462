// The variables that gradconv adds to a file before it is compiled: those that
// the user defines, and those that a partial borrows from the other inputs.

import { LIMITS } from '../../support/limits.ts';
import type { Statement } from '../sheet/statements.ts';
import { withoutComments } from '../sheet/statements.ts';
import { SassInputs } from './inputs.ts';
import { sassKey } from './plain.ts';
import type { Project, ProjectFile } from './project.ts';
import {
  definitionAround,
  isLoadRule,
  preludesOf,
  statementsOf,
} from './statements.ts';

/** Not a module's `theme.$a`, nor an assignment or a keyword, `$a:`. */
const VARIABLE_USE = /(?<![.\w])\$[\w-]+(?![\w-]|\s*:)/g;
const VARIABLE = /\$[\w-]+/g;

/** The part of a block's head that declares parameters or loop variables. */
const DECLARING_HEAD =
  /^@(?:mixin|function)\b.*|^@each\b.*?\sin\s|^@for\b.*?\sfrom\s|\susing\s.*/s;

function usesIn(text: string): string[] {
  return (text.match(VARIABLE_USE) ?? []).map(sassKey);
}

/** The user's definitions that are safe to write as Sass assignments. */
export function userVariables({
  files,
  entry,
  loaded,
  isComplete,
}: Project): Map<string, string> {
  const variables = new Map<string, string>();
  for (const [name, value] of files.context.settings.define) {
    const isSafe = /^\$?[a-z_][\w-]*$/i.test(name) && !/[;{}\n]/.test(value);
    if (!isSafe) continue;
    const key = sassKey(name.replace(/^\$?/, '$'));
    // Another definition is meant for CSS, and need not be valid in Sass.
    const isMentioned = [entry, ...loaded].some(({ text }) =>
      sassKey(text).includes(key),
    );
    if (isMentioned || !isComplete) variables.set(key, value);
  }
  return variables;
}

/**
 * Whether a loaded file both sets and uses a variable, so that the user's value
 * comes too late for it. Only an `@import` with `!default` gives way.
 */
export function isBeyondReach(
  variable: string,
  { entry, loaded }: Project,
): boolean {
  // A module that is configured with the variable has the user's value.
  const isPassedOn = statementsOf(entry.text).some(
    (one) => isLoadRule(one) && usesIn(one.value).includes(variable),
  );
  const sets = ({ outline, isInModule }: ProjectFile): boolean =>
    outline.assignments.some(
      ([name, value]) =>
        name === variable &&
        ((isInModule && !isPassedOn) || !/^[^\n]*!\s*default/.test(value)),
    );
  const uses = ({ text }: ProjectFile): boolean =>
    withoutComments(text)
      .match(/\$[\w-]+(?![\w-]|\s*:)/g)
      ?.some((name) => sassKey(name) === variable) === true;
  return loaded.some(sets) && loaded.some(uses);
}

/** The variables that the file uses as it runs, and does not set. */
function lackingIn(
  statements: readonly Statement[],
  text: string,
): Set<string> {
  const mentions = new Map<string, number>();
  for (const word of text.match(/[\w-]+/g) ?? [])
    mentions.set(sassKey(word), (mentions.get(sassKey(word)) ?? 0) + 1);
  const isCalled = (name: string | undefined): boolean =>
    name === undefined || (mentions.get(name) ?? 0) > 1;
  const lacking = new Set<string>();
  const assigned = new Set<string>();
  for (const statement of statements) {
    if (!isCalled(definitionAround(statement))) continue;
    const { property = '', value, block } = statement;
    const preludes = preludesOf(block);
    const local = preludes.flatMap(
      (prelude) => DECLARING_HEAD.exec(prelude)?.[0].match(VARIABLE) ?? [],
    );
    for (const name of usesIn([...preludes, value].join(' '))) {
      if (!assigned.has(name) && !local.map(sassKey).includes(name))
        lacking.add(name);
    }
    assigned.add(sassKey(property));
  }
  return lacking;
}

/**
 * Values for the variables that no file of the project sets, as partials leave
 * them. Each comes after those that it uses.
 */
export async function borrowedVariables(
  project: Project,
  statements: readonly Statement[],
  given: ReadonlyMap<string, string>,
): Promise<Map<string, string>> {
  const { entry, loaded, isComplete, files } = project;
  const borrowed = new Map<string, string>();
  // A file that asks whether a variable exists must get the true answer.
  if (!isComplete || entry.text.includes('variable-exists')) return borrowed;
  const known = new Set([
    ...given.keys(),
    ...loaded.flatMap(({ outline }) =>
      outline.assignments.map(([name]) => name),
    ),
  ]);
  const lacking = [...lackingIn(statements, entry.text)].filter(
    (name) => !known.has(name),
  );
  const inputs = lacking.length > 0 ? SassInputs.of(files.context) : undefined;
  const seen = new Set(given.keys());
  const borrow = async (name: string, depth: number): Promise<void> => {
    if (seen.has(name) || depth > LIMITS.depth) return;
    seen.add(name);
    const value = await inputs?.agreedValue(name);
    if (value === undefined) return;
    for (const used of usesIn(value)) await borrow(used, depth + 1);
    borrowed.set(name, value);
  };
  for (const name of lacking) await borrow(name, 0);
  return borrowed;
}
