import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readProject, ReadError } from '../index.js';

function errorOf(text: string): ReadError {
  try {
    readProject(text);
  } catch (error) {
    if (error instanceof ReadError) return error;
    throw error;
  }
  throw new Error('The text was accepted.');
}

const documents = fc.jsonValue().map((value) => JSON.stringify({ value }, undefined, '\t'));

describe('a JSON project with a syntax error', () => {
  it.each([
    ['{\n"a": [1,]\n}', 2, 9, 'a value'],
    ['{\n"a": 1,\n}', 3, 1, 'a name in double quotes'],
    ['{"a": 1\n "b": 2}', 2, 2, '"," or "}"'],
    ['{"a": [01]}', 1, 9, '"," or "]"'],
    ['{"a" 1}', 1, 6, '":"'],
    ['{"a": True}', 1, 7, 'a value'],
    ['{"a": "C:\\models"}', 1, 10, 'a closing quote or a valid escape'],
    ['{"a": "two\nlines"}', 1, 11, 'a closing quote or a valid escape'],
    ['{"a": {}}}', 1, 10, 'nothing more'],
  ])('names the place and what belongs there: %j', (text, line, column, expected) => {
    expect(errorOf(text).message).toBe(
      `Line ${line}, column ${column}: The file is not valid JSON. Expected ${expected}.`,
    );
  });

  it('is called cut off wherever it was cut', () => {
    fc.assert(
      fc.property(documents, fc.nat(), (text, place) => {
        expect(errorOf(text.slice(0, 1 + (place % (text.length - 1)))).message).toContain('cut off');
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('is blamed on the line that a stray character is in', () => {
    fc.assert(
      fc.property(documents, fc.nat(), (text, place) => {
        const lines = text.split('\n');
        const index = 1 + (place % (lines.length - 1));
        lines[index] = `@${lines[index]}`;
        expect(errorOf(lines.join('\n'))).toMatchObject({ line: index + 1, column: 1 });
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('gets its error however deep it nests', () => {
    expect(errorOf(`{"a":${'['.repeat(200_000)}}`).column).toBe(200_006);
  });
});
