import type { Command } from '../../commands/command.js';
import type { Workspace } from '../../workspace/workspace.js';

// This folder is all of editing that a page loads at start-up. The rest comes when a user first approaches.

export type Editing = typeof import('../index.js');

/** Each command's id, and its keys after colons. */
const listing = `cut:Mod+X copy:Mod+C paste:Mod+V duplicate:Mod+D copy-closure paste-reference:Mod+Shift+V
paste-subtype paste-instance paste-redirect create-reference create-subtype create-instance go-to-base:B
detach reset-relation clear-relation disconnect-all edit-members reverse-connection add-annotation:T
mode-normal:1 mode-connect:2 mode-disconnect:3 mode-set:4 mode-zoom:5 mode-visualize:6 mode-connect-once:7
mode-disconnect-once:8 forget-roles auto-layout:Shift+L auto-layout-right auto-layout-down layout-selection
align-left align-center align-right align-top align-middle align-bottom distribute-across distribute-down
synch-aspects route-manually reset-route straighten-route route-model-manually reset-model-routes
route-project-manually route-project-automatically toggle-grid toggle-guides zoom-selection:Shift+2
highlight-neighbors export-svg export-png print help:F1`;

let loading: Promise<Editing> | undefined;
export let editing: Editing | undefined;

/**
 * These hold the commands' places in every table from the start, so that a host can run, replace or remove
 * them at any time. Loading fills them in.
 */
export function placeholders(): Command[] {
  return (commands ??= listing.split(/\s/).map((entry) => {
    const [id = '', ...keys] = entry.split(':');
    const command: Command = {
      id,
      keys,
      palette: false,
      // A toolbar asks for this one's label, and so starts the loading.
      menus: id === 'mode-normal' ? ['toolbar'] : [],
      label: ({ workspace }) => (preload(workspace), '…'),
      run: (context) =>
        withEditing(
          context.workspace,
          () => context.workspace.commands.canRun(id, context) && command.run(context),
        ),
    };
    return command;
  }));
}
let commands: Command[] | undefined;

/** Acts at once if the code is there. Otherwise actions wait for it, and keep their order. */
export function withEditing<T>(workspace: Workspace, act: (editing: Editing) => T): T | Promise<T> {
  if (editing) return act(editing);
  loading ??= import('../index.js').then(
    (module) => (module.fillIn(placeholders()), (editing = module)),
    (error) => {
      loading = undefined;
      throw error;
    },
  );
  return loading.then((module) => (workspace.refresh('commands'), act(module)));
}

/** For what the user has done already, so a failure is shown. */
export function whenLoaded(workspace: Workspace, act: (editing: Editing) => unknown): true {
  Promise.resolve(withEditing(workspace, act)).catch((error) => workspace.fail(error));
  return true;
}

/** For what the user may do next, so a failure is left for then. */
export function preload(workspace: Workspace, act: (editing: Editing) => void = () => {}): void {
  Promise.resolve(withEditing(workspace, act)).catch(() => {});
}

/** Sends a key again, now that it can be served. */
export function replayKey(event: KeyboardEvent, target: EventTarget): void {
  target.dispatchEvent(new KeyboardEvent('keydown', event));
}
