import { GmeError } from '@gme/core';

/** Offsets into an expression's text; `end` is exclusive. */
export interface SourceRange {
  readonly start: number;
  readonly end: number;
}

export interface Diagnostic {
  /** A warning marks a fault that GME tolerates: the expression still runs. */
  readonly severity: 'error' | 'warning';
  readonly kind: 'syntax' | 'type' | 'limit';
  readonly message: string;
  readonly range: SourceRange;
  /** Of the range's start, counted from 1. */
  readonly line: number;
  readonly column: number;
  /** The text that was probably meant in place of the range. */
  readonly suggestion?: string;
}

/** An expression that cannot be parsed, fails the static check, or passes a limit while it runs. */
export class OclError extends GmeError {
  override readonly name: string = 'OclError';
  readonly kind: Diagnostic['kind'];
  readonly range: SourceRange;
  /** Every error, the first of which gives `kind`, `range` and the message. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(first: Diagnostic, all: readonly Diagnostic[] = [first]) {
    super(formatDiagnostic(first));
    this.kind = first.kind;
    this.range = first.range;
    this.diagnostics = all;
  }
}

/** The message, after its line and column where it has a place in the text. */
export function formatDiagnostic({ range, line, column, message }: Diagnostic): string {
  return range.end === 0 ? message : `Line ${line}, column ${column}: ${message}`;
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
}

export function placeOf(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let lineStart = 0;
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { line, column: offset - lineStart + 1 };
}

const MOST_OF_A_SEVERITY = 50;

/** Gathers the diagnostics of one text. */
export class Diagnostics {
  readonly list: Diagnostic[] = [];
  private readonly counts = { error: 0, warning: 0 };

  constructor(
    private readonly text: string,
    private readonly kind: Diagnostic['kind'],
  ) {}

  error(range: SourceRange, message: string, suggestion?: string): void {
    this.add('error', range, message, suggestion);
  }

  warn(range: SourceRange, message: string, suggestion?: string): void {
    this.add('warning', range, message, suggestion);
  }

  private add(
    severity: Diagnostic['severity'],
    { start, end }: SourceRange,
    message: string,
    suggestion: string | undefined,
  ): void {
    if (++this.counts[severity] > MOST_OF_A_SEVERITY) return;
    this.list.push({
      severity,
      kind: this.kind,
      message: suggestion === undefined ? message : `${message} Did you mean '${suggestion}'?`,
      range: { start, end },
      ...placeOf(this.text, start),
      ...(suggestion === undefined ? {} : { suggestion }),
    });
  }
}

/** The one limit that is costly to reach. */
export class TimeLimitError extends OclError {}

/** A diagnostic about a text as a whole. */
export function generalError(kind: Diagnostic['kind'], message: string): Diagnostic {
  return { severity: 'error', kind, message, range: { start: 0, end: 0 }, line: 1, column: 1 };
}

export function limitError(message: string): OclError {
  return new OclError(generalError('limit', message));
}
