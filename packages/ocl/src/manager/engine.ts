import type { Paradigm } from '@gme/core';
import type { Diagnostic } from '../diagnostics/diagnostics.js';
import type { CompiledExpression, CompileOptions } from '../language/expression.js';

/** A method or attribute that a paradigm defines in OCL. */
export interface DefinitionEntry {
  readonly name: string;
  /** Such as `gme::FCO::depth(limit : int) : int`. */
  readonly fullName: string;
  /** The body. */
  readonly expression: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly faulty: boolean;
}

/** What the manager needs of the language. It is passed in, so that constraints written as functions need no parser. */
export interface OclEngine {
  compile(expression: string, options: CompileOptions): CompiledExpression;
  definitionsOf(paradigm: Paradigm): readonly DefinitionEntry[];
}
