/** The base of every error that bad input or a refused edit causes. Its message is written for users. */
export class GmeError extends Error {
  override readonly name: string = 'GmeError';
}

/** A file that cannot be read. The message gives the place, the cause and what to do. */
export class ReadError extends GmeError {
  override readonly name: string = 'ReadError';
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(reason: string, place: { line?: number; column?: number } = {}) {
    const column = place.column === undefined ? '' : `, column ${place.column}`;
    super(place.line === undefined ? reason : `Line ${place.line}${column}: ${reason}`);
    this.line = place.line;
    this.column = place.column;
  }
}

/** A mistake in the definition of a language. */
export class ParadigmError extends GmeError {
  override readonly name: string = 'ParadigmError';
}

/** An edit that was refused. It has changed nothing. */
export class EditError extends GmeError {
  override readonly name: string = 'EditError';
}
