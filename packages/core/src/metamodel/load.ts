import { ParadigmError } from '../errors/index.js';
import { openContents, readContents } from '../formats/contents.js';
import { chosenParadigm, type ReadProjectOptions } from '../formats/project-file.js';
import type { Diagnostic } from './index.js';
import { readParadigm, type AnyLanguage, type Language, type Paradigm } from '../paradigm/index.js';
import type { Project } from '../project/index.js';
import { finishInSlices, type SliceOptions } from '../steps/steps.js';
import { decodeText } from '../xml/index.js';

// These are asynchronous so that a page fetches MetaGME and its compiler only when it meets a metamodel.

/** JSON, or XML whose root element is `project`. */
function isProject(text: string): boolean {
  if (/^\s*\{/.test(text)) return true;
  const tags = text.matchAll(/<!--[^]*?(?:-->|$)|<([^!?\s/>]+)/g);
  for (const [, tag] of tags) if (tag) return tag === 'project';
  return false;
}

/**
 * Reads an `.xmp` file, or compiles a metamodel (`.xme` or JSON). A metamodel with errors gives the paradigm
 * that can still be made; `onDiagnostic` hears of them. If none can be made, this rejects.
 */
export async function loadParadigm(
  source: string | Uint8Array,
  { onDiagnostic }: { onDiagnostic?: (diagnostic: Diagnostic) => void } = {},
): Promise<Paradigm> {
  const text = decodeText(source);
  if (!isProject(text)) return readParadigm(source);
  // Not the folder's index: loading that as a chunk makes Vite warn of a cycle in every app's build.
  const [{ compileMetamodel }, { formatDiagnostic }, metamodel] = await Promise.all([
    import('./compile.js'),
    import('./compiler/diagnostics.js'),
    loadProject(text),
  ]);
  const { paradigm, diagnostics } = compileMetamodel(metamodel);
  for (const diagnostic of diagnostics) onDiagnostic?.(diagnostic);
  if (paradigm) return paradigm;
  const errors = diagnostics.filter(({ severity }) => severity === 'error').map(formatDiagnostic);
  throw new ParadigmError(`The metamodel does not define a language.\n${errors.join('\n')}`);
}

export interface LoadProjectOptions<L extends Language = AnyLanguage>
  extends ReadProjectOptions<L>, SliceOptions {}

/**
 * As `readProject`, but in slices, so that a large file does not freeze the page. A metamodel needs no paradigm:
 * it opens under the built-in MetaGME.
 */
export async function loadProject<L extends Language = AnyLanguage>(
  source: string | Uint8Array,
  options: LoadProjectOptions<L> = {},
): Promise<Project<L>> {
  const contents = await finishInSlices(readContents(source), options);
  let paradigm = chosenParadigm(contents, options);
  if (!paradigm && contents.data.info.paradigmName === 'MetaGME') {
    paradigm = (await import('./read.js')).metaGmeFor(contents);
  }
  return finishInSlices(openContents(contents, paradigm), options);
}
