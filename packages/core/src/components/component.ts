import type { AnyLanguage, Language } from '../paradigm/language.js';
import type { Paradigm } from '../paradigm/paradigm.js';
import type { GmeObject } from '../project/object.js';

/** What interpreters and add-ons share. */
export interface Component {
  /** Shown in menus, messages and the undo history. */
  readonly name: string;
  readonly description?: string;
  /** The names of the paradigms that it is written for. Without them it serves any: a plug-in, in GME's words. */
  readonly paradigms?: readonly string[];
}

export interface ComponentMessage {
  readonly severity: 'info' | 'warning' | 'error';
  readonly text: string;
  /** The objects that the message is about. */
  readonly objects: readonly GmeObject[];
}

export type Report<L extends Language = AnyLanguage> = (text: string, ...objects: GmeObject<L>[]) => void;

export function reporter(
  severity: ComponentMessage['severity'],
  send?: (message: ComponentMessage) => void,
): Report {
  return (text, ...objects) => send?.({ severity, text: String(text), objects });
}

export function appliesTo(component: Component, paradigm: Paradigm): boolean {
  return component.paradigms?.includes(paradigm.name) ?? true;
}

export function mismatch(component: Component, paradigm: Paradigm): string {
  return `${component.name} is written for ${component.paradigms?.join(' or ')}, and this project is in ${paradigm.name}.`;
}
