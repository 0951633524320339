import { ReadError } from '../errors/index.js';
import { decodeText, parseXml, wrongRootError, type XmlElement } from '../xml/index.js';
import { buildParadigm, UnresolvedNameError } from './build.js';
import type {
  AspectDefinition,
  AttributeDefinition,
  ElementDefinition,
  JointDefinition,
  KindDefinition,
  ParadigmDefinition,
} from './definition.js';
import { checksumGuid } from './guid.js';
import type { Constraint, MetaKind, Paradigm, ValueType } from './paradigm.js';

const KIND_TAGS = ['folder', 'model', 'atom', 'reference', 'set', 'connection'];
const VALUE_TYPES: ValueType[] = ['string', 'integer', 'double', 'boolean', 'enum', 'dynamic'];

/** Reads an `.xmp` file. Give bytes where you have them, so that the encoding is detected. */
export function readParadigm(source: string | Uint8Array): Paradigm {
  const text = decodeText(source);
  if (/^\s*\{/.test(text)) {
    throw new ReadError('This is JSON, perhaps a project, not a paradigm. Give the .xmp of the language.');
  }
  const element = parseXml(text);
  if (element.tag !== 'paradigm') throw wrongRootError(element.tag, 'paradigm');
  const reader = new ParadigmReader();
  const definition = reader.paradigm(element);
  definition.guid ||= checksumGuid(
    typeof source === 'string' ? new TextEncoder().encode(source) : source,
    reader.hasConstraints,
  );
  try {
    return buildParadigm(definition);
  } catch (error) {
    if (!(error instanceof UnresolvedNameError)) throw error;
    throw new ReadError(error.message, { line: reader.lines.get(error.user) });
  }
}

class ParadigmReader {
  /** The line of each definition that uses names. */
  readonly lines = new Map<object, number>();
  hasConstraints = false;

  paradigm(element: XmlElement): ParadigmDefinition {
    const [root, second] = childrenOf(element, 'folder');
    if (!root || second) {
      throw new ReadError('A <paradigm> needs exactly one <folder>, the root folder.', second ?? element);
    }
    // A queue rather than recursion, since kinds nest as deep as the file says.
    const queue = [{ element: root, kind: this.kind(root) }];
    for (const outer of queue) {
      for (const inner of outer.element.children) {
        if (!KIND_TAGS.includes(inner.tag)) continue;
        const kind = this.kind(inner);
        (outer.kind.kinds ??= []).push(kind);
        queue.push({ element: inner, kind });
      }
    }
    return {
      name: required(element, 'name'),
      displayName: textOf(element, 'dispname'),
      guid: element.attributes.get('guid'),
      version: element.attributes.get('version'),
      created: element.attributes.get('cdate'),
      modified: element.attributes.get('mdate'),
      author: textOf(element, 'author'),
      comment: textOf(element, 'comment'),
      root: queue[0]!.kind,
    };
  }

  private kind(element: XmlElement): KindDefinition {
    const constraints = childrenOf(element, 'constraint').map(readConstraint);
    this.hasConstraints ||= constraints.length > 0;
    return this.placed(element, {
      ...readElement(element),
      metaKind: element.tag as MetaKind,
      aliasEnabled: element.attributes.get('aliasenabled') === 'yes',
      attributes: namesIn(element, 'attributes'),
      attributeDefinitions: childrenOf(element, 'attrdef').map(readAttribute),
      constraints,
      subfolders: namesIn(element, 'subfolders'),
      childKinds: namesIn(element, 'rootobjects'),
      roles: childrenOf(element, 'role').map((role) =>
        this.placed(role, { ...readElement(role), kind: required(role, 'kind') }),
      ),
      aspects: childrenOf(element, 'aspect').map((aspect) => this.aspect(aspect)),
      targets: childrenOf(element, 'pointerspec').flatMap(readPaths),
      joints: childrenOf(element, 'connjoint').map(readJoint),
    });
  }

  private aspect(element: XmlElement): AspectDefinition {
    return this.placed(element, {
      ...readElement(element),
      attributes: namesIn(element, 'attributes'),
      parts: childrenOf(element, 'part').map((part) =>
        this.placed(part, {
          role: required(part, 'role'),
          metaref: part.attributes.get('metaref'),
          primary: part.attributes.get('primary') === 'yes',
          linked: part.attributes.get('linked') === 'yes',
          kindAspect: part.attributes.get('kindaspect') || undefined,
          registry: readRegistry(part),
        }),
      ),
    });
  }

  private placed<T extends object>(element: XmlElement, definition: T): T {
    this.lines.set(definition, element.line);
    return definition;
  }
}

function readElement(element: XmlElement): ElementDefinition {
  return {
    name: required(element, 'name'),
    displayName: textOf(element, 'dispname'),
    metaref: element.attributes.get('metaref'),
    registry: readRegistry(element),
  };
}

function readRegistry(element: XmlElement): ElementDefinition['registry'] {
  const registry: ElementDefinition['registry'] = [];
  const stack = [{ node: element, prefix: '' }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    let { prefix } = top;
    if (top.node !== element) {
      const path = prefix + required(top.node, 'name');
      registry.push([path, top.node.attributes.get('value')]);
      prefix = `${path}/`;
    }
    for (const node of childrenOf(top.node, 'regnode').reverse()) stack.push({ node, prefix });
  }
  return registry;
}

function readAttribute(element: XmlElement): AttributeDefinition {
  return {
    ...readElement(element),
    type: choice(element, 'valuetype', VALUE_TYPES),
    defaultText: element.attributes.get('defvalue'),
    viewable: element.attributes.get('viewable') !== 'no',
    items: childrenOf(element, 'enumitem').map((item) => ({
      displayName: item.attributes.get('dispname') ?? required(item, 'value'),
      value: required(item, 'value'),
    })),
  };
}

function readConstraint(element: XmlElement): Partial<Constraint> {
  const depth = choice(element, 'depth', ['0', '1', 'any']);
  return {
    name: element.attributes.get('name'),
    description: textOf(element, 'dispname'),
    expression: element.text.trim(),
    type: choice(element, 'type', ['eventbased', 'ondemand', 'function'] as const),
    eventMask: integer(element, 'eventmask'),
    depth: depth === 'any' ? depth : depth === '0' ? 0 : 1,
    priority: integer(element, 'priority'),
    namespace: element.attributes.get('defdfornamesp') || undefined,
  };
}

function readJoint(element: XmlElement): JointDefinition {
  const joint: JointDefinition = { src: [], dst: [] };
  for (const end of childrenOf(element, 'pointerspec')) {
    const name = required(end, 'name');
    if (name === 'src' || name === 'dst') joint[name] = joint[name].concat(readPaths(end));
    else (joint.otherEnds ??= []).push([name, readPaths(end)]);
  }
  return joint;
}

function readPaths(element: XmlElement): string[] {
  return childrenOf(element, 'pointeritem').map((item) => namesIn(item, 'desc').join(' '));
}

function childrenOf(element: XmlElement, tag: string): XmlElement[] {
  return element.children.filter((child) => child.tag === tag);
}

function textOf(element: XmlElement, tag: string): string | undefined {
  return element.children.find((child) => child.tag === tag)?.text;
}

function namesIn(element: XmlElement, attribute: string): string[] {
  return element.attributes.get(attribute)?.match(/\S+/g) ?? [];
}

/** As a validating parser does, this trims all but the value of an enum item. */
function required(element: XmlElement, attribute: string): string {
  const value = element.attributes.get(attribute);
  if (value === undefined) throw new ReadError(`<${element.tag}> needs a "${attribute}" attribute.`, element);
  return attribute === 'value' ? value : value.trim();
}

function choice<T extends string>(element: XmlElement, name: string, choices: readonly T[]): T | undefined {
  const value = element.attributes.get(name)?.trim() as T | undefined;
  if (value === undefined || choices.includes(value)) return value;
  throw new ReadError(`"${name}" is "${value}", but must be one of ${choices.join(', ')}.`, element);
}

/** Integers are spelled as in C: `0x` for hexadecimal, a leading zero for octal. */
function integer(element: XmlElement, name: string): number | undefined {
  const text = element.attributes.get(name)?.trim();
  if (!text) return undefined;
  const value = /^0[0-7]+$/.test(text) ? parseInt(text, 8) : Number(text);
  if (Number.isInteger(value)) return value;
  throw new ReadError(`"${name}" is "${text}", but must be a whole number.`, element);
}
