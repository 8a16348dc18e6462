// Lists the gradients of one painting, with what must be said of each.

import type { JsonObject } from '../../encodings/json/parse.ts';
import type { Paint } from '../../kit/inventory.ts';
import { layerOpacity } from '../../kit/own-opacity.ts';
import {
  GradconvError,
  orFailure,
  UnreadableKindError,
} from '../../support/errors.ts';
import type { NoteKind } from '../../support/kinds.ts';
import { roundTo } from '../../support/numbers.ts';
import type { Warn } from '../../support/warnings.ts';
import { colorOf } from './gradient.ts';
import type { Listing } from './listing.ts';
import { warnOfLosses } from './losses.ts';
import { nameOf, type Placed } from './members.ts';
import { Properties } from './properties.ts';
import { isGradient, type Painting } from './shapes.ts';
import type { LayerUse, Moment, Still, Subject } from './still.ts';
import { stillOf } from './still.ts';

/** The weight of one gradient against the limit on expansion. */
const GRADIENT_COST = 256;

/** Outermost first, and ending with the paint's own. */
function layersOf({ layer, outer }: LayerUse): JsonObject[] {
  return [...(outer ? layersOf(outer) : []), layer];
}

function namesOf(objects: readonly JsonObject[]): string[] {
  return objects.flatMap((object) => nameOf(object) ?? []);
}

function warnOfStill(
  { paint, painting, use }: Subject,
  { isTurned }: Still,
  warn: Warn,
): void {
  const groups = painting.groups.map(({ object }) => object);
  for (const object of [paint.object, ...groups, ...layersOf(use)])
    warnOfLosses(object, warn);
  if (isTurned) {
    warn(
      'shape-transform',
      'its shape is turned or skewed, which was left out',
    );
  }
  if (painting.isModified) {
    warn(
      'shape-bounds',
      'a modifier changes its shapes, and their box was measured without it',
    );
  }
}

function noteMotion(
  { paint, use, motion }: Subject,
  { moment }: Still,
  first: Moment,
  listing: Listing,
): void {
  const note = (kind: NoteKind, message: string): void =>
    listing.noteOnce(kind, message, paint, nameOf(use.layer));
  if (motion.hasExpression)
    note('expression', 'it depends on an expression, which was not run');
  if (!motion.isAnimated) return;
  const which =
    moment === first
      ? 'its first'
      : 'where it shows most, as nothing shows in its first';
  const frame = roundTo(moment.frame, 2);
  note(
    'still-frame',
    `it is animated, and was read at frame ${frame}, ${which}`,
  );
}

function stillOrFailure(
  subject: Subject,
  moments: readonly Moment[],
): Still | GradconvError | undefined {
  const still = orFailure(() => stillOf(subject, moments));
  if (still || !subject.motion.hasExpression) return still;
  return new UnreadableKindError(
    'it can show only through an expression, which is not run; convert the expression to keyframes',
    { path: subject.paint.path },
  );
}

/** What cannot be read of a flat paint counts as something not drawn here. */
function flatPaint({ object }: Placed, at: Properties): Paint[] {
  const color = orFailure(() =>
    colorOf(at.numbers(object.c, 'a colour'), at.opacity(object)),
  );
  if (color instanceof GradconvError) return ['image'];
  return color.alpha ? [color] : [];
}

/** `moments` are those in which the layer plays. */
export function listPainting(
  painting: Painting,
  use: LayerUse,
  moments: readonly Moment[],
  listing: Listing,
): void {
  const gradients = new Map<Placed, Paint>();
  let lowest: Still | undefined;
  for (const paint of painting.paints.filter(isGradient)) {
    listing.budget.spend(GRADIENT_COST);
    const subject = { paint, painting, use, source: listing, motion: {} };
    const still = stillOrFailure(subject, moments);
    if (!still) {
      listing.switchOff(paint, 'it never shows', nameOf(use.layer));
      continue;
    }
    if (!(still instanceof GradconvError)) {
      noteMotion(subject, still, moments[0], listing);
      lowest ??= still;
    }
    gradients.set(paint, {
      place: { path: paint.path },
      covers: [{ path: paint.path }],
      read: (warn) => {
        if (still instanceof GradconvError) throw still;
        warnOfStill(subject, still, warn);
        return still.body;
      },
    });
  }
  const [first] = gradients.keys();
  if (!first) return;
  const at = new Properties(listing, (lowest?.moment ?? moments[0]).time, {});
  const paints = painting.paints.flatMap((paint) =>
    isGradient(paint) ? (gradients.get(paint) ?? []) : flatPaint(paint, at),
  );
  const group = [...listing.group, ...namesOf(layersOf(use).slice(0, -1))];
  // Where the layer has a default name, `{label}` looks inside it first.
  const inside = [...painting.groups, first].map(({ object }) => object);
  const label = {
    name: nameOf(use.layer),
    group,
    ancestors: [...group, ...namesOf(inside)],
    role: painting.role,
    opacity: layerOpacity(lowest?.opacity),
  };
  listing.inventory.addPaints(label, 'used', paints);
}
