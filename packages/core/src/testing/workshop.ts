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

/** A project that is rich in relations from the start: ports, reference ports, a set, subtypes and instances. */
export function tangledProject(): Project {
  const project = newProject();
  const part = add(project.root, 'Unit', 'Part');
  const [input, output] = [add(part, 'Pin', 'in'), add(part, 'Pin', 'out')];
  part.connect(input, output);
  const type = add(project.root, 'Unit', 'Type');
  const inner = part.derive(type);
  const link = add(type, 'Link', 'link', part);
  const far = add(type, 'Link', 'far', add(type, 'Link', 'near', inner));
  const wire = type.connect(through(link, 'out'), inner.find('in')!);
  type.connect(through(far, 'out'), add(type, 'Pin', 'own'));
  const group = add(type, 'Group', 'group');
  for (const member of [inner, wire]) group.addMember(member);
  const subtype = type.derive(project.root);
  subtype.name = 'Subtype';
  subtype.derive(add(project.root, 'Unit', 'Top'), { instance: true });
  project.clearHistory();
  return project;
}
