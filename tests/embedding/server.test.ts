import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it } from 'vitest';
import { elementsManifest } from '../../scripts/build/elements-manifest.js';
import { entryPoints } from '../../scripts/build/workspaces.js';

describe('on a server', () => {
  it('imports every entry point, with no DOM', async () => {
    for (const { source } of entryPoints().filter((entry) => entry.source.endsWith('.ts')))
      expect(Object.keys(await import(resolve(source))), source).not.toEqual([]);
    expect([typeof window, typeof document]).toEqual(['undefined', 'undefined']);
  });

  it('renders the React components as bare tags', async () => {
    const { GmeEditor, GmeProject } = await import('gme-toolkit/react');
    const { createPlant } = await import('../../packages/elements/src/editor/testing/plant.js');
    const props = { project: createPlant(), id: 'plant', className: 'wide', onGmeChange() {} };
    expect(renderToString(createElement(GmeProject, props, createElement(GmeEditor)))).toBe(
      '<gme-project id="plant" class="wide"><gme-editor></gme-editor></gme-project>',
    );
  });
});

describe('custom-elements.json', async () => {
  const described = elementsManifest()
    .modules.flatMap(({ path, declarations }) => declarations.map((each) => ({ ...each, path })))
    .filter(({ tagName }) => tagName);
  const defined = new Map();
  const { defineElements } = await import('gme-toolkit/elements/classes');
  defineElements({ get() {}, define: (tag, element) => defined.set(tag, element) } as never);
  const components = [...defined.keys()].map((tag) => defined.get(tag).name).sort();
  defined.set('gme-presence', (await import('gme-toolkit/collab/presence')).GmePresence);
  const names = (list) => list.map(({ name }) => name).sort();
  const source = (path: string) => readFileSync(`packages/elements/src/${path}`, 'utf8');

  it('has every tag, each has a type, and each of gme-toolkit/elements a React component', async () => {
    expect(described.map(({ tagName }) => tagName).sort()).toEqual([...defined.keys()].sort());
    const exported = Object.keys(await import('gme-toolkit/react'));
    expect(exported.filter((name) => !name.startsWith('use')).sort()).toEqual(components);
    expect(Object.keys(await import('gme-toolkit/react/presence'))).toEqual(['GmePresence']);
    for (const { name, tagName, path } of described)
      expect(readFileSync(path.replace(/^dist\/(\w+)\/(.*)js$/, 'packages/$1/src/$2ts'), 'utf8')).toContain(
        `'${tagName}': ${name};`,
      );
  });

  it.each(described)('says what $tagName really has', ({ tagName, attributes, members, cssProperties }) => {
    const element = defined.get(tagName);
    expect(names(attributes)).toEqual([...element.observedAttributes].sort());
    const properties = [...element.elementProperties].filter(([, { state }]) => !state).map(([name]) => name);
    expect(names(members)).toEqual(expect.arrayContaining(properties));
    expect(names(members).filter((name) => !(name in element.prototype))).toEqual([]);
    expect(names(attributes.filter(({ type, description }) => !type || !description))).toEqual([]);
    const tokens = [...source('theme/tokens.ts').matchAll(/var\((--gme-[\w-]+)/g)].map(([, name]) => name);
    expect(names(cssProperties.filter((each) => each.description && each.default))).toEqual(tokens.sort());
  });

  it('lists every event', () => {
    const typed = [...source('workspace/events.ts').matchAll(/^ {2}'(gme-\w+)':/gm)].map(([, name]) => name);
    expect(names(described.find(({ tagName }) => tagName === 'gme-workbench').events)).toEqual(typed.sort());
  });
});
