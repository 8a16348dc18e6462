import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { GradconvError, withPlace } from '../../support/errors.ts';
import { checkLimit, LIMITS } from '../../support/limits.ts';
import { optionName } from '../../support/wording.ts';
import { blankOut, type Locator } from '../text/locate.ts';
import { entityDecoder, takeDoctype } from './entities.ts';

export interface Element {
  /** In lower case, without its namespace prefix. */
  readonly tag: string;
  /** Names are in lower case. An XLink `href` is `xlink:href` whatever its prefix. */
  readonly attributes: ReadonlyMap<string, string>;
  readonly parent: Element | undefined;
  readonly children: Element[];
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

const METADATA = XMLParser.getMetaDataSymbol() as symbol;

/** The parser accepts cut-off and mismatched XML in silence, so it is validated first. */
function validate(xml: string, locate: Locator): void {
  const result = XMLValidator.validate(xml);
  if (result === true) return;
  if (!xml.trimStart().startsWith('<')) {
    throw new GradconvError(
      'syntax',
      `not SVG: it does not begin with a tag; check the file, or set ${optionName('from')}`,
      locate(0),
    );
  }
  const { msg, line, col } = result.err;
  if (/^Invalid '\[|^Unclosed tag/.test(msg) || !/>\s*$/.test(xml.slice(-1000))) {
    throw new GradconvError(
      'truncated',
      'the XML ends before its elements are closed; get a complete copy',
      locate(xml.length),
    );
  }
  const cause = msg.slice(0, 160).replace(/\s+/g, ' ').replace(/\.$/, '');
  const lineStart = xml.split('\n', line - 1).reduce((offset, text) => offset + text.length + 1, 0);
  throw new GradconvError(
    'syntax',
    `not well-formed XML: ${cause}; correct it there`,
    locate(lineStart + (col ?? 1) - 1),
  );
}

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
      maxNestedTags: LIMITS.depth,
    }).parse(xml);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    if (/nested/i.test(cause)) checkLimit('depth', Number.POSITIVE_INFINITY);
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
  for (let [count, tags] = [0, /<[a-z]/gi]; tags.test(text); ) checkLimit('parts', ++count);
  validate(doctype.body, locate);
  const decode = entityDecoder(doctype);
  const elements: Element[] = [];
  const byId = new Map<string, Element>();
  const visit = (node: XmlNode, parent: Element | undefined, depth: number): void => {
    const name = Object.keys(node).find((key) => key !== ':@') ?? '';
    const content = node[name];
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
      offset,
      text: '',
    };
    elements.push(element);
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
