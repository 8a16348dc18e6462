// A rule is read on the first element of its page that it matches. This finds
// the layers that would look otherwise on another.
import { toRgba } from '../../color/convert.ts';
import type { Color } from '../../color/types.ts';
import { GradconvError, orFailure } from '../../support/errors.ts';
import { optionName } from '../../support/wording.ts';
import type { Page, Subject } from '../cascade/page.ts';
import { needsSubstitution } from '../cascade/substitute.ts';
import { colorsOn } from './colors.ts';
import { type Layer, layersOf } from './layers.ts';
import type { Statement } from './statements.ts';

const REMEDY = `give its variables with ${optionName('define')}, or currentColor with ${optionName('foreground')}`;
const DIFFERS = `its rule gives other elements of the page another gradient, and the first element's was taken; ${REMEDY}`;
const NOT_COMPARED = `the page has too many elements to compare this rule's gradient on them all; ${REMEDY}`;

/** A text that is the same for two layers only if they look the same. */
function lookOf(layer: Layer, subject: Subject, foreground: Color): string {
  const { node, warnings } = layer.resolve();
  const text = String(node).replace(/\s+/g, '').toLowerCase();
  const kinds = new Set(warnings.map(({ kind }) => kind));
  const colors = colorsOn(
    () => subject,
    text,
    foreground,
    (kind) => kinds.add(kind),
  );
  const isInDoubt = kinds.has('cascade-assumed');
  const isDark = colors.scheme === 'dark';
  return [text, toRgba(colors.foreground), isDark, isInDoubt].join();
}

function looksOn(
  subject: Subject,
  statement: Statement,
  foreground: Color,
): Map<number, string> {
  const { element, styles } = subject;
  const looks = new Map<number, string>();
  for (const layer of layersOf(statement, (part) =>
    styles.resolve(part, element),
  )) {
    const look = orFailure(() => lookOf(layer, subject, foreground));
    if (!(look instanceof GradconvError)) looks.set(layer.item, look);
  }
  return looks;
}

/** The warning for each comma-separated item of a value that needs one. */
export function differencesAmongElements(
  statement: Statement,
  page: Page,
  foreground: Color,
): Map<number, string> {
  const messages = new Map<number, string>();
  const { value, block } = statement;
  const dependsOnElement =
    needsSubstitution(value) || /currentcolor|light-dark/i.test(value);
  if (!dependsOnElement || !page.hasElementsFor(block)) return messages;
  const first = looksOn(page.subjectOf(block), statement, foreground);
  for (const subject of page.realSubjectsOf(block)) {
    page.rules.budget.spend(value.length);
    for (const [item, look] of looksOn(subject, statement, foreground)) {
      if (first.has(item) && first.get(item) !== look) {
        messages.set(item, DIFFERS);
      }
    }
    if (messages.size === first.size) return messages;
  }
  if (!page.isSearchCutShort) return messages;
  return new Map([...first.keys()].map((item) => [item, NOT_COMPARED]));
}
