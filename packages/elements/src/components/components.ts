import { attachAddOn, type AddOn, type Interpreter } from '@gme/core';
import { appliesTo } from '@gme/core/internal';
import type { Command } from '../commands/command.js';
import { playIcon } from '../icons/icons.js';
import type { Feature, Workspace } from '../workspace/workspace.js';

/** The interpreters and add-ons that a host has given to a workspace. */
export class Components {
  readonly #workspace: Workspace;
  #interpreters: readonly Interpreter[] = [];
  #addOns: readonly AddOn[] = [];
  #removeCommands: (() => void) | undefined;
  #detachAddOns: (() => void)[] = [];
  #isActive = false;

  private constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  static of(workspace: Workspace): Components {
    return workspace.state(Components, () => new Components(workspace));
  }

  get interpreters(): readonly Interpreter[] {
    return this.#interpreters;
  }

  /** Each becomes the command `interpret:NAME`. */
  set interpreters(interpreters: readonly Interpreter[]) {
    this.#interpreters = interpreters;
    this.#removeCommands?.();
    this.#removeCommands = this.#workspace.commands.add(
      ...interpreters.map((interpreter): Command => ({
        id: `interpret:${interpreter.name}`,
        label: interpreter.name,
        icon: interpreter.icon ?? playIcon,
        group: 'interpreters',
        menus: ['toolbar', 'canvas', 'object', 'tree'],
        visible: ({ workspace: { project } }) => !!project && appliesTo(interpreter, project.paradigm),
        run: async (context) => (await import('./interpret.js')).interpret(interpreter, context),
      })),
    );
  }

  get addOns(): readonly AddOn[] {
    return this.#addOns;
  }

  set addOns(addOns: readonly AddOn[]) {
    this.#addOns = addOns;
    this.setActive(this.#isActive);
  }

  /** Add-ons run while a project is open and shown. */
  setActive(isActive: boolean): void {
    const workspace = this.#workspace;
    const { project } = workspace;
    this.#isActive = isActive;
    for (const detach of this.#detachAddOns) detach();
    this.#detachAddOns = this.#addOns.flatMap((addOn) =>
      isActive && project && appliesTo(addOn, project.paradigm)
        ? attachAddOn(project, addOn, {
            onMessage: (message) => queueMicrotask(() => workspace.log.add(message.text, message)),
          })
        : [],
    );
  }
}

export const componentsFeature: Feature = {
  activate(workspace) {
    Components.of(workspace).setActive(true);
    return () => Components.of(workspace).setActive(false);
  },
};
