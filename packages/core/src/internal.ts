// What the other workspaces use of core and users do not. It is no part of the published API.
export { isCopiedText } from './clipboard/clipping.js';
export { closureSize, extractProject } from './clipboard/extract.js';
export { appliesTo } from './components/component.js';
export * from './diagram/index.js';
export { parseJson } from './formats/json-syntax.js';
export * from './geometry/index.js';
export * from './layout/index.js';
export { closeGaps, type Gap } from './migration/gaps.js';
export { groupProblems } from './migration/report.js';
export { RuleBook } from './migration/rules.js';
export { findParadigm } from './paradigm/registry.js';
export { formatValue, parseValue } from './paradigm/values.js';
export * from './patterns/index.js';
export * from './routing/index.js';
export { KIND_PREFERENCES } from './store/store.js';
