export { copyText, pasteText, type CopyOptions, type PasteOptions } from './clipboard.js';
export type { ClosureRelation } from './closure.js';
export { importObjects, type ImportOptions } from './import.js';
export type { ImportNote, ImportReport } from './outcome.js';
