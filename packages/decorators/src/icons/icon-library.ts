import type { Size } from '@gme/core';
import { Signal } from '../signal/signal.js';
import { fileName } from './icon-names.js';

export interface Icon extends Size {
  /** What an SVG `<image>` shows. */
  readonly href: string;
}

/** An image: its URL, or its file's content. */
export type IconData = string | URL | Blob | Uint8Array;

/** A base URL, images by file name, or a function that is asked for each file name that an icon may have. */
export type IconSource =
  | string
  | URL
  | ReadonlyMap<string, IconData>
  | Readonly<Record<string, IconData>>
  | ((fileName: string) => IconData | undefined | Promise<IconData | undefined>);

export type Lookup = (fileName: string) => (IconData | undefined | Promise<IconData | undefined>)[];

function lookupIn(source: IconSource): Lookup {
  if (typeof source === 'function') return (file) => [source(file)];
  if (typeof source === 'string' || source instanceof URL) {
    const [, folder = '', query = ''] = /^([^?#]*)(.*)$/s.exec(String(source)) ?? [];
    const base = folder.endsWith('/') ? folder : `${folder}/`;
    // A server cannot be asked to ignore case, so the lower-case spelling gets a try too.
    return (file) =>
      [...new Set([file, file.toLowerCase()])].map((each) => base + encodeURIComponent(each) + query);
  }
  const entries = source instanceof Map ? source : Object.entries(source);
  const files = new Map<string, IconData>();
  for (const [path, data] of entries as Iterable<[string, IconData]>)
    files.set(fileName(path).toLowerCase(), data);
  return (file) => [files.get(file.toLowerCase()) ?? files.get(file.toLowerCase().replace(/\.\w+$/, ''))];
}

/** Finds icons by the names in preferences, as GME does. Each name is looked for once, whether or not it is found. */
export class IconLibrary {
  #lookups: readonly Lookup[];
  readonly #embed: boolean;
  readonly #icons = new Map<string, Icon | undefined>();
  readonly #loading = new Set<Promise<void>>();
  readonly #signal = new Signal();

  /** Without a source it finds nothing and requests nothing. With `embed`, every `href` is a `data:` URL. */
  constructor(source?: IconSource, { embed = false } = {}) {
    this.#lookups = source ? [lookupIn(source)] : [];
    this.#embed = embed;
  }

  /** The same icons, fit for a stand-alone file. */
  embedded(): IconLibrary {
    return this.#embed ? this : this.#copy(this.#lookups, true);
  }

  /** A library that looks in `source` first, and then where this one does. */
  with(source: IconSource): IconLibrary {
    return this.#copy([lookupIn(source), ...this.#lookups], this.#embed);
  }

  /** Gives undefined at first and starts to load; subscribers hear when it is there. */
  get(name: string | undefined): Icon | undefined {
    if (!name || this.#lookups.length === 0) return undefined;
    const key = name.toLowerCase();
    if (!this.#icons.has(key)) {
      this.#icons.set(key, undefined);
      const loading: Promise<void> = this.#find(name).then((icon) => {
        this.#loading.delete(loading);
        if (!icon) return;
        this.#icons.set(key, icon);
        this.#signal.raise();
      });
      this.#loading.add(loading);
    }
    return this.#icons.get(key);
  }

  subscribe(listener: () => void): () => void {
    return this.#signal.subscribe(listener);
  }

  /** Resolves when nothing is loading, with true if something was. */
  async settled(): Promise<boolean> {
    const waited = this.#loading.size > 0;
    while (this.#loading.size > 0) await Promise.all(this.#loading);
    return waited;
  }

  #copy(lookups: readonly Lookup[], embed: boolean): IconLibrary {
    const copy = new IconLibrary(undefined, { embed });
    copy.#lookups = lookups;
    return copy;
  }

  async #find(name: string): Promise<Icon | undefined> {
    try {
      return await (await import('./find-icon.js')).findIcon(name, this.#lookups, this.#embed);
    } catch {
      return undefined;
    }
  }
}
