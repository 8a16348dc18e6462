// Reads the `<style>` elements of a page or a component, each in its language.
import type { Syntax } from '../../css/sass/compiler.ts';
import { readDialect } from '../../css/sheet/dialects.ts';
import { warnOfLineComments } from '../../css/sheet/line-comments.ts';
import type { Sheet } from '../../css/sheet/stylesheet.ts';
import { blankOut } from '../../encodings/text/locate.ts';
import type { Span } from '../../kit/marks.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { Markup } from './markup.ts';

type Style = Markup['styles'][number];

const SYNTAXES: ReadonlyMap<string | undefined, Syntax> = new Map([
  ['scss', 'scss'],
  ['sass', 'indented'],
]);

/** What would reach from one element into the next if they were one text. */
const SASS_STATE = /\$[\w-]+\s*:|@(?:use|forward|import)\b/;

function syntaxOf({ element }: Style): Syntax | undefined {
  return SYNTAXES.get(element.attributes.get('lang'));
}

/** The text of these spans alone, where it stands in the file. */
function textOf(spans: readonly Span[], text: string): string {
  const pieces = spans.map(({ start, end }, i) => {
    const before = text.slice(spans[i - 1]?.end ?? 0, start);
    return blankOut(before) + text.slice(start, end);
  });
  return pieces.join('');
}

/** Vue compiles each element alone, so no Sass of one may reach another. */
function mustStandAlone(
  style: Style,
  index: number,
  styles: readonly Style[],
  text: string,
): boolean {
  const sassOf = (one: Style): string =>
    syntaxOf(one) ? text.slice(one.start, one.end) : '';
  if (syntaxOf(style) === 'indented') return true;
  if (index > 0 && /@(?:use|forward)\b/.test(sassOf(style))) return true;
  return (
    SASS_STATE.test(sassOf(style)) &&
    styles.slice(0, index).some((one) => SASS_STATE.test(sassOf(one)))
  );
}

export async function readStyles(
  text: string,
  { styles, isComponent }: Markup,
  sheet: Sheet,
  context: ReadContext,
): Promise<void> {
  const alone = styles.filter((style, i) =>
    mustStandAlone(style, i, styles, text),
  );
  const joined = styles.filter((style) => !alone.includes(style));
  const styleAt = (offset: number): Style | undefined =>
    alone.find(({ start, end }) => start <= offset && offset < end);
  const partOf = (spans: readonly Span[], own?: Style): Sheet => ({
    ...sheet,
    spans,
    statements: sheet.statements.filter((one) => styleAt(one.offset) === own),
  });
  const sass = joined.some(syntaxOf) ? textOf(joined, text) : undefined;
  await readDialect(partOf(joined), sass, context);
  for (const style of alone) {
    const own = textOf([style], text);
    await readDialect(partOf([style], style), own, context, syntaxOf(style));
  }
  if (!isComponent && sass === undefined)
    warnOfLineComments(textOf(joined, text), sheet, context);
}
