import { DEFAULT_ASPECT } from '../../paradigm/define/aspects.js';
import type { GmeObject } from '../../project/index.js';
import type { PartChoice } from '../choices.js';
import type { Drawing } from './drawing.js';
import type { Element } from './element.js';
import type { Relations } from './relations.js';
import type { CompiledRole, Roles } from './roles.js';
import { ASPECT_ORDER, type Storage } from './storage.js';
import { flagOf, sortByPosition } from './values.js';

/** An aspect that was drawn, or the one that a model without any gets. */
export interface CompiledAspect {
  readonly name: string;
  readonly element?: Element;
  shows(role: CompiledRole): boolean;
}

/** What GME stores for "no choice". */
export const NO_KIND_ASPECT = '__GME_default_mechanism';

export class Aspects {
  /** All that were drawn, in the order that every model shows them in. */
  readonly ordered: CompiledAspect[];
  readonly #byModel = new Map<Element, CompiledAspect[]>();

  constructor(
    private readonly drawing: Drawing,
    private readonly roles: Roles,
    private readonly relations: Relations,
  ) {
    const { registry } = drawing.project.root;
    const isOrdered = registry.get(ASPECT_ORDER) === 'valid';
    const rank = ({ name }: Element): number =>
      (isOrdered && Number(registry.get(`${ASPECT_ORDER}/${name}`))) || Number.MAX_SAFE_INTEGER;
    this.ordered = sortByPosition(drawing.ofSort('Aspect'), 'Visualization', ({ survivor }) => survivor)
      .sort((a, b) => rank(a) - rank(b))
      .map((element) => this.#compile(element));
  }

  of(model: Element): CompiledAspect[] {
    let aspects = this.#byModel.get(model);
    if (!aspects) this.#byModel.set(model, (aspects = this.#collect(model)));
    return aspects;
  }

  /** How each aspect of a model shows its roles. `storageOf` gives a child's stored choices. */
  partsOf(
    model: Element,
    storageOf: (kind: Element) => Storage,
  ): { role: CompiledRole; choice: PartChoice }[] {
    return this.roles.in(model).flatMap((role) => {
      const showing = this.of(model).filter((aspect) => aspect.shows(role));
      if (showing.length === 0) {
        const message = `No aspect of "${model.name}" shows the role "${role.name}". Make "${role.kind.name}" a member of one.`;
        this.drawing.diagnostics.warning(role.lines[0]!, 'invisible-role', message);
      }
      const storage = storageOf(role.kind);
      return showing.map(({ name, element }) => {
        const path = `${model.name}:${role.name}/${name}`;
        const isReadOnly = element?.members.some((member) => flagOf(member, 'ReadOnly')) ?? false;
        const canBeSecondary = !isReadOnly && showing.length > 1;
        const isSecondary = canBeSecondary && storage.get(`PrimaryAspects/${path}`) === 'no';
        const { stored, ...ports } = this.#kindAspect(role.kind, name, () =>
          storage.get(`KindAspects/${path}`)?.trim(),
        );
        const choice = {
          object: role.kind.survivor,
          model: model.name,
          role: role.name,
          aspect: name,
          primary: !isReadOnly && !isSecondary,
          canBeSecondary,
          ...ports,
          storage,
          path,
          key: `${model.survivor.id} ${role.lines[0]!.id} ${role.kind.survivor.id} ${element?.survivor.id}`,
          stored: { primary: isSecondary ? false : undefined, kindAspect: stored },
        };
        return { role, choice };
      });
    });
  }

  #kindAspect(
    child: Element,
    aspect: string,
    read: () => string | undefined,
  ): Pick<PartChoice, 'kindAspect' | 'kindAspects'> & { stored?: string } {
    const [first = [], ...others] = this.relations.modelsShownBy(child).map((model) => this.of(model));
    const names = first
      .filter((common) => others.every((list) => list.includes(common)))
      .map(({ name }) => name);
    if (names.length < (child.sort === 'Model' ? 2 : 1)) return { kindAspect: undefined, kindAspects: [] };
    const stored = read();
    const isValid = stored !== undefined && names.includes(stored);
    if (stored && !isValid && stored !== NO_KIND_ASPECT) {
      const lacking = child.sort === 'Model' ? 'it' : 'one of its targets';
      const message = `The ports of "${child.name}" were to come from the aspect "${stored}", which ${lacking} does not have.`;
      this.drawing.diagnostics.warning(child.survivor, 'stale-choice', message);
    }
    const namesake = names.includes(aspect) ? aspect : undefined;
    const chosen = isValid ? stored : undefined;
    const isImplied = child.sort === 'Model' && (chosen === undefined || chosen === (namesake ?? names[0]));
    return { kindAspect: isImplied ? undefined : (chosen ?? namesake), kindAspects: names, stored: chosen };
  }

  #compile(element: Element): CompiledAspect {
    const members = new Set<GmeObject>(element.members.flatMap((set) => set.members));
    const kinds = new Set([...members].flatMap((member) => this.drawing.elementOf(member)?.family ?? []));
    const shows = (role: CompiledRole): boolean =>
      kinds.has(role.kind) || role.lines.some((line) => members.has(line));
    return { name: element.name, element, shows };
  }

  #collect(model: Element): CompiledAspect[] {
    const { drawing } = this;
    const links = model.lineage.flatMap((owner) => drawing.links(owner, 'HasAspect', 'dst'));
    const own = new Set<Element | undefined>(links.map(({ other }) => other));
    const aspects = new Map<string, CompiledAspect>();
    for (const aspect of this.ordered.filter(({ element }) => own.has(element))) {
      const message = `"${model.name}" has two aspects called "${aspect.name}", and this one is left out. Join them with a SameAspect.`;
      if (aspects.has(aspect.name))
        drawing.diagnostics.error(aspect.element!.survivor, 'duplicate-name', message);
      else aspects.set(aspect.name, aspect);
    }
    if (aspects.size > 0) return [...aspects.values()];
    if (this.roles.in(model).length > 0 && this.ordered.length > 0) {
      const message = `"${model.name}" has no aspect, so it gets one called "${DEFAULT_ASPECT}" that shows all its roles.`;
      drawing.diagnostics.warning(model.survivor, 'no-aspect', message);
    }
    return [{ name: DEFAULT_ASPECT, shows: () => true }];
  }
}
