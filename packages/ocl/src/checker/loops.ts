import { COLLECT, ITERATE, type Iterator } from '../library/iterators.js';
import type { Declaration, Member } from '../syntax/tree.js';
import { COLLECTION, conforms, distance, FAULTY, related, type Type } from '../types/types.js';
import { elementGuard, guarded } from './overloads.js';
import { faulty, isFaulty, reading, type Scope } from './scope.js';
import type { Guard, Loop, Term } from './terms.js';

/** The cast that a declaration asks for. GME ignores a type that cannot be right here, and so do we. */
function declaredGuard(scope: Scope, { type: name }: Declaration, actual: Type): Guard | undefined {
  const type = name && scope.type(name, 'it is ignored');
  if (!type || actual === FAULTY || related(actual, type)) return type && { reason: 'declared', type };
  scope.report.warn(name, `${actual.toString()} can never be ${type.name}; the type is ignored.`);
  return undefined;
}

function warnIfDeclared(scope: Scope, { name }: Declaration): void {
  if (scope.variable(name.text)) scope.report.warn(name, `'${name.text}' is already declared.`);
}

/** Whether the elements are certain to be what the static type says. */
function isSound(source: Term): boolean {
  if (source.form === 'loop') return source.iterator !== ITERATE && isSound(source.source);
  return source.form === 'call' && !source.feature.owner?.element;
}

function bindElements(scope: Scope, source: Term, declarations: readonly Declaration[]): Loop['variables'] {
  const element = source.type.element!;
  const fallback = isSound(source) ? undefined : elementGuard(element);
  if (declarations.length === 0) return [{ variable: scope.declare('', element, true), guard: fallback }];
  // In `a, b : T` the type is both variables'.
  const shared = declaredGuard(scope, declarations.at(-1)!, element);
  return declarations.map((declaration, index) => {
    const own = declaration.type && index < declarations.length - 1;
    const guard = (own ? declaredGuard(scope, declaration, element) : shared) ?? fallback;
    warnIfDeclared(scope, declaration);
    return { variable: scope.declare(declaration.name.text, guard?.type ?? element), guard };
  });
}

export function checkLoop(scope: Scope, node: Member, source: Term, iterator: Iterator): Term {
  const { name } = iterator;
  if (!iterator.general && source.type.base === COLLECTION) {
    return scope.fault(
      node.name,
      `A plain Collection has no '${name}'; call asSet(), asBag() or asSequence() first.`,
    );
  }
  if (node.arguments?.length !== 1)
    return scope.fault(node.name, `'${name}' takes one expression, as in ${name}(x | …).`);
  const start = node.binder?.accumulator;
  if (iterator === ITERATE && !start) {
    return scope.fault(node.name, "'iterate' needs an accumulator, as in iterate(x; total = 0 | total + x).");
  }

  const first = start && scope.check(start.value);
  const firstGuard = start && first && declaredGuard(scope, start, first.type);
  const variables = bindElements(scope, source, node.binder?.variables ?? []);
  if (start) warnIfDeclared(scope, start);
  const variable = start && first && scope.declare(start.name.text, firstGuard?.type ?? first.type);
  const body = scope.check(node.arguments[0]!);
  scope.leave(variables.length + (variable ? 1 : 0));
  if (isFaulty(body) || variable?.type === FAULTY) return faulty(node);

  const shared = { form: 'loop', iterator, source, variables, range: node } as const;
  if (variable && first) {
    const fits = firstGuard
      ? related(body.type, variable.type)
      : distance(body.type, variable.type) < Infinity;
    if (!fits)
      return scope.fault(
        body.range,
        `The accumulator is ${variable.type.toString()}, but this is ${body.type.toString()}.`,
      );
    const accumulator = { variable, value: guarded(first, firstGuard) };
    return { ...shared, accumulator, body: guarded(body, firstGuard), type: variable.type };
  }
  if (iterator.body && !iterator.body.some((type) => conforms(body.type, type))) {
    return scope.fault(
      body.range,
      `'${name}' needs ${iterator.body.join(' or ')} here, but this is ${body.type.toString()}.`,
    );
  }
  const { result } = iterator;
  const type = result === 'element' ? source.type.element! : result(source.type, body.type);
  const loop: Loop = { ...shared, accumulator: undefined, body, type };
  return result === 'element' ? guarded(loop, elementGuard(type)) : loop;
}

/** `collection.attribute`: collects what `read` finds on each element, if it finds anything. */
export function collectShorthand(
  scope: Scope,
  node: Member,
  source: Term,
  read: (element: Term) => Term | undefined,
): Term | undefined {
  const variables = bindElements(scope, source, []);
  const body = read(reading(variables[0]!.variable, node.name));
  scope.leave(1);
  if (!body || isFaulty(body)) return body;
  const type = (COLLECT.result as (source: Type, body: Type) => Type)(source.type, body.type);
  return {
    form: 'loop',
    iterator: COLLECT,
    source,
    variables,
    accumulator: undefined,
    body,
    type,
    range: node,
  };
}
