// The editing flags, such as --reverse and --space, as one function to apply to
// each gradient.

import { BLEND_SPACES, FOREGROUND } from '../../color/types.ts';
import { rename, withBlend, withOpacity } from '../../model/edit/adjust.ts';
import { loop } from '../../model/edit/loop.ts';
import { reverse } from '../../model/edit/reverse.ts';
import { SHAPES, SPREADS } from '../../model/geometry/geometry.ts';
import {
  CSS_HUE_METHODS,
  type Gradient,
  STRAIGHT_SRGB,
} from '../../model/gradient.ts';
import { choose } from '../../support/choices.ts';
import { GradconvError } from '../../support/errors.ts';
import { type Warn, warningOf } from '../../support/warnings.ts';
import { type Arguments, parseUnit } from '../parsing/arguments.ts';
import type { FlagName } from '../parsing/flags.ts';
import { sizeOf } from '../parsing/settings.ts';
import type { Entry } from './input.ts';
import type { NameFacts } from './name-template.ts';

type Edit = (gradient: Gradient) => Gradient;
type Editor = (gradient: Gradient, facts: NameFacts, warn: Warn) => Gradient;

interface EditFailure {
  readonly entry: Entry;
  readonly error: GradconvError;
}

const SYNONYMS = new Map(
  Object.entries({
    rgb: 'srgb',
    hsb: 'hsv',
    xyz: 'xyz-d65',
    short: 'shorter',
    long: 'longer',
  }),
);

/**
 * Edits are tried on this first, so that a wrong flag is reported only once.
 */
const TRIAL_GRADIENT: Gradient = {
  name: 'gradient',
  group: [],
  stops: [{ position: 0, color: FOREGROUND }],
  interpolation: STRAIGHT_SRGB,
};

function choiceOf<Choice extends string>(
  args: Arguments,
  flag: FlagName,
  choices: readonly Choice[],
): Choice | undefined {
  const text = args.text(flag);
  return text === undefined
    ? undefined
    : choose(flag, SYNONYMS.get(text.toLowerCase()) ?? text, choices);
}

/**
 * The edits in their fixed order: blend, layout, reverse, loop, opacity, name.
 */
export async function editorOf(args: Arguments): Promise<Editor> {
  const blend = {
    space: choiceOf(args, 'space', BLEND_SPACES),
    hue: choiceOf(args, 'hue', CSS_HUE_METHODS),
  };
  const layout = {
    shape: choiceOf(args, 'shape', SHAPES),
    spread: choiceOf(args, 'spread', SPREADS),
    direction: args.text('direction'),
  };
  const opacity = args.text('opacity');
  const name = args.text('rename');
  const edits: Edit[] = [];
  if (blend.space && blend.hue) withBlend(TRIAL_GRADIENT, blend);
  if (blend.space || blend.hue)
    edits.push((gradient) => withBlend(gradient, blend));
  if (Object.values(layout).some((value) => value !== undefined)) {
    const { withLayout } = await import('../../api/edits.ts');
    const { parseDirection } = await import('../../css/parse/direction.ts');
    const size = sizeOf(args);
    const { direction = '' } = layout;
    // The trial throws a usage error if the direction suits no shape.
    const shape =
      layout.shape ??
      SHAPES.find((candidate) => parseDirection(direction, candidate));
    withLayout(TRIAL_GRADIENT, { ...layout, shape, size });
    edits.push((gradient) => withLayout(gradient, { ...layout, size }));
  }
  if (args.isOn('reverse')) edits.push(reverse);
  if (args.isOn('loop')) edits.push(loop);
  if (opacity !== undefined) {
    const factor = parseUnit('opacity', opacity);
    edits.push((gradient) => withOpacity(gradient, factor));
  }
  const template = args.text('name-as');
  const nameFor =
    template === undefined
      ? undefined
      : (await import('./name-template.ts')).nameTemplate(template);
  return (gradient, facts, warn) => {
    if (gradient.noise && edits.length > 0) {
      warn(
        'noise-edit',
        'a noise gradient has no stops to edit; --noise approximate gives it some',
      );
    }
    const edited = gradient.noise
      ? gradient
      : edits.reduce((current, edit) => edit(current), gradient);
    const renamed = name === undefined ? edited : rename(edited, name);
    return nameFor ? rename(renamed, nameFor(renamed, facts)) : renamed;
  };
}

export function editEntries(
  entries: readonly Entry[],
  editor: Editor,
  factsOf: (index: number) => NameFacts,
): { edited: Entry[]; failures: EditFailure[] } {
  const edited: Entry[] = [];
  const failures: EditFailure[] = [];
  for (const entry of entries) {
    const { gradient, index } = entry;
    const warnings = [...entry.warnings];
    const warn: Warn = (kind, message) =>
      warnings.push(
        warningOf(kind, message, { gradient: gradient.name, index }),
      );
    try {
      edited.push({
        ...entry,
        gradient: editor(gradient, factsOf(index), warn),
        warnings,
      });
    } catch (error) {
      if (!(error instanceof GradconvError)) throw error;
      failures.push({ entry, error });
    }
  }
  return { edited, failures };
}
