import type { Command } from './command.js';

export interface CommandEntry {
  readonly name: string;
  readonly summary: string;
  /** A command's code is loaded only to run it. */
  readonly load: () => Promise<{ default: Command }>;
}

export const commands: readonly CommandEntry[] = [
  {
    name: 'check',
    summary: 'List what is wrong in a project or paradigm',
    load: () => import('./commands/check.js'),
  },
  {
    name: 'compile',
    summary: 'Interpret a metamodel and write its paradigm',
    load: () => import('./commands/compile.js'),
  },
  {
    name: 'convert',
    summary: 'Convert a project between .xme and JSON',
    load: () => import('./commands/convert.js'),
  },
  {
    name: 'diff',
    summary: 'List what differs between two versions of a project',
    load: () => import('./commands/diff.js'),
  },
  { name: 'eval', summary: 'Answer an OCL query', load: () => import('./commands/eval.js') },
  {
    name: 'new-decorator',
    summary: 'Write a decorator package, with a story and a test',
    load: () => import('./commands/new-decorator.js'),
  },
  { name: 'open', summary: 'Open the workbench in a browser', load: () => import('./commands/open.js') },
  { name: 'render', summary: 'Draw a model as an SVG file', load: () => import('./commands/render.js') },
  { name: 'run', summary: 'Run an interpreter on a project', load: () => import('./commands/run.js') },
  { name: 'types', summary: 'Generate TypeScript for a paradigm', load: () => import('./commands/types.js') },
  {
    name: 'upgrade',
    summary: 'Carry a project over to a newer paradigm',
    load: () => import('./commands/upgrade.js'),
  },
];
