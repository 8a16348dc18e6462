// Finds gradients in Figma's REST responses and plugin dumps. Dumps come in
// wrappers of any shape, so nodes are looked for at any depth.

import { isObject, type JsonObject } from '../../encodings/json/parse.ts';
import { styleLabel } from '../../kit/design-stops.ts';
import type { Inventory } from '../../kit/inventory.ts';
import { layerOpacity } from '../../kit/own-opacity.ts';
import type { ReadContext } from '../../kit/read-context.ts';
import { childPath } from '../../support/errors.ts';
import { addPaintMarks, gradientsAmong, REPEATS_FILLS } from './marks.ts';
import { boxOfNode, groupInside, type PaintTarget, paintsOf } from './node.ts';
import { FIGMA_SHAPES } from './paint.ts';

/** REST repeats a frame's fills as its background. */
const DUPLICATE_KEYS = /^backgrounds?$/;

interface Scope extends PaintTarget {
  readonly name?: string;
  readonly group: readonly string[];
  readonly ancestors: readonly string[];
  /** REST's styles, by their keys. */
  readonly styles: JsonObject;
}

function isPaint(value: unknown): boolean {
  return isObject(value) && FIGMA_SHAPES.has(value.type);
}

/**
 * The scope inside an object. Only an object with a name is a node: a text run
 * or a region of a vector has paints of its own, but uses its node's box.
 */
function scopeInside(object: JsonObject, outer: Scope): Scope {
  // A node's own `styles` holds keys, while a document's holds the styles.
  const definesStyles =
    isObject(object.styles) && Object.values(object.styles).some(isObject);
  const styles = definesStyles ? (object.styles as JsonObject) : outer.styles;
  const isP3 = outer.isP3 || object.documentColorProfile === 'DISPLAY_P3';
  if (typeof object.name !== 'string') return { ...outer, styles, isP3 };
  const inner = groupInside(outer.group, outer.node);
  // The document, and the response around it, have no name that a page shows.
  const isRoot = outer.node.type === 'DOCUMENT' || !outer.node.type;
  const around = outer.name && !isRoot ? [outer.name] : [];
  return {
    ...boxOfNode(object),
    node: object,
    name: object.name,
    group: inner,
    ancestors: [...outer.ancestors, ...around],
    styles,
    isP3,
  };
}

function styleNameOf(
  key: string,
  { node, styles, name }: Scope,
): string | undefined {
  if (key === 'paints') return name;
  const used = isObject(node.styles)
    ? (node.styles[key] ?? node.styles[key.replace(/s$/, '')])
    : undefined;
  const style = typeof used === 'string' ? styles[used] : undefined;
  return isObject(style) && typeof style.name === 'string'
    ? style.name
    : undefined;
}

/** A background that no gradient among the fills explains is left over. */
function settleBackground(node: JsonObject, context: ReadContext): void {
  const covers = gradientsAmong(node.background ?? node.backgrounds);
  if (covers.length > 0 && gradientsAmong(node.fills).length > 0)
    context.settle({ covers }, 'merged', REPEATS_FILLS);
}

export function listJson(
  root: unknown,
  inventory: Inventory,
  context: ReadContext,
): void {
  addPaintMarks(root, '$', context);
  const listedStyles = new Set<string>();
  const add = (
    paints: unknown[],
    key: string,
    path: string,
    scope: Scope,
  ): void => {
    const style = styleNameOf(key, scope);
    const place = { path };
    if (style !== undefined && !listedStyles.has(style)) {
      listedStyles.add(style);
      inventory.addPaints(
        { ...styleLabel(style), place },
        'style',
        paintsOf(paints, { ...scope, node: {} }),
      );
    }
    inventory.addPaints(
      {
        name: scope.name,
        group: scope.group,
        ancestors: scope.ancestors,
        place,
        role: key.startsWith('stroke') ? 'stroke' : 'fill',
        opacity: layerOpacity(scope.node.opacity),
      },
      'used',
      paintsOf(paints, scope),
    );
  };

  const visit = (
    value: unknown,
    key: string,
    path: string,
    scope: Scope,
  ): void => {
    if (typeof value !== 'object' || value === null || DUPLICATE_KEYS.test(key))
      return;
    if (isPaint(value) || (Array.isArray(value) && value.some(isPaint))) {
      add([value].flat(), key, path, {
        ...scope,
        name: scope.name ?? (key || undefined),
      });
      return;
    }
    if (isObject(value)) settleBackground(value, context);
    const inside = isObject(value) ? scopeInside(value, scope) : scope;
    const members = Array.isArray(value)
      ? value.entries()
      : Object.entries(value);
    for (const [name, member] of members) {
      if (typeof member !== 'object') continue;
      const memberKey = typeof name === 'string' ? name : '';
      visit(member, memberKey, childPath(path, name), inside);
    }
  };
  visit(root, '', '$', {
    node: {},
    box: undefined,
    isP3: false,
    group: [],
    ancestors: [],
    styles: {},
  });
}
