import { expect, it } from 'vitest';
import { typeErrors } from '../testing/type-check.js';

// The compiler reports each line after a `@ts-expect-error` that has no error, so this checks both ways.
const PROGRAM = `
import { createProject, defineParadigm, readProject, writeProject } from 'gme-toolkit/core';
import type { GmeObject, KindSpec, Paradigm, Project } from 'gme-toolkit/core';

type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;
const isExactly = <Expected>() => <T>(value: T, ...proof: Same<T, Expected> extends true ? [] : [never]) => value;

const language = defineParadigm({
  name: 'Machines',
  kinds: {
    Named: { abstract: true, attributes: { note: 'string' } },
    Machine: { contains: { State: 'State', start: { kind: 'Start', count: 1 }, Link: 'Link' }, ports: ['Pin'] },
    Start: {},
    Pin: {},
    State: {
      extends: 'Named',
      attributes: { final: false, rate: 1.5, tries: 'integer', mode: ['on', 'off'], code: { lines: 3 } },
    },
    Timed: { extends: ['State'], attributes: { unit: { items: [{ value: 's', displayName: 'Seconds' }, 'ms'] } } },
    Link: { refersTo: 'State' },
    Transition: { from: ['start', 'State'], to: './State', attributes: { event: '' } },
  },
  constraints: {
    State: { fast: (self) => self.get('rate') > 1 },
    Named: { noted: { check: (self) => self.get('note').length > 0, on: ['attribute'] } },
    // @ts-expect-error a start has no rate
    Start: { slow: (self) => self.get('rate') },
    RootFolder: { filled: (self) => self.children.length > 0 },
  },
});

const project = createProject(language);
const machine = project.root.create('Machine');
const start = machine.create('start');
const state = machine.create('State', { attributes: { mode: 'off', note: 'x' } });
const timed = machine.create('Timed');
machine.create('Pin');
machine.create('Link', { target: state });
machine.connect(start, state);
isExactly<string>()(machine.connect(state, timed, { role: 'Transition' }).get('event'));
isExactly<boolean>()(state.get('final'));
isExactly<number>()(state.get('rate'));
isExactly<number>()(timed.get('tries'));
isExactly<string>()(timed.get('note'));
isExactly<string>()(state.get('code'));
isExactly<'on' | 'off'>()(state.get('mode'));
isExactly<'s' | 'ms'>()(timed.get('unit'));
isExactly<number>()(readProject('', { paradigm: language }).objectsOfKind('State')[0]!.get('rate'));
for (const child of machine.children) {
  if (child.is('Timed')) isExactly<'s' | 'ms'>()(child.get('unit'));
  else isExactly<string>()(child.name);
}

// @ts-expect-error no such kind
machine.create('Stat');
// @ts-expect-error the root holds only machines
project.root.create('State');
// @ts-expect-error abstract kinds have no objects
project.objectsOfKind('Named');
// @ts-expect-error no such attribute
state.get('unit');
// @ts-expect-error wrong type
state.set('rate', 'fast');
// @ts-expect-error no such item
state.set('mode', 'standby');
// @ts-expect-error wrong type
machine.create('State', { attributes: { final: 1 } });

// An object that was looked up has whatever some kind has, and a name known only at run time is free.
const found = project.find('Machine/State')!;
isExactly<number>()(found.get('rate'));
isExactly<boolean>()(found.create('State').get('final'));
isExactly<string>()(machine.connect(start, state).get('event'));
machine.childrenOf('start')[0]!.delete();
for (const { name } of state.attributes) found.set(name, state.get(name));
for (const role of machine.kind.roles) machine.create(role.name).set('rate', 1);
// @ts-expect-error no kind has this attribute
found.get('rat');
// @ts-expect-error wrong type
found.set('rate', 'fast');
// @ts-expect-error no such kind
found.create('Stat');
// @ts-expect-error no such kind or role
machine.childrenOf('Stat');
// @ts-expect-error no such role
machine.connect(start, state, { role: 'Transitio' });
// @ts-expect-error no such attribute
state.reset('unit');

// Typed things go wherever untyped ones do.
const untyped: [Paradigm, Project, GmeObject, GmeObject] = [language, project, state, found];
writeProject(project, 'json');

// @ts-expect-error no such kind
defineParadigm({ name: 'P', kinds: { M: { contains: ['B'] }, A: {} } });
// @ts-expect-error no such kind or role
defineParadigm({ name: 'P', kinds: { A: {}, C: { from: 'A', to: 'B' } } });
// @ts-expect-error no such base
defineParadigm({ name: 'P', kinds: { A: { extends: 'B' } } });
// @ts-expect-error no such setting
defineParadigm({ name: 'P', kinds: { A: { atributes: {} } } });
// @ts-expect-error no such kind
defineParadigm({ name: 'P', kinds: { A: {} }, root: ['B'] });
// @ts-expect-error no such kind
defineParadigm({ name: 'P', kinds: { A: {} }, constraints: { B: {} } });

const rooted = createProject(defineParadigm({ name: 'P', kinds: { M: { contains: ['A'] }, A: {} }, root: ['A'] }));
rooted.root.create('A');
// @ts-expect-error not listed in root
rooted.root.create('M');

// A specification that is put together at run time gives an untyped language.
declare const kinds: Record<string, KindSpec>;
createProject(defineParadigm({ name: 'P', kinds })).root.create('Anything').set('any', 1);

// A language of realistic size and depth stays within the compiler's limits.
const large = defineParadigm({ name: 'P', kinds: { M: { contains: ['K0'] }, K0: { attributes: { a0: 0 } },
  ${Array.from({ length: 60 }, (_, n) => `K${n + 1}: { extends: 'K${n >> 1}', attributes: { a${n + 1}: '' } },`).join('\n')}
} });
isExactly<number>()(createProject(large).root.create('M').create('K60').get('a0'));
`;

it('makes a wrong kind, attribute name or value type a compile error', () => {
  expect(typeErrors({ 'program.ts': PROGRAM })).toEqual([]);
});
