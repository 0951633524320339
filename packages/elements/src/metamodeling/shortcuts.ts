import { EditError, type AttributeValue, type GmeObject } from '@gme/core';
import { center } from '@gme/core/internal';
import { compileMetamodel } from '@gme/core/metamodel';
import { html, type TemplateResult } from 'lit';
import type { Command, CommandContext } from '../commands/command.js';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { showDialog } from '../popups/index.js';
import { text } from './messages.js';
import { freeMetaName } from './naming.js';
import { Placement } from './placement.js';

// MetaGME says most things with several objects and lines. Each command here draws one such group in one step.

type Words = ReturnType<typeof text>;

const CLASS = /^(FCO|Atom|Model|Reference|Set|Connection)(Proxy)?$/;
const SORTS = ['Atom', 'Model', 'Reference', 'Set'];

/** The class that a command is for, and the means to draw beside it. */
class Subject {
  readonly words: Words;
  readonly sheet: GmeObject;
  readonly place: Placement;

  constructor(
    readonly context: CommandContext,
    readonly object: GmeObject,
  ) {
    this.words = text(context);
    this.sheet = object.parent!;
    this.place = new Placement(context.workspace, this.sheet);
  }

  get name(): string {
    return nameOf(this.object);
  }

  add(kind: string, name?: string, attributes?: Record<string, AttributeValue>): GmeObject {
    return this.sheet.create(kind, { name, attributes });
  }

  addClass(kind: string, name: string): GmeObject {
    if (freeMetaName(this.sheet.project, name) !== name) throw new EditError(this.words.nameTaken(name));
    return this.add(kind, name);
  }

  line(role: string, src: GmeObject, dst: GmeObject): void {
    this.sheet.connect(src, dst, { role });
  }

  /** Without this, the model's aspects would not show its new role. */
  contain(child: GmeObject, model: GmeObject): void {
    this.line('Containment', child, model);
    for (const aspect of aspectsOf(model)) aspect.addMember(this.#onSheetOf(aspect, child));
  }

  /** An aspect's members are on its own sheet, so a class from another needs a proxy there. */
  #onSheetOf({ parent }: GmeObject, object: GmeObject): GmeObject {
    if (object.parent === parent) return object;
    const proxy = object.referrers.find((each) => each.parent === parent);
    return proxy ?? parent!.create(`${object.kind.name}Proxy`, { name: object.name, target: object });
  }

  /** Asks for a name and more, then draws, and selects what `draw` gives. */
  async ask(
    title: string,
    stem: string,
    more: unknown,
    draw: (answer: (key: string) => string) => GmeObject,
  ): Promise<void> {
    const { workspace, element = workspace.owner as WorkspaceElement } = this.context;
    const result = await showDialog(element, {
      title,
      body: [renderName(this.words.name, freeMetaName(this.sheet.project, stem), this.words), more],
      actions: [{ label: this.words.add, value: true, primary: true }],
    });
    if (!result || !this.object.exists || workspace.project !== this.sheet.project) return;
    const shown = workspace.edit(title, () => draw((key) => String(result.data.get(key) ?? '').trim()));
    if (shown) await workspace.reveal(shown);
  }
}

export function renderName(label: string, value: string, words: Words): TemplateResult {
  return html`<label class="field"
    >${label}<input
      name="name"
      required
      pattern="[A-Za-z_]\\w*"
      title=${words.nameRule}
      autocomplete="off"
      spellcheck="false"
      .value=${value}
  /></label>`;
}

function renderSelect(
  label: string,
  key: string,
  options: readonly (readonly [string, string])[],
  chosen?: string,
): TemplateResult {
  return html`<label class="field"
    >${label}<select name=${key}>
      ${options.map(([value, name]) => html`<option value=${value} ?selected=${value === chosen}>${name}</option>`)}
    </select></label
  >`;
}

function renderSorts(words: Words, sorts: readonly string[]): TemplateResult {
  return renderSelect(
    words.sort,
    'sort',
    sorts.map((sort) => [sort, sort]),
  );
}

function nameOf(object: GmeObject): string {
  return (object.target ?? object).name;
}

function sortOf({ kind }: GmeObject): string | undefined {
  return CLASS.exec(kind.name)?.[1];
}

