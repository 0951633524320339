import { formatValue } from '../paradigm/values.js';
import { childrenOf, compareText, endsOf, type ObjectRecord } from '../store/record.js';
import type { Store } from '../store/store.js';
import { escapeAttribute, escapeText } from '../xml/index.js';
import { compareKeys } from './read-xme.js';
import { inOrder, spellings, type Spelling } from './spelling.js';
import { unstatedParts } from './unstated.js';

type XmlAttributes = [name: string, value: string | undefined | false][];
type RegistryTree = Map<string, { text?: string | undefined; children: RegistryTree }>;

/** Writes a project the way GME exports one, line for line where the file it came from allows. */
export function writeXme(store: Store): string {
  const spelling = spellings.get(store);
  const writer = new XmeWriter(store, spelling);
  const { info } = store;
  const { lines } = writer;
  lines.push('<?xml version="1.0" encoding="UTF-8"?>', '<!DOCTYPE project SYSTEM "mga.dtd">', '');
  const head = attributesText([
    ['guid', info.guid],
    ['cdate', info.created],
    ['mdate', info.modified],
    ['version', info.version],
    ['metaguid', info.paradigmGuid],
    ['metaversion', info.paradigmVersion],
    ['metaname', info.paradigmName],
  ]);
  lines.push(`<project${head}>`);
  for (const tag of ['name', 'comment', 'author'] as const) {
    if (info[tag] !== undefined) lines.push(`\t<${tag}>${escapeText(info[tag])}</${tag}>`);
  }
  writer.writeTree(store.root);
  lines.push('</project>', '');
  const text = lines.join('\n');
  return spelling?.lineEnd === '\r\n' ? text.replaceAll('\n', '\r\n') : text;
}

class XmeWriter {
  readonly lines: string[] = [];
  private readonly gathered = new Map<ObjectRecord, ReadonlyMap<string, string> | undefined>();

  constructor(
    private readonly store: Store,
    private readonly spelling: Spelling | undefined,
  ) {}

  writeTree(root: ObjectRecord): void {
    const pending = [(): void => open(root, '\t')];
    const open = (record: ObjectRecord, indent: string): void => {
      const inner = `${indent}\t`;
      this.lines.push(`${indent}<${record.metaKind}${attributesText(this.head(record))}>`);
      this.lines.push(`${inner}<name>${escapeText(record.name)}</name>`);
      const children = childrenOf(record);
      const steps = children.map((child) => (): void => open(child, inner));
      // GME writes a folder's registry after its subfolders.
      const afterFolders = children.findIndex((child) => child.metaKind !== 'folder');
      steps.splice(afterFolders < 0 ? steps.length : afterFolders, 0, () => {
        this.writeValues(record, inner);
        this.writeEnds(record, inner);
      });
      pending.push(() => void this.lines.push(`${indent}</${record.metaKind}>`));
      while (steps.length > 0) pending.push(steps.pop()!);
    };
    while (pending.length > 0) pending.pop()!();
  }

  private head(record: ObjectRecord): XmlAttributes {
    const { metaKind, base, id, kindName, guid } = record;
    const relid = record.relid !== undefined && hex(record.relid);
    const perm = record.readOnly && '1';
    if (metaKind === 'folder') {
      const counter = hex(record.relidCounter);
      return Object.entries({
        id,
        relid,
        childrelidcntr: counter,
        libref: record.libraryName,
        kind: kindName,
        guid,
        perm,
      });
    }
    const unstated = unstatedParts(this.store, record);
    const bound =
      record.bound && !unstated.includes('bound') && metaKind !== 'model' && metaKind !== 'atom' && 'yes';
    const isDerived = base !== undefined || record.instance || record.inherited;
    return [
      ['isbound', metaKind === 'connection' && bound],
      ...Object.entries({ id, kind: kindName, role: record.roleName, guid, derivedfrom: base?.id }),
      ['isinstance', isDerived && (record.instance ? 'yes' : 'no')],
      ['isprimary', isDerived && (record.inherited ? 'no' : 'yes')],
      ['relid', relid],
      ['childrelidcntr', metaKind === 'model' && hex(record.relidCounter)],
      ['referred', !unstated.includes('target') && record.target?.id],
      ['members', !(bound && base) && this.members(record)],
      ['isbound', metaKind !== 'connection' && bound],
      ['perm', perm],
    ];
  }

  private members(set: ObjectRecord): string | undefined {
    if (!set.members) return undefined;
    const ids = [...set.members.keys()]
      .sort((a, b) => compareText(a.guid + a.id, b.guid + b.id))
      .map(({ id }) => id);
    return inOrder(ids, this.spelling?.objects.get(set.id)?.members).join(' ');
  }

