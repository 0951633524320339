import { loadParadigm, type Paradigm } from '@gme/core';
import type { ProblemEntry } from '../problems/sources.js';

/** What the compiler said of the metamodel that each paradigm came from. */
export const diagnosticsOf = new WeakMap<Paradigm, ProblemEntry[]>();

/** Reads a paradigm or a metamodel. Projects in that language list the metamodel's errors among their problems. */
export async function loadLanguage(content: Uint8Array): Promise<Paradigm> {
  const found: ProblemEntry[] = [];
  const paradigm = await loadParadigm(content, {
    // The object is in another project, so it cannot be revealed.
    onDiagnostic({ severity, message, object }) {
      if (severity === 'error')
        found.push({ severity, message, details: [`${object.project.name}/${object.path}`] });
    },
  });
  diagnosticsOf.set(paradigm, found);
  return paradigm;
}
