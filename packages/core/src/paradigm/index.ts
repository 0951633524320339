export type { AnyKind, AnyLanguage, AttributesOf, KindName, KindShape, Language } from './language.js';
export type {
  Aspect,
  Attribute,
  AttributeValue,
  Constraint,
  EnumItem,
  Joint,
  Kind,
  LanguageOf,
  MetaElement,
  MetaKind,
  Paradigm,
  Part,
  Role,
  TargetPath,
  ValueType,
} from './paradigm.js';
export { readParadigm } from './read.js';
export { writeParadigm } from './write.js';
export { defineParadigm, type ParadigmSpec } from './define/define.js';
export type { AttributeSpec, ConstraintSpec, KindSpec } from './define/spec.js';
export { ParadigmRegistry, type ParadigmIdentity } from './registry.js';
