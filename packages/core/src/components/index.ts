export { type AddOn, type AddOnEvent, attachAddOn } from './add-on.js';
export type { Component, ComponentMessage } from './component.js';
export { defineInterpreter, runInterpreter } from './interpreter.js';
export type {
  GeneratedFile,
  Interpreter,
  InterpreterContext,
  InterpreterOptions,
  InterpreterResult,
} from './interpreter.js';
export {
  allDerived,
  allReferrers,
  ancestorsOf,
  archetypeOf,
  connectedObjects,
  linksOf,
} from './navigation.js';
export type { Link, LinkOptions } from './navigation.js';
export { visit, type Visitor } from './visit.js';
