import type {
  AttributeValue,
  GmeObject,
  Kind,
  Point,
  Port,
  Preferences,
  Rect,
  Role,
  ShapeName,
  Side,
  Size,
} from '@gme/core';
import type { SVGTemplateResult } from 'lit';
import type { Icon } from '../icons/icon-library.js';
import type { Theme } from '../theme/theme.js';
import type { DecoratorAction, Interactions, LiveSubject } from './interactions.js';

/** The version of the contract that this package implements. */
export const CONTRACT_VERSION = 1;

/** What is drawn: an object, or in the part browser a kind that has no object yet. */
export interface Subject {
  /** Undefined in the part browser. Whatever is read through it, on any object, repaints when it changes. */
  readonly object: GmeObject | undefined;
  readonly kind: Kind;
  readonly role: Role | undefined;
  /** The object's name, or the part's label. */
  readonly name: string;
  /** The name of the parent's aspect that is shown. */
  readonly aspect: string;
  /** From the `decorator` preference, over the decorator's own defaults. */
  readonly parameters: ReadonlyMap<string, string>;
  readonly preferences: Preferences;
  /** The children that appear as ports in this aspect, in order within each side. */
  readonly ports: readonly Port[];
  /** The size that the user gave it in this aspect. */
  readonly preferredSize: Size | undefined;
  /** An attribute's value, its default where there is no object, or undefined if the kind lacks it. */
  readonly attribute: (name: string) => AttributeValue | undefined;
  /** A registry value of the object, its bases or its kind. */
  readonly setting: (key: string) => string | undefined;
  /** Undefined while the icon loads and when there is none. The subject is measured again when it arrives. */
  readonly icon: (name: string | undefined) => Icon | undefined;
}

/** A port's place. Connections meet the box on `side`, level with the middle of this rectangle. */
export interface PortLayout extends Rect {
  readonly object: GmeObject;
  readonly side: Side;
}

export type TextAlign = 'start' | 'middle' | 'end';

export interface TextStyle {
  /** In pixels. The default is 12. */
  readonly size?: number;
  /** From 100 to 900. The default is 400. */
  readonly weight?: number;
  readonly italic?: boolean;
  readonly align?: TextAlign;
}

/** Lines of text and the rectangle that they fill. */
export interface Label extends Rect, TextStyle {
  readonly lines: readonly string[];
  /** As SVG's `text-decoration`. */
  readonly decoration?: string;
}

/** Coordinates are relative to the box's top left corner. Add fields to hand results on to `draw`. */
export interface Layout extends Size {
  readonly ports?: readonly PortLayout[];
  /** Where the name is drawn and renamed. Left out, it follows the name preferences; null hides it. */
  readonly label?: Label | null;
  /** Shows resize handles. The chosen size comes back as `subject.preferredSize`. */
  readonly resizable?: boolean;
  readonly minimumSize?: Size;
  /** How far the drawing reaches beyond the box on any side, so that it is not cut off. */
  readonly overhang?: number;
}

/** How something appears just now. */
export interface ViewState {
  readonly theme: Theme;
  /** The editor draws a selection frame itself; a decorator may add to it. */
  readonly selected?: boolean;
  /** Out of play, as in set mode. The whole drawing is faded for you. */
  readonly greyed?: boolean;
  /** `low` when text would be too small to read. The default is `full`. */
  readonly detail?: 'full' | 'low';
  /** True where animation is welcome: not in exports, nor for users who prefer reduced motion. */
  readonly motion?: boolean;
  /** Asks for one more `draw` in the next frame, for animation or data from outside the project. */
  readonly repaint?: () => void;
}

export interface BoxView<L extends Layout = Layout> extends Required<ViewState> {
  readonly layout: L;
}

/** Stands in for the drawing from far away, where thousands are painted at once. */
export interface Silhouette {
  readonly shape: ShapeName;
  readonly fill: string;
  readonly stroke: string;
}

/** What decorators of boxes and of connections have in common. */
export interface DecoratorIdentity {
  /** The name by which the `decorator` preference chooses it. Case is ignored; it holds no whitespace. */
  readonly id: string;
  /** The `CONTRACT_VERSION` that it was written for. A registry refuses a later one than its own. */
  readonly contract?: number;
  /** Default values of its parameters. */
  readonly parameters?: Readonly<Record<string, string>>;
  /** Read out by screen readers. The default is the name and the kind. */
  accessibleName?(subject: Subject): string;
}

/** Draws models, atoms, references and sets. It keeps no state, and `measure` and `draw` make no edits. */
export interface Decorator<L extends Layout = Layout> extends DecoratorIdentity, Interactions<L> {
  /** Runs for every object of a diagram, in view or not, and without a DOM. Keep it cheap. */
  measure(subject: Subject): L;
  /** Draws from (0, 0). The name and the marks are added for you. */
  draw(subject: Subject, view: BoxView<L>): SVGTemplateResult;
  /** Connections also end on its shape. The default is a rounded box in the kind's colour. */
  silhouette?(subject: Subject, theme: Theme, layout: L): Silhouette;
  /** The colour of the name. The default is the `nameColor` preference. */
  nameColor?(subject: Subject, theme: Theme, layout: L): string | undefined;
  /** False if it draws its own type, subtype, instance, reference and library marks. */
  readonly marks?: boolean;
}

export interface ConnectionView extends Required<ViewState> {
  /** The route from source to destination, in diagram coordinates. */
  readonly points: readonly Point[];
  readonly hovered: boolean;
  /** Its labels that have text, already placed. None at low detail. */
  readonly labels: readonly Label[];
}

/** Draws connections along the routes that the editor finds. */
export interface ConnectionDecorator extends DecoratorIdentity {
  drawConnection(subject: LiveSubject, view: ConnectionView): SVGTemplateResult;
  menu?(subject: LiveSubject): readonly DecoratorAction[];
}

export type AnyDecorator = Decorator | ConnectionDecorator;

/** Gives the object back. It lets TypeScript carry what `measure` returns into the other hooks. */
export function defineDecorator<L extends Layout>(decorator: Decorator<L>): Decorator<L> {
  return decorator;
}

/** Gives the object back. It lets TypeScript type the hooks of a decorator for connections. */
export function defineConnectionDecorator(decorator: ConnectionDecorator): ConnectionDecorator {
  return decorator;
}
