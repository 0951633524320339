import { GmeError } from '../errors/index.js';
import type { Kind, Paradigm } from '../paradigm/index.js';
import { formatValue, parseValue } from '../paradigm/values.js';
import type { GmeObject } from '../project/object.js';
import { renumberCustomRoutes } from '../routing/preferences.js';
import type { ObjectData } from '../store/data.js';
import { rolesFor } from '../store/vocabulary.js';
import { usesAspect } from './gaps.js';
import { renameInOcl } from './ocl-text.js';
import type { ChangeList } from './report.js';
import type { RuleBook } from './rules.js';

type Member = 'role' | 'attribute' | 'aspect';

/** Registry keys with a name of the paradigm in them: what precedes it, the name, and what follows. */
const PART_KEY = /^(PartRegs\/)([^/]+)(.*)$/s;
const ANNOTATION_KEY = /^(annotations\/[^/]+\/aspects\/)([^/]+)(.*)$/s;
const ATTRIBUTE_KEY = /^(AttrRegs\/)([^/]+)(.*)$/s;
const CONSTRAINT_KEY = /^(Constraint(?:Definitions|Enabling)\/meta::)([^/]+)(::[^/:]+(?:\/.*)?)$/s;
const KIND_PREFERENCE_KEY = /^(KindPreferences\/)([^/]+)(\/.*)$/s;
const EXPRESSION_KEY = /^ConstraintDefinitions\/meta::[^/]+::([^/:]+)\/Expression$/;

/** Puts the new paradigm's names and values into objects' data. */
export class Renamer {
  constructor(
    private readonly paradigm: Paradigm,
    /** The kinds of the old paradigm, unless it was inferred. */
    private readonly declared: ReadonlySet<Kind>,
    private readonly rules: RuleBook,
    private readonly changes: ChangeList,
  ) {}

  rename(data: ObjectData, old: GmeObject): void {
    data.kind = this.kindName(old.kind.name, old);
    if (data.kind !== old.kind.name)
      this.changes.note(data.id, `The kind ${old.kind.name} becomes ${data.kind}.`);
    if (old.role) this.renameRole(data, old.parent!.kind.name, old.role.name);
    this.renameAttributes(data, old);
    this.renameRegistry(data, old);
    this.noteWhatShowsDifferently(old);
  }

  /** The same for a default that the project's file stated. Gives nothing if it is removed. */
  renameDefault([kind, attribute, text]: [string, string, string]): [string, string, string][] {
    const name = this.memberName('attribute', kind, attribute);
    if (name === null || this.rules.find('kinds', kind)?.to === null) return [];
    return [[this.kindName(kind), name, text]];
  }

  private kindName(name: string, object?: GmeObject): string {
    if (object && object.kind === object.project.paradigm.root && !this.rules.find('kinds', name)?.to) {
      return this.paradigm.root.name;
    }
    const rule = this.rules.find('kinds', name);
    if (rule?.to == null) return name;
    const kind = this.paradigm.kind(rule.to);
    if (!kind)
      throw new GmeError(`The rule ${rule.place} names ${rule.to}, but the new paradigm has no such kind.`);
    if (object && kind.metaKind !== object.metaKind) {
      throw new GmeError(
        `The rule ${rule.place} cannot turn the ${object.metaKind} ${name} into the ${kind.metaKind} ${rule.to}.`,
      );
    }
    return rule.to;
  }

  private newKind(name: string): Kind | undefined {
    return this.paradigm.kind(this.kindName(name));
  }

  /** The new name of a kind's role, attribute or aspect; null if it is removed. */
  private memberName(member: Member, kind: string, name: string): string | null {
    const rule = this.rules.find(`${member}s`, name, kind);
    if (!rule) return name;
    const { place, to } = rule;
    const newKind = this.newKind(kind);
    if (to === null || newKind?.[member](to)) return to;
    const isGeneral = place === `${member}s.${name}`;
    if (isGeneral ? !this.paradigm.kinds.some((each) => each[member](to)) : newKind) {
      const owner = isGeneral ? 'the new paradigm' : newKind!.name;
      throw new GmeError(`The rule ${place} names ${to}, but ${owner} has no such ${member}.`);
    }
    // A rule for all kinds passes over one that does not have the new name.
    return name;
  }

  private renameRole(data: ObjectData, parent: string, old: string): void {
    let name = this.memberName('role', parent, old) ?? old;
    const model = this.newKind(parent);
    if (model && model.role(name)?.kind.name !== data.kind) {
      // With no rule to say, an object takes its kind's only role, as on import into GME, or the one so named.
      const roles = rolesFor(model, data.kind);
      name = (roles.length === 1 ? roles[0] : roles.find((role) => role.name === data.kind))?.name ?? name;
    }
    if (data.role === undefined && model?.role(name)) {
      data.role = name;
      return this.changes.note(data.id, `${data.kind} objects that name no role get the role ${name}.`);
    }
    const before = data.role ?? old;
    if (name === before) return;
    data.role = name;
    this.changes.note(data.id, `The role ${before} of ${parent} becomes ${name}.`);
  }