function ends(object: GmeObject, kind: string, end: 'src' | 'dst'): GmeObject[] {
  return object.connections.flatMap((line) => {
    const other = line.kind.name === kind ? line[end]?.target : undefined;
    return other && other !== object ? other : [];
  });
}

/** The aspects that a model has, itself or by inheritance, as drawn on any sheet that can be edited. */
function aspectsOf(model: GmeObject): GmeObject[] {
  const { names } = compileMetamodel(model.project);
  const original = model.finalTarget ?? model;
  const owner = names.find(({ sort, object }) => sort === 'kind' && object === original)?.name;
  const drawn = ends(model, 'HasAspect', 'src');
  const compiled = names.flatMap(({ sort, object, ...name }) =>
    sort === 'aspect' && name.owner === owner && object.kind.name === 'Aspect' ? object : [],
  );
  const others = compiled.flatMap((aspect) => {
    const forms = [aspect].concat(aspect.referrers);
    if (forms.some((form) => drawn.includes(form))) return [];
    return (
      forms.find(({ parent }) => parent === model.parent) ??
      forms.find((form) => !form.refusalTo('edit')) ??
      []
    );
  });
  return drawn.concat(others);
}

function addPart(subject: Subject): Promise<void> {
  const { words, object, place } = subject;
  return subject.ask(words.partTitle(subject.name), 'Part', renderSorts(words, SORTS), (answer) => {
    const part = subject.addClass(answer('sort'), answer('name'));
    place.below(part, object);
    subject.contain(part, object);
    return part;
  });
}

function addDerived(subject: Subject): Promise<void> {
  const { words, object, place } = subject;
  const sort = sortOf(object)!;
  const more = sort === 'FCO' ? renderSorts(words, [...SORTS, 'Connection']) : '';
  return subject.ask(words.derivedTitle(subject.name), subject.name, more, (answer) => {
    let [operator] = ends(object, 'BaseInheritance', 'dst');
    if (!operator) {
      place.below((operator = subject.add('Inheritance')), object, 42);
      subject.line('BaseInheritance', object, operator);
    }
    const derived = subject.addClass(answer('sort') || sort, answer('name'));
    place.below(derived, operator, 42);
    subject.line('DerivedInheritance', operator, derived);
    return derived;
  });
}

function addConnection(subject: Subject): Promise<void> {
  const { words, object, place, sheet, context } = subject;
  const classes = sheet.children.filter(sortOf).toSorted((a, b) => nameOf(a).localeCompare(nameOf(b)));
  const options = (objects: GmeObject[]): [string, string][] =>
    objects.map((each) => [each.id, nameOf(each)]);
  const models = classes.filter((each) => sortOf(each) === 'Model');
  const holder = ends(object, 'Containment', 'dst')[0] ?? models[0];
  const more = [
    renderSelect(words.from, 'from', options(classes), object.id),
    renderSelect(words.to, 'to', options(classes), context.objects.at(-1)!.id),
    renderSelect(words.heldBy, 'holder', [...options(models), ['', words.none]], holder?.id),
  ];
  return subject.ask(words.connectionTitle, 'Link', more, (answer) => {
    const [from, to, model] = ['from', 'to', 'holder'].map((key) => sheet.project.object(answer(key)));
    const [connector, connection] = [
      subject.add('Connector'),
      subject.addClass('Connection', answer('name')),
    ];
    const [a, b] = [place.rectOf(from!), place.rectOf(to!)];
    const x = from === to ? a.x + a.width + 84 : (center(a).x + center(b).x) / 2;
    place.near(connector, { x, y: (center(a).y + center(b).y) / 2 - 5 });
    const dot = place.rectOf(connector);
    if (from === to) place.near(connection, { x: dot.x + 126, y: a.y });
    else place.below(connection, connector, 49);
    subject.line('SourceToConnector', from!, connector);
    subject.line('ConnectorToDestination', connector, to!);
    subject.line('AssociationClass', connection, connector);
    // A connection with no direction to be seen is seldom what is meant.
    connection.set('ConnLineEnd', 'arrow');
    if (model) subject.contain(connection, model);
    return connection;
  });
}

