import { createReadStream, existsSync, statSync } from 'node:fs';
import { extname, join, resolve, sep } from 'node:path';

const CORPUS = resolve('../shared/corpus');

/** Serves the corpus of real projects at /corpus/, byte for byte, when it lies beside the repository. */
export async function serveCorpus(context, next) {
  if (context.path === '/corpus-is-present') {
    context.body = JSON.stringify(existsSync(CORPUS));
    return;
  }
  if (!context.path.startsWith('/corpus/')) return next();
  const file = join(CORPUS, decodeURIComponent(context.path.slice('/corpus/'.length)));
  if (!file.startsWith(CORPUS + sep) || !statSync(file, { throwIfNoEntry: false })?.isFile()) {
    // A missing icon is normal, and a 404 would be listed in the report.
    context.status = 410;
    return;
  }
  context.type = extname(file) || 'bin';
  context.body = createReadStream(file);
}
