import { ITERATORS } from '../library/iterators.js';
import type { Member } from '../syntax/tree.js';
import { conforms, META, typeOfKind, type Type } from '../types/types.js';
import type { Scope } from './scope.js';
import { closestName } from './suggest.js';

function namesOn(scope: Scope, type: Type | undefined, called: boolean): string[] {
  const features = [...scope.library.featuresOf(type)];
  const names = features
    .filter(([, forms]) => forms.some((form) => !!form.parameters === called))
    .map(([name]) => name);
  if (!type) return names;
  if (called) return type.element ? names.concat([...ITERATORS.keys()]) : names;
  const roles = scope.library.navigationsOf(type).map((way) => way.name);
  return names.concat(roles, type.element ? namesOn(scope, type.element, false) : []);
}

/** Advice for a name that exists, but not in this form or not on this static type. */
function adviceFor(
  scope: Scope,
  { name: { text }, arguments: given, binder, qualifier }: Member,
  type: Type,
): string {
  if (qualifier) return '';
  if (given && ITERATORS.has(text)) return ' Only collections have iterators.';
  if (namesOn(scope, type, !given).includes(text))
    return given ? " It is written without '()'." : " It needs '()'.";
  if (binder) return '';
  const kinds = (scope.names.paradigm?.kinds ?? []).filter((kind) => kind.attribute(text)).map(typeOfKind);
  const narrower = Object.values(META)
    .concat(kinds)
    .filter((each) => conforms(each, type.element ?? type) && scope.library.featuresOf(each).has(text));
  if (type.element && given && scope.library.featuresOf(type.element).has(text))
    return ' Call it on each element with collect.';
  if (narrower.length === 0) return '';
  const owners = narrower.slice(0, 3).map((each) => each.name);
  return ` It belongs to ${owners.join(', ')}: cast with oclAsType, or declare the variable's type.`;
}

export function reportUnknown(scope: Scope, node: Member, receiver: Type | undefined): void {
  const { name, qualifier } = node;
  const called = node.arguments !== undefined;
  const written = qualifier ? `${name.text}[${qualifier.text}]` : name.text;
  const owners = receiver ? [receiver] : scope.implicitVariables().map((variable) => variable.type);
  const advice = owners.map((type) => adviceFor(scope, node, type)).find(Boolean) ?? '';
  let names = owners.flatMap((type) => namesOn(scope, type, called));
  if (!receiver && called) names = names.concat(namesOn(scope, undefined, true));
  else if (!receiver)
    names = scope.variables
      .map((variable) => variable.name)
      .concat(names, ['true', 'false'], scope.names.all());

  const sort = node.binder ? 'iterator' : called ? 'method' : 'attribute or role';
  const message = receiver
    ? `${receiver.toString()} has no ${sort} '${written}'.`
    : `There is no ${called ? `function or ${sort}` : 'variable, attribute or type'} '${written}'.`;
  scope.report.error(name, message + advice, advice ? undefined : closestName(name.text, names));
}
