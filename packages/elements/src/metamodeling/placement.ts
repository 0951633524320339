import type { GmeObject, Point, Rect } from '@gme/core';
import { inflate, intersects } from '@gme/core/internal';
import type { Workspace } from '../workspace/workspace.js';

const GAP = 28;
const STEP = 35;

/** A class box grows as it gets attributes. Operators are narrower than any, and do not. */
function roomFor(width: number): number {
  return width > 42 ? Math.max(width, 105) : width;
}

/** Puts new objects on a sheet, at spots that are free in every aspect that shows them. */
export class Placement {
  constructor(
    private readonly workspace: Workspace,
    private readonly sheet: GmeObject,
  ) {}

  /** Where an object is, in the open aspect if that has a place for it. */
  rectOf(object: GmeObject, aspect = this.workspace.aspect?.name ?? ''): Rect {
    const positions = [aspect, ...this.#aspectsOf(object)].map((name) => object.position(name));
    const { width, height } = this.workspace.painter.figure(object, aspect);
    return { ...(positions.find(Boolean) ?? { x: GAP, y: GAP }), width, height };
  }

  /** Below an object, and as near to its middle as there is room. */
  below(object: GmeObject, other: GmeObject, distance = 63): void {
    const { x, y, width, height } = this.rectOf(other);
    this.near(object, { x: x + width / 2, y: y + height + distance });
  }

  /** With the middle of its top edge at a point, or else to the side of that, or further down. */
  near(object: GmeObject, top: Point): void {
    const aspects = this.#aspectsOf(object);
    const { width, height } = this.rectOf(object);
    const room = roomFor(width);
    const taken = aspects.flatMap((aspect) =>
      this.sheet.children
        .filter((other) => other !== object && other.metaKind !== 'connection' && other.position(aspect))
        .map((other) => this.rectOf(other, aspect))
        .map((rect) => inflate({ ...rect, width: roomFor(rect.width) }, GAP)),
    );
    for (let y = Math.round(top.y); ; y += STEP) {
      for (let attempt = 0; attempt < 15; attempt++) {
        const x = Math.round(top.x - width / 2 + Math.ceil(attempt / 2) * (attempt % 2 ? STEP : -STEP));
        if (x < 0 || taken.some((rect) => intersects(rect, { x, y, width: room, height }))) continue;
        for (const aspect of aspects) object.setPosition(aspect, { x, y });
        return;
      }
    }
  }

  #aspectsOf({ role }: GmeObject): string[] {
    return this.sheet.kind.aspects.filter((aspect) => aspect.part(role!.name)).map(({ name }) => name);
  }
}
