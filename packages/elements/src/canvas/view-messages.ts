import { defineMessages } from '../text/messages.js';

/** The part of the editor's text that it needs before the editing code has loaded. */
export const viewWords = {
  path: (model: string) => `Path to ${model}`,
  ancestors: 'Higher levels',
  aspects: 'Aspects',
  diagram: (model: string) => `Diagram of ${model}`,
  keys: 'N and Shift+N go through the objects, P through ports. Right and left bracket follow a connection. C connects, F2 renames, Enter opens.',
  emptyModel: 'Nothing here yet',
  emptyHint: 'Drag a part onto the canvas, or right-click to insert one.',
  emptyAspect: (aspect: string) => `Nothing in ${aspect}`,
  otherAspects: 'This model has content in other aspects.',
  unnamed: 'Unnamed',
  readonly: 'Read-only',
  library: 'Library',
  instanceOf: (type: string) => `Instance of ${type}`,
  subtypeOf: (base: string) => `Subtype of ${base}`,
  zoom: 'Zoom',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  zoomFit: 'Zoom to fit',
  zoomReset: 'Zoom to 100%',
};

export const text = defineMessages('editor', viewWords);
