import { isNameToken } from '../../xml/index.js';
import type { Drawing } from './drawing.js';
import type { Element } from './element.js';
import { textOf } from './values.js';

type Nodes = Map<string, string>;

/** Gives the node's value for an attribute that is set, or undefined if no node is written. */
type Rule = (text: string) => string | undefined;

const unlessEmpty: Rule = (text) => text || undefined;

function only(value: boolean): Rule {
  return (text) => (text === String(value) ? text : undefined);
}

function numberUnless(usual: number): Rule {
  return (text) => {
    const value = parseInt(text, 10) || 0;
    return value === usual ? undefined : String(value);
  };
}

const colorUnlessGrey: Rule = (text) => {
  const value = parseInt(text.replace('#', ''), 16) || 0;
  return value === 0xc0c0c0 ? undefined : `0x${value.toString(16).padStart(6, '0')}`;
};

const LOOK: [attribute: string, node: string, rule: Rule][] = [
  ['Icon', 'icon', unlessEmpty],
  ['PortIcon', 'porticon', unlessEmpty],
  ['SubTypeIcon', 'subTypeIcon', unlessEmpty],
  ['InstanceIcon', 'instanceIcon', unlessEmpty],
  ['Decorator', 'decorator', unlessEmpty],
  ['AutoRouterPref', 'autorouterPref', unlessEmpty],
  ['HelpURL', 'help', unlessEmpty],
  ['IsTypeShown', 'isTypeShown', only(true)],
  ['IsResizable', 'itemResizable', only(true)],
  ['IsGradientFillEnabled', 'gradientFill', only(true)],
  ['IsShadowCastEnabled', 'itemShadowCast', only(true)],
  ['IsRoundRectangleEnabled', 'roundCornerRect', only(true)],
  ['IsHotspotEnabled', 'isHotspotEnabled', only(false)],
  ['IsNameEnabled', 'isNameEnabled', only(false)],
  ['NameWrapNum', 'nameWrap', numberUnless(0)],
  ['GradientFillDirection', 'gradientDirection', numberUnless(0)],
  ['ShadowThickness', 'shadowThickness', numberUnless(9)],
  ['RoundRectangleRadius', 'roundCornerRadius', numberUnless(9)],
  ['ShadowDirection', 'shadowDirection', numberUnless(45)],
  ['GradientFillColor', 'gradientColor', colorUnlessGrey],
  ['ShadowColor', 'shadowColor', colorUnlessGrey],
];

const LINE = { Color: 'color', ConnLineStart: 'srcStyle', ConnLineEnd: 'dstStyle', ConnLineType: 'lineType' };
const END_LABELS = {
  SrcAttrLabel1: 'srcLabel1',
  SrcAttrLabel2: 'srcLabel2',
  DstAttrLabel1: 'dstLabel1',
  DstAttrLabel2: 'dstLabel2',
};

/** The registry nodes of kinds. */
export class Preferences {
  readonly #general: Map<Element, Nodes>;
  readonly #look: Map<Element, Nodes>;

  constructor(private readonly drawing: Drawing) {
    this.#general = this.#inherit((element) => this.#ownGeneral(element));
    this.#look = this.#inherit(ownLook);
  }

  of(element: Element, attributeNames: readonly string[]): Nodes {
    const general = this.#general.get(element)!;
    if (element.sort === 'Folder') return general;
    if (element.sort === 'Connection') return new Map([...general, ...this.#line(element, attributeNames)]);
    const nodes = new Map([
      ['namePosition', textOf(element.survivor, 'NamePosition')],
      ...general,
      ...this.#look.get(element)!,
    ]);
    if (element.sort === 'Model' && element.firstSet('IsTypeInfoShown') !== 'false')
      nodes.set('isTypeInfoShown', 'true');
    return nodes;
  }

  /** A class's own node wins. Otherwise, as in GME, that of a farther ancestor beats that of a nearer one. */
  #inherit(own: (element: Element) => Nodes): Map<Element, Nodes> {
    const all = new Map<Element, Nodes>();
    for (const element of this.drawing.elements.toSorted((a, b) => a.ancestors.length - b.ancestors.length)) {
      const nodes: Nodes = new Map();
      for (const source of [...element.ancestors.map((ancestor) => all.get(ancestor)!), own(element)]) {
        for (const [name, value] of source) nodes.set(name, value);
      }
      all.set(element, nodes);
    }
    return all;
  }

  #ownGeneral(element: Element): Nodes {
    const nodes: Nodes = new Map();
    const { diagnostics } = this.drawing;
    for (const line of (element.firstSet('GeneralPreferences', element.drawn) ?? '').split(/[\r\n]+/)) {
      if (!line.trim()) continue;
      const [, name = '', separator, value = ''] =
        /^([^=]*)(=)(.*)$/.exec(line) ?? /^([^,]*)(,)(.*)$/.exec(line) ?? [];
      const where = `The preference "${line.trim()}" of "${element.name}"`;
      if (!name.trim().split('/').every(isNameToken) || !value.trim()) {
        diagnostics.warning(
          element.survivor,
          'bad-preference',
          `${where} is ignored. Write it as "name = value".`,
        );
        continue;
      }
      if (separator === ',')
        diagnostics.warning(
          element.survivor,
          'old-preference',
          `${where} has an old form. Write "=" for the comma.`,
        );
      nodes.set(name.trim(), value.trim());
    }
    return nodes;
  }

  #line(connection: Element, attributeNames: readonly string[]): Nodes {
    const nodes: Nodes = new Map();
    for (const [attribute, node] of Object.entries(LINE))
      nodes.set(node, textOf(connection.survivor, attribute));
    const format = connection.firstSet('LabelFormatStr');
    if (format) nodes.set('labelFormatStr', format);
    for (const [attribute, node] of Object.entries(END_LABELS)) {
      const label = connection.firstSet(attribute);
      if (!label) continue;
      const named = /^%([^%]*)%$/.exec(label)?.[1];
      if (attributeNames.includes(named ?? label)) nodes.set(node, `%${named ?? label}%`);
      else if (named === undefined) nodes.set(node, label);
      else {
        const message = `The label "${label}" is left out, because "${connection.name}" has no such attribute.`;
        this.drawing.diagnostics.warning(connection.survivor, 'bad-label', message);
      }
    }
    return nodes;
  }
}

function ownLook(element: Element): Nodes {
  const nodes: Nodes = new Map();
  if (element.sort === 'Connection' || element.sort === 'Folder' || element.sort === 'Aspect') return nodes;
  for (const [attribute, node, rule] of LOOK) {
    const text = element.firstSet(attribute);
    const value = text === undefined ? undefined : rule(text);
    if (value !== undefined) nodes.set(node, value);
  }
  return nodes;
}
