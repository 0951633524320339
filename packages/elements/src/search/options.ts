import {
  parseSearch,
  search,
  type GmeObject,
  type MetaKind,
  type Project,
  type SearchCriteria,
  type SearchHit,
} from '@gme/core';
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Workspace } from '../workspace/workspace.js';
import { text } from './messages.js';

const FIELDS = ['name', 'kind', 'role', 'attribute'] as const;
const META_KINDS = ['folder', 'model', 'atom', 'reference', 'set', 'connection'] as const;
const compareText = new Intl.Collator(undefined, { numeric: true }).compare;
const SORT_KEYS = {
  byMatch: undefined,
  byName: ({ object }: SearchHit) => object.name,
  byPath: ({ object }: SearchHit) => object.path,
  byKind: ({ object }: SearchHit) => object.kind.displayName,
  byValue: ({ values }: SearchHit) => values[0]?.text ?? '',
};

/** Everything behind the Options button, and the search that it makes together with the box. */
export class SearchOptions {
  readonly first: SearchCriteria = {};
  readonly second: SearchCriteria = {};
  combine: 'and' | 'or' | 'xor' = 'and';
  matchCase = false;
  wholeWord = false;
  readonly metaKinds = new Set<MetaKind>(META_KINDS);
  scope: 'project' | 'selection' | 'previous' = 'project';
  references: 'anything' | 'toSelected' | 'toNothing' = 'anything';
  sort: keyof typeof SORT_KEYS = 'byMatch';
  /** Taken when the option is chosen: showing a result changes the selection, and must not change the search. */
  #scopeObjects: readonly GmeObject[] = [];
  #target: GmeObject | undefined;

  /** The options ask for something even with an empty box. */
  get narrows(): boolean {
    return (
      this.#hasPatterns ||
      this.references !== 'anything' ||
      this.scope !== 'project' ||
      this.metaKinds.size < META_KINDS.length
    );
  }

  get #hasPatterns(): boolean {
    return [this.first, this.second].some((group) => Object.values(group).some(Boolean));
  }

  /** Throws a `SearchError` for a pattern that cannot be understood. */
  run(project: Project, typed: string): SearchHit[] {
    const { matchCase, wholeWord, scope, second, combine } = this;
    const box = parseSearch(typed);
    const limits = {
      within: scope === 'selection' ? this.#scopeObjects : undefined,
      among: scope === 'previous' ? this.#scopeObjects : undefined,
      refersTo: { anything: undefined, toSelected: this.#target, toNothing: null }[this.references],
      metaKinds: [...this.metaKinds],
    };
    const among = this.narrows
      ? search(project, { ...this.first, second, combine, matchCase, wholeWord, ...limits }).map(
          (hit) => [hit.object, hit] as const,
        )
      : undefined;
    const narrowed = among && new Map(among);
    const hits = search(project, { ...box, matchCase, wholeWord, among: narrowed?.keys() }).map((hit) =>
      hit.values.length > 0 ? hit : (narrowed?.get(hit.object) ?? hit),
    );
    const keyOf = SORT_KEYS[this.sort];
    if (!keyOf) return hits;
    return hits
      .map((hit) => [keyOf(hit), hit] as const)
      .sort((a, b) => compareText(a[0], b[0]))
      .map(([, hit]) => hit);
  }

  render(
    workspace: Workspace,
    hits: readonly SearchHit[],
    changed: () => void,
    reset: () => void,
  ): TemplateResult {
    const words = text(workspace);
    const on =
      (apply: (control: HTMLInputElement) => unknown) =>
      (event: Event): void => {
        apply(event.target as HTMLInputElement);
        changed();
      };
    const check = (label: string, checked: boolean, set: (checked: boolean) => unknown): TemplateResult =>
      html`<label class="check"
        ><input
          type="checkbox"
          .checked=${live(checked)}
          @change=${on((control) => set(control.checked))}
        />${label}</label
      >`;
    const choice = <Key extends 'combine' | 'scope' | 'references' | 'sort'>(
      key: Key,
      values: readonly this[Key][],
      chosen?: () => void,
    ): TemplateResult =>
      html`<select
        aria-label=${words[key]}
        @change=${on((control) => ((this[key] = control.value as this[Key]), chosen?.()))}
      >
        ${values.map((value) => html`<option value=${value} .selected=${live(value === this[key])} ?disabled=${value === 'toSelected' && !workspace.selection[0]}>${words[value as 'and']}</option>`)}
      </select>`;
    const group = (criteria: SearchCriteria, label: (field: string) => string): TemplateResult =>
      html`<div class="group">
        ${FIELDS.map(
          (field) =>
            html`<input
              aria-label=${label(words[field])}
              placeholder=${field === 'attribute' ? `${words.attribute}: ${words.attributeExample}` : words[field]}
              spellcheck="false"
              autocomplete="off"
              .value=${live(criteria[field] ?? '')}
              @input=${on((control) => (criteria[field] = control.value))}
            />`,
        )}
      </div>`;
    const takeScope = (): void => {
      const selected = workspace.selection.length > 0 ? workspace.selection : [workspace.model!];
      this.#scopeObjects = this.scope === 'previous' ? hits.map((hit) => hit.object) : selected;
    };
    return html`<div class="options" id="options">
      ${group(this.first, (field) => field)}
      <div class="line">
        ${choice('combine', ['and', 'or', 'xor'])}${check(words.matchCase, this.matchCase, (flag) => (this.matchCase = flag))}${check(words.wholeWord, this.wholeWord, (flag) => (this.wholeWord = flag))}
      </div>
      ${group(this.second, words.second)}
      <div class="line">
        ${META_KINDS.map((each) => check(words[each], this.metaKinds.has(each), (flag) => this.metaKinds[flag ? 'add' : 'delete'](each)))}
      </div>
      <div class="line">
        ${choice('scope', ['project', 'selection', 'previous'], takeScope)}
        ${choice('references', ['anything', 'toSelected', 'toNothing'], () => (this.#target = workspace.selection[0]))}
        ${choice('sort', ['byMatch', 'byName', 'byPath', 'byKind', 'byValue'])}
        <button class="quiet" @click=${reset}>${words.reset}</button>
      </div>
    </div>`;
  }
}
