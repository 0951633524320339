import type { GmeObject, Role } from '@gme/core';
import type { Drag, DropFeedback, DropOperation } from '../drag/drag.js';
import { transfer } from '../drag/transfer.js';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { showMenu } from '../popups/index.js';
import { addPart, partLabel } from '../workspace/parts.js';
import { isContainer } from '../workspace/view.js';
import { text } from './messages.js';

const OPERATIONS: readonly DropOperation[] = ['move', 'copy', 'reference', 'instance', 'subtype'];

interface DropPlan {
  readonly label: string;
  /** The roles that the objects could take, where the user has a choice. */
  readonly roles?: readonly Role[];
  run(role?: Role): GmeObject[];
}

/** What dropping on a row would do. Undefined where it would mean nothing. */
function planDrop(
  host: WorkspaceElement,
  { payload }: Drag,
  target: GmeObject,
  operation: DropOperation,
): DropPlan | undefined {
  const words = text(host);
  if (payload.type === 'part') {
    const name = (target.metaKind === 'model' ? (payload.role ?? payload.kind) : payload.kind).name;
    return isContainer(target)
      ? { label: words.addTo(target.name), run: () => [target.create(name)] }
      : undefined;
  }
  const { objects } = payload;
  const [first] = objects;
  if (!first || (operation === 'move' && objects.includes(target))) return undefined;
  if (target.metaKind === 'reference' && objects.length === 1) {
    return { label: words.redirect(target.name), run: () => (target.redirect(first), [target]) };
  }
  if (!isContainer(target) || (operation === 'move' && objects.every((object) => object.parent === target)))
    return undefined;
  const roles = operation === 'reference' ? target.referenceRolesFor(first) : target.rolesFor(first.kind);
  const keepsRole = operation !== 'reference' && roles.some((role) => role.name === first.role?.name);
  const isOneKind = objects.every((object) => object.kind === first.kind);
  return {
    label: words[`${operation}Here`](target.name),
    roles: isOneKind && !keepsRole ? roles : [],
    run: (role = isOneKind && !keepsRole ? roles[0] : undefined) =>
      transfer(objects, target, operation, role),
  };
}

export function describeDrop(
  host: WorkspaceElement,
  drag: Drag,
  target: GmeObject,
  operation = drag.operation,
): DropFeedback | undefined {
  const plan = planDrop(host, drag, target, operation);
  return plan && { label: plan.label, refusal: target.project.preview(() => plan.run()).refusal };
}

/** Carries out a drop on a row, after asking for the operation or the role where that is open. */
export function performDrop(host: WorkspaceElement, drag: Drag, target: GmeObject): void {
  const { payload } = drag;
  if (payload.type === 'part') {
    return void addPart(
      host.workspace,
      target,
      target.metaKind === 'model' ? payload : { kind: payload.kind },
    );
  }
  const perform = (operation: DropOperation): void => {
    const plan = planDrop(host, drag, target, operation);
    if (!plan) return;
    const finish = (role?: Role): void => {
      const objects = host.edit(plan.label, () => plan.run(role));
      if (!objects) return;
      host.workspace.select(objects);
      host.announce(plan.label);
    };
    const { roles = [] } = plan;
    if (roles.length < 2) finish();
    else
      void showMenu(
        host,
        roles.map((role) => ({ label: partLabel({ kind: role.kind, role }), run: () => finish(role) })),
        drag,
      );
  };
  if (!drag.ask || !isContainer(target)) return perform(drag.operation);
  const items = OPERATIONS.flatMap((operation) => {
    const feedback = describeDrop(host, drag, target, operation);
    return feedback?.label
      ? [{ label: feedback.label, disabled: !!feedback.refusal, run: () => perform(operation) }]
      : [];
  });
  void showMenu(host, items, drag);
}