  /** Every attribute is written with its effective value, marked unless it is the object's own. */
  private writeValues(record: ObjectRecord, indent: string): void {
    const spelling = this.spelling?.objects.get(record.id);
    const inherited = record.base && this.valuesOf(record.base);
    const defaults = this.store.defaults.get(record.kindName);
    const names = new Set(record.kind.attributes.map(({ name }) => name));
    for (const texts of [defaults, inherited, record.attributes])
      if (texts) for (const name of texts.keys()) names.add(name);
    if (record.metaKind === 'folder') names.clear();

    const keys = inOrder([...(record.registry?.keys() ?? [])].sort(compareKeys), spelling?.registry);
    const ownerOf = (key: string): string | undefined => {
      const name = spelling?.attributeKeys?.get(key);
      return name !== undefined && names.has(name) ? name : undefined;
    };
    this.writeRegistry(
      record,
      keys.filter((key) => ownerOf(key) === undefined),
      0,
      indent,
    );
    for (const name of inOrder([...names].sort(), spelling?.attributes)) {
      const own = record.attributes?.get(name);
      const text =
        own ??
        inherited?.get(name) ??
        defaults?.get(name) ??
        formatValue(record.kind.attribute(name)!.defaultValue);
      const status = own !== undefined ? '' : inherited?.has(name) ? ' status="inherited"' : ' status="meta"';
      this.lines.push(
        `${indent}<attribute kind="${escapeAttribute(name)}"${status}>`,
        `${indent}\t<value>${escapeText(text)}</value>`,
      );
      if (spelling?.attributeKeys)
        this.writeRegistry(
          record,
          keys.filter((key) => ownerOf(key) === name),
          2,
          `${indent}\t`,
        );
      this.lines.push(`${indent}</attribute>`);
    }
  }

  /** Writes the keys as nested nodes, from the level `first` down. */
  private writeRegistry(record: ObjectRecord, keys: readonly string[], first: number, indent: string): void {
    if (keys.length === 0) return;
    const tree: RegistryTree = new Map();
    for (const key of keys) {
      let node = { children: tree } as { text?: string | undefined; children: RegistryTree };
      for (const name of key.split('/').slice(first)) {
        if (!node.children.has(name)) node.children.set(name, { children: new Map() });
        node = node.children.get(name)!;
      }
      node.text = record.registry!.get(key);
    }
    const open = [tree.entries()];
    while (open.length > 0) {
      const next = open.at(-1)!.next();
      const pad = indent + '\t'.repeat(open.length - 1);
      if (next.done) {
        open.pop();
        if (open.length > 0) this.lines.push(`${pad.slice(1)}</regnode>`);
        continue;
      }
      const [name, { text, children }] = next.value;
      const mark = text === undefined ? 'status="undefined"' : 'isopaque="yes"';
      this.lines.push(
        `${pad}<regnode name="${escapeAttribute(name)}" ${mark}>`,
        `${pad}\t<value>${escapeText(text ?? '')}</value>`,
      );
      open.push(children.entries());
    }
  }

  /** Own and inherited values, remembered so that a long chain of bases is walked once. */
  private valuesOf(record: ObjectRecord): ReadonlyMap<string, string> | undefined {
    const chain: ObjectRecord[] = [];
    for (let step: ObjectRecord | undefined = record; step && !this.gathered.has(step); step = step.base)
      chain.push(step);
    for (const step of chain.reverse()) {
      const above = step.base && this.gathered.get(step.base);
      this.gathered.set(
        step,
        above && step.attributes ? new Map([...above, ...step.attributes]) : (above ?? step.attributes),
      );
    }
    return this.gathered.get(record);
  }

  private writeEnds(connection: ObjectRecord, indent: string): void {
    if (connection.metaKind !== 'connection' || (connection.bound && connection.base)) return;
    const unstated = unstatedParts(this.store, connection).map((part) => connection[part]);
    const ends = endsOf(connection).filter((end) => !unstated.includes(end));
    if (!this.spelling?.sourceFirst.has(connection.id)) ends.sort((a, b) => compareText(a.role, b.role));
    for (const { role, bound, target, references } of ends) {
      const refs = references.length > 0 && references.map(({ id }) => id).join(' ');
      const attributes = Object.entries({ role, isbound: bound && 'yes', target: target.id, refs });
      this.lines.push(`${indent}<connpoint${attributesText(attributes)}/>`);
    }
  }
}

function hex(value: number): string {
  return `0x${value.toString(16)}`;
}

function attributesText(attributes: XmlAttributes): string {
  let text = '';
  for (const [name, value] of attributes)
    if (typeof value === 'string') text += ` ${name}="${escapeAttribute(value)}"`;
  return text;
}
