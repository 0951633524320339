import { createToken, Lexer, type IToken, type TokenType } from 'chevrotain';

export const KEYWORDS = (
  'context inv pre post defattribute defmethod if then else endif let in ' +
  'and or xor not implies div mod true false null undefined'
).split(' ');

// Longer symbols come before their prefixes.
const SYMBOLS = '-> :: .. => == != <> <= >= && || = < > + - * / % . , : ; | ( ) [ ] { }'.split(' ');
const INFIX = '* / div mod % + - = <> == != < <= > >= and && xor or || implies =>'.split(' ');

export interface Vocabulary {
  readonly all: TokenType[];
  /** A keyword or symbol by its text, or a class of tokens by its capitalised name. */
  token(name: string): TokenType;
  readonly lexer: Lexer;
}

function createVocabulary(): Vocabulary {
  const byName = new Map<string, TokenType>();
  const add = (name: string, config: Omit<Parameters<typeof createToken>[0], 'name'>): TokenType => {
    const type = createToken({ name, ...config });
    byName.set(name, type);
    return type;
  };
  const category = (name: string, members: string[]): [TokenType, string[]] => [
    add(name, { pattern: Lexer.NA }),
    members,
  ];
  const categories = [
    category('Infix', INFIX),
    category('Prefix', ['-', 'not']),
    category('Selector', ['.', '->']),
    category('Stereotype', ['inv', 'pre', 'post', 'defattribute', 'defmethod']),
    category('Literal', ['true', 'false', 'Real', 'Integer', 'String', 'Enum']),
  ];
  const of = (name: string): TokenType[] =>
    categories.filter(([, members]) => members.includes(name)).map(([type]) => type);

  add('Space', { pattern: /[ \t\r\n\f]+/, group: Lexer.SKIPPED });
  add('Comment', { pattern: /(?:--|\/\/)[^\r\n]*/, group: 'comments' });
  // The look-ahead keeps `1..3` from being read as two Reals.
  add('Real', { pattern: /(?:\d+\.(?!\.)\d*|\.\d+)(?:[eE][+-]?\d+)?/, categories: of('Real') });
  add('Integer', { pattern: /\d+/, categories: of('Integer') });
  add('String', { pattern: /"(?:[^"\\\r\n]|\\[^\r\n])*"/, categories: of('String') });
  add('OpenString', { pattern: /"[^\r\n]*/ });
  add('Enum', { pattern: /#[ \t]*[A-Za-z_]\w*/, categories: of('Enum') });
  add('Hash', { pattern: /#/ });
  add('AtPre', { pattern: /@pre\b/ });
  for (const word of KEYWORDS) add(word, { pattern: new RegExp(`${word}\\b`), categories: of(word) });
  add('Name', { pattern: /[A-Za-z_]\w*/ });
  for (const symbol of SYMBOLS) add(symbol, { pattern: symbol, categories: of(symbol) });

  const all = [...byName.values()];
  const lexer = new Lexer(all, { positionTracking: 'onlyOffset', skipValidations: true });
  return { all, lexer, token: (name) => byName.get(name)! };
}

let shared: Vocabulary | undefined;

/** Built on first use, so that importing costs nothing. */
export function vocabulary(): Vocabulary {
  return (shared ??= createVocabulary());
}

export function endOf(token: IToken): number {
  return token.startOffset + token.image.length;
}
