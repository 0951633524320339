// Hocuspocus on this machine alone, with each document in a file. It knows nothing of GME.
import { once } from 'node:events';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Server } from '@hocuspocus/server';
import * as Y from 'yjs';

const LOOPBACK = '127.0.0.1';
const LOCAL_PAGE = /^http:\/\/(127\.0\.0\.1|localhost)(:\d+)?$/;
const ROOM = /^[\w-]{1,64}$/;

/** Starts the server and gives its port. Port 0 takes a free one. */
export async function startServer({ port, folder }) {
  mkdirSync(folder, { recursive: true });
  const fileOf = (room) => join(folder, `${room}.yjs`);
  const server = new Server({
    debounce: 200,
    maxDebounce: 1000,

    // Access control goes here: check `token`, and throw to refuse. The demo admits any page of this machine.
    async onAuthenticate({ documentName, requestHeaders }) {
      if (!LOCAL_PAGE.test(requestHeaders.origin ?? '')) throw new Error('The page is not on this machine.');
      if (!ROOM.test(documentName)) throw new Error('The name of a room has only letters, digits, _ and -.');
    },

    async onLoadDocument({ documentName, document }) {
      try {
        Y.applyUpdate(document, await readFile(fileOf(documentName)));
      } catch (error) {
        if (error.code !== 'ENOENT') throw error;
      }
    },

    // Through a second file, so that a crash leaves the old state or the new one.
    async onStoreDocument({ documentName, document }) {
      const file = fileOf(documentName);
      writeFileSync(`${file}.new`, Y.encodeStateAsUpdate(document), { flush: true });
      renameSync(`${file}.new`, file);
    },
  });
  // Hocuspocus's own `listen` binds every interface, whatever `address` it is given.
  await once(server.httpServer.listen(port, LOOPBACK), 'listening');
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => server.destroy().then(() => process.exit()));
  return server.httpServer.address().port;
}
