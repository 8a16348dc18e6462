// A theme is a style, which gives values to `?attr/name`:
//
//   <style name="Theme.Notes" parent="Theme.Material3.Light">
//     <item name="colorPrimary">@color/plum</item>
//   </style>
//   <style name="Theme.Notes.Dim"/>     with no parent, it inherits by its name
//
// https://developer.android.com/develop/ui/views/theming/themes#Customize

import { APPLICATION_THEME } from './definitions.ts';
import { definitionsOf, lookUp, type Project, type View } from './project.ts';

/** Far more than any real theme has, and it ends a cycle. */
const MAX_PARENTS = 32;
/** Such styles are given to one view, and no drawable sees them. */
const VIEW_STYLE = /Widget|(?:Text|Shape)Appearance/;
const DARK_NAME = /Dark(?!ActionBar)|(?<!Day)Night|Black|oled/i;

interface Inheritance {
  /** The theme and its parents. The last may be a library's. */
  readonly names: readonly string[];
  /** The value that the nearest of them gives to the attribute. */
  readonly value: string | undefined;
}

export function inheritanceOf(
  project: Project,
  attribute: string,
  view: View,
): Inheritance {
  const names: string[] = [];
  let value: string | undefined;
  let name = view.theme;
  while (name && names.push(name) < MAX_PARENTS) {
    const style = lookUp(project, `@style/${name}`, view)?.value;
    if (typeof style !== 'object') break;
    project.budget.spend(style.children.length / 8);
    value ??= style.children
      .findLast(({ attributes }) => attributes.get('name') === attribute)
      ?.text.trim();
    name =
      style.attributes.get('parent')?.replace(/^@?style\//, '') ??
      name.replace(/\.?[^.]*$/, '');
  }
  return { names, value };
}

export interface Themes {
  /** Those that give the attribute a value, the likeliest first. */
  readonly giving: readonly string[];
  /** One that may be in use, and leaves the attribute to a library. */
  readonly silent?: string;
}

export function themesFor(
  project: Project,
  attribute: string,
  scope: string | undefined,
): Themes {
  const { near, far, device } = project;
  const styles = [...near, far]
    .flatMap((one) => [...(one?.keys() ?? [])])
    .filter((reference) => reference.startsWith('@style/'))
    .map((reference) => reference.slice('@style/'.length));
  project.budget.spend(styles.length);
  const chosen = scope?.split(/\s+/).find((word) => styles.includes(word));
  const themes = [...new Set(chosen ? [chosen] : styles)]
    .map((theme) => ({
      theme,
      ...inheritanceOf(project, attribute, { device, theme }),
    }))
    .filter(({ names }) => !names.some((name) => VIEW_STYLE.test(name)));
  const parents = new Set(themes.flatMap(({ names }) => names.slice(1)));
  const usable = themes.filter(
    ({ theme }) => !(/^(?:Base|Platform)/.test(theme) && parents.has(theme)),
  );
  const declared = definitionsOf(project, APPLICATION_THEME);
  const isDeclared = (theme: string): boolean =>
    declared.some(({ value }) => value === `@style/${theme}`);
  const isNight = device.includes('night');
  const demerits = (theme: string): number =>
    8 * Number((isNight ? /Light/ : DARK_NAME).test(theme)) +
    4 * Number(!isDeclared(theme)) +
    2 * Number(/Overlay|Dialog/.test(theme)) +
    Number(isNight && !DARK_NAME.test(theme));
  const giving = usable
    .filter(({ value }) => value !== undefined)
    .map(({ theme }) => theme)
    .sort((a, b) => demerits(a) - demerits(b));
  // No library gives a value to an attribute of the project's own.
  const isOwn = definitionsOf(project, `@attr/${attribute}`).length > 0;
  if (isOwn || giving.some(isDeclared)) return { giving };
  const silent = usable.find(
    ({ names, value }) =>
      value === undefined && /(?:^|[:/])Theme\b/.test(names.at(-1) ?? ''),
  );
  return { giving, silent: silent?.theme };
}
