import { buildParadigm } from '../paradigm/build.js';
import type { AspectDefinition, AttributeDefinition, KindDefinition } from '../paradigm/definition.js';
import type { MetaKind, Paradigm } from '../paradigm/index.js';
import { endsOf, referenceChain, type EndRecord, type ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';

const POSITION_KEY = /^PartRegs\/([^/]+)\/Position$/;

/** What the objects of one kind reveal about it. */
class Evidence {
  /** Whether all values seen are booleans, by attribute. */
  readonly attributes = new Map<string, boolean>();
  readonly childKinds = new Set<string>();
  /** Kind names by role. */
  readonly roles = new Map<string, string>();
  /** The roles placed in each aspect, and how many objects. */
  readonly aspects = new Map<string, { roles: Set<string>; placed: number }>();
  readonly targets = new Set<string>();
  readonly sources = new Set<string>();
  readonly destinations = new Set<string>();

  constructor(readonly metaKind: MetaKind) {}
}

/** The language that a project's contents suggest: it allows what the project holds, and shows all of it. */
export function inferParadigm(store: Store): Paradigm {
  const kinds = new Map<string, Evidence>();
  const evidenceOf = ({ kindName, metaKind }: ObjectRecord): Evidence => {
    if (!kinds.has(kindName)) kinds.set(kindName, new Evidence(metaKind));
    return kinds.get(kindName)!;
  };
  /** A role that is a port in one kind of model is taken for one in all. */
  const ports = new Set<string>();
  const connections: ObjectRecord[] = [];

  for (const record of store.records.values()) {
    const evidence = evidenceOf(record);
    for (const [name, text] of record.attributes ?? []) noteValue(evidence, name, text);
    if (record.parent) noteChild(evidenceOf(record.parent), record);
    if (record.target) evidence.targets.add(record.target.kindName);
    for (const member of record.members?.keys() ?? [])
      evidence.targets.add(pathTo(record.parent, member).join(' '));
    if (!record.src || !record.dst) continue;
    connections.push(record);
    evidence.sources.add(endPath(record, record.src).join(' '));
    evidence.destinations.add(endPath(record, record.dst).join(' '));
    for (const end of endsOf(record))
      if (isPort(record, end)) ports.add(portKey(roleOf(end.target), end.target.kindName));
  }
  for (const [kind, defaults] of store.defaults) {
    const evidence = kinds.get(kind);
    if (evidence) for (const [name, text] of defaults) noteValue(evidence, name, text);
  }
  for (const evidence of kinds.values()) completeAspects(evidence);
  for (const connection of connections) showEnds(connection, evidenceOf);

  const definitions = [...kinds].map(([name, evidence]) =>
    defineKind(name, evidence, store.defaults.get(name), ports),
  );
  const [root, ...others] = definitions;
  const { paradigmName: name, paradigmGuid: guid = '', paradigmVersion: version } = store.info;
  return buildParadigm({ name, guid, version, root: { ...root!, kinds: others } });
}

function roleOf(record: ObjectRecord): string {
  return record.roleName ?? record.kindName;
}

function portKey(role: string, kind: string): string {
  return `${role} ${kind}`;
}

function isPort(connection: ObjectRecord, end: EndRecord): boolean {
  return end.references.length > 0 || end.target.parent !== connection.parent;
}

function pathTo(model: ObjectRecord | undefined, record: ObjectRecord): string[] {
  const roles: string[] = [];
  for (let step: ObjectRecord | undefined = record; step && step !== model; step = step.parent)
    roles.push(roleOf(step));
  return roles.reverse();
}

function endPath(connection: ObjectRecord, { target, references }: EndRecord): string[] {
  if (!references[0]) return pathTo(connection.parent, target);
  return [...pathTo(connection.parent, references[0]), ...pathTo(references.at(-1)!.target, target)];
}

function noteValue(evidence: Evidence, name: string, text: string): void {
  evidence.attributes.set(
    name,
    (evidence.attributes.get(name) ?? true) && (text === 'true' || text === 'false'),
  );
}

function noteChild(parent: Evidence, child: ObjectRecord): void {
  if (parent.metaKind === 'folder') return void parent.childKinds.add(child.kindName);
  if (!parent.roles.has(roleOf(child))) parent.roles.set(roleOf(child), child.kindName);
  if (child.metaKind === 'connection') return;
  for (const key of child.registry?.keys() ?? []) {
    const name = POSITION_KEY.exec(key)?.[1];
    if (name === undefined) continue;
    if (!parent.aspects.has(name)) parent.aspects.set(name, { roles: new Set(), placed: 0 });
    const aspect = parent.aspects.get(name)!;
    aspect.roles.add(roleOf(child));
    aspect.placed++;
  }
}

/** Puts the fullest aspect first. A role that is placed nowhere, as connections never are, shows in all. */
function completeAspects({ metaKind, aspects, roles }: Evidence): void {
  if (metaKind !== 'model') return;
  if (aspects.size === 0) aspects.set('Aspect', { roles: new Set(), placed: 0 });
  const sorted = [...aspects].sort(([, first], [, second]) => second.placed - first.placed);
  const unplaced = [...roles.keys()].filter((role) => !sorted.some(([, aspect]) => aspect.roles.has(role)));
  aspects.clear();
  for (const [name, aspect] of sorted) {
    aspects.set(name, aspect);
    for (const role of unplaced) aspect.roles.add(role);
  }
}

/** Makes sure that some aspect shows both ends of a connection. */
function showEnds(connection: ObjectRecord, evidenceOf: (record: ObjectRecord) => Evidence): void {
  const needs = (aspect: string): [Set<string> | undefined, string][] =>
    endsOf(connection).flatMap((end) => {
      const outer = evidenceOf(connection.parent!).aspects.get(aspect)?.roles;
      const box: [Set<string> | undefined, string] = [outer, endPath(connection, end)[0] ?? ''];
      const model = end.references[0] ? referenceChain(end.references[0]).at(-1) : end.target.parent;
      if (!model || !isPort(connection, end)) return [box];
      const { aspects } = evidenceOf(model);
      const [first] = aspects.values();
      return [box, [(aspects.get(aspect) ?? first)?.roles, roleOf(end.target)]];
    });
  const { aspects, roles: known } = evidenceOf(connection.parent!);
  const [fewest] = [...aspects.keys()]
    .map((aspect) => needs(aspect).filter(([roles, role]) => !roles?.has(role)))
    .sort((first, second) => first.length - second.length);
  if (known.size > 0) for (const [roles, role] of fewest ?? []) roles?.add(role);
}

function defineKind(
  name: string,
  evidence: Evidence,
  defaults: ReadonlyMap<string, string> | undefined,
  ports: ReadonlySet<string>,
): KindDefinition {
  const attributes = [...evidence.attributes.keys()].sort();
  const attributeDefinitions = attributes.map((each): AttributeDefinition => ({
    name: each,
    type: evidence.attributes.get(each) ? 'boolean' : 'string',
    defaultText: defaults?.get(each),
  }));
  const aspects = [...evidence.aspects].map(([aspect, { roles }]): AspectDefinition => ({
    name: aspect,
    attributes,
    parts: [...evidence.roles]
      .filter(([role]) => roles.has(role))
      .map(([role, kind]) => ({ role, primary: true, linked: ports.has(portKey(role, kind)) })),
  }));
  const isConnection = evidence.metaKind === 'connection';
  return {
    ...{ name, metaKind: evidence.metaKind, attributes, attributeDefinitions, aspects },
    registry: isConnection ? [['dstStyle', 'arrow']] : [],
    childKinds: [...evidence.childKinds],
    roles: [...evidence.roles].map(([role, kind]) => ({ name: role, kind })),
    targets: [...evidence.targets],
    joints: isConnection ? [{ src: [...evidence.sources], dst: [...evidence.destinations] }] : [],
  };
}
