import type { AspectDefinition, AttributeDefinition, PartDefinition } from '../definition.js';
import { rolesNamed, type SpecifiedRole } from './containment.js';
import type { SpecifiedKind } from './kinds.js';
import {
  checkName,
  checkShape,
  checkSort,
  DESCRIBED,
  isList,
  mistake,
  namesIn,
  unknownName,
} from './mistakes.js';
import { registryOf } from './preferences.js';
import type { Relations } from './relations.js';
import type { AspectOptions, PartOptions } from './spec.js';

/** GME's name for the aspect of a model that names none. */
export const DEFAULT_ASPECT = 'Aspect';

const ASPECT = { ...DESCRIBED, parts: 'array!', attributes: 'array' };
const PART = {
  role: 'string!',
  primary: 'boolean',
  port: 'boolean',
  kindAspect: 'string',
  preferences: 'object',
};

/** A model's own and inherited aspects. Those of one name are joined. */
export function aspectsOf(
  model: SpecifiedKind,
  roles: readonly SpecifiedRole[],
  attributes: readonly AttributeDefinition[],
  relations: Relations,
): AspectDefinition[] {
  const attributeNames = attributes.map(({ name }) => name);
  const viewable = attributes.filter((attribute) => attribute.viewable !== false).map(({ name }) => name);
  const aspects = new Map<string, { aspect: AspectDefinition; parts: Map<SpecifiedRole, PartDefinition> }>();
  for (const { place, name, options } of aspectSpecsOf(model)) {
    if (!aspects.has(name)) aspects.set(name, { aspect: { name, attributes: viewable }, parts: new Map() });
    const { aspect, parts } = aspects.get(name)!;
    aspect.displayName = options.displayName ?? aspect.displayName;
    aspect.registry = (aspect.registry ?? []).concat(registryOf(place, options.preferences));
    if (options.attributes) aspect.attributes = [...namesIn(`${place}.attributes`, options.attributes)];
    const unknown = aspect.attributes!.find((attribute) => !attributeNames.includes(attribute));
    if (unknown !== undefined) unknownName(`${place}.attributes`, 'attribute', unknown, attributeNames);

    for (const spec of options.parts) {
      checkSort(place, spec, 'string object');
      const part = typeof spec === 'string' ? { role: spec } : spec;
      checkShape(place, part, PART);
      const shown = rolesNamed(part.role, roles);
      const known = roles.map((role) => role.given);
      if (shown.length === 0) unknownName(place, `role of ${model.name} called`, part.role, known);
      for (const role of shown) {
        if (part.kindAspect !== undefined) checkKindAspect(place, part.kindAspect, role, relations);
        if (!role.options.hidden) parts.set(role, definePart(place, role, part));
      }
    }
  }
  const all = [...aspects.values()];
  const everywhere = roles.filter(
    (role) => !role.options.hidden && !all.some(({ parts }) => parts.has(role)),
  );
  return all.map(({ aspect, parts }) => ({
    ...aspect,
    parts: [...parts.values(), ...everywhere.map((role) => definePart(role.place, role, {}))],
  }));
}

function aspectSpecsOf(model: SpecifiedKind): { place: string; name: string; options: AspectOptions }[] {
  const specs = model.lineage.flatMap((owner) =>
    Object.entries(owner.spec.aspects ?? {}).map(([name, spec]) => {
      const place = `${owner.place}.aspects.${name}`;
      checkName(`${owner.place}.aspects`, name);
      const options = isList(spec) ? { parts: spec } : spec;
      checkShape(place, options, ASPECT);
      return { place, name, options };
    }),
  );
  return specs.length > 0 ? specs : [{ place: model.place, name: DEFAULT_ASPECT, options: { parts: [] } }];
}

function definePart(place: string, role: SpecifiedRole, options: Partial<PartOptions>): PartDefinition {
  return {
    role: role.name,
    primary: options.primary ?? true,
    linked: options.port ?? role.port,
    kindAspect: options.kindAspect,
    registry: registryOf(place, options.preferences),
  };
}

function checkKindAspect(place: string, name: string, role: SpecifiedRole, relations: Relations): void {
  const models = relations.modelsShownBy(role.kind);
  if (models.length === 0) mistake(place, `"${role.name}" shows no model, so it takes no kindAspect.`);
  const names = models.flatMap(aspectSpecsOf).map((aspect) => aspect.name);
  if (!names.includes(name)) unknownName(place, `aspect of ${role.kind.name} called`, name, names);
}
