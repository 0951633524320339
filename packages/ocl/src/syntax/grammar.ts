import {
  EmbeddedActionsParser,
  type IParserErrorMessageProvider,
  type IToken,
  type TokenType,
} from 'chevrotain';
import { OperatorChain } from './precedence.js';
import { endOf, KEYWORDS, vocabulary } from './tokens.js';
import type {
  Binder,
  Declaration,
  Expression,
  Header,
  Initialised,
  Item,
  Literal,
  Member,
  Name,
  Source,
} from './tree.js';

const DEEPEST_NESTING = 150;

/** A syntax error that the grammar's shape does not express. */
export class SyntaxFault extends Error {
  constructor(
    message: string,
    readonly place: Name,
  ) {
    super(message);
  }
}

function found(token: IToken | undefined): string {
  if (!token?.image) return 'the expression ends here';
  return `found ${KEYWORDS.includes(token.image) ? 'the reserved word ' : ''}'${token.image}'`;
}

const WANTED = new Map([
  ['Name', 'a name'],
  ['Stereotype', "'inv'"],
]);
const HINTS = new Map([
  ['null', ' Test for null with isNull().'],
  ['undefined', ' Test for undefined with isUndefined().'],
  ['let', " Put a 'let' in parentheses to use it as a value."],
]);

const messages: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected, actual }) =>
    `Expected ${WANTED.get(expected.name) ?? `'${expected.name}'`}, but ${found(actual)}.`,
  buildNotAllInputParsedMessage: ({ firstRedundant }) =>
    `Expected an operator, but ${found(firstRedundant)}.`,
  buildNoViableAltMessage: ({ actual: [token] }) =>
    `Expected a value, but ${found(token)}.${HINTS.get(token?.image ?? '') ?? ''}`,
  buildEarlyExitMessage: ({ actual: [token] }) => `Expected a name, but ${found(token)}.`,
};

function nameOf(token: IToken): Name {
  return { text: token.image, start: token.startOffset, end: endOf(token) };
}

function literalOf(token: IToken): Literal {
  const { name } = token.tokenType;
  const sort = name === 'true' || name === 'false' ? 'boolean' : (name.toLowerCase() as Literal['sort']);
  return { form: 'literal', sort, ...nameOf(token) };
}

const t = (name: string): TokenType => vocabulary().token(name);

/** Chevrotain runs each rule once with dummy tokens to learn it, so trees are built inside `ACTION`. */
export class Grammar extends EmbeddedActionsParser {
  private depth = 0;
  /** The opening parentheses that hold a `|`: it tells a binder from a list of arguments. */
  private readonly binders = new Set<IToken>();

  constructor() {
    super(vocabulary().all, { maxLookahead: 1, skipValidations: true, errorMessageProvider: messages });
    this.performSelfAnalysis();
  }

  read(tokens: IToken[]): Source | undefined {
    const open: IToken[] = [];
    this.binders.clear();
    for (const token of tokens) {
      if (token.image === '(') open.push(token);
      else if (token.image === ')') open.pop();
      else if (token.image === '|' && open.length > 0) this.binders.add(open.at(-1)!);
    }
    this.depth = 0;
    this.input = tokens;
    return this.source();
  }

  private readonly source = this.RULE('source', (): Source => {
    const header = this.OPTION(() => this.SUBRULE(this.header));
    return { header, body: this.SUBRULE(this.expression) };
  });

  private readonly header = this.RULE('header', (): Header => {
    this.CONSUME(t('context'));
    const first = this.SUBRULE(this.path);
    const second = this.OPTION(() => {
      this.CONSUME(t(':'));
      return this.SUBRULE2(this.path);
    });
    this.OPTION2(() => {
      this.CONSUME(t('('));
      this.MANY_SEP({ SEP: t(';'), DEF: () => this.SUBRULE(this.declaration) });
      this.CONSUME(t(')'));
      this.SUBRULE(this.annotation);
    });
    const stereotype = nameOf(this.CONSUME(t('Stereotype')));
    this.OPTION3(() => this.CONSUME(t('Name')));
    this.CONSUME2(t(':'));
    return { selfName: second && first, context: second ?? first, stereotype };
  });

  private readonly expression = this.RULE('expression', (): Expression => {
    this.ACTION(() => {
      if (++this.depth <= DEEPEST_NESTING) return;
      throw new SyntaxFault(`This is nested more than ${DEEPEST_NESTING} deep.`, nameOf(this.LA(0)));
    });
    const lets: { start: number; variable: Initialised }[] = [];
    this.MANY(() => {
      const start = this.CONSUME(t('let')).startOffset;
      const declaration = this.SUBRULE(this.declaration);
      this.CONSUME(t('='));
      const value = this.SUBRULE(this.operators);
      this.CONSUME(t('in'));
      lets.push({ start, variable: { ...declaration, value } });
    });
    const last = this.SUBRULE2(this.operators);
    return this.ACTION(() => {
      this.depth--;
      return lets.reduceRight<Expression>(
        (body, head) => ({ form: 'let', ...head, body, end: last.end }),
        last,
      );
    });
  });

  private readonly operators = this.RULE('operators', (): Expression => {
    const chain = new OperatorChain();
    this.SUBRULE(this.operand, { ARGS: [chain] });
    this.MANY(() => {
      const operator = this.CONSUME(t('Infix'));
      this.ACTION(() => chain.infix(nameOf(operator)));
      this.SUBRULE2(this.operand, { ARGS: [chain] });
    });
    return this.ACTION(() => chain.finish());
  });

