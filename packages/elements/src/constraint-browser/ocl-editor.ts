import {
  acceptCompletion,
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { linter, lintKeymap, type Diagnostic } from '@codemirror/lint';
import { Compartment, EditorState, Transaction, type Extension } from '@codemirror/state';
import { EditorView, keymap, tooltips } from '@codemirror/view';
import { diagnose } from '@gme/ocl';
import type { OclFieldOptions } from './ocl-field.js';
import { completeAt, oclLanguage } from './ocl-syntax.js';

const LINT_DELAY = 250;

const underline = (color: string): Record<string, string> => ({
  backgroundImage: 'none',
  textDecoration: `underline wavy var(${color}) 1px`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '3px',
});

function theme(): Extension {
  return EditorView.theme({
    '&': { direction: 'ltr' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': {
      border: '1px solid var(--_border)',
      borderRadius: 'var(--_radius)',
      background: 'var(--_raised)',
      font: '0.95em/1.6 var(--_font-mono)',
      maxHeight: '22em',
    },
    '&.cm-focused .cm-scroller': { outline: '2px solid var(--_accent)', outlineOffset: '-2px' },
    '.cm-scroller:has([aria-readonly])': { borderColor: 'transparent', background: 'var(--_hover)' },
    '.cm-content': { padding: '6px 2px', minHeight: '4.2em', caretColor: 'var(--_text)' },
    '.cm-content[aria-readonly]': { minHeight: '0' },
    '&.cm-focused .cm-matchingBracket': { backgroundColor: 'var(--_selected)' },
    '.cm-lintRange-error': underline('--_danger'),
    '.cm-lintRange-warning': underline('--_warning'),
    '.cm-tooltip': {
      overflow: 'hidden',
      maxWidth: 'min(460px, 90vw)',
      border: '1px solid var(--_border)',
      borderRadius: 'var(--_radius)',
      background: 'var(--_raised)',
      color: 'var(--_text)',
      boxShadow: 'var(--_shadow)',
    },
    '.cm-tooltip.cm-tooltip-autocomplete > ul': {
      padding: '4px',
      maxHeight: '14em',
      font: '0.95em var(--_font-mono)',
    },
    '.cm-tooltip.cm-tooltip-autocomplete > ul > li': {
      padding: '3px 6px',
      borderRadius: 'calc(var(--_radius) - 2px)',
    },
    '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
      background: 'var(--_selected)',
      color: 'inherit',
    },
    '.cm-completionMatchedText': { color: 'var(--_accent)', fontWeight: '600', textDecoration: 'none' },
    '.cm-completionDetail': { marginLeft: '1em', color: 'var(--_muted)', fontStyle: 'normal' },
    '.cm-diagnostic': { padding: '6px 10px' },
    '.cm-diagnostic-error': { borderLeft: '3px solid var(--_danger)' },
    '.cm-diagnostic-warning': { borderLeft: '3px solid var(--_warning)' },
    '.cm-diagnosticAction': { minHeight: '0', background: 'var(--_accent)', color: 'var(--_on-accent)' },
    '.cm-panels': { border: '0', background: 'var(--_surface)', color: 'inherit' },
  });
}

/** CodeMirror, set up for OCL. */
export class OclEditor {
  readonly #view: EditorView;
  readonly #settings = new Compartment();
  /** In the top layer, so that a small panel does not clip the completions. */
  readonly #popups = Object.assign(document.createElement('div'), { popover: 'manual' });
  #options: OclFieldOptions;
  #isChanged = false;

  constructor(box: HTMLElement, options: OclFieldOptions) {
    this.#options = options;
    this.#popups.style.cssText =
      'inset:0 auto auto 0;width:0;height:0;padding:0;border:0;overflow:visible;color:inherit';
    box.replaceChildren(this.#popups);
    const commit = (how: 'key' | 'blur'): boolean => {
      if (how === 'key' || this.#isChanged) this.#options.onCommit?.(this.#view.state.doc.toString(), how);
      this.#isChanged = false;
      return how === 'key';
    };
    this.#view = new EditorView({
      parent: box,
      doc: options.value,
      extensions: [
        this.#settings.of(this.#configuration()),
        keymap.of([
          { key: 'Mod-Enter', run: () => commit('key') },
          { key: 'Tab', run: acceptCompletion },
        ]),
        keymap.of([closeBracketsKeymap, defaultKeymap, historyKeymap, lintKeymap].flat()),
        [
          history(),
          closeBrackets(),
          bracketMatching(),
          oclLanguage(),
          theme(),
          EditorView.lineWrapping,
          EditorState.tabSize.of(2),
        ],
        tooltips({ parent: this.#popups }),
        autocompletion({
          icons: false,
          override: [(at) => (this.#options.context ? completeAt(at, this.#options.context) : null)],
        }),
        EditorView.domEventHandlers({
          blur: () => commit('blur'),
          focus: () => this.#raisePopups(),
          pointerenter: () => this.#raisePopups(),
        }),
        EditorView.updateListener.of(({ docChanged, state, transactions }) => {
          if (!docChanged || transactions.some((each) => each.annotation(Transaction.remote))) return;
          this.#isChanged = true;
          this.#options.onInput?.(state.doc.toString());
        }),
      ],
    });
  }

  configure(options: OclFieldOptions): void {
    const previous = this.#options;
    const { state } = this.#view;
    this.#options = options;
    const facts = ({ label, readonly, context }: OclFieldOptions): unknown[] => [
      label,
      readonly,
      ...Object.values(context ?? {}),
    ];
    const [before, after] = [facts(previous), facts(options)];
    if (before.length !== after.length || before.some((fact, index) => fact !== after[index])) {
      this.#view.dispatch({ effects: this.#settings.reconfigure(this.#configuration()) });
    }
    // A render with the same value as before must not take away what is being typed.
    if (options.value === previous.value || state.toText(options.value).eq(state.doc)) return;
    const annotations = [Transaction.remote.of(true), Transaction.addToHistory.of(false)];
    this.#view.dispatch({ changes: { from: 0, to: state.doc.length, insert: options.value }, annotations });
  }

  destroy(): void {
    this.#view.destroy();
  }

  #raisePopups(): void {
    this.#popups.togglePopover(true);
  }

  #configuration(): Extension {
    const { label, readonly = false, context } = this.#options;
    const lint = ({ state: { doc } }: EditorView): Diagnostic[] =>
      (doc.length === 0 ? [] : diagnose(doc.toString(), context)).map(
        ({ range, severity, message, suggestion }) => {
          const apply = (view: EditorView, from: number, to: number): void =>
            view.dispatch({ changes: { from, to, insert: suggestion } });
          return {
            from: range.start,
            to: range.end,
            severity,
            message,
            actions: suggestion && !readonly ? [{ name: suggestion, apply }] : [],
          };
        },
      );
    return [
      EditorState.readOnly.of(readonly),
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      context ? linter(lint, { delay: LINT_DELAY }) : [],
    ];
  }
}
