import type { Command, CommandContext } from '../commands/command.js';
import { helpIcon } from '../editing/icons.js';
import { chooseFiles } from '../files/transfer.js';
import {
  consoleIcon,
  downloadIcon,
  infoIcon,
  libraryIcon,
  newIcon,
  openIcon,
  playIcon,
  searchIcon,
} from '../icons/icons.js';
import { isMetamodel } from '../metamodeling/feature.js';
import { isContainer } from '../workspace/view.js';
import { OPENED_FILES, type Documents } from './documents.js';
import type { Editors } from './editors.js';
import type { Layout, Split } from './layout.js';
import { text } from './messages.js';
import { askForNewProject, showParadigms } from './paradigm-dialogs.js';
import type { GmeWorkbench } from './workbench.js';

type Words = ReturnType<typeof text>;
type Label = { [Key in keyof Words]: Words[Key] extends string ? Key : never }[keyof Words];

export const leftPanelIcon = 'M2 3h12v10H2zm4 0v10';
export const languageIcon = 'M5 2h6v4H5zm3 4v2m-4 2V8h8v2M1.5 10h5v4h-5zm8 0h5v4h-5z';
export const rightPanelIcon = 'M2 3h12v10H2zm8 0v10';

function hasProject({ workspace }: CommandContext): boolean {
  return !!workspace.project;
}

function stepTab({ workspace }: CommandContext, step: number): void {
  const { tabs, model } = workspace.view;
  workspace.open(tabs.at((tabs.indexOf(model!) + step) % tabs.length)!);
}

/** Each pane, and what takes the focus in it. */
const PANES = [
  ['gme-model-browser', '.list'],
  ['gme-part-browser', '.part[tabindex="0"]:enabled'],
  ['gme-editor', '.surface:not([hidden]), .folder'],
  ['.dock > :not(.splitter, [hidden])', 'input, textarea'],
  ['gme-attribute-browser', '.body :is(input, select, textarea):enabled'],
] as const;

/** Moves the focus between panes, past the many stops that Tab makes inside them. */
function stepPane(host: GmeWorkbench, step: number): void {
  const panes = PANES.flatMap(([outer, inner]) =>
    [...host.renderRoot.querySelectorAll(outer)].flatMap((pane) => {
      const target = pane.shadowRoot?.querySelector<HTMLElement>(inner);
      return target?.getClientRects().length ? [{ pane, target }] : [];
    }),
  );
  const index = panes.findIndex(({ pane }) => pane === host.shadowRoot?.activeElement);
  panes
    .at(index < 0 ? Math.min(0, step) : (index + step) % panes.length)
    ?.target.focus({ preventScroll: true });
}

