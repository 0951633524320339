import { GmeError, GmeObject } from '@gme/core';
import type { Workspace } from '../workspace/workspace.js';
import { text } from './messages.js';

const SHOWN_ITEMS = 100;
const SHOWN_DEPTH = 3;

function itemsOf(value: unknown): unknown[] | undefined {
  return typeof value === 'object' && value && Symbol.iterator in value
    ? [...(value as Iterable<unknown>)]
    : undefined;
}

function format(value: unknown, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (value instanceof GmeObject) return value.path || value.name;
  if (typeof value !== 'object' || !value || value instanceof Error || value instanceof Date)
    return String(value);
  if (depth >= SHOWN_DEPTH) return '…';
  const items = itemsOf(value);
  const parts = items
    ? items.slice(0, SHOWN_ITEMS).map((item) => format(item, depth + 1))
    : Object.entries(value)
        .slice(0, SHOWN_ITEMS)
        .map(([key, item]) => `${key}: ${format(item, depth + 1)}`);
  return items
    ? `[${parts.join(', ')}${items.length > SHOWN_ITEMS ? ', …' : ''}]`
    : `{ ${parts.join(', ')} }`;
}

/** Writes a value to the log. Objects become links. */
function logValue(workspace: Workspace, value: unknown): void {
  const items = value instanceof GmeObject ? [value] : itemsOf(value);
  if (items?.length && items.every((item) => item instanceof GmeObject)) {
    workspace.log.add(items === value || items.length > 1 ? text(workspace).objects(items.length) : '', {
      objects: items,
    });
  } else workspace.log.add(format(items ?? value));
}

export async function runQuery(workspace: Workspace, expression: string): Promise<void> {
  const { evaluate } = await import('@gme/ocl');
  logValue(workspace, evaluate(expression, workspace.selection[0] ?? workspace.model));
}

type Script = (gme: Workspace, project: unknown, it: unknown) => Promise<unknown>;

/** A module from a blob, which a page can allow without allowing `eval`. */
export async function importSource(source: string): Promise<Record<string, unknown>> {
  const address = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  try {
    return (await import(/* @vite-ignore */ /* webpackIgnore: true */ address)) as Record<string, unknown>;
  } finally {
    URL.revokeObjectURL(address);
  }
}

async function compile(body: string): Promise<Script> {
  return (await importSource(`export default async (gme, project, it) => ${body}`)).default as Script;
}

/** Runs an expression or statements as one undo step, which is taken back if they throw. */
export async function runScript(workspace: Workspace, code: string): Promise<void> {
  const script = await compile(`(${code}\n)`)
    .catch(() => compile(`{${code}\n}`))
    .catch((error: unknown) => {
      throw error instanceof SyntaxError ? error : new GmeError(text(workspace).scriptBlocked);
    });
  const { project, model } = workspace;
  // A script that only undoes or redoes cannot run inside a step.
  const step = /\b(un|re)do\b/.test(code) ? undefined : project?.beginStep(text(workspace).runScript);
  try {
    const value = await script(workspace, project, model);
    step?.end();
    if (value !== undefined) logValue(workspace, value);
  } catch (error) {
    step?.cancel();
    throw error;
  }
}
