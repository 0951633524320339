import { spawn } from 'node:child_process';
import { open, readdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { writeParadigm } from '@gme/core';
import { defineCommand, paradigmOption, UsageError } from '../command.js';
import { readInput } from '../files.js';
import { findIcons, iconsOption } from '../icon-folders.js';
import { loadParadigm } from '../inputs.js';
import { isModule } from '../modules.js';
import { toolkitFolder } from '../toolkit-folder.js';
import { serveWorkbench, type ServedFile } from '../workbench-server.js';

/** The start of a file, with the zero bytes of UTF-16 dropped. It is empty if the file cannot be read. */
async function headOf(path: string): Promise<string> {
  const file = await open(path).catch(() => undefined);
  const start = await file?.read({ buffer: Buffer.alloc(1 << 16) }).catch(() => undefined);
  await file?.close();
  return start?.buffer.toString('latin1', 0, start.bytesRead).replaceAll('\0', '') ?? '';
}

function paradigmNameIn(head: string): string | undefined {
  return /(?:\bmetaname=|"paradigmName":\s*)"([^"]*)"/.exec(head)?.[1];
}

/** The name of the language that a paradigm file or a metamodel defines. */
function languageIn(head: string): string | undefined {
  if (paradigmNameIn(head) !== 'MetaGME') return /<paradigm\s[^>]*?\bname\s*=\s*"([^"]*)"/.exec(head)?.[1];
  return /<name>([^<]*)</.exec(head)?.[1]?.replace(/[^\w.]/g, '_');
}

/** A project's paradigm in its folder: the generation that it was saved with, else any .xmp, else a metamodel. */
export async function paradigmBeside(project: string): Promise<string | undefined> {
  const head = await headOf(project);
  const name = paradigmNameIn(head);
  if (name === undefined || name === 'MetaGME') return undefined;
  const guid = /(?:\bmetaguid=|"paradigmGuid":\s*)"([^"]+)"/.exec(head)?.[1];
  const found: { path: string; rank: number }[] = [];
  for (const file of (await readdir(dirname(project)).catch(() => [])).sort()) {
    const path = join(dirname(project), file);
    const other = /\.xm[ep]$/i.test(file) ? await headOf(path) : '';
    if (languageIn(other) !== name) continue;
    found.push({ path, rank: /e$/i.test(file) ? 2 : guid && other.includes(guid) ? 0 : 1 });
  }
  return found.sort((a, b) => a.rank - b.rank)[0]?.path;
}

async function served(path: string): Promise<ServedFile> {
  const file = isModule(path)
    ? { name: `${basename(path)}.xmp`, read: async () => writeParadigm(await loadParadigm(path)) }
    : { name: basename(path), read: () => readInput(path, (bytes) => bytes) };
  await file.read();
  return file;
}

function showInBrowser(address: string): void {
  const program = { darwin: 'open', win32: 'explorer' }[process.platform as string] ?? 'xdg-open';
  // Without a desktop there is still the address that was printed.
  spawn(program, [address], { stdio: 'ignore', detached: true })
    .on('error', () => undefined)
    .unref();
}

export default defineCommand({
  operands: ['[PROJECT]'],
  options: {
    paradigm: paradigmOption,
    icons: iconsOption,
    port: { value: 'NUMBER', description: 'The port to listen on; any free one by default' },
    'no-browser': { description: 'Only print the address' },
  },
  details:
    'Without --paradigm, an .xmp file or a metamodel of that name is looked for beside the project.\n' +
    'Icons are also looked for in the folders named "icons" beside the paradigm and beside the project.\n' +
    'The command only reads files; saving goes through the browser. It runs until you stop it with Ctrl+C.',
  async run([project], options, terminal) {
    const port = Number(options.port ?? 0);
    if (!Number.isInteger(port) || port < 0 || port > 65_535)
      throw new UsageError(`"${options.port}" is not the number of a port.`);
    const paradigm = options.paradigm ?? (project && (await paradigmBeside(project)));
    if (paradigm && !options.paradigm) terminal.warn(`Using the paradigm ${paradigm}`);
    const paths = [paradigm, project].filter((path): path is string => !!path);
    const files = await Promise.all(paths.map(served));
    for (const [name, path] of await findIcons(options.icons, paths))
      files.push({ name, read: () => readInput(path, (bytes) => bytes) });
    const { address, ticket } = await serveWorkbench(
      join(await toolkitFolder(), 'dist', 'browser'),
      files,
      port,
    );
    terminal.print(address);
    terminal.warn('The workbench is at this address until you press Ctrl+C.');
    if (!options['no-browser']) showInBrowser(ticket);
    return 0;
  },
});
