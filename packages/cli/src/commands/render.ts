import { readdir, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { GmeError, type GmeObject, type Project } from '@gme/core';
import { DecoratorRegistry, type AnyDecorator, type IconSource } from '@gme/decorators';
import { renderSvg } from '@gme/decorators/render';
import { defineCommand, paradigmOption, UsageError } from '../command.js';
import { writeOutput } from '../files.js';
import { findObject, loadProject } from '../inputs.js';
import { importOne } from '../modules.js';

/** Looks in folders as GME does: in order, and ignoring case. */
async function iconsIn(named: readonly string[], beside: readonly string[]): Promise<IconSource> {
  const paths = new Map<string, string>();
  const add = async (folder: string): Promise<void> => {
    for (const name of await readdir(folder)) {
      if (!paths.has(name.toLowerCase())) paths.set(name.toLowerCase(), join(folder, name));
    }
  };
  for (const folder of named) {
    await add(folder).catch(() => {
      throw new GmeError(`Cannot read the icon folder ${folder}.`);
    });
  }
  for (const parent of beside.map(dirname)) {
    const names = await readdir(parent).catch(() => []);
    for (const name of names.filter((each) => each.toLowerCase() === 'icons'))
      await add(join(parent, name)).catch(() => undefined);
  }
  return (name) => {
    const path = paths.get(name.toLowerCase());
    return path === undefined ? undefined : readFile(path);
  };
}

async function registryWith(specifications: readonly string[]): Promise<DecoratorRegistry> {
  const registry = new DecoratorRegistry();
  for (const specification of specifications) {
    const [, kind, path = ''] = /^(?:([^=/\\]+)=)?(.*)$/s.exec(specification) ?? [];
    const decorator = await importOne<AnyDecorator>(
      path,
      'a decorator',
      (value) => 'measure' in value || 'drawConnection' in value,
    );
    registry.register(decorator);
    if (kind) registry.useFor(kind, decorator);
  }
  return registry;
}

function onlyTopModel(project: Project): GmeObject {
  const models = [...project.objects()].filter(
    (each) => each.metaKind === 'model' && each.parent?.metaKind === 'folder' && !each.library,
  );
  if (models[0] && models.length === 1) return models[0];
  if (models.length === 0) throw new GmeError('The project has no model to draw.');
  const paths = models.slice(0, 10).map(({ path }) => path);
  throw new UsageError(`Choose a model with --model, such as: ${paths.join(', ')}.`);
}

export default defineCommand({
  operands: ['PROJECT'],
  options: {
    model: { value: 'PATH', short: 'm', description: 'The model, by names below the root folder' },
    output: { value: 'OUT', short: 'o', required: true, description: 'The SVG file to write' },
    paradigm: paradigmOption,
    aspect: { value: 'NAME', short: 'a', description: "The aspect; the model's first by default" },
    icons: { value: 'FOLDER', multiple: true, description: 'A folder of icons' },
    decorator: {
      value: '[KIND=]FILE',
      multiple: true,
      description: 'A module that exports a decorator',
    },
    dark: { description: 'Use the dark theme' },
    transparent: { description: 'Leave out the background' },
  },
  details:
    'Icons are also looked for in the folders named "icons" beside the paradigm and beside the project.',
  async run([file], options, terminal) {
    if (/\.(xme|xmp|json|png|jpe?g|pdf)$/i.test(options.output)) {
      throw new UsageError(`The output is SVG, so ${options.output} is no name for it.`);
    }
    const project = await loadProject(file, options.paradigm);
    const model = options.model === undefined ? onlyTopModel(project) : findObject(project, options.model);
    const drawing = await renderSvg(model, {
      aspect: options.aspect,
      theme: options.dark ? 'dark' : 'light',
      background: !options.transparent,
      icons: await iconsIn(options.icons, options.paradigm ? [options.paradigm, file] : [file]),
      registry: await registryWith(options.decorator),
      report: ({ message }) => terminal.warn(message),
    });
    await writeOutput(options.output, drawing);
    return 0;
  },
});
