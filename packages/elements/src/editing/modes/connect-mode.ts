import type { Role, Side } from '@gme/core';
import { center } from '@gme/core/internal';
import { svg } from 'lit';
import type { Canvas } from '../../canvas/canvas.js';
import { frameAround } from '../../canvas/frames.js';
import { text as editorText } from '../../canvas/messages.js';
import { rectOfTerminal, terminalOf, type Terminal } from '../../canvas/terminals.js';
import type { Pointer } from '../../canvas/tool.js';
import { connectIcon } from '../../icons/icons.js';
import { showMenu, type MenuItem } from '../../popups/index.js';
import { ConnectGesture, connect, type Link } from '../../tools/connect-gesture.js';
import type { Workspace } from '../../workspace/workspace.js';
import { text } from '../messages.js';
import { storeSides } from '../routes/sides.js';
import { hotspotAt, hotspotsOf } from './hotspots.js';
import { operationDone, type ModeBehavior } from './mode.js';

/** The roles that the user has asked always to have, the latest first. */
export function stickyRoles(workspace: Workspace): Role[] {
  return workspace.state(stickyRoles, () => []);
}

function chooseRole(
  link: Link,
  roles: readonly Role[],
  asks: boolean,
  canvas: Canvas,
  use: (role: Role) => void,
): void {
  const sticky = stickyRoles(canvas.workspace);
  const known =
    roles.length === 1 ? roles[0] : asks ? undefined : sticky.find((role) => roles.includes(role));
  if (known) return use(known);
  const items = (choose: (role: Role) => void): MenuItem[] =>
    roles.map((role) => ({ label: role.displayName, run: () => choose(role) }));
  const always = { label: text(canvas).alwaysUse, items: items((role) => (sticky.unshift(role), use(role))) };
  const anchor = center(canvas.viewport.diagramToClient(rectOfTerminal(link.target, canvas)));
  void showMenu(canvas.host, [...items(use), 'separator', always], anchor, {
    label: editorText(canvas).connectAs,
  });
}

function connectOnSides(link: Link, role: Role, sides: (Side | undefined)[], canvas: Canvas): void {
  const { project } = canvas.model;
  const [src, dst] = sides;
  const [before] = canvas.workspace.selection;
  const step = project.beginStep(editorText(canvas).connect);
  try {
    connect(link, [role], canvas);
    const [made] = canvas.workspace.selection;
    if (!made || made === before) return;
    if (src) storeSides(made, 'src', [src]);
    if (dst) storeSides(made, 'dst', [dst]);
  } finally {
    step.end();
  }
  operationDone(canvas);
}

function gestureFrom(source: Terminal, start: Pointer, canvas: Canvas): ConnectGesture {
  return new ConnectGesture([source], canvas, {
    create(link, roles, end) {
      const sides = [
        hotspotAt(source, start, canvas)?.side,
        end && hotspotAt(link.target, end, canvas)?.side,
      ];
      chooseRole(link, roles, !!end?.shiftKey, canvas, (role) => connectOnSides(link, role, sides, canvas));
    },
  });
}

/** Connects by a drag from anywhere on an object, or by a click on each end. */
export const connectMode: ModeBehavior = {
  icon: connectIcon,
  edits: true,
  hint: (canvas) => text(canvas).connectHint,

  press(pointer, canvas) {
    const source = pointer.button === 'left' ? terminalOf(pointer.hit) : undefined;
    if (!source) return undefined;
    const click = (): void => canvas.input.begin(gestureFrom(source, pointer, canvas));
    return Object.assign(gestureFrom(source, pointer, canvas), { click });
  },

  cursor({ hit }, canvas) {
    if (hit) canvas.requestPaint();
    return 'crosshair';
  },

  overlay(canvas) {
    const { pointer } = canvas.input;
    const terminal = terminalOf(pointer?.hit);
    if (!pointer || !terminal || !canvas.diagram.has(terminal.item)) return undefined;
    const active = hotspotAt(terminal, pointer, canvas)?.side;
    const port = terminal.port ? frameAround(rectOfTerminal(terminal, canvas), canvas, 2) : '';
    return svg`<path class="marquee" d=${port}></path>${hotspotsOf(terminal).map(
      ({ x, y, side }) =>
        svg`<circle class="handle ${side === active ? 'active' : ''}" cx=${x} cy=${y} r=${3 * canvas.pixel}></circle>`,
    )}`;
  },
};
