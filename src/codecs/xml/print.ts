import { escapeMarkup } from '../text/escape.ts';

export type Attributes = Record<string, string | undefined>;

/** An element as lines, with its children indented. */
export function elementLines(tag: string, attributes: Attributes, children?: readonly string[]): string[] {
  const pairs = Object.entries(attributes).flatMap(([name, value]) =>
    value === undefined ? [] : ` ${name}="${escapeMarkup(value)}"`,
  );
  const opening = `<${tag}${pairs.join('')}`;
  return children ? [`${opening}>`, ...children.map((line) => `  ${line}`), `</${tag}>`] : [`${opening}/>`];
}
