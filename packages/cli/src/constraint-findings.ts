import {
  formatDiagnostic,
  formatReason,
  type CheckWarning,
  type DefinitionEntry,
  type Diagnostic,
  type ManagedConstraint,
  type NamedValue,
  type Violation,
} from '@gme/ocl';

type Entry = DefinitionEntry | ManagedConstraint;

const LISTED_CULPRITS = 10;

function diagnosticJson({ severity, kind, message, line, column }: Diagnostic): object {
  return { severity, kind, message, line, column };
}

export function faultLines({ fullName, diagnostics }: Entry, severity: Diagnostic['severity']): string[] {
  const heading = severity === 'error' ? 'Faulty constraint' : 'Warning in';
  return diagnostics
    .filter((each) => each.severity === severity)
    .map((each) => `${heading} ${fullName}: ${formatDiagnostic(each)}`);
}

export function faultJson({ name, fullName, diagnostics }: Entry): object {
  const first = diagnostics.find(({ severity }) => severity === 'error')!;
  return { name, fullName, message: formatDiagnostic(first), diagnostics: diagnostics.map(diagnosticJson) };
}

export function warningLine({ object, constraint, message }: CheckWarning): string {
  return `Warning in ${constraint.fullName} for ${object.path || '/'}: ${message}`;
}

export function violationLines({ object, constraint, message, error, reasons, culprits }: Violation): string {
  const details = error === undefined ? reasons.map(formatReason) : [error];
  if (culprits.length > 0) {
    const more = culprits.length > LISTED_CULPRITS ? ` and ${culprits.length - LISTED_CULPRITS} more` : '';
    details.push(
      `Because of ${culprits
        .slice(0, LISTED_CULPRITS)
        .map(({ path }) => path)
        .join(', ')}${more}`,
    );
  }
  const heading = `${object.path || '/'}: ${message} [${constraint.name}, priority ${constraint.priority}]`;
  return [heading, ...details.map((line) => `    ${line}`)].join('\n');
}

export function violationJson({
  object,
  constraint,
  message,
  result,
  error,
  reasons,
  culprits,
}: Violation): object {
  const texts = (values: readonly NamedValue[]): object[] =>
    values.map(({ name, text }) => ({ name, value: text }));
  return {
    name: constraint.name,
    fullName: constraint.fullName,
    priority: constraint.priority,
    message,
    path: object.path,
    id: object.id,
    result: String(result),
    error,
    reasons: reasons.map((reason) => ({
      expression: reason.expression,
      line: reason.line,
      definition: reason.definition,
      value: String(reason.value),
      failure: reason.failure,
      operands: texts(reason.operands),
      variables: texts(reason.variables),
    })),
    culprits: culprits.map(({ path, id }) => ({ path, id })),
  };
}
