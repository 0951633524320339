import type { Point, Rect, Role } from '@gme/core';
import { center, contains, distance, inflate } from '@gme/core/internal';
import { svg, type SVGTemplateResult } from 'lit';
import type { Canvas } from '../canvas/canvas.js';
import { linePath } from '../canvas/dom.js';
import { frameAround } from '../canvas/frames.js';
import { text } from '../canvas/messages.js';
import { perform, showOutcome } from '../canvas/outcome.js';
import {
  endOf,
  rectOfTerminal,
  refusalBetween,
  rolesBetween,
  sameTerminal,
  terminalOf,
  terminalsOn,
  type Terminal,
} from '../canvas/terminals.js';
import type { Gesture, Move, Outcome, Pointer } from '../canvas/tool.js';
import { stepIndex } from '../commands/keys.js';
import { showMenu } from '../popups/index.js';
import { describeEnds } from './describe.js';

/** A legal target this near the pointer, in pixels on the screen, is taken as meant. */
const snapDistance = 14;

/** A connection that could be made. */
export interface Link {
  readonly source: Terminal;
  readonly target: Terminal;
}

export interface ConnectOptions {
  /** Makes the connection, in place of `connect`. */
  create?(link: Link, roles: readonly Role[], pointer: Pointer | undefined): void;
  /** Called last, however the gesture ended. */
  finish?(): void;
}

const dot = ({ x, y }: Point): Rect => ({ x, y, width: 0, height: 0 });

/** Connects in the only role that fits, or in the one that the user picks from a menu. */
export function connect({ source, target }: Link, roles: readonly Role[], canvas: Canvas): void {
  const words = text(canvas);
  const create = (role: Role): void => {
    const [src, dst] = [endOf(source), endOf(target)];
    const made = canvas.host.edit(words.connect, () => canvas.model.connect(src, dst, { role: role.name }));
    if (!made) return;
    canvas.workspace.select([made]);
    canvas.host.announce(words.connected(describeEnds(src, dst, canvas)));
  };
  if (roles.length === 1) return create(roles[0]!);
  const items = roles.map((role) => ({ label: role.displayName, run: () => create(role) }));
  const anchor = canvas.viewport.diagramToClient(rectOfTerminal(target, canvas));
  void showMenu(canvas.host, items, center(anchor), { label: words.connectAs });
}

/**
 * A box that is held over the middle of a legal target, or over a legal port, goes back and is connected to it.
 * Anywhere else the drag stays a move, so that boxes can still be placed close together.
 */
export function connectionByMove({ origins, grabbed, pointer }: Move, canvas: Canvas): Outcome | undefined {
  if (origins.size > 1 || grabbed.type !== 'box' || canvas.stage.far) return undefined;
  const source = { item: grabbed };
  const isAimedAt = (target: Terminal): boolean => {
    const rect = rectOfTerminal(target, canvas);
    const margin = target.port ? 3 * canvas.pixel : -Math.min(rect.width, rect.height) / 4;
    return target.item !== grabbed && contains(inflate(rect, margin), pointer.point);
  };
  const target = canvas.diagram
    .boxesIn(dot(pointer.point))
    .flatMap(terminalsOn)
    .findLast((each) => isAimedAt(each) && rolesBetween(source, each, canvas).length > 0);
  if (!target || canvas.model.refusalTo('create')) return undefined;
  const from = { ...grabbed.rect, ...origins.get(grabbed) };
  const to = rectOfTerminal(target, canvas);
  return {
    label: text(canvas).connectTo((target.port ?? target.item).object.name),
    preview: svg`<path class="chosen" d=${frameAround(to, canvas)}></path>
      <path d=${lineBetween(from, to)}></path>`,
    run: () => connect({ source, target }, rolesBetween(source, target, canvas), canvas),
  };
}

/**
 * Draws one connection. Legal targets light up; the pointer or the arrow keys choose one, and releasing or
 * Enter connects. With several sources, such as a box and its ports, the first that fits a target is used.
 */
