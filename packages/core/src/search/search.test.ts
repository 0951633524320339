import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createCircuit } from '../../../../tests/support/circuits.js';
import { search, SearchError } from './index.js';

const { project, at } = createCircuit();
const names = (query) => search(project, query).map(({ object }) => object.name);

describe('fields', () => {
  it.each([
    [{ name: 'ter$' }, ['Filter', 'Meter']],
    [{ name: 'filter', matchCase: true }, []],
    [{ name: 'in' }, ['Main', 'in', 'in']],
    [{ name: 'in|Mai', wholeWord: true }, ['in', 'in']],
    [{ kind: 'chip', name: '^A' }, ['Amplifier']],
    [{ role: 'Board|Probe' }, ['Meter']],
    [{ metaKinds: ['set', 'connection'] }, ['Analog', 'signal', 'test']],
    [{ kind: 'Pin', limit: 3 }, ['in', 'out', 'in']],
  ])('%j', (query, expected) => expect(names(query)).toEqual(expected));

  it.each([
    ['and', ['Amplifier']],
    ['or', ['Amplifier', 'Filter', 'Analog']],
    ['xor', ['Filter', 'Analog']],
  ])('joins two groups with %s', (combine, expected) => {
    expect(names({ kind: 'Chip', second: { name: '^A' }, combine })).toEqual(expected);
    expect(names({ kind: 'Chip', second: { name: '' }, combine })).toEqual(['Amplifier', 'Filter']);
  });
});

describe('attribute terms', () => {
  it.each([
    ['gain', ['Amplifier', 'Filter']],
    ['gain > 0.5', ['Amplifier']],
    ['gain >= 0.5', ['Amplifier', 'Filter']],
    ['gain<20', ['Filter']],
    ['gain<=20', ['Amplifier', 'Filter']],
    ['gain = +2e1', ['Amplifier']],
    ['gain = 2', []],
    ['gain != 20', ['Filter']],
    ['Pin count = 1', ['Filter']],
    ['^count$ = 8', ['Amplifier']],
    ['powered = false', ['Filter']],
    ['speed = fa.t', ['Amplifier']],
    ['note > 1', []],
    ['note =', []],
    ['note = (feeds|RC)', ['Amplifier', 'Filter']],
    ['note = "low\\|pass"', ['Filter']],
    ['gain > 99 & powered = true | speed = slow', []],
    ['speed = slow | powered = true & gain > 99', ['Filter']],
  ])('%s', (attribute, expected) => expect(names({ attribute })).toEqual(expected));

  it('gives the values that matched, and only those', () => {
    const query = {
      attribute: 'gain > 1',
      text: 'absent',
      second: { attribute: 'count = 8' },
      combine: 'or',
    };
    expect(search(project, query).map(({ values }) => values)).toEqual([[{ name: 'Pin count', text: '8' }]]);
  });

  it('finds an object by a pasted id, GUID or absolute path', () => {
    const pin = at('Filter/in');
    for (const attribute of [
      `_id=${pin.id}`,
      `_guid=${pin.guid}`,
      `_abspath=${pin.absolutePath}`,
      `_abspath="${pin.absolutePath}"`,
    ]) {
      expect(
        search(project, { attribute }).map(({ object }) => object.id),
        attribute,
      ).toEqual([pin.id]);
    }
  });
});

describe('scope', () => {
  it('searches below chosen objects, or among earlier results', () => {
    expect(names({ within: [at('Filter'), at('Filter/in')] })).toEqual(['Filter', 'in', 'out']);
    expect(names({ among: [at('Filter'), at('Meter')], kind: 'Chip|Pin' })).toEqual(['Filter']);
    expect(names({ among: [at('Meter'), at('Filter/in')], within: [at('Filter')] })).toEqual(['in']);
  });

  it('lists references to an object, or to nothing', () => {
    expect(names({ refersTo: at('Amplifier') })).toEqual(['Spare']);
    expect(names({ refersTo: null })).toEqual(['Empty']);
  });

  it('sees inherited values, and leaves out deleted objects', () => {
    const { project, at } = createCircuit();
    const instance = at('Amplifier').derive(at(''), { instance: true });
    const among = search(project, 'gain=20').map(({ object }) => object);
    expect(among).toContain(instance);
    instance.delete();
    expect(search(project, { among })).toHaveLength(1);
  });
});

describe('one line', () => {
  it.each([
    ['filter', ['Filter', 'Amplifier']],
    ['(rc)', ['Filter']],
    ['"the filter"', ['Amplifier']],
    ['chip feeds', ['Amplifier']],
    ['kind:Probe kind:Group', ['Meter', 'Analog']],
    ['is:ref name:^S', ['Spare']],
    ['gain >= 1 "Pin count"=8', ['Amplifier']],
    ['a->b', []],
  ])('%s', (line, expected) => expect(names(line)).toEqual(expected));

  it('ranks before it limits', () => expect(names({ text: 'filter', limit: 1 })).toEqual(['Filter']));
});

describe('bad queries', () => {
  it.each([
    [{ name: '(a' }, 'name', /"\(a" is not a regular expression: unterminated group/],
    [{ kind: 'a)(b', wholeWord: true }, 'kind', /not a regular expression/],
    [{ attribute: 'gain > high' }, 'attribute', /compares numbers/],
    [{ attribute: 'gain &' }, 'attribute', /needs the name/],
    [{ attribute: '"gain = 1' }, 'attribute', /quote is not closed/],
    ['is:thing', 'text', /one of folder, model/],
  ])('%j gets a message', (query, field, message) => {
    expect(() => search(project, query)).toThrow(
      expect.objectContaining({ field, message: expect.stringMatching(message) }),
    );
  });

  it('answers a pattern that would run away, or stops it', () => {
    const board = createCircuit().project;
    board.find('Main')!.name = `${'A'.repeat(60)}!`;
    expect(search(board, { name: '^(a+)+$' })).toEqual([]);
    expect(search(board, { name: '^(a+)+!$' })).toHaveLength(1);
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 500));
    onTestFinished(() => clock.mockRestore());
    expect(() => search(board, { name: '^(a+)+\\1$' })).toThrow(/takes too long/);
  });

  it('throws nothing but SearchError, whatever is typed', () => {
    const piece = fc.constantFrom(...'()[]{}"\\&|<>=!*+ :', 'gain', 'is', 'kind', '_id', '__proto__', '1');
    const check = (pieces) => {
      for (const query of [pieces.join(''), { attribute: pieces.join('') }]) {
        try {
          search(project, query);
        } catch (error) {
          expect(error).toBeInstanceOf(SearchError);
        }
      }
    };
    fc.assert(fc.property(fc.array(piece), check), { seed: 1, numRuns: 500 });
  });
});
