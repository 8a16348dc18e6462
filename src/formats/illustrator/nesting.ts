// Follows the layers and groups around each path, and their names:
//
//   (Sky) Ln ... LB       a layer, which may hold others
//   u ... U               a group; `q ... Q` is one that clips
//   %_/XMLUID : (Big_sun_1_) ; (AI10_ArtUID) ,
//                         the name of the path or the group that just ended
//   %_X= ... %_X+         art that is only stored with it, with names of its own

import { LIMITS } from '../../support/limits.ts';
import { nameIn, STRING } from './definitions.ts';

const LAYER_NAME = new RegExp(`^(${STRING}) Ln$`);
const OBJECT_NAME = new RegExp(`^%_/XMLUID : (${STRING})`);
/** Text, a placed symbol or a picture, whose name is of no use here. */
const OTHER_OBJECT = /^\/\w+ :|^XH$/;

export interface ArtObject {
  name?: string;
  readonly parent?: ArtObject;
  /** The nearest layer, which is itself if it is one. */
  layer?: ArtObject;
}

/**
 * A name is stored as an XML id: with `_` for a space, `_x26_` for "&", and a
 * number at its end if another has that id. `XMLID` stands for no name.
 */
function nameFromId(id: string): string | undefined {
  const name = id
    .replace(/_\d+_$/, '')
    .replace(/_x([\dA-F]{1,4})_|_/g, (_, code?: string) =>
      code ? String.fromCharCode(Number.parseInt(code, 16)) : ' ',
    );
  return name === 'XMLID' ? undefined : name;
}

/** The names of an object and of all that is around it, outermost first. */
export function namesAround(object: ArtObject): string[] {
  const names: string[] = [];
  let one: ArtObject | undefined = object;
  for (let depth = 0; one && depth < LIMITS.depth; depth++) {
    if (one.name) names.unshift(one.name);
    one = one.parent;
  }
  return names;
}

export class Nesting {
  private container: ArtObject = {};
  /** The object to which a name that comes now belongs. */
  private latest: ArtObject | undefined;
  private storedArtDepth: number = 0;

  /** Begins a path, or a compound path, in the current group. */
  newObject(): ArtObject {
    this.latest = { parent: this.container, layer: this.container.layer };
    return this.latest;
  }

  private enter(): ArtObject {
    this.container = this.newObject();
    this.latest = undefined;
    return this.container;
  }

  private leave(ended: ArtObject | undefined): void {
    this.container = ended?.parent ?? this.container;
    this.latest = ended?.layer === ended ? undefined : ended;
  }

  private readComment(line: string): void {
    if (line === '%_X=') this.storedArtDepth++;
    if (line === '%_X+') this.storedArtDepth--;
    const [, id] = OBJECT_NAME.exec(line) ?? [];
    if (id && this.latest && this.storedArtDepth <= 0)
      this.latest.name = nameFromId(nameIn(id));
  }

  /** Takes any line, and heeds those above. */
  read(line: string): void {
    const [, layerName] = LAYER_NAME.exec(line) ?? [];
    if (layerName) {
      const layer = this.enter();
      layer.name = nameIn(layerName);
      layer.layer = layer;
    } else if (line === 'LB') {
      this.leave(this.container.layer);
    } else if (line === 'u' || line === 'q') {
      this.enter();
    } else if (line === 'U' || line === 'Q') {
      if (this.container !== this.container.layer) this.leave(this.container);
    } else if (OTHER_OBJECT.test(line)) {
      this.latest = undefined;
    } else if (line.startsWith('%')) {
      this.readComment(line);
    }
  }
}
