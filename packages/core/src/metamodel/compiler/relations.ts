import type { JointDefinition } from '../../paradigm/definition.js';
import type { GmeObject } from '../../project/index.js';
import type { Drawing, Link } from './drawing.js';
import type { Element } from './element.js';
import type { Roles } from './roles.js';
import { append, flagOf, textOf } from './values.js';

/** A connector with its three lines. */
export interface Connector {
  readonly object: GmeObject;
  readonly connection: Element;
  readonly src: Link;
  readonly dst: Link;
  readonly isTwoWay: boolean;
}

/** What references, sets and connections may point at. */
export class Relations {
  readonly connectors: Connector[] = [];
  readonly #connectorsOf = new Map<Element, Connector[]>();
  readonly #reached = new Map<Element, Element[]>();
  readonly #ends = new Map<Element, Map<Element, string[]>>();

  constructor(
    private readonly drawing: Drawing,
    private readonly roles: Roles,
  ) {
    for (const object of drawing.objects('Connector')) this.#readConnector(object);
  }

  /** The kinds that a reference may refer to. */
  targetsOf(reference: Element): Element[] {
    const links = reference.lineage.flatMap((owner) => this.drawing.links(owner, 'ReferTo', 'src'));
    return [...new Set(links.flatMap(({ other }) => other.family))];
  }

  showsPorts(reference: Element): boolean {
    const line = this.drawing.links(reference, 'ReferTo', 'src').at(-1)?.line;
    return !line || flagOf(line, 'ShowPorts');
  }

  /** A model itself, or the models that a reference reaches through any number of references. */
  modelsShownBy(start: Element): Element[] {
    let models = this.#reached.get(start);
    if (!models) {
      const seen = new Set([start]);
      for (const kind of seen) {
        if (kind.sort === 'Reference') for (const target of this.targetsOf(kind)) seen.add(target);
      }
      this.#reached.set(start, (models = [...seen].filter(({ sort }) => sort === 'Model')));
    }
    return models;
  }

  /** The roles that a set's members may have. */
  membersOf(set: Element): string[] {
    const roles = this.roles.holdersOf(set).flatMap((model) => this.roles.in(model));
    const links = set.lineage.flatMap((owner) => this.drawing.links(owner, 'SetMembership', 'dst'));
    const names = links.flatMap(({ line, other }) => {
      const found = roles.filter((role) => other.family.includes(role.kind));
      if (found.length === 0 && roles.length > 0) {
        const message = `No model holds both the set "${set.name}" and its member "${other.name}".`;
        this.drawing.diagnostics.warning(line, 'not-contained', message);
      }
      return found.map(({ name }) => name);
    });
    return [...new Set(names)].sort();
  }

  /** A connection's own and inherited connectors. */
  connectorsOf(connection: Element): Connector[] {
    return connection.lineage.flatMap((owner) => this.#connectorsOf.get(owner) ?? []);
  }

  jointsOf(connection: Element): JointDefinition[] {
    const holders = this.roles.holdersOf(connection);
    const paths = ({ line, other }: Link): string[] => {
      const found = holders.flatMap((model) =>
        other.family.flatMap((kind) => this.#endsIn(model).get(kind) ?? []),
      );
      if (found.length === 0 && holders.length > 0) {
        const message = `No model that holds "${connection.name}" has "${other.name}" as a child or port, so nothing can be connected this way.`;
        this.drawing.diagnostics.warning(line, 'not-contained', message);
      }
      return [...new Set(found)].sort();
    };
    return this.connectorsOf(connection).flatMap((connector) => {
      const joint = { src: paths(connector.src), dst: paths(connector.dst) };
      return connector.isTwoWay ? [joint, { src: joint.dst, dst: joint.src }] : [joint];
    });
  }

  /** The paths by which a model's connections reach each kind. */
  #endsIn(model: Element): Map<Element, string[]> {
    let ends = this.#ends.get(model);
    if (!ends) {
      this.#ends.set(model, (ends = new Map()));
      for (const child of this.roles.in(model)) {
        append(ends, child.kind, child.name);
        for (const shown of this.modelsShownBy(child.kind)) {
          for (const role of this.roles.in(shown))
            if (role.port) append(ends, role.kind, `${child.name} ${role.name}`);
        }
      }
    }
    return ends;
  }

  #readConnector(object: GmeObject): void {
    const { drawing } = this;
    if (object.connections.length === 0) {
      drawing.diagnostics.warning(object, 'unused', `The Connector "${object.name}" has no lines.`);
      return;
    }
    const src = drawing.operand(object, 'SourceToConnector', 'source');
    const dst = drawing.operand(object, 'ConnectorToDestination', 'destination');
    const connection = drawing.operand(object, 'AssociationClass', 'connection class')?.other;
    if (!src || !dst || !connection) return;
    const [srcRole, dstRole] = (['src', 'dst'] as const).map((end) => {
      const { line } = { src, dst }[end];
      const role = textOf(line, `${end}Rolename`);
      if (role && role !== end) {
        const message = `The ends of "${connection.name}" are always called src and dst, so the role name "${role}" is not used.`;
        drawing.diagnostics.warning(line, 'end-role', message);
      }
      return role;
    });
    const connector = { object, connection, src, dst, isTwoWay: srcRole === dstRole };
    this.connectors.push(connector);
    append(this.#connectorsOf, connection, connector);
  }
}
