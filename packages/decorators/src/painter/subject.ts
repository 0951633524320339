import { portsOf, preferredSizeOf } from '@gme/core';
import type { AttributeValue, GmeObject, Kind, Port, Preferences, Role, Size } from '@gme/core';
import type { Subject } from '../contract/decorator.js';
import type { Icon, IconLibrary } from '../icons/icon-library.js';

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

  attribute(name: string): AttributeValue | undefined {
    const { object } = this;
    const attribute = this.kind.attribute(name) ?? object?.attributes.find((each) => each.name === name);
    return attribute && object ? object.get(name) : attribute?.defaultValue;
  }

  setting(key: string): string | undefined {
    return (this.object ?? this.kind).registry.get(key);
  }

  icon(name: string | undefined): Icon | undefined {
    return this.#icons.get(name);
  }
}
