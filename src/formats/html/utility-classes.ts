// A page that Tailwind has compiled paints an element with several classes,
// whose rules make a gradient only together:
//
//   <p class="bg-gradient-to-r from-red-500 to-blue-500">
//   .bg-gradient-to-r { background-image: linear-gradient(var(--tw-...)) }
//
// So each such element is read by itself. The classes' names are not
// interpreted, and without their rules they stay in the account.

import type { StyledElement } from '../../css/cascade/element.ts';
import { Page } from '../../css/cascade/page.ts';
import { addDeclaration } from '../../css/sheet/declarations.ts';
import { withImports } from '../../css/sheet/imports.ts';
import type { Block } from '../../css/sheet/statements.ts';
import type { Sheet } from '../../css/sheet/stylesheet.ts';
import type { Span } from '../../kit/marks.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { Markup } from './markup.ts';
import type { MarkupElement } from './tree.ts';

const PROPERTY = 'background-image';
/** With no variant before it, such as `hover:`. */
const GRADIENT_CLASS =
  /(?<=^|[\s"'])bg-(?:gradient-to-|linear-|radial|conic|\[[\w:-]{0,30}gradient\()[^\s"']*/g;
const COLOR_CLASS = /(?<=^|\s)(?:\S{1,30}:)?(?:from|via|to)-\S+/g;
const ANY_BACKGROUND_CLASS = /(?<=^|\s)(?:\S{1,30}:)?-?(?:bg|from|via|to)-\S+/g;
/** How much of an element's start tag is searched for its classes. */
const LONGEST_TAG = 4000;

function classesOf({ attributes }: MarkupElement, pattern: RegExp): string[] {
  return attributes.get('class')?.match(pattern) ?? [];
}

/** Where its gradient classes are written. */
function spansOf(element: MarkupElement, text: string): Span[] {
  const tag = text.slice(element.offset, element.offset + LONGEST_TAG);
  const classes = element.attributes.get('class') ?? '';
  const at = tag.indexOf(classes);
  if (at < 0) return [];
  return Array.from(classes.matchAll(GRADIENT_CLASS), ({ 0: one, index }) => {
    const start = element.offset + at + index;
    return { start, end: start + one.length };
  });
}

function nameOf(element: MarkupElement): string {
  const colors = classesOf(element, COLOR_CLASS);
  const [gradientClass] = classesOf(element, GRADIENT_CLASS);
  return element.attributes.get('id') || colors.join('-') || gradientClass;
}

export async function readUtilityClasses(
  text: string,
  { elements }: Markup,
  sheet: Sheet,
  context: ReadContext,
): Promise<void> {
  const painted = elements.filter(
    (one) => !one.inertIn && classesOf(one, GRADIENT_CLASS).length > 0,
  );
  if (painted.length === 0 || !sheet.document) return;
  const styled = new Map<Block, StyledElement>(sheet.styled);
  const blocks = new Map(Array.from(styled, ([block, one]) => [one, block]));
  const blockOf = (element: MarkupElement): Block =>
    blocks.get(element) ?? { prelude: '*', parent: { prelude: '' } };
  const subjects = painted.map((element) => ({
    element,
    block: blockOf(element),
  }));
  for (const { element, block } of subjects) styled.set(block, element);
  const imported = await withImports(sheet.statements, context, {
    isPage: true,
  });
  const page = new Page(imported.statements, {
    settings: context.settings,
    length: sheet.length + imported.length,
    styled,
    document: sheet.document,
  });
  const ownStatements = new Set(sheet.statements);
  const seen = new Set<string>();
  for (const { element, block } of subjects) {
    const { styles } = page.subjectOf(block);
    const [winner] = styles.cascade.declared(element, PROPERTY);
    if (!winner) continue;
    const rule = winner.statement;
    const label = { name: nameOf(element), covers: spansOf(element, text) };
    const style = element.attributes.get('style');
    const key = [style, ...classesOf(element, ANY_BACKGROUND_CLASS)].join(' ');
    const isReadAsRule =
      ownStatements.has(rule) && page.subjectOf(rule.block).element === element;
    if (!/-gradient\(/i.test(rule.value)) {
      context.settle(label, 'off', 'another rule sets its background');
    } else if (isReadAsRule || seen.has(key)) {
      context.settle(label, 'merged', 'its classes give one that is read');
    } else {
      const candidate = {
        statement: { ...rule, block },
        page,
        name: label.name,
        locate: () => sheet.locate(element.offset),
        cover: () => label.covers,
      };
      await addDeclaration(candidate, context);
    }
    seen.add(key);
  }
}
