import { GmeObject } from '@gme/core';
import type { NamedValue, Reason, Violation } from '@gme/ocl/internal/manager';
import { html, nothing, type TemplateResult } from 'lit';
import { revealAndMark } from '../canvas/reveal.js';
import { metaKindIcons, renderIcon } from '../icons/icons.js';
import type { Workspace } from '../workspace/workspace.js';
import { text } from './messages.js';
import type { Row } from './rows.js';

const SHOWN_CULPRITS = 30;

function renderLink(workspace: Workspace, object: GmeObject, { severity }: Row): TemplateResult {
  return html`<button
    class="link"
    ?disabled=${!object.exists}
    data-tip=${object.path}
    @click=${() => revealAndMark(workspace, object, severity)}
  >
    ${renderIcon(metaKindIcons[object.metaKind])}<bdi>${object.name || object.kind.displayName}</bdi>
  </button>`;
}

function renderReason(workspace: Workspace, reason: Reason, row: Row): TemplateResult {
  const words = text(workspace);
  const { operands, variables, definition, failure } = reason;
  const isNew = ({ name, value }: NamedValue): boolean =>
    value !== row.object && !operands.some((operand) => operand.name === name);
  const values = operands.concat(variables.filter(isNew));
  return html`<div class="reason">
    <p>
      <code>${reason.expression}</code> ${words.is(String(reason.value))}
      ${definition ? html`<span class="muted">${words.within(definition, reason.line)}</span>` : nothing}
    </p>
    ${failure ? html`<p>${failure}</p>` : nothing}
    ${
      values.length === 0
        ? nothing
        : html`<dl>
            ${values.map(
              ({ name, value, text: shown }) =>
                html`<dt><code>${name}</code></dt>
                  <dd>
                    ${value instanceof GmeObject ? renderLink(workspace, value, row) : html`<code>${shown}</code>`}
                  </dd>`,
            )}
          </dl>`
    }
  </div>`;
}

/** The constraint's text, with the parts that are to blame marked. */
function markedText({ constraint: { expression }, reasons }: Violation): unknown[] {
  const ranges = reasons
    .flatMap(({ definition, range }) => (definition ? [] : [range]))
    .sort((one, other) => one.start - other.start);
  const parts: unknown[] = [];
  let at = expression.length - expression.trimStart().length;
  for (const { start, end } of ranges) {
    if (start < at) continue;
    parts.push(expression.slice(at, start), html`<mark>${expression.slice(start, end)}</mark>`);
    at = end;
  }
  return parts.concat(expression.slice(at).trimEnd());
}

function renderViolation(workspace: Workspace, violation: Violation, row: Row): TemplateResult {
  const words = text(workspace);
  const { constraint, reasons, culprits, error } = violation;
  const isWhole = reasons.length === 1 && reasons[0]!.expression === constraint.expression.trim();
  return html`${error ? html`<p>${error}</p>` : nothing}
  ${
    culprits.length === 0
      ? nothing
      : html`<p class="links">
          <span class="muted">${words.culprits}</span>
          ${culprits.slice(0, SHOWN_CULPRITS).map((object) => renderLink(workspace, object, row))}
          ${culprits.length > SHOWN_CULPRITS ? words.more(culprits.length - SHOWN_CULPRITS) : nothing}
        </p>`
  }
  ${reasons.map((reason) => renderReason(workspace, reason, row))}
  ${constraint.isFunction || isWhole ? nothing : html`<pre>${markedText(violation)}</pre>`}`;
}

export function renderDetails(workspace: Workspace, row: Row): TemplateResult {
  const words = text(workspace);
  const { violation, object } = row;
  const constraint = violation?.constraint;
  const rank = constraint && (constraint.critical ? words.critical : words.priority(constraint.priority));
  return html`<p class="message" dir="auto">${row.message}</p>
    <p class="links">
      ${object ? renderLink(workspace, object, row) : nothing}
      <span class="muted">${rank ? `${row.source}, ${rank}` : row.source}</span>
    </p>
    ${row.details?.map((line) => html`<p dir="auto">${line}</p>`)}
    ${violation ? renderViolation(workspace, violation, row) : nothing}`;
}
