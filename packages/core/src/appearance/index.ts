export {
  addAnnotation,
  annotationsOf,
  moveAnnotation,
  removeAnnotation,
  showAnnotation,
  updateAnnotation,
} from './annotations.js';
export type { Annotation, AnnotationContent } from './annotations.js';
export { formatColor, parseColor } from './colors.js';
export type { AnnotationFont } from './fonts.js';
export { connectionLabels, formatLabel } from './labels.js';
export type { ConnectionLabels } from './labels.js';
export { portsOf } from './ports.js';
export type { Port } from './ports.js';
export { PREFERENCES } from './preference-table.js';
export type { EndStyle, NamePosition, Preference, Preferences, ShapeName } from './preference-table.js';
export { preferencesOf, preferredSizeOf, setPreferredSize } from './preferences.js';
