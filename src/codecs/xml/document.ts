import { XMLParser } from 'fast-xml-parser';
import { GradconvError, withPlace } from '../../support/errors.ts';
import { checkLimit, LIMITS } from '../../support/limits.ts';
import { blankOut, type Locator } from '../text/locate.ts';
import { entityDecoder, takeDoctype } from './entities.ts';
import { checkDepth, checkWellFormed } from './well-formed.ts';

export interface Element {
  /** In lower case, without its namespace prefix. */
  readonly tag: string;
  /** Names are in lower case. An XLink `href` is `xlink:href` whatever its prefix. */
  readonly attributes: ReadonlyMap<string, string>;
  readonly parent: Element | undefined;
  readonly children: Element[];
  readonly previous?: Element;
  readonly offset: number;
  text: string;
}

export interface Document {
  /** In document order. */
  readonly elements: readonly Element[];
  readonly byId: ReadonlyMap<string, Element>;
}

/** With `preserveOrder`, a node has its tag as one key and its attributes under `:@`. */
type XmlNode = Record<string | symbol, unknown>;

const RESERVED_TAGS = new Set(['prototype', 'constructor', '__proto__']);
const METADATA = XMLParser.getMetaDataSymbol() as symbol;

function parseXml(xml: string): XmlNode[] {
  try {
    return new XMLParser({
      preserveOrder: true,
      ignoreAttributes: false,
      attributeNamePrefix: '@',
      parseTagValue: false,
      trimValues: false,
      processEntities: false,
      ignorePiTags: true,
      cdataPropName: '#cdata',
      captureMetaData: true,
      // The parser refuses names that JavaScript gives a meaning to. A prefix is dropped again below.
      transformTagName: (tag) => (RESERVED_TAGS.has(tag) ? `x:${tag}` : tag),
      maxNestedTags: LIMITS.depth,
    }).parse(xml);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    checkDepth(xml);
    throw new GradconvError(
      'syntax',
      `not well-formed XML: ${cause.slice(0, 160).replace(/\s+/g, ' ')}; correct the file`,
    );
  }
}

function attributesOf(node: XmlNode, decode: (text: string) => string): Map<string, string> {
  const pairs = Object.entries((node[':@'] ?? {}) as Record<string, string>);
  return new Map(
    pairs.map(([key, value]) => [
      key
        .slice(1)
        .toLowerCase()
        .replace(/^.+:href$/, 'xlink:href'),
      decode(String(value)),
    ]),
  );
}

export function parseDocument(text: string, locate: Locator): Document {
  // A blank line before the XML declaration is an error in XML, and a common one.
  const doctype = takeDoctype(text.replace(/^\s*<\?xml[^>]*>/i, blankOut));
  const openingTags = /<[a-z]/gi;
  for (let count = 1; openingTags.test(text); count++) checkLimit('parts', count);
  checkWellFormed(doctype.body, locate);
  const decode = entityDecoder(doctype);
  const elements: Element[] = [];
  const byId = new Map<string, Element>();
  // An entity may hold elements: https://www.w3.org/TR/xml/#included
  const withMarkup = (text: string): string =>
    text.replace(/&([\w.:-]+);/g, (reference, name) =>
      /<|&[a-z]/i.test(decode(reference)) ? (doctype.entities.get(name) ?? reference) : reference,
    );
  const visit = (node: XmlNode, parent: Element | undefined, depth: number): void => {
    const name = Object.keys(node).find((key) => key !== ':@') ?? '';
    const content = node[name];
    if (name === '#text' && doctype.entities.size > 0 && withMarkup(String(content)) !== content) {
      const [wrapper] = parseXml(`<x>${withMarkup(String(content))}</x>`);
      for (const child of wrapper.x as XmlNode[]) visit(child, parent, depth + 1);
      return;
    }
    if (name.startsWith('#')) {
      const text = Array.isArray(content)
        ? content.map((part) => part['#text']).join('')
        : decode(String(content));
      if (parent) parent.text += text;
      return;
    }
    if (name.startsWith('?') || !Array.isArray(content)) return;
    const offset = (node[METADATA] as { startIndex?: number } | undefined)?.startIndex ?? 0;
    const attributes = withPlace(
      () => locate(offset),
      () => {
        checkLimit('depth', depth);
        return attributesOf(node, decode);
      },
    );
    const element: Element = {
      tag: name.toLowerCase().replace(/^.*:/, ''),
      attributes,
      parent,
      children: [],
      previous: parent?.children.at(-1),
      offset,
      text: '',
    };
    checkLimit('parts', elements.push(element));
    parent?.children.push(element);
    const id = attributes.get('id');
    if (id !== undefined && !byId.has(id)) byId.set(id, element);
    for (const child of content) visit(child, element, depth + 1);
  };
  for (const node of parseXml(doctype.body)) visit(node, undefined, 1);
  return { elements, byId };
}

export function hrefOf({ attributes }: Element): string | undefined {
  return (attributes.get('href') ?? attributes.get('xlink:href'))?.trim();
}

/** The element that `#id` names. Any other address is outside the file. */
export function lookUp({ byId }: Document, address: string | undefined): Element | undefined {
  if (!address?.startsWith('#')) return undefined;
  try {
    return byId.get(address.slice(1)) ?? byId.get(decodeURIComponent(address.slice(1)));
  } catch {
    return undefined;
  }
}
