import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { autosave, createProject, defineParadigm, readProject } from '../index.js';

const paradigm = defineParadigm({ name: 'Notes', kinds: { Note: {} } });
const pass = (time: number) => vi.advanceTimersByTimeAsync(time);

function start() {
  const project = createProject(paradigm, { name: 'first' });
  const calls: { name: string; answer(value?: unknown): void }[] = [];
  const states: string[] = [];
  const saving = autosave(
    project,
    (text) => new Promise((answer) => calls.push({ name: readProject(text, { paradigm }).name, answer })),
    { onStatus: ({ state }) => states.push(state) },
  );
  return { project, calls, states, saving, names: () => calls.map(({ name }) => name) };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('autosave', () => {
  it('joins edits, never overlaps, and marks the project only once all is stored', async () => {
    const { project, calls, states, names } = start();
    project.name = 'a';
    project.name = 'b';
    await pass(1000);
    project.name = 'c';
    await pass(5000);
    expect(names()).toEqual(['b']);
    calls[0]!.answer();
    await pass(0);
    expect([names(), project.modified]).toEqual([['b', 'c'], true]);
    calls[1]!.answer();
    await pass(60_000);
    expect([calls.length, project.modified]).toEqual([2, false]);
    expect(states).toEqual(['unsaved', 'saving', 'unsaved', 'saving', 'saved']);
  });

  it('saves an undo that goes back to the saved state during a save', async () => {
    const { project, calls, names } = start();
    project.name = 'a';
    await pass(1000);
    project.undo();
    calls[0]!.answer();
    await pass(1000);
    expect(names()).toEqual(['a', 'first']);
  });

  it('saves although a listener to its status throws', async () => {
    const project = createProject(paradigm);
    const save = vi.fn();
    const onStatus = vi.fn(({ state }) => {
      if (state === 'saving') throw new Error('No such element.');
    });
    const saving = autosave(project, save, { onStatus });
    project.name = 'a';
    await saving.flush().catch(() => {});
    await saving.flush();
    expect([save.mock.calls.length, project.modified]).toEqual([1, false]);
  });

  it('takes a bad response and a rejection as failures, and tries again ever more slowly', async () => {
    const { project, calls, saving } = start();
    project.name = 'a';
    await pass(1000);
    calls[0]!.answer(new Response(null, { status: 503 }));
    await pass(2000);
    expect(saving.status).toMatchObject({ state: 'failed', error: { message: 'The server answered 503.' } });
    calls[1]!.answer(Promise.reject(new Error('offline')));
    await pass(3999);
    expect([calls.length, project.modified]).toEqual([2, true]);
    await pass(1);
    calls[2]!.answer(new Response());
    await pass(0);
    expect([saving.status.state, project.modified]).toEqual(['saved', false]);
  });

  it('saves once more when stopped, and then no more', async () => {
    const { project, calls, saving, names } = start();
    project.name = 'a';
    const stopped = saving.stop();
    await pass(0);
    project.name = 'b';
    calls[0]!.answer();
    expect(await stopped).toBe(true);
    await pass(60_000);
    expect([names(), project.modified]).toEqual([['a'], true]);
  });
});
