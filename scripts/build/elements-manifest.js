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

/** The analyzer takes whatever a constructor assigns, even to another object, for a field. Real ones have a comment. */
function isPublic({ name, kind, description, privacy, static: isStatic }) {
  return (
    (kind !== 'field' || !!description) &&
    !isStatic &&
    !name.startsWith('#') &&
    privacy !== 'private' &&
    privacy !== 'protected'
  );
}

/** Every element has the tokens and popup parts of the base class. The tokens' defaults are in their style sheet. */
function addStyling(declaration, base) {
  const sheet = readFileSync('packages/elements/src/theme/tokens.ts', 'utf8');
  const defaults = new Map(
    Array.from(sheet.matchAll(/var\((--gme-[\w-]+), (.+)\);/g), (match) => match.slice(1)),
  );
  for (const key of ['cssProperties', 'cssParts']) {
    const own = (declaration[key] ?? []).filter(({ name }) => !base[key].some((each) => each.name === name));
    declaration[key] = [...own, ...base[key].map((each) => ({ ...each, default: defaults.get(each.name) }))];
  }
}

export function elementsManifest() {
  const modules = sourceFiles()
    .filter((file) => /^packages\/(elements|collab)\//.test(file) && file.endsWith('.ts'))
    .map((file) => [outputPath(file), readFileSync(file, 'utf8')])
    .filter(([, text]) => /class \w+(<.*>)? extends (\w*Element|Gme[A-Z]\w+)\b/.test(text))
    .map(([path, text]) => ts.createSourceFile(path, text, ts.ScriptTarget.ES2022, true, ts.ScriptKind.TS));
  const manifest = create({ modules, plugins: litPlugin() });
  const base = manifest.modules
    .flatMap((module) => module.declarations)
    .find(({ name }) => name === 'WorkspaceElement');
  for (const module of manifest.modules) {
    for (const declaration of module.declarations.filter(({ kind }) => kind === 'class')) {
      declaration.members = declaration.members?.filter(isPublic);
      if (!ELEMENT_CLASS.test(declaration.name)) continue;
      addTag(module, declaration);
      addStyling(declaration, base);
    }
  }
  return manifest;
}
