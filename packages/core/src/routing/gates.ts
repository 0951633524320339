import type { Bounds } from '../geometry/grid.js';
import type { Point, Side } from '../geometry/index.js';
import { CLEARANCE, NAME_TOLL, STRAY_TOLL } from './costs.js';
import type { BoxEnd, PortEnd, Route } from './edges.js';
import { type Axis, extentOf, type Gate } from './paths.js';

export const SIDES: readonly Side[] = ['north', 'east', 'south', 'west'];

/** Ends keep this far from a corner. */
const CORNER = 6;
/** Shorter sides belong to dots, triangles and diamonds, which a line meets only in the middle. */
const SMALL_SIDE = 24;
const DOT_SIDE = 12;

/** A label this near to a side belongs to it. */
const NAME_GAP = 8;

/** One end of an edge, placed. */
export interface Terminal {
  readonly bounds: Bounds;
  readonly gates: readonly Gate[];
  /** For an end that may slide: the box on whose other sides it may land when its own are walled in. */
  readonly isBox: boolean;
}

function axisThrough(side: Side): Axis {
  return side === 'north' || side === 'south' ? 1 : 0;
}

function signOf(side: Side): number {
  return side === 'east' || side === 'south' ? 1 : -1;
}

function sideGate(bounds: Bounds, side: Side, corner?: number): Gate {
  const axis = axisThrough(side);
  const sign = signOf(side);
  const { from, to, low, high } = extentOf(bounds, axis);
  const edge = sign > 0 ? to : from;
  const middle = (low + high) / 2;
  if (corner === undefined && high - low < SMALL_SIDE) {
    return {
      ...narrowGate(axis, sign, edge, edge, middle),
      sharing: high - low < DOT_SIDE ? 'avoided' : 'always',
    };
  }
  const inset = corner ?? CORNER;
  return {
    axis,
    sign,
    edge,
    tip: edge,
    low: low + inset,
    high: high - inset,
    middle,
    sharing: 'allowed',
    toll: 0,
  };
}

function narrowGate(axis: Axis, sign: number, edge: number, tip: number, middle: number): Gate {
  return { axis, sign, edge, tip, low: middle, high: middle, middle, sharing: 'allowed', toll: 0 };
}

function pointBounds({ x, y }: Point): Bounds {
  return { left: x, top: y, right: x, bottom: y };
}

export function boxTerminal(end: BoxEnd | PortEnd, bounds: Bounds, labels: readonly Bounds[] = []): Terminal {
  if (!('port' in end)) {
    const sides = end.sides?.length ? end.sides : SIDES;
    const gates = sides.map((side) => sideGate(bounds, side));
    const beyond = labels.flatMap((label) => gates.flatMap((gate) => beyondLabel(gate, label) ?? []));
    return { bounds, gates: gates.concat(beyond), isBox: true };
  }
  const axis = axisThrough(end.side);
  const sign = signOf(end.side);
  const edge = sign > 0 ? (axis ? bounds.bottom : bounds.right) : axis ? bounds.top : bounds.left;
  const x = bounds.left + end.port.x;
  const y = bounds.top + end.port.y;
  const tip = axis ? y : x;
  const outer = sign > 0 ? Math.max(edge, tip) : Math.min(edge, tip);
  return { bounds, gates: [narrowGate(axis, sign, outer, tip, axis ? x : y)], isBox: false };
}

/** Where a box's name stands against a side, a line can stop at the name instead of striking through it. */
function beyondLabel(gate: Gate, label: Bounds): Gate | undefined {
  const { from, to, low, high } = extentOf(label, gate.axis);
  const [near, far] = gate.sign > 0 ? [from, to] : [to, from];
  if (Math.abs(near - gate.edge) > NAME_GAP || low > gate.middle || high < gate.middle) return undefined;
  const { axis, sign, middle } = gate;
  const toll = NAME_TOLL + Math.abs(far - gate.edge);
  return {
    axis,
    sign,
    edge: far,
    tip: far,
    low: Math.max(gate.low, low),
    high: Math.min(gate.high, high),
    middle,
    sharing: gate.sharing,
    toll,
  };
}

