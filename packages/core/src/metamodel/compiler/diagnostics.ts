import type { GmeObject } from '../../project/index.js';
import { isNameToken } from '../../xml/index.js';

/**
 * An error means that the language is not what was drawn: something was dropped or guessed. A warning points
 * at something that is needless, unfinished or probably unintended.
 */
export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
  /** The object of the metamodel that is at fault. */
  readonly object: GmeObject;
}

/** One line: the severity, the place on its sheet and the message. A line is placed by its ends. */
export function formatDiagnostic({ severity, object, message }: Diagnostic): string {
  const { parent, src, dst } = object;
  const place =
    src && dst
      ? `${parent!.path}: ${object.kind.name} from ${src.target.name} to ${dst.target.name}`
      : object.path;
  return `${severity}: ${place || 'root folder'}: ${message}`;
}

export class Diagnostics {
  readonly #found = new Map<string, Diagnostic>();
  /** No paradigm can be made. */
  fatal = false;

  error(object: GmeObject, code: string, message: string): void {
    this.#add({ severity: 'error', code, message, object });
  }

  warning(object: GmeObject, code: string, message: string): void {
    this.#add({ severity: 'warning', code, message, object });
  }

  stop(object: GmeObject, code: string, message: string): void {
    this.fatal = true;
    this.error(object, code, message);
  }

  /** The name as a paradigm file can hold it. */
  legalName(object: GmeObject, name: string): string {
    if (isNameToken(name)) return name;
    const legal = [...name].map((letter) => (isNameToken(letter) ? letter : '_')).join('') || '_';
    const fault = name ? `"${name}" is not a legal name` : `This ${object.kind.name} has no name`;
    this.error(object, 'illegal-name', `${fault}, so "${legal}" is used. Use letters, digits and _.`);
    return legal;
  }

  /** Calls `report` for each item that has the name of an earlier one. */
  findNamesakes<T extends { name: string }>(items: Iterable<T>, report: (item: T, first: T) => void): void {
    const seen = new Map<string, T>();
    for (const item of items) {
      const first = seen.get(item.name);
      if (first) report(item, first);
      else seen.set(item.name, item);
    }
  }

  /** Errors first. */
  list(): Diagnostic[] {
    return [...this.#found.values()].sort((a, b) => a.severity.localeCompare(b.severity));
  }

  /** A fault that many kinds inherit is told once. */
  #add(diagnostic: Diagnostic): void {
    this.#found.set(`${diagnostic.object.id} ${diagnostic.message}`, diagnostic);
  }
}
