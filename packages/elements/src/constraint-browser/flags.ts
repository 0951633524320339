import type { GmeObject } from '@gme/core';
import type { ConstraintManager, ManagedConstraint } from '@gme/ocl';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { revealAndMark } from '../canvas/reveal.js';
import { constraintsOf } from '../constraints/constraints.js';
import type { Panel } from '../element/panel.js';
import { renderIcon, resetIcon } from '../icons/icons.js';
import { text } from './messages.js';

const PAGE = 50;

/** The objects of a constraint's kind, each with its enable flag. */
export class FlagList {
  readonly #panel: Panel;
  #limit = PAGE;

  constructor(panel: Panel) {
    this.#panel = panel;
  }

  render(manager: ConstraintManager, constraint: ManagedConstraint): unknown {
    const { host } = this.#panel;
    const words = text(host);
    const objects: GmeObject[] = manager.project.objectsOfKind(constraint.kindName);
    if (objects.length === 0) return nothing;
    const enabled = objects.filter((object) => manager.isEnabled(constraint, object)).length;
    const isFree = (object: GmeObject): boolean => !manager.refusalToEnable(constraint, object);
    const setAll = (): void => {
      const free = objects.filter(isFree);
      const wanted = !free.every((object) => manager.isEnabled(constraint, object));
      host.edit(words.enableAll(constraint.name), () => {
        // Removing flags first leaves the fewest behind: most objects then follow their base or the default.
        for (const object of free) manager.setEnabled(constraint, object, undefined);
        for (const object of free)
          if (manager.isEnabled(constraint, object) !== wanted && isFree(object))
            manager.setEnabled(constraint, object, wanted);
      });
      this.#panel.update();
    };
    const showMore = (): void => {
      this.#limit += PAGE * 4;
      this.#panel.update();
    };
    const hidden = objects.length - this.#limit;
    return html`<div class="flags" role="group" aria-label=${words.objects(enabled, objects.length)}>
      <label class="choice all"
        ><input
          type="checkbox"
          .checked=${live(enabled === objects.length)}
          .indeterminate=${live(enabled > 0 && enabled < objects.length)}
          ?disabled=${host.locked || !objects.some(isFree)}
          @change=${setAll}
        />${words.objects(enabled, objects.length)}</label
      >
      ${objects.slice(0, this.#limit).map((object) => this.#renderObject(manager, constraint, object))}
      ${hidden > 0 ? html`<button type="button" class="quiet" @click=${showMore}>${words.showMore(Math.min(hidden, PAGE * 4))}</button>` : nothing}
    </div>`;
  }

  #renderObject(
    manager: ConstraintManager,
    constraint: ManagedConstraint,
    object: GmeObject,
  ): TemplateResult {
    const { host, workspace } = this.#panel;
    const words = text(host);
    const refusal = manager.refusalToEnable(constraint, object);
    const isOn = manager.isEnabled(constraint, object);
    const source = manager.flagSource(constraint, object);
    const isViolated = constraintsOf(workspace)
      .live?.violationsOf(object)
      .some((each) => each.constraint === constraint);
    const tone = constraint.critical ? 'error' : 'warning';
    const set = (flag: boolean | undefined) => (): void => {
      host.edit(words.enableAll(constraint.name), () => manager.setEnabled(constraint, object, flag));
      this.#panel.update();
    };
    return html`<div class="flag">
      <label class="choice" data-tip=${refusal ? host.workspace.translate(refusal) : nothing}
        ><input
          type="checkbox"
          .checked=${live(isOn)}
          ?disabled=${host.locked || !!refusal}
          @change=${set(!isOn)}
        />
        <bdi>${object.path || object.name}</bdi></label
      >
      ${source === 'inherited' ? html`<span class="facts">${words.inherited}</span>` : nothing}
      ${isViolated ? html`<button type="button" class="quiet verdict ${tone}" @click=${() => revealAndMark(workspace, object, tone)}>${words.violated}</button>` : nothing}
      ${
        source === 'own' && !refusal && !host.locked
          ? html`<button
              type="button"
              class="icon"
              aria-label=${words.reset}
              data-tip=${words.reset}
              @click=${set(undefined)}
            >
              ${renderIcon(resetIcon)}
            </button>`
          : nothing
      }
    </div>`;
  }
}
