import type { OclContext } from '@gme/ocl';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import type { OclEditor } from './ocl-editor.js';

export interface OclFieldOptions {
  readonly value: string;
  /** The accessible name. */
  readonly label: string;
  /** What the text is checked and completed against. Without it the text is only highlighted. */
  readonly context?: OclContext | undefined;
  readonly readonly?: boolean | undefined;
  /** Called at each change. */
  readonly onInput?: (value: string) => void;
  /** Called on Mod+Enter, and on leaving the field after a change. */
  readonly onCommit?: (value: string, how: 'key' | 'blur') => void;
}

class OclField extends AsyncDirective {
  readonly #box = Object.assign(document.createElement('div'), { className: 'ocl-field' });
  #options: OclFieldOptions | undefined;
  #editor: OclEditor | undefined;

  render(options: OclFieldOptions): HTMLElement {
    this.#options = options;
    if (this.#editor) this.#editor.configure(options);
    else this.#open();
    return this.#box;
  }

  protected override disconnected(): void {
    this.#editor?.destroy();
    this.#editor = undefined;
  }

  protected override reconnected(): void {
    this.#open();
  }

  /** The plain text stands in until CodeMirror has loaded, and stays if it cannot be. */
  #open(): void {
    this.#box.textContent = this.#options!.value;
    import('./ocl-editor.js').then(({ OclEditor }) => {
      if (this.isConnected) this.#editor ??= new OclEditor(this.#box, this.#options!);
    }, reportError);
  }
}

/** An OCL editor for a Lit template in one of our elements. CodeMirror and OCL load when it is first shown. */
export const oclField = directive(OclField);