function addAttribute(subject: Subject): Promise<void> {
  const { words, object, place } = subject;
  const types = (['string', 'integer', 'double', 'boolean', 'enum'] as const).map(
    (type) => [type, words[`${type}Type`]] as const,
  );
  const offerItems = ({ target }: Event): void => {
    const { form, value } = target as HTMLSelectElement;
    const items = form!.elements.namedItem('items') as HTMLInputElement;
    items.disabled = items.parentElement!.hidden = value !== 'enum';
  };
  const more = html`<div @change=${offerItems}>${renderSelect(words.type, 'type', types)}</div>
    <label class="field" hidden
      >${words.items}<input name="items" required disabled autocomplete="off"
    /></label>`;
  return subject.ask(words.attributeTitle(subject.name), 'attribute', more, (answer) => {
    const type = answer('type');
    const kind =
      type === 'enum' ? 'EnumAttribute' : type === 'boolean' ? 'BooleanAttribute' : 'FieldAttribute';
    // A local attribute may share its name with one of another class.
    const attribute = subject.add(kind, answer('name'), { GlobalScope: false });
    if (type === 'enum') attribute.set('MenuItems', answer('items').replace(/\s*,\s*/g, '\n'));
    else if (type !== 'boolean') attribute.set('DataType', type);
    // Attributes are listed from the top down, so a new one goes below the class's others.
    const others = ends(object, 'HasAttribute', 'src').sort((a, b) => place.rectOf(b).y - place.rectOf(a).y);
    place.below(attribute, others[0] ?? object, others[0] ? 35 : 77);
    subject.line('HasAttribute', attribute, object);
    return object;
  });
}

function addConstraint(subject: Subject): Promise<void> {
  const { words, object, place } = subject;
  const more = html`<label class="field">${words.message}<input name="message" autocomplete="off" /></label>`;
  return subject.ask(words.constraintTitle(subject.name), 'Rule', more, (answer) => {
    const values = { ConstraintDescription: answer('message'), ConstraintEqn: 'true' };
    const constraint = subject.add('Constraint', answer('name'), values);
    place.below(constraint, object);
    subject.line('HasConstraint', constraint, object);
    return constraint;
  });
}

function addAspect(subject: Subject): Promise<void> {
  const { words, object, place } = subject;
  const parts = [...new Set(ends(object, 'Containment', 'src'))];
  const isRecursive = object.connections.some(
    (line) => line.kind.name === 'Containment' && line.src?.target === line.dst?.target,
  );
  if (isRecursive) parts.push(object);
  const choices = parts.map(
    (part) => html`<label><input type="checkbox" name=${part.id} checked /> ${nameOf(part)}</label>`,
  );
  const more = parts[0]
    ? html`<div class="field" role="group" aria-label=${words.shows}>${words.shows}${choices}</div>`
    : '';
  return subject.ask(words.aspectTitle(subject.name), 'View', more, (answer) => {
    const aspect = subject.addClass('Aspect', answer('name'));
    const { x, y } = place.rectOf(object);
    place.near(aspect, { x: x - 140, y });
    subject.line('HasAspect', aspect, object);
    for (const part of parts) if (answer(part.id)) aspect.addMember(part);
    return aspect;
  });
}

export function drawingCommands(): Command[] {
  const shortcuts = [
    ['add-contained-class', 'addPart', addPart],
    ['add-derived-class', 'addDerived', addDerived],
    ['add-connection-class', 'addConnection', addConnection],
    ['add-attribute', 'addAttribute', addAttribute],
    ['add-constraint', 'addConstraint', addConstraint],
    ['add-aspect', 'addAspect', addAspect],
  ] as const;
  return shortcuts.map(([id, label, run]) => ({
    id,
    label: (context) => text(context)[label],
    group: 'insert',
    menus: ['toolbar', 'object'],
    submenu: (context) => text(context).add,
    edits: true,
    enabled: ({ objects }) =>
      objects.length > 0 &&
      objects.length <= (run === addConnection ? 2 : 1) &&
      objects.every((each) =>
        run === addPart || run === addAspect ? sortOf(each) === 'Model' : sortOf(each),
      ) &&
      !objects[0]!.parent!.refusalTo('create'),
    run: (context) => run(new Subject(context, context.objects[0]!)),
  }));
}
