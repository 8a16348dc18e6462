// The project as one drawable sees it: which definition of a resource it gets,
// and which themes it may be drawn in.

import { themeOfScope } from '../../../css/cascade/themes.ts';
import type { Element } from '../../../encodings/xml/document.ts';
import type { ReadContext } from '../../../kit/read-context.ts';
import { Budget } from '../../../support/limits.ts';
import { baseName } from '../../../support/relative-path.ts';
import {
  type Definition,
  type Definitions,
  farDefinitions,
  nearDefinitions,
  unlessFaulty,
} from './definitions.ts';
import {
  byPrecedence,
  combined,
  type Qualifiers,
  qualifiersOf,
  suits,
} from './qualifiers.ts';

/** The circumstances in which a drawable is drawn. */
export interface View {
  readonly device: Qualifiers;
  /** The name of a style. */
  readonly theme?: string;
  /** A `res` folder that overrides the others. */
  readonly root?: string;
}

export interface Project {
  /** The drawable's own `res`, and then that of `src/main` for a flavour. */
  readonly near: readonly Definitions[];
  readonly far: Definitions | undefined;
  /** What is certain of the device, from the drawable's folder and the scope. */
  readonly known: Qualifiers;
  /** That, and daytime unless it is known to be night. */
  readonly device: Qualifiers;
  readonly budget: Budget;
  /** The best matches on that device, since every theme asks for its parents. */
  readonly matches: Map<string, Definition | undefined>;
}

const DAY: Qualifiers = qualifiersOf('-notnight');
const NIGHT: Qualifiers = qualifiersOf('-night');

/** The scope may name the time and a theme, as `dark Theme.App.Blue` does. */
function timeOf(scope: string | undefined): Qualifiers {
  if (!scope) return [];
  const word = scope.split(/\s+/).find((one) => /^(?:dark|light)$/.test(one));
  return themeOfScope(word ?? scope) === 'dark' ? NIGHT : DAY;
}

/** A drawable that `drawable-night` replaces is drawn only by day. */
async function hasNightTwin(
  folder: string,
  context: ReadContext,
): Promise<boolean> {
  if (byPrecedence(NIGHT, qualifiersOf(folder)) >= 0) return false;
  const night = `../${folder.split('-')[0]}-night`;
  const names = await unlessFaulty(() => context.host.neighbors?.list?.(night));
  return names?.includes(baseName(context.fileName)) ?? false;
}

/** Loads only as much as the drawable's references may need. */
export async function projectOf(
  text: string,
  elements: readonly Element[],
  context: ReadContext,
): Promise<Project> {
  // The command's name for a file need not have its folders.
  const path =
    context.host.neighbors?.disk?.urlOf('file') ??
    context.fileName.replaceAll('\\', '/');
  const [, folder = '', , sourceSet, sources] = path.split('/').reverse();
  const hasGradient = elements.some(({ tag }) => tag === 'gradient');
  const colors = text.match(/@color\/[\w.]+/g) ?? [];
  // Without a gradient of its own, a path may have one from a colour file.
  const needsProject = hasGradient
    ? /["']\s*(?:\?|@(?!\+|android:))/.test(text.replace(/<\?xml[^>]*>/, ''))
    : colors.length > 0 && elements.some(({ tag }) => tag === 'path');
  const roots = needsProject ? ['..'] : [];
  if (needsProject && sources === 'src' && sourceSet !== 'main')
    roots.push('../../../main/res');
  const near: Definitions[] = [];
  for (const root of roots)
    near.push(await nearDefinitions(root, { folder, text }, context));
  const isPlainColor = (reference: string): boolean =>
    near.some((one) => typeof one.get(reference)?.[0].value === 'string');
  const needsFar = needsProject && (hasGradient || !colors.every(isPlainColor));
  let time = timeOf(context.settings.scope);
  if (needsFar && (await hasNightTwin(folder, context))) time = DAY;
  const known = combined(qualifiersOf(folder), time);
  return {
    near,
    far: needsFar ? await farDefinitions(context) : undefined,
    known,
    device: combined(known, DAY),
    budget: new Budget('references', text.length),
    matches: new Map(),
  };
}

/** Every definition that there is, the near ones first. */
export function definitionsOf(
  { near, far }: Project,
  reference: string,
): Definition[] {
  return [...near, far].flatMap((one) => one?.get(reference) ?? []);
}

export function nearOnes({ near }: Project, reference: string): Definition[] {
  return near.flatMap((one) => one.get(reference) ?? []);
}

/**
 * The best match. Other modules count only where the drawable's own has none,
 * since the inputs may hold several apps.
 */
function bestMatch(
  project: Project,
  reference: string,
  { device, root }: View,
): Definition | undefined {
  const all = definitionsOf(project, reference);
  project.budget.spend(1 + all.length);
  const near = nearOnes(project, reference);
  const candidates = [
    ...all.filter((one) => one.root === root),
    ...(near.length > 0 ? near : all),
  ];
  const [best = candidates[0]] = candidates
    .filter(({ qualifiers }) => suits(qualifiers, device))
    .sort((a, b) => byPrecedence(a.qualifiers, b.qualifiers));
  return best;
}

export function lookUp(
  project: Project,
  reference: string,
  view: View,
): Definition | undefined {
  const { budget, matches, device } = project;
  budget.spend(2);
  if (view.device !== device || view.root !== undefined)
    return bestMatch(project, reference, view);
  if (!matches.has(reference))
    matches.set(reference, bestMatch(project, reference, view));
  return matches.get(reference);
}