  private renameAttributes(data: ObjectData, old: GmeObject): void {
    if (!data.attributes) return;
    const kind = old.kind.name;
    const texts = new Map<string, string>();
    for (const [oldName, oldText] of data.attributes) {
      const name = this.memberName('attribute', kind, oldName);
      if (name !== oldName) {
        const outcome = name === null ? 'is removed, with its values' : `becomes ${name}`;
        this.changes.note(data.id, `The attribute ${oldName} of ${kind} ${outcome}.`, name === null);
      }
      if (name === null) continue;
      const text = this.valueText(kind, oldName, oldText);
      if (text !== oldText) {
        const outcome = text === null ? 'is reset' : `becomes "${text}"`;
        this.changes.note(data.id, `The value "${oldText}" of ${kind}.${oldName} ${outcome}.`, text === null);
      }
      if (text === null) continue;
      if ((texts.get(name) ?? text) !== text) {
        throw new GmeError(
          `The rules give ${kind} "${old.path}" two values for ${name}: "${texts.get(name)}" and "${text}". ` +
            'Add a rule that removes one of the two attributes.',
        );
      }
      texts.set(name, text);
    }
    data.attributes = [...texts];
  }

  private valueText(kind: string, attribute: string, text: string): string | null {
    const values = this.rules.find('values', attribute, kind)?.to;
    if (!values || !Object.hasOwn(values, text)) return text;
    const value = values[text]!;
    return value === null ? null : formatValue(value);
  }

  private renameRegistry(data: ObjectData, old: GmeObject): void {
    if (!data.registry) return;
    const entries = new Map<string, string>();
    for (const [oldKey, text] of data.registry) {
      const key = this.registryKey(oldKey, old);
      // Files keep keys of aspects long gone. One that a rule moves here takes the place of such a leftover.
      if (key !== null && (key !== oldKey || !entries.has(key)))
        entries.set(key, this.registryText(oldKey, text, old));
    }
    data.registry = [...entries];
  }

  private registryText(key: string, text: string, old: GmeObject): string {
    if (key === 'customConnectionData' && old.parent) return this.routeText(text, old.parent.kind);
    const constraint = EXPRESSION_KEY.exec(key)?.[1];
    return constraint === undefined ? text : this.expressionText(text, constraint, old);
  }

  /** Routes name an aspect by its index. Those of an aspect that is gone are kept, behind the others. */
  private routeText(text: string, model: Kind): string {
    const aspects = this.newKind(model.name)?.aspects;
    // An inferred paradigm only guesses the order of aspects.
    if (!aspects || !this.declared.has(model)) return text;
    const names = aspects.map(({ name }) => name);
    const indexes = model.aspects.map(({ name }) => {
      const index = names.indexOf(this.memberName('aspect', model.name, name)!);
      return index < 0 ? names.push('') - 1 : index;
    });
    return renumberCustomRoutes(text, (index) => indexes[index] ?? Math.max(index, names.length));
  }

  /** Types are renamed. What a string or a member's name means depends on its place, so those are pointed out. */
  private expressionText(text: string, constraint: string, old: GmeObject): string {
    const note = (what: string): void => this.changes.note(old.id, `The constraint ${constraint} ${what}.`);
    return renameInOcl(text, (name, use) => {
      const kind = use === 'type' ? this.kindName(name) : name;
      if (kind !== name) note(`now names ${kind} for ${name}`);
      else if (this.rules.mentions(name)) note(`mentions ${name}, which a rule changes. Check its text`);
      return kind;
    });
  }

  private registryKey(key: string, old: GmeObject): string | null {
    const kind = old.kind.name;
    const renamers: [RegExp, (name: string) => string | null][] = [
      [PART_KEY, (name) => this.memberName('aspect', old.parent?.kind.name ?? '', name)],
      [ANNOTATION_KEY, (name) => this.memberName('aspect', kind, name)],
      [ATTRIBUTE_KEY, (name) => this.memberName('attribute', kind, name)],
      [CONSTRAINT_KEY, (name) => this.kindName(name)],
      [KIND_PREFERENCE_KEY, (name) => this.kindName(name)],
    ];
    for (const [pattern, rename] of renamers) {
      const [, before, oldName, after] = pattern.exec(key) ?? [];
      if (oldName === undefined) continue;
      const name = rename(oldName);
      return name === null ? null : before + name + after;
    }
    return key;
  }

  /** Defaults and aspects belong to the paradigm, so an object can look different with none of its data changed. */
  private noteWhatShowsDifferently(old: GmeObject): void {
    const kind = old.kind.name;
    const newKind = this.newKind(kind);
    for (const { name, defaultValue } of old.attributes) {
      const attribute = newKind?.attribute(this.memberName('attribute', kind, name) ?? '');
      const text = this.valueText(kind, name, formatValue(defaultValue));
      if (!attribute || text === null || old.sourceOf(name) !== 'default') continue;
      if (Object.is(parseValue(attribute.type, text), attribute.defaultValue)) continue;
      const change = `from "${formatValue(defaultValue)}" to "${formatValue(attribute.defaultValue)}"`;
      this.changes.note(old.id, `The default of ${kind}.${name} changes ${change}.`);
    }
    for (const { name } of old.kind.aspects) {
      const newName = this.memberName('aspect', kind, name)!;
      if (newName !== name) this.changes.note(old.id, `The aspect ${name} of ${kind} becomes ${newName}.`);
      else if (newKind && !newKind.aspect(name) && usesAspect(old, name)) {
        this.changes.note(old.id, `The aspect ${name} of ${kind} is gone. Positions in it are kept, unseen.`);
      }
    }
  }
}
