import type { AttributeDefinition } from '../../paradigm/definition.js';
import type { EnumItem, ValueType } from '../../paradigm/index.js';
import { parseValue } from '../../paradigm/values.js';
import type { GmeObject } from '../../project/index.js';
import type { Drawing } from './drawing.js';
import type { Element } from './element.js';
import { flagOf, sortByName, sortByPosition, textOf } from './values.js';

export interface CompiledAttribute {
  readonly name: string;
  readonly object: GmeObject;
  readonly isGlobal: boolean;
  readonly definition: AttributeDefinition;
}

export class Attributes {
  readonly globals: CompiledAttribute[];
  /** Each with its place in reading order. */
  readonly #all = new Map<GmeObject, CompiledAttribute & { rank: number }>();

  constructor(private readonly drawing: Drawing) {
    const { diagnostics } = drawing;
    const objects = ['BooleanAttribute', 'EnumAttribute', 'FieldAttribute'].flatMap((kind) =>
      drawing.objects(kind),
    );
    for (const object of sortByPosition(objects, 'Attributes', (same) => same)) {
      const definition = this.#define(object);
      const isGlobal = flagOf(object, 'GlobalScope');
      this.#all.set(object, { name: definition.name, object, isGlobal, definition, rank: this.#all.size });
      if (drawing.links(object, 'HasAttribute').length === 0) {
        diagnostics.warning(object, 'unused', `The attribute "${object.name}" belongs to no class.`);
      }
    }
    this.globals = sortByName(this.#all.values()).filter(({ isGlobal }) => isGlobal);
    diagnostics.findNamesakes(this.globals, ({ name, object, definition }, first) => {
      const isSame = JSON.stringify(definition) === JSON.stringify(first.definition);
      const message = `There are two global attributes called "${name}". Rename one, or turn off "Global" for it.`;
      diagnostics[isSame ? 'warning' : 'error'](object, 'duplicate-name', message);
    });
  }

  /** A class's own and inherited attributes, in reading order. */
  of(element: Element): CompiledAttribute[] {
    const links = element.lineage.flatMap((owner) => this.drawing.objectLinks(owner, 'HasAttribute', 'dst'));
    const byName = new Map<string, CompiledAttribute & { rank: number }>();
    for (const { line, other } of links) {
      const attribute = this.#all.get(other);
      if (!attribute) continue;
      const first = byName.get(attribute.name);
      if (!first) {
        byName.set(attribute.name, attribute);
      } else if (first === attribute) {
        this.drawing.diagnostics.warning(
          line,
          'repeated',
          `"${element.name}" gets the attribute "${first.name}" twice.`,
        );
      } else {
        const message = `"${element.name}" gets two attributes called "${first.name}". This one is left out.`;
        this.drawing.diagnostics.error(other, 'duplicate-name', message);
      }
    }
    return [...byName.values()].sort((a, b) => a.rank - b.rank);
  }

  #define(object: GmeObject): AttributeDefinition {
    const lines = parseInt(textOf(object, 'Multiline'), 10);
    const registry: [string, string][] = [
      ['multiLine', lines > 1 ? String(lines) : ''],
      ['help', textOf(object, 'Help')],
      ['content-type', textOf(object, 'ContentType')],
    ];
    return {
      name: this.drawing.diagnostics.legalName(object, object.name),
      displayName: textOf(object, 'Prompt') || undefined,
      viewable: flagOf(object, 'IsViewable'),
      registry: registry.filter(([, value]) => value),
      ...this.#typeAndDefault(object),
    };
  }

  #typeAndDefault(object: GmeObject): Pick<AttributeDefinition, 'type' | 'defaultText' | 'items'> {
    const { diagnostics } = this.drawing;
    if (object.kind.name === 'BooleanAttribute')
      return { type: 'boolean', defaultText: textOf(object, 'BooleanDefault') };
    if (object.kind.name === 'FieldAttribute') {
      const stated = textOf(object, 'DataType');
      const type: ValueType = stated === 'integer' || stated === 'double' ? stated : 'string';
      const defaultText = textOf(object, 'FieldDefault');
      if (defaultText.trim() && parseValue(type, defaultText) === undefined) {
        const message = `The default of "${object.name}", "${defaultText}", is not of type ${type}. It counts as 0.`;
        diagnostics.warning(object, 'bad-default', message);
      }
      return { type, defaultText };
    }
    const items = this.#items(object);
    const label = textOf(object, 'DefaultItem');
    const item = items.find(({ displayName }) => displayName === label.trim());
    if (items.length === 0)
      diagnostics.error(object, 'empty-enum', `The enum attribute "${object.name}" has no items.`);
    else if (label && !item) {
      const message = `No item of "${object.name}" has the label "${label}", so the first is the default.`;
      diagnostics.warning(object, 'bad-default', message);
    }
    return { type: 'enum', items, defaultText: (item ?? items[0])?.value ?? '' };
  }

  #items(object: GmeObject): EnumItem[] {
    const lines = textOf(object, 'MenuItems')
      .split(/[\r\n]+/)
      .map((line) => line.trim())
      .filter(Boolean);
    return lines.map((line) => {
      const comma = line.lastIndexOf(',');
      if (comma === -1) return { displayName: line, value: line };
      const [label, value] = [line.slice(0, comma).trim(), line.slice(comma + 1).trim()];
      if (!label || !value) {
        const message = `The item "${line}" of "${object.name}" needs a label before its comma and a value after it.`;
        this.drawing.diagnostics.error(object, 'bad-item', message);
      }
      return { displayName: label || 'Error', value: value || 'Error' };
    });
  }
}
