import { noChange, nothing } from 'lit';
import { PartType, type DirectiveResult, type PartInfo } from 'lit/directive.js';
import { getDirectiveClass, isTemplateResult, TemplateResultType } from 'lit/directive-helpers.js';

/** Stands for a bound value while a template's fixed text is parsed. */
const HOLE = '\0';
const TOKEN = /<!--[^]*?-->|<([a-z][^\s/>]*)((?:"[^"]*"|'[^']*'|[^"'>])*?)(\/?)>|<\/[^>]*>|\0|[^<\0]+|</gi;
const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;
const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
// eslint-disable-next-line no-control-regex -- these are the characters that XML cannot hold
const UNWRITABLE = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff\p{Surrogate}]/gu;

export function escapeXml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '').replace(UNWRITABLE, '\ufffd');
}

/** A template's own text is HTML's dialect, which has more entities than XML and tolerates a bare `&`. */
function fixedText(text: string): string {
  return text
    .replaceAll('&nbsp;', '&#160;')
    .replace(/&(?!(amp|lt|gt|quot|apos|#\d+|#x[\da-f]+);)|[<"]/gi, (character) => escapeXml(character));
}

/** Writes its piece of markup, taking the values that it needs. */
type Step = (next: () => unknown) => string;

/** Runs a directive for its first value, as a server-side renderer does. */
function resolve(value: unknown, part: object): unknown {
  for (let Directive; (Directive = getDirectiveClass(value));) {
    const { values } = value as DirectiveResult & { values: unknown[] };
    value = new Directive(part as PartInfo).render(...values);
  }
  return value;
}

function attributeStep(name: string, text: string): Step {
  const strings = text.split(HOLE);
  const fixed = strings.map(fixedText);
  const whole = text === HOLE;
  return (next) => {
    if (name === HOLE) return (next(), '');
    const given = strings.slice(1).map(next);
    // Listeners and properties mean nothing in a file.
    if (/^[@.]/.test(name)) return '';
    const values = given.map((value) =>
      resolve(value, { type: PartType.ATTRIBUTE, name, strings: whole ? undefined : strings }),
    );
    if (values.includes(nothing) || values.includes(noChange)) return '';
    if (name.startsWith('?')) return values[0] ? ` ${name.slice(1)}=""` : '';
    return ` ${name}="${fixed.map((part, index) => part + escapeXml(String(values[index] ?? ''))).join('')}"`;
  };
}

function compile(strings: readonly string[]): Step[] {
  const steps: Step[] = [];
  for (const [token, tag, attributes = '', slash] of strings.join(HOLE).matchAll(TOKEN)) {
    if (tag) {
      steps.push(() => `<${tag}`);
      for (const [, name = '', double, single, bare] of attributes.matchAll(ATTRIBUTE)) {
        steps.push(attributeStep(name, double ?? single ?? bare ?? ''));
      }
      steps.push(() => `${slash}>`);
    } else if (token === HOLE) steps.push((next) => markupOf(next()));
    else if (token.startsWith('<!--')) steps.push((next) => (token.split(HOLE).slice(1).forEach(next), ''));
    else {
      const text = token.startsWith('</') ? token : fixedText(token);
      steps.push(() => text);
    }
  }
  return steps;
}

const compiled = new WeakMap<readonly string[], Step[]>();

/** Writes a Lit `svg` template as XML, without a DOM. Listeners, properties and `html` templates are left out. */
export function markupOf(template: unknown): string {
  const value = resolve(template, { type: PartType.CHILD });
  if (value === undefined || value === null || value === nothing || value === noChange) return '';
  if (isTemplateResult(value, TemplateResultType.SVG)) {
    let steps = compiled.get(value.strings);
    if (!steps) compiled.set(value.strings, (steps = compile(value.strings)));
    let index = 0;
    const next = (): unknown => value.values[index++];
    return steps.map((step) => step(next)).join('');
  }
  if (isTemplateResult(value)) return '';
  if (typeof value === 'object' && Symbol.iterator in value) {
    return Array.from(value as Iterable<unknown>, markupOf).join('');
  }
  return escapeXml(String(value));
}
