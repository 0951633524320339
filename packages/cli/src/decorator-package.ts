// The files that `gme new-decorator` writes.

interface Names {
  readonly packageName: string;
  /** In Pascal case, such as `Valve`. */
  readonly title: string;
  readonly variable: string;
  readonly id: string;
}

function namesFor(name: string): Names {
  const words = name
    .replace(/^.*\//, '')
    .split(/[._-]+/)
    .filter(Boolean);
  const title = words
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('')
    .replace(/(?<=.)Decorator$/, '');
  const variable = `${title.charAt(0).toLowerCase()}${title.slice(1)}Decorator`;
  const scope = /^@(.*)\//.exec(name)?.[1];
  return { packageName: name.toLowerCase(), title, variable, id: scope ? `${scope}.${title}` : title };
}

function json(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

function manifest({ packageName, title }: Names, toolkit: { range: string; source: string }): string {
  return json({
    name: packageName,
    version: '0.1.0',
    description: `The ${title} decorator for gme-toolkit`,
    keywords: ['gme-toolkit', 'gme-decorator'],
    type: 'module',
    sideEffects: false,
    exports: { '.': { types: './dist/index.d.ts', default: './dist/index.js' } },
    files: ['dist', '!dist/*.test.*', '!dist/*.stories.*'],
    scripts: {
      build: 'tsc',
      test: 'tsc && node --test dist/index.test.js',
      storybook: 'storybook dev --port 6006',
      prepack: 'tsc',
    },
    peerDependencies: { 'gme-toolkit': toolkit.range },
    devDependencies: {
      '@storybook/web-components-vite': '~10.6.8',
      '@types/node': '^20.19.0',
      'gme-toolkit': toolkit.source,
      storybook: '~10.6.8',
      typescript: '~6.0.3',
      vite: '^8.4.0',
    },
  });
}

function source({ variable, id }: Names): string {
  return `import {
  defineDecorator,
  drawLabel,
  drawPorts,
  drawShape,
  kindColor,
  labelAt,
  portColumns,
  svg,
  textWidth,
  type Subject,
} from 'gme-toolkit/decorators';

const VALUE_STYLE = { size: 16, weight: 600 };

function attributeName(subject: Subject): string {
  return subject.parameters.get('attribute') ?? 'value';
}

/** A card that shows one attribute, between the object's ports. */
export const ${variable} = defineDecorator({
  id: '${id}',
  parameters: { attribute: 'value' },

  // Runs without a DOM. Whatever it reads, it runs again when that changes.
  measure(subject) {
    const text = String(subject.attribute(attributeName(subject)) ?? '–');
    const columns = portColumns(subject);
    const width = Math.max(84, textWidth(text, VALUE_STYLE) + 2 * Math.max(columns.west, columns.east) + 24);
    const height = Math.max(56, columns.height + 14);
    return { width, height, ports: columns.place({ x: 0, y: 0, width, height }), text };
  },

  // Draws from (0, 0). The name is added below it. Theme colours follow light, dark and the page's tokens.
  draw(subject, view) {
    const { layout, theme } = view;
    const tone = theme.tone(kindColor(subject.kind, subject.preferences));
    const label = labelAt(layout.text, { x: layout.width / 2, y: layout.height / 2 }, VALUE_STYLE);
    return svg\`
      \${drawShape('rounded', layout, { fill: tone.fill, stroke: tone.stroke })}
      \${drawLabel(label, tone.text)}
      \${drawPorts(subject, view)}
    \`;
  },

  menu(subject) {
    const name = attributeName(subject);
    if (subject.attribute(name) === undefined) return [];
    return [{ label: \`Reset \${name}\`, run: () => subject.object.reset(name) }];
  },
});

export default ${variable};
`;
}

function test({ variable }: Names): string {
  return `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createProject, defineParadigm } from 'gme-toolkit/core';
import { DecoratorRegistry } from 'gme-toolkit/decorators';
import { checkDecorator } from 'gme-toolkit/decorators/authoring';
import { renderSvg } from 'gme-toolkit/decorators/render';
import ${variable} from './index.js';

test('keeps the decorator contract', async () => {
  assert.deepEqual(await checkDecorator(${variable}, { attributes: { value: 42 } }), []);
});

test('shows the attribute', async () => {
  const paradigm = defineParadigm({
    name: 'Test',
    kinds: { Sheet: { contains: ['Item'] }, Item: { attributes: { value: 0 } } },
  });
  const sheet = createProject(paradigm).root.create('Sheet');
  sheet.create('Item', { attributes: { value: 42 } });
  const registry = new DecoratorRegistry();
  registry.useFor('Item', ${variable});
  assert.match(await renderSvg(sheet, { registry }), />42</);
});
`;
}

function story({ variable, title }: Names): string {
  return `import { previewDecorator } from 'gme-toolkit/decorators/authoring';
import ${variable} from './index.js';

export default { title: '${title}' };

export const AllStates = {
  args: { value: 42 },
  render: (attributes: { value: number }) => previewDecorator(${variable}, { attributes }),
};
`;
}

function readme({ packageName, variable, id }: Names): string {
  return `# ${packageName}

A decorator for gme-toolkit. It shows one attribute of an object.

\`\`\`js
import { defaultDecorators } from 'gme-toolkit/decorators';
import ${variable} from '${packageName}';

defaultDecorators.useFor('YourKind', ${variable});
\`\`\`

Or call \`defaultDecorators.register(${variable})\`, and set the \`decorator\` preference of a kind or an
object to \`${id} attribute=value\`.

| Command | Does |
| --- | --- |
| \`npm test\` | Builds it, and checks it against the decorator contract |
| \`npm run storybook\` | Shows it in every state, light and dark |
| \`npm pack\` | Makes the package |
`;
}

/** File contents by path. `name` must be a valid package name, since it is written into code. */
export function decoratorPackage(
  name: string,
  toolkit: { range: string; source: string },
): Map<string, string> {
  const names = namesFor(name);
  const compilerOptions = {
    target: 'ES2022',
    module: 'NodeNext',
    strict: true,
    declaration: true,
    skipLibCheck: true,
    types: ['node'],
    rootDir: 'src',
    outDir: 'dist',
  };
  const storybook = {
    framework: '@storybook/web-components-vite',
    stories: ['../src/*.stories.ts'],
    core: { disableTelemetry: true },
  };
  return new Map([
    ['package.json', manifest(names, toolkit)],
    ['tsconfig.json', json({ compilerOptions, include: ['src'] })],
    ['README.md', readme(names)],
    ['.gitignore', 'node_modules/\ndist/\nstorybook-static/\n*.tgz\n'],
    ['.storybook/main.js', `export default ${JSON.stringify(storybook, null, 2)};\n`],
    ['src/index.ts', source(names)],
    ['src/index.test.ts', test(names)],
    ['src/index.stories.ts', story(names)],
  ]);
}