/** The workbench's own commands. Those under `main` make its menu. */
export function workbenchCommands(
  host: GmeWorkbench,
  documents: Documents,
  layout: Layout,
  editors: Editors,
): Command[] {
  const { saving } = documents;
  const command = (
    id: string,
    label: Label,
    group: string,
    rest: Omit<Command, 'id' | 'label'>,
  ): Command => ({
    id,
    label: (context) => text(context)[label],
    group,
    menus: ['main'],
    ...rest,
  });
  const hasTabs = ({ workspace }: CommandContext): boolean => workspace.view.tabs.length > 1;
  const focus = async (selector: string): Promise<void> => {
    await host.updateComplete;
    host.renderRoot.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true });
  };
  const submenu = (context: CommandContext): string => text(context).view;
  const splitCommand = (id: string, label: Label, split: Split): Command =>
    command(id, label, 'view', {
      submenu,
      enabled: hasProject,
      checked: () => layout.shown.split === split,
      run({ workspace }) {
        if (layout.shown.split === split) return editors.join();
        return layout.shown.split ? editors.turn(split) : editors.openBeside(workspace.model!, split);
      },
    });
  return [
    command('new-project', 'newProject', 'file', {
      icon: newIcon,
      edits: true,
      run: () => documents.thenFocus(askForNewProject(host, documents)),
    }),
    command('new-metamodel', 'newMetamodel', 'file', {
      icon: languageIcon,
      edits: true,
      run: async () => (await import('../metamodeling/documents.js')).askForNewMetamodel(host, documents),
    }),
    command('interpret-metamodel', 'interpret', 'tools', {
      icon: playIcon,
      menus: ['main', 'toolbar'],
      edits: true,
      visible: ({ workspace }) => isMetamodel(workspace.project),
      run: async () => (await import('../metamodeling/documents.js')).interpretMetamodel(host, documents),
    }),
    command('use-paradigm', 'useParadigm', 'file', {
      edits: true,
      visible: ({ workspace }) => isMetamodel(workspace.project),
      run: async () => (await import('../metamodeling/documents.js')).startProjectInLanguage(host, documents),
    }),
    command('open-project', 'open', 'file', {
      icon: openIcon,
      keys: ['Mod+O'],
      run: () =>
        documents.thenFocus(
          chooseFiles(OPENED_FILES, { multiple: true }).then((files) => documents.open(files)),
        ),
    }),
    command('save', 'save', 'file', {
      icon: downloadIcon,
      keys: ['Mod+S'],
      enabled: hasProject,
      run: () => saving.save(),
    }),
    command('save-to-file', 'saveToFile', 'file', {
      keys: ['Mod+Shift+S'],
      visible: () => saving.canChooseFile,
      enabled: hasProject,
      run: () => saving.save({ choosesFile: true }),
    }),
    command('save-as-xme', 'saveAsXme', 'file', {
      enabled: hasProject,
      run: () => saving.save({ format: 'xme' }),
    }),
    command('save-as-json', 'saveAsJson', 'file', {
      enabled: hasProject,
      run: () => saving.save({ format: 'json' }),
    }),
    command('close-project', 'closeProject', 'file', {
      enabled: hasProject,
      run: () => documents.thenFocus(documents.replace(undefined)),
    }),
    command('project-properties', 'projectProperties', 'edit', {
      icon: infoIcon,
      enabled: hasProject,
      run: ({ workspace }) => {
        workspace.select([workspace.project!.root]);
        layout.set({ right: true });
        host.renderRoot.querySelector('gme-attribute-browser')!.tab = 'attributes';
      },
    }),
    command('paradigms', 'paradigms', 'edit', {
      icon: libraryIcon,
      run: () => showParadigms(host, documents),
    }),
    command('find', 'find', 'view', {
      icon: searchIcon,
      keys: ['Mod+F'],
      menus: ['main', 'toolbar'],
      enabled: hasProject,
      run: () => {
        layout.set({ dock: 'search' });
        return focus('gme-search');
      },
    }),
    command('toggle-browsers', 'browsers', 'view', {
      submenu,
      icon: leftPanelIcon,
      checked: () => layout.shown.left,
      run: () => layout.set({ left: !layout.shown.left }),
    }),
    command('toggle-details', 'details', 'view', {
      submenu,
      icon: rightPanelIcon,
      checked: () => layout.shown.right,
      run: () => layout.set({ right: !layout.shown.right }),
    }),
    command('toggle-console', 'console', 'view', {
      submenu,
      icon: consoleIcon,
      checked: () => layout.shown.dock === 'console',
      run: () => layout.toggleDock('console'),
    }),
    { ...splitCommand('split-beside', 'splitBeside', 'beside'), keys: ['Mod+\\'] },
    splitCommand('split-below', 'splitBelow', 'below'),
    command('toggle-avoid-labels', 'avoidLabels', 'view', {
      submenu,
      checked: () => layout.shown.avoidsLabels,
      run: () => layout.set({ avoidsLabels: !layout.shown.avoidsLabels }),
    }),
    command('open-beside', 'openBeside', 'navigate', {
      menus: ['object', 'tree'],
      visible: ({ objects }) => objects.length === 1 && isContainer(objects[0]!.finalTarget ?? objects[0]!),
      run: ({ objects }) => editors.openBeside(objects[0]!.finalTarget ?? objects[0]!),
    }),
    command('show-help', 'help', 'help', {
      icon: helpIcon,
      keys: ['?'],
      run: async () => (await import('./help-dialog.js')).showHelp(host),
    }),
    command('next-pane', 'nextPane', 'navigate', {
      menus: [],
      keys: ['F6'],
      enabled: hasProject,
      run: () => stepPane(host, 1),
    }),
    command('previous-pane', 'previousPane', 'navigate', {
      menus: [],
      keys: ['Shift+F6'],
      enabled: hasProject,
      run: () => stepPane(host, -1),
    }),
    // Browsers keep Ctrl+W and Ctrl+Tab for their own tabs.
    command('close-tab', 'closeTab', 'navigate', {
      menus: [],
      keys: ['Alt+W'],
      enabled: hasTabs,
      run: ({ workspace }) => workspace.view.close(workspace.model!),
    }),
    command('next-tab', 'nextTab', 'navigate', {
      menus: [],
      keys: ['Alt+PageDown'],
      enabled: hasTabs,
      run: (context) => stepTab(context, 1),
    }),
    command('previous-tab', 'previousTab', 'navigate', {
      menus: [],
      keys: ['Alt+PageUp'],
      enabled: hasTabs,
      run: (context) => stepTab(context, -1),
    }),
  ];
}
