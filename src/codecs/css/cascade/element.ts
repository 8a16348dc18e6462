import { type PseudoSelector, stringify } from 'css-what';

/** What selectors are matched against: an element of a document, or one imagined for a rule. */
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
}

/** No real attribute can begin with a colon, so an element's states, such as `:hover`, are held as such. */
export function stateAttribute(pseudo: PseudoSelector): string {
  return stringify([[pseudo]]).toLowerCase();
}

/** The tag, id, classes and attribute names, in the form by which rules are indexed. */
export function keysOf({ tag, attributes }: StyledElement): string[] {
  const classes = attributes.get('class')?.split(/\s+/) ?? [];
  const id = attributes.get('id');
  return [
    tag,
    ...(id ? [`#${id}`] : []),
    ...classes.map((name) => `.${name}`),
    ...[...attributes.keys()].map((name) => `[${name}`),
  ];
}
