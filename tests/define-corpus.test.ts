import { createProject, defineParadigm, ObjectEvent, readParadigm } from '@gme/core';
import { evaluate } from '@gme/ocl';
import { expect, it } from 'vitest';
import { corpus, describeCorpus, readCorpus } from './support/node.js';

const byName = (items, convert) => Object.fromEntries(items.map((item) => [item.name, convert(item)]));
const described = ({ displayName, registry }) => ({ displayName, preferences: Object.fromEntries(registry) });
const names = (items) => items.map(({ name }) => name);

/** Items of one name, as overloaded functions are, become a list. */
function grouped(items, convert) {
  const all = (name) => items.filter((item) => item.name === name).map(convert);
  return byName(items, ({ name }) => (all(name).length > 1 ? all(name) : all(name)[0]));
}

/** The roles below a kind: its own, or those of the models that it may refer to. */
function rolesBelow(paradigm, start) {
  const kinds = new Set([start]);
  for (const { metaKind, targets } of kinds)
    for (const [name] of metaKind === 'reference' ? targets : []) kinds.add(paradigm.kind(name) ?? start);
  return [...kinds].flatMap(({ roles }) => roles);
}

/** The paths that lead somewhere from a model that holds the kind. The others mean nothing. */
function livePaths(paradigm, kind, paths) {
  const leads = (from, [step, ...rest]) =>
    step === undefined ||
    rolesBelow(paradigm, from).some((role) => role.name === step && leads(role.kind, rest));
  const holders = paradigm.kinds.filter(({ roles }) => roles.some((role) => role.kind === kind));
  const live = paths.filter((path) => holders.some((holder) => leads(holder, path)));
  return [...new Set(live.map((path) => `./${path.join('/')}`))].sort();
}

function kindSpec(paradigm, kind) {
  const { metaKind, roles, aspects, targets } = kind;
  const spec = {
    ...described(kind),
    metaKind,
    attributes: byName(kind.attributes, (attribute) => ({
      ...described(attribute),
      type: attribute.type,
      default: attribute.defaultValue,
      viewable: attribute.viewable,
      items: attribute.type === 'enum' ? attribute.items : undefined,
    })),
  };
  if (metaKind === 'folder') spec.contains = names(kind.childKinds);
  if (metaKind === 'set') spec.members = livePaths(paradigm, kind, targets);
  if (metaKind === 'reference')
    spec.refersTo = [
      ...new Set(targets.filter(([name]) => paradigm.kind(name)).map((path) => path.join('/'))),
    ];
  if (metaKind === 'connection') {
    spec.preferences = { dstStyle: 'butt', ...spec.preferences };
    spec.joints = kind.joints
      .map(({ src, dst }) => ({ from: livePaths(paradigm, kind, src), to: livePaths(paradigm, kind, dst) }))
      .filter(({ from, to }) => from.length > 0 && to.length > 0);
  }
  if (metaKind !== 'model') return spec;
  spec.contains = byName(roles, (role) => ({
    ...described(role),
    kind: role.kind.name,
    hidden: !aspects.some((aspect) => aspect.part(role.name)),
  }));
  spec.aspects = byName(aspects, (aspect) => ({
    ...described(aspect),
    attributes: names(aspect.attributes),
    parts: aspect.parts.map(({ role, primary, linked, kindAspect, registry }) => ({
      role: role.name,
      primary,
      port: linked,
      kindAspect: kindAspect || undefined,
      preferences: Object.fromEntries(registry),
    })),
  }));
  return spec;
}

/** All that a paradigm means, as a specification. */
function specOf(paradigm) {
  const { name, displayName, version, author, comment, guid, root, kinds } = paradigm;
  const isFunction = ({ type }) => type === 'function';
  const constraintSpec = ({
    name,
    expression,
    description,
    priority,
    depth,
    namespace,
    type,
    eventMask,
  }) => ({
    expression: expression.trim(),
    description: description || name,
    priority,
    depth,
    namespace,
    on: Object.keys(ObjectEvent).filter((event) => type !== 'ondemand' && eventMask & ObjectEvent[event]),
  });
  const functionSpec = ({ expression, namespace }) => {
    const [, stereotype, context, parameters, returns, body] =
      /^\s*(.*?);(.*?);(.*?);([^;]*?);\s*\n(.*)/s.exec(expression);
    return {
      attribute: stereotype === 'attribute',
      context,
      parameters,
      returns,
      body: body.trim(),
      namespace,
    };
  };
  return {
    ...{ name, displayName, version, author, comment, guid: guid.toUpperCase() },
    root: { ...described(root), contains: names(root.childKinds) },
    kinds: byName(
      kinds.filter((kind) => kind !== root),
      (kind) => kindSpec(paradigm, kind),
    ),
    constraints: byName(kinds, ({ constraints }) =>
      grouped(
        constraints.filter((each) => !isFunction(each)),
        constraintSpec,
      ),
    ),
    functions: grouped(
      kinds.flatMap(({ constraints }) => constraints.filter(isFunction)),
      functionSpec,
    ),
  };
}

it('overloads a function by context, as a paradigm file can', () => {
  const weight = (kind, body) => ({ context: `meta::${kind}`, returns: 'int', body });
  const functions = { weight: [weight('Van', '2'), weight('Truck', '12')] };
  const { root } = createProject(defineParadigm({ name: 'Fleet', kinds: { Van: {}, Truck: {} }, functions }));
  expect(['Van', 'Truck'].map((kind) => evaluate('self.weight()', root.create(kind)))).toEqual([2, 12]);
});

describeCorpus('defineParadigm', () => {
  it.each(corpus.paradigms)('can say all that %s means', (path) => {
    const spec = specOf(readParadigm(readCorpus(path)));
    expect(specOf(defineParadigm(spec))).toEqual(spec);
  });
});
