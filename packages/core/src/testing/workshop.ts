import { createProject, defineParadigm, type GmeObject, type Paradigm, type Project } from '../index.js';

/** A permissive language with every sort of object, in which most edits are legal. */
export const workshop: Paradigm = defineParadigm({
  name: 'Workshop',
  root: ['Shelf', 'Unit', 'Pin', 'Link'],
  kinds: {
    Shelf: { metaKind: 'folder', contains: ['Shelf', 'Unit', 'Pin', 'Link'] },
    Unit: {
      contains: {
        Unit: 'Unit',
        Pin: 'Pin',
        Spare: 'Pin',
        Link: 'Link',
        Group: 'Group',
        Wire: 'Wire',
        Note: 'Note',
      },
      ports: ['Pin'],
      attributes: { size: { type: 'integer', default: 1 }, label: 'string', mode: ['slow', 'fast'] },
      preferences: { icon: 'unit.svg' },
    },
    Pin: { attributes: { level: 0.5, on: false } },
    Note: {},
    Link: { refersTo: ['Unit', 'Pin', 'Link'] },
    Group: { members: ['Unit', 'Pin', 'Link', 'Wire'] },
    Wire: { from: ['Pin', 'Unit', './Wire'], to: ['Pin', 'Unit', 'Link'], attributes: { gauge: 'string' } },
  },
});

export function newProject(): Project {
  return createProject(workshop);
}

/** Creates a named child. */
export function add(parent: GmeObject, role: string, name: string, target?: GmeObject): GmeObject {
  return parent.create(role, { name, target });
}

/** The port of the model that `link` leads to, as a connection's end. */
export function through(link: GmeObject, port: string): { target: GmeObject; references: GmeObject[] } {
  const references = [link];
  while (references.at(-1)!.target?.metaKind === 'reference') references.push(references.at(-1)!.target!);
  return { target: link.finalTarget!.find(port)!, references };
}
