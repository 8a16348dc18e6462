// An SVG document's styles, by CSS's own cascade:
// https://www.w3.org/TR/SVG2/styling.html

import { Cascade, type OwnStyle } from '../../css/cascade/cascade.ts';
import type { StyledElement } from '../../css/cascade/element.ts';
import { Environment } from '../../css/cascade/environment.ts';
import { RuleSet, setsProperty } from '../../css/cascade/rule-set.ts';
import { parseSelectors } from '../../css/cascade/selector-parts.ts';
import { Styles } from '../../css/cascade/styles.ts';
import { SyntheticDom } from '../../css/cascade/synthetic-dom.ts';
import {
  embeddedStatements,
  looseStatement,
  type Statement,
} from '../../css/sheet/statements.ts';
import type { Locator } from '../../encodings/text/locate.ts';
import type { Document, Element } from '../../encodings/xml/document.ts';
import type { ReadSettings } from '../../kit/settings.ts';
import { orFailure } from '../../support/errors.ts';
import { Budget } from '../../support/limits.ts';
import { viewportOf } from './units.ts';

function sheetOf(style: Element, locate: Locator): Statement[] {
  const media = style.attributes.get('media')?.trim();
  const css = media
    ? `@media ${media.replace(/[{};]/g, '')} {${style.text}}`
    : style.text;
  return embeddedStatements(css, () => locate(style.offset));
}

function ownStyle(locate: Locator): OwnStyle {
  const parsed = new Map<StyledElement, Statement[]>();
  return {
    attribute: ({ attributes }, property) => {
      const value = attributes.get(property)?.trim();
      return value ? looseStatement(value) : undefined;
    },
    inline: (element, property) => {
      const style = element.attributes.get('style');
      if (!style?.toLowerCase().includes(property.toLowerCase())) return [];
      const statements =
        parsed.get(element) ??
        embeddedStatements(style, () => locate((element as Element).offset));
      parsed.set(element, statements);
      return statements.filter((statement) =>
        setsProperty(statement, property),
      );
    },
  };
}

/** A scope's classes and attributes go on the outermost element. */
function applyScope(root: Element, scope: string): void {
  const attributes = root.attributes as Map<string, string>;
  const scoped = new SyntheticDom(parseSelectors(scope)[0]).root;
  for (const [name, value] of scoped.attributes) {
    attributes.set(
      name,
      name === 'class' ? `${attributes.get(name) ?? ''} ${value}` : value,
    );
  }
}

export function stylesOf(
  { elements }: Document,
  { define, scope = 'light' }: ReadSettings,
  locate: Locator,
  fileLength: number,
): Styles {
  if (scope !== 'dark' && scope !== 'light') applyScope(elements[0], scope);
  const statements = elements
    .filter(({ tag }) => tag === 'style')
    .flatMap((style) => sheetOf(style, locate));
  const rules = new RuleSet(
    statements.filter(({ block, property }) => block.parent || !property),
    new Budget('styles and references', fileLength),
  );
  const environment = new Environment(
    {
      isDark: scope === 'dark',
      viewport: viewportOf(elements[0]),
    },
    rules.budget,
  );
  const cascade = new Cascade(rules, environment, ownStyle(locate));
  return new Styles(cascade, { define });
}

/**
 * For a property that only places a gradient: where a variable in it has no
 * value, it counts as not set.
 */
export function specifiedOrUnset(
  styles: Styles,
  element: Element,
  property: string,
): string {
  // This runs for every element and property, and most are not set, so those
  // skip the cascade.
  const { attributes } = element;
  const mayBeSet =
    attributes.has(property) ||
    attributes.has('style') ||
    styles.cascade.rules.declares(property);
  if (!mayBeSet) return 'unset';
  const value = orFailure(() => styles.specified(element, property));
  return typeof value === 'string' ? value : 'unset';
}
