// Loaded on demand, as `gme-toolkit/core/metamodel`.
export type { Choices, NameChoice, PartChoice } from './choices.js';
export { compileMetamodel, type Compilation, type CompiledName } from './compile.js';
export { formatDiagnostic, type Diagnostic } from './compiler/diagnostics.js';
export { createMetamodel } from './create.js';
export { LiveLanguage } from './live.js';
export { readMetamodel } from './read.js';
export { renamesBetween } from './renames.js';
export { metaGme } from './metagme/language.js';
export { generateTypes } from './types/generate.js';
