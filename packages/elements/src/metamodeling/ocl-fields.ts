import type { LiveLanguage } from '@gme/core/metamodel';
import type { OclContext } from '@gme/ocl';
import { AsyncDirective, directive } from 'lit/async-directive.js';
import type { FieldEditor, FieldEditorContext } from '../attribute-browser/field.js';
import { oclField } from '../constraint-browser/ocl-field.js';

let ocl: typeof import('@gme/ocl') | undefined;

/** An OCL field that is checked against the language as it stands, also after that has changed. */
class LanguageField extends AsyncDirective {
  #language!: LiveLanguage;
  #field!: FieldEditorContext;
  #unsubscribe: (() => void) | undefined;
  /** Typed, and not yet in the metamodel. */
  #draft: string | undefined;

  render(language: LiveLanguage, field: FieldEditorContext): unknown {
    this.#language = language;
    // The attribute browser renders again for many reasons, and only a new value replaces what is typed.
    if (field.value !== this.#field?.value) this.#draft = undefined;
    this.#field = field;
    this.reconnected();
    if (!ocl) {
      import('@gme/ocl').then((module) => {
        ocl = module;
        this.#redraw();
      }, reportError);
    }
    return this.#draw();
  }

  /** Choosing another object takes the field away before it loses the focus. */
  protected override disconnected(): void {
    this.#unsubscribe?.();
    queueMicrotask(() => this.#commit());
  }

  protected override reconnected(): void {
    this.#unsubscribe?.();
    if (this.isConnected) this.#unsubscribe = this.#language.subscribe(() => this.#redraw());
  }

  #redraw(): void {
    if (this.isConnected) this.setValue(this.#draw());
  }

  #draw(): unknown {
    const { value, attribute, disabled } = this.#field;
    return oclField({
      value: String(value ?? ''),
      label: attribute.displayName,
      readonly: disabled,
      context: this.#context(),
      onInput: (draft) => (this.#draft = draft),
      // The focus also leaves a field that a render removes, which is no time to edit.
      onCommit: () => queueMicrotask(() => this.#commit()),
    });
  }

  /** Of several kinds that get a constraint, one on which it fails has most to tell. */
  #context(): OclContext | undefined {
    const { objects, value } = this.#field;
    if (!ocl || !objects[0]!.exists) return undefined;
    const contexts = ocl.contextsOf(objects[0]!, this.#language.compilation);
    const fails = (context: OclContext): boolean =>
      !!value && ocl!.diagnose(String(value), context).some(({ severity }) => severity === 'error');
    return contexts.find(fails) ?? contexts[0];
  }

  #commit(): void {
    const { objects, value, set } = this.#field;
    const draft = this.#draft;
    this.#draft = undefined;
    if (draft === undefined || !objects[0]!.exists) return;
    // The field shows every line end as LF. A value keeps the ones it came with.
    set(String(value).includes('\r\n') ? draft.replaceAll('\n', '\r\n') : draft);
  }
}

const languageField = directive(LanguageField);

/** Edits the text of a constraint or function, with completion and errors as it is typed. */
export function oclFieldEditor(language: LiveLanguage): FieldEditor {
  return {
    matches: ({ attribute, objects }) =>
      objects.length === 1 && ['ConstraintEqn', 'CFuncDefinition'].includes(attribute.name),
    render: (field) => languageField(language, field),
  };
}
