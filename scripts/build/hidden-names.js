// Which property names a minifier may shorten in one chunk.
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { sourceFiles } from './workspaces.js';

/** What these declare is neither published nor stored, and goes to no library. */
const INNER = /^packages\/core\/src\/(routing\/|diagram\/|geometry\/grid)/;

/**
 * The names that our source declares only as private members or in `INNER`, and has in no string. What is
 * `foreign`, the libraries and the other chunks, must not mention them at all.
 */
export function hiddenNames(foreign) {
  const hidden = new Set();
  const visible = new Set(foreign.flatMap((code) => [...new Set(code.match(/\w+/g))]));
  for (const file of sourceFiles().filter((each) => each.endsWith('.ts'))) {
    const visit = (node) => {
      const isMember = ts.isClassElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);
      if (ts.isStringLiteralLike(node)) visible.add(node.text);
      else if (node.name && (isMember || ts.isTypeElement(node) || ts.isObjectLiteralElement(node))) {
        // A decorator turns its member's name into a string.
        const isPrivate =
          ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private && !ts.getDecorators(node);
        (isPrivate || INNER.test(file) ? hidden : visible).add(node.name.text);
      }
      ts.forEachChild(node, visit);
    };
    ts.forEachChild(
      ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true),
      visit,
    );
  }
  return [...hidden].filter((name) => /^\w+$/.test(name ?? '') && !visible.has(name));
}
