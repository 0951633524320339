import { copyText, writeProject, type ClosureRelation, type GmeObject } from '@gme/core';
import { closureSize, extractProject } from '@gme/core/internal';
import { html, render, type TemplateResult } from 'lit';
import type { CommandContext } from '../../commands/command.js';
import { download } from '../../files/transfer.js';
import { showDialog } from '../../popups/index.js';
import { addStyles } from '../../theme/base-styles.js';
import { text } from '../messages.js';
import { dialogStyles } from './dialog-styles.js';

const FORWARD = ['targets', 'members', 'bases', 'outgoing'] as const;
const BACKWARD = ['referrers', 'sets', 'derived', 'incoming'] as const;

/** Asks which relations to follow from the objects, and gives all that they reach to `copy`, or saves it as a project. */
export async function askForClosure(
  objects: readonly GmeObject[],
  context: CommandContext,
  copy: (copied: string, count: number) => void,
): Promise<void> {
  const host = context.element!;
  const words = text(context);
  const chosen = context.workspace.state(
    askForClosure,
    () => new Set<ClosureRelation>(['targets', 'members', 'bases']),
  );
  const body = Object.assign(document.createElement('div'), { className: 'choices' });
  let count = 0;
  const renderGroup = (legend: string, relations: readonly ClosureRelation[]): TemplateResult => {
    const toggle = (relation: ClosureRelation): void => {
      if (!chosen.delete(relation)) chosen.add(relation);
      draw();
    };
    return html`<fieldset>
      <legend>${legend}</legend>
      ${relations.map(
        (each) =>
          html`<label
            ><input
              type="checkbox"
              .checked=${chosen.has(each)}
              @change=${() => toggle(each)}
            />${words[`${each}Closure`]}</label
          >`,
      )}
    </fieldset>`;
  };
  const draw = (): void => {
    const { selection, support } = closureSize(objects, [...chosen]);
    count = selection + support;
    render(
      html`<div class="columns">
          ${renderGroup(words.closureForward, FORWARD)}${renderGroup(words.closureBackward, BACKWARD)}
        </div>
        <p role="status">${words.closureSize(selection, support)}</p>`,
      body,
    );
  };
  draw();
  addStyles(host.renderRoot as ShadowRoot, dialogStyles);
  const result = await showDialog(host, {
    title: words.closureTitle,
    body,
    actions: [
      { label: words.copy, value: 'copy', primary: true },
      { label: words.saveClosure, value: 'save' },
    ],
  });
  if (result?.action === 'copy') copy(copyText(objects, { closure: [...chosen] }), count);
  else if (result) {
    const name = objects[0]!.name || objects[0]!.kind.displayName;
    download(`${name}.xme`, writeProject(extractProject(objects, [...chosen], name), 'xme'));
  }
}
