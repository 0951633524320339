import { ITERATORS } from '../library/iterators.js';
import type { Member } from '../syntax/tree.js';
import { FAULTY, PROJECT, related, STRING, TYPE, type Type } from '../types/types.js';
import { checkLoop, collectShorthand } from './loops.js';
import { applying, listSignatures, listTypes, nearest, type Callable } from './overloads.js';
import { faulty, isFaulty, reading, type Scope } from './scope.js';
import type { Term } from './terms.js';
import { reportUnknown } from './unknown-names.js';

function readAttribute(scope: Scope, node: Member, receiver: Term): Term | undefined {
  const named = scope.library.featuresOf(receiver.type).get(node.name.text) ?? [];
  const attributes = node.qualifier ? [] : named.filter((feature) => !feature.parameters);
  const [first] = attributes;
  if (first && attributes.length > 1 && attributes.some((feature) => 'unit' in feature)) {
    const owners = attributes.map((feature) => feature.owner?.name).join(' and ');
    return scope.fault(node.name, `'${node.name.text}' is ambiguous: ${owners} both define it.`);
  }
  return first && applying(scope, first, [receiver], node);
}

function navigate(scope: Scope, node: Member, receiver: Term): Term | undefined {
  const { name, qualifier } = node;
  const named = scope.library
    .navigationsOf(receiver.type)
    .filter((way) => way.name === name.text && (!qualifier || way.qualifiers.includes(qualifier.text)));
  const ways = named.some((way) => way.isRole) ? named.filter((way) => way.isRole) : named;
  if (ways.length < 2) return ways[0] && applying(scope, ways[0], [receiver], node);
  const meanings = ways.slice(0, 4).map((way) => way.description);
  return scope.fault(name, `'${name.text}' is ambiguous: it could be ${meanings.join(', or ')}.`);
}

function attributeOrRole(scope: Scope, node: Member, receiver: Term): Term | undefined {
  return readAttribute(scope, node, receiver) ?? navigate(scope, node, receiver);
}

function selectAttribute(scope: Scope, node: Member, receiver: Term): Term | undefined {
  if (!receiver.type.element) return attributeOrRole(scope, node, receiver);
  const own = (): Term | undefined => readAttribute(scope, node, receiver);
  const collected = (): Term | undefined =>
    collectShorthand(scope, node, receiver, (element) => attributeOrRole(scope, node, element));
  return node.selector?.text === '->' ? (own() ?? collected()) : (collected() ?? own());
}

function bareName(scope: Scope, node: Member): Term | undefined {
  const { text } = node.name;
  const type = node.qualifier ? undefined : scope.names.find(text);
  const asType = type && ({ form: 'constant', value: type, type: TYPE, range: node } as const);
  // GME has no type `bag`, so its constraints may use that name for something else.
  if (asType && (text !== 'bag' || type.facts.kind)) return asType;
  const variable = node.qualifier ? undefined : scope.variable(text);
  if (variable) return reading(variable, node);
  if (text === 'project' && scope.names.paradigm) return { form: 'project', type: PROJECT, range: node };

  const receivers = scope.implicitVariables().map((each) => reading(each, node));
  // Attributes go first on every variable: GME has no roles, so they must not change what a name means.
  for (const resolve of [readAttribute, navigate]) {
    for (const receiver of receivers) {
      const term = resolve(scope, node, receiver);
      if (term) return term;
    }
  }
  if (text === 'result' && scope.resultType)
    return { form: 'constant', value: undefined, type: scope.resultType, range: node };
  return asType;
}

/** A cast that must be able to succeed. */
export function checkedCast(
  scope: Scope,
  operand: Term,
  type: Type,
  typeRange: Term['range'],
  range: Term['range'],
): Term {
  if (!isFaulty(operand) && !related(operand.type, type)) {
    const meant = operand.type.element && type.name === 'gme::Set' ? 'ocl::Set' : undefined;
    scope.report.error(typeRange, `${operand.type.toString()} can never be ${type.name}.`, meant);
  }
  return { form: 'cast', operand, guard: { reason: 'declared', type }, type, range };
}

/** `receivers` are tried in order; undefined stands for the global functions. */
function call(scope: Scope, node: Member, receivers: readonly (Term | undefined)[]): Term | undefined {
  const { text } = node.name;
  const iterator = ITERATORS.get(text);
  const methodsOf = (receiver: Term | undefined): readonly Callable[] =>
    (scope.library.featuresOf(receiver?.type).get(text) ?? []).filter((feature) => feature.parameters);
  const offering = receivers.filter(
    (receiver) => (iterator && receiver?.type.element) || methodsOf(receiver).length > 0,
  );
  const [first] = offering;
  if (iterator && first?.type.element) {
    if (node.binder && node.selector?.text === '.')
      scope.report.warn(node.selector, "An iterator is called with '->'.", '->');
    return checkLoop(scope, node, first, iterator);
  }
  if (node.binder || offering.length === 0) return undefined;

  const given = node.arguments!.map(scope.check);
  if (given.some(isFaulty)) return faulty(node);
  for (const receiver of offering) {
    const callable = nearest(methodsOf(receiver), receiver?.type, given);
    if (!callable) continue;
    const [type] = given;
    if (receiver && text === 'oclAsType' && type?.form === 'constant' && type.type === TYPE) {
      return checkedCast(scope, receiver, type.value as Type, type.range, node);
    }
    return applying(scope, callable, receiver ? [receiver].concat(given) : given, node);
  }
  const wanted = listSignatures(methodsOf(first));
  return scope.fault(
    node.name,
    `'${text}' takes ${wanted}, not ${listTypes(given.map((term) => term.type))}.`,
  );
}

function warnOfTolerated(scope: Scope, node: Member, receiver: Term): void {
  if (node.selector?.text === '->' && !receiver.type.element) {
    scope.report.warn(node.selector, `'->' is for collections, but this is ${receiver.type.name}.`, '.');
  }
  if (receiver.form === 'constant' && receiver.type !== STRING && receiver.type !== TYPE && node.arguments) {
    scope.report.warn(node.name, 'GME reports a call on a literal as a fault, though it runs it.');
  }
}

export function checkMember(scope: Scope, node: Member): Term {
  const receiver = node.receiver && scope.check(node.receiver);
  if (receiver && isFaulty(receiver)) return receiver;
  let term: Term | undefined;
  if (receiver) {
    term = node.arguments ? call(scope, node, [receiver]) : selectAttribute(scope, node, receiver);
    if (term && !isFaulty(term)) warnOfTolerated(scope, node, receiver);
  } else if (node.arguments) {
    const implicit = scope.implicitVariables().map((variable) => reading(variable, node.name));
    term = call(scope, node, [undefined, ...implicit]);
  } else {
    term = bareName(scope, node);
  }
  if (term) return term;
  scope.probe?.(node.name, scope, receiver?.type);
  if (receiver || scope.implicitVariables().every((variable) => variable.type !== FAULTY)) {
    reportUnknown(scope, node, receiver?.type);
  }
  return faulty(node);
}
