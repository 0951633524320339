/** Jumps are relative, so that a stretch of instructions can be repeated as it is. */
export type Instruction =
  /** One character, or an anchor, tested by a sticky native expression. */
  | { op: 'test'; test: RegExp }
  | { op: 'fork'; first: number; second: number }
  | { op: 'jump'; by: number }
  | { op: 'save'; register: number }
  /** Fails where a loop's body has matched nothing since `register` was saved. */
  | { op: 'moved'; register: number }
  | { op: 'again'; group: number | string }
  | { op: 'look'; body: Instruction[]; behind: boolean; negated: boolean };

export interface Program {
  readonly code: Instruction[];
  /** The first of the two registers that bound each group, by number and by name. */
  readonly groups: ReadonlyMap<number | string, number>;
  readonly hasBackReferences: boolean;
  readonly ignoresCase: boolean;
}

const LONGEST_PROGRAM = 100_000;
const GROUP = /\((?:\?(?::|<?[=!]|<([^>]+)>))?/y;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,(\d*))?\})(\?)?/y;
const BACK_REFERENCE = /\\(?:([1-9]\d*)|k<([^>]+)>)/y;
const SINGLE = /\[(?:[^\\\]]|\\[^])*\]|\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c[a-zA-Z]|[0-7]{1,3}|[^])|[^]/y;

/** Translates a pattern that the native engine has already accepted. */
class Translator {
  readonly groups = new Map<number | string, number>();
  hasBackReferences = false;
  private at = 0;
  private registers = 0;
  private numbered = 0;
  private readonly groupCount: number;

  constructor(
    private readonly pattern: string,
    private readonly flags: string,
  ) {
    this.groupCount = new RegExp(`|${pattern}`).exec('')!.length - 1;
  }

  alternatives(): Instruction[] {
    const options = [this.sequence()];
    while (this.pattern[this.at++] === '|') options.push(this.sequence());
    return options.reduceRight((rest, option) =>
      join([
        [{ op: 'fork', first: 1, second: option.length + 2 }],
        option,
        [{ op: 'jump', by: rest.length + 1 }],
        rest,
      ]),
    );
  }

  private take(form: RegExp): RegExpExecArray | null {
    form.lastIndex = this.at;
    const match = form.exec(this.pattern);
    if (match) this.at = form.lastIndex;
    return match;
  }

  private sequence(): Instruction[] {
    const parts: Instruction[][] = [];
    while (!'|)'.includes(this.pattern[this.at] ?? ')')) parts.push(this.repeated(this.atom()));
    return join(parts);
  }

  private atom(): Instruction[] {
    const group = this.take(GROUP);
    if (group) return this.group(group[0], group[1]);
    const start = this.at;
    const reference = this.take(BACK_REFERENCE);
    if (reference && Number(reference[1] ?? 1) <= this.groupCount) {
      this.hasBackReferences = true;
      return [{ op: 'again', group: reference[2] ?? Number(reference[1]) }];
    }
    this.at = start;
    return [{ op: 'test', test: new RegExp(this.take(SINGLE)![0], `y${this.flags}`) }];
  }

  private group(opening: string, name: string | undefined): Instruction[] {
    if (opening === '(?:') return this.alternatives();
    if (/[=!]$/.test(opening)) {
      return [
        {
          op: 'look',
          behind: opening.includes('<'),
          negated: opening.endsWith('!'),
          body: this.alternatives(),
        },
      ];
    }
    const register = (this.registers += 2);
    this.groups.set(++this.numbered, register);
    if (name !== undefined) this.groups.set(name, register);
    return join([[{ op: 'save', register }], this.alternatives(), [{ op: 'save', register: register + 1 }]]);
  }

  private repeated(body: Instruction[]): Instruction[] {
    const match = this.take(QUANTIFIER);
    if (!match) return body;
    const [, sign, from, comma, to, lazy] = match;
    const least = sign ? Number(sign === '+') : Number(from);
    const most = sign ? (sign === '?' ? 1 : Infinity) : comma ? Number(to || Infinity) : least;
    ensureShort((body.length + 1) * (most === Infinity ? least : most));
    const fork = (skip: number): Instruction[] => [
      { op: 'fork', first: lazy ? skip : 1, second: lazy ? 1 : skip },
    ];
    const parts = new Array<Instruction[]>(least).fill(body);
    if (most === Infinity) {
      const register = (this.registers += 2);
      const back: Instruction[] = [
        { op: 'moved', register },
        { op: 'jump', by: -body.length - 3 },
      ];
      parts.push(fork(body.length + 4), [{ op: 'save', register }], body, back);
    } else {
      for (let left = most - least; left > 0; left--) parts.push(fork(left * (body.length + 1)), body);
    }
    return join(parts);
  }
}

function ensureShort(length: number): void {
  if (length > LONGEST_PROGRAM) throw new RangeError('A regular expression is too large.');
}

function join(parts: Instruction[][]): Instruction[] {
  ensureShort(parts.reduce((length, part) => length + part.length, 0));
  return parts.flat();
}

export function translate(pattern: string, flags: string): Program {
  ensureShort(pattern.length * 10);
  const translator = new Translator(pattern, flags);
  const code = translator.alternatives();
  return {
    code,
    groups: translator.groups,
    hasBackReferences: translator.hasBackReferences,
    ignoresCase: flags === 'i',
  };
}
