import { ParadigmError } from '../errors/index.js';
import { escapeAttribute, escapeText, isNameToken, unwritableCharacter } from '../xml/index.js';
import { buildConstraint, definitionOf } from './build.js';
import type {
  AspectDefinition,
  AttributeDefinition,
  ElementDefinition,
  KindDefinition,
} from './definition.js';
import type { Constraint, Paradigm } from './paradigm.js';

/** An element to write. `content` is finished markup, for elements that hold text. */
interface Tag {
  name: string;
  attributes?: Record<string, string | undefined>;
  children?: (Tag | undefined)[];
  content?: string;
}

/** The XML attributes that GME's DTD restricts to names, or to lists of them. */
const NAMES = ['name', 'kind', 'role', 'kindaspect'];
const NAME_LISTS = ['attributes', 'subfolders', 'rootobjects', 'desc'];

/**
 * The paradigm as an `.xmp` file that desktop GME loads, to be saved as UTF-8. A constraint that is only a
 * JavaScript function cannot be written; a comment in the file says so.
 */
export function writeParadigm(paradigm: Paradigm): string {
  const definition = definitionOf(paradigm);
  const root: Tag = {
    name: 'paradigm',
    attributes: {
      name: paradigm.name,
      version: paradigm.version || undefined,
      guid: paradigm.guid || undefined,
      cdate: definition.created,
      mdate: definition.modified,
    },
    children: [
      textTag('comment', paradigm.comment),
      textTag('author', paradigm.author),
      textTag('dispname', definition.displayName),
      kindTags(definition.root, paradigm),
    ],
  };
  const text = `<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE paradigm SYSTEM "edf.dtd">\n\n${serialize(root)}`;
  const character = unwritableCharacter(text);
  if (character) throw new ParadigmError(`The paradigm holds ${character}, which an .xmp file cannot.`);
  return text;
}

/** The tag of a kind with those of all the kinds defined inside it. */
function kindTags(root: KindDefinition, paradigm: Paradigm): Tag {
  const queue = [{ kind: root, tag: { name: root.metaKind } as Tag }];
  for (const [index, { kind, tag }] of queue.entries()) {
    const inner = (kind.kinds ?? []).map((kind) => ({ kind, tag: { name: kind.metaKind } as Tag }));
    for (const entry of inner) queue.push(entry);
    // `paradigm.kinds` is in this same breadth-first order.
    const { childKinds } = paradigm.kinds[index]!;
    const listed = (folders: boolean): string | undefined =>
      list(childKinds.filter((child) => (child.metaKind === 'folder') === folders).map(({ name }) => name));
    const defined = (folders: boolean): Tag[] =>
      inner.filter((entry) => (entry.tag.name === 'folder') === folders).map((entry) => entry.tag);
    Object.assign(
      tag,
      elementTag(
        tag.name,
        kind,
        kind.metaKind === 'folder'
          ? { subfolders: listed(true), rootobjects: listed(false) }
          : { attributes: list(kind.attributes), aliasenabled: kind.aliasEnabled ? 'yes' : undefined },
        [
          ...(kind.attributeDefinitions ?? []).map(attributeTag),
          ...(kind.constraints ?? []).map((constraint) => constraintTag(buildConstraint(constraint))),
          ...defined(false),
          ...defined(true),
          ...ruleTags(kind),
        ],
      ),
    );
  }
  return queue[0]!.tag;
}

function ruleTags(kind: KindDefinition): Tag[] {
  switch (kind.metaKind) {
    case 'model':
      return [
        ...(kind.roles ?? []).map((role) => elementTag('role', role, { kind: role.kind }, [])),
        ...(kind.aspects ?? []).map(aspectTag),
      ];
    case 'reference':
      return [pointerTag('ref', kind.targets ?? [])];
    case 'set':
      return [pointerTag('set', kind.targets ?? [])];
    case 'connection':
      return (kind.joints ?? []).map(({ src, dst, otherEnds = [] }) => ({
        name: 'connjoint',
        children: [
          pointerTag('src', src),
          pointerTag('dst', dst),
          ...otherEnds.map(([name, paths]) => pointerTag(name, paths)),
        ],
      }));
    default:
      return [];
  }
}

function aspectTag(aspect: AspectDefinition): Tag {
  const parts = (aspect.parts ?? []).map((part) => ({
    name: 'part',
    attributes: {
      metaref: part.metaref,
      role: part.role,
      kindaspect: part.kindAspect,
      primary: part.primary ? 'yes' : 'no',
      linked: part.linked ? 'yes' : 'no',
    },
    children: registryTags(part),
  }));
  return elementTag('aspect', aspect, { attributes: list(aspect.attributes) }, parts);
}

