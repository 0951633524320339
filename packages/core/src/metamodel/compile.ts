import { ParadigmError } from '../errors/index.js';
import { buildParadigm } from '../paradigm/build.js';
import type { Paradigm } from '../paradigm/index.js';
import type { GmeObject, Project } from '../project/index.js';
import type { Choices } from './choices.js';
import { Assembler } from './compiler/assembler.js';
import { Diagnostics, type Diagnostic } from './compiler/diagnostics.js';
import { Drawing } from './compiler/drawing.js';
import { resolveInheritance } from './compiler/inheritance.js';
import { mergeAndName } from './compiler/merging.js';
import { NAMESPACE } from './compiler/storage.js';
import { rememberNames } from './renames.js';

/** A name in the compiled paradigm, and the object of the metamodel that gives it. */
export interface CompiledName {
  readonly sort: 'kind' | 'role' | 'attribute' | 'aspect' | 'constraint';
  readonly name: string;
  /** The kind that has it; a kind has no owner. What is inherited is listed for each heir. */
  readonly owner?: string;
  readonly object: GmeObject;
  /** Made of objects' GUIDs, so that it stays the same when anything is renamed, also in another file. */
  readonly key: string;
}

export interface Compilation {
  /** Undefined if an error leaves nothing to make. After other errors it is the part that could be made. */
  readonly paradigm: Paradigm | undefined;
  /** Errors first. */
  readonly diagnostics: readonly Diagnostic[];
  readonly names: readonly CompiledName[];
  readonly choices: Choices;
}

/** Interprets a MetaGME project, which it does not change. */
export function compileMetamodel(metamodel: Project): Compilation {
  if (metamodel.paradigm.name !== 'MetaGME') {
    throw new ParadigmError(
      `This is a project of the paradigm "${metamodel.paradigm.name}", not a metamodel. ` +
        'Give the .xmp of that paradigm, or the MetaGME project that defines it.',
    );
  }
  const diagnostics = new Diagnostics();
  const drawing = new Drawing(metamodel, diagnostics);
  const mergedNames = mergeAndName(drawing);
  resolveInheritance(drawing);
  const assembler = new Assembler(drawing);
  // It has no GUID, and so gets one from its content. The metamodel's own would hide that the language has changed.
  const definition = {
    name: paradigmName(metamodel, diagnostics),
    version: metamodel.version,
    author: metamodel.author,
    comment: metamodel.comment,
    root: assembler.root(),
  };
  const paradigm = diagnostics.fatal ? undefined : buildParadigm(definition);
  if (paradigm) rememberNames(paradigm, assembler.names);
  return {
    paradigm,
    diagnostics: diagnostics.list(),
    names: assembler.names,
    choices: {
      aspectOrder: [...new Set(assembler.aspects.ordered.map(({ name }) => name))],
      aspectNames: new Map(drawing.ofSort('Aspect').map(({ survivor, name }) => [survivor, name])),
      parts: assembler.parts,
      mergedNames,
      namespace: metamodel.root.registry.get(NAMESPACE) ?? '',
    },
  };
}

function paradigmName({ name, root }: Project, diagnostics: Diagnostics): string {
  const legal = name.replace(/[^\w.]/g, '_') || 'Untitled';
  if (legal !== name) {
    const message = `The paradigm is called "${legal}", because the project's name, "${name}", may have only letters, digits, . and _.`;
    diagnostics.warning(root, 'illegal-name', message);
  }
  return legal;
}
