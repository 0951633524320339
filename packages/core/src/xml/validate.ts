import { ReadError } from '../errors/index.js';
import { resolveReference } from './entities.js';
import { UNWRITABLE, unwritableCharacter } from './escape.js';
import { MAX_DEPTH } from './limits.js';
import { placeOf, rejectForeignText } from './recognize.js';

// fast-xml-parser accepts half a file, and its own validator passes second roots, unknown entities and
// control characters. This check is strict, and several times faster.

const NAME = /[A-Za-z_:\xc0-\uffff][-.:\w\xb7-\uffff]*/y;
const ATTRIBUTE = /[ \t\n]+([A-Za-z_:\xc0-\uffff][-.:\w\xb7-\uffff]*)[ \t\n]*=[ \t\n]*(?:"[^<"]*"|'[^<']*')/y;
const TAG_END = /[ \t\n]*\/?>/y;
const REFERENCE = /&([-#.:\w]{1,64});/y;
const DOCTYPE_TOKEN = /<!--|["'[\]>]/g;

/** About how many characters make a piece. */
const PIECE_LENGTH = 100_000;

/** A well-formed stretch of the root element, without processing instructions. */
export interface XmlPiece {
  readonly markup: string;
  /** How many of the first start tags only reopen the elements that the piece before was cut in. */
  readonly reopened: number;
  /** The line of each other element, in document order. */
  readonly lines: readonly number[];
  /** How much of the text this piece completes, from 0 to 1. */
  readonly progress: number;
}

/** Checks that text with LF line ends is well-formed XML, piece by piece, or throws a ReadError. */
export function validateXml(text: string): Generator<XmlPiece> {
  return new Validator(text).run();
}

class Validator {
  private readonly open: string[] = [];
  private readonly openLines: number[] = [];
  private lines: number[] = [];
  private hasRoot = false;
  private reopened = 0;
  private readonly attributeNames = new Set<string>();
  private body = '';
  /** Where the part of the root element that is not yet in `body` starts. */
  private bodyStart = 0;
  private line = 1;
  private nextLineEnd: number;
  private nextAmpersand: number;

  constructor(private readonly text: string) {
    this.nextLineEnd = this.find('\n', 0);
    this.nextAmpersand = this.find('&', 0);
  }

  *run(): Generator<XmlPiece> {
    const { text, open } = this;
    for (let at = 0; at < text.length;) {
      const start = this.find('<', at);
      if (open.length > 0) this.checkReferences(at, start);
      else this.checkBlank(at, start);
      if (start === text.length) break;
      if (open.length > 0 && start - this.bodyStart > PIECE_LENGTH) yield this.cut(start);
      const next = text[start + 1];
      if (next === '/') at = this.endTag(start);
      else if (next === '!') at = this.declaration(start);
      else if (next === '?') at = this.instruction(start);
      else at = this.startTag(start);
    }
    if (open.length > 0 || !this.hasRoot) this.failAtEnd();
    const unwritable = text.search(UNWRITABLE);
    if (unwritable !== -1) {
      const character = unwritableCharacter(text[unwritable]!);
      this.fail(`XML cannot hold the character ${character}. Remove it.`, unwritable);
    }
    yield { markup: this.body, reopened: this.reopened, lines: this.lines, progress: 1 };
  }

  private cut(at: number): XmlPiece {
    const { text, open, reopened, lines } = this;
    const closing = open.map((tag) => `</${tag}>`).reverse();
    const markup = this.body + text.slice(this.bodyStart, at) + closing.join('');
    this.body = open.map((tag) => `<${tag}>`).join('');
    this.bodyStart = at;
    this.reopened = open.length;
    this.lines = [];
    return { markup, reopened, lines, progress: at / text.length };
  }

  private startTag(start: number): number {
    const { text, open, attributeNames } = this;
    NAME.lastIndex = start + 1;
    if (!NAME.test(text)) this.failInTag('"<" must start a tag. In text, write it as &lt;.', start);
    let at = NAME.lastIndex;
    const tag = text.slice(start + 1, at);
    if (open.length === 0) {
      if (this.hasRoot) this.fail(`<${tag}> follows the end of the root element. Remove it.`, start);
      this.bodyStart = start;
      this.hasRoot = true;
    }
    if (attributeNames.size > 0) attributeNames.clear();
    while (text[at] !== '>') {
      ATTRIBUTE.lastIndex = at;
      const name = ATTRIBUTE.exec(text)?.[1];
      if (name === undefined) break;
      if (attributeNames.has(name)) this.fail(`<${tag}> has the attribute "${name}" twice.`, at + 1);
      attributeNames.add(name);
      at = ATTRIBUTE.lastIndex;
    }
    TAG_END.lastIndex = at;
    if (!TAG_END.test(text)) {
      this.failInTag(`<${tag}> is malformed: expected name="value" (with no "<" in it) or ">".`, at);
    }
    const end = TAG_END.lastIndex;
    this.checkReferences(start, end);
    while (this.nextLineEnd < start) {
      this.line++;
      this.nextLineEnd = this.find('\n', this.nextLineEnd + 1);
    }
    this.lines.push(this.line);
    if (text[end - 2] === '/') return this.closed(end);
    if (open.push(tag) > MAX_DEPTH) {
      this.fail(`Elements are nested deeper than the limit of ${MAX_DEPTH} levels.`, start);
    }
    this.openLines.push(this.line);
    return end;
  }

  private endTag(start: number): number {
    const { text, open } = this;
    const end = this.after('>', start);
    const tag = text.slice(start + 2, end - 1).trimEnd();
    if (tag !== open.at(-1)) {
      const expected = open.length
        ? `, but <${open.at(-1)}> from line ${this.openLines.at(-1)} is still open`
        : ', which closes nothing';
      this.fail(`Found </${tag.slice(0, 40)}>${expected}.`, start);
    }
    open.pop();
    this.openLines.pop();
    return this.closed(end);
  }

  private closed(end: number): number {
    if (this.open.length === 0) this.body += this.text.slice(this.bodyStart, end);
    return end;
  }

  private declaration(start: number): number {
    const { text } = this;
    if (text.startsWith('<!--', start)) return this.after('-->', start + 4);
    if (this.open.length > 0 && text.startsWith('<![CDATA[', start)) return this.after(']]>', start + 9);
    if (!this.hasRoot && text.startsWith('<!DOCTYPE', start)) return this.doctype(start);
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

  private instruction(start: number): number {
    const end = this.after('?>', start + 2);
    if (this.open.length > 0) {
      this.body += this.text.slice(this.bodyStart, start);
      this.bodyStart = end;
    }
    return end;
  }

  private checkBlank(from: number, to: number): void {
    const offset = this.text.slice(from, to).search(/\S/);
    if (offset === -1) return;
    this.fail(
      this.hasRoot
        ? 'There is text after the end of the root element. Remove it.'
        : `This is not XML: it has "${this.text.slice(from + offset, from + offset + 30).split('\n')[0]}" ` +
            "where a tag should start. Check that this is the file's content, and the right file.",
      from + offset,
    );
  }

  private checkReferences(from: number, to: number): void {
    if (this.nextAmpersand < from) this.nextAmpersand = this.find('&', from);
    for (let at = this.nextAmpersand; at < to; at = this.nextAmpersand = this.find('&', at + 1)) {
      REFERENCE.lastIndex = at;
      const name = REFERENCE.exec(this.text)?.[1] ?? this.failInTag('Write "&" as &amp;.', at);
      if (resolveReference(name) !== undefined) continue;
      this.fail(
        name.startsWith('#')
          ? `&${name}; is not a character that XML can hold. Remove it.`
          : `The entity &${name}; is not one of XML's five, and a file's own entities are not expanded. ` +
              'Replace it with the text that it stands for.',
        at,
      );
    }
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
    const inside = this.open.length
      ? `, inside <${this.open.at(-1)}> from line ${this.openLines.at(-1)}`
      : '';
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
