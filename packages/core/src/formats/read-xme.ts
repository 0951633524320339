import { ReadError } from '../errors/index.js';
import type { MetaKind } from '../paradigm/index.js';
import type { Problem } from '../project/problems.js';
import { STEP_SIZE, type Steps } from '../steps/steps.js';
import type { ObjectData, OtherEndData, ProjectData, ProjectInfo } from '../store/data.js';
import { linkedIds, mapLinks } from '../store/links.js';
import { compareText } from '../store/record.js';
import { isId, isName, META_KINDS } from '../store/shapes.js';
import type { XmlElement } from '../xml/index.js';
import type { ObjectSpelling, Spelling } from './spelling.js';

export interface XmeContents {
  readonly objects: ObjectData[];
  readonly lines: number[];
  readonly defaults: NonNullable<ProjectData['defaults']>;
  readonly notes: Problem[];
  readonly spelling: Spelling;
}

const OBJECT_ATTRIBUTES = /* @__PURE__ */ new Set(
  'id kind role guid relid childrelidcntr libref perm derivedfrom isinstance isprimary referred members isbound'.split(
    ' ',
  ),
);

export function readInfo(project: XmlElement): ProjectInfo {
  const text = (tag: string): string | undefined =>
    own(project.children.find((child) => child.tag === tag)?.text);
  const attribute = (name: string): string | undefined => own(project.attributes.get(name));
  const info = {
    ...{ name: text('name') ?? '', comment: text('comment'), author: text('author') },
    ...{ paradigmName: own(required(project, 'metaname')), paradigmGuid: attribute('metaguid') },
    ...{ paradigmVersion: attribute('metaversion'), guid: attribute('guid'), version: attribute('version') },
    ...{ created: attribute('cdate'), modified: attribute('mdate') },
  };
  return Object.fromEntries(Object.entries(info).filter(([, value]) => value !== undefined)) as never;
}

export function rootFolderOf(project: XmlElement): XmlElement {
  const [root, second] = project.children.filter(
    (child) => !['name', 'comment', 'author'].includes(child.tag),
  );
  if (root?.tag === 'folder' && !second) return root;
  throw new ReadError(
    '<project> must hold exactly one <folder>, the root folder.',
    second ?? root ?? project,
  );
}

/** Reads object elements and all inside them. */
export function* readObjects(roots: readonly XmlElement[]): Steps<XmeContents> {
  const reader = new ObjectReader();
  const pending = roots.map((element): [XmlElement, string | undefined] => [element, undefined]).reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [element, parent] = next;
    const { id } = reader.read(element, parent);
    for (const child of element.children.toReversed())
      if (META_KINDS.includes(child.tag)) pending.push([child, id]);
    const { length } = reader.objects;
    if (length % STEP_SIZE === 0) yield length / (length + pending.length);
  }
  resolveGuidLinks(reader.objects);
  return reader;
}

/** Under `mga2.dtd` a link may name its object by GUID. */
function resolveGuidLinks(objects: readonly ObjectData[]): void {
  const linking = objects.filter((object) => linkedIds(object).some((link) => link.startsWith('{')));
  if (linking.length === 0) return;
  const ids = new Map(objects.toReversed().map(({ guid, id }) => [guid?.toLowerCase(), id]));
  for (const object of linking)
    Object.assign(
      object,
      mapLinks(object, (link) => ids.get(link.toLowerCase()) ?? link),
    );
}

class ObjectReader implements XmeContents {
  readonly objects: ObjectData[] = [];
  readonly lines: number[] = [];
  readonly defaults: [string, string, string][] = [];
  readonly notes: Problem[] = [];
  readonly spelling: Spelling = { lineEnd: '\n', objects: new Map(), sourceFirst: new Set() };
  private readonly names = new Map<string, string>();
  private readonly keys = new Map<string, string>();
  private readonly seenDefaults = new Map<string, Set<string>>();

