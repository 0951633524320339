import type { GmeObject, Point } from '@gme/core';
import {
  addOverlay,
  WorkspaceElement,
  type OverlayHandle,
  type OverlayView,
  type WorkspaceChange,
} from '@gme/elements/classes';
import { presenceText } from '@gme/elements/internal';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { collaborationOf, type Collaboration } from '../collaboration.js';
import { FIELD, MOST_SELECTED, readPeople } from './awareness.js';
import type { Awareness, AwarenessChange, Person, Whereabouts } from './awareness.js';
import { drawPeople, inkOn } from './drawing.js';
import { reportConflicts } from './reporter.js';
import { presenceStyles } from './styles.js';

/** The words that Yjs providers use in their `status` event. */
export type ConnectionState = 'connected' | 'connecting' | 'disconnected';

const MOST_AVATARS = 6;
/** The least time between two updates to the others, in milliseconds. */
const PUBLISH_INTERVAL = 40;

/**
 * Shows who else has a shared project open, and the connection's state. It draws the others' selections and
 * pointers in the editors of its workspace, and tells the user when one of their edits gives way in a merge.
 *
 * @tagname gme-presence
 * @csspart people - The list of avatars.
 * @csspart connection - The connection's state.
 */
export class GmePresence extends WorkspaceElement {
  static override styles = [WorkspaceElement.styles, presenceStyles];

  /** The `awareness` of the document's provider. */
  @property({ attribute: false }) awareness: Awareness | null | undefined;

  /** This user's name. Without it, the awareness field `user` stays as the host has set it. */
  @property() name: string | undefined;

  /** This user's colour, as `#rrggbb`. It goes with `name`; by default each person gets a free one. */
  @property() color: string | undefined;

  /** The provider's status. Without it, none is shown. */
  @property() connection: ConnectionState | undefined;

  #overlay: OverlayHandle | undefined;
  #joined: Awareness | undefined;
  #collaboration: Collaboration | undefined;
  #stopReports: (() => void) | undefined;
  #wasShared = false;
  #everyone: Person[] | undefined;
  #pointer: { point: Point; model: GmeObject; aspectName: string | undefined } | undefined;
  #published = '';
  #pause: ReturnType<typeof setTimeout> | undefined;

  /** The others who are here. */
  get people(): readonly Person[] {
    return this.#all.filter(({ clientId }) => clientId !== this.#joined?.clientID);
  }

  get #all(): readonly Person[] {
    return (this.#everyone ??= this.#joined ? readPeople(this.#joined, this.project) : []);
  }

