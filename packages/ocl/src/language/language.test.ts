import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compile, diagnose, evaluate, OclError } from '../index.js';

const U = '"x".toInteger()';

function errorOf(expression: string, options?: object) {
  try {
    compile(expression, options).evaluate();
  } catch (error) {
    if (error instanceof OclError) return error;
    throw error;
  }
  throw new Error(`No error in ${expression}`);
}

function expectValues(cases: [string, unknown][]) {
  for (const [expression, value] of cases) expect.soft(evaluate(expression), expression).toEqual(value);
}

describe('values', () => {
  it('binds operators as the manual says', () =>
    expectValues([
      ['1 + 2 * 3 - -4', 11],
      ['not 1 > 2', true],
      ['not not true', true],
      ['true = not false', true],
      ['not true and false or true', true],
      ['false implies false implies false', true],
      ['context n : Any inv Named : 1 < 2', true],
    ]));

  it('keeps Integers exact to 64 bits, and apart from whole Reals', () =>
    expectValues([
      ['2147483647 + 1', 2147483648],
      ['9007199254740993 - 9007199254740992', 1],
      ['9007199254740993 > 9007199254740992', true],
      ['9223372036854775807 + 1', undefined],
      ['1.0e19 < 18446744073709551616', true],
      ['-7 div 2 * 10 + -7 mod 2', -31],
      ['-1 div 2', 0],
      ['1 div 0', undefined],
      ['1 / 0', Infinity],
      ['round(-2.5) * 10 + round(-2.4)', -22],
      ['let n = -3 in n.abs().max(2).min(9)', 3],
      ['let r : real = 3 in r.oclIsTypeOf(int)', true],
      ['let n : int = 1.5 + 1.5 in n', undefined],
    ]));

  it('treats strings as raw UTF-8', () =>
    expectValues([
      ['"a\\"b\\n"', 'a\\"b\\n'],
      ['"é€".size', 5],
      ['"aéb".substring(1, 3)', 'é'],
      ['"kernel".substring(2, 4)', 'rn'],
      ['"～" < "😀"', true],
      ['"12 volts".toReal()', 12],
      ['"volts".toReal()', undefined],
      ['"".intValue()', 0],
      ['"-1".intValue()', undefined],
    ]));

  it('follows the tables for undefined', () => {
    const operands = ['true', 'false', `(${U} > 0)`];
    const table = (operator: string) =>
      operands.flatMap((a) => operands.map((b) => evaluate(`${a} ${operator} ${b}`)));
    const [T, F, _] = [true, false, undefined];
    for (const and of ['and', '&&']) expect(table(and)).toEqual([T, F, _, F, F, F, _, F, _]);
    for (const or of ['or', '||']) expect(table(or)).toEqual([T, T, T, T, F, _, T, _, _]);
    for (const implies of ['implies', '=>']) expect(table(implies)).toEqual([T, F, _, T, T, T, T, _, _]);
    expectValues([
      [`${U} = 1`, undefined],
      [`${U} <> ${U}`, undefined],
      ['Sequence{"x", "0"}->forAll(t | t.toInteger() > 0)', true],
      ['Sequence{"0", "x"}->forAll(t | t.toInteger() > 0)', false],
      ['Sequence{"x"}->exists(t | t.toInteger() > 0)', false],
      ['Sequence{"x", "1"}->collect(toInteger())', [undefined, 1]],
      ['Sequence{"x", "y"}->isUnique(toInteger())', false],
    ]);
  });

  it('warns when a forAll ends on undefined', () => {
    const warnings: string[] = [];
    compile('true and\nSet{"x"}->forAll(toInteger() > 0)').evaluate(undefined, (message) =>
      warnings.push(message),
    );
    expect(warnings).toEqual([expect.stringContaining('line 2')]);
  });

  it('compares instances with ==', () =>
    expectValues([
      ['9 == 9', false],
      ['let a = 9 in let b = a in a == b', true],
      ['Bag{1, 1}->forAll(a, b | a != b implies a <> b)', false],
      ['Bag{1, 2}->forAll(a, b | a != b implies a <> b)', true],
      ['let x = 1 in Set{}.including(x)->select(true)->theOnly() == x', true],
      ['let s = Set{1} in s.asSet() == s and s.asBag() != s.asBag()', true],
      ['let s = Sequence{1..3} in s->forAll(a | s->one(b | a == b)) and s->sum() = 6', true],
    ]));

  it('has what GME left out', () =>
    expectValues([
      ['Sequence{1..3, 7, 5..4}', [1, 2, 3, 7]],
      ['Set{}->sum()', 0],
      ['Bag{1, 1, 0.5}->sum()', 2.5],
      ['Set{"bb", "a", "cc"}->sortedBy(size)', ['a', 'bb', 'cc']],
      ['Set{"bb", "a"}->sortedBy(t | t)->first().size', 1],
      ['Set{1, 2}->includes(2)', true],
      ['Set{1, 2}.size * 10 + Set{"ab", "c"}.size->sum()', 23],
      ['Set{1}.includesAll(Bag{1, 1})', true],
      ['Set{1, 2} - Sequence{2}', [1]],
      ['(Bag{1, 1} + Set{1})->size', 1],
      ['Sequence{5, 6, 7}.subSequence(1)', [6, 7]],
      ['Sequence{1}.insertAt(5, 2)', undefined],
      ['Collection{1, 1}->size + OrderedSet{1, 1}->size + bag{1}->size', 4],
      ['Set{1}.oclIsKindOf(Collection)', true],
      ['Set{1, 2, 3}->exists(a, b, c | a + b + c = 9)', true],
      ['Set{"ab", "c"}->iterate(total = 0 | total + size)', 3],
      ['let bag = 2 in bag', 2],
    ]));

  it('gives undefined for an element that is not of the static type', () =>
    expectValues([
      ['(Set{1} + Set{"a"})->collect(k | k + 1)', [2, undefined]],
      ['(Sequence{1} + Sequence{0.5})->last() + 1', 1.5],
    ]));

  it('keeps values of different types apart in a Set', () => {
    expect(evaluate('Set{"1", 1, #a, "a", "\0#a", Set{1}, Bag{1}, Set{"1"}, true, "true", int}->size')).toBe(
      11,
    );
  });
});

