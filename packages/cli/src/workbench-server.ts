import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readdir, readFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, sep } from 'node:path';
import { GmeError } from '@gme/core';

/** A file for the workbench to open. It is read for each request, so that reloading the page shows it as it is now. */
export interface ServedFile {
  readonly name: string;
  read(): Promise<string | Uint8Array>;
}

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta name="referrer" content="no-referrer">
<title>GME</title>
<link rel="icon" href="data:,">
<style>body { margin: 0 } gme-workbench { height: 100dvh }</style>
<gme-workbench></gme-workbench>
<script type="module">
  import './toolkit/gme.js';

  const workbench = document.querySelector('gme-workbench');
  addEventListener('beforeunload', (event) => {
    if (workbench.project?.modified) event.preventDefault();
  });
  const names = await (await fetch('files')).json();
  const files = await Promise.all(
    names.map(async (name, index) => {
      const response = await fetch('files/' + index);
      if (response.ok) return new File([await response.blob()], name);
      workbench.workspace.notify(await response.text(), { severity: 'error' });
    }),
  );
  await workbench.openFiles(files.filter(Boolean));
  workbench.focus();
</script>
`;

/**
 * Serves the workbench and the given files, and nothing else, to this machine only. The address has a secret in
 * it, so that neither other users of the machine nor other pages in the browser can read the files. Others can
 * see a program's arguments, so a browser is started with `ticket`, which leads to the address once.
 */
export async function serveWorkbench(
  bundle: string,
  files: readonly ServedFile[],
  port: number,
): Promise<{ address: string; ticket: string; server: Server }> {
  const base = `/${randomUUID()}/`;
  const routes = new Map<string, { type: string; read: ServedFile['read'] }>([
    [base, { type: 'text/html; charset=utf-8', read: async () => PAGE }],
    [
      `${base}files`,
      { type: 'application/json', read: async () => JSON.stringify(files.map(({ name }) => name)) },
    ],
  ]);
  for (const [index, { read }] of files.entries())
    routes.set(`${base}files/${index}`, { type: 'application/octet-stream', read });
  const scripts = await readdir(bundle, { recursive: true }).catch(() => {
    throw new GmeError(`There is no workbench in ${bundle}. In a checkout, "npm ci" builds it.`);
  });
  for (const name of scripts.filter((each) => each.endsWith('.js'))) {
    const read = (): Promise<Uint8Array> => readFile(join(bundle, name));
    routes.set(`${base}toolkit/${name.replaceAll(sep, '/')}`, { type: 'text/javascript', read });
  }

  const ticket = `/${randomUUID()}`;
  let isTicketUsed = false;
  const server = createServer(({ url = '' }, response) => {
    const answer = (status: number, type: string, body: string | Uint8Array): void =>
      void response.writeHead(status, { 'content-type': type, 'cache-control': 'no-store' }).end(body);
    if (url === ticket && !isTicketUsed) {
      isTicketUsed = true;
      return void response.writeHead(302, { location: base, 'cache-control': 'no-store' }).end();
    }
    const route = routes.get(url.replace(/\?.*/s, ''));
    if (!route) return answer(404, 'text/plain', 'Use the whole address that "gme open" printed.');
    route.read().then(
      (body) => answer(200, route.type, body),
      (error: Error) => answer(500, 'text/plain; charset=utf-8', error.message),
    );
  });
  await once(server.listen(port, '127.0.0.1'), 'listening').catch(
    ({ code, message }: NodeJS.ErrnoException) => {
      throw new GmeError(
        `Cannot listen on port ${port}: ${code === 'EADDRINUSE' ? 'it is in use' : message}.`,
      );
    },
  );
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { address: origin + base, ticket: origin + ticket, server };
}
