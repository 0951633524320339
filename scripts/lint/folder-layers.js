// The lint rule that keeps the folders of a package in layers. docs/architecture.md says what each folder holds.
import { dirname, resolve, sep } from 'node:path';

/** From the bottom up. A folder may import code from earlier lines only. */
export const FOLDER_LAYERS = {
  core: [
    ['errors', 'geometry', 'patterns', 'steps'],
    ['xml', 'routing', 'layout'],
    ['paradigm'],
    ['store'],
    ['rules'],
    ['edits', 'transactions'],
    ['project'],
    ['formats', 'appearance', 'components', 'diff', 'search'],
    ['diagram', 'library', 'migration'],
    ['clipboard', 'metamodel'],
    ['merge'],
  ],
  ocl: [
    ['diagnostics', 'types'],
    ['syntax', 'values'],
    ['library'],
    ['checker'],
    ['compiler'],
    ['language'],
    ['manager'],
  ],
  decorators: [
    ['contract', 'theme', 'markup', 'signal'],
    ['icons', 'parts'],
    ['box', 'lines', 'class-diagram'],
    ['meta', 'uml'],
    ['registry'],
    ['painter'],
    ['annotations'],
    ['render'],
    ['authoring'],
  ],
  elements: [
    ['commands', 'icons', 'on-demand', 'storage', 'text', 'theme'],
    ['workspace', 'list'],
    ['drag', 'files', 'popups'],
    ['canvas', 'components', 'palette', 'recovery'],
    ['loading', 'constraints', 'tools'],
    ['element'],
    [
      'project',
      'editor',
      'part-browser',
      'attribute-browser',
      'model-browser',
      'toolbar',
      'overview',
      'console',
      'problems',
    ],
    ['constraint-browser', 'export', 'search'],
    ['editing', 'metamodeling'],
    ['workbench', 'catalogue'],
  ],
};

/** The elements' composition root, which any layer may import: what a page starts with, and what loads later. */
const COMPOSITION_ROOT = ['elements/features.js', 'elements/editing/index.js'];

/** Files directly in `src/` have no folder, and stand above all. */
function placeOf(path) {
  const [, name, file] = /.*\/packages\/([^/]+)\/src\/(.*)/.exec(path.replaceAll(sep, '/')) ?? [];
  const layers = FOLDER_LAYERS[name];
  if (!layers) return undefined;
  const folder = file.includes('/') ? file.split('/')[0] : undefined;
  const layer = folder ? layers.findIndex((folders) => folders.includes(folder)) : Infinity;
  return { file: `${name}/${file}`, folder, layer };
}

export const folderLayers = {
  meta: {
    type: 'problem',
    messages: {
      upward: 'Imports run one way: {{folder}}/ may not use {{file}}, which is in no lower layer.',
      unlisted: 'Give {{folder}}/ a layer in scripts/lint/folder-layers.js.',
    },
  },
  create(context) {
    const from = placeOf(context.filename);
    if (!from) return {};
    const { folder } = from;
    if (from.layer < 0)
      return { Program: (node) => context.report({ node, messageId: 'unlisted', data: { folder } }) };

    // Types leave no trace in the build, so they may come from anywhere.
    const check = ({ source, importKind, exportKind }) => {
      if ((importKind ?? exportKind) === 'type' || !source?.value?.startsWith('.')) return;
      const to = placeOf(resolve(dirname(context.filename), source.value));
      if (!to || to.folder === folder || to.layer < from.layer || COMPOSITION_ROOT.includes(to.file)) return;
      context.report({ node: source, messageId: 'upward', data: { folder, file: to.file } });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
