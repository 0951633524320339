// The Custom Elements Manifest: what editors and Storybook know of the elements' attributes, events and parts.
import { readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { outputPath, sourceFiles } from './workspaces.js';

const ELEMENT_CLASS = /^Gme[A-Z]/;

/** Classes don't register themselves, so the analyzer cannot see their tags. Each follows from its name. */
function addTag(module, declaration) {
  const tagName = declaration.name.replace(/\B[A-Z]/g, '-$&').toLowerCase();
  Object.assign(declaration, { tagName, customElement: true });
  module.exports = module.exports.filter(({ kind }) => kind !== 'custom-element-definition');
  module.exports.push({
    kind: 'custom-element-definition',
    name: tagName,
    declaration: { name: declaration.name, module: module.path },
  });
}

function isPublic({ name, privacy, static: isStatic }) {
  return !isStatic && !name.startsWith('#') && privacy !== 'private' && privacy !== 'protected';
}

export function elementsManifest() {
  const modules = sourceFiles()
    .filter((file) => /^packages\/(elements|collab)\//.test(file) && file.endsWith('.ts'))
    .map((file) => [outputPath(file), readFileSync(file, 'utf8')])
    .filter(([, text]) => /class \w+ extends (\w*Element|Gme[A-Z]\w+)\b/.test(text))
    .map(([path, text]) => ts.createSourceFile(path, text, ts.ScriptTarget.ES2022, true, ts.ScriptKind.TS));
  const manifest = create({ modules, plugins: litPlugin() });
  for (const module of manifest.modules) {
    for (const declaration of module.declarations.filter(({ kind }) => kind === 'class')) {
      declaration.members = declaration.members?.filter(isPublic);
      if (ELEMENT_CLASS.test(declaration.name)) addTag(module, declaration);
    }
  }
  return manifest;
}
