import type { SourceRange } from '../diagnostics/diagnostics.js';

/** A name or a `::` path, as written. */
export interface Name extends SourceRange {
  readonly text: string;
}

export interface Declaration {
  readonly name: Name;
  readonly type: Name | undefined;
}

export interface Initialised extends Declaration {
  readonly value: Expression;
}

/** What stands before the `|` of an iterator. */
export interface Binder {
  readonly variables: readonly Declaration[];
  readonly accumulator: Initialised | undefined;
}

/** A name, with or without a receiver before it and arguments after it. */
export interface Member extends SourceRange {
  readonly form: 'member';
  readonly receiver: Expression | undefined;
  readonly selector: Name | undefined;
  readonly name: Name;
  readonly arguments: readonly Expression[] | undefined;
  readonly binder: Binder | undefined;
  /** The role in `name[role]`. */
  readonly qualifier: Name | undefined;
}

/** An element of a collection literal; with `to` it is a range. */
export interface Item<T> {
  readonly from: T;
  readonly to: T | undefined;
}

type Form<F extends string, Fields> = SourceRange & { readonly form: F } & Readonly<Fields>;

export type Literal = Form<
  'literal',
  { sort: 'integer' | 'real' | 'string' | 'boolean' | 'enum'; text: string }
>;
export type Let = Form<'let', { variable: Initialised; body: Expression }>;
export type If = Form<'if', { condition: Expression; whenTrue: Expression; whenFalse: Expression }>;
export type Operation = Form<'operation', { operator: Name; operands: readonly Expression[] }>;
export type CollectionLiteral = Form<'collection', { type: Name; items: readonly Item<Expression>[] }>;
type Previous = Form<'previous', { operand: Expression }>;
type Group = Form<'group', { operand: Expression }>;
export type Expression = Literal | Let | If | Operation | CollectionLiteral | Previous | Group | Member;

/** The `context … inv Name :` line that GME's dialogs show above an expression. */
export interface Header {
  readonly selfName: Name | undefined;
  readonly context: Name;
  readonly stereotype: Name;
}

export interface Source {
  readonly header: Header | undefined;
  readonly body: Expression;
}

export function childrenOf(node: Expression): readonly (Expression | undefined)[] {
  switch (node.form) {
    case 'literal':
      return [];
    case 'let':
      return [node.variable.value, node.body];
    case 'if':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'operation':
      return node.operands;
    case 'collection':
      return node.items.flatMap((item) => [item.from, item.to]);
    case 'member':
      return [node.receiver, node.binder?.accumulator?.value].concat(node.arguments ?? []);
    default:
      return [node.operand];
  }
}
