import type { GmeObject } from '@gme/core';
import { svg, type SVGTemplateResult } from 'lit';
import type { Canvas } from '../../canvas/canvas.js';
import { frameAround, framesOf } from '../../canvas/frames.js';
import { terminalOf } from '../../canvas/terminals.js';
import type { Pointer } from '../../canvas/tool.js';
import { setIcon } from '../../icons/icons.js';
import { panGesture } from '../../tools/pan.js';
import { text } from '../messages.js';
import { operationDone, type ModeBehavior } from './mode.js';

/** The set whose members are shown: the one that is selected. */
function currentSet({ workspace, diagram }: Canvas): GmeObject | undefined {
  const [object, other] = workspace.selection;
  return !other && object?.metaKind === 'set' && diagram.boxOf(object) ? object : undefined;
}

export function toggleMember(set: GmeObject, object: GmeObject, canvas: Canvas): boolean {
  const isMember = object.sets.includes(set);
  const label = text(canvas)[isMember ? 'removeMember' : 'addMember'](object.name, set.name);
  const done = canvas.host.edit(
    label,
    () => (isMember ? set.removeMember(object) : set.addMember(object), true),
  );
  if (done) canvas.host.announce(label);
  return !!done;
}

/** Frames the members of the selected set. */
export function drawMembers(canvas: Canvas): SVGTemplateResult | undefined {
  const { diagram } = canvas;
  const frames = currentSet(canvas)?.members.map((member) => {
    const line = diagram.lineOf(member);
    const rect = diagram.rectOf(member);
    return line ? framesOf([line], canvas) : rect ? frameAround(rect, canvas) : '';
  });
  return frames && svg`<path class="member" d=${frames.join('')}></path>`;
}

function click({ hit, button }: Pointer, canvas: Canvas): void {
  const terminal = terminalOf(hit);
  const set = currentSet(canvas);
  if (!terminal) return canvas.select([]);
  const { object } = terminal.item;
  const mayJoin = (each: GmeObject): boolean =>
    !!set && !set.project.preview(() => set.addMember(each)).refusal;
  // A left click on another set makes that a member where it can be one.
  if (object.metaKind === 'set' && (button === 'right' || object === set || !mayJoin(object)))
    return canvas.select([terminal.item]);
  const member = terminal.port && mayJoin(terminal.port.object) ? terminal.port.object : object;
  if (set && toggleMember(set, member, canvas)) operationDone(canvas);
}

/** Greys out all but a set's members. A click takes an object in or out. */
export const setMode: ModeBehavior = {
  icon: setIcon,
  edits: true,

  hint(canvas) {
    const set = currentSet(canvas);
    return set ? text(canvas).membersHint(set.name) : text(canvas).setHint;
  },

  press(start, canvas) {
    const onSet = terminalOf(start.hit)?.item.object.metaKind === 'set';
    if (start.button !== 'left' && !onSet) return undefined;
    return { ...panGesture(start, canvas), click: () => click(start, canvas) };
  },

  cursor: ({ hit }) => (terminalOf(hit) ? 'pointer' : 'default'),

  greyed(item, canvas) {
    const set = currentSet(canvas);
    if (item.type === 'note') return true;
    if (!set) return item.object.metaKind !== 'set';
    const ports = item.type === 'box' ? item.figure.ports : [];
    return item.object !== set && ![item, ...ports].some(({ object }) => object.sets.includes(set));
  },

  overlay: drawMembers,
};
