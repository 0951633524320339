// The main entry, `gme-toolkit`, and the no-build bundle. Importing it registers the elements.
export * from '@gme/core';
export * from '@gme/decorators';
export * from '@gme/elements';
