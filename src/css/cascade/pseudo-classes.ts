// The pseudo-classes that follow from an element's markup:
// https://html.spec.whatwg.org/multipage/semantics-other.html#pseudo-classes
import { lineageOf } from '../../support/collections.ts';
import type { StyledElement } from './element.ts';

/** Undefined where the answer depends on what is not modelled. */
type Test = (element: StyledElement, argument: string) => boolean | undefined;

const CONTROL = /^(?:button|input|select|textarea|optgroup|option|fieldset)$/;
const FIELD = /^(?:input|select|textarea)$/;
const NOT_TEXT =
  /^(?:button|checkbox|color|file|hidden|image|radio|range|reset|submit)$/;

function inputType({ tag, attributes }: StyledElement): string | undefined {
  if (tag !== 'input') return undefined;
  return attributes.get('type')?.toLowerCase() ?? 'text';
}

/** The value of an attribute that descendants inherit, in lower case. */
function nearest(element: StyledElement, name: string): string | undefined {
  const holder = lineageOf(element).find((one) => one.attributes.has(name));
  return holder?.attributes.get(name)?.toLowerCase();
}

export function isLink({ tag, attributes }: StyledElement): boolean {
  const hasAddress = attributes.has('href') || attributes.has('xlink:href');
  return (tag === 'a' || tag === 'area') && hasAddress;
}

function isDisabled(element: StyledElement): boolean {
  const disables = (one: StyledElement): boolean =>
    (one === element || /^(?:fieldset|optgroup)$/.test(one.tag)) &&
    (one.attributes.has('disabled') || one.attributes.has(':disabled'));
  return CONTROL.test(element.tag) && lineageOf(element).some(disables);
}

function isChecked(element: StyledElement): boolean | undefined {
  const { tag, attributes, isSynthetic } = element;
  if (tag === 'option') {
    // A list may select its first option by itself.
    return attributes.has('selected') || (isSynthetic ? false : undefined);
  }
  const isToggle = /^(?:checkbox|radio)$/.test(inputType(element) ?? '');
  return isToggle && attributes.has('checked');
}

function isRequired({ tag, attributes }: StyledElement): boolean {
  return FIELD.test(tag) && attributes.has('required');
}

function isEditable(element: StyledElement): boolean {
  const { tag, attributes } = element;
  if (tag !== 'input' && tag !== 'textarea') {
    return (nearest(element, 'contenteditable') ?? 'false') !== 'false';
  }
  const isLocked = attributes.has('readonly') || isDisabled(element);
  return !isLocked && !NOT_TEXT.test(inputType(element) ?? '');
}

function hasDirection(
  element: StyledElement,
  wanted: string,
): boolean | undefined {
  const direction = nearest(element, 'dir') ?? 'ltr';
  return direction === 'auto' ? undefined : direction === wanted;
}

function hasLanguage(element: StyledElement, wanted: string): boolean {
  return `${nearest(element, 'lang') ?? ''}-`.startsWith(`${wanted}-`);
}

function isEmpty(element: StyledElement): boolean {
  const { isSynthetic, children, text } = element.original ?? element;
  return !isSynthetic && children.length === 0 && !text;
}

/** A form's validation is not modelled. The plainest control has no fault. */
function dependsOnValue(tags: RegExp): Test {
  return ({ tag, isSynthetic }) =>
    isSynthetic || !tags.test(tag) ? false : undefined;
}

const VALIDATED = /^(?:input|select|textarea|button|form|fieldset)$/;

/** Any other pseudo-class is a state, such as `:hover`, and is off at rest. */
export const MARKUP_TESTS: ReadonlyMap<string, Test> = new Map(
  Object.entries<Test>({
    'any-link': isLink,
    '-webkit-any-link': isLink,
    link: isLink,
    checked: isChecked,
    disabled: isDisabled,
    enabled: (element) => CONTROL.test(element.tag) && !isDisabled(element),
    required: isRequired,
    optional: (element) =>
      (FIELD.test(element.tag) || element.tag === 'button') &&
      !isRequired(element),
    'read-write': isEditable,
    'read-only': (element) => !isEditable(element),
    open: ({ tag, attributes }) =>
      /^(?:details|dialog)$/.test(tag) && attributes.has('open'),
    // A script may define a custom element.
    defined: ({ tag }) => (tag.includes('-') ? undefined : true),
    dir: hasDirection,
    lang: hasLanguage,
    empty: isEmpty,
    valid: ({ tag }) => (VALIDATED.test(tag) ? undefined : false),
    invalid: dependsOnValue(VALIDATED),
    'in-range': dependsOnValue(/^input$/),
    'out-of-range': dependsOnValue(/^input$/),
    'placeholder-shown': dependsOnValue(/^(?:input|textarea)$/),
    indeterminate: dependsOnValue(/^(?:input|progress)$/),
    default: dependsOnValue(/^(?:input|button|option)$/),
  }),
);

/** While an element is in one of a pair of states, it is not in the other. */
export const OPPOSITE_STATES: ReadonlyMap<string, string> = new Map(
  [
    [':link', ':visited'],
    [':enabled', ':disabled'],
    [':required', ':optional'],
    [':read-only', ':read-write'],
    [':valid', ':invalid'],
    [':in-range', ':out-of-range'],
  ].flatMap(([a, b]): [string, string][] => [
    [a, b],
    [b, a],
  ]),
);

/** Whether using the page can turn a pseudo-class on. */
export function canChange(name: string): boolean {
  return !/link$|^(?:dir|lang|defined|empty|host|host-context)$/.test(name);
}

interface ImpliedStates {
  readonly own: readonly string[];
  readonly ancestors: readonly string[];
}

/** https://www.w3.org/TR/selectors-4/#useraction-pseudos */
export function statesImpliedBy(state: string): ImpliedStates {
  const within = [':focus-within'];
  switch (state) {
    case ':hover':
    case ':active':
    case ':focus-within':
      return { own: [state], ancestors: [state] };
    case ':focus':
    case ':focus-visible':
      return { own: [state, ':focus', ...within], ancestors: within };
    default:
      return { own: [state], ancestors: [] };
  }
}