/** Makes a box that lies beyond a joint prefer the side that faces it, so that the joint's lines form one tree. */
export function facing(terminal: Terminal, { gates: [trunk, another] }: Terminal): Terminal {
  if (another || trunk?.sharing !== 'always' || !terminal.isBox) return terminal;
  const isFront = ({ axis, sign, edge }: Gate): boolean =>
    axis === trunk.axis && sign !== trunk.sign && (edge - trunk.edge) * trunk.sign > CLEARANCE;
  if (!terminal.gates.some(isFront)) return terminal;
  const gates = terminal.gates.map((gate) =>
    isFront(gate) ? gate : { ...gate, toll: gate.toll + STRAY_TOLL },
  );
  return { ...terminal, gates };
}

/** The same end with the whole of every side open. */
export function unrestricted(terminal: Terminal): Terminal {
  const { bounds, isBox } = terminal;
  return isBox ? { bounds, gates: SIDES.map((side) => sideGate(bounds, side, 0)), isBox } : terminal;
}

/** The same end at its box's corners as well, for a box so covered that nothing else shows. */
export function withCorners(terminal: Terminal): Terminal {
  if (!terminal.isBox) return terminal;
  const gates = unrestricted(terminal).gates.flatMap((gate) => {
    const { axis, sign, edge, low, high, middle } = gate;
    const corners = [Math.min(low + 1, middle), Math.max(high - 1, middle)];
    return [gate, ...corners.map((corner) => narrowGate(axis, sign, edge, edge, corner))];
  });
  return { ...terminal, gates };
}

/** An end on a route's longest segment, which is shared out among the `count` edges that end there. */
export function routeTerminal(host: Route, rank: number, count: number): Terminal {
  let [a, b] = host as [Point, Point];
  for (let i = 2; i < host.length; i++) {
    const [from, to] = [host[i - 1]!, host[i]!];
    if (Math.hypot(to.x - from.x, to.y - from.y) > Math.hypot(b.x - a.x, b.y - a.y)) [a, b] = [from, to];
  }
  const at = (share: number): Bounds => {
    const along = (rank + share) / count;
    return pointBounds({ x: a.x + (b.x - a.x) * along, y: a.y + (b.y - a.y) * along });
  };
  if (a.x !== b.x && a.y !== b.y) return unrestricted({ bounds: at(0.5), gates: [], isBox: true });
  const [start, end] = a.x + a.y < b.x + b.y ? [at(0.2), at(0.8)] : [at(0.8), at(0.2)];
  const bounds = { left: start.left, top: start.top, right: end.right, bottom: end.bottom };
  const sides: Side[] = a.y === b.y ? ['north', 'south'] : ['east', 'west'];
  return { bounds, gates: sides.map((side) => sideGate(bounds, side, 0)), isBox: false };
}

/** The ways to try for a loop, best first: round a corner, to the opposite side, back to the same side. */
export function loopTerminals(src: Terminal, dst: Terminal): [Terminal, Terminal][] {
  const ranked: { rank: number; ends: [Terminal, Terminal] }[] = [];
  for (const from of src.gates) {
    for (const to of dst.gates) {
      if (from.toll || to.toll) continue;
      const corner = from.axis !== to.axis;
      const same = !corner && from.sign === to.sign;
      const gates = [
        corner ? half(from, to.sign) : same ? half(from, -1) : from,
        corner ? half(to, from.sign) : same ? half(to, 1) : to,
      ];
      if (same && src.isBox && dst.isBox && from.low === from.high) {
        gates[0] = narrowGate(from.axis, from.sign, from.edge, from.tip, from.middle - 3);
        gates[1] = narrowGate(to.axis, to.sign, to.edge, to.tip, to.middle + 3);
      }
      // Names stand below boxes by default, so loops keep to the top right.
      const untidy = [from, to].reduce((sum, gate) => sum + (gate.axis ? gate.sign : -gate.sign / 2), 0);
      ranked.push({
        rank: (corner ? 0 : same ? 20 : 10) + untidy,
        ends: [
          { ...src, gates: [gates[0]!] },
          { ...dst, gates: [gates[1]!] },
        ],
      });
    }
  }
  return ranked.sort((a, b) => a.rank - b.rank).map(({ ends }) => ends);
}

function half(gate: Gate, sign: number): Gate {
  if (gate.low === gate.high) return gate;
  const low = sign > 0 ? gate.middle + 2 : gate.low;
  const high = sign > 0 ? gate.high : gate.middle - 2;
  return { ...gate, low, high, middle: Math.round((low + high) / 2) };
}
