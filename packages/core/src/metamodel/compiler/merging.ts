import type { GmeObject } from '../../project/index.js';
import { compareText } from '../../store/record.js';
import type { NameChoice } from '../choices.js';
import type { Drawing } from './drawing.js';
import type { Element } from './element.js';
import { NAMESPACE, rootStorage, storageOf } from './storage.js';
import { flagOf, isSet, textOf } from './values.js';

const OPERATORS = [
  ['Equivalence', 'Equiv'],
  ['SameFolder', 'SameFolder'],
  ['SameAspect', 'SameAspect'],
] as const;

/** Merges the operands of the equivalence operators, then names every element. */
export function mergeAndName(drawing: Drawing): NameChoice[] {
  const namesakes = merge(drawing);
  const choices: NameChoice[] = [];
  for (const element of drawing.unsortedElements()) {
    const namesake = namesakes.get(element);
    if (!namesake) element.displayName = element.firstSet('DisplayedName', element.drawn) ?? '';
    else choices.push(chooseName(drawing, element, namesake));
    element.localName = drawing.diagnostics.legalName(element.survivor, element.localName);
    if (element.sort !== 'Aspect') {
      element.namespace = namespaceOf(
        drawing,
        element.members.find(({ library }) => !library) ?? element.survivor,
      );
    }
    const stated = element.drawn.filter((object) => isSet(object, 'IsAbstract'));
    element.abstract = stated.length > 0 && stated.every((object) => flagOf(object, 'IsAbstract'));
    if (element.sort === 'FCO' && !element.abstract) {
      element.abstract = true;
      const message = `The FCO "${element.name}" can only be a base for other classes. Mark it as abstract.`;
      drawing.diagnostics.warning(element.survivor, 'concrete-fco', message);
    }
  }
  drawing.settle();
  return choices;
}

/** Gives the object that each merged element is named after, unless another is chosen. */
function merge(drawing: Drawing): Map<Element, GmeObject> {
  const operations = OPERATORS.flatMap(([kind, prefix]) =>
    drawing.objects(kind).flatMap((operator) => {
      const right = drawing.operand(operator, `${prefix}Right`, 'right operand')?.line.src?.target;
      const left = drawing.operand(operator, `${prefix}Left`, 'left operand')?.line.dst?.target;
      return right && left ? { operator, right, left } : [];
    }),
  ).sort((a, b) => compareText(a.right.name, b.right.name) || compareText(a.left.name, b.left.name));

  const namesakes = new Map<Element, GmeObject>();
  for (const { operator, right, left } of operations) {
    const [survivor, other] = [drawing.elementOf(right)!, drawing.elementOf(left)!];
    if (survivor.sort !== other.sort) {
      const message = `The ${survivor.sort} "${survivor.name}" and the ${other.sort} "${other.name}" cannot be merged.`;
      drawing.diagnostics.error(operator, 'mixed-operands', message);
      continue;
    }
    if (survivor !== other) drawing.merge(survivor, other);
    const originals = [right, left].filter((operand) => operand.metaKind !== 'reference');
    if (survivor.members.length > 1)
      namesakes.set(survivor, originals.length === 1 ? originals[0]! : operator);
  }
  return namesakes;
}

function chooseName(drawing: Drawing, element: Element, namesake: GmeObject): NameChoice {
  const defaultName = namesake.name;
  const { survivor, members } = element;
  const storage =
    element.sort === 'Aspect'
      ? rootStorage(drawing.project.root, `AspectRegistry/AspectSelNames/${survivor.name}`)
      : storageOf(survivor, 'names');
  const names = [...new Set([defaultName, ...members.map(({ name }) => name)])];
  const displayNames = [...new Set(members.map((member) => textOf(member, 'DisplayedName')))].filter(Boolean);
  const stored = storage.get('myNameIs');
  let chosen: GmeObject | undefined;
  element.localName = defaultName;
  if (names.length === 1 && displayNames.length <= 1) {
    element.displayName = displayNames[0] ?? '';
  } else if (stored !== undefined && names.includes(stored)) {
    chosen = members.find(({ name }) => name === stored) ?? namesake;
    element.localName = stored;
    element.displayName = storage.get('myDisplayedNameIs') ?? '';
  } else {
    const merged = members.map(({ name }) => `"${name}"`).join(', ');
    const message = `${merged} are merged, and no name has been chosen for them. "${defaultName}" is used.`;
    drawing.diagnostics.warning(survivor, 'unchosen-name', message);
  }
  return {
    objects: members,
    name: element.localName,
    displayName: element.displayName,
    names,
    displayNames,
    chosen,
    storage,
  };
}

/** The namespace of the project or library that an object is in. */
export function namespaceOf(drawing: Drawing, object: GmeObject): string {
  const root = object.library ?? drawing.project.root;
  const stated = root.registry.get(NAMESPACE) ?? '';
  const legal = stated.replace(/^\d|\W/g, '_');
  if (legal !== stated) {
    const message = `"${stated}" is not a legal namespace, so "${legal}" is used. Use letters, digits and _.`;
    drawing.diagnostics.error(root, 'illegal-namespace', message);
  }
  return legal;
}
