export interface DecoratorChoice {
  readonly id: string;
  readonly parameters: ReadonlyMap<string, string>;
}

/** Reads GME's `Id name=value, name=value`: whitespace ends the id and is dropped elsewhere, and nothing is quoted. */
export function parseDecoratorString(text: string): DecoratorChoice {
  const [id = '', ...rest] = text.trim().split(/\s+/);
  const parameters = new Map<string, string>();
  for (const pair of rest.join('').split(',')) {
    const [name, ...value] = pair.split('=');
    if (name) parameters.set(name, value.join('='));
  }
  return { id, parameters };
}