function attributeTag(attribute: AttributeDefinition): Tag {
  return elementTag(
    'attrdef',
    attribute,
    {
      valuetype: attribute.type ?? 'string',
      defvalue: attribute.defaultText,
      viewable: attribute.viewable === false ? 'no' : undefined,
    },
    (attribute.items ?? []).map(({ displayName, value }) => ({
      name: 'enumitem',
      attributes: { dispname: displayName, value },
    })),
  );
}

function constraintTag(constraint: Constraint): Tag {
  const { name, description, expression, type } = constraint;
  if (constraint.check && !expression) {
    const label = name.replace(/-+/g, '-');
    return {
      name: '',
      content: `<!-- The constraint "${label}" is a JavaScript function, so it is left out. -->`,
    };
  }
  // OCL is full of "->" and "<", so it is easier to read as CDATA, where that can hold it.
  const code = /\r|]]>/.test(expression) ? escapeText(expression) : `<![CDATA[${expression}]]>`;
  return {
    name: 'constraint',
    attributes: {
      name: name || undefined,
      type: type === 'eventbased' ? undefined : type,
      eventmask: `0x${constraint.eventMask.toString(16)}`,
      depth: String(constraint.depth),
      priority: String(constraint.priority),
      defdfornamesp: constraint.namespace,
    },
    content: code + (description && `<dispname>${escapeText(description)}</dispname>`),
  };
}

function pointerTag(name: string, paths: string[]): Tag {
  const children = paths.map((path) => ({ name: 'pointeritem', attributes: { desc: path || undefined } }));
  return { name: 'pointerspec', attributes: { name }, children };
}

function elementTag(
  name: string,
  element: ElementDefinition,
  attributes: Tag['attributes'],
  children: Tag[],
): Tag {
  return {
    name,
    attributes: { name: element.name, metaref: element.metaref, ...attributes },
    children: [textTag('dispname', element.displayName), ...registryTags(element), ...children],
  };
}

function registryTags({ registry = [] }: Pick<ElementDefinition, 'registry'>): Tag[] {
  const top: Tag[] = [];
  const nodes = new Map<string, Required<Omit<Tag, 'content'>>>();
  for (const [path, value] of registry) {
    let siblings: Tag['children'] & {} = top;
    let prefix = '';
    for (const name of path.split('/')) {
      prefix += `/${name}`;
      let node = nodes.get(prefix);
      if (!node) {
        nodes.set(prefix, (node = { name: 'regnode', attributes: { name }, children: [] }));
        siblings.push(node);
      }
      siblings = node.children;
    }
    if (value !== undefined) nodes.get(prefix)!.attributes.value = value;
  }
  return top;
}

function textTag(name: string, text: string | undefined): Tag | undefined {
  return text ? { name, content: escapeText(text) } : undefined;
}

function list(names: string[] = []): string | undefined {
  return names.join(' ') || undefined;
}

function serialize(root: Tag): string {
  let text = '';
  const stack: (string | { tag: Tag; indent: string })[] = [{ tag: root, indent: '' }];
  for (let top = stack.pop(); top; top = stack.pop()) {
    if (typeof top === 'string') {
      text += top;
      continue;
    }
    const { tag, indent } = top;
    const children = (tag.children ?? []).filter((child) => child !== undefined);
    const start = `${indent}<${tag.name}${attributeText(tag)}`;
    if (!tag.name) text += `${indent}${tag.content}\n`;
    else if (tag.content !== undefined) text += `${start}>${tag.content}</${tag.name}>\n`;
    else if (children.length === 0) text += `${start}/>\n`;
    else {
      text += `${start}>\n`;
      stack.push(`${indent}</${tag.name}>\n`);
      for (const child of children.reverse()) stack.push({ tag: child, indent: `${indent}\t` });
    }
  }
  return text;
}

function attributeText(tag: Tag): string {
  let text = '';
  for (const [key, value] of Object.entries(tag.attributes ?? {})) {
    if (value === undefined) continue;
    const names = NAMES.includes(key) ? [value] : NAME_LISTS.includes(key) ? value.split(' ') : [];
    const wrong = names.find((name) => !isNameToken(name));
    if (wrong !== undefined) {
      throw new ParadigmError(
        `An .xmp file cannot hold "${wrong}" as a name in <${tag.name}>. Use letters, digits and _ - . : only.`,
      );
    }
    text += ` ${key}="${escapeAttribute(value)}"`;
  }
  return text;
}
