// What the manual names must exist. `npm run check:docs` compiles its TypeScript examples.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readProject } from '@gme/core';
import { describe, expect, it } from 'vitest';
import { commands } from '../packages/cli/src/commands.js';
import { elementsManifest } from '../scripts/build/elements-manifest.js';

const read = (path) => readFileSync(path, 'utf8');
const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const manifest = JSON.parse(read('package.json'));
const elements = elementsManifest()
  .modules.flatMap(({ declarations }) => declarations)
  .filter(({ tagName }) => tagName);

const BLOCK = /^ *```(.*)\n([^]*?)^ *```$/gm;
const prose = (text) => text.replaceAll(BLOCK, '');
const blocks = (language) => (text) =>
  [...text.matchAll(BLOCK)]
    .filter((block) => block[1] === language)
    .map((block) => block[2])
    .join('\n');

/** Expects `holds` of each match in the manual, and that there are some. */
function expectEach(pattern, holds, part = (text) => text) {
  const found = pages.flatMap((page) =>
    [...part(read(page)).matchAll(pattern)].map((match) => ({ page, match })),
  );
  expect(found.length).toBeGreaterThan(0);
  expect(
    found.filter(({ page, match }) => !holds(match, page)).map(({ page, match }) => `${page}: ${match[0]}`),
  ).toEqual([]);
}

const anchorsOf = (page) =>
  [...prose(read(page)).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replaceAll(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

describe('the manual', () => {
  it('links to pages and headings that exist', () => {
    const exists = ([, path, anchor], page) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
    };
    expectEach(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g, exists, prose);
  });

  it('is listed whole in the README', () => {
    expect(pages.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
  });

  it('names entry points that are published', () => {
    expectEach(
      /(?<![\w-])gme-toolkit(\/[\w./-]*\w)/g,
      ([, path]) => path.startsWith('/dist/') || `.${path}` in manifest.exports,
    );
  });

  it('uses tags, attributes and tokens that the elements have', () => {
    const usesKnown = ([, tag, rest]) => {
      const known = elements.find(({ tagName }) => tagName === tag)?.attributes.map(({ name }) => name);
      const used = rest.replaceAll(/="[^"]*"/g, '').match(/\S+/g) ?? [];
      return (
        known &&
        used.every((name) => [...known, 'id', 'class', 'slot', 'style', 'lang', 'dir'].includes(name))
      );
    };
    expectEach(/<(gme-[\w-]+)([^>]*)>/g, usesKnown, blocks('html'));
    const tokens = new Set(elements.flatMap(({ cssProperties }) => cssProperties.map(({ name }) => name)));
    expectEach(/--gme-[a-z-]*[a-z]\b(?!-)/g, ([token]) => tokens.has(token));
  });

  it('gives command lines that exist', async () => {
    expectEach(/npm run (?:-s )?([\w:-]+)/g, ([, script]) => script in manifest.scripts);
    const known = new Map(
      await Promise.all(commands.map(async ({ name, load }) => [name, (await load()).default])),
    );
    const isKnown = ([, name, rest]) =>
      known.has(name) &&
      (rest.replaceAll(/'[^']*'|"[^"]*"/g, '').match(/(?<= )--?[a-z-]+/g) ?? []).every((flag) =>
        Object.entries(known.get(name).options).some(
          ([long, { short }]) => flag === `--${long}` || flag === `-${short}`,
        ),
      );
    expectEach(/^(?:npx )?gme ([a-z][\w-]*)([^#\n]*)/gm, isKnown, blocks('sh'));
  });

  it('shows a project in JSON that opens', () => {
    expectEach(
      /^\{\n {2}"format": "gme-project"[^]*?^\}/gm,
      ([json]) => readProject(json).size > 1,
      blocks('json'),
    );
  });
});
