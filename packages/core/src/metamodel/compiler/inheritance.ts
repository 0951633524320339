import type { Drawing, Link } from './drawing.js';
import type { Element } from './element.js';
import { append } from './values.js';

type Parents = Map<Element, Link[]>;

const OPERATORS = [
  { kind: 'Inheritance', infix: '', isInterface: true, isImplementation: true },
  { kind: 'InterfaceInheritance', infix: 'Int', isInterface: true, isImplementation: false },
  { kind: 'ImplementationInheritance', infix: 'Imp', isInterface: false, isImplementation: true },
];

/** Fills in each element's ancestors, heirs and family. */
export function resolveInheritance(drawing: Drawing): void {
  const { diagnostics } = drawing;
  const interfaces: Parents = new Map();
  const implementations: Parents = new Map();
  for (const { kind, infix, isInterface, isImplementation } of OPERATORS) {
    for (const operator of drawing.objects(kind)) {
      const derivations = drawing.links(operator, `Derived${infix}Inheritance`);
      if (derivations.length === 0) {
        diagnostics.warning(operator, 'unused', `The ${kind} "${operator.name}" has no derived class.`);
        continue;
      }
      const base = drawing.operand(operator, `Base${infix}Inheritance`, 'base class')?.other;
      for (const { line, other: derived } of base ? derivations : []) {
        const link = { line, other: base! };
        checkSorts(drawing, derived, link, isImplementation);
        const lists = [isInterface && interfaces, isImplementation && implementations].filter(
          (list) => !!list,
        );
        const fresh = lists.filter((parents) => !parents.get(derived)?.some(({ other }) => other === base));
        for (const parents of fresh) append(parents, derived, link);
        if (fresh.length === 0) {
          diagnostics.warning(line, 'repeated', `"${derived.name}" derives from "${base!.name}" twice.`);
        }
      }
    }
  }
  const interfaceAncestors = ancestorsOf(drawing, interfaces);
  const implementationAncestors = ancestorsOf(drawing, implementations);
  for (const element of drawing.elements) {
    element.ancestors = implementationAncestors.get(element)!;
    for (const base of element.lineage) base.heirs.push(element);
    if (element.abstract) continue;
    for (const base of [element, ...interfaceAncestors.get(element)!]) base.family.push(element);
  }
}

function checkSorts(
  drawing: Drawing,
  derived: Element,
  { line, other: base }: Link,
  isImplementation: boolean,
): void {
  if (base.sort === 'FCO' || base.sort === derived.sort) return;
  drawing.diagnostics[base.sort === 'Model' && isImplementation ? 'stop' : 'error'](
    line,
    'mixed-inheritance',
    `The ${derived.sort} "${derived.name}" cannot derive from the ${base.sort} "${base.name}". ` +
      'Only an FCO can be the base of another sort of class.',
  );
}

/** Reports each loop at the line that closes it, and leaves that line out. */
function ancestorsOf(drawing: Drawing, parents: Parents): Map<Element, Element[]> {
  const ancestors = new Map<Element, Element[]>();
  for (const start of drawing.elements) {
    const stack = ancestors.has(start) ? [] : [{ element: start, next: 0 }];
    const open = new Set([start]);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const links = parents.get(top.element) ?? [];
      const link = links[top.next++];
      if (!link) {
        const traced = links.filter(({ other }) => ancestors.has(other));
        ancestors.set(top.element, [
          ...new Set(traced.flatMap(({ other }) => [other, ...ancestors.get(other)!])),
        ]);
        open.delete(stack.pop()!.element);
      } else if (open.has(link.other)) {
        const path = [...open];
        const loop = [...path.slice(path.indexOf(link.other)), link.other].map(({ name }) => `"${name}"`);
        drawing.diagnostics.stop(
          link.line,
          'inheritance-loop',
          `Inheritance runs in a loop: ${loop.join(' from ')}.`,
        );
      } else if (!ancestors.has(link.other)) {
        open.add(link.other);
        stack.push({ element: link.other, next: 0 });
      }
    }
  }
  return ancestors;
}
