// The gradients of a page's `<style>` rules, `style` attributes and inline SVG.

import type { StyledElement } from '../../css/cascade/element.ts';
import type { PageDocument } from '../../css/cascade/page.ts';
import { svgPicturesIn } from '../../css/sheet/declarations.ts';
import { addLayers } from '../../css/sheet/layers.ts';
import { LooseValues } from '../../css/sheet/loose-values.ts';
import type { Cover } from '../../css/sheet/marks.ts';
import { coverInPlace } from '../../css/sheet/marks.ts';
import {
  type Block,
  looseStatement,
  type Statement,
  splitStatements,
  withoutComments,
} from '../../css/sheet/statements.ts';
import {
  blankOut,
  type Locator,
  locator,
} from '../../encodings/text/locate.ts';
import { addEmbedded } from '../../kit/embedded.ts';
import type { Span } from '../../kit/marks.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import type { Source } from '../../kit/source.ts';
import { readStyles } from './dialects.ts';
import { type Markup, parseMarkup } from './markup.ts';
import { readPicture } from './pictures.ts';
import { elementName, readPageScripts } from './scripts.ts';
import { inertBlock, isSheetLink, StyleSheets } from './style-sheets.ts';
import type { MarkupElement } from './tree.ts';
import { readUtilityClasses } from './utility-classes.ts';

/**
 * Recognises gradconv's own gallery. Only its swatches are read, since its
 * other gradients are the page's decoration.
 */
function isGallery(text: string): boolean {
  return text.includes(
    '<button type="button" class="face"><span class="chequer">',
  );
}

async function readGallery(
  text: string,
  { elements }: Markup,
  context: ReadContext,
): Promise<void> {
  const values = new LooseValues(context.settings, text.length);
  const locate = locator(text);
  context.account.settle(
    { covers: [{ start: 0, end: text.length }] },
    'unused',
  );
  const parts = elements.filter(({ attributes }) =>
    /^(?:swatch|name)$/.test(attributes.get('class') ?? ''),
  );
  for (const [i, { attributes, offset }] of parts.entries()) {
    const value = attributes.get('style')?.replace(/^background:/, '');
    const label = {
      name: parts[i + 1]?.text || context.defaultName,
      place: () => locate(offset),
      covers: [],
    };
    if (!value) continue;
    context.attempt(label, () =>
      addLayers(context, label, values.layers(value)),
    );
    for (const { svg } of svgPicturesIn(looseStatement(value))) {
      await addEmbedded(context, svg, {
        from: 'svg',
        label,
        relabel: () => ({ name: label.name }),
      });
    }
  }
}

const TOP: Block = { prelude: '' };

function statementsAt(
  css: string,
  offset: number,
  block: Block,
  locate: Locator,
): Statement[] {
  const { statements } = splitStatements(
    withoutComments(css),
    (at) => locate(offset + at),
    block,
  );
  return statements.map((statement) => ({
    ...statement,
    offset: offset + statement.offset,
  }));
}

/** Treats a linked stylesheet as an `@import`, to reach its variables. */
function linkStatement(element: MarkupElement, block: Block): Statement {
  const value = `@import "${element.attributes.get('href')?.trim() ?? ''}"`;
  return { block, value, offset: element.offset };
}

/** A component's elements are left out, since its script decides on them. */
function documentOf(
  { isComponent, root, body, elements }: Markup,
  owners: ReadonlyMap<Block, StyledElement>,
): PageDocument | undefined {
  if (isComponent) return undefined;
  const shown = elements.filter(({ inertIn }) => !inertIn);
  const meta = shown.find(
    ({ tag, attributes }) =>
      tag === 'meta' &&
      attributes.get('name')?.toLowerCase() === 'color-scheme',
  );
  const colorSchemes = meta?.attributes.get('content');
  return { root, body, elements: shown, owners, colorSchemes };
}

export async function readHtml(
  { text }: Source,
  context: ReadContext,
): Promise<void> {
  const markup = parseMarkup(text, context.fileName);
  if (isGallery(text)) return readGallery(text, markup, context);
  const locate = locator(text);
  const styled = new Map<Block, StyledElement>();
  // Decoding an attribute's entities moves the offsets within it.
  const withEntities = new Map<Block, Span>();
  const cover: Cover = (statement, span) =>
    coverInPlace(statement, withEntities.get(statement.block) ?? span);
  const sheets = new StyleSheets(markup);
  const owners = new Map<Block, StyledElement>();
  const blockFor = (element: MarkupElement): Block => {
    // Elements with Sass are compiled as one text, where that changes nothing.
    const top = element.attributes.has('lang') ? TOP : { prelude: '' };
    owners.set(top, element);
    return sheets.blockFor(element, top);
  };
  const ofLinks = markup.elements
    .filter(isSheetLink)
    .map((element) => linkStatement(element, blockFor(element)));
  const ofRules = markup.styles.flatMap(({ element, start, end }) => {
    const css = text.slice(start, end).replace(/<!--|-->/g, blankOut);
    return statementsAt(css, start, blockFor(element), locate);
  });
  const ofAttributes = markup.elements.flatMap((element) => {
    const style = element.attributes.get('style');
    if (!style) return [];
    const parent = element.inertIn ? inertBlock(element.inertIn, TOP) : TOP;
    const block = { prelude: elementName(element) ?? '*', parent };
    styled.set(block, element);
    const { start = element.offset, end = start } = element.styleSpan ?? {};
    const at = text.slice(start, end + 1).lastIndexOf(style);
    if (at < 0) withEntities.set(block, { start, end });
    return statementsAt(style, start + Math.max(0, at), block, locate);
  });
  const statements = [...ofLinks, ...ofRules, ...ofAttributes].sort(
    (a, b) => a.offset - b.offset,
  );
  const sheet = {
    statements,
    locate,
    length: text.length,
    styled,
    document: documentOf(markup, owners),
    cover,
    spans: markup.styles,
  };
  await readStyles(text, markup, sheet, context);

  for (const picture of markup.pictures)
    await readPicture(text, picture, locate, context);
  // A page may show a gradient as text.
  const isPlainText = context.isEmpty && /-gradient\(/i.test(text);
  const guess = { from: 'css', label: {}, startsAt: 0, isGuess: true };
  const read = isPlainText ? await addEmbedded(context, text, guess) : [];
  await readPageScripts(text, markup, { sheet, read }, context);
  await readUtilityClasses(text, markup, sheet, context);
}
