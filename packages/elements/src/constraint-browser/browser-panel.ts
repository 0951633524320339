import type { ConstraintManager, ManagedConstraint } from '@gme/ocl';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { constraintsOf } from '../constraints/constraints.js';
import { Panel } from '../element/panel.js';
import {
  backIcon,
  checkIcon,
  errorIcon,
  lockIcon,
  plusIcon,
  renameIcon,
  renderIcon,
} from '../icons/icons.js';
import { ListBox, listBoxStyles } from '../list/list-box.js';
import type { WorkspaceChange } from '../workspace/workspace.js';
import type { GmeConstraintBrowser } from './constraint-browser.js';
import { fieldsOf, freeConstraintName, tryOut, type Fields, type Trial } from './draft.js';
import { entriesOf, keyOf, type Entry } from './entries.js';
import { FlagList } from './flags.js';
import { renderDefinition, renderEditable, renderReadOnly } from './form.js';
import { text } from './messages.js';
import { editSettings } from './settings-dialog.js';
import { styles } from './styles.js';

const settingsIcon = 'M2.5 5h5m3 0h3m-11 6h3m3 0h5M7.5 5a1.5 1.5 0 1 0 0-.01m-2 6a1.5 1.5 0 1 0 0-.01';
const definitionIcon = 'M11.5 2.5Q8.75 2.5 8.25 5L7.25 11q-.5 2.5-3 2.5M5 7h6';
const BLANK = {
  expression: '',
  description: '',
  priority: 2,
  depth: 1,
  eventMask: 0,
  enabledByDefault: true,
} as const;

export default class BrowserPanel extends Panel<GmeConstraintBrowser> {
  static override styles = [listBoxStyles, styles];

  readonly #list = new ListBox(this.host, this.root, () => this.update());
  /** Unsaved work by entry key, kept while the user looks at other constraints. */
  readonly #drafts = new Map<string, Fields>();
  #flags = new FlagList(this);
  #chosen: string | undefined;
  #trial: { subject: string; trial: Trial } | undefined;
  #added = 0;

  override changed({ type }: WorkspaceChange): void {
    if (type === 'transaction' || type === 'project') this.#trial = undefined;
    if (type === 'project') {
      this.#drafts.clear();
      this.#chosen = undefined;
    }
    if (type === 'project' || type === 'workspace')
      void constraintsOf(this.workspace)
        .load()
        .then(() => this.update());
  }

  override updated(): void {
    this.#list.updated();
  }

  override disconnected(): void {
    this.#list.disconnected();
  }

