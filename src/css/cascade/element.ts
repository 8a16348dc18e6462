import { type PseudoSelector, stringify } from 'css-what';

/**
 * What selectors are matched against: an element of a document, or a synthetic
 * one that was made to match a rule.
 */
export interface StyledElement {
  /** In lower case. Empty where any tag would do. */
  readonly tag: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly parent: StyledElement | undefined;
  readonly children: readonly StyledElement[];
  readonly previous?: StyledElement;
  readonly text?: string;
  /** Such as `before`. Its parent is the element that it belongs to. */
  readonly pseudoElement?: string;
  /** It has only what its selector says, and no known place among siblings. */
  readonly isSynthetic?: boolean;
  /** The root or the body that it stands in for, with more attributes. */
  readonly original?: StyledElement;
}

/** The states, such as `:hover`, that elements of a document are put in. */
export type States = ReadonlyMap<StyledElement, ReadonlySet<string>>;

/**
 * An element's states, such as `:hover`, are stored as attributes. They cannot
 * clash with real ones, which never begin with a colon.
 */
export function stateAttribute(pseudo: PseudoSelector): string {
  return stringify([[pseudo]]).toLowerCase();
}

/**
 * A key for each word of an attribute's value, in lower case, since some values
 * match in any case.
 */
export function valueKeysOf(name: string, value: string): string[] {
  return (value.toLowerCase().match(/\S+/g) ?? []).map(
    (word) => `[${name}=${word}`,
  );
}

/** `en` and `en-GB` have the same key. */
export function languageKey(language: string): string {
  return `:lang(${language.trim().toLowerCase().split('-')[0]})`;
}

/**
 * The tag, id, classes and attributes, in the form by which rules are indexed.
 * Values are included only for the attributes in `valuedNames`.
 */
export function keysOf(
  { tag, attributes }: StyledElement,
  valuedNames: ReadonlySet<string>,
): string[] {
  const classes = attributes.get('class')?.split(/\s+/) ?? [];
  const id = attributes.get('id');
  const language = attributes.get('lang');
  return [
    tag,
    ...(language ? [languageKey(language)] : []),
    ...(id ? [`#${id}`] : []),
    ...classes.map((name) => `.${name}`),
    ...[...attributes].flatMap(([name, value]) => [
      `[${name}`,
      ...(valuedNames.has(name) ? valueKeysOf(name, value) : []),
    ]),
  ];
}
