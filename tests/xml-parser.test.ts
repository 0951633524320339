// Our XML parser against an independent one.
import fc from 'fast-check';
import { XMLParser } from 'fast-xml-parser';
import { expect, it } from 'vitest';
import { decodeText, parseXml } from '../packages/core/src/xml/index.js';
import { corpus, describeCorpus, readCorpus } from './support/node.js';

const library = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  ignorePiTags: true,
  ignoreDeclaration: true,
  attributeNamePrefix: '',
  trimValues: false,
  parseTagValue: false,
  htmlEntities: true,
  processEntities: { maxTotalExpansions: Infinity, maxExpandedLength: Infinity },
});

const isElement = (node) => !('#text' in node);

function ours({ tag, attributes, text, children }) {
  return [tag, attributes.keys().map((name) => [name, attributes.get(name)]), text, children.map(ours)];
}

function theirs({ ':@': attributes = {}, ...node }) {
  const [[tag, nodes]] = Object.entries(node);
  const text = nodes.map((each) => each['#text'] ?? '').join('');
  return [tag, Object.entries(attributes), text, nodes.filter(isElement).map(theirs)];
}

function expectAlike(text, name = text) {
  const expected = theirs(library.parse(text).find(isElement));
  expect(JSON.stringify(ours(parseXml(text))), name).toBe(JSON.stringify(expected));
}

it('reads generated documents as fast-xml-parser does', () => {
  const name = fc.constantFrom('a', 'b-c', 'x:y', 'é', '_1');
  const text = fc.string({
    unit: fc.constantFrom('a', ' ', '>', '007', '😀', '&lt;', '&amp;', '&#65;', '&#x20AC;'),
  });
  const value = fc.oneof(
    text.map((each) => `"${each}'"`),
    text.map((each) => `'${each}"'`),
  );
  const attributes = fc.dictionary(name, value).map((all) =>
    Object.entries(all)
      .map(([key, quoted]) => `\n ${key}=${quoted}`)
      .join(''),
  );
  const other = fc.constantFrom('<!-- <a> & -->', '<![CDATA[<&amp;]]>', '<?note a="b"?>', '\r\n');
  const { element } = fc.letrec((tie) => ({
    content: fc.oneof({ maxDepth: 3 }, text, other, tie('element')),
    element: fc
      .tuple(name, attributes, fc.array(tie('content'), { maxLength: 4 }))
      .map(
        ([tag, list, content]) => `<${tag}${list}${content.length ? `>${content.join('')}</${tag}>` : '/>'}`,
      ),
  }));
  fc.assert(
    fc.property(element, (each) => expectAlike(each)),
    { seed: 1, numRuns: 100 },
  );
  expectAlike(`<a>${'<b c="d"><e>f</e></b>'.repeat(5000)}</a>`, 'a document of several steps');
});

describeCorpus('the XML parser', () => {
  it('reads real files as fast-xml-parser does', () => {
    const projects = corpus.projects.filter(({ objects }) => objects < 300).map(({ project }) => project);
    for (const path of [...projects.slice(0, 3), ...corpus.paradigms.slice(0, 3)])
      expectAlike(decodeText(readCorpus(path)), path);
  });
});
