/** An element's attributes, as names and values in turn: a Map for each element slows opening. */
export class XmlAttributes {
  constructor(private readonly list: readonly string[]) {}

  get(name: string): string | undefined {
    const { list } = this;
    for (let index = 0; index < list.length; index += 2) if (list[index] === name) return list[index + 1];
    return undefined;
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  keys(): string[] {
    return this.list.filter((_, index) => index % 2 === 0);
  }
}
