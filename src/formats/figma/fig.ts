// Reads a .fig file. Its numbers are little-endian:
//
//   "fig-kiwi", u32 version
//   u32 length, bytes    a Kiwi schema, packed by raw deflate or Zstandard
//   u32 length, bytes    a message in that schema, packed likewise
//
// The message's `nodeChanges` is one flat list of nodes. Each has a `guid`,
// and a `parentIndex` with its parent's guid and a string to sort siblings by.

import { cutShort } from '../../encodings/binary/window.ts';
import { inflate } from '../../encodings/binary/zlib.ts';
import { isZstd, unzstd } from '../../encodings/binary/zstd.ts';
import { isObject, type JsonObject } from '../../encodings/json/parse.ts';
import { styleLabel } from '../../kit/design-stops.ts';
import type { Inventory, Rank } from '../../kit/inventory.ts';
import { layerOpacity } from '../../kit/own-opacity.ts';
import { reachable } from '../../kit/reachable.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import { addToList } from '../../support/collections.ts';
import { checkLimit } from '../../support/limits.ts';
import { decodeKiwi } from './kiwi.ts';
import { addPaintMarks, gradientsAmong } from './marks.ts';
import { boxOfNode, groupInside, type PaintTarget, paintsOf } from './node.ts';
import { idOf, Sightings } from './sightings.ts';

const LITTLE_ENDIAN = true;
const HEADER_BYTES = 12;
const LENGTH_BYTES = 4;
const WANTED_FIELDS = new Set(
  `nodeChanges guid sessionID localID parentIndex position type name size x y opacity blendMode visible internalOnly
  styleType isSoftDeleted documentColorProfile fillPaints strokePaints textData vectorData styleOverrideTable
  symbolData symbolOverrides color r g b a stops transform m00 m01 m02 m10 m11 m12
  interpolationColorSpace interpolationHueMethod`.split(/\s+/),
);

async function chunksOf(bytes: Uint8Array): Promise<Uint8Array[]> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const chunks: Uint8Array[] = [];
  for (let at = HEADER_BYTES; chunks.length < 2; ) {
    const start = at + LENGTH_BYTES;
    if (start > bytes.length) throw cutShort(at);
    const end = start + view.getUint32(at, LITTLE_ENDIAN);
    if (end > bytes.length) throw cutShort(at);
    const packed = bytes.subarray(start, end);
    chunks.push(isZstd(packed) ? unzstd(packed) : await inflate(packed, 'raw'));
    at = end;
  }
  return chunks;
}

function objectsIn(holder: unknown, key: string): JsonObject[] {
  const list = isObject(holder) ? holder[key] : undefined;
  return Array.isArray(list) ? list.filter(isObject) : [];
}

function nameOf({ name }: JsonObject): string | undefined {
  return typeof name === 'string' ? name : undefined;
}

function addNode(
  { node, group, ancestors }: PlacedNode,
  rank: Rank,
  isP3: boolean,
  inventory: Inventory,
): void {
  const name = nameOf(node);
  if (node.styleType === 'FILL') {
    // A style's node has a size, but it is only a placeholder.
    const paints = paintsOf(node.fillPaints, {
      node: {},
      box: undefined,
      isP3,
    });
    if (!node.isSoftDeleted)
      inventory.addPaints(styleLabel(name ?? ''), 'style', paints);
    return;
  }
  const own: PaintTarget = { node, isP3, ...boxOfNode(node) };
  const runsAndRegions = [node.textData, node.vectorData].flatMap((data) =>
    objectsIn(data, 'styleOverrideTable'),
  );
  const addPaintsOf = (part: JsonObject, target: PaintTarget): void => {
    const opacity = layerOpacity(target.node.opacity);
    const label = { name, group, ancestors, opacity };
    for (const role of ['fill', 'stroke']) {
      const paints = paintsOf(part[`${role}Paints`], target);
      inventory.addPaints({ ...label, role }, rank, paints);
    }
  };
  for (const part of [node, ...runsAndRegions]) addPaintsOf(part, own);
  // An instance's override paints one of the component's layers. It gives that
  // layer's size only if the size was overridden too.
  for (const override of objectsIn(node.symbolData, 'symbolOverrides'))
    addPaintsOf(override, { node: override, isP3, ...boxOfNode(override) });
}

function parentIndexOf({ parentIndex }: JsonObject): JsonObject {
  return isObject(parentIndex) ? parentIndex : {};
}

function bySiblingOrder(a: JsonObject, b: JsonObject): number {
  const first = String(parentIndexOf(a).position);
  const second = String(parentIndexOf(b).position);
  return Number(first > second) - Number(first < second);
}

