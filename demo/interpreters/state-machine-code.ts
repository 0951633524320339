// An example interpreter: it checks each state machine of a project and turns it into a TypeScript class.
import {
  connectedObjects,
  defineInterpreter,
  type GmeObject,
  type InterpreterContext,
  linksOf,
} from 'gme-toolkit/core';
import type { stateMachine } from '../samples/state-machine.js';

type Language = NonNullable<typeof stateMachine.language>;
type Machine = GmeObject<Language, 'Machine'>;
type State = GmeObject<Language, 'State'>;
type Context = InterpreterContext<Language>;

interface Exit {
  event: string;
  guard?: string;
  to: string;
}

/** Text from the model enters the generated code only as a string literal, so it can never run as code. */
const literal = (value: unknown): string => JSON.stringify(value);

function union(texts: readonly (string | undefined)[]): string {
  return [...new Set(texts)].filter(Boolean).map(literal).join(' | ') || 'never';
}

function className(machine: Machine): string {
  const words = machine.name.match(/\p{ID_Continue}+/gu) ?? [];
  const name = words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join('');
  return `${/^(\p{ID_Start}|$)/u.test(name) ? '' : '_'}${name}Machine`;
}

/** Guarded transitions come first, so that an unguarded one serves as their "else". */
function exitsOf(state: State, { error }: Context): Exit[] {
  const exits: Exit[] = [];
  for (const { connection, far } of linksOf(state, { direction: 'out' })) {
    if (!connection.is('Transition')) continue;
    const event = connection.get('event').trim();
    const guard = connection.get('guard').trim() || undefined;
    if (!event) {
      error(`The transition from ${state.name} to ${far.target.name} needs an event.`, connection);
    } else if (exits.some((other) => other.event === event && other.guard === guard)) {
      error(`Two transitions leave ${state.name} on "${event}". Give them different guards.`, connection);
    }
    exits.push({ event, guard, to: far.target.name });
  }
  return [...exits.filter(({ guard }) => guard), ...exits.filter(({ guard }) => !guard)];
}

function initialState(machine: Machine, { error }: Context): GmeObject | undefined {
  const firsts = machine
    .childrenOf('Start')
    .flatMap((start) => connectedObjects(start, { direction: 'out' }));
  if (firsts.length !== 1) error(`${machine.name} needs one transition from its start.`, machine);
  return firsts[0];
}

function checkStates(states: readonly State[], initial: GmeObject, { error, warn }: Context): void {
  const reached = new Set([initial]);
  for (const state of reached)
    for (const next of connectedObjects(state, { direction: 'out' })) reached.add(next);
  const byName = new Map<string, State>();
  for (const state of states) {
    const namesake = byName.get(state.name);
    if (state.name === '') error('Every state needs a name.', state);
    else if (namesake) error(`Two states are named "${state.name}".`, namesake, state);
    byName.set(state.name, state);
    if (!reached.has(state)) warn(`Nothing leads to ${state.name}.`, state);
  }
}

function generate(machine: Machine, name: string, initial: GmeObject, context: Context): string {
  const rows = machine.childrenOf('State').map((state) => ({
    name: state.name,
    entry: state.get('entry').trim() || undefined,
    final: state.get('final'),
    exits: exitsOf(state, context),
  }));
  const exits = rows.flatMap((row) => row.exits);
  return `// Generated from a state machine. Change the model, not this file.

export type State = ${union(rows.map((row) => row.name))};
export type Event = ${union(exits.map(({ event }) => event))};
export type Action = ${union(rows.map(({ entry }) => entry))};
export type Guard = ${union(exits.map(({ guard }) => guard))};

/** What the model's entry actions do and what its guards mean. */
export type Handlers = Record<Action, () => unknown> & Record<Guard, () => boolean>;

interface Row {
  entry?: Action;
  final: boolean;
  exits: { event: Event; guard?: Guard; to: State }[];
}

const STATES = new Map<State, Row>([
${rows.map(({ name, ...row }) => `  [${literal(name)}, ${literal(row)}],`).join('\n')}
]);

export class ${name} {
  #state: State = ${literal(initial.name)};
  readonly #handlers: Record<string, () => unknown>;

  constructor(handlers: Handlers) {
    this.#handlers = handlers;
    this.#enter(this.#state);
  }

  get state(): State {
    return this.#state;
  }

  get finished(): boolean {
    return STATES.get(this.#state)!.final;
  }

  /** Gives false when no transition takes the event. */
  send(event: Event): boolean {
    const exit = STATES.get(this.#state)!.exits.find(
      (each) => each.event === event && (each.guard === undefined || this.#handlers[each.guard]!()),
    );
    if (exit) this.#enter(exit.to);
    return exit !== undefined;
  }

  #enter(state: State): void {
    this.#state = state;
    const { entry } = STATES.get(state)!;
    if (entry !== undefined) this.#handlers[entry]!();
  }
}
`;
}

export default defineInterpreter<Language>({
  name: 'Generate TypeScript',
  description: 'Turns the open state machine, or else all of them, into classes that you can run.',
  paradigms: ['StateMachine'],
  icon: 'M5.5 4.5 2 8l3.5 3.5M10.5 4.5 14 8l-3.5 3.5',
  run(context) {
    const { project, focus, info, error, writeFile } = context;
    const machines = focus?.is('Machine') ? [focus] : project.objectsOfKind('Machine');
    if (machines.length === 0) error('The project has no state machine.');
    for (const machine of machines) {
      const initial = initialState(machine, context);
      if (!initial) continue;
      const states = machine.childrenOf('State');
      checkStates(states, initial, context);
      const name = className(machine);
      writeFile(`${name}.ts`, generate(machine, name, initial, context));
      info(`${name} has ${states.length} states.`, machine);
    }
  },
});
