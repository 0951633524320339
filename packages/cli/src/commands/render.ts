import { readFile } from 'node:fs/promises';
import { GmeError, type GmeObject, type Project } from '@gme/core';
import { DecoratorRegistry, type IconSource } from '@gme/decorators';
import { decoratorsIn } from '@gme/decorators/internal';
import { renderSvg } from '@gme/decorators/render';
import { defineCommand, paradigmOption, UsageError } from '../command.js';
import { writeOutput } from '../files.js';
import { findIcons, iconsOption } from '../icon-folders.js';
import { findObject, loadProject } from '../inputs.js';
import { findModule, importModule } from '../modules.js';

async function iconsIn(named: readonly string[], beside: readonly string[]): Promise<IconSource> {
  const paths = await findIcons(named, beside);
  return (name) => {
    const path = paths.get(name.toLowerCase());
    return path === undefined ? undefined : readFile(path);
  };
}

/** Each specification is `MODULE`, `KIND=MODULE`, or `KIND=ID` with the parameters of a `decorator` preference. */
async function registryWith(specifications: readonly string[], project: Project): Promise<DecoratorRegistry> {
  const registry = new DecoratorRegistry();
  const ids: string[] = [];
  const choices = specifications.map((text) => {
    const [, kind, name = ''] = /^(?:([^=/\\]+)=)?(.*)$/s.exec(text) ?? [];
    return { kind, name };
  });
  // Modules without a kind come first, since the others may name their decorators by id.
  for (const { kind, name } of choices.toSorted((a, b) => Number(!!a.kind) - Number(!!b.kind))) {
    if (kind && !project.paradigm.kind(kind))
      throw new GmeError(`The paradigm ${project.paradigm.name} has no kind "${kind}".`);
    if (kind && registry.find(name.split(/\s/)[0]!)) {
      registry.useFor(kind, name);
      continue;
    }
    if (kind && ids.length > 0 && !(await findModule(name)))
      throw new GmeError(
        `${name} is no file, no installed package, and none of the decorators ${ids.join(', ')}.`,
      );
    const [decorators, usual] = await importModule(
      name,
      (module) => [decoratorsIn(module), module.default] as const,
    );
    registry.register(decorators);
    const own = decorators.map(({ id }) => id);
    for (const id of own) ids.push(id);
    if (!kind) continue;
    const chosen = decorators.length === 1 ? decorators[0] : decorators.find((each) => each === usual);
    if (!chosen) {
      throw new GmeError(
        `${name} has the decorators ${own.join(', ')}. Choose one: --decorator ${name} --decorator ${kind}=${own[0]}`,
      );
    }
    registry.useFor(kind, chosen);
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
    icons: iconsOption,
    decorator: {
      value: '[KIND=]MODULE',
      multiple: true,
      description: 'A file or package of decorators; KIND=ID chooses one of them',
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
      registry: await registryWith(options.decorator, project),
      report: ({ message }) => terminal.warn(message),
    });
    await writeOutput(options.output, drawing);
    return 0;
  },
});
