import { XMLParser, type X2jOptions } from 'fast-xml-parser';
import { ReadError } from '../errors/index.js';
import { finish, type Steps } from '../steps/steps.js';
import { PREFIX, XmlAttributes } from './attributes.js';
import { resolveReferences } from './entities.js';
import { MAX_DEPTH } from './limits.js';
import { validateXml, type XmlPiece } from './validate.js';

export interface XmlElement {
  readonly tag: string;
  readonly attributes: XmlAttributes;
  readonly children: readonly XmlElement[];
  /** The element's own text and CDATA, joined and untrimmed. */
  readonly text: string;
  readonly line: number;
}

interface OpenElement {
  children: XmlElement[];
  text: string;
}

/** fast-xml-parser's node: one key for the tag, `#text` or `#cdata`, then `:@` for the attributes. */
type ParsedNode = Record<string, unknown>;

const OPTIONS: X2jOptions = {
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: PREFIX,
  trimValues: false,
  parseTagValue: false,
  processEntities: false,
  cdataPropName: '#cdata',
  jPath: false,
  maxNestedTags: MAX_DEPTH + 1,
  onDangerousProperty: (name) => name,
};

const NO_ATTRIBUTES = /* @__PURE__ */ new XmlAttributes({});

/** The root element of a document. Anything but well-formed XML throws a ReadError. */
export function parseXml(text: string): XmlElement {
  return finish(parseXmlInSteps(text));
}

export function* parseXmlInSteps(text: string): Steps<XmlElement> {
  const document: OpenElement = { children: [], text: '' };
  for (const piece of validateXml(text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text)) {
    let nodes: ParsedNode[];
    try {
      nodes = new XMLParser(OPTIONS).parse(piece.markup) as ParsedNode[];
    } catch (error) {
      throw new ReadError(`This is not a GME file: ${(error as Error).message}`);
    }
    addElements(document, nodes, piece);
    yield piece.progress;
  }
  return document.children[0]!;
}

function addElements(document: OpenElement, roots: ParsedNode[], { reopened, lines }: XmlPiece): void {
  const stack = [{ element: document, nodes: roots.reverse() }];
  while (stack.length <= reopened) {
    const { element, nodes } = stack.at(-1)!;
    const node = nodes.pop()!;
    stack.push({
      element: element.children.at(-1) as never,
      nodes: (node[firstKey(node)] as ParsedNode[]).reverse(),
    });
  }
  let count = 0;
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const node = top.nodes.pop();
    if (!node) {
      stack.pop();
      continue;
    }
    const tag = firstKey(node);
    if (tag === '#text') {
      top.element.text += resolveReferences(node[tag] as string);
    } else if (tag === '#cdata') {
      top.element.text += (node[tag] as ParsedNode[])[0]?.['#text'] ?? '';
    } else {
      const parsed = node[':@'] as Record<string, string> | undefined;
      const attributes = parsed ? new XmlAttributes(parsed) : NO_ATTRIBUTES;
      const element = { tag, attributes, children: [], text: '', line: lines[count++]! };
      top.element.children.push(element);
      stack.push({ element, nodes: (node[tag] as ParsedNode[]).reverse() });
    }
  }
}

function firstKey(node: ParsedNode): string {
  for (const key in node) return key;
  return '';
}
