import type { AttributeDefinition } from '../definition.js';
import type { EnumItem, ValueType } from '../paradigm.js';
import { formatValue } from '../values.js';
import type { SpecifiedKind } from './kinds.js';
import { checkName, checkShape, checkSort, DESCRIBED, isList, mistake, unknownName } from './mistakes.js';
import { registryOf } from './preferences.js';
import type { AttributeOptions, AttributeSpec, EnumItemSpec } from './spec.js';
import { labelOf } from './words.js';

const ATTRIBUTE = {
  ...DESCRIBED,
  type: 'string',
  default: 'string number boolean',
  items: 'array',
  viewable: 'boolean',
  help: 'string',
  lines: 'number',
};

/** The default of each type where the specification gives none. */
const ZEROS = { string: '', dynamic: '', enum: '', integer: 0, double: 0, boolean: false };

/** A kind's own and inherited attributes. One that is given again keeps its place in the order. */
export function attributesOf(kind: SpecifiedKind): AttributeDefinition[] {
  const attributes = new Map<string, AttributeDefinition>();
  for (const owner of kind.lineage) {
    for (const [name, spec] of Object.entries(owner.spec.attributes ?? {})) {
      const place = `${owner.place}.attributes`;
      checkName(place, name);
      if (kind.metaKind === 'folder') mistake(place, `The folder "${kind.name}" cannot have attributes.`);
      const attribute = defineAttribute(`${place}.${name}`, name, spec);
      const { type = attribute.type } = attributes.get(name) ?? {};
      if (type !== attribute.type) {
        mistake(kind.place, `It has the attribute "${name}" both as ${type} and as ${attribute.type}.`);
      }
      attributes.set(name, attribute);
    }
  }
  return [...attributes.values()];
}

function defineAttribute(place: string, name: string, spec: AttributeSpec): AttributeDefinition {
  checkSort(place, spec, 'string number boolean array object');
  const options = optionsOf(spec);
  checkShape(place, options, ATTRIBUTE);
  const type = options.type ?? typeOf(options);
  if (!Object.hasOwn(ZEROS, type)) unknownName(`${place}.type`, 'type', type, Object.keys(ZEROS));
  if (type !== 'enum' && options.items) mistake(place, `Only an enum has items, but the type is ${type}.`);
  const items = type === 'enum' ? defineItems(place, options.items ?? []) : undefined;

  const value = options.default ?? items?.[0]?.value ?? ZEROS[type];
  checkSort(`${place}.default`, value, typeof ZEROS[type]);
  if (type === 'integer' && ((value as number) | 0) !== value) {
    mistake(`${place}.default`, `${value} is not a 32-bit integer.`);
  }
  const values = items?.map((item) => item.value);
  if (values && !values.includes(value as string)) unknownName(`${place}.default`, 'item', value, values);

  const { displayName = labelOf(name), viewable, help, lines, preferences } = options;
  const registry = registryOf(place, {
    ...(help && { help }),
    ...(lines && { multiLine: lines }),
    ...preferences,
  });
  return { name, displayName, type, defaultText: formatValue(value), viewable, items, registry };
}

function optionsOf(spec: AttributeSpec): AttributeOptions {
  if (isList(spec)) return { items: spec };
  if (typeof spec === 'object') return spec;
  if (spec === 'number') return { type: 'double' };
  const isType = spec === 'string' || spec === 'integer' || spec === 'double' || spec === 'boolean';
  return isType ? { type: spec } : { default: spec };
}

function typeOf(options: AttributeOptions): ValueType {
  if (options.items) return 'enum';
  if (typeof options.default === 'number') return 'double';
  return typeof options.default === 'boolean' ? 'boolean' : 'string';
}

function defineItems(place: string, specs: readonly EnumItemSpec[]): EnumItem[] {
  if (specs.length === 0) mistake(place, 'An enum needs at least one item.');
  const items = new Map<string, EnumItem>();
  for (const spec of specs) {
    checkSort(place, spec, 'string object');
    const item = typeof spec === 'string' ? { displayName: spec, value: spec } : spec;
    checkShape(place, item, { value: 'string!', displayName: 'string!' });
    if (items.has(item.value)) mistake(place, `The item "${item.value}" is listed twice.`);
    items.set(item.value, { displayName: item.displayName, value: item.value });
  }
  return [...items.values()];
}
