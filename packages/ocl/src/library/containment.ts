import type { GmeObject } from '@gme/core';
import { FCO, META, SET, STRING, TYPE, type Type } from '../types/types.js';
import type { Run } from '../values/run.js';
import { method, type Feature } from './feature.js';
import { byKind, emptyRole, kindArgument } from './filters.js';

const isFolder = (object: GmeObject): boolean => object.metaKind === 'folder';
const isContainer = (object: GmeObject): boolean => isFolder(object) || object.metaKind === 'model';

export function childrenWhere(run: Run, parent: GmeObject, fits: (child: GmeObject) => boolean): GmeObject[] {
  const { children } = parent;
  run.spend(children.length);
  return children.filter(fits);
}

/** Everything below `top` that is reached through objects that `enters` accepts. */
function below(run: Run, top: GmeObject, enters: (object: GmeObject) => boolean): GmeObject[] {
  const found = top.children.slice();
  for (const object of found) if (enters(object)) for (const child of object.children) found.push(child);
  run.spend(found.length);
  return found;
}

function parts(name: string, element: Type): Feature[] {
  const { metaKind } = element.facts;
  const result = SET.of(element);
  return [
    method(META.model, name, [], result, (run, model: GmeObject) =>
      run.list(
        SET,
        metaKind ? childrenWhere(run, model, (child) => child.metaKind === metaKind) : model.children,
      ),
    ),
    method(META.model, name, [STRING], result, (run, model: GmeObject, role: string) => {
      if (role === '') return emptyRole(run);
      const { namespace } = run.names;
      const wanted = (namespace && model.kind.role(`${namespace}::${role}`)?.name) || role;
      const fits = (child: GmeObject): boolean =>
        child.role?.name === wanted && child.metaKind === (metaKind ?? child.metaKind);
      return run.list(SET, childrenWhere(run, model, fits));
    }),
    method(META.model, name, [TYPE], result, (run, model: GmeObject, type: Type) => {
      const kind = kindArgument(run, type, metaKind ?? 'fco');
      return (
        kind &&
        run.list(
          SET,
          childrenWhere(run, model, (child) => child.kind === kind),
        )
      );
    }),
  ].flat();
}

export function containmentFeatures(): Feature[][] {
  const inFolder = (names: string, element: Type, deep: boolean): Feature[] =>
    method(META.folder, names, [], SET.of(element), (run, folder: GmeObject) => {
      const all = below(run, folder, (object) => deep && isFolder(object));
      return run.list(
        SET,
        all.filter((object) => isFolder(object) === (element === META.folder)),
      );
    });
  return [
    inFolder('childFolders', META.folder, false),
    inFolder('folders', META.folder, true),
    inFolder('rootChildren', FCO, false),
    inFolder('rootDescendants allDescendants!', FCO, true),
    ...[META.folder, META.model].flatMap((owner) => [
      byKind(owner, 'models', META.model, (run, top) => below(run, top, isContainer)),
      byKind(owner, 'atoms', META.atom, (run, top) => below(run, top, isContainer)),
    ]),
    parts('parts', FCO),
    parts('atomParts', META.atom),
    parts('modelParts', META.model),
    parts('referenceParts', META.reference),
    parts('setParts', META.set),
    parts('connectionParts', META.connection),
  ];
}
