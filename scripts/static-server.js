import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, posix } from 'node:path';

const TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript'],
  ['.mjs', 'text/javascript'],
  ['.css', 'text/css'],
  ['.json', 'application/json'],
  ['.svg', 'image/svg+xml'],
]);

/** Serves a folder on a free port of this machine. `files` adds contents by relative path; `headers` go with every file. */
export async function serveFolder(folder, { files = {}, headers = {} } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const { pathname } = new URL(request.url, 'http://localhost');
      const path = posix.normalize(decodeURIComponent(pathname)).replace(/\/$/, '/index.html');
      const body =
        path === '/favicon.ico' ? '' : (files[path.slice(1)] ?? (await readFile(join(folder, path))));
      response.writeHead(200, {
        'content-type': TYPES.get(extname(path)) ?? 'application/octet-stream',
        ...headers,
      });
      response.end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
