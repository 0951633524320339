export type { LibrarySource } from './contents.js';
export { attachLibrary, detachLibrary, librariesOf, refreshLibrary } from './library.js';
export type { RefreshEntry, RefreshReport } from './report.js';
