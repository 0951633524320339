import { ObjectEvent, type Project } from '@gme/core';
import { formatDiagnostic, type DefinitionEntry, type Diagnostic, type ManagedConstraint } from '@gme/ocl';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { checkIcon, renderIcon, severityIcons } from '../icons/icons.js';
import type { Workspace } from '../workspace/workspace.js';
import { contextOf, type Fields, type Trial } from './draft.js';
import { text } from './messages.js';
import { oclField } from './ocl-field.js';

const EVENTS = [
  'created',
  'destroyed',
  'attribute',
  'properties',
  'newChild',
  'lostChild',
  'parent',
  'derived',
  'relation',
  'connected',
  'disconnected',
  'referenced',
  'referenceReleased',
  'setIncluded',
  'setExcluded',
  'registry',
  'closeModel',
] as const;
const PRIORITIES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

type Words = ReturnType<typeof text>;

export function depthChoices(words: Words): [Fields['depth'], string][] {
  return [
    [0, words.depthOwn],
    [1, words.depthChildren],
    ['any', words.depthAny],
  ];
}

function rankOf(words: Words, priority: number): string {
  return priority === 1 ? words.critical : String(priority);
}

function listEvents(words: Words, mask: number): string {
  return (
    EVENTS.filter((name) => mask & ObjectEvent[name])
      .map((name) => words[name])
      .join(', ') || words.noEvents
  );
}

/** `name` is for a form's data, where a choice appears as its index. */
export function renderSelect<T>(
  label: string,
  name: string,
  choices: readonly [T, string][],
  value: T,
  set?: (value: T) => void,
): TemplateResult {
  const onChange = (event: Event): void =>
    set?.(choices[(event.target as HTMLSelectElement).selectedIndex]![0]);
  return html`<label class="field"
    >${label}<select name=${name} @change=${onChange}>
      ${choices.map(([choice, shown], index) => html`<option value=${index} .selected=${live(choice === value)}>${shown}</option>`)}
    </select></label
  >`;
}

function renderDiagnostics(diagnostics: readonly Diagnostic[]): TemplateResult[] {
  return diagnostics
    .slice(0, 5)
    .map(
      (each) =>
        html`<p class="note ${each.severity}">
          ${renderIcon(severityIcons[each.severity])}${formatDiagnostic(each)}
        </p>`,
    );
}

function renderTrial(words: Words, { diagnostics, failed, tried, total }: Trial): unknown {
  if (diagnostics.some(({ severity, kind }) => severity === 'error' || kind === 'limit'))
    return renderDiagnostics(diagnostics);
  const outcome = failed > 0 ? words.fails(failed, tried) : words.holds(tried);
  return html`${renderDiagnostics(diagnostics)}
    <p class="note ${failed > 0 ? 'warning' : 'fine'}">
      ${renderIcon(failed > 0 ? severityIcons.warning : checkIcon)}${outcome}
      ${tried < total ? words.sampled(total) : nothing}
    </p>`;
}

export function renderDefinition(
  workspace: Workspace,
  { fullName, expression, diagnostics }: DefinitionEntry,
): TemplateResult {
  const words = text(workspace);
  return html`<p class="facts"><code>${fullName}</code></p>
    ${oclField({ value: expression, label: words.expression, readonly: true })}${renderDiagnostics(diagnostics)}`;
}

export function renderReadOnly(
  workspace: Workspace,
  project: Project,
  constraint: ManagedConstraint,
): TemplateResult {
  const words = text(workspace);
  const { description, expression, eventMask, kindName, namespace } = constraint;
  const context = contextOf(project, kindName, namespace);
  return html`${description ? html`<p dir="auto">${description}</p>` : nothing}
    ${constraint.isFunction ? html`<p class="facts">${words.isFunction}</p>` : oclField({ value: expression.trimEnd(), label: words.expression, readonly: true, context })}
    ${renderDiagnostics(constraint.diagnostics)}
    <dl class="facts">
      <div>
        <dt>${words.kind}</dt>
        <dd>${constraint.kind?.displayName ?? kindName}</dd>
      </div>
      <div>
        <dt>${words.priority}</dt>
        <dd>${rankOf(words, constraint.priority)}</dd>
      </div>
      <div>
        <dt>${words.events}</dt>
        <dd>${listEvents(words, eventMask)}</dd>
      </div>
      ${
        eventMask
          ? html`<div>
              <dt>${words.depth}</dt>
              <dd>${new Map(depthChoices(words)).get(constraint.depth)}</dd>
            </div>`
          : nothing
      }
    </dl>`;
}

export interface Editing {
  readonly project: Project;
  readonly fields: Fields;
  readonly trial: Trial | undefined;
  change(fields: Partial<Fields>): void;
  save(): void;
}

export function renderEditable(
  workspace: Workspace,
  { project, fields, trial, change, save }: Editing,
): TemplateResult {
  const words = text(workspace);
  const input = (label: string, key: 'name' | 'description'): TemplateResult =>
    html`<label class="field ${key}"
      >${label}<input
        name=${key}
        autocomplete="off"
        dir="auto"
        spellcheck=${key === 'description'}
        .value=${live(fields[key])}
        @input=${(event: Event) => change({ [key]: (event.target as HTMLInputElement).value })}
    /></label>`;
  const kindNames = new Set(project.paradigm.kinds.map(({ name }) => name)).add(fields.kind);
  const kinds = [...kindNames].sort().map((name): [string, string] => [name, name]);
  const priorities = PRIORITIES.map((priority): [number, string] => [priority, rankOf(words, priority)]);
  return html`<div class="fields">
      ${input(words.name, 'name')}
      ${renderSelect(words.kind, 'kind', kinds, fields.kind, (kind) => change({ kind }))}
      ${renderSelect(words.priority, 'priority', priorities, fields.priority, (priority) => change({ priority }))}
    </div>
    <div class="field">
      ${words.expression}
      ${oclField({
        value: fields.expression,
        label: words.expression,
        context: contextOf(project, fields.kind),
        onInput: (expression) => change({ expression }),
        onCommit: (_, how) => how === 'key' && save(),
      })}
      <div class="trial" role="status">${trial ? renderTrial(words, trial) : nothing}</div>
    </div>
    ${input(words.description, 'description')}
    <details class="events">
      <summary>${words.events}: ${listEvents(words, fields.eventMask)}</summary>
      <div class="choices">
        ${EVENTS.map(
          (name) =>
            html`<label class="choice"
              ><input
                type="checkbox"
                name=${name}
                .checked=${live((fields.eventMask & ObjectEvent[name]) !== 0)}
                @change=${() => change({ eventMask: (fields.eventMask ^ ObjectEvent[name]) >>> 0 })}
              />${words[name]}</label
            >`,
        )}
      </div>
      <div class="fields">
        ${renderSelect(words.depth, 'depth', depthChoices(words), fields.depth, (depth) => change({ depth }))}
      </div>
    </details>
    <label class="choice"
      ><input
        type="checkbox"
        name="enabledByDefault"
        .checked=${live(fields.enabledByDefault)}
        @change=${() => change({ enabledByDefault: !fields.enabledByDefault })}
      />${words.byDefault}</label
    >`;
}