  render(): unknown {
    if (!this.workspace.project) return this.host.renderStatus();
    const { enforcement } = constraintsOf(this.workspace);
    if (!enforcement?.engine) return nothing;
    const { manager } = enforcement;
    const words = text(this);
    const all = entriesOf(manager, this.#drafts);
    const shown = this.#list.matching(
      all,
      ({ name, kindName = '', constraint }) => `${kindName} ${name} ${constraint?.description ?? ''}`,
    );
    const chosen = all.find(({ key }) => key === this.#chosen);
    const tool = (label: string, icon: string, run: () => unknown): unknown =>
      this.host.locked
        ? nothing
        : html`<button class="icon" aria-label=${label} data-tip=${label} @click=${run}>
            ${renderIcon(icon)}
          </button>`;
    return html`<div class="body ${chosen ? 'has-choice' : ''}">
      <div class="side">
        <div class="bar">
          ${this.#list.renderFilter(words.filter)} ${tool(words.add, plusIcon, () => this.#add(manager))}
          ${tool(words.settings, settingsIcon, () => editSettings(this.host, manager))}
        </div>
        ${shown.length > 0 ? this.#renderList(shown) : html`<p class="empty">${all.length > 0 ? words.noMatch : words.none}</p>`}
      </div>
      ${
        chosen
          ? keyed(chosen.key, this.#renderEntry(manager, chosen))
          : html`<div class="main empty">
              ${all.length > 0 ? words.choose : nothing}
              ${this.host.locked ? nothing : html`<button @click=${() => this.#add(manager)}>${renderIcon(plusIcon)}${words.add}</button>`}
            </div>`
      }
    </div>`;
  }

  #renderList(rows: readonly Entry[]): TemplateResult {
    const words = text(this);
    const counts = new Map<ManagedConstraint | undefined, number>();
    for (const { constraint } of constraintsOf(this.workspace).live?.found ?? [])
      counts.set(constraint, (counts.get(constraint) ?? 0) + 1);
    const renderRow = ({ key, name, kindName, constraint, definition }: Entry): TemplateResult => {
      const isFaulty = (constraint ?? definition)?.faulty;
      const isDraft = this.#drafts.has(key);
      const count = counts.get(constraint);
      const plain = definition ? definitionIcon : constraint?.source === 'user' ? checkIcon : lockIcon;
      const state = [isDraft && words.unsaved, isFaulty && words.faulty, count && words.violations(count)]
        .filter(Boolean)
        .join(', ');
      return html`${renderIcon(isDraft ? renameIcon : isFaulty ? errorIcon : plain)}<bdi class="label"
          >${name}</bdi
        >
        <bdi class="detail">${kindName ?? words.definition}</bdi
        ><span class="visually-hidden">${state}</span>
        ${count ? html`<span class="verdict ${constraint!.critical ? 'error' : 'warning'}" aria-hidden="true" data-tip=${words.violations(count)}>${count}</span>` : nothing}`;
    };
    return this.#list.renderBox({
      label: words.title,
      rows,
      chosen: this.#chosen,
      classOf: ({ constraint, definition }) => ((constraint ?? definition)?.faulty ? 'faulty' : ''),
      renderRow,
      choose: ({ key }) => this.#choose(key),
    });
  }

  #renderEntry(manager: ConstraintManager, entry: Entry): TemplateResult {
    const { host, workspace } = this;
    const words = text(this);
    const { project } = manager;
    const { key, constraint, definition } = entry;
    const draft = this.#drafts.get(key);
    const isEditable = !host.locked && !definition && (constraint?.source ?? 'user') === 'user';
    const fields = draft ?? (constraint && fieldsOf(constraint));
    const save = (): void => this.#save(manager, entry);
    const change = (changes: Partial<Fields>): void => {
      this.#drafts.set(key, { ...(this.#drafts.get(key) ?? fields!), ...changes });
      this.update();
    };
    const action = (label: string, run: () => unknown): TemplateResult =>
      html`<button type="button" class="quiet" @click=${run}>${label}</button>`;
    const forget = (): void => {
      this.#drafts.delete(key);
      this.update();
    };
    const onSubmit = (event: Event): void => {
      event.preventDefault();
      save();
    };
    const content = definition
      ? renderDefinition(workspace, definition)
      : isEditable
        ? renderEditable(workspace, {
            project,
            fields: fields!,
            trial: this.#trialOf(manager, fields!),
            change,
            save,
          })
        : constraint && renderReadOnly(workspace, project, constraint);
    const stored = draft ? undefined : constraint;
    return html`<form class="main" part="form" aria-label=${entry.name} @submit=${onSubmit}>
      <header>
        <button
          type="button"
          class="icon back"
          aria-label=${words.back}
          @click=${() => this.#choose(undefined)}
        >
          ${renderIcon(backIcon)}
        </button>
        <strong><bdi>${entry.name}</bdi></strong>
        <span class="facts">${draft ? words.unsaved : words[constraint?.source ?? 'paradigm']}</span>
        ${stored && isEditable ? action(words.delete, () => host.edit(words.delete, () => manager.remove(stored))) : nothing}
        ${stored && !stored.isFunction && !host.locked ? action(words.copy, () => this.#add(manager, fieldsOf(stored))) : nothing}
        ${stored && !stored.faulty ? action(words.check, () => constraintsOf(workspace).check(undefined, { constraints: [stored] })) : nothing}
        ${draft && isEditable ? html`${action(constraint ? words.revert : words.discard, forget)}<button class="primary">${words.save}</button>` : nothing}
      </header>
      <div class="content">${content}${constraint ? this.#flags.render(manager, constraint) : nothing}</div>
    </form>`;
  }

  #trialOf({ project }: ConstraintManager, fields: Fields): Trial | undefined {
    const subject = `${fields.kind} ${fields.expression}`;
    if (fields.expression.trim() === '') return undefined;
    if (this.#trial?.subject !== subject) this.#trial = { subject, trial: tryOut(project, fields) };
    return this.#trial.trial;
  }

  #choose(key: string | undefined): void {
    this.#chosen = key;
    this.#flags = new FlagList(this);
    this.update();
  }

  /** A new constraint is about the selected object's kind, unless it copies another. */
  #add(manager: ConstraintManager, original?: Fields): void {
    const { selection, model } = this.workspace;
    const kind = original?.kind ?? (selection[0] ?? model ?? manager.project.root).kind.name;
    const key = `new ${++this.#added}`;
    this.#drafts.set(key, {
      ...BLANK,
      ...original,
      kind,
      name: freeConstraintName(manager, kind, original?.name ?? 'NewConstraint'),
    });
    this.#list.filter = '';
    this.#choose(key);
    this.#list.show(0);
    void this.host.updateComplete.then(() => {
      const name = this.root.querySelector<HTMLInputElement>('input[name=name]');
      name?.focus();
      name?.select();
    });
  }

  #save(manager: ConstraintManager, { key, constraint: replacing }: Entry): void {
    const draft = this.#drafts.get(key);
    const saved =
      draft &&
      this.host.edit(`${text(this).save} ${draft.name}`, () =>
        manager.define({ ...draft, name: draft.name.trim() }, { replacing }),
      );
    if (!saved) return;
    this.#drafts.delete(key);
    this.#chosen = keyOf(saved);
    // The form is made anew under another name, and the Save button goes in any case.
    const keepsFocus = this.#chosen === key && !this.root.activeElement?.matches('.primary');
    if (!keepsFocus) this.root.querySelector<HTMLElement>('.list')?.focus();
    this.update();
  }
}
