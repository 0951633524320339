import { ReadError } from '../errors/index.js';

/** The line and column of an index into the text, both from 1. */
export function placeOf(text: string, index: number): { line: number; column: number } {
  let line = 1;
  let start = 0;
  for (let end = text.indexOf('\n'); end !== -1 && end < index; end = text.indexOf('\n', start)) {
    line++;
    start = end + 1;
  }
  return { line, column: index - start + 1 };
}

/**
 * Throws if text that failed to parse, as XML or as JSON, is something familiar: nothing at all, a web page,
 * a Git LFS pointer or an unfinished merge. Those have better advice than a syntax error.
 */
export function rejectForeignText(text: string): void {
  if (!/\S/.test(text)) throw new ReadError('The file is empty. Check that it was saved or fetched in full.');
  if (/^\s*(<\?xml[^>]*>\s*)?(<!--[^>]*>\s*)?<(!doctype\s+html|html|head|body|h1)\b/i.test(text)) {
    throw webPageError(/<title>([^<]{1,80})</i.exec(text)?.[1]?.trim());
  }
  if (text.startsWith('version https://git-lfs')) {
    throw new ReadError('This is a Git LFS pointer, not the file itself. Run "git lfs pull" to fetch it.');
  }
  const marker = /^(<{7}|>{7})( |\r?$)/m.exec(text);
  if (marker) {
    throw new ReadError(
      'The file holds the markers of a merge conflict. Resolve the conflict, then open it again.',
      { line: placeOf(text, marker.index).line },
    );
  }
}

function webPageError(title?: string): ReadError {
  return new ReadError(
    `This is an HTML page${title ? ` ("${title}")` : ''}, not a GME file. A server may have sent an error ` +
      'or sign-in page instead. Check the address, and that it leads to the raw file.',
  );
}

/** The error for well-formed XML whose root element is not the expected one. */
export function wrongRootError(tag: string, expected: 'project' | 'paradigm'): ReadError {
  if (tag.toLowerCase() === 'html') return webPageError();
  if (tag === 'GME') {
    return new ReadError(
      'This looks like a multi-user project (.mgx), which only desktop GME reads. Choose File > Export XML there, and open the .xme.',
    );
  }
  if (tag === 'paradigm' && expected === 'project') {
    return new ReadError(
      'This is a paradigm (.xmp), not a project. Give it as the paradigm, and open an .xme or .json project.',
    );
  }
  if (tag === 'project' && expected === 'paradigm') {
    return new ReadError(
      'This is a project (.xme), not a paradigm. Give the .xmp of its language. ' +
        'If it is a metamodel, compile it first or load it with loadParadigm.',
    );
  }
  return new ReadError(
    `This is not a GME ${expected}: its root element is <${tag}>, not <${expected}>. Check that it is the right file.`,
  );
}
