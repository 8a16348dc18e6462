// The scripts of a page or a component, and its bound styles:
//
//   <p :style="{ background: `...` }">     Vue, Alpine and Angular
//   <p style:background={`...`}>           Svelte

import type { Script } from '../../css/script/read.ts';
import type { Sheet } from '../../css/sheet/stylesheet.ts';
import type { Span } from '../../kit/marks.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import { countWhile } from '../../support/collections.ts';
import type { Markup } from './markup.ts';
import type { MarkupElement } from './tree.ts';

/** https://html.spec.whatwg.org/multipage/scripting.html#attr-script-type */
const SCRIPT_TYPE =
  /^(?:|module|\w+\/(?:x-)?(?:java|ecma|type)script|text\/(?:babel|jsx))$/i;
const SVELTE_STYLE = /\sstyle(?::([\w-]{1,40})[|\w]{0,12}=(?=["{])|=(?=\{))/g;
/** Svelte's expressions have no quotes, so their ends are found by parsing. */
const LONGEST_BINDING = 5000;
/** Where a template binds names of its own, as a loop or a slot does. */
const TEMPLATE_SCOPE =
  /\s(?:v-for|x-for|v-slot[\w:-]{0,40}|#[\w-]{1,40})="[^"]{0,200}|\{[#@:](?:each|const|snippet|then|await)\b[^\n]{0,200}/g;

/** An element's id, else its first class. */
export function elementName({ attributes }: MarkupElement): string | undefined {
  const name = attributes.get('id') ?? attributes.get('class') ?? '';
  return /[a-z_\u0080-\uffff][\w\u0080-\uffff-]*/i.exec(name)?.[0];
}

function svelteStyles(text: string, { elements, scripts }: Markup): Script[] {
  const inOrder = elements.toSorted((a, b) => a.offset - b.offset);
  return Array.from(text.matchAll(SVELTE_STYLE)).flatMap((match) => {
    const start = match.index + match[0].length;
    if (scripts.some((one) => one.start <= start && start < one.end)) return [];
    const before = countWhile(inOrder, ({ offset }) => offset < start);
    const name = elementName(inOrder[before - 1]);
    const end = start + LONGEST_BINDING;
    return { start, end, name, key: match[1], isOneNode: true };
  });
}

function scriptsOf(text: string, markup: Markup, fileName: string): Script[] {
  const elements = markup.scripts.flatMap(({ element, start, end }) => {
    const { attributes } = element;
    if (!SCRIPT_TYPE.test(attributes.get('type')?.trim() ?? '')) return [];
    return { start, end, hasJsx: attributes.get('lang') !== 'ts' };
  });
  const bindings = markup.bindings.map(
    ({ element, attribute, start, end }) => ({
      start,
      end,
      name: elementName(element),
      key: /([\w-]+)\]?$/.exec(attribute)?.[1],
    }),
  );
  const svelte = /\.svelte$/i.test(fileName) ? svelteStyles(text, markup) : [];
  return [...elements, ...bindings, ...svelte].sort(
    (a, b) => a.start - b.start,
  );
}

/** `read` has the places of the gradients that were read as the page's text. */
export async function readPageScripts(
  text: string,
  markup: Markup,
  { sheet, read }: { sheet: Sheet; read: readonly Span[] },
  context: ReadContext,
): Promise<void> {
  if (!/-gradient/i.test(text)) return;
  const scripts = scriptsOf(text, markup, context.fileName);
  const holdsGradient = ({ start, end }: Span): boolean =>
    /-gradient/i.test(text.slice(start, end));
  if (!scripts.some(holdsGradient)) return;
  const { readScripts } = await import('../../css/script/read.ts');
  const scopes = text.match(TEMPLATE_SCOPE) ?? [];
  const starts = read.map(({ start }) => start).sort((a, b) => a - b);
  const countBefore = (offset: number): number =>
    countWhile(starts, (start) => start < offset);
  await readScripts(text, scripts, context, {
    sheet,
    boundNames: scopes.flatMap((scope) => scope.match(/[\w$]+/g) ?? []),
    isRead: ({ start, end }) => countBefore(end) > countBefore(start),
  });
}
