import { EditError } from '../errors/errors.js';
import type { Point } from '../geometry/shapes.js';
import type { GmeObject } from '../project/index.js';
import { parseColor } from './colors.js';
import { parseLogFont, type AnnotationFont } from './fonts.js';
import { formatPair, parsePair } from './pairs.js';

/** What an annotation says and how it looks. Colours are `#rrggbb`, or undefined for the default. */
export interface AnnotationContent {
  readonly text: string;
  readonly font: AnnotationFont;
  readonly color: string | undefined;
  /** Undefined is transparent. */
  readonly background: string | undefined;
  readonly gradient: boolean;
  readonly gradientColor: string | undefined;
  readonly gradientDirection: number;
  readonly shadow: boolean;
  readonly shadowColor: string | undefined;
  readonly shadowDepth: number;
  readonly shadowDirection: number;
  readonly rounded: boolean;
  readonly cornerRadius: number;
  /** Subtypes and instances show it too. */
  readonly inheritable: boolean;
}

/** A note on a model's diagram, kept in the model's registry. */
export interface Annotation extends AnnotationContent {
  /** Unique within the model. */
  readonly name: string;
  /** In the aspect that was asked for. */
  readonly position: Point;
  /** The names of the aspects that show it. */
  readonly aspects: readonly string[];
  /** It comes from the model's base. */
  readonly inherited: boolean;
}

export const EVERY_ASPECT = '*';
export const SUBKEYS = {
  color: 'color',
  background: 'bgcolor',
  gradient: 'gradientfill',
  gradientColor: 'gradientcolor',
  gradientDirection: 'gradientdirection',
  shadow: 'castshadow',
  shadowColor: 'shadowcolor',
  shadowDepth: 'shadowdepth',
  shadowDirection: 'shadowdirection',
  rounded: 'roundrectcorner',
  cornerRadius: 'roundrectcornerradius',
  inheritable: 'inheritable',
} as const;

function read(model: GmeObject, name: string, aspect: string | undefined): Annotation | undefined {
  const key = `annotations/${name}`;
  const get = (subkey: string): string | undefined => model.registry.get(`${key}/${subkey}`);
  const flag = (subkey: string): boolean => get(subkey) === '1';
  const number = (subkey: string, fallback: number): number => {
    const value = parseInt(get(subkey) ?? '', 10);
    return Number.isFinite(value) ? value : fallback;
  };
  const text = model.registry.get(key);
  if (text === undefined) return undefined;
  const inherited = model.registry.sourceOf(key) === 'inherited';
  if (model.base && (flag('hidden') || (inherited && !flag(SUBKEYS.inheritable)))) return undefined;
  const everywhere = get(`aspects/${EVERY_ASPECT}`) !== undefined;
  const shows = (each: string): boolean => everywhere || get(`aspects/${each}`) !== undefined;
  if (aspect !== undefined && !shows(aspect)) return undefined;
  const placed = aspect === undefined ? undefined : parsePair(get(`aspects/${aspect}`));
  const [x, y] = placed ?? parsePair(get('aspects')) ?? [0, 0];
  return {
    name,
    text,
    position: { x, y },
    aspects: model.kind.aspects.map((each) => each.name).filter(shows),
    inherited,
    font: parseLogFont(get('logfont')),
    color: parseColor(get(SUBKEYS.color)),
    background: parseColor(get(SUBKEYS.background)),
    gradient: flag(SUBKEYS.gradient),
    gradientColor: parseColor(get(SUBKEYS.gradientColor)),
    gradientDirection: number(SUBKEYS.gradientDirection, 0),
    shadow: flag(SUBKEYS.shadow),
    shadowColor: parseColor(get(SUBKEYS.shadowColor)),
    shadowDepth: number(SUBKEYS.shadowDepth, 9),
    shadowDirection: number(SUBKEYS.shadowDirection, 45),
    rounded: flag(SUBKEYS.rounded),
    cornerRadius: number(SUBKEYS.cornerRadius, 9),
    inheritable: flag(SUBKEYS.inheritable),
  };
}

export function existing(model: GmeObject, name: string): Annotation {
  const annotation = read(model, name, undefined);
  if (!annotation) throw new EditError(`${model.name} has no annotation named "${name}".`);
  return annotation;
}

/** The annotations that an aspect of the model shows, or without an aspect all of them. */
export function annotationsOf(model: GmeObject, aspect?: string): Annotation[] {
  return model.registry.subkeys('annotations').flatMap((name) => read(model, name, aspect) ?? []);
}

/** Places it in one aspect, or without an aspect wherever it has no place of its own. */
export function moveAnnotation(model: GmeObject, name: string, position: Point, aspect?: string): void {
  existing(model, name);
  const key = `annotations/${name}/aspects${aspect === undefined ? '' : `/${aspect}`}`;
  model.project.transact('Move annotation', () =>
    model.registry.set(key, formatPair(position.x, position.y)),
  );
}

/** One that comes from the model's base stays there, and is hidden here. */
export function removeAnnotation(model: GmeObject, name: string): void {
  existing(model, name);
  model.project.transact('Delete annotation', () => {
    model.registry.deleteTree(`annotations/${name}`);
    if (model.base && read(model, name, undefined)) model.registry.set(`annotations/${name}/hidden`, '1');
  });
}
