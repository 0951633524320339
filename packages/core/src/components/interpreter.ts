import { GmeError } from '../errors/index.js';
import type { AnyLanguage, Language } from '../paradigm/language.js';
import type { GmeObject } from '../project/object.js';
import type { Project } from '../project/project.js';
import {
  appliesTo,
  type Component,
  type ComponentMessage,
  mismatch,
  type Report,
  reporter,
} from './component.js';

export interface InterpreterContext<L extends Language = AnyLanguage> {
  readonly project: Project<L>;
  /** The open model, if there is one. */
  readonly focus: GmeObject<L> | undefined;
  readonly selection: readonly GmeObject<L>[];
  readonly parameters: Readonly<Record<string, string>>;
  /** Long work should stop when this is aborted. */
  readonly signal: AbortSignal;
  readonly info: Report<L>;
  readonly warn: Report<L>;
  /** Makes the run fail, but lets it go on and find more. */
  readonly error: Report<L>;
  /** Adds a file to the result. `path` is relative, with `/` between folders. */
  readonly writeFile: (path: string, content: string | Uint8Array) => void;
}

/** A program that runs on a project when asked: a code generator, an analysis, a transformation. */
export interface Interpreter<L extends Language = AnyLanguage> extends Component {
  /** SVG path data on a 16 by 16 grid, for toolbars. */
  readonly icon?: string;
  run(context: InterpreterContext<L>): void | Promise<void>;
}

export interface InterpreterOptions {
  focus?: GmeObject;
  selection?: readonly GmeObject[];
  parameters?: Readonly<Record<string, string>>;
  signal?: AbortSignal;
  /** Hears each message as it is given. */
  onMessage?: (message: ComponentMessage) => void;
}

export interface GeneratedFile {
  readonly path: string;
  readonly content: string | Uint8Array;
}

export interface InterpreterResult {
  /** False when the interpreter threw, reported an error or was aborted. Its edits and files are then dropped. */
  readonly ok: boolean;
  readonly messages: readonly ComponentMessage[];
  readonly files: readonly GeneratedFile[];
  /** What was thrown, if anything. The last message describes it. */
  readonly error?: unknown;
}

/** Gives `run` its types. */
export function defineInterpreter<L extends Language = AnyLanguage>(
  interpreter: Interpreter<L>,
): Interpreter<L> {
  return interpreter;
}

const busy = new WeakSet<Project>();

/** File names often come from the model, and a host must be able to write them below any folder. */
function addFile(files: Map<string, GeneratedFile>, path: string, content: string | Uint8Array): void {
  if (path.split('/').some((name) => /^\.{0,2}$|[\\:\p{Cc}]/u.test(name))) {
    throw new GmeError(`"${path}" cannot name a generated file. Use a relative path such as "src/main.ts".`);
  }
  if (files.has(path)) throw new GmeError(`The file "${path}" was generated twice.`);
  files.set(path, { path, content });
}

async function runAsOneStep(
  interpreter: Interpreter,
  context: InterpreterContext,
  succeeded: () => boolean,
): Promise<void> {
  const { project, signal } = context;
  if (!appliesTo(interpreter, project.paradigm)) throw new GmeError(mismatch(interpreter, project.paradigm));
  if (busy.has(project)) throw new GmeError('Another interpreter is still running on this project.');
  signal.throwIfAborted();
  const step = project.beginStep(interpreter.name);
  busy.add(project);
  let running: void | Promise<void>;
  try {
    // Up to its first await, the run is one transaction: constraints see only what it leaves.
    project.transact(interpreter.name, () => void (running = interpreter.run(context)));
    await running!;
    signal.throwIfAborted();
    if (succeeded()) step.end();
    else step.cancel();
  } catch (error) {
    // After a veto of that transaction the interpreter may still be going, and still editing.
    await Promise.allSettled([running!]);
    step.cancel();
    throw error;
  } finally {
    busy.delete(project);
  }
}

/**
 * Runs an interpreter. All edits made until it ends are one undo step, and are taken back if it fails,
 * so a host keeps its users from editing meanwhile. A failure is given in the result, never thrown.
 */
export async function runInterpreter<L extends Language>(
  interpreter: Interpreter<L>,
  project: Project<L>,
  options: InterpreterOptions = {},
): Promise<InterpreterResult> {
  const { focus, selection = [], parameters = {}, signal = new AbortController().signal } = options;
  const messages: ComponentMessage[] = [];
  const files = new Map<string, GeneratedFile>();
  const send = (message: ComponentMessage): void => {
    messages.push(message);
    options.onMessage?.(message);
  };
  const succeeded = (): boolean => messages.every(({ severity }) => severity !== 'error');
  const context: InterpreterContext = {
    project,
    focus,
    selection: [...selection],
    parameters,
    signal,
    info: reporter('info', send),
    warn: reporter('warning', send),
    error: reporter('error', send),
    writeFile: (path, content) => addFile(files, path, content),
  };
  try {
    await runAsOneStep(interpreter as Interpreter, context, succeeded);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    context.error(
      signal.aborted ? `${interpreter.name} was stopped.` : `${interpreter.name} failed: ${cause}`,
    );
    return { ok: false, messages, files: [], error };
  }
  return { ok: succeeded(), messages, files: succeeded() ? [...files.values()] : [] };
}
