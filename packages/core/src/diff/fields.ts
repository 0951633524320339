import { formatValue, parseValue } from '../paradigm/values.js';
import { compareText, endsOf, pathOf, type EndRecord, type ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import type { Matching } from './matching.js';
import type { FieldDifference } from './types.js';

type Field = FieldDifference['field'];

interface Value {
  readonly text?: string;
  readonly source?: 'inherited' | 'default';
}

const LAYOUT =
  /^(PartRegs|customConnectionData|isAutoRouted|autorouterPref)(\/|$)|^annotations\/[^/]*\/aspects(\/|$)/;

export function isLayout({ field, key = '' }: FieldDifference): boolean {
  return field === 'registry' && LAYOUT.test(key);
}

export function fieldDifference(
  field: Field,
  key: string | undefined,
  before: Value,
  after: Value,
): FieldDifference {
  return {
    field,
    ...(key !== undefined && { key }),
    ...(before.text !== undefined && { before: before.text }),
    ...(after.text !== undefined && { after: after.text }),
    ...(before.source && { beforeSource: before.source }),
    ...(after.source && { afterSource: after.source }),
  };
}

/** The links and own attributes of an object that only one version has. */
export function describeFields(record: ObjectRecord, side: 'before' | 'after'): FieldDifference[] {
  const fields: FieldDifference[] = [];
  const add = (field: Field, text: string | undefined, key?: string): void => {
    if (text !== undefined) fields.push({ field, ...(key !== undefined && { key }), [side]: text });
  };
  add('library', record.libraryName);
  add('base', linkText(record.base));
  if (record.base) add('derivation', derivationOf(record));
  if (!record.bound) {
    add('target', linkText(record.target));
    for (const end of endsOf(record)) add('end', endText(end), end.role);
    for (const member of record.members?.keys() ?? []) add('member', linkText(member));
  }
  for (const name of keysOf(record.attributes, undefined))
    add('attribute', record.attributes!.get(name), name);
  return fields;
}

/** Compares what two versions of an object hold themselves. What follows from a base is the base's change. */
export class FieldComparison {
  constructor(
    private readonly matching: Matching,
    private readonly storeBefore: Store,
    private readonly storeAfter: Store,
  ) {}

  compare(before: ObjectRecord, after: ObjectRecord): FieldDifference[] {
    // Attaching and detaching turn inherited values into own ones, or back, all the way down.
    const isRebased = before.inherited !== after.inherited || !this.matching.same(before.base, after.base);
    return this.properties(before, after).concat(
      this.links(before, after, isRebased),
      this.attributes(before, after, isRebased),
      registryDifferences(before, after),
    );
  }

  private properties(before: ObjectRecord, after: ObjectRecord): FieldDifference[] {
    const fields: FieldDifference[] = [];
    const compare = (field: Field, read: (record: ObjectRecord) => string | undefined): void => {
      const [old, text] = [read(before), read(after)];
      if (old !== text) fields.push(fieldDifference(field, undefined, { text: old }, { text }));
    };
    compare('readOnly', (record) => String(record.readOnly));
    compare('library', (record) => record.libraryName);
    if (before.inherited || after.inherited) return fields;
    compare('kind', (record) => record.kindName);
    // A move between a folder and a model gives or takes a role, which is no choice of anyone's.
    const followsKind = before.roleName === before.kindName && after.roleName === after.kindName;
    if (before.roleName && after.roleName && !followsKind) compare('role', (record) => record.roleName);
    if (!this.matching.same(before.base, after.base))
      fields.push(linkDifference('base', before.base, after.base));
    compare('derivation', derivationOf);
    return fields;
  }

  private links(before: ObjectRecord, after: ObjectRecord, isRebased: boolean): FieldDifference[] {
    const { matching } = this;
    const fields: FieldDifference[] = [];
    if (before.bound && after.bound) return fields;
    if (!matching.same(before.target, after.target))
      fields.push(linkDifference('target', before.target, after.target));
    const isFollowing = !isRebased && before.bound === after.bound;
    const missing = (set: ObjectRecord, other: ObjectRecord): ObjectRecord[] =>
      [...(set.members ?? [])]
        .filter(([, how]) => !(isFollowing && how === 'inherited'))
        .map(([member]) => member)
        .filter((member) => !other.members?.has(matching.partnerOf(member)!));
    for (const member of missing(before, after)) fields.push(linkDifference('member', member, undefined));
    for (const member of missing(after, before)) fields.push(linkDifference('member', undefined, member));
    const [oldEnds, newEnds] = [endsOf(before), endsOf(after)];
    for (const role of new Set(oldEnds.concat(newEnds).map((end) => end.role))) {
      const [old, end] = [oldEnds, newEnds].map((ends) => ends.find((each) => each.role === role));
      if ((old?.bound && end?.bound) || (old && end && this.sameEnd(old, end))) continue;
      fields.push(fieldDifference('end', role, { text: old && endText(old) }, { text: end && endText(end) }));
    }
    if (fields.length === 0 && before.bound !== after.bound && !isRebased)
      fields.push({ field: 'bound', before: String(before.bound), after: String(after.bound) });
    return fields;
  }

  private sameEnd(before: EndRecord, after: EndRecord): boolean {
    // Only the first reference is the connection's choice. The rest is where that one leads.
    return (
      this.matching.same(before.target, after.target) &&
      this.matching.same(before.references[0], after.references[0])
    );
  }

  private attributes(before: ObjectRecord, after: ObjectRecord, isRebased: boolean): FieldDifference[] {
    return keysOf(before.attributes, after.attributes).flatMap((name) => {
      const old = attributeOf(before, name, this.storeBefore);
      const value = attributeOf(after, name, this.storeAfter);
      const type = after.kind.attribute(name)?.type ?? 'string';
      const meaning = ({ text }: Value): unknown =>
        text === undefined ? text : (parseValue(type, text) ?? text);
      const isSame = Object.is(meaning(old), meaning(value)) && (isRebased || old.source === value.source);
      return isSame ? [] : [fieldDifference('attribute', name, old, value)];
    });
  }
}

function registryDifferences(before: ObjectRecord, after: ObjectRecord): FieldDifference[] {
  return keysOf(before.registry, after.registry).flatMap((key) => {
    if (key === '_detachedFrom' && before.base && !after.base) return [];
    const [old, value] = [before, after].map(
      (record) => heldValue(record, 'registry', key) ?? defaultValue(record.kind.registry.get(key)),
    ) as [Value, Value];
    // GME writes an empty value for each level above a key, or leaves it out, depending on its version.
    return (old.text ?? '') === (value.text ?? '') ? [] : [fieldDifference('registry', key, old, value)];
  });
}

function attributeOf(record: ObjectRecord, name: string, store: Store): Value {
  const fallback =
    record.kind.attribute(name)?.defaultValue ?? store.defaults.get(record.kindName)?.get(name);
  return (
    heldValue(record, 'attributes', name) ??
    defaultValue(fallback === undefined ? undefined : formatValue(fallback))
  );
}

function heldValue(record: ObjectRecord, part: 'attributes' | 'registry', key: string): Value | undefined {
  for (let step: ObjectRecord | undefined = record; step; step = step.base) {
    const text = step[part]?.get(key);
    if (text !== undefined) return step === record ? { text } : { text, source: 'inherited' };
  }
  return undefined;
}

function defaultValue(text: string | undefined): Value {
  return text === undefined ? {} : { text, source: 'default' };
}

function keysOf(first: Map<string, string> | undefined, second: Map<string, string> | undefined): string[] {
  return [...new Set([...(first?.keys() ?? []), ...(second?.keys() ?? [])])].sort(compareText);
}

function derivationOf(record: ObjectRecord): string {
  return record.instance ? 'instance' : record.base ? 'subtype' : 'archetype';
}

function linkText(record: ObjectRecord | undefined): string | undefined {
  return record && pathOf(record);
}

function linkDifference(
  field: Field,
  before: ObjectRecord | undefined,
  after: ObjectRecord | undefined,
): FieldDifference {
  return fieldDifference(field, undefined, { text: linkText(before) }, { text: linkText(after) });
}

/** A port on a reference is named as the diagram shows it: below that reference. */
function endText({ target, references: [reference] }: EndRecord): string {
  return reference ? `${pathOf(reference)}/${target.name}` : pathOf(target);
}
