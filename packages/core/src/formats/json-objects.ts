import { ReadError } from '../errors/index.js';
import type { AttributeValue, Paradigm } from '../paradigm/index.js';
import { formatValue, parseValue } from '../paradigm/values.js';
import { STEP_SIZE, type Steps } from '../steps/steps.js';
import type { Membership, ObjectData } from '../store/data.js';
import * as shapes from '../store/shapes.js';
import { isRecord, mapOf, optional, type Check } from '../store/shapes.js';

// The nested JSON form of objects, which projects and copied text share.

export type JsonObject = Record<string, unknown>;

const isValue: Check = (value) =>
  shapes.isText(value) || typeof value === 'number' || typeof value === 'boolean';

export const isAttributeMap = mapOf(shapes.isName, isValue);

const OBJECT: Record<string, Check> = {
  ...shapes.OWN_DATA,
  id: shapes.isId,
  parent: (value) => value === undefined,
  attributes: optional(isAttributeMap),
  registry: optional(mapOf(shapes.isText, shapes.isText)),
  base: optional(shapes.isId),
  target: optional(shapes.isId),
  members: optional(shapes.listOf(shapes.isId)),
  inheritedMembers: optional(shapes.listOf(shapes.isId)),
  src: optional(shapes.isEnd),
  dst: optional(shapes.isEnd),
  otherEnds: optional(shapes.isOtherEnds),
  children: optional(shapes.listOf(isRecord)),
};

/** Properties that only some sorts of object have. */
const OWNERS: Record<string, readonly string[]> = {
  libraryName: ['folder'],
  target: ['reference'],
  members: ['set'],
  inheritedMembers: ['set'],
  src: ['connection'],
  dst: ['connection'],
  otherEnds: ['connection'],
  attributes: shapes.META_KINDS.filter((metaKind) => metaKind !== 'folder'),
};

/** Nests objects that come parents first, and gives those without a parent. */
export function nestObjects(objects: readonly ObjectData[], paradigm: Paradigm): JsonObject[] {
  const roots: JsonObject[] = [];
  const nested = new Map<string, { json: JsonObject; nextOrder: number }>();
  for (const data of objects) {
    const {
      id,
      metaKind,
      kind,
      role,
      name,
      parent: parentId,
      order,
      attributes,
      registry,
      members,
      ...rest
    } = data;
    const parent = parentId === undefined ? undefined : nested.get(parentId)!;
    const membersThatAre = (membership: Membership): string[] | undefined => {
      const ids = members?.filter(([, each]) => each === membership).map(([member]) => member);
      return ids?.length ? ids : undefined;
    };
    const json: JsonObject = {
      id,
      metaKind,
      kind,
      role,
      name,
      // Stored changes place objects by order, so a gap that a deletion left is kept.
      order: parent && order !== parent.nextOrder ? order : undefined,
      ...rest,
      members: membersThatAre('own'),
      inheritedMembers: membersThatAre('inherited'),
      attributes:
        attributes &&
        Object.fromEntries(attributes.map(([key, text]) => [key, typed(paradigm, kind, key, text)])),
      registry: registry && Object.fromEntries(registry),
    };
    nested.set(id, { json, nextOrder: 0 });
    if (parent) parent.nextOrder = (order ?? parent.nextOrder) + 1;
    (parent ? ((parent.json.children ??= []) as JsonObject[]) : roots).push(json);
  }
  return roots;
}

/** A number or boolean where that says the same as the stored text. */
function typed(paradigm: Paradigm, kind: string, name: string, text: string): AttributeValue {
  const attribute = paradigm.kind(kind)?.attribute(name);
  const value = attribute && parseValue(attribute.type, text);
  return value !== undefined && typeof value !== 'string' && JSON.stringify(value) === text ? value : text;
}

/** Checks nested objects and lists them parents first. `place` names them in errors. */
export function* flattenObjects(
  roots: readonly unknown[],
  place: (index: number) => string,
): Steps<ObjectData[]> {
  const objects: ObjectData[] = [];
  const pending = roots.map((json, index) => ({
    json,
    place: place(index),
    parent: undefined as string | undefined,
  }));
  pending.reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (objects.length % STEP_SIZE === 0) yield objects.length / (objects.length + pending.length + 1);
    const { parent } = next;
    const json = checked(next.json, OBJECT, next.place);
    const stray = Object.keys(OWNERS).find(
      (key) => json[key] !== undefined && !OWNERS[key]!.includes(json.metaKind as string),
    );
    if (stray)
      throw new ReadError(`${next.place} is a ${String(json.metaKind)}, which has no "${stray}". Remove it.`);
    const { children = [], attributes, registry, members = [], inheritedMembers = [], ...rest } = json;
    objects.push({
      ...(rest as unknown as ObjectData),
      parent,
      attributes: textEntries(attributes),
      registry: textEntries(registry),
      members: [
        ...(members as string[]).map((id): [string, Membership] => [id, 'own']),
        ...(inheritedMembers as string[]).map((id): [string, Membership] => [id, 'inherited']),
      ],
    });
    for (let index = (children as unknown[]).length - 1; index >= 0; index--) {
      const child = (children as unknown[])[index];
      pending.push({
        json: child,
        place: `${next.place}.children[${index}]`,
        parent: json.id as string,
      });
    }
  }
  return objects;
}

export function textEntries(values: unknown): [string, string][] | undefined {
  if (values === undefined) return undefined;
  return Object.entries(values as Record<string, AttributeValue>).map(([key, value]) => [
    key,
    formatValue(value),
  ]);
}

/** Refuses unknown properties too, since saving would drop them. */
export function checked(value: unknown, shape: Record<string, Check>, place: string): JsonObject {
  if (!isRecord(value)) throw new ReadError(`${place} must be an object.`);
  const unknown = Object.keys(value).find((key) => !Object.hasOwn(shape, key));
  if (unknown !== undefined)
    throw new ReadError(`${place} has the unknown property "${unknown}". Correct or remove it.`);
  const key = shapes.faultyKey(value, shape);
  if (key === undefined) return value;
  const fault =
    value[key] === undefined ? 'is missing' : `cannot be ${JSON.stringify(value[key]).slice(0, 80)}`;
  throw new ReadError(`${place}.${key} ${fault}. The JSON Schema of the format says what it holds.`);
}
