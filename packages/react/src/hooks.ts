import {
  autosave,
  type AnyLanguage,
  type Autosave,
  type AutosaveOptions,
  type GmeObject,
  type Language,
  type SaveProject,
  type SaveStatus,
} from '@gme/core';
import type { Command, Workspace } from '@gme/elements';
import { autosaveText, followWorkspace } from '@gme/elements/internal';
import { useCallback, useContext, useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { WorkspaceContext } from './context.js';
import { useCommit } from './wrap.js';

/** Which workspace a hook uses. Without `for`, it is that of the nearest toolkit component above. */
export interface HookOptions {
  /** The id of a toolkit element anywhere in the document. */
  readonly for?: string | undefined;
}

/** `useCommand` tells the workspace after each render, which must not cause another. */
let isShowingCommand = false;

/** The changes that setting an element's property can cause. */
const FROM_PROPS = ['settings', 'appearance', 'commands'];

/** The same value, or lists or records of the same values. */
function isAlike(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  const [ours, theirs] = [Object.values(a), Object.values(b)];
  return ours.length === theirs.length && ours.every((value, index) => Object.is(value, theirs[index]));
}

/** The workspace, to act on. It is undefined in the first render. Its changes cause no render. */
export function useWorkspace({ for: id }: HookOptions = {}): Workspace | undefined {
  const around = useContext(WorkspaceContext);
  const [named, setNamed] = useState<{ id: string; workspace: Workspace }>();
  useEffect(
    () => (id ? followWorkspace(document.body, id, (workspace) => setNamed({ id, workspace })) : undefined),
    [id],
  );
  if (!id) return around;
  return named?.id === id ? named.workspace : undefined;
}

/** What `read` gives, read again after each edit, undo, selection or other change of the workspace. */
export function useWorkspaceValue<T>(
  read: (workspace: Workspace) => T,
  options?: HookOptions,
): T | undefined {
  const workspace = useWorkspace(options);
  const value = workspace && read(workspace);
  const latest = useLatest({ read, value });
  // Objects are mutable and keep their identity, so what React compares is a count of the changes.
  const changes = useMemo(() => {
    let count = 0;
    const subscribe = (changed: () => void): (() => void) => {
      // Something may have changed between the render and now.
      if (workspace) count++;
      const stop = workspace?.subscribe(({ type }) => {
        if (isShowingCommand) return;
        // A prop that is new in each render, such as `interpreters={[report]}`, must not cause the next.
        if (FROM_PROPS.includes(type) && isAlike(latest.current.read(workspace), latest.current.value))
          return;
        count++;
        changed();
      });
      return () => stop?.();
    };
    return { subscribe, count: () => count };
  }, [workspace, latest]);
  useSyncExternalStore(changes.subscribe, changes.count, changes.count);
  return value;
}

/** The selected objects, typed by the language `L`. The component renders again when they or the project change. */
export function useSelection<L extends Language = AnyLanguage>(options?: HookOptions): GmeObject<L>[] {
  return useWorkspaceValue(({ selection }) => selection.slice(), options) ?? [];
}

function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  useCommit(() => void (latest.current = value));
  return latest;
}

/** Offers a command for as long as the component is mounted. It may be a new object in each render. */
export function useCommand(command: Command, options?: HookOptions): void {
  const workspace = useWorkspace(options);
  const latest = useLatest(command);
  // One entry that reads the latest render's command keeps its place in the menus.
  useEffect(
    () =>
      workspace?.commands.add(
        new Proxy({} as Command, { get: (_, key) => Reflect.get(latest.current, key) }),
      ),
    [workspace, latest, command.id],
  );
  useEffect(() => {
    isShowingCommand = true;
    try {
      workspace?.refresh('commands');
    } finally {
      isShowingCommand = false;
    }
  }, [workspace, command]);
}

/**
 * Saves the open project after its edits, as `autosave` does, and once more when it is closed. Edits go to the
 * `save` of the render in which they were made, so those of one document never reach the address of the next.
 */
export function useAutosave(
  save: SaveProject,
  options: HookOptions & Pick<AutosaveOptions, 'delay' | 'format'> = {},
): SaveStatus & Pick<Autosave, 'flush'> {
  const workspace = useWorkspace(options);
  const project = useSyncExternalStore(
    useCallback((changed) => workspace?.subscribe(changed) ?? (() => {}), [workspace]),
    () => workspace?.project,
    () => undefined,
  );
  const latest = useLatest({ save, options });
  const running = useRef<Autosave | undefined>(undefined);
  const closing = useRef<Promise<void> | undefined>(undefined);
  const [status, setStatus] = useState<SaveStatus>({ state: 'saved' });
  useEffect(() => {
    if (!workspace || !project) return;
    const { delay, format } = latest.current.options;
    let { save } = latest.current;
    let isOpen = true;
    const unsubscribe = project.subscribe(() => {
      // While the next document loads, and if it fails to, this one is still open but `save` is the other's.
      if (workspace.status.state === 'idle') save = latest.current.save;
    });
    // The project before may have been the same document, whose last save must not land on a newer one.
    const before = closing.current;
    const store = async (text: string): Promise<unknown> => {
      await before;
      return save(text, project);
    };
    const onStatus = (next: SaveStatus): void => void (isOpen && setStatus(next));
    const saving = autosave(project, store, { delay, format, onStatus });
    running.current = saving;
    // A page that is hidden may be closed without another chance.
    const flushIfHidden = (): void => void (document.hidden && saving.flush());
    document.addEventListener('visibilitychange', flushIfHidden);
    return () => {
      isOpen = false;
      running.current = undefined;
      document.removeEventListener('visibilitychange', flushIfHidden);
      unsubscribe();
      closing.current = Promise.all([saving.stop(), before]).then(() => {
        const { status } = saving;
        if (status.state !== 'failed') return;
        // No further try follows, and the hook's status is that of the next project by now.
        const { error: cause } = status;
        const reason = cause instanceof Error ? cause.message : String(cause);
        workspace.fail(new Error(autosaveText(workspace).lastEditsLost(project.name, reason), { cause }));
      });
      setStatus({ state: 'saved' });
    };
  }, [workspace, project, latest]);
  const flush = useCallback(async () => running.current?.flush() ?? true, []);
  return { ...status, flush };
}
