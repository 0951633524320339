import { cellKey } from '../geometry/grid.js';
import { GAPS } from './costs.js';
import { compete, CORNER_GAP } from './ordering.js';
import type { Segment } from './segments.js';

const CELL_LENGTH = 384;
const CELL_WIDTH = 96;
const MOST_CELLS = 512;

/** The segments along one axis, by the area that each may move in. */
export class Lanes<Owner extends { readonly id: string }> {
  private readonly cells = new Map<number, Segment<Owner>[]>();
  private readonly oversize: Segment<Owner>[] = [];

  add(segment: Segment<Owner>): void {
    // Padded by half of the distance at which segments compete, so that rivals always share a cell.
    const first = Math.floor((segment.from - CORNER_GAP / 2) / CELL_LENGTH);
    const last = Math.floor((segment.to + CORNER_GAP / 2) / CELL_LENGTH);
    const lowest = Math.floor((segment.low - GAPS[0] / 2) / CELL_WIDTH);
    const highest = Math.floor((segment.high + GAPS[0] / 2) / CELL_WIDTH);
    const count = (last - first + 1) * (highest - lowest + 1);
    if (count > MOST_CELLS || Math.abs(first) + Math.abs(lowest) > 2 ** 24) segment.cells = [this.oversize];
    else {
      const cells = (segment.cells = new Array<Segment<Owner>[]>(count));
      for (let along = first, i = 0; along <= last; along++) {
        for (let across = lowest; across <= highest; across++) {
          const key = cellKey(along, across);
          let cell = this.cells.get(key);
          if (!cell) this.cells.set(key, (cell = []));
          cells[i++] = cell;
        }
      }
    }
    for (let i = 0; i < segment.cells.length; i++) segment.cells[i]!.push(segment);
  }

  remove(segment: Segment<Owner>): void {
    for (const cell of segment.cells!) cell.splice(cell.indexOf(segment), 1);
  }

  /** Gathers the segments that compete with one, directly or through others, in no particular order. */
  bundleOf(first: Segment<Owner>): Segment<Owner>[] {
    const bundle = [first];
    first.bundle = bundle;
    for (let i = 0; i < bundle.length; i++) {
      const member = bundle[i]!;
      const cells = member.cells![0] === this.oversize ? [...this.cells.values()] : member.cells!;
      for (let j = 0; j < cells.length; j++) recruit(bundle, member, cells[j]!);
      if (this.oversize.length > 0) recruit(bundle, member, this.oversize);
    }
    return bundle;
  }
}

function recruit<Owner extends { readonly id: string }>(
  bundle: Segment<Owner>[],
  member: Segment<Owner>,
  candidates: readonly Segment<Owner>[],
): void {
  for (let i = 0; i < candidates.length; i++) {
    const other = candidates[i]!;
    if (other.bundle === bundle || !compete(member, other)) continue;
    other.bundle = bundle;
    bundle.push(other);
  }
}
