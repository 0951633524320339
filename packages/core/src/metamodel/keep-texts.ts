import { renameInOcl, type NameUse } from '../migration/ocl-text.js';
import type { GmeObject } from '../project/index.js';
import { compileMetamodel, type Compilation, type CompiledName } from './compile.js';
import { mayRename } from './keep-choices.js';
import type { LiveLanguage } from './live.js';
import { pairs } from './renames.js';

/** What a rename did to the text of constraints, functions and labels. */
export interface TextChanges {
  readonly rewritten: readonly GmeObject[];
  /** Objects whose text still has an old name, which may mean something else there or cannot be edited. */
  readonly doubtful: readonly { readonly object: GmeObject; readonly name: string }[];
}

type Sort = CompiledName['sort'];

const OCL_TEXTS = ['ConstraintEqn', 'CFuncDefinition', 'CFuncContext', 'CFuncReturnType', 'CFuncParamList'];
const END_LABELS = ['SrcAttrLabel1', 'SrcAttrLabel2', 'DstAttrLabel1', 'DstAttrLabel2'];
const LABELS = ['LabelFormatStr', 'GeneralPreferences', ...END_LABELS];
/** Every object or collection has these, so they need not mean an attribute of the same name. */
const BUILT_IN = new Set(['name', 'kindName', 'roleName', 'size', 'kind', 'role']);
const LITERAL_TYPES = /^(Set|Bag|Sequence|OrderedSet|Collection|String|Integer|Real|Boolean|Enumeration)$/;
/** What stands before a string that names a kind or a role. */
const TAKES_NAME =
  /\b(\w*[pP]arts|\w*[cC]onnect\w+|models|atoms|\w+Folders|referencedBy|memberOfSets|allInstancesOf)\s*\(\s*("[^"]*"\s*,\s*)?$|\b(kind|role)Name(\s*\(\s*\))?\s*(=|<>|!=|==)\s*$/;

/** The new name by the old. It is null where the old name lives on elsewhere, so that a mention may mean either. */
function renamesOf(before: Compilation, after: Compilation, sort: Sort): Map<string, string | null> {
  const [had, has] = [before, after].map(
    ({ names }) => new Set(names.filter((each) => each.sort === sort).map(({ name }) => name)),
  );
  const renames = new Map<string, string | null>();
  for (const [{ name }, now] of pairs(before, after, sort)) {
    if (name === now.name) continue;
    // Text that followed a kind onto another's name could not be told apart again.
    const clashes = sort !== 'attribute' && had!.has(now.name);
    const isSplit = renames.has(name) && renames.get(name) !== now.name;
    renames.set(name, has!.has(name) || clashes || isSplit ? null : now.name);
  }
  return renames;
}

class Rewriter {
  readonly #renames: Record<'kind' | 'role' | 'attribute', Map<string, string | null>>;
  readonly rewritten = new Set<GmeObject>();
  readonly doubtful = new Map<GmeObject, string>();

  constructor(before: Compilation, after: Compilation) {
    const of = (sort: Sort): Map<string, string | null> => renamesOf(before, after, sort);
    this.#renames = { kind: of('kind'), role: of('role'), attribute: of('attribute') };
  }

  rewrite(object: GmeObject, attribute: string): void {
    const text = String(object.get(attribute));
    const isLocked = !!object.refusalTo('edit');
    const take = (name: string, now: string | null | undefined): string => {
      if (now === null || (now && isLocked)) this.doubtful.set(object, name);
      return (!isLocked && now) || name;
    };
    const label = END_LABELS.includes(attribute) ? /^\w+$|(?<=%)\w+(?=%)/g : /(?<=%)\w+(?=%)/g;
    const next = OCL_TEXTS.includes(attribute)
      ? renameInOcl(text, (name, ...place) => take(name, this.#inOcl(name, ...place)))
      : text.replace(label, (name) => take(name, this.#attribute(name)));
    if (next === text) return;
    object.set(attribute, next);
    this.rewritten.add(object);
  }

  #attribute(name: string): string | null | undefined {
    const now = this.#renames.attribute.get(name);
    return now && BUILT_IN.has(name) ? null : now;
  }

  #inOcl(name: string, use: NameUse, before: string, after: string): string | null | undefined {
    const { kind, role, attribute } = this.#renames;
    if (use === 'literal' || (use !== 'string' && /^\s*[({]/.test(after))) return undefined;
    const answers = [kind.get(name), role.get(name)];
    if (use === 'type') {
      if (answers[0] !== undefined) return LITERAL_TYPES.test(name) ? null : answers[0];
      // It may be a variable, or a member of an implicit `self`.
      return attribute.has(name) || role.has(name) ? null : undefined;
    }
    if (use === 'member') answers.push(this.#attribute(name));
    const [first, second] = new Set(answers.filter((answer) => answer !== undefined));
    if (first === undefined) return undefined;
    return second !== undefined || (use === 'string' && !TAKES_NAME.test(before)) ? null : first;
  }
}

/**
 * Makes an edit that renames a kind, role or attribute rename it in constraints, functions and labels too, in
 * the same undo step. `report` hears of it once the edit stands. Gives the function that stops this.
 */
export function keepTexts(language: LiveLanguage, report: (changes: TextChanges) => void): () => void {
  const { metamodel } = language;
  const texts = new Set([...OCL_TEXTS, ...LABELS]);
  let pending: TextChanges | undefined;
  const stopRewriting = metamodel.beforeCommit(({ changes }) => {
    const before = language.compilation;
    if (!changes.some(mayRename)) return;
    const written = [...metamodel.objects()].flatMap((object) =>
      object.kind.attributes
        .filter(({ name }) => texts.has(name) && object.sourceOf(name) === 'own' && object.get(name))
        .map(({ name }) => [object, name] as const),
    );
    if (written.length === 0) return;
    const rewriter = new Rewriter(before, compileMetamodel(metamodel));
    for (const [object, attribute] of written) rewriter.rewrite(object, attribute);
    const doubtful = Array.from(rewriter.doubtful, ([object, name]) => ({ object, name }));
    const found = { rewritten: [...rewriter.rewritten], doubtful };
    if (found.rewritten.length + doubtful.length > 0) pending ??= found;
    // A later hook may still refuse the edit.
    queueMicrotask(() => (pending = undefined));
  });
  const stopReporting = language.subscribe(() => {
    if (pending) report(pending);
    pending = undefined;
  });
  return () => {
    stopRewriting();
    stopReporting();
  };
}
