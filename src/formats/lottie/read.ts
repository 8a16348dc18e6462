// Opens a Lottie file. An animation is JSON, which Telegram's `.tgs` gzips and
// dotLottie puts in a zip: https://dotlottie.io/spec/2.0/
//
//   manifest.json
//   a/wave.json      an animation; version 1 calls the folder `animations`
//   t/dark.json      a theme, which a player may lay over an animation's slots

import { looksLikeJson } from '../../encodings/detect.ts';
import { isObject, parseJson } from '../../encodings/json/parse.ts';
import { decodeUnlabelled } from '../../encodings/text/decode.ts';
import { Archive } from '../../kit/archive.ts';
import { Inventory } from '../../kit/inventory.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import { type Source, wholeOf } from '../../kit/source.ts';
import { beginsAsZip } from '../../kit/zip-kind.ts';
import {
  childPath,
  GradconvError,
  isRecoverable,
} from '../../support/errors.ts';
import { Budget } from '../../support/limits.ts';
import { listAnimation } from './layers.ts';
import type { Listing } from './listing.ts';
import { animationMarks, themeMarks } from './marks.ts';

const ANIMATION_ENTRY = /^(?:a|animations)\/[^/]+\.json$/i;
const THEME_ENTRY = /^(?:t|themes)\/[^/]+\.json$/i;

function notLottie(): GradconvError {
  return new GradconvError(
    'no-gradient',
    'not a Lottie animation, since it has no list of layers; check the file',
  );
}

interface AnimationFile {
  readonly text: string;
  /** In a zip, the first step of a path is the entry. */
  readonly path: string;
  readonly group: readonly string[];
}

function listFile(
  { text, path, group }: AnimationFile,
  inventory: Inventory,
  context: ReadContext,
): Listing[] {
  if (!looksLikeJson(text)) throw notLottie();
  // A repeated key needs no warning, since lottie-web takes the last too.
  const root = parseJson(text).value;
  if (!isObject(root) || !Array.isArray(root.layers)) throw notLottie();
  const marks = animationMarks(root, path);
  if (marks.length === 0) return [];
  context.account.addMarks(marks);
  const budget = new Budget('its precompositions and shapes', text.length);
  return [listAnimation({ root, path, group, budget, inventory, context })];
}

async function listPackage(
  archive: Archive,
  inventory: Inventory,
  context: ReadContext,
): Promise<Listing[]> {
  const listings: Listing[] = [];
  const names = [...archive.files.keys()];
  const animations = names.filter((name) => ANIMATION_ENTRY.test(name));
  const themes = names.filter((name) => THEME_ENTRY.test(name));
  if (animations.length === 0) {
    throw context.error(
      'invalid-value',
      'this zip has no animation in a folder called "a" or "animations"; export it again, or unpack it and give its JSON',
    );
  }
  for (const name of [...animations, ...themes]) {
    const path = childPath('$', name);
    const stem = context.host.formats.stemOf(name);
    const group = animations.length > 1 ? [stem] : [];
    try {
      const text = decodeUnlabelled(await archive.content(name));
      if (THEME_ENTRY.test(name))
        context.account.addMarks(themeMarks(parseJson(text).value, path));
      else
        listings.push(...listFile({ text, path, group }, inventory, context));
    } catch (error) {
      if (!isRecoverable(error)) throw error;
      context.skip({ name, covers: [] }, error);
    }
  }
  return listings;
}

export async function readLottie(
  source: Source,
  context: ReadContext,
): Promise<void> {
  const inventory = new Inventory(context);
  let listings: Listing[];
  if (beginsAsZip(source)) {
    const outer = context.host.neighbors?.unpacking;
    listings = await listPackage(
      await Archive.open(source, outer),
      inventory,
      context,
    );
  } else {
    const { text } = await wholeOf(source);
    listings = listFile({ text, path: '$', group: [] }, inventory, context);
  }
  inventory.finishDocument();
  for (const listing of listings) listing.settleSwitchedOff();
}
