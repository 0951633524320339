import { css, html, nothing, render } from 'lit';
import type { CommandContext } from '../commands/command.js';
import { resolveText } from '../commands/command-table.js';
import { formatKeys, isComposing, stepIndex } from '../commands/keys.js';
import { checkIcon, metaKindIcons, plusIcon, renderIcon, searchIcon } from '../icons/icons.js';
import { createLayer, rememberFocus } from '../popups/layer.js';
import type { MenuItem } from '../popups/menu-item.js';
import { text as workspaceText } from '../workspace/messages.js';
import { addPart, partLabel, partsOf } from '../workspace/parts.js';
import { text } from './messages.js';

const styles = css`
  .palette {
    inset: 14vh 0 auto;
    width: min(560px, 100vw - 32px);
    margin: 0 auto;
    padding: 0;
    overflow: hidden;
    border-radius: calc(var(--_radius) * 2);
  }
  .palette::backdrop {
    background: #10141d33;
  }
  .palette label {
    display: flex;
    align-items: center;
    padding: 0 8px 0 14px;
    border-bottom: 1px solid var(--_border);
  }
  .palette input {
    flex: 1;
    height: 46px;
    border: 0;
    outline: 0;
    background: none;
    font-size: 1.075em;
  }
  .palette [role='listbox'] {
    max-height: min(380px, 60vh);
    padding: 6px;
    overflow-y: auto;
    scroll-padding: 6px;
  }
  .palette [role='option'] {
    display: flex;
    gap: 8px;
    align-items: center;
    height: calc(var(--_row) + 4px);
    padding: 0 8px;
    border-radius: var(--_radius);
    cursor: default;
    white-space: nowrap;
  }
  .palette [aria-selected='true'] {
    background: var(--_selected);
  }
  .palette :is(small, kbd, .glyph) {
    color: var(--_muted);
    font: 0.925em var(--_font);
  }
  .palette :is(small, bdi) {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .palette small {
    flex: 1 1 0;
  }
`;

const LISTED_OBJECTS = 20;

interface Choice extends MenuItem {
  readonly detail?: string | undefined;
}

/** The commands that can run now, and the parts that can be added. */
function actionsFor(context: CommandContext): Choice[] {
  const { workspace, element } = context;
  const commands = workspace.commands.all.flatMap(({ id, palette, submenu }) => {
    const item = palette === false ? undefined : workspace.commands.item(id, context);
    return item && !item.disabled ? [{ ...item, detail: submenu && resolveText(submenu, context) }] : [];
  });
  const { model, aspect, view } = workspace;
  if (!model || element?.locked || model.refusalTo('create')) return commands;
  const parts = partsOf(model, aspect).map((part) => ({
    label: workspaceText(context).add(partLabel(part)),
    icon: plusIcon,
    run: () => (view.editor && aspect ? view.editor.insertPart(part) : addPart(workspace, model, part)),
  }));
  return [...commands, ...parts];
}

/** The nearest to the root come first, so a type comes before its copies deep in instances. */
function objectsNamed({ workspace }: CommandContext, wanted: string): Choice[] {
  const found: Choice[] = [];
  const queue = workspace.project ? [workspace.project.root] : [];
  for (const object of queue) {
    for (const child of object.children) if (child.metaKind !== 'connection') queue.push(child);
    if (!object.name.toLowerCase().includes(wanted)) continue;
    found.push({
      label: object.name,
      detail: `${text(workspace).goTo} ${object.path}`,
      icon: metaKindIcons[object.metaKind],
      run: () => workspace.reveal(object),
    });
    if (found.length === LISTED_OBJECTS) break;
  }
  return found;
}

/** Those that have every word, first the ones that start with the text. */
function matching(choices: readonly Choice[], wanted: string): Choice[] {
  const words = wanted.split(/\s+/);
  const rank = ({ label }: Choice): number => Number(!label.toLowerCase().startsWith(wanted));
  return choices
    .filter(({ label, detail = '' }) =>
      words.every((word) => `${label} ${detail}`.toLowerCase().includes(word)),
    )
    .sort((a, b) => rank(a) - rank(b));
}

/** Finds and runs any command, adds a part or goes to an object, by typing. */
export function openPalette(context: CommandContext): void {
  const host = context.element;
  if (!host?.isConnected || host.renderRoot.querySelector('.palette')) return;
  const words = text(context);
  const actions = actionsFor(context);
  const restoreFocus = rememberFocus(host);
  let choices = actions;
  let active = 0;

  const close = (choice?: Choice): void => {
    dialog.close();
    remove();
    restoreFocus();
    choice?.run?.();
  };
  const { element: dialog, remove } = createLayer(host, 'dialog', 'palette', styles, close);
  const activate = (index: number): void => {
    active = index;
    draw();
    dialog.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  };
  const onInput = (event: Event): void => {
    const wanted = (event.target as HTMLInputElement).value.trim().toLowerCase();
    choices = wanted
      ? [...matching(actions, wanted), ...matching(objectsNamed(context, wanted), wanted)]
      : actions;
    activate(0);
  };
  const onKey = (event: KeyboardEvent): void => {
    if (isComposing(event)) return;
    const next = event.key.startsWith('Arrow') ? stepIndex(event, active, choices.length, 'y') : undefined;
    if (next !== undefined) activate(next);
    else if (event.key === 'Enter' && choices[active]) close(choices[active]);
    else return;
    event.preventDefault();
  };
  const draw = (): unknown =>
    render(
      html`<label
          >${renderIcon(searchIcon)}
          <input
            role="combobox"
            autocomplete="off"
            spellcheck="false"
            aria-label=${words.placeholder}
            placeholder=${words.placeholder}
            aria-controls="palette-choices"
            aria-expanded=${choices.length > 0}
            aria-activedescendant=${choices[active] ? `choice-${active}` : nothing}
            @input=${onInput}
            @keydown=${onKey}
          />
        </label>
        <div
          id="palette-choices"
          role="listbox"
          tabindex="-1"
          aria-label=${words.title}
          ?hidden=${choices.length === 0}
        >
          ${choices.map(
            (choice, index) =>
              html`<div
                id="choice-${index}"
                role="option"
                aria-selected=${index === active}
                @click=${() => close(choice)}
                @pointermove=${() => index === active || activate(index)}
              >
                ${renderIcon(choice.checked ? checkIcon : choice.icon)}<bdi>${choice.label}</bdi
                ><small>${choice.detail}</small>${choice.keys && html`<kbd>${formatKeys(choice.keys)}</kbd>`}
              </div>`,
          )}
        </div>
        ${choices.length > 0 ? nothing : html`<p class="empty" role="status">${words.noMatch}</p>`}`,
      dialog,
    );

  draw();
  dialog.ariaLabel = words.title;
  dialog.addEventListener('cancel', () => close());
  dialog.addEventListener('click', (event) => event.target === dialog && close());
  dialog.showModal();
}
