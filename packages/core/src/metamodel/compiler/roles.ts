import type { GmeObject } from '../../project/index.js';
import type { Drawing } from './drawing.js';
import type { Element } from './element.js';
import { append, flagOf, sortByName, textOf } from './values.js';

export interface CompiledRole {
  readonly name: string;
  readonly kind: Element;
  port: boolean;
  /** The containment lines that give it. */
  readonly lines: GmeObject[];
}

/** The roles of every model, abstract ones included. */
export class Roles {
  readonly #byModel = new Map<Element, CompiledRole[]>();
  readonly #byLine = new Map<GmeObject, { name: string; kind: Element }[]>();
  readonly #holders = new Map<Element, Element[]>();

  constructor(private readonly drawing: Drawing) {
    for (const model of drawing.ofSort('Model')) {
      const roles = this.#collect(model);
      this.#byModel.set(model, roles);
      for (const kind of new Set(roles.map((role) => role.kind))) append(this.#holders, kind, model);
    }
  }

  in(model: Element): readonly CompiledRole[] {
    return this.#byModel.get(model) ?? [];
  }

  /** The models that have a role for a concrete class. */
  holdersOf(kind: Element): readonly Element[] {
    return this.#holders.get(kind) ?? [];
  }

  /** The roles that a containment line gives. */
  givenBy(line: GmeObject, child: Element): { name: string; kind: Element }[] {
    let roles = this.#byLine.get(line);
    if (!roles) {
      const stated = textOf(line, 'Rolename').trim();
      const name = stated && this.drawing.diagnostics.legalName(line, stated);
      const isAlone = name && child.family.length === 1;
      roles = child.family.map((kind) => ({ name: isAlone ? kind.qualify(name) : kind.name + name, kind }));
      this.#byLine.set(line, roles);
    }
    return roles;
  }

  #collect(model: Element): CompiledRole[] {
    const roles = new Map<string, CompiledRole>();
    for (const owner of model.lineage) {
      for (const { line, other: child } of this.drawing.links(owner, 'Containment', 'dst')) {
        const port = flagOf(line, 'IsPort');
        for (const { name, kind } of this.givenBy(line, child)) {
          const role = roles.get(name);
          if (!role) {
            roles.set(name, { name, kind, port, lines: [line] });
          } else if (role.kind === kind) {
            role.port ||= port;
            role.lines.push(line);
            const message = `"${model.name}" gets the role "${name}" from more than one containment.`;
            if (!model.abstract) this.drawing.diagnostics.warning(line, 'repeated', message);
          } else if (role.kind.name !== kind.name) {
            const message = `The role "${name}" of "${model.name}" is taken by "${role.kind.name}", so "${kind.name}" does not get it.`;
            this.drawing.diagnostics.error(line, 'duplicate-name', message);
          }
        }
      }
    }
    return sortByName(roles.values());
  }
}
