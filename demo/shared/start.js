// `npm run start:shared`: the document server, and the page that uses it.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { startServer } from './server.js';

const { values } = parseArgs({
  options: {
    port: { type: 'string', default: '1234' },
    folder: { type: 'string', default: fileURLToPath(new URL('../../.shared-demo', import.meta.url)) },
    'no-page': { type: 'boolean' },
  },
});

const port = await startServer({ port: Number(values.port), folder: values.folder }).catch((error) => {
  console.error(`The server did not start: ${error.message}\nChoose another --port or --folder.`);
  process.exit(2);
});
console.log(`Documents are served at ws://127.0.0.1:${port} and stored in ${values.folder}`);

if (!values['no-page']) {
  const { createServer } = await import('vite');
  const pages = await createServer({ server: { host: '127.0.0.1' }, logLevel: 'warn' });
  await pages.listen();
  console.log(`Open this in two windows: ${pages.resolvedUrls.local[0]}shared/?port=${port}`);
}
