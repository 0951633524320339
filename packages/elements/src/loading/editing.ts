import { annotationPart, spreadPart } from '../canvas/parts.js';
import { declined, type Command } from '../commands/command.js';
import { OnDemand } from '../on-demand/on-demand.js';
import { popups } from '../popups/index.js';
import type { Workspace } from '../workspace/workspace.js';

// A page starts with only what it takes to show a project, and this folder. All that answers the pointer and the
// keys comes when a user first approaches.

export type Editing = typeof import('../editing/index.js');

/** Each command's id, and its keys after colons. */
const listing = `back:Alt+ArrowLeft:Z forward:Alt+ArrowRight:X open-parent:Alt+ArrowUp:Backspace
check check-all command-palette:Mod+K open-object:Enter rename:F2 connect:C delete:Delete:Mod+Backspace
select-all:Mod+A zoom-out:-:Mod+- zoom-in:+:=:Mod++:Mod+= zoom-reset:Mod+0 zoom-fit:Shift+1 next-aspect:PageDown
previous-aspect:PageUp select-next:N select-previous:Shift+N select-next-port:P select-previous-port:Shift+P
follow-outgoing:] follow-incoming:[
cut:Mod+X copy:Mod+C paste:Mod+V duplicate:Mod+D copy-closure paste-reference:Mod+Shift+V
paste-subtype paste-instance paste-add paste-merge import-project paste-redirect
create-reference create-subtype create-instance go-to-base:B
detach reset-relation clear-relation disconnect-all edit-members reverse-connection add-annotation:T
mode-normal:1 mode-connect:2 mode-disconnect:3 mode-set:4 mode-zoom:5 mode-visualize:6 mode-connect-once:7
mode-disconnect-once:8 forget-roles auto-layout:Shift+L auto-layout-right auto-layout-down layout-selection
align-left align-center align-right align-top align-middle align-bottom distribute-across distribute-down
synch-aspects route-manually reset-route straighten-route route-model-manually reset-model-routes
route-project-manually route-project-automatically toggle-grid toggle-guides zoom-selection:Shift+2
zoom-width zoom-height highlight-neighbors export-svg export-png print help:F1`;

/** What is told of the arrival before any action that has waited for it. */
export const awaitingEditing = new Set<() => void>();

export const editing: OnDemand<Editing> = new OnDemand(async () => {
  popups.preload();
  // An edit must show at once, whatever it adds.
  const [module] = await Promise.all([
    import('../editing/index.js'),
    annotationPart.load(),
    spreadPart.load(),
  ]);
  return receive(module);
});

export function receive(module: Editing): Editing {
  module.fillIn(placeholders);
  editing.module = module;
  for (const tell of awaitingEditing) tell();
  awaitingEditing.clear();
  return module;
}

/**
 * These hold the commands' places in every table from the start, so that a host can run, replace or remove
 * them at any time. Asking about one starts the loading, which fills them in.
 */
export const placeholders: readonly Command[] = listing.split(/\s/).map((entry) => {
  const [id = '', ...keys] = entry.split(':');
  const command: Command = {
    id,
    keys,
    label: '…',
    palette: false,
    // So that a toolbar asks about it.
    menus: id === 'mode-normal' ? ['toolbar'] : [],
    enabled: () => (editing.preload(), true),
    run: (context) =>
      editing.use(() => (context.workspace.commands.canRun(id, context) ? command.run(context) : declined)),
  };
  return command;
});

/** For what the user has done already, so a failure is shown. */
export function whenLoaded(workspace: Workspace, act: (editing: Editing) => unknown): void {
  editing.use(act).catch((error) => workspace.fail(error));
}