export class ConnectGesture implements Gesture {
  readonly cursor = 'crosshair';
  readonly #sources: readonly Terminal[];
  readonly #canvas: Canvas;
  readonly #options: ConnectOptions;
  #legal: { area: Rect; links: Link[]; frames: string } | undefined;
  #choices: Link[] | undefined;
  #link: Link | undefined;
  #refusal: string | undefined;
  #tip: Point | undefined;
  /** Coming back to the source makes a loop; never having left it makes nothing. */
  #hasLeft = false;

  constructor(sources: readonly Terminal[], canvas: Canvas, options: ConnectOptions = {}) {
    this.#sources = sources;
    this.#canvas = canvas;
    this.#options = options;
  }

  /** The connections that could be made, to anywhere in the diagram, nearest first. */
  get choices(): readonly Link[] {
    const canvas = this.#canvas;
    const from = center(rectOfTerminal(this.#sources[0]!, canvas));
    const away = ({ source, target }: Link): number =>
      source.item === target.item ? Number.MAX_VALUE : distance(from, center(rectOfTerminal(target, canvas)));
    return (this.#choices ??= this.#linksIn(canvas.diagram.bounds!).sort((a, b) => away(a) - away(b)));
  }

  drag(pointer: Pointer): void {
    showOutcome(this.#canvas, this.#aim(pointer), pointer.view);
  }

  drop(pointer: Pointer): void {
    perform(this.#aim(pointer), this.#canvas);
  }

  finish(): void {
    this.#options.finish?.();
  }

  key(event: KeyboardEvent): boolean {
    const canvas = this.#canvas;
    if (event.key === 'Enter') {
      const outcome = this.#outcome(undefined);
      if (!outcome) return false;
      canvas.input.cancel();
      perform(outcome, canvas);
      return true;
    }
    if (!/^(Arrow|Home|End)/.test(event.key)) return false;
    const { choices } = this;
    const link = choices[stepIndex(event, choices.indexOf(this.#link!), choices.length) ?? -1];
    if (link) this.choose(link);
    return true;
  }

  /** Aims at one of `choices`. */
  choose(link: Link): void {
    const canvas = this.#canvas;
    const rect = rectOfTerminal(link.target, canvas);
    this.#link = link;
    this.#refusal = undefined;
    const label = describeEnds(endOf(link.source), endOf(link.target), canvas);
    canvas.reveal(rect);
    const { x, y, width, height } = canvas.viewport.diagramToView(rect);
    showOutcome(canvas, { label }, { x: x + width / 2, y: y + height });
    canvas.host.announce(`${label}. ${text(canvas).chooseTarget}`);
    canvas.requestPaint();
  }

  overlay(): SVGTemplateResult {
    const canvas = this.#canvas;
    const link = this.#link;
    const from = rectOfTerminal(link?.source ?? this.#sources[0]!, canvas);
    const to = link ? rectOfTerminal(link.target, canvas) : dot(this.#tip ?? center(from));
    const state = this.#refusal ? 'refused' : '';
    return svg`<path class="candidate" d=${this.#legalInView().frames}></path>
      <path d=${frameAround(from, canvas, 2)}></path>
      <path class="chosen ${state}" d=${link ? frameAround(to, canvas) : ''}></path>
      <path class="${link && !state ? '' : 'rubber-band'} ${state}"
        d=${lineBetween(from, to)}></path>`;
  }

  #linksIn(area: Rect): Link[] {
    const canvas = this.#canvas;
    if (canvas.model.refusalTo('create')) return [];
    const lines = canvas.diagram.linesIn(area).map((item) => ({ item }));
    const targets: Terminal[] = [...canvas.diagram.boxesIn(area).flatMap(terminalsOn), ...lines];
    return targets.flatMap((target) =>
      this.#sources
        .filter((source) => rolesBetween(source, target, canvas).length > 0)
        .map((source) => ({ source, target })),
    );
  }

  /** From far away, only what is near the pointer lights up. */
  #legalInView(): { area: Rect; links: Link[]; frames: string } {
    const canvas = this.#canvas;
    const { far, area: drawn } = canvas.stage;
    const tip = dot(this.#tip ?? center(drawn));
    const known = this.#legal;
    if (known && (far ? contains(inflate(known.area, -300), tip) : known.area === drawn)) return known;
    const area = far ? inflate(tip, 900) : drawn;
    const links = this.#linksIn(area);
    const lit = new Set(
      links.flatMap(({ source, target }) => (sameTerminal(source, target) ? [] : [target])),
    );
    const frames = [...lit].map((target) => frameAround(rectOfTerminal(target, canvas), canvas)).join('');
    return (this.#legal = { area, links, frames });
  }

  #aim(pointer: Pointer): Outcome | undefined {
    const canvas = this.#canvas;
    const first = this.#sources[0]!;
    const inView = contains(canvas.viewport.area, pointer.point);
    this.#tip = pointer.point;
    this.#hasLeft ||= !contains(inflate(rectOfTerminal(first, canvas), 24 * canvas.pixel), pointer.point);
    const under = terminalOf(pointer.hit);
    let link = inView ? this.#linkTo(under, pointer.point) : undefined;
    const atHome =
      link?.target.item === first.item && (!link.target.port || sameTerminal(first, link.target));
    if (atHome && !this.#hasLeft) link = undefined;
    if (!sameTerminal(link?.target, this.#link?.target)) {
      this.#refusal = link && refusalBetween(link.source, link.target, canvas);
    }
    this.#link = link;
    if (link || !inView || !this.#hasLeft || under?.item.type === 'box') return this.#outcome(pointer);
    return canvas.ask((tool) => tool.endConnection?.(endOf(first), pointer, canvas));
  }

  /** What the user means: what is under the pointer if that is legal, else a legal target close by. */
  #linkTo(under: Terminal | undefined, point: Point): Link | undefined {
    const canvas = this.#canvas;
    const source = under && this.#sources.find((each) => rolesBetween(each, under, canvas).length > 0);
    if (source) return { source, target: under };
    // Lines run everywhere, so passing over one is no attempt to end on it.
    const attempt = under?.item.type === 'box' ? { source: this.#sources[0]!, target: under } : undefined;
    if (under?.port) return attempt;
    const reach = Math.min(snapDistance * canvas.pixel, 20);
    const away = ({ target }: Link): number => distance(center(rectOfTerminal(target, canvas)), point);
    // Anywhere on another box stands for its nearest legal port.
    const isAnother = attempt && attempt.target.item !== attempt.source.item;
    const near = this.#legalInView().links.filter(
      ({ target }) =>
        (!attempt || target.item === attempt.target.item) &&
        (isAnother || contains(inflate(rectOfTerminal(target, canvas), reach), point)),
    );
    return near.sort((a, b) => away(a) - away(b))[0] ?? attempt;
  }

  #outcome(pointer: Pointer | undefined): Outcome | undefined {
    const canvas = this.#canvas;
    const link = this.#link;
    if (!link) return undefined;
    const roles = rolesBetween(link.source, link.target, canvas);
    const { create } = this.#options;
    return {
      refusal: this.#refusal,
      label: roles.length > 1 ? text(canvas).chooseRole(roles.length) : roles[0]?.displayName,
      run: () => (create ? create(link, roles, pointer) : connect(link, roles, canvas)),
    };
  }
}

function lineBetween(from: Rect, to: Rect): string {
  return linePath([edgeToward(from, center(to)), edgeToward(to, center(from))]);
}

/** Where the line from a rectangle's middle to a point leaves it. */
function edgeToward(rect: Rect, point: Point): Point {
  const middle = center(rect);
  const [dx, dy] = [point.x - middle.x, point.y - middle.y];
  const share = Math.min(
    1,
    Math.abs(rect.width / 2 / (dx || 1e-9)),
    Math.abs(rect.height / 2 / (dy || 1e-9)),
  );
  return { x: middle.x + dx * share, y: middle.y + dy * share };
}
