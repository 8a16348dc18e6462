// Writes a gallery: one self-contained page with a card for each gradient.

import { backgroundValue } from '../../css/print/background.ts';
import { escapeMarkup } from '../../encodings/text/escape.ts';
import type { WriteSettings } from '../../kit/settings.ts';
import type { WriteItem } from '../../kit/write-item.ts';
import { whyUndrawable } from '../../model/drawable.ts';
import { addToList } from '../../support/collections.ts';
import { plural } from '../../support/errors.ts';
import { withoutRemedy } from '../../support/warnings.ts';
import { forCommand, inFirstWording } from '../../support/wording.ts';
import { SCRIPT, STYLE } from './page.generated.ts';

export interface Card {
  readonly item: WriteItem;
  /** The name of its file, where the heading does not give it. */
  readonly file?: string;
}

/**
 * A section for each group and, where there are several files, for each file.
 * Files of one gradient, as every .ggr is, share their folder's section.
 */
function sectionsOf(items: readonly WriteItem[]): Map<string, Card[]> {
  const sourceOf = (item: WriteItem): string => item.origin?.source ?? '';
  const bySource = new Map<string, WriteItem[]>();
  for (const item of items) addToList(bySource, sourceOf(item), item);
  const sections = new Map<string, Card[]>();
  for (const item of items) {
    const path = bySource.size > 1 ? sourceOf(item).split('/') : [];
    const file =
      bySource.get(sourceOf(item))?.length === 1 ? path.pop() : undefined;
    const place = path.length > 0 ? [path.join('/')] : [];
    const title = [...place, ...item.gradient.group].join(' › ');
    addToList(sections, title, { item, file });
  }
  return sections;
}

function face({ item, file = '' }: Card, settings: WriteSettings): string {
  const name = `<span class="name">${escapeMarkup(item.gradient.name.trim() || 'Untitled')}</span> <span class="file">${escapeMarkup(file)}</span>`;
  const cause = whyUndrawable(item.gradient);
  if (cause) {
    item.warn(cause.kind, `not shown: ${cause.message}`);
    return `<div class="face"><span class="blank">No preview</span><span class="label">${name}</span></div>`;
  }
  const isShorthand = false;
  const { text } = backgroundValue(item, settings, isShorthand);
  const swatch = `<span class="swatch" style="background:${escapeMarkup(text)}"></span>`;
  const label = `<span class="label">${name} <span class="action">Copy CSS</span></span>`;
  return `<button type="button" class="face"><span class="chequer">${swatch}</span>${label}</button>`;
}

function listItem(card: Card, settings: WriteSettings): string {
  const { item } = card;
  const picture = face(card, settings);
  const notes = [...(item.origin?.warnings ?? []), ...item.warnings].map(
    (warning) =>
      `<p class="warning">${escapeMarkup(forCommand(inFirstWording(withoutRemedy(warning))))}</p>`,
  );
  return `<li class="card">${picture}${notes.join('')}</li>\n`;
}

export function writeHtml(
  items: readonly WriteItem[],
  settings: WriteSettings,
): string {
  const sources = new Set(items.map((item) => item.origin?.source));
  const title = escapeMarkup(
    (sources.size === 1 && items[0].origin?.source) || 'Gradients',
  );
  const grouped = [...sectionsOf(items)];
  const sections = grouped.map(([name, members]) => {
    const text = escapeMarkup(name || (grouped.length > 1 ? 'Ungrouped' : ''));
    const heading = text && `<h2>${text} <small>${members.length}</small></h2>`;
    const cards = members.map((card) => listItem(card, settings)).join('');
    return `<section data-title="${escapeMarkup(name)}">${heading}\n<ul class="cards">\n${cards}</ul></section>\n`;
  });
  const hasPictures = sections.some((section) =>
    section.includes('data:image/svg+xml'),
  );
  const pictures = hasPictures ? ' img-src data:;' : '';
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none';${pictures} style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${title}</title>
<style>${STYLE}</style>
</head>
<body data-property="${escapeMarkup(settings.property)}">
<header>
<h1>${title}</h1>
<p id="count" aria-live="polite">${plural(items.length, 'gradient')}</p>
<input id="search" type="search" placeholder="Search (press /)" aria-label="Search gradients" autocomplete="off">
</header>
<main>
${sections.join('')}<p id="none" hidden>No gradient matches that search.</p>
</main>
<p id="status" role="status"></p>
<script type="module">${SCRIPT}</script>
</body>
</html>
`;
}
