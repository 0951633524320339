import type { AnyKind, AnyLanguage, KindName, Language } from '../paradigm/language.js';
import type { MetaKind } from '../paradigm/paradigm.js';
import type { GmeObject } from '../project/object.js';

/** Gives `'skip'` to leave out what the object contains. */
type Handler<L extends Language, K = AnyKind> = (object: GmeObject<L, K>) => unknown;

/** Each object goes to one handler: that of its kind, else that of its meta-kind, else `object`. */
export type Visitor<L extends Language = AnyLanguage> = { readonly [M in MetaKind]?: Handler<L> } & {
  readonly kinds?: { readonly [K in KindName<L>]?: Handler<L, string extends KindName<L> ? AnyKind : K> };
  readonly object?: Handler<L>;
  /** Called for every object visited, after what it contains. */
  readonly leave?: (object: GmeObject<L>) => void;
};

/** Walks an object and all that it contains, parents first. Handlers may edit: deleted objects are passed over. */
export function visit<L extends Language>(start: GmeObject<L>, visitor: Visitor<NoInfer<L>>): void {
  const { leave } = visitor;
  const byKind = new Map(Object.entries(visitor.kinds ?? {}) as [string, Handler<L> | undefined][]);
  const pending = [{ object: start, entered: false }];
  for (let step = pending.pop(); step; step = pending.pop()) {
    const { object, entered } = step;
    if (entered) leave?.call(visitor, object);
    if (entered || !object.exists) continue;
    const handler = byKind.get(object.kind.name) ?? visitor[object.metaKind] ?? visitor.object;
    const verdict = handler?.call(visitor, object);
    pending.push({ object, entered: true });
    if (verdict === 'skip') continue;
    for (const child of object.children.toReversed()) pending.push({ object: child, entered: false });
  }
}
