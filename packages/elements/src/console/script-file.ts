import { GmeError, type AddOn, type Interpreter } from '@gme/core';
import { Components } from '../components/components.js';
import type { Workspace } from '../workspace/workspace.js';
import { importSource } from './answers.js';
import { text } from './messages.js';

function hasMethod(value: unknown, method: string): boolean {
  const { name, [method]: member } = Object(value) as Record<string, unknown>;
  return typeof name === 'string' && typeof member === 'function';
}

/** A component takes the place of its namesake, so that a file can be edited and loaded again. */
function replacing<T extends { name: string }>(present: readonly T[], added: readonly T[]): T[] {
  return [...present.filter(({ name }) => !added.some((each) => each.name === name)), ...added];
}

export function isModule(source: string): boolean {
  return /^\s*export\b/m.test(source);
}

/** Gives the workspace the interpreters and add-ons that a module exports. */
export async function registerComponents(workspace: Workspace, source: string): Promise<void> {
  const words = text(workspace);
  const module = await importSource(source).catch((error: unknown) => {
    // A blob has no address for an import to start from, and a blocked one fails alike.
    throw error instanceof TypeError && /module/i.test(error.message)
      ? new GmeError(/^\s*import\b/m.test(source) ? words.scriptImports : words.scriptBlocked)
      : error;
  });
  const exported = [...new Set(Object.values(module).flat())];
  const interpreters = exported.filter((each) => hasMethod(each, 'run')) as Interpreter[];
  const addOns = exported.filter((each) => hasMethod(each, 'onEvent')) as AddOn[];
  if (interpreters.length + addOns.length === 0) throw new GmeError(words.noComponents);
  const components = Components.of(workspace);
  components.interpreters = replacing(components.interpreters, interpreters);
  components.addOns = replacing(components.addOns, addOns);
  for (const { name } of [...interpreters, ...addOns])
    workspace.log.add(words.registered(name), { severity: 'info' });
}