  read(element: XmlElement, parent: string | undefined): ObjectData {
    const object = this.readHead(element, parent);
    const attributes = new Map<string, string>();
    const listed: string[] = [];
    const registry = new Map<string, string>();
    const ends: OtherEndData[] = [];
    for (const child of element.children) {
      if (child.tag === 'name') object.name = own(textOf(child));
      else if (child.tag === 'regnode') this.readRegistry(child, '', registry);
      else if (child.tag === 'attribute' && object.metaKind !== 'folder') {
        listed.push(this.readAttribute(child, object, attributes, registry));
      } else if (child.tag === 'connpoint' && object.metaKind === 'connection') ends.push(readEnd(child));
      else if (child.tag === 'constraint') this.note(child, '<constraint> inside an object');
      else if (!META_KINDS.includes(child.tag)) throw misplaced(child, element);
    }
    if (attributes.size > 0) object.attributes = [...attributes];
    if (registry.size > 0) object.registry = [...registry];
    if (ends[0]?.role === 'src') this.spelling.sourceFirst.add(object.id);
    if (ends.length > 0) assignEnds(object, ends);
    this.remember(object.id, 'attributes', listed);
    this.remember(object.id, 'registry', [...registry.keys()]);
    if (object.members) this.spell(object.id).members = object.members.map(([id]) => id);
    this.objects.push(object);
    this.lines.push(element.line);
    return object;
  }

  private readHead(element: XmlElement, parent: string | undefined): ObjectData {
    const { attributes } = element;
    const metaKind = META_KINDS.find((each) => each === element.tag) as MetaKind;
    for (const name of attributes.keys())
      if (!OBJECT_ATTRIBUTES.has(name)) this.note(element, `the XML attribute ${name}`);
    const id = own(attributes.get('id')?.trim() ?? `id-unnamed-${this.objects.length}`);
    if (!isId(id))
      throw new ReadError(`"${id}" is not a valid id. Start it with a letter, and use no spaces.`, element);
    const isFolder = metaKind === 'folder';
    const base = isFolder ? undefined : attributes.get('derivedfrom')?.trim() || undefined;
    const isRelation = metaKind === 'reference' || metaKind === 'set' || metaKind === 'connection';
    return {
      id,
      metaKind,
      parent,
      base,
      name: '',
      kind: this.name(element, 'kind'),
      role: attributes.has('role') && !isFolder ? this.name(element, 'role') : undefined,
      guid: own(attributes.get('guid')),
      relid: integer(element, 'relid'),
      relidCounter: integer(element, 'childrelidcntr'),
      instance: flag(element, 'isinstance', false),
      inherited: !flag(element, 'isprimary', true),
      bound: isRelation && flag(element, 'isbound', false),
      readOnly: attributes.has('perm'),
      libraryName: isFolder ? own(attributes.get('libref')) : undefined,
      target: metaKind === 'reference' ? attributes.get('referred')?.trim() || undefined : undefined,
      members:
        metaKind === 'set' ? ids(element, 'members')?.map((member) => [own(member), 'own']) : undefined,
    };
  }

  private readAttribute(
    element: XmlElement,
    { id, kind }: ObjectData,
    attributes: Map<string, string>,
    registry: Map<string, string>,
  ): string {
    const name = this.name(element, 'kind');
    const status = element.attributes.get('status');
    const text = valueOf(element);
    if (status === undefined) attributes.set(name, own(text));
    else if (status === 'meta') {
      if (!this.seenDefaults.has(kind)) this.seenDefaults.set(kind, new Set());
      const seen = this.seenDefaults.get(kind)!;
      if (seen.size < seen.add(name).size) this.defaults.push([kind, name, own(text)]);
    } else if (status !== 'inherited') throw badChoice(element, 'status', 'meta or inherited');
    for (const child of element.children) {
      if (child.tag !== 'regnode') continue;
      const inner = new Map<string, string>();
      this.readRegistry(child, `AttrRegs/${name}/`, inner);
      for (const [key, value] of inner) {
        registry.set(key, value);
        (this.spell(id).attributeKeys ??= new Map()).set(key, name);
      }
    }
    return name;
  }

