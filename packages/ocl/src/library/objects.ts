import type { Attribute, GmeObject, Project } from '@gme/core';
import * as types from '../types/types.js';
import type { Type } from '../types/types.js';
import type { Run } from '../values/run.js';
import { Enumeration, Null, NULL_FCO, NULL_OBJECT, real, type Value } from '../values/values.js';
import { attribute, method, property, type Feature } from './feature.js';
import { byKind, kindArgument } from './filters.js';

const { ANY, BOOLEAN, FCO, META, OBJECT, PROJECT, SET, STRING, TYPE } = types;

const ATTRIBUTE_TYPES: Record<Attribute['type'], Type> = {
  string: STRING,
  dynamic: STRING,
  integer: types.INTEGER,
  double: types.REAL,
  boolean: BOOLEAN,
  enum: types.ENUMERATION,
};

function readAttribute(run: Run, object: GmeObject, { name, type }: Attribute): Value {
  const value = object.get(name);
  if (type === 'enum') return new Enumeration(String(value));
  if (type === 'string' || type === 'dynamic') return String(value);
  // A file from another version of the paradigm can hold text that is no value of the type.
  if (typeof value === 'string') return run.fail(`${name} holds "${value}", which is not of type ${type}.`);
  return type === 'double' ? real(value as number) : value;
}

function withAttribute(run: Run, object: GmeObject, name: string, read: typeof readAttribute): Value {
  const definition = object.kind.attribute(name);
  return definition
    ? read(run, object, definition)
    : run.fail(`${object.kind.name} has no attribute "${name}".`);
}

/** The attributes that a kind adds to its meta-kind. */
export function kindFeatures(owner: Type): Feature[] {
  const { kind } = owner.facts;
  return (kind?.attributes ?? []).map((definition) => ({
    owner,
    name: definition.name,
    parameters: undefined,
    result: ATTRIBUTE_TYPES[definition.type],
    apply: (run: Run, object: GmeObject) =>
      object.kind === kind
        ? readAttribute(run, object, definition)
        : run.fail(`${object.kind.name} is not ${kind!.name}.`),
  }));
}

function folderOf(object: GmeObject): Value {
  let folder = object.parent;
  while (folder && folder.metaKind !== 'folder') folder = folder.parent;
  return folder ?? NULL_OBJECT;
}

export function objectFeatures(): Feature[][] {
  const derived = (name: string, instances: boolean): Feature[] =>
    method(FCO, name, [], SET.of(FCO), (run, o: GmeObject) =>
      run.list(
        SET,
        o.derived.filter((each) => each.isInstance === instances),
      ),
    );
  return [
    attribute(PROJECT, 'name', STRING, (_, project: Project) => project.name),
    method(PROJECT, 'allInstancesOf', [TYPE], SET.of(OBJECT), (run, project: Project, type: Type) => {
      const kind = kindArgument(run, type);
      return kind && run.list(SET, project.objectsOfKind(kind.name));
    }),

    property(OBJECT, 'name', STRING, (_, o: GmeObject) => o.name),
    property(OBJECT, 'kindName', STRING, (_, o: GmeObject) => o.kind.name),
    attribute(OBJECT, 'kindDisplayedName!', STRING, (_, o: GmeObject) => o.kind.name),
    attribute(OBJECT, 'metaKindName', STRING, (_, o: GmeObject) =>
      META[o.metaKind].name.slice('gme::'.length),
    ),
    method(OBJECT, 'parent', [], OBJECT, (_, o: GmeObject) => o.parent ?? NULL_OBJECT),
    method(OBJECT, 'isNull', [], BOOLEAN, (_, o: GmeObject | Null) => o instanceof Null),
    method(OBJECT, 'isFCO', [], BOOLEAN, (_, o: GmeObject) => o.metaKind !== 'folder'),
    method(OBJECT, 'isFolder', [], BOOLEAN, (_, o: GmeObject) => o.metaKind === 'folder'),

    property(FCO, 'roleName', STRING, (_, o: GmeObject) => o.role?.name ?? ''),
    method(FCO, 'folder', [], META.folder, (_, o: GmeObject) => folderOf(o)),
    method(FCO, 'attribute', [STRING], ANY, (run, o: GmeObject, name: string) =>
      withAttribute(run, o, name, readAttribute),
    ),
    method(FCO, 'attrByDefault', [STRING], BOOLEAN, (run, o: GmeObject, name: string) =>
      withAttribute(run, o, name, () => o.sourceOf(name) === 'default'),
    ),
    method(FCO, 'isInstance', [], BOOLEAN, (_, o: GmeObject) => o.isInstance),
    method(FCO, 'isType', [], BOOLEAN, (_, o: GmeObject) => !o.isInstance),
    derived('instances', true),
    derived('subTypes', false),
    method(FCO, 'type', [], FCO, (_, o: GmeObject) => o.base ?? NULL_FCO),
    method(FCO, 'baseType', [], FCO, (run, o: GmeObject) =>
      o.isInstance ? run.fail('An instance has no base type; use type().') : (o.base ?? NULL_FCO),
    ),
    byKind(FCO, 'referencedBy', META.reference, (_, o) => o.referrers),
    byKind(FCO, 'memberOfSets', META.set, (_, o) => o.sets),

    method(META.reference, 'refersTo', [], FCO, (_, o: GmeObject) => o.target ?? NULL_FCO),
    method(META.set, 'members', [], SET.of(FCO), (run, o: GmeObject) => run.list(SET, o.members)),
  ];
}

/** `project.rootFolder()`, whose type belongs to a paradigm. */
export function rootFolderFeature(root: Type): Feature[] {
  return method(PROJECT, 'rootFolder', [], root, (_, project: Project) => project.root);
}
