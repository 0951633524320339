import type { GmeObject } from '@gme/core';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { renderTabs } from '../element/tabs.js';
import { WorkspaceElement } from '../element/workspace-element.js';
import { renderIcon, renderKindIcon, selectIcon } from '../icons/icons.js';
import { addStyles, baseStyles, panelStyles } from '../theme/base-styles.js';
import { isLayoutChange } from '../workspace/changes.js';
import type { WorkspaceChange } from '../workspace/workspace.js';
import { attributeFields, nameField, projectFields } from './attribute-fields.js';
import { common, type FieldEditor } from './field.js';
import { Form } from './form.js';
import { text } from './messages.js';
import { styles } from './styles.js';
import type { AttributeTab, TabContext } from './tab.js';

const TABS: readonly AttributeTab[] = ['attributes', 'preferences', 'properties', 'registry'];

/**
 * Shows and edits the selection, or the open model when nothing is selected: its attributes, preferences,
 * properties and registry. With several objects it shows the rows they share, and writes to all.
 *
 * @csspart tabs - The row of tabs.
 * @csspart header - The name and kind of what is shown.
 * @csspart field - Each row of a label and its control.
 */
export class GmeAttributeBrowser extends WorkspaceElement {
  static override styles = [baseStyles, panelStyles, styles];

  /** The open tab. */
  @property() tab: AttributeTab = 'attributes';
  /** The tabs to offer, separated by spaces. With only one, the row of tabs is hidden. */
  @property() tabs: string = TABS.join(' ');
  /** The host's own controls. The first that matches an attribute edits it. */
  @property({ attribute: false }) fieldEditors: readonly FieldEditor[] = [];

  readonly #form = new Form(this);
  #objects: readonly GmeObject[] = [];
  #selections = 0;
  #shownTab: AttributeTab | undefined;
  #moreTabs: typeof import('./more-tabs.js') | undefined;
  #loading: Promise<void> | undefined;

  protected override workspaceChanged(change: WorkspaceChange): void {
    if (this.#shownTab !== 'attributes' || !isLayoutChange(change)) super.workspaceChanged(change);
  }

  protected override workspaceLeft(): void {
    this.#form.finish();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#loading;
    return super.getUpdateComplete();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    const { selection, model, project } = this.workspace;
    const objects = selection.length > 0 ? selection : model ? [model] : [];
    const old = this.#objects;
    const isSame = objects.length === old.length && objects.every((object, index) => object === old[index]);
    if (isSame && !changed.has('tab') && !changed.has('fieldEditors')) return;
    if (old.every((object) => object.exists && object.project === project)) this.#form.finish();
    else this.#form.discard();
    if (isSame) return;
    this.#objects = objects;
    this.#selections++;
  }

  protected override render(): unknown {
    const objects = this.#objects.filter((object) => object.exists);
    if (objects.length === 0) return this.renderStatus();
    const words = text(this);
    const offered = TABS.filter((tab) => (this.tabs ?? tab).includes(tab));
    const tab = offered.includes(this.tab) ? this.tab : (offered[0] ?? 'attributes');
    this.#shownTab = tab;
    const refusal = objects.find((object) => object.refusalTo('edit'))?.refusalTo('edit');
    const context = { host: this, form: this.#form, objects, disabled: this.locked || !!refusal };
    const hasTabs = offered.length > 1;
    return html`
      ${
        hasTabs
          ? renderTabs(
              words.title,
              offered.map((each) => [each, words[each]] as const),
              tab,
              (each) => (this.tab = each),
            )
          : nothing
      }
      <div class="body" role=${hasTabs ? 'tabpanel' : 'group'} aria-label=${words[tab]}>
        ${this.#renderHeader(objects)}
        ${refusal ? html`<p class="remark">${this.workspace.translate(refusal)}</p>` : nothing}
        ${this.#renderFields(tab, context)}
      </div>
    `;
  }

  /**
   * Other objects get new fields, by taking turns in two places. Lit's `keyed` would not tell the directives in the
   * old ones that they are gone.
   */
  #renderFields(tab: AttributeTab, context: TabContext): unknown {
    const fields =
      tab === 'attributes' ? this.#renderAttributes(context) : this.#renderOtherTab(tab, context);
    return this.#selections % 2 ? [nothing, fields] : [fields, nothing];
  }

  #renderHeader(objects: readonly GmeObject[]): TemplateResult {
    const words = text(this);
    const only = objects.length === 1 ? objects[0] : undefined;
    const kind = common(objects, (object) => object.kind);
    const kinds =
      only && !only.parent ? [words.project] : [...new Set(objects.map((object) => object.kind.displayName))];
    return html`<header part="header" role="none">
      ${kind ? renderKindIcon(kind) : renderIcon(selectIcon)}
      <div>
        <strong>${only ? only.name || kinds[0] : words.selected(objects.length)}</strong
        ><small>${kinds.join(', ')}</small>
      </div>
    </header>`;
  }

  #renderAttributes({ objects, disabled }: TabContext): TemplateResult {
    const { workspace } = this;
    const first = objects[0]!;
    const isProject = objects.length === 1 && !first.parent;
    const fields = attributeFields(workspace, objects, disabled, this.fieldEditors ?? []);
    const heading = isProject
      ? projectFields(workspace, first.project, disabled)
      : [nameField(workspace, objects, disabled)];
    const remark =
      objects.length > 1 ? text(this).noCommonAttributes : text(this).noAttributes(first.kind.displayName);
    return html`${this.#form.render([...heading, ...fields])}${fields.length > 0 || isProject ? nothing : html`<p class="remark">${remark}</p>`}`;
  }

  #renderOtherTab(tab: Exclude<AttributeTab, 'attributes'>, context: TabContext): unknown {
    this.#loading ??= import('./more-tabs.js').then(
      (module) => {
        addStyles(this.renderRoot as ShadowRoot, module.styles);
        this.#moreTabs = module;
        this.requestUpdate();
      },
      (error: unknown) => this.workspace.fail(error),
    );
    return this.#moreTabs?.[tab](context);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'gme-attribute-browser': GmeAttributeBrowser;
  }
}
