import { ReadError } from '../errors/index.js';
import { finish, type Steps } from '../steps/steps.js';
import { XmlAttributes } from './attributes.js';
import { resolveReference } from './entities.js';
import { UNWRITABLE, unwritableCharacter } from './escape.js';
import { MAX_DEPTH } from './limits.js';
import { placeOf, rejectForeignText } from './recognize.js';

export interface XmlElement {
  readonly tag: string;
  readonly attributes: XmlAttributes;
  readonly children: readonly XmlElement[];
  /** The element's own text and CDATA, joined and untrimmed. */
  readonly text: string;
  readonly line: number;
}

interface OpenElement extends XmlElement {
  children: XmlElement[];
  text: string;
}

const NAME = /[A-Za-z_:\xc0-\uffff][-.:\w\xb7-\uffff]*/y;
const ATTRIBUTE =
  /[ \t\n]+([A-Za-z_:\xc0-\uffff][-.:\w\xb7-\uffff]*)[ \t\n]*=[ \t\n]*(?:"([^<"]*)"|'([^<']*)')/y;
const TAG_END = /[ \t\n]*\/?>/y;
const REFERENCE = /&(?:([-#.:\w]{1,64});)?/g;
const DOCTYPE_TOKEN = /<!--|["'[\]>]/g;

/** About how many characters make a step. */
const STEP_LENGTH = 100_000;

const NO_ATTRIBUTES = /* @__PURE__ */ new XmlAttributes([]);

/** The root element of a document. Anything but well-formed XML throws a ReadError. */
export function parseXml(text: string): XmlElement {
  return finish(parseXmlInSteps(text));
}

export function parseXmlInSteps(text: string): Steps<XmlElement> {
  return new Parser(text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text).run();
}

/** Each method for a kind of markup takes the index of its "<", and gives the index after its ">". */
class Parser {
  private root: XmlElement | undefined;
  private readonly open: OpenElement[] = [];
  private readonly attributeNames = new Set<string>();
  private line = 1;
  private nextLineEnd: number;

  constructor(private readonly text: string) {
    this.nextLineEnd = this.find('\n', 0);
  }

  *run(): Steps<XmlElement> {
    const { text } = this;
    for (let at = 0; at < text.length; at = this.readUntil(at, at + STEP_LENGTH)) yield at / text.length;
    if (this.open.length > 0 || !this.root) this.failAtEnd();
    const unwritable = text.search(UNWRITABLE);
    if (unwritable !== -1) {
      const character = unwritableCharacter(text[unwritable]!);
      this.fail(`XML cannot hold the character ${character}. Remove it.`, unwritable);
    }
    return this.root;
  }

  private readUntil(at: number, limit: number): number {
    const { text, open } = this;
    while (at < limit) {
      const start = this.find('<', at);
      const inner = open.at(-1);
      if (!inner) this.checkBlank(at, start);
      else if (start > at) inner.text += this.resolve(text.slice(at, start), at);
      if (start === text.length) return start;
      const next = text[start + 1];
      if (next === '/') at = this.endTag(start);
      else if (next === '!') at = this.declaration(start, inner);
      else if (next === '?') at = this.after('?>', start + 2);
      else at = this.startTag(start, inner);
    }
    return at;
  }

  private startTag(start: number, parent: OpenElement | undefined): number {
    const { text, attributeNames } = this;
    NAME.lastIndex = start + 1;
    if (!NAME.test(text)) this.failInTag('"<" must start a tag. In text, write it as &lt;.', start);
    let at = NAME.lastIndex;
    const tag = text.slice(start + 1, at);
    if (!parent && this.root) this.fail(`<${tag}> follows the end of the root element. Remove it.`, start);
    let list: string[] | undefined;
    if (attributeNames.size > 0) attributeNames.clear();
    while (text[at] !== '>') {
      ATTRIBUTE.lastIndex = at;
      const match = ATTRIBUTE.exec(text);
      if (!match) break;
      const name = match[1]!;
      const value = match[2] ?? match[3]!;
      if (attributeNames.has(name)) this.fail(`<${tag}> has the attribute "${name}" twice.`, at + 1);
      attributeNames.add(name);
      at = ATTRIBUTE.lastIndex;
      const isPlain = !/[&\t\n]/.test(value);
      (list ??= []).push(
        name,
        isPlain ? value : this.resolve(value.replace(/[\t\n]/g, ' '), at - 1 - value.length),
      );
    }
    TAG_END.lastIndex = at;
    if (!TAG_END.test(text)) {
      this.failInTag(`<${tag}> is malformed: expected name="value" (with no "<" in it) or ">".`, at);
    }
    const end = TAG_END.lastIndex;
    while (this.nextLineEnd < start) {
      this.line++;
      this.nextLineEnd = this.find('\n', this.nextLineEnd + 1);
    }
    const attributes = list ? new XmlAttributes(list) : NO_ATTRIBUTES;
    const element = { tag, attributes, children: [], text: '', line: this.line };
    if (parent) parent.children.push(element);
    else this.root = element;
    if (text[end - 2] !== '/' && this.open.push(element) > MAX_DEPTH) {
      this.fail(`Elements are nested deeper than the limit of ${MAX_DEPTH} levels.`, start);
    }
    return end;
  }

  private endTag(start: number): number {
    const end = this.after('>', start);
    const tag = this.text.slice(start + 2, end - 1).trimEnd();
    const inner = this.open.pop();
    if (tag === inner?.tag) return end;
    const expected = inner
      ? `but <${inner.tag}> from line ${inner.line} is still open`
      : 'which closes nothing';
    return this.fail(`Found </${tag.slice(0, 40)}>, ${expected}.`, start);
  }

  private declaration(start: number, parent: OpenElement | undefined): number {
    const { text } = this;
    if (text.startsWith('<!--', start)) return this.after('-->', start + 4);
    if (parent && text.startsWith('<![CDATA[', start)) {
      const end = this.after(']]>', start + 9);
      parent.text += text.slice(start + 9, end - 3);
      return end;
    }
    if (!this.root && text.startsWith('<!DOCTYPE', start)) return this.doctype(start);
    return this.failInTag('"<!" must start a comment or a CDATA section here.', start);
  }

  /** Skips a DOCTYPE and its internal subset. Nothing that it names is fetched. */
  private doctype(start: number): number {
    let inSubset = false;
    for (let at = start; ;) {
      DOCTYPE_TOKEN.lastIndex = at;
      const token = DOCTYPE_TOKEN.exec(this.text)?.[0] ?? this.failAtEnd();
      at = DOCTYPE_TOKEN.lastIndex;
      if (token === '[' || token === ']') inSubset = token === '[';
      else if (token !== '>') at = this.after(token === '<!--' ? '-->' : token, at);
      else if (!inSubset) return at;
    }
  }

  private checkBlank(from: number, to: number): void {
    const offset = this.text.slice(from, to).search(/\S/);
    if (offset === -1) return;
    this.fail(
      this.root
        ? 'There is text after the end of the root element. Remove it.'
        : `This is not XML: it has "${this.text.slice(from + offset, from + offset + 30).split('\n')[0]}" ` +
            "where a tag should start. Check that this is the file's content, and the right file.",
      from + offset,
    );
  }

  /** Text that stands at `start` in the file, with its references resolved. */
  private resolve(text: string, start: number): string {
    if (!text.includes('&')) return text;
    return text.replace(REFERENCE, (_, name: string | undefined, offset: number) => {
      if (name === undefined) this.failInTag('Write "&" as &amp;.', start + offset);
      return (
        resolveReference(name) ??
        this.fail(
          name.startsWith('#')
            ? `&${name}; is not a character that XML can hold. Remove it.`
            : `The entity &${name}; is not one of XML's five, and a file's own entities are not expanded. ` +
                'Replace it with the text that it stands for.',
          start + offset,
        )
      );
    });
  }

  private find(search: string, from: number): number {
    const index = this.text.indexOf(search, from);
    return index === -1 ? this.text.length : index;
  }

  private after(search: string, from: number): number {
    const index = this.text.indexOf(search, from);
    return index === -1 ? this.failAtEnd() : index + search.length;
  }

  /** A fault with no markup after it is where the file was cut. */
  private failInTag(reason: string, at: number): never {
    const rest = this.text.slice(at + 1);
    const cut = !rest.includes('<') && (this.open.length > 0 || !rest.includes('>'));
    return cut ? this.failAtEnd() : this.fail(reason, at);
  }

  private failAtEnd(): never {
    const inner = this.open.at(-1);
    const inside = inner ? `, inside <${inner.tag}> from line ${inner.line}` : '';
    return this.fail(
      `The file ends too early${inside}. It looks truncated: fetch or save it again.`,
      this.text.length,
    );
  }

  private fail(reason: string, at: number): never {
    rejectForeignText(this.text);
    throw new ReadError(reason, placeOf(this.text, at));
  }
}
