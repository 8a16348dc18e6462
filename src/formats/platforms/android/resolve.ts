// Chooses the view in which a reference is followed, and then follows it in the
// other views that a project allows, to say where it would differ.

import type { ReadSettings } from '../../../kit/settings.ts';
import { quote, quoteName } from '../../../support/errors.ts';
import { defineOption, optionName } from '../../../support/wording.ts';
import type { Definition } from './definitions.ts';
import {
  definitionsOf,
  lookUp,
  nearOnes,
  type Project,
  type View,
} from './project.ts';
import { canMeet, combined, suits } from './qualifiers.ts';
import {
  follow,
  isReference,
  nameOf,
  type Outcome,
  type Search,
  themeAttributeOf,
} from './references.ts';
import { inheritanceOf, type Themes, themesFor } from './themes.ts';

export interface Resolution extends Outcome {
  /** For a warning: the value is one of several, and may be the wrong one. */
  readonly guess?: string;
  /** For a note: the value is right, and another device or build has another. */
  readonly variant?: string;
  /** It needs more than the `values` and `color` folders beside the drawable. */
  readonly isFarFetched: boolean;
}

export function howToDefine(reference: string, value: string): string {
  return defineOption(nameOf(reference), value);
}

/** `#F00` is `#ffff0000`. Any other value stays as it is. */
export function inEightDigits(value: string): string {
  if (!/^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value)) return value;
  const digits = value.slice(1).toLowerCase();
  const doubled = digits.length < 6 ? digits.replace(/./g, '$&$&') : digits;
  return `#${doubled.padStart(8, 'f')}`;
}

function areAlike(a: Outcome, b: Outcome): boolean {
  const [first, second] = [a, b].map(({ value }) =>
    typeof value === 'string' ? inEightDigits(value) : value,
  );
  return first === second && Object.is(a.alpha, b.alpha);
}

function isFarFetched({ steps, items }: Outcome, project: Project): boolean {
  // What stands behind a theme's colour does not count, since that is black
  // where it is not found.
  const themed = steps.findIndex((step) => step.startsWith('?'));
  const isBeside = (step: string): boolean =>
    /^@android:color\/(?:white|black|transparent)$/.test(step) ||
    (project.near[0]?.get(step) ?? []).some(
      ({ folder, value }) =>
        !folder.includes('-') &&
        (typeof value === 'string' || value.tag === 'gradient'),
    );
  const direct = themed < 0 ? steps : steps.slice(0, themed);
  return !direct.every(isBeside) || (themed < 0 && items.length > 0);
}

type Doubts = Pick<Resolution, 'guess' | 'variant'>;

function pathOf(definition?: Definition): string {
  return quoteName(`${definition?.root}${definition?.folder}`);
}

/**
 * Tries every other definition of the references that `written` was followed
 * through.
 */
function doubtsOfFolders(
  written: string,
  references: readonly string[],
  { project, view }: Search,
  differsIn: (change: Partial<View>) => boolean,
): Doubts {
  const { device, known } = project;
  const subject = quote(written);
  const defining = howToDefine(written, 'VALUE');
  let variant: string | undefined;
  for (const reference of new Set(references)) {
    const taken = lookUp(project, reference, view);
    const near = nearOnes(project, reference);
    // One flavour never meets another.
    const isOfFlavour = near.length > 0 && project.near.length > 1;
    const others = isOfFlavour ? near : definitionsOf(project, reference);
    for (const other of others) {
      const { qualifiers, folder, root } = other;
      if (other === taken || !canMeet(qualifiers, known)) continue;
      const isSameDevice = suits(qualifiers, device);
      const isNear = near.some((one) => one.root === root);
      const isDifferent = differsIn({
        device: isSameDevice ? device : combined(qualifiers, device),
        root: isNear ? undefined : root,
      });
      if (!isDifferent) continue;
      if (isSameDevice && near.length === 0) {
        return {
          guess: `${subject} was taken from ${pathOf(taken)}, and differs in ${pathOf(other)}; leave one out of the inputs, or give ${defining}`,
        };
      }
      const isChosenByScope =
        /^\w+-night$/.test(folder) && !isSameDevice && root === taken?.root;
      variant ??= isChosenByScope
        ? `${subject} differs at night; choose with ${optionName('scope', 'dark')} or ${optionName('scope', 'light')}`
        : `${subject} differs in ${pathOf(other)}; choose with ${defining}`;
    }
  }
  return { variant };
}

export function resolve(
  written: string,
  project: Project,
  { define, scope }: ReadSettings,
): Resolution {
  const { device } = project;
  const followIn = (view: View): Outcome =>
    follow(written, { project, define, view });
  const { value: last } = followIn({ device });
  const isThemed = isReference(last) && last.startsWith('?');
  const attribute = isThemed ? themeAttributeOf(last) : '';
  const { giving, silent }: Themes = isThemed
    ? themesFor(project, attribute, scope)
    : { giving: [] };
  // A theme whose value is a library's is of no use.
  const theme = giving.find(
    (one) => !isReference(followIn({ device, theme: one }).value),
  );
  const view = { device, theme };
  const outcome = followIn(view);
  const differsIn = (change: Partial<View>): boolean =>
    !areAlike(outcome, followIn({ ...view, ...change }));
  const found = { ...outcome, isFarFetched: isFarFetched(outcome, project) };
  const rival =
    theme && (giving.find((one) => differsIn({ theme: one })) ?? silent);
  if (rival) {
    const place = scope === 'dark' ? ', after dark and a space' : '';
    return {
      ...found,
      guess: `${quote(written)} was taken from ${quote(theme)}, and may differ in ${quote(rival)}; name a theme with ${optionName('scope')}${place}, or give ${howToDefine(written, 'VALUE')}`,
    };
  }
  const styles = inheritanceOf(project, attribute, view).names;
  const used = [...outcome.steps, ...styles.map((name) => `@style/${name}`)];
  const search = { project, define, view };
  return { ...found, ...doubtsOfFolders(written, used, search, differsIn) };
}
