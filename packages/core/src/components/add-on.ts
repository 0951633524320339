import { EditError, GmeError } from '../errors/index.js';
import { ObjectEvent } from '../paradigm/events.js';
import type { AnyLanguage, KindName, Language } from '../paradigm/language.js';
import type { GmeObject } from '../project/object.js';
import type { Project } from '../project/project.js';
import {
  appliesTo,
  type Component,
  type ComponentMessage,
  mismatch,
  type Report,
  reporter,
} from './component.js';

export interface AddOnEvent<L extends Language = AnyLanguage> {
  readonly project: Project<L>;
  /** After `ObjectEvent.destroyed` it no longer exists, but keeps its id, kind and name. */
  readonly object: GmeObject<L>;
  /** All the `ObjectEvent` bits that the transaction raised on the object. */
  readonly events: number;
  /** Takes the whole transaction back. Whoever made the edit gets an EditError with this reason. */
  readonly veto: (reason: string) => never;
  readonly info: Report<L>;
  readonly warn: Report<L>;
}

/** A program that hears of each local edit before it is committed. Its own edits join the same undo step. */
export interface AddOn<L extends Language = AnyLanguage> extends Component {
  /** The `ObjectEvent` bits to hear of. By default all. */
  readonly events?: number;
  /** The kinds of object to hear of. By default all. */
  readonly kinds?: readonly KindName<L>[];
  onEvent(event: AddOnEvent<L>): void;
}

function veto(reason: string): never {
  throw new EditError(reason);
}

/**
 * Starts an add-on, and gives the function that stops it. It hears neither its own edits nor undo, redo
 * and changes from other copies, which were heard where they were made.
 */
export function attachAddOn<L extends Language>(
  project: Project<L>,
  addOn: AddOn<NoInfer<L>>,
  options: { readonly onMessage?: (message: ComponentMessage) => void } = {},
): () => void {
  if (!appliesTo(addOn, project.paradigm)) throw new GmeError(mismatch(addOn, project.paradigm));
  const mask = addOn.events ?? ~0;
  const kinds = addOn.kinds && new Set<string>(addOn.kinds);
  const info = reporter('info', options.onMessage);
  const warn = reporter('warning', options.onMessage);
  return project.beforeCommit((transaction) => {
    for (const [object, events] of transaction.events) {
      if (!(events & mask) || kinds?.has(object.kind.name) === false) continue;
      // The add-on's answer to an earlier object may have deleted this one.
      if (!object.exists && events !== ObjectEvent.destroyed) continue;
      const result: unknown = addOn.onEvent({ project, object, events, veto, info, warn });
      if (result instanceof Promise) {
        throw new TypeError(
          `The add-on ${addOn.name} runs inside a transaction, so onEvent cannot be async.`,
        );
      }
    }
  });
}
