import { portsOf, preferredSizeOf } from '@gme/core';
import type { GmeObject, Kind, Port, Preferences, Role, Size } from '@gme/core';
import type { Subject } from '../contract/decorator.js';
import type { IconLibrary } from '../icons/icon-library.js';

/** Whatever may be read during `draw` alone is read afresh each time, so that read tracking sees it. */
export class DrawnSubject implements Subject {
  readonly #icons: IconLibrary;

  constructor(
    readonly object: GmeObject | undefined,
    readonly kind: Kind,
    readonly role: Role | undefined,
    readonly name: string,
    readonly aspect: string,
    readonly preferences: Preferences,
    readonly parameters: ReadonlyMap<string, string>,
    icons: IconLibrary,
  ) {
    this.#icons = icons;
  }

  get ports(): readonly Port[] {
    return this.object && this.preferences.showPorts ? portsOf(this.object, this.aspect) : [];
  }

  get preferredSize(): Size | undefined {
    return this.object && preferredSizeOf(this.object, this.aspect);
  }

  // These are getters so that a hook may destructure them, at no cost to the subjects that never use them.
  get attribute(): Subject['attribute'] {
    const { object, kind } = this;
    return (name) => {
      const attribute = kind.attribute(name) ?? object?.attributes.find((each) => each.name === name);
      return attribute && object ? object.get(name) : attribute?.defaultValue;
    };
  }

  get setting(): Subject['setting'] {
    return (key) => (this.object ?? this.kind).registry.get(key);
  }

  get icon(): Subject['icon'] {
    return (name) => this.#icons.get(name);
  }
}
