import { html, nothing } from 'lit';
import { libraryIcon, lockIcon, renderIcon, renderKindIcon } from '../icons/icons.js';
import { partLabel } from '../workspace/parts.js';
import type { Workspace } from '../workspace/workspace.js';
import { isObject, type TreeNode } from './hierarchies.js';
import { text } from './messages.js';

export function labelOf(node: TreeNode): string {
  return isObject(node) ? node.name || node.kind.displayName : partLabel(node);
}

/** The paradigm's tree icon, else the glyph of the kind, else the sign of its meta-kind. */
export function renderNodeIcon(workspace: Workspace, node: TreeNode, isExpanded = false): unknown {
  if (isObject(node) && node.library === node) return renderIcon(libraryIcon);
  const { registry } = node.kind;
  const name = (isExpanded && registry.get('expandedTreeIcon')) || registry.get('treeIcon');
  const image = name ? workspace.icons.get(name) : undefined;
  return image ? html`<img alt="" src=${image.href} />` : renderKindIcon(node.kind);
}

/** What a screen reader hears after a row's name. */
export function describeNode(workspace: Workspace, node: TreeNode): string {
  if (!isObject(node)) return node.kind.metaKind;
  const words = text(workspace);
  const marks = [
    node.isInstance && words.instance,
    node.isSubtype && words.subtype,
    node.library && words.library,
    node.readOnly && words.readOnly,
  ];
  return [node.kind.displayName, ...marks].filter(Boolean).join(', ');
}

/** The marks for an instance or subtype, and for what cannot be edited. */
export function renderMarks(workspace: Workspace, node: TreeNode): unknown {
  if (!isObject(node)) return nothing;
  const words = text(workspace);
  const derivation = node.base && !node.isInherited ? (node.isInstance ? words.instance : words.subtype) : '';
  const lock = node.library ? words.library : node.readOnly ? words.readOnly : '';
  return html`${derivation ? html`<span class="mark" aria-hidden="true" data-tip=${derivation}>${derivation[0]}</span>` : nothing}${
    lock ? html`<span class="lock" data-tip=${lock}>${renderIcon(lockIcon)}</span>` : nothing
  }`;
}
