import { preferencesOf, type GmeObject, type Kind, type Preferences, type Role } from '@gme/core';
import { boxDecorator } from '../box/box.js';
import type { AnyDecorator, ConnectionDecorator, Decorator } from '../contract/decorator.js';
import type { LiveSubject } from '../contract/interactions.js';
import { IconLibrary } from '../icons/icon-library.js';
import { parseDecoratorString } from '../registry/decorator-string.js';
import { defaultDecorators, type DecoratorRegistry } from '../registry/registry.js';
import { ConnectionFigure } from './connection-figure.js';
import { Figure } from './figure.js';
import { messageOf, type DecoratorProblem } from './guard.js';
import { DrawnSubject } from './subject.js';

export interface PainterOptions {
  readonly registry?: DecoratorRegistry;
  readonly icons?: IconLibrary;
  /** Hears once of each decorator that is unknown or fails, after the drawing that found it out. */
  readonly report?: (problem: DecoratorProblem) => void;
}

interface Choice {
  readonly decorator: AnyDecorator | undefined;
  readonly parameters: ReadonlyMap<string, string>;
}

const NO_CHOICE: Choice = { decorator: undefined, parameters: /* @__PURE__ */ new Map() };

/** Chooses decorators and runs them safely. Editors, part browsers and exports all draw through one. */
export class Painter {
  readonly registry: DecoratorRegistry;
  readonly icons: IconLibrary;
  readonly #report: (problem: DecoratorProblem) => void;
  readonly #choices = new Map<string | AnyDecorator, Choice>();
  readonly #loading = new Set<Promise<void>>();
  #version = -1;

  constructor({ registry = defaultDecorators, icons = new IconLibrary(), report }: PainterOptions = {}) {
    this.registry = registry;
    this.icons = icons;
    const reported = new Set<string>();
    this.#report = (problem) => {
      const id = problem.decorator.toLowerCase();
      if (reported.has(id)) return;
      reported.add(id);
      // A listener may read or edit the project, which must not happen amid a drawing.
      if (report) queueMicrotask(() => report(problem));
    };
  }

  /** Measures a model, atom, reference or set as it appears in an aspect of its parent. */
  figure(object: GmeObject, aspect: string): Figure {
    return this.#figure(object, object.kind, object.role, object.name, aspect);
  }

  /** Measures a role or a kind that has no object yet. */
  part(part: Role | Kind, aspect: string, label?: string): Figure {
    const [role, kind] = 'metaKind' in part ? [undefined, part] : [part, part.kind];
    const name = label ?? (role && role.name !== kind.name ? role : kind).displayName;
    return this.#figure(undefined, kind, role, name, aspect);
  }

  connection(object: GmeObject, aspect: string): ConnectionFigure {
    const { kind } = object;
    const preferences = preferencesOf(object);
    const { decorator, parameters } = this.#choose(kind, preferences, object);
    const subject = new DrawnSubject(
      object,
      kind,
      object.role,
      object.name,
      aspect,
      preferences,
      parameters,
      this.icons,
    );
    // Metamodels often pass a box's decorator down to connections, on which GME ignores it.
    const chosen =
      decorator && 'drawConnection' in decorator ? (decorator as ConnectionDecorator) : undefined;
    return new ConnectionFigure(subject as LiveSubject, chosen, this.#report);
  }

  /** Hears when an icon or a decorator has arrived or gone: everything must be measured again. */
  subscribe(listener: () => void): () => void {
    const ends = [this.registry.subscribe(listener), this.icons.subscribe(listener)];
    return () => ends.forEach((end) => end());
  }

  /** Resolves when the icons and decorators asked for so far are there, with true if it had to wait for any. */
  async settled(): Promise<boolean> {
    const loading = [...this.#loading];
    const [waited] = await Promise.all([this.icons.settled(), Promise.all(loading)]);
    for (const each of loading) this.#loading.delete(each);
    return waited || loading.length > 0;
  }

  #figure(
    object: GmeObject | undefined,
    kind: Kind,
    role: Role | undefined,
    name: string,
    aspect: string,
  ): Figure {
    const preferences = preferencesOf(object ?? kind);
    const { decorator = boxDecorator, parameters } = this.#choose(kind, preferences, object);
    const subject = new DrawnSubject(object, kind, role, name, aspect, preferences, parameters, this.icons);
    if ('measure' in decorator) return new Figure(subject, decorator as Decorator, this.#report);
    const message = `The decorator ${decorator.id} draws only connections, so Box draws ${name}.`;
    this.#report({ message, decorator: decorator.id, object });
    return new Figure(subject, boxDecorator, this.#report);
  }

  #choose(kind: Kind, { decorator: preferred }: Preferences, object: GmeObject | undefined): Choice {
    const hosts = this.registry.choiceFor(kind.name);
    const overridden = hosts && preferred && object?.registry.sourceOf('decorator') !== 'default' && object;
    const wanted = overridden ? preferred : (hosts ?? preferred);
    if (!wanted) return NO_CHOICE;
    if (this.#version !== this.registry.version) {
      this.#version = this.registry.version;
      this.#choices.clear();
    }
    let choice = this.#choices.get(wanted);
    if (!choice) {
      const parsed = typeof wanted === 'string' ? parseDecoratorString(wanted) : undefined;
      const decorator = parsed ? this.#find(parsed.id, object) : (wanted as AnyDecorator);
      const parameters = new Map([
        ...Object.entries(decorator?.parameters ?? {}),
        ...(parsed?.parameters ?? []),
      ]);
      this.#choices.set(wanted, (choice = { decorator, parameters }));
    }
    return choice;
  }

  #find(id: string, object: GmeObject | undefined): AnyDecorator | undefined {
    if (!id) return undefined;
    const { decorator, failure, loading } = this.registry.find(id) ?? {};
    if (decorator) return decorator;
    if (loading && !failure) this.#loading.add(loading);
    else {
      const reason = failure ? `could not be loaded (${messageOf(failure.cause)})` : 'is not registered';
      const message = `The decorator ${id} ${reason}, so the default look is used.`;
      this.#report({ message, decorator: id, object, cause: failure?.cause });
    }
    return undefined;
  }
}
