// Walks an animation's layers, and those of the precompositions that it uses:
// https://lottie.github.io/lottie-spec/latest/specs/layers/
//
//   {"fr": 30, "ip": 0, "op": 90,            frames a second, in- and out-point
//    "assets": [{"id": "a", "layers": []}],  a precomposition
//    "layers": [
//      {"ty": 4, "ind": 1, "ip": 0, "op": 9, "ks": {}, "shapes": []},
//      {"ty": 0, "refId": "a", "parent": 1,  it follows layer 1's transform
//       "st": 10, "sr": 2,                   from frame 10, at half speed
//       "tm": {}}]}                          or at this time, in seconds

import type { JsonObject } from '../../encodings/json/parse.ts';
import { finite } from '../../kit/design-stops.ts';
import { childPath, GradconvError } from '../../support/errors.ts';
import { checkLimit } from '../../support/limits.ts';
import { type Animation, Listing } from './listing.ts';
import { isSwitchedOff } from './losses.ts';
import { isHidden, listAt, nameOf, type Placed } from './members.ts';
import { listPainting } from './paints.ts';
import { Properties } from './properties.ts';
import { contentsOf } from './shapes.ts';
import type { LayerUse, Moment } from './still.ts';

const PRECOMPOSITION = 0;
const SHAPE_LAYER = 4;
/** Ten minutes at 60 frames a second. A longer animation is sampled. */
const MOST_FRAMES = 36_000;
/** The weights of a layer and of one of its frames, against the limit. */
const LAYER_COST = 32;
const FRAME_COST = 1 / 8;

const HIDDEN = 'it is hidden';

function momentsOf({ ip, op }: JsonObject): Moment[] {
  const start = finite(ip ?? 0, "the animation's in-point");
  const end = finite(op ?? start, "the animation's out-point");
  const count = Math.max(1, Math.ceil(end - start));
  const step = Math.ceil(count / MOST_FRAMES);
  return Array.from({ length: Math.ceil(count / step) }, (_, i) => {
    const frame = start + i * step;
    return { frame, time: frame };
  });
}

function playsAt({ ip, op }: JsonObject, { time }: Moment): boolean {
  const isEarly = typeof ip === 'number' && time < ip;
  const isLate = typeof op === 'number' && time >= op;
  return !isEarly && !isLate;
}

function cycle(what: string): GradconvError {
  return new GradconvError(
    'invalid-value',
    `${what}, which no player can draw; export the animation again`,
  );
}

function parentsOf(
  layer: JsonObject,
  byIndex: ReadonlyMap<unknown, JsonObject>,
): JsonObject[] {
  const parentOf = ({ parent }: JsonObject): JsonObject | undefined =>
    parent === undefined ? undefined : byIndex.get(parent);
  const parents = new Set<JsonObject>();
  for (let parent = parentOf(layer); parent; parent = parentOf(parent)) {
    if (parents.has(parent)) throw cycle("this layer's parents form a cycle");
    checkLimit('depth', parents.add(parent).size);
  }
  return [...parents];
}

class LayerWalk {
  private readonly listing: Listing;
  private readonly assets: Map<unknown, Placed>;
  private readonly used: Set<Placed> = new Set();
  /** The precompositions that the walk is inside. */
  private readonly open: Set<Placed> = new Set();
  private readonly switchedOff: Set<Placed> = new Set();

  constructor(listing: Listing, root: Placed) {
    this.listing = listing;
    // Of two with the same id, lottie-web takes the first.
    const assets = listAt(root, 'assets').reverse();
    this.assets = new Map(assets.map((asset) => [asset.object.id, asset]));
  }

  get unusedAssets(): Placed[] {
    const isReached = (asset: Placed): boolean =>
      this.used.has(asset) || this.switchedOff.has(asset);
    return [...this.assets.values()].filter((asset) => !isReached(asset));
  }

  private assetOf({ ty, refId }: JsonObject): Placed | undefined {
    return ty === PRECOMPOSITION ? this.assets.get(refId) : undefined;
  }

  /** With all that its precomposition holds. */
  private switchOff(first: Placed, reason: string): void {
    const layers = new Set([first]);
    for (const layer of layers) {
      this.listing.switchOff(layer, reason, nameOf(layer.object));
      const asset = this.assetOf(layer.object);
      if (!asset || this.switchedOff.has(asset)) continue;
      this.switchedOff.add(asset);
      for (const inner of listAt(asset, 'layers')) layers.add(inner);
    }
  }

  private timeInside({ tm, st, sr }: JsonObject, { time }: Moment): number {
    if (tm === undefined) {
      const stretch = finite(sr ?? 1, "a layer's stretch") || 1;
      return (time - finite(st ?? 0, "a layer's start")) / stretch;
    }
    const seconds = new Properties(this.listing, time, {}).number(tm, 'a time');
    return seconds * finite(this.listing.root.fr, 'the frame rate');
  }

  private visitAsset(
    asset: Placed,
    use: LayerUse,
    moments: readonly Moment[],
  ): void {
    if (this.open.has(asset)) throw cycle('this precomposition holds itself');
    const inside = moments.map((outer) => ({
      frame: outer.frame,
      time: this.timeInside(use.layer, outer),
      outer,
    }));
    this.used.add(asset);
    checkLimit('depth', this.open.add(asset).size, { path: asset.path });
    this.visitComposition(asset, inside, use);
    this.open.delete(asset);
  }

  private visitShapes(
    layer: Placed,
    use: LayerUse,
    moments: readonly Moment[],
  ): void {
    const { listing } = this;
    const { paintings, hidden } = contentsOf(layer, listing.budget);
    for (const item of hidden)
      listing.switchOff(item, HIDDEN, nameOf(layer.object));
    for (const painting of paintings)
      listPainting(painting, use, moments, listing);
  }

  visitComposition(
    composition: Placed,
    all: readonly Moment[],
    outer?: LayerUse,
  ): void {
    const { listing } = this;
    const layers = listAt(composition, 'layers');
    const byIndex = new Map(
      layers.toReversed().map(({ object }) => [object.ind, object]),
    );
    for (const placed of layers) {
      const { object: layer, path } = placed;
      listing.budget.spend(LAYER_COST + all.length * FRAME_COST);
      const moments = all.filter((moment) => playsAt(layer, moment));
      if (isHidden(layer) || moments.length === 0) {
        this.switchOff(placed, isHidden(layer) ? HIDDEN : 'it never plays');
        continue;
      }
      for (const effect of listAt(placed, 'ef')) {
        if (isSwitchedOff(effect.object))
          listing.switchOff(effect, 'it is switched off');
      }
      const asset = this.assetOf(layer);
      if (!asset && layer.ty !== SHAPE_LAYER) continue;
      if (asset && layer.completed) {
        // lottie-web has copied the precomposition's layers into this one.
        const covers = [{ path: childPath(path, 'layers') }];
        listing.context.account.settle({ covers }, 'unused');
      }
      const label = { name: nameOf(layer), place: { path } };
      listing.context.attempt(label, () => {
        const use = { layer, parents: parentsOf(layer, byIndex), outer };
        if (asset) this.visitAsset(asset, use, moments);
        else this.visitShapes(placed, use, moments);
      });
    }
  }
}

export function listAnimation(animation: Animation): Listing {
  const root = { object: animation.root, path: animation.path };
  const listing = new Listing(animation);
  const walk = new LayerWalk(listing, root);
  walk.visitComposition(root, momentsOf(animation.root));
  const covers = walk.unusedAssets.map(({ path }) => ({ path }));
  animation.context.account.settle({ covers }, 'unused');
  return listing;
}
