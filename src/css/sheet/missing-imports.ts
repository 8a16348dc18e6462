// Warns where a stylesheet that could not be read may have changed a gradient.
import type { ReadContext } from '../../kit/read-context.ts';
import { quote } from '../../support/errors.ts';
import type { RuleSet } from '../cascade/rule-set.ts';
import type { Imported, MissingImport } from './imports.ts';
import type { Statement } from './statements.ts';

function takesFallback({ value }: Statement, rules: RuleSet): boolean {
  return [...value.matchAll(/var\(\s*(--[\w-]+)\s*,/gi)].some(
    ([, name]) => rules.declarationsOf(name).length === 0,
  );
}

function propertiesUsedBy({ value }: Statement): string[] {
  const variables = value.matchAll(/var\(\s*(--[\w-]+)/gi);
  const names = Array.from(variables, ([, name]) => name);
  return /currentcolor/i.test(value) ? ['color', ...names] : names;
}

/** A site's stylesheet that comes after a declaration which gradients need. */
function overridingSheet(
  gradients: readonly Statement[],
  { statements, missing }: Imported,
  rules: RuleSet,
): MissingImport | undefined {
  const last = missing.findLast(({ path }) => path.startsWith('/'));
  if (!last) return undefined;
  const used = new Set(gradients.flatMap(propertiesUsedBy));
  for (const name of used) {
    for (const other of rules.declarationsOf(name).flatMap(propertiesUsedBy)) {
      used.add(other);
    }
  }
  const earlier = statements.slice(0, statements.lastIndexOf(last.statement));
  return earlier.some(({ property = '' }) => used.has(property))
    ? last
    : undefined;
}

export function warnOfMissingImports(
  candidates: readonly Statement[],
  imported: Imported,
  rules: RuleSet,
  context: ReadContext,
): void {
  const [first] = imported.missing;
  if (!first) return;
  context.markIncomplete(`its import ${quote(first.path)} was not found`);
  const gradients = candidates.filter(({ value }) =>
    /-gradient\(/i.test(value),
  );
  if (gradients.some((gradient) => takesFallback(gradient, rules))) {
    context.warn(
      'missing-import',
      `its import ${quote(first.path)} could not be read, so fallbacks in var() were taken; put that file beside it`,
    );
    return;
  }
  const overriding = overridingSheet(gradients, imported, rules);
  if (!overriding) return;
  context.warn(
    'missing-import',
    `its stylesheet ${quote(overriding.path)} could not be read, and may override the values that were taken; put that file beside it`,
  );
}
