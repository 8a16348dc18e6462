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
import type { Inventory } from '../../kit/inventory.ts';
import { layerOpacity } from '../../kit/own-opacity.ts';
import { addToList } from '../../support/collections.ts';
import { checkLimit } from '../../support/limits.ts';
import { decodeKiwi } from './kiwi.ts';
import { boxOfNode, groupInside, type PaintTarget, paintsOf } from './node.ts';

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

function idOf(guid: unknown): string {
  return isObject(guid) ? `${guid.sessionID}:${guid.localID}` : '';
}

function objectsIn(holder: unknown, key: string): JsonObject[] {
  const list = isObject(holder) ? holder[key] : undefined;
  return Array.isArray(list) ? list.filter(isObject) : [];
}

function addNode(
  node: JsonObject,
  group: readonly string[],
  isP3: boolean,
  inventory: Inventory,
): void {
  const name = typeof node.name === 'string' ? node.name : undefined;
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
    const label = { name, group, opacity: layerOpacity(target.node.opacity) };
    for (const list of [part.fillPaints, part.strokePaints])
      inventory.addPaints(label, 'used', paintsOf(list, target));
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
function childrenByParent(nodes: JsonObject[]): Map<string, JsonObject[]> {
  const ids = new Set(nodes.map(({ guid }) => idOf(guid)));
  const children = new Map<string, JsonObject[]>();
  for (const node of nodes.sort(bySiblingOrder)) {
    const parent = idOf(parentIndexOf(node).guid);
    addToList(children, ids.has(parent) ? parent : '', node);
  }
  return children;
}

export async function listFig(
  bytes: Uint8Array,
  inventory: Inventory,
): Promise<void> {
  const [schema, message] = await chunksOf(bytes);
  const root = decodeKiwi(schema, message, WANTED_FIELDS);
  const nodes = objectsIn(root, 'nodeChanges');
  const isP3 = nodes.some(
    ({ documentColorProfile }) => documentColorProfile === 'DISPLAY_P3',
  );
  const children = childrenByParent(nodes);
  const visit = (
    id: string,
    group: readonly string[],
    isInternal: boolean,
    depth: number,
  ): void => {
    checkLimit('depth', depth);
    const own = children.get(id) ?? [];
    // Each list is visited once, which ends any cycle.
    children.delete(id);
    for (const node of own) {
      // The hidden page holds the styles, and copies of a library's components.
      if (!isInternal || node.styleType === 'FILL')
        addNode(node, group, isP3, inventory);
      visit(
        idOf(node.guid),
        groupInside(group, node),
        isInternal || node.internalOnly === true,
        depth + 1,
      );
    }
  };
  const isRootInternal = false;
  visit('', [], isRootInternal, 0);
}
