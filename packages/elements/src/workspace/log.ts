import type { GmeObject } from '@gme/core';

export type Severity = 'info' | 'warning' | 'error';

export interface LogEntry {
  readonly text: string;
  readonly severity: Severity | 'normal';
  /** Shown as links after the text. */
  readonly objects: readonly GmeObject[];
  readonly time: Date;
}

export type LogOptions = Partial<Pick<LogEntry, 'severity' | 'objects'>>;

const KEPT_ENTRIES = 1000;

/** The messages that `<gme-console>` shows. It keeps the latest thousand. */
export class MessageLog {
  #entries: LogEntry[] = [];
  readonly #changed: () => void;

  /** @internal */
  constructor(changed: () => void) {
    this.#changed = changed;
  }

  get entries(): readonly LogEntry[] {
    return this.#entries;
  }

  add(text: string, { severity = 'normal', objects = [] }: LogOptions = {}): void {
    if (this.#entries.push({ text, severity, objects, time: new Date() }) > KEPT_ENTRIES)
      this.#entries.shift();
    this.#changed();
  }

  clear(): void {
    this.#entries = [];
    this.#changed();
  }
}