describe('diagnostics', () => {
  it('gives the range, line and column', () => {
    const text = '1 +\n  "abc".sise';
    const { range, line, column, suggestion } = errorOf(text).diagnostics[0];
    expect([text.slice(range.start, range.end), line, column, suggestion]).toEqual(['sise', 2, 9, 'size']);
  });

  it.each([
    ['let total = 1 in totl', 'total'],
    ['Set{1}->forall(k | true)', 'forAll'],
    ['let n : Integer = 1 in n', 'ocl::Integer'],
    ['let s : Set = Set{1} in s', 'ocl::Set'],
    ['Sequense{1}', 'Sequence'],
    ['TRUE', 'true'],
    ['7 % 2', 'mod'],
  ])('suggests a name for %s', (expression, suggestion) => {
    expect(errorOf(expression).diagnostics[0].suggestion).toBe(suggestion);
  });

  it.each([
    ['', 'syntax', 'Expected a value'],
    ['"open', 'syntax', 'not closed'],
    ['5.abs()', 'syntax', 'Expected an operator'],
    ['1 = null', 'syntax', 'isNull()'],
    ['1 + let a = 1 in a', 'syntax', 'parentheses'],
    ['context A::f(a : int; b : int) : int pre Valid : a > 0', 'type', 'no operations'],
    ['let a = 1 in a@pre', 'type', 'no operations'],
    ['Set{1}->isEmpty', 'type', "needs '()'"],
    ['"a".substring("b")', 'type', 'takes (ocl::Integer) or'],
    ['if true then 1 else 1.5 endif', 'type', 'one type'],
    ['Set{1}->iterate(k; n = 0 | n + 0.5)', 'type', 'accumulator'],
    ['let c : Collection = Set{1} in c->select(true)', 'type', 'plain Collection'],
    ['__proto__.constructor', 'type', '__proto__'],
  ])('refuses %j', (expression, kind, words) => {
    expect(errorOf(expression)).toMatchObject({ kind, message: expect.stringContaining(words) });
  });

  it('reports independent errors once each', () => {
    expect(diagnose('(a + 1).b > 2 and c').map(({ message }) => /'(\w)'/.exec(message)![1])).toEqual([
      'a',
      'c',
    ]);
  });

  it.each([
    ['"ab"->size', 2],
    ['Set{1}.exists(k | k = 1)', true],
    ['Set{1}->exists(k : Nonsense | k = 1)', true],
    ['Set{1}->iterate(k; s : Set = Set{} | s.including(k))', [1]],
    ['let a = 1 in let a = 2 in a', 1],
    ['(2.5).floor()', 2],
    ['1 + $ 2', 3],
  ])('tolerates %s with a warning', (expression, value) => {
    const compiled = compile(expression);
    expect([compiled.evaluate(), compiled.warnings.map(({ severity }) => severity)]).toEqual([
      value,
      ['warning'],
    ]);
  });
});

