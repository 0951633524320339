import { ObjectEvent, type GmeObject, type Project } from '@gme/core';
import { freeName } from '../workspace/parts.js';

/** The kinds whose names go into the language, and so must differ. */
const NAMED =
  /^(FCO|Atom|Model|Reference|Set|Connection|Folder|Aspect|Constraint(Func)?|(Field|Enum|Boolean)Attribute)$/;

/** `stem`, with a number if the metamodel has something of that name. */
export function freeMetaName(metamodel: Project, stem: string, except?: GmeObject): string {
  const others = [...metamodel.objects()].filter(
    (object) => object !== except && NAMED.test(object.kind.name),
  );
  return freeName(others, stem);
}

/**
 * Keeps a new part from breaking the language before its author has named it: it gets a name of its own, and
 * the first model may stand in the root folder. Gives the function that stops it.
 */
export function nameNewObjects(metamodel: Project): () => void {
  return metamodel.beforeCommit(({ events }) => {
    const created = [...events].filter(([object, mask]) => mask & ObjectEvent.created && object.exists);
    // More at once is a paste or a program, whose names are meant.
    const object = created.length === 1 ? created[0]![0] : undefined;
    if (!object || object.name !== object.kind.name || !NAMED.test(object.name)) return;
    const isFirstModel = object.name === 'Model' && metamodel.objectsOfKind('Model').length === 1;
    if (isFirstModel && object.kind.attribute('InRootFolder')) object.set('InRootFolder', true);
    if (object.name === 'FCO' && object.kind.attribute('IsAbstract')) object.set('IsAbstract', true);
    const name = freeMetaName(metamodel, object.name, object);
    if (name !== object.name) object.name = name;
  });
}