  private readRegistry(first: XmlElement, firstPrefix: string, registry: Map<string, string>): void {
    const pending: [XmlElement, string][] = [[first, firstPrefix]];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [element, prefix] = next;
      const key = prefix + required(element, 'name');
      const text = valueOf(element);
      if (!element.attributes.has('status')) {
        if (!this.keys.has(key)) this.keys.set(own(key), own(key));
        registry.set(this.keys.get(key)!, own(text));
      }
      for (const child of element.children.toReversed())
        if (child.tag === 'regnode') pending.push([child, `${key}/`]);
    }
  }

  /** A kind, role or attribute name, stored once however often it occurs. */
  private name(element: XmlElement, attribute: string): string {
    const text = required(element, attribute);
    const known = this.names.get(text);
    if (known !== undefined) return known;
    const name = own(text.trim());
    if (!isName(name))
      throw new ReadError(`"${text}" is not a valid ${attribute}: it must be one word.`, element);
    this.names.set(own(text), name);
    return name;
  }

  private remember(id: string, part: 'attributes' | 'registry', names: readonly string[]): void {
    const compare = part === 'registry' ? compareKeys : compareText;
    if (names.some((name, index) => index > 0 && compare(names[index - 1]!, name) > 0))
      this.spell(id)[part] = names;
  }

  private spell(id: string): ObjectSpelling {
    if (!this.spelling.objects.has(id)) this.spelling.objects.set(id, {});
    return this.spelling.objects.get(id)!;
  }

  private note(element: XmlElement, what: string): void {
    const message = `Line ${element.line}: GME does not keep ${what}, so it will not be saved.`;
    if (this.notes.length < 100) this.notes.push({ code: 'ignored-markup', message: own(message) });
  }
}

/** Orders registry keys level by level, as a sorted tree lists them. */
export function compareKeys(first: string, second: string): number {
  return compareText(first.replaceAll('/', '\0'), second.replaceAll('/', '\0'));
}

/** A copy of a long substring, which would otherwise keep the whole file's text alive. */
function own<Text extends string | undefined>(text: Text): Text {
  return (text === undefined || text.length < 13 ? text : ` ${text}`.slice(1)) as Text;
}

function required(element: XmlElement, name: string): string {
  const value = element.attributes.get(name);
  if (value === undefined)
    throw new ReadError(`<${element.tag}> lacks its "${name}" attribute. Add it.`, element);
  return value;
}

function misplaced(child: XmlElement, parent: XmlElement): ReadError {
  return new ReadError(`<${child.tag}> does not belong in <${parent.tag}>. Move or remove it.`, child);
}

function badChoice(element: XmlElement, name: string, choices: string): ReadError {
  return new ReadError(`${name}="${element.attributes.get(name)}" must be ${choices}.`, element);
}

function textOf(element: XmlElement): string {
  if (element.children[0])
    throw new ReadError(`<${element.tag}> holds markup. Write "<" in text as "&lt;".`, element);
  return element.text;
}

function valueOf(element: XmlElement): string {
  let text: string | undefined;
  for (const child of element.children) {
    if (child.tag === 'value' && text === undefined) text = textOf(child);
    else if (child.tag !== 'regnode') throw misplaced(child, element);
  }
  if (text === undefined && element.text.trim() !== '') {
    throw new ReadError(`The text of <${element.tag}> must stand in a <value> element.`, element);
  }
  return text ?? '';
}

function flag(element: XmlElement, name: string, fallback: boolean): boolean {
  const text = element.attributes.get(name)?.trim();
  if (text !== undefined && text !== 'yes' && text !== 'no') throw badChoice(element, name, 'yes or no');
  return text === undefined ? fallback : text === 'yes';
}

/** As C reads it: `0x` is hexadecimal and a leading `0` octal. */
function integer(element: XmlElement, name: string): number | undefined {
  const text = element.attributes.get(name)?.trim();
  if (!text) return undefined;
  const value = /^0[0-7]+$/.test(text) ? parseInt(text, 8) : Number(text);
  if (!Number.isSafeInteger(value)) throw badChoice(element, name, 'a whole number');
  return value < 0 ? value >>> 0 : value;
}

function ids(element: XmlElement, name: string): string[] | undefined {
  const text = element.attributes.get(name)?.trim();
  return text ? text.split(/\s+/) : undefined;
}

function readEnd(element: XmlElement): OtherEndData {
  const role = own(required(element, 'role').trim());
  if (!isName(role)) throw badChoice(element, 'role', 'one word, such as src or dst');
  const references = ids(element, 'refs');
  return {
    role,
    target: required(element, 'target').trim(),
    ...(references && { references }),
    ...(flag(element, 'isbound', false) && { bound: true }),
  };
}

/** An overridden end can stand beside the inherited one. It is the one that counts. */
function assignEnds(object: ObjectData, ends: readonly OtherEndData[]): void {
  const main = (role: string): OtherEndData | undefined =>
    ends.find((end) => end.role === role && !end.bound) ?? ends.find((end) => end.role === role);
  object.src = main('src');
  object.dst = main('dst');
  const others = ends.filter((end) => end !== object.src && end !== object.dst);
  if (others.length > 0) object.otherEnds = others;
}