/** The nodes by their parent's id. Those with no parent are under ''. */
function childrenByParent(
  nodes: readonly JsonObject[],
): Map<string, JsonObject[]> {
  const ids = new Set(nodes.map(({ guid }) => idOf(guid)));
  const children = new Map<string, JsonObject[]>();
  for (const node of nodes.toSorted(bySiblingOrder)) {
    const parent = idOf(parentIndexOf(node).guid);
    addToList(children, ids.has(parent) ? parent : '', node);
  }
  return children;
}

interface PlacedNode {
  readonly node: JsonObject;
  readonly group: readonly string[];
  /** The names of the page and the nodes around it, outermost first. */
  readonly ancestors: readonly string[];
  /** The hidden page holds the styles, and copies of a library's components. */
  readonly isInternal: boolean;
  /** Where the nodes inside it end, in the list of all. */
  end: number;
}

type Surroundings = Pick<PlacedNode, 'group' | 'ancestors' | 'isInternal'>;

function placeInside({
  node,
  group,
  ancestors,
  isInternal,
}: PlacedNode): Surroundings {
  const name = nameOf(node);
  const isShown = node.type !== 'DOCUMENT' && node.internalOnly !== true;
  return {
    group: groupInside(group, node),
    ancestors: name && isShown ? [...ancestors, name] : ancestors,
    isInternal: isInternal || node.internalOnly === true,
  };
}

/** Each node comes before the nodes inside it. */
function inTreeOrder(nodes: readonly JsonObject[]): PlacedNode[] {
  const children = childrenByParent(nodes);
  const placed: PlacedNode[] = [];
  const visit = (id: string, around: Surroundings, depth: number): void => {
    checkLimit('depth', depth);
    const own = children.get(id) ?? [];
    // Each list is visited once, which ends any cycle.
    children.delete(id);
    for (const node of own) {
      const one = { node, ...around, end: 0 };
      placed.push(one);
      visit(idOf(node.guid), placeInside(one), depth + 1);
      one.end = placed.length;
    }
  };
  visit('', { group: [], ancestors: [], isInternal: false }, 0);
  return placed;
}

function isListed({ node, isInternal }: PlacedNode): boolean {
  return !isInternal || node.styleType === 'FILL';
}

/**
 * The nodes of the library's components that the real pages show. The group of
 * each is its component, after the set of which that is a variant.
 */
function libraryNodesInUse(
  placed: readonly PlacedNode[],
  sightings: Sightings,
): Map<PlacedNode, readonly string[]> {
  const components = new Map<string, number>();
  for (const [i, { node, isInternal }] of placed.entries()) {
    if (isInternal && node.type === 'SYMBOL')
      components.set(idOf(node.guid), i);
  }
  const nodesOf = (i: number): PlacedNode[] => placed.slice(i, placed[i].end);
  const shownBy = (nodes: readonly PlacedNode[]): string[] =>
    nodes.flatMap(({ node }) => sightings.componentsOf(node));
  const onPages = placed.filter(({ isInternal }) => !isInternal);
  const used = reachable(shownBy(onPages), components, (i) =>
    shownBy(nodesOf(i)),
  );
  const groups = new Map<PlacedNode, readonly string[]>();
  for (const i of used) {
    const [component, ...layers] = nodesOf(i);
    groups.set(component, component.ancestors);
    const group = placeInside(component).ancestors;
    for (const layer of layers) groups.set(layer, group);
  }
  return groups;
}

export async function listFig(
  bytes: Uint8Array,
  inventory: Inventory,
  context: ReadContext,
): Promise<void> {
  const [schema, message] = await chunksOf(bytes);
  const sightings = new Sightings();
  const root = decodeKiwi(schema, message, WANTED_FIELDS, sightings);
  const nodes = objectsIn(root, 'nodeChanges');
  const isP3 = nodes.some(
    ({ documentColorProfile }) => documentColorProfile === 'DISPLAY_P3',
  );
  const placed = inTreeOrder(nodes);
  const libraryGroups = libraryNodesInUse(placed, sightings);
  const unused = new Set<JsonObject>();
  for (const one of placed) {
    const group = libraryGroups.get(one);
    if (isListed(one)) addNode(one, 'used', isP3, inventory);
    else if (group) addNode({ ...one, group }, 'late', isP3, inventory);
    else unused.add(one.node);
  }
  for (const [i, node] of nodes.entries()) {
    if (unused.has(node)) continue;
    const path = `$.nodeChanges[${i}]`;
    addPaintMarks(node, path, context);
    sightings.addMarks(node, path, context);
    if (node.styleType === 'FILL' && node.isSoftDeleted) {
      const covers = gradientsAmong(node.fillPaints);
      context.settle({ covers }, 'off', 'its style was deleted');
    }
  }
}
