import type { AnyDecorator, ConnectionDecorator, Decorator } from '../contract/decorator.js';

type Members<T> = Record<keyof T, true>;

const IDENTITY = { id: true, contract: true, parameters: true, accessibleName: true, menu: true } as const;
const CONNECTION = Object.keys({ ...IDENTITY, drawConnection: true } satisfies Members<ConnectionDecorator>);
const BOX = Object.keys({
  ...IDENTITY,
  measure: true,
  draw: true,
  silhouette: true,
  nameColor: true,
  marks: true,
  cursor: true,
  press: true,
  click: true,
  doubleClick: true,
  texts: true,
  drop: true,
  resize: true,
} satisfies Members<Decorator>);

/** Finds members that look like hooks and will never be called. Any other member is the author's own affair. */
export function memberFaults(decorator: AnyDecorator): string[] {
  const names = Object.keys(Object(decorator));
  const known = [
    ...(names.includes('drawConnection') ? CONNECTION : []),
    ...(names.includes('drawConnection') && !names.includes('measure') ? [] : BOX),
  ];
  const stem = (name: string): string =>
    name
      .toLowerCase()
      .replace(/^(on|get)_?|s$/g, '')
      .replace('dbl', 'double');
  return names.flatMap((name) => {
    if (known.includes(name)) return [];
    const meant = BOX.find((each) => stem(each) === stem(name));
    if (!meant) return [];
    return known.includes(meant)
      ? `${name} is never called. The contract's name for it is ${meant}.`
      : `${name} is never called on a connection.`;
  });
}