describe('limits', () => {
  it.each([
    ['parentheses', `${'('.repeat(50_000)}1${')'.repeat(50_000)}`, 'syntax'],
    ['operators', `1${' + 1'.repeat(20_000)}`, 'syntax'],
    ['prefixes', `${'not '.repeat(20_000)}true`, 'syntax'],
    ['lets', `${'let a = 1 in '.repeat(5000)}a`, 'syntax'],
    ['a range', 'Sequence{1..9000000000000000000}', 'limit'],
    ['a doubling string', 'Sequence{1..99}->iterate(k; s = "ab" | s + s)', 'limit'],
    ['a doubling sequence', 'Sequence{1..99}->iterate(k; s = Sequence{1} | s + s)', 'limit'],
    ['nested values', 'Set{1, Sequence{1..99999}->iterate(k; s : Any = 1 | Sequence{s})}', 'limit'],
    ['loops', 'Sequence{1..9999}->forAll(a, b, c | true)', 'limit'],
    ['back references', `"${'a'.repeat(60)}!".match("^(a+)+\\1$")`, 'limit'],
  ])('ends in an error for %s', (_, expression, kind) => {
    expect(errorOf(expression, { timeLimit: 30 }).kind).toBe(kind);
  });

  it('takes what real paradigms need', () =>
    expectValues([
      [`0${' + 1'.repeat(900)}`, 900],
      [`${'Set{1}->exists('.repeat(148)}true${')'.repeat(148)}`, true],
      [`${'if false then 0 else '.repeat(120)}1${' endif'.repeat(120)}`, 1],
      [`"${'a'.repeat(2000)}!".match("^(a+)+$")`, false],
    ]));

  it('matches as the native engine does', () => {
    const { pattern } = fc.letrec((tie) => ({
      atom: fc.oneof(
        { depthSize: 'small', maxDepth: 3 },
        fc.constantFrom('a', 'b', '.', '[^a]', '\\w', '\\.'),
        fc.tuple(fc.constantFrom('(', '(?:'), tie('pattern')).map(([open, inner]) => `${open}${inner})`),
      ),
      term: fc.oneof(
        {
          weight: 5,
          arbitrary: fc
            .tuple(tie('atom'), fc.constantFrom('', '', '*', '+', '?', '*?', '{2}', '{1,2}', '{2,}'))
            .map((parts) => parts.join('')),
        },
        { weight: 1, arbitrary: fc.constantFrom('^', '$', '\\b', '(?=a)', '(?!b.)', '(?<=a+)', '(?<!b)') },
      ),
      pattern: fc
        .array(fc.array(tie('term'), { maxLength: 3 }), { minLength: 1, maxLength: 2 })
        .map((options) => options.map((terms) => terms.join('')).join('|')),
    }));
    const text = fc.string({ unit: fc.constantFrom('a', 'b', '.'), maxLength: 6 });
    fc.assert(
      fc.property(pattern, text, fc.constantFrom('', '(a|b)\\1'), (inner, subject, start) => {
        // A repeated group keeps the pattern away from the native engine.
        const source = `^${start}(?:${inner})(?:z)*$`;
        expect(evaluate(`"${subject}".match("${source}")`)).toBe(new RegExp(source).test(subject));
      }),
      { seed: 5, numRuns: 600 },
    );
  });

  it('answers any text with a value or an OclError', () => {
    const words =
      '1 2.5 "a" #e x let in = if then else endif ( ) { } , .. . -> | ; : Set size select iterate int not - + == and @pre [ ]';
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 12 }), (tokens) => {
        try {
          evaluate(tokens.join(' '));
        } catch (error) {
          expect(error).toBeInstanceOf(OclError);
        }
      }),
      { seed: 5, numRuns: 2000 },
    );
  });
});
