import { workspaceContext, type GmeEventMap, type Workspace, type WorkspaceElement } from '@gme/elements';
import { ContextEvent } from '@lit/context';
import {
  createElement,
  forwardRef,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type RefAttributes,
} from 'react';
import { WorkspaceContext } from './context.js';

type HandlerName<Event> = Event extends `gme-${infer Name}` ? `onGme${Capitalize<Name>}` : never;

/** `onGmeChange` for `gme-change`, and so on. */
export type GmeEventProps = {
  [Event in keyof GmeEventMap as HandlerName<Event>]?: ((event: GmeEventMap[Event]) => void) | undefined;
};

/** Only an identity test tells a read-only member from a writable one. */
type IsSame<A, B> =
  (<T>(value: T) => T extends A ? 1 : 2) extends <T>(value: T) => T extends B ? 1 : 2 ? true : false;

type Settable<Element, Key extends keyof Element> = Element[Key] extends (...values: never[]) => unknown
  ? never
  : IsSame<Pick<Element, Key>, Readonly<Pick<Element, Key>>> extends true
    ? never
    : Key;

type ElementProps<Element> = {
  [Key in Exclude<keyof Element, keyof HTMLElement | LitMember> as Settable<Element, Key>]?:
    Element[Key] | undefined;
};

type LitMember = 'hasUpdated' | 'isUpdatePending';

/** An element's settable properties, its events, and React's usual attributes. */
export type GmeProps<Element extends WorkspaceElement> = ElementProps<Element> &
  GmeEventProps &
  HTMLAttributes<Element>;

export type GmeComponent<Element extends WorkspaceElement> = ForwardRefExoticComponent<
  GmeProps<Element> & RefAttributes<Element>
>;

type Values = Record<string, unknown>;

const HANDLERS: { readonly [Event in keyof GmeEventMap]: HandlerName<Event> } = {
  'gme-change': 'onGmeChange',
  'gme-select': 'onGmeSelect',
  'gme-load': 'onGmeLoad',
  'gme-error': 'onGmeError',
  'gme-save': 'onGmeSave',
  'gme-generate': 'onGmeGenerate',
};

/** React 18 warns of a layout effect on the server. */
export const useCommit: typeof useEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

/**
 * Writes only what differs from the last render. The user changes `zoom`, `tab` and even `project` too, and a
 * render that wrote every property again (as @lit/react does) would take that back.
 */
function update(element: HTMLElement, before: Values, now: Values): void {
  const target = element as unknown as Values;
  for (const name of Object.keys(before)) {
    if (!(name in now)) target[name] = (document.createElement(element.localName) as unknown as Values)[name];
  }
  for (const [name, value] of Object.entries(now)) if (!Object.is(value, before[name])) target[name] = value;
}

/** Tells of an element's workspace now, and whenever it joins another. Returns what ends that. */
function watchWorkspace(element: HTMLElement, found: (workspace: Workspace) => void): () => void {
  let stop: (() => void) | undefined;
  const receive = (workspace: Workspace, unsubscribe?: () => void): void => {
    stop = unsubscribe;
    found(workspace);
  };
  // An element does not answer its own request, so a stand-in asks.
  element.dispatchEvent(new ContextEvent(workspaceContext, document.createElement('span'), receive, true));
  return () => stop?.();
}

export function wrap<Element extends WorkspaceElement>(
  tag: string,
  elementClass: (new () => Element) &
    Pick<typeof WorkspaceElement, 'elementProperties' | 'observedAttributes'>,
): GmeComponent<Element> {
  // Lit collects a class's properties when this is first read.
  void elementClass.observedAttributes;
  const component = forwardRef<Element, Values>((props, ref) => {
    const element = useRef<Element>(null);
    const committed = useRef({ props, properties: {} as Values });
    const properties: Values = {};
    const attributes: Values = { ref: element };
    for (const [name, value] of Object.entries(props)) {
      if (value === undefined || name.startsWith('onGme')) continue;
      if (elementClass.elementProperties.has(name)) properties[name] = value;
      else attributes[name === 'className' ? 'class' : name] = value;
    }

    // Listeners come first, since setting `project` fires `gme-load` at once.
    useCommit(() => {
      const listening = new AbortController();
      for (const [type, name] of Object.entries(HANDLERS)) {
        const listener = (event: Event): void =>
          (committed.current.props[name] as ((event: Event) => void) | undefined)?.(event);
        element.current!.addEventListener(type, listener, { signal: listening.signal });
      }
      return () => listening.abort();
    }, []);
    useCommit(() => {
      const before = committed.current.properties;
      committed.current = { props, properties };
      update(element.current!, before, properties);
    });
    useImperativeHandle(ref, () => element.current!, []);
    const [workspace, setWorkspace] = useState<Workspace>();
    const hasChildren = props.children !== undefined;
    useCommit(
      () => (hasChildren ? watchWorkspace(element.current!, setWorkspace) : undefined),
      [hasChildren],
    );
    return createElement(WorkspaceContext.Provider, { value: workspace }, createElement(tag, attributes));
  });
  component.displayName = tag;
  return component as unknown as GmeComponent<Element>;
}
