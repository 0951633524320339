import type { GmeObject } from '../../project/object.js';
import { buildParadigm } from '../build.js';
import type { Paradigm } from '../paradigm.js';
import type { Family, InferredLanguage, RoleNames } from './infer.js';
import type { ConstraintSpec, KindSpec, ParadigmHeading, RootSpec, UntypedSpec } from './spec.js';
import { translateSpec } from './translate.js';

/** Holds each kind to the names that the language defines, and turns a misspelled setting into an error. */
type CheckedKinds<K> = {
  readonly [N in keyof K]: KindSpec<keyof K & string, string extends keyof K ? string : RoleNames<K>> & {
    readonly [Key in Exclude<keyof K[N], keyof KindSpec>]: never;
  };
};

/** The argument of `defineParadigm`. */
export interface ParadigmSpec<K = Record<string, KindSpec>, Root = undefined> extends ParadigmHeading {
  /** The kinds of the language, by name. */
  readonly kinds: K & NoInfer<CheckedKinds<K>>;
  /** What the root folder holds. Where absent: the models and folders that no other kind holds. */
  readonly root?: Root;
  /** Constraints by the kind that they are about, then by their own name. */
  readonly constraints?: NoInfer<{
    readonly [N in (keyof K & string) | 'RootFolder']?: Readonly<
      Record<
        string,
        ConstraintSpec<GmeObject<InferredLanguage<K, Root>, N extends 'RootFolder' ? N : Family<K, N>>>
      >
    >;
  }>;
}

/**
 * Defines a language in code. TypeScript infers its kinds, attributes and roles, so that projects of this
 * paradigm are typed. A mistake in the definition throws a ParadigmError that names its place.
 */
export function defineParadigm<
  const K extends Readonly<Record<string, KindSpec>>,
  const Root extends readonly (keyof K | 'RootFolder')[] | RootSpec<keyof K & string> | undefined = undefined,
>(spec: ParadigmSpec<K, Root>): Paradigm<InferredLanguage<K, Root>> {
  return buildParadigm(translateSpec(spec as UntypedSpec));
}
