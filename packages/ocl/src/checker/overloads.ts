import type { SourceRange } from '../diagnostics/diagnostics.js';
import type { Feature, Signature } from '../library/feature.js';
import { ANY, conforms, distance, type Type } from '../types/types.js';
import type { Scope } from './scope.js';
import type { Definition, Guard, Term } from './terms.js';

export type Callable = Feature | Definition;

/** The method whose receiver and parameters are nearest to the given types. */
export function nearest(
  candidates: readonly Callable[],
  receiver: Type | undefined,
  given: readonly Term[],
): Callable | undefined {
  let best: Callable | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const { owner, parameters } = candidate;
    if (parameters?.length !== given.length) continue;
    let steps = receiver && owner ? distance(receiver, owner) : 0;
    given.forEach(({ type }, index) => {
      steps += conforms(type, parameters[index]!) ? distance(type, parameters[index]!) : Infinity;
    });
    if (steps < least) [best, least] = [candidate, steps];
  }
  return best;
}

export function elementGuard(element: Type): Guard | undefined {
  return element === ANY ? undefined : { reason: 'element', type: element };
}

export function guarded(operand: Term, guard: Guard | undefined): Term {
  return guard ? { form: 'cast', operand, guard, type: guard.type, range: operand.range } : operand;
}

/** `operands` starts with the receiver, unless the callable is a global function. */
export function applying(
  scope: Scope,
  callable: Callable,
  operands: readonly Term[],
  range: SourceRange,
): Term {
  if ('unit' in callable) {
    if (!scope.calls.has(callable)) scope.calls.set(callable, range);
    return { form: 'invocation', definition: callable, operands, type: callable.result, range };
  }
  const { result } = callable;
  const [receiver, ...given] = operands.map((operand) => operand.type);
  const type =
    result === 'element'
      ? receiver!.element!
      : typeof result === 'function'
        ? result(receiver!, given)
        : result;
  const call: Term = { form: 'call', feature: callable, operands, type, range };
  return result === 'element' ? guarded(call, elementGuard(type)) : call;
}

export function listTypes(types: readonly Type[]): string {
  return `(${types.join(', ')})`;
}

export function listSignatures(candidates: readonly Signature[]): string {
  const current = candidates.filter((each) => !each.deprecated);
  const forms = (current.length > 0 ? current : candidates).map((each) => listTypes(each.parameters ?? []));
  return [...new Set(forms)].join(' or ');
}