  get #words(): ReturnType<typeof presenceText> {
    return presenceText(this);
  }

  protected override workspaceChanged(change: WorkspaceChange): void {
    if (change.type === 'workspace') {
      this.#overlay = addOverlay(this.workspace, {
        draw: (view) =>
          drawPeople(this.people, view, this.#words.guest, (object) => this.workspace.isSelected(object)),
        pointerMoved: (point, view) => this.#pointerMoved(point, view),
      });
    }
    this.#everyone = undefined;
    this.#follow();
    super.workspaceChanged(change);
  }

  protected override workspaceLeft(): void {
    this.#overlay?.remove();
    this.#overlay = this.#pointer = undefined;
    this.#follow();
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.#follow();
    if (changed.has('name') || changed.has('color')) this.#introduce();
    if (changed.has('connection') && this.connection === 'connected') this.#publishAgain();
  }

  protected override render(): TemplateResult {
    const words = this.#words;
    const me = this.#all.find(({ clientId }) => clientId === this.#joined?.clientID);
    const people = me ? [me, ...this.people] : this.people;
    const hidden = people.length > MOST_AVATARS ? people.slice(MOST_AVATARS - 1) : [];
    const state = this.#wasShared && this.project && !this.#collaboration ? 'ended' : this.connection;
    const avatars = repeat(
      people.slice(0, people.length - hidden.length),
      ({ clientId }) => clientId,
      (person) => html`<li>${this.#renderAvatar(person, person === me)}</li>`,
    );
    const rest = hidden.map((person) => this.#describe(person)).join('\n');
    const more = html`<li>
      <span class="avatar more" role="img" aria-label="${words.more(hidden.length)}: ${rest}" data-tip=${rest}
        >+${hidden.length}</span
      >
    </li>`;
    const tip = state === 'disconnected' || state === 'connecting' ? words.offlineHint : nothing;
    return html`<ul part="people" aria-label=${words.people} ?hidden=${people.length === 0}>
        ${avatars}${hidden.length > 0 ? more : nothing}
      </ul>
      <span part="connection" class="connection ${state}" role="status" data-tip=${tip} ?hidden=${!state}
        >${state && words[state]}</span
      >`;
  }

  #renderAvatar(person: Person, isMe: boolean): TemplateResult {
    const { color, model } = person;
    const name = person.name || this.#words.guest;
    const initials = name.split(/\s+/, 2).map(([letter]) => letter!.toUpperCase());
    const face = html`<svg
      viewBox="-13 -13 26 26"
      aria-hidden="true"
      class=${model === this.workspace.model ? '' : 'elsewhere'}
    >
      <circle r="12.25" fill=${color} stroke=${color} stroke-width="1.5"></circle>
      <text y="4" text-anchor="middle" fill=${inkOn(color)}>${initials.join('')}</text>
    </svg>`;
    const label = isMe ? this.#words.you(name) : this.#describe(person);
    return isMe || !model
      ? html`<span class="avatar" role="img" aria-label=${label} data-tip=${label}>${face}</span>`
      : html`<button class="avatar" data-tip=${label} @click=${() => this.#goTo(person)}>
          ${face}<span class="visually-hidden">${label}</span>
        </button>`;
  }

  #describe({ name, model }: Person): string {
    const { guest, inModel } = this.#words;
    return model ? inModel(name || guest, model.name) : name || guest;
  }

  #goTo({ model, aspectName, selection }: Person): void {
    if (!model?.exists) return;
    this.workspace.open(model, aspectName);
    if (selection[0]) void this.workspace.view.editor?.showObject(selection[0]);
  }

  /** Listens to the awareness and the collaboration that are now in use, and to no others. */
  #follow(): void {
    const project = this.#overlay && this.project;
    const awareness = (this.#overlay && this.awareness) ?? undefined;
    if (awareness !== this.#joined) {
      this.#joined?.off('change', this.#awarenessChanged);
      this.#joined?.setLocalStateField(FIELD, null);
      clearTimeout(this.#pause);
      this.#everyone = this.#pause = undefined;
      this.#published = '';
      this.#joined = awareness;
      awareness?.on('change', this.#awarenessChanged);
      this.#introduce();
      this.#overlay?.update();
    }
    const collaboration = project && collaborationOf(project);
    if (collaboration !== this.#collaboration) {
      this.#stopReports?.();
      this.#collaboration = collaboration;
      this.#wasShared ||= !!collaboration;
      this.#stopReports =
        project &&
        reportConflicts(this.workspace, project, {
          showLabel: () => this.#words.show,
          ended: () => this.requestUpdate(),
        });
    }
    this.#publish();
  }

  readonly #departed = new Set<number>();

  readonly #awarenessChanged = ({ added, updated, removed }: AwarenessChange): void => {
    this.#everyone = undefined;
    const isOwn = added.length + removed.length === 0 && updated.every((id) => id === this.#joined?.clientID);
    if (isOwn) return;
    // Awareness lists someone who comes back as updated, not as added.
    const returned = updated.filter((id) => this.#departed.delete(id));
    for (const id of removed) this.#departed.add(id);
    if (added.length + returned.length > 0) this.#publishAgain();
    this.#overlay?.update();
    this.requestUpdate();
  };

  #introduce(): void {
    if (this.name || this.color)
      this.#joined?.setLocalStateField('user', { name: this.name, color: this.color });
  }

  #pointerMoved(point: Point | undefined, { model, aspectName }: OverlayView): void {
    this.#pointer = point && { point: { x: Math.round(point.x), y: Math.round(point.y) }, model, aspectName };
    this.#publish();
  }

  /** After a break, awareness ignores a state that it has seen before, until its owner renews it 15 seconds later. */
  #publishAgain(): void {
    this.#published = '';
    this.#publish();
  }

  #publish(): void {
    if (!this.#joined || this.#pause) return;
    const { model, aspect, selection } = this.workspace;
    const pointer = this.#pointer;
    const whereabouts: Whereabouts = {
      model: model?.id,
      aspect: aspect?.name,
      selection: selection.slice(0, MOST_SELECTED).map(({ id }) => id),
      pointer: pointer?.model === model && pointer?.aspectName === aspect?.name ? pointer?.point : undefined,
    };
    const text = JSON.stringify(whereabouts);
    if (text === this.#published) return;
    this.#published = text;
    this.#pause = setTimeout(() => {
      this.#pause = undefined;
      this.#publish();
    }, PUBLISH_INTERVAL);
    this.#joined.setLocalStateField(FIELD, whereabouts);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'gme-presence': GmePresence;
  }
}
