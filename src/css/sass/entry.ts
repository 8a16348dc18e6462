// The text that the compiler is given for the first file of a project. With
// `--define brand=teal`, and a variable `$glow` whose value is wanted:
//
//   @use "gradconv:capture" as gradconv;  $brand: teal;
//   @import "colors";  $brand: teal;           set again after each import
//   $brand: teal;                              the file's own, with a new value
//   $glow: linear-gradient(darken($brand, 9%), white);
//   @include gradconv.capture(0, $glow);       variables leave no CSS behind

import type { Span } from '../../kit/marks.ts';
import { countWhile } from '../../support/collections.ts';
import { spanOf } from '../sheet/marks.ts';
import type { Statement } from '../sheet/statements.ts';
import { withoutComments } from '../sheet/statements.ts';
import { analysisOf } from './analysis.ts';
import { sassKey } from './plain.ts';
import type { Project } from './project.ts';
import { isLoadRule, statementsOf } from './statements.ts';
import { borrowedVariables, userVariables } from './variables.ts';
import { CAPTURE_URL } from './worker-source.ts';

interface Edit extends Span {
  readonly text: string;
}

export interface Entry {
  readonly text: string;
  /** Where an offset in `text` lies in the file as it was written. */
  readonly sourceOffset: (offset: number) => number;
  /** Assignments to the variables whose final values are wanted. */
  readonly captures: readonly Statement[];
}

function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

function applied(
  source: string,
  edits: readonly Edit[],
): Omit<Entry, 'captures'> {
  const copies: { from: number; to: number; length: number }[] = [];
  let text = '';
  let from = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    copies.push({ from, to: text.length, length: edit.start - from });
    text += source.slice(from, edit.start) + edit.text;
    from = edit.end;
  }
  const sourceOffset = (offset: number): number => {
    const copy = copies[countWhile(copies, ({ to }) => to <= offset) - 1];
    return copy.from + Math.min(offset - copy.to, copy.length);
  };
  return { text, sourceOffset };
}

/** The last assignment of each top-level variable that may hold a gradient. */
function assignmentsToCapture(
  statements: readonly Statement[],
  project: Project,
): Statement[] {
  const assignments = statements.filter(
    ({ property, block, value }) =>
      property?.startsWith('$') &&
      !block.parent &&
      value.includes('(') &&
      /gradient/i.test(value),
  );
  // Nothing in the indented syntax is read as it stands.
  const plain =
    project.syntax === 'scss' && assignments.length > 0
      ? analysisOf(statements, project).plainAmong(assignments)
      : new Set();
  const lastByName = new Map<string, Statement>();
  for (const one of assignments) {
    if (!plain.has(one)) lastByName.set(sassKey(one.property ?? ''), one);
  }
  return [...lastByName.values()];
}

/** Such as `theme.$brand`, for each of the user's variables that is so used. */
function moduleMembers(
  text: string,
  given: ReadonlyMap<string, string>,
): [string, string][] {
  const members = withoutComments(text).matchAll(/[\w-]+\.(\$[\w-]+)/g);
  return Array.from(members).flatMap(([member, name]) => {
    const value = given.get(sassKey(name));
    return value === undefined ? [] : [[member, value]];
  });
}

function defineEdits(
  statements: readonly Statement[],
  given: ReadonlyMap<string, string>,
  { entry }: Project,
  separator: string,
): Edit[] {
  const assign = (pairs: Iterable<[string, string]>): string =>
    Array.from(pairs, ([name, value]) => `${separator}${name}: ${value}`).join(
      '',
    );
  const loads = statements.filter(
    (one) => isLoadRule(one) && !one.block.parent,
  );
  const lastUse = loads.findLast(({ value }) => !/^\s*@import/.test(value));
  const afterLoads = loads.flatMap((one) => {
    const { end } = spanOf(one);
    if (one === lastUse)
      return insertion(
        end,
        assign([...given, ...moduleMembers(entry.text, given)]),
      );
    return /^\s*@import/.test(one.value) ? insertion(end, assign(given)) : [];
  });
  const ownAssignments = statements.flatMap((one) => {
    const value = given.get(sassKey(one.property ?? ''));
    const flag = /!\s*global/.exec(one.value)?.[0] ?? '';
    return value === undefined
      ? []
      : { ...spanOf(one), text: ` ${value} ${flag}` };
  });
  return [...afterLoads, ...ownAssignments];
}

export async function entryOf(project: Project): Promise<Entry> {
  const { text } = project.entry;
  const statements =
    text.includes('$') || project.files.context.settings.define.size > 0
      ? statementsOf(text, project.syntax)
      : [];
  const separator = project.syntax === 'scss' ? ';\n' : '\n';
  const given = userVariables(project);
  const captures = assignmentsToCapture(statements, project);
  // A variable that is set before `@use "a" as *` clashes with the module's.
  const isClashing = (name: string): boolean =>
    /\bas\s+\*/.test(text) &&
    project.loaded.some(
      ({ isInModule, outline }) =>
        isInModule && outline.assignments.some(([own]) => own === name),
    );
  const first = [
    ...[...given].filter(([name]) => !isClashing(name)),
    ...(await borrowedVariables(project, statements, given)),
  ];
  const before = [
    ...(captures.length > 0 ? [`@use "${CAPTURE_URL}" as gradconv`] : []),
    ...first.map(([name, value]) => `${name}: ${value}`),
  ];
  const after = captures.map(
    ({ property }, i) => `@include gradconv.capture(${i}, ${property})`,
  );
  const edits = [
    insertion(0, before.map((line) => line + separator).join('')),
    ...(given.size > 0
      ? defineEdits(statements, given, project, separator)
      : []),
    insertion(
      text.length,
      after.map((line) => `\n${separator}${line}`).join(''),
    ),
  ];
  return { ...applied(text, edits), captures };
}