  private readonly operand = this.RULE('operand', (chain: OperatorChain): void => {
    this.MANY(() => {
      const operator = this.CONSUME(t('Prefix'));
      this.ACTION(() => chain.prefix(nameOf(operator)));
    });
    let operand = this.SUBRULE(this.head);
    this.MANY2(() => {
      const selector = nameOf(this.CONSUME(t('Selector')));
      const name = this.SUBRULE(this.path);
      operand = this.SUBRULE(this.member, { ARGS: [name, operand, selector] });
    });
    this.ACTION(() => chain.operand(operand));
  });

  private readonly head = this.RULE('head', (): Expression =>
    this.OR<Expression>([
      { ALT: () => literalOf(this.CONSUME(t('Literal'))) },
      { ALT: () => this.SUBRULE(this.named) },
      { ALT: () => this.SUBRULE(this.conditional) },
      {
        ALT: () => {
          const start = this.CONSUME(t('(')).startOffset;
          const operand = this.SUBRULE(this.expression);
          return { form: 'group', operand, start, end: endOf(this.CONSUME(t(')'))) };
        },
      },
    ]),
  );

  private readonly conditional = this.RULE('conditional', (): Expression => {
    const start = this.CONSUME(t('if')).startOffset;
    const condition = this.SUBRULE(this.expression);
    this.CONSUME(t('then'));
    const whenTrue = this.SUBRULE2(this.expression);
    this.CONSUME(t('else'));
    const whenFalse = this.SUBRULE3(this.expression);
    return { form: 'if', condition, whenTrue, whenFalse, start, end: endOf(this.CONSUME(t('endif'))) };
  });

  private readonly named = this.RULE('named', (): Expression => {
    const name = this.SUBRULE(this.path);
    return this.OR<Expression>([
      { ALT: () => this.SUBRULE(this.collection, { ARGS: [name] }) },
      { ALT: () => this.SUBRULE(this.member, { ARGS: [name] }) },
    ]);
  });

  private readonly collection = this.RULE('collection', (type: Name): Expression => {
    const items: Item<Expression>[] = [];
    this.CONSUME(t('{'));
    this.MANY_SEP({
      SEP: t(','),
      DEF: () => {
        const from = this.SUBRULE(this.expression);
        const to = this.OPTION(() => {
          this.CONSUME(t('..'));
          return this.SUBRULE2(this.expression);
        });
        items.push({ from, to });
      },
    });
    const end = endOf(this.CONSUME(t('}')));
    return this.ACTION(() => ({ form: 'collection', type, items, start: type.start, end }));
  });

  private readonly member = this.RULE(
    'member',
    (name: Name, receiver?: Expression, selector?: Name): Expression => {
      let binder: Binder | undefined;
      const previous = this.OPTION(() => this.CONSUME(t('AtPre')));
      const list = this.OPTION2(() => {
        const values: Expression[] = [];
        const open = this.CONSUME(t('('));
        binder = this.OPTION3({
          GATE: () => this.binders.has(open),
          DEF: () => this.SUBRULE(this.binder, { ARGS: [name] }),
        });
        this.MANY_SEP({ SEP: t(','), DEF: () => values.push(this.SUBRULE(this.expression)) });
        this.CONSUME(t(')'));
        return values;
      });
      const qualifier = this.OPTION4({
        GATE: () => !list,
        DEF: () => {
          this.CONSUME(t('['));
          const role = nameOf(this.CONSUME(t('Name')));
          this.CONSUME(t(']'));
          return role;
        },
      });
      return this.ACTION(() => {
        if (binder && list?.length !== 1) throw new SyntaxFault("Expected one expression after '|'.", name);
        const range = { start: (receiver ?? name).start, end: endOf(this.LA(0)) };
        const member: Member = {
          form: 'member',
          receiver,
          selector,
          name,
          arguments: list,
          binder,
          qualifier,
          ...range,
        };
        return previous ? { form: 'previous', operand: member, ...range } : member;
      });
    },
  );

  private readonly binder = this.RULE('binder', (iterator: Name): Binder => {
    const variables: Declaration[] = [];
    this.AT_LEAST_ONE_SEP({ SEP: t(','), DEF: () => variables.push(this.SUBRULE(this.declaration)) });
    const named = this.OPTION(() => {
      this.CONSUME(t(';'));
      return this.SUBRULE2(this.declaration);
    });
    const value = this.OPTION2(() => {
      this.CONSUME(t('='));
      return this.SUBRULE(this.expression);
    });
    this.CONSUME(t('|'));
    return this.ACTION(() => {
      if (!named && !value) return { variables, accumulator: undefined };
      const accumulator = named ?? variables.pop()!;
      if (iterator.text !== 'iterate')
        throw new SyntaxFault("Only 'iterate' has an accumulator.", accumulator.name);
      if (!value) throw new SyntaxFault("The accumulator needs '=' and a first value.", accumulator.name);
      return { variables, accumulator: { ...accumulator, value } };
    });
  });

  private readonly declaration = this.RULE('declaration', (): Declaration => {
    const name = nameOf(this.CONSUME(t('Name')));
    return { name, type: this.SUBRULE(this.annotation) };
  });

  private readonly annotation = this.RULE('annotation', (): Name | undefined =>
    this.OPTION(() => {
      this.CONSUME(t(':'));
      return this.SUBRULE(this.path);
    }),
  );

  private readonly path = this.RULE('path', (): Name => {
    let path = nameOf(this.CONSUME(t('Name')));
    this.MANY(() => {
      this.CONSUME(t('::'));
      const step = this.CONSUME2(t('Name'));
      path = { text: `${path.text}::${step.image}`, start: path.start, end: endOf(step) };
    });
    return path;
  });
}
