import type { GmeObject } from '@gme/core';
import type { Compilation, Diagnostic as MetamodelDiagnostic } from '@gme/core/metamodel';
import { formatDiagnostic, isError, type Diagnostic } from '../diagnostics/diagnostics.js';
import type { OclContext } from './dialect.js';
import { diagnose } from './expression.js';

/** The attribute of a metamodel's object that holds OCL, by kind. */
const TEXTS = new Map([
  ['Constraint', 'ConstraintEqn'],
  ['ConstraintFunc', 'CFuncDefinition'],
]);

function textOf(object: GmeObject, attribute: string): string {
  return object.attributes.some(({ name }) => name === attribute) ? String(object.get(attribute)).trim() : '';
}

/**
 * Where the text of a metamodel's `Constraint` or `ConstraintFunc` stands in the compiled language: one context
 * for each kind that gets it. There is none if no concrete kind does.
 */
export function contextsOf(object: GmeObject, { paradigm, names }: Compilation): OclContext[] {
  return names.flatMap(({ sort, object: giver, owner, name }): OclContext | [] => {
    const kind = sort === 'constraint' && giver === object ? paradigm?.kind(owner!) : undefined;
    // Of two classes with one name, only the first is in the language.
    const constraint = kind?.constraints.find((each) => each.name === name);
    if (!constraint) return [];
    const { namespace } = constraint;
    if (object.kind.name === 'Constraint') return { paradigm, self: kind, result: 'ocl::Boolean', namespace };
    return {
      paradigm,
      self: textOf(object, 'CFuncContext') || 'gme::Project',
      result: textOf(object, 'CFuncReturnType') || 'ocl::Boolean',
      parameters: textOf(object, 'CFuncParamList').replaceAll(';', ','),
      namespace,
    };
  });
}

/** The first error in the text of each constraint and function of a metamodel, which the compiler does not read. */
export function diagnoseConstraints(compilation: Compilation): MetamodelDiagnostic[] {
  const written = compilation.names.filter(({ object }) => TEXTS.has(object.kind.name));
  const narrowed = { ...compilation, names: written };
  return [...new Set(written.map(({ object }) => object))].flatMap((object): MetamodelDiagnostic | [] => {
    const text = object.exists ? textOf(object, TEXTS.get(object.kind.name)!) : '';
    const contexts = text ? contextsOf(object, narrowed) : [];
    const faults = contexts.flatMap((context): [OclContext, Diagnostic][] => {
      const error = diagnose(text, context).find(isError);
      return error ? [[context, error]] : [];
    });
    if (!faults[0]) return [];
    const [{ self }, error] = faults[0];
    const where = faults.length < contexts.length && typeof self === 'object' ? ` on "${self.name}"` : '';
    const message = `"${object.name}" cannot run${where}. ${formatDiagnostic(error)}`;
    return { severity: 'error', code: 'faulty-constraint', message, object };
  });
}
