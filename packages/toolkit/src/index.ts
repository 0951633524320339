// The main entry, `gme-toolkit`. Importing it registers the elements.
export * from '@gme/core';
export * from '@gme/decorators';
export * from '@gme/elements';
