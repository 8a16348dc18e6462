// An `<svg>` in a page is HTML, and in a component it is a template. The SVG
// reader takes only XML, so these are mended or left out first:
//
//   <stop offset=1>           a value with no quotes
//   <svg @click="a" {...b}>   a directive

import { Parser } from 'htmlparser2';
import { escapeMarkup } from '../../encodings/text/escape.ts';
import { blankOut, type Locator } from '../../encodings/text/locate.ts';
import { addEmbedded } from '../../kit/embedded.ts';
import type { Span } from '../../kit/marks.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import { quote } from '../../support/errors.ts';
import { endOfTag } from './markup.ts';

const GRADIENT_TAG = /^(?:linear|radial)gradient$/i;
/** As Vue, Alpine, Angular and Svelte write them. */
const DIRECTIVE = /^(?:[:@#[({*]|[vx]-|(?:on|bind|use|class|style):)/;
/** These directives cannot change how a gradient looks. */
const HARMLESS =
  /^(?:@|\(|(?:[vx]-)?on:|bind:this$|(?::|v-bind:|\[|\{)?(?:id|key|ref)[\]}]?$)/;
const XML_ATTRIBUTE = /^\s*[a-z_][\w:.-]*\s*=\s*(?:"[^"<]*"|'[^'<]*')$/i;

interface Edit extends Span {
  readonly text: string;
}

/** A gradient with an attribute whose value a script gives. */
interface BoundGradient extends Span {
  readonly name?: string;
  readonly attribute: string;
}

function survey(svg: string): { edits: Edit[]; bound: BoundGradient[] } {
  const edits: Edit[] = [];
  const bound: BoundGradient[] = [];
  let tag = '';
  let lastEnd = 0;
  let gradient: (Partial<BoundGradient> & { start: number }) | undefined;
  const parser: Parser = new Parser(
    {
      onopentagname(name): void {
        tag = name;
        lastEnd = parser.endIndex;
        if (GRADIENT_TAG.test(tag)) gradient ??= { start: parser.startIndex };
      },
      onattribute(name, value, quoteMark): void {
        // What stands before it goes with it, since the parser skips slashes.
        const [start, end] = [lastEnd, parser.endIndex];
        const written = svg.slice(start, end);
        lastEnd = end;
        const isBound = DIRECTIVE.test(name) || value.startsWith('{');
        if (gradient && isBound && !HARMLESS.test(name))
          gradient = { attribute: name, ...gradient };
        if (gradient && name === 'id' && !isBound && GRADIENT_TAG.test(tag))
          gradient = { name: value, ...gradient };
        if (!isBound && XML_ATTRIBUTE.test(written)) return;
        const isKept =
          !isBound && quoteMark !== undefined && /^[a-z][\w:.-]*$/i.test(name);
        const text = isKept
          ? ` ${name}="${escapeMarkup(value)}" `
          : blankOut(written);
        edits.push({ start, end, text });
      },
      onclosetag(name): void {
        if (!gradient || !GRADIENT_TAG.test(name)) return;
        const { attribute, start } = gradient;
        const end = endOfTag(svg, parser);
        if (attribute) {
          bound.push({ ...gradient, attribute, end });
          while ((edits.at(-1)?.start ?? -1) >= start) edits.pop();
          edits.push({ start, end, text: blankOut(svg.slice(start, end)) });
        }
        gradient = undefined;
      },
    },
    { xmlMode: true },
  );
  parser.end(svg);
  return { edits, bound };
}

function edited(text: string, edits: readonly Edit[]): string {
  const pieces = edits.map(
    (edit, i) => text.slice(edits[i - 1]?.end ?? 0, edit.start) + edit.text,
  );
  return pieces.join('') + text.slice(edits.at(-1)?.end ?? 0);
}

export async function readPicture(
  text: string,
  { start, end }: Span,
  locate: Locator,
  context: ReadContext,
): Promise<void> {
  const svg = text.slice(start, end);
  if (!/(?:linear|radial)Gradient/i.test(svg)) return;
  const { edits, bound } = survey(svg);
  for (const { name, attribute, ...span } of bound) {
    const covers = [{ start: start + span.start, end: start + span.end }];
    const error = context.error(
      'unresolved-reference',
      `a script gives its ${quote(attribute)}, and scripts are not run; write the value in its place`,
      locate(start + span.start),
    );
    context.skip({ name, covers }, error);
  }
  const xml = edited(svg, edits);
  const place = locate(start);
  const keepsOffsets = xml.length === svg.length;
  await addEmbedded(context, xml, {
    from: 'svg',
    label: { place, covers: keepsOffsets ? [] : [{ start, end }] },
    startsAt: keepsOffsets ? start : undefined,
  });
}
