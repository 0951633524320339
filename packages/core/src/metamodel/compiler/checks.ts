import type { Drawing } from './drawing.js';
import type { Element } from './element.js';
import type { Relations } from './relations.js';
import type { Roles } from './roles.js';

/** The kinds that a folder may hold. */
export function contentsOf(drawing: Drawing, folder: Element): Element[] {
  return [...new Set(drawing.links(folder, 'FolderContainment', 'dst').flatMap(({ other }) => other.family))];
}

/** Reports what is wrong with a metamodel as a whole, where no one step of compiling would notice. */
export function checkWhole(drawing: Drawing, roles: Roles, relations: Relations): void {
  const { diagnostics, project } = drawing;
  const kinds = drawing.elements.filter(({ abstract, sort }) => !abstract && sort !== 'Aspect');
  diagnostics.findNamesakes(kinds, ({ name, survivor }, first) => {
    const message = `"${name}" is also the name of ${first.survivor.path}. Rename one, make it a proxy of the other, or merge them.`;
    diagnostics.error(survivor, 'duplicate-name', message);
  });
  const aspects = drawing.ofSort('Aspect');
  diagnostics.findNamesakes(aspects, ({ name, survivor }) => {
    const message = `There are several aspects called "${name}". They stay apart unless a SameAspect joins them.`;
    diagnostics.warning(survivor, 'duplicate-name', message);
  });
  const kindNames = new Set(kinds.map(({ name }) => name));
  for (const { name, survivor } of aspects) {
    if (kindNames.has(name))
      diagnostics.warning(survivor, 'duplicate-name', `The aspect "${name}" has the name of a kind.`);
  }

  if (!kinds.some((kind) => kind.inRootFolder)) {
    const message =
      'Nothing can be placed in the root folder. Turn on "In root folder" for a model or folder.';
    diagnostics.warning(project.root, 'empty-folder', message);
  }
  const inFolders = new Set(drawing.ofSort('Folder').flatMap((folder) => contentsOf(drawing, folder)));
  for (const kind of kinds) {
    const warn = (code: string, fault: string): void =>
      diagnostics.warning(kind.survivor, code, `The ${kind.sort} "${kind.name}" ${fault}.`);
    if (kind.name === 'RootFolder')
      diagnostics.stop(
        kind.survivor,
        'duplicate-name',
        'RootFolder is the name of the built-in root folder. Choose another.',
      );
    if (!kind.inRootFolder && !inFolders.has(kind) && roles.holdersOf(kind).length === 0) {
      warn('not-contained', 'is in no model or folder, so it cannot be used');
    }
    if (kind.sort === 'Folder' && contentsOf(drawing, kind).length === 0)
      warn('empty-folder', 'can hold nothing');
    if (kind.sort === 'Reference' && relations.targetsOf(kind).length === 0) {
      const target = kind.lineage.flatMap((owner) => drawing.links(owner, 'ReferTo', 'src'))[0]?.other.name;
      const cause = target ? `, because "${target}" is abstract and has no concrete derived class` : '';
      warn('no-target', `can refer to nothing${cause}`);
    }
    if (kind.sort === 'Connection' && relations.connectorsOf(kind).length === 0)
      warn('no-target', 'has no connector, so it can connect nothing');
    if (
      kind.sort === 'Set' &&
      kind.lineage.every((owner) => drawing.links(owner, 'SetMembership', 'dst').length === 0)
    ) {
      warn('no-target', 'can have no members');
    }
  }
  checkRepeatedLines(drawing);
  checkDerivedConnections(drawing, relations);
}

const REPEATABLE = [
  ['ReferTo', 'src', 'refers to'],
  ['SetMembership', 'dst', 'has the member'],
  ['FolderContainment', 'dst', 'holds'],
  ['HasAspect', 'dst', 'has the aspect'],
  ['HasConstraint', 'dst', 'has the constraint'],
] as const;

function checkRepeatedLines(drawing: Drawing): void {
  for (const element of drawing.elements) {
    for (const [kind, end, verb] of REPEATABLE) {
      const seen = new Set<object>();
      for (const { line, other } of drawing.objectLinks(element, kind, end)) {
        const far = drawing.elementOf(other) ?? other;
        if (seen.has(far))
          drawing.diagnostics.warning(line, 'repeated', `"${element.name}" ${verb} "${far.name}" twice.`);
        seen.add(far);
      }
    }
  }
}

/** A derived connection adds to the joints of its bases, so ends that are unrelated to theirs are suspect. */
function checkDerivedConnections(drawing: Drawing, relations: Relations): void {
  const narrows = (end: Element, base: Element): boolean =>
    end.family.every((kind) => base.family.includes(kind));
  for (const connection of drawing.ofSort('Connection')) {
    const all = relations.connectorsOf(connection);
    const own = all.filter((connector) => connector.connection === connection);
    const inherited = all.filter((connector) => connector.connection !== connection);
    const isRelated = own.some(({ src, dst }) =>
      inherited.some((base) => narrows(src.other, base.src.other) && narrows(dst.other, base.dst.other)),
    );
    if (own.length === 0 || inherited.length === 0 || isRelated) continue;
    const message = `"${connection.name}" joins classes that do not derive from those that its base "${inherited[0]!.connection.name}" joins. It can connect either pair.`;
    drawing.diagnostics.warning(own[0]!.object, 'unrelated-ends', message);
  }
}
