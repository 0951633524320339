import type { MenuEntry, MenuItem } from '../popups/menu-item.js';
import type { Workspace } from '../workspace/workspace.js';
import { declined, type Command, type CommandContext, type CommandText } from './command.js';
import { matchesKeys } from './keys.js';

/** Groups in menu order. Any other group follows these. */
const GROUPS = [
  'file',
  'export',
  'history',
  'navigate',
  'insert',
  'clipboard',
  'edit',
  'mode',
  'arrange',
  'view',
  'tools',
];

type Overrides = Partial<CommandContext>;

/** The commands of one workspace, by id. */
export class CommandTable {
  readonly #workspace: Workspace;
  /** The last of an id is in force, so that removing a replacement brings back what it replaced. */
  #entries: Command[] = [];
  #byId = new Map<string, Command>();

  /** @internal */
  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  get all(): readonly Command[] {
    return [...this.#byId.values()];
  }

  get(id: string): Command | undefined {
    return this.#byId.get(id);
  }

  /** Adds commands, replacing those with the same ids. Returns what takes this back. */
  add(...commands: Command[]): () => void {
    this.#set([...this.#entries, ...commands]);
    return () => this.#set(this.#entries.filter((entry) => !commands.includes(entry)));
  }

  remove(id: string): void {
    this.#set(this.#entries.filter((entry) => entry.id !== id));
  }

  canRun(id: string, overrides?: Overrides): boolean {
    const command = this.get(id);
    const context = this.#context(overrides);
    return !!command && isVisible(command, context) && (command.enabled?.(context) ?? true);
  }

  /** Runs a command if it can run. Resolves, once it is over, with whether it ran without failing. */
  async run(id: string, overrides?: Overrides): Promise<boolean> {
    if (!this.canRun(id, overrides)) return false;
    try {
      return (await this.get(id)?.run(this.#context(overrides))) !== declined;
    } catch (error) {
      this.#workspace.fail(error);
      return false;
    }
  }

  /** @internal The command that a key would run now. Later commands win. */
  forKey(event: KeyboardEvent, overrides?: Overrides): Command | undefined {
    return this.all.findLast(
      ({ id, keys }) => keys?.some((each) => matchesKeys(event, each)) && this.canRun(id, overrides),
    );
  }

  /** A command as a menu shows it. Undefined where it is missing or does not apply. */
  item(id: string, overrides?: Overrides): MenuItem | undefined {
    const command = this.get(id);
    const context = this.#context(overrides);
    if (!command || !isVisible(command, context)) return undefined;
    return {
      id,
      label: resolveText(command.label, context),
      icon: command.icon,
      keys: command.keys?.[0],
      disabled: command.enabled?.(context) === false,
      checked: command.checked?.(context),
      run: () => this.run(id, overrides),
    };
  }

  /** The commands that list themselves in a menu, in groups. */
  menu(name: string, overrides?: Overrides): MenuEntry[] {
    const context = this.#context(overrides);
    const groups = new Map<string, MenuItem[]>(GROUPS.map((group) => [group, []]));
    const submenus = new Map<string, MenuItem[]>();
    for (const { id, menus, group = 'tools', submenu } of this.all) {
      const item = menus?.includes(name) && this.item(id, overrides);
      if (!item) continue;
      const items = groups.get(group) ?? [];
      groups.set(group, items);
      const label = submenu && resolveText(submenu, context);
      if (!label) items.push(item);
      else if (submenus.has(label)) submenus.get(label)?.push(item);
      else {
        const inner = [item];
        submenus.set(label, inner);
        items.push({ label, icon: item.icon, items: inner });
      }
    }
    return [...groups.values()]
      .flatMap((items) => (items[0] ? ['separator' as const, ...items] : []))
      .slice(1);
  }

  #context(overrides?: Overrides): CommandContext {
    const workspace = this.#workspace;
    const element = workspace.view.editor ?? [...workspace.elements][0];
    return {
      workspace,
      element: element as CommandContext['element'],
      objects: workspace.selection,
      container: workspace.model,
      ...overrides,
    };
  }

  #set(entries: Command[]): void {
    this.#entries = entries;
    this.#byId = new Map(entries.map((command) => [command.id, command]));
    this.#workspace.refresh('commands');
  }
}

function isVisible(command: Command, context: CommandContext): boolean {
  const locked = context.workspace.readonly || context.element?.locked;
  return !(command.edits && locked) && (command.visible?.(context) ?? true);
}

export function resolveText(text: CommandText, context: CommandContext): string {
  return typeof text === 'string' ? text : text(context);
}
