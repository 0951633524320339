import { translate, type Instruction, type Program } from './program.js';

// The native engine cannot be interrupted, and a pattern such as (a+)+$ keeps it busy for years.
// So it gets only what is sure to end soon; the rest runs here, where time is counted.

const NATIVE_STEPS = 2_000_000;
const LONGEST_NATIVE_PATTERN = 1000;
const MOST_REMEMBERED = 8_000_000;

/** Is told of the work done, and stops a match by throwing. */
type Spend = (steps: number) => void;

/** The longest text on which the native engine stays within its steps. */
function safeLength(source: string): number {
  if (source.length > LONGEST_NATIVE_PATTERN) return -1;
  const bare = source.replace(/\\[^]/g, 'x').replace(/\[[^\]]*\]/g, 'x');
  if (/\)[*+{]/.test(bare) || /\\[1-9k]/.test(source)) return -1;
  const loops = bare.split(/[*+{]/).length;
  const choices = 2 ** (bare.split(/[?|]/).length - 1);
  return (NATIVE_STEPS / choices / (source.length + 1)) ** (1 / loops) - 1;
}

/** Backtracks, but without back references never tries the same choice at the same place twice. */
class Matcher {
  constructor(
    private readonly spend: Spend,
    private readonly program: Program,
    private readonly text: string,
  ) {}

  /** The registers of a match that starts between the two offsets and, if `end` is given, ends there. */
  search(code: Instruction[], from: number, to: number, saved: number[], end?: number): number[] | undefined {
    const { text, program } = this;
    const tried = program.hasBackReferences ? undefined : new Set<number>();
    for (let start = from; start <= to; start++) {
      const choices: [step: number, at: number, registers: number[]][] = [[0, start, saved]];
      for (let choice = choices.pop(); choice; choice = choices.pop()) {
        let [step, at, registers] = choice;
        for (let alive = true; alive; step++) {
          this.spend(1);
          const next = code[step];
          if (!next) {
            if (at === (end ?? at)) return registers;
            break;
          }
          switch (next.op) {
            case 'test':
              next.test.lastIndex = at;
              alive = next.test.test(text);
              at = next.test.lastIndex;
              break;
            case 'fork': {
              const state = step * (text.length + 1) + at;
              alive = !tried?.has(state);
              if (tried && tried.size < MOST_REMEMBERED) tried.add(state);
              if (alive) choices.push([step + next.second, at, registers]);
              step += next.first - 1;
              break;
            }
            case 'jump':
              step += next.by - 1;
              break;
            case 'save':
              if (tried) break;
              registers = registers.slice();
              registers[next.register] = at;
              break;
            case 'moved':
              alive = registers[next.register] !== at;
              break;
            case 'again': {
              const register = program.groups.get(next.group) ?? -2;
              const earlier = text.slice(registers[register] ?? 0, registers[register + 1] ?? 0);
              const here = text.slice(at, at + earlier.length);
              alive = program.ignoresCase ? here.toLowerCase() === earlier.toLowerCase() : here === earlier;
              at += earlier.length;
              break;
            }
            case 'look': {
              const found = this.search(
                next.body,
                next.behind ? 0 : at,
                at,
                registers,
                next.behind ? at : undefined,
              );
              alive = next.negated === !found;
              registers = found ?? registers;
            }
          }
        }
      }
    }
    return undefined;
  }
}

/** A regular expression from a user or a file, whose matching can be stopped. */
export class StoppablePattern {
  readonly #native: RegExp;
  readonly #source: string;
  readonly #safeLength: number;
  #program: Program | undefined;

  /** Throws a SyntaxError, as `RegExp` does. */
  constructor(source: string, flags: '' | 'i' = '') {
    this.#native = new RegExp(source, flags);
    this.#source = source;
    this.#safeLength = safeLength(source);
  }

  /** Whether it is found anywhere in the text. Throws a RangeError if the pattern is too large. */
  test(text: string, spend: Spend): boolean {
    if (text.length <= this.#safeLength) {
      spend(Math.floor((NATIVE_STEPS / 100) * (text.length / (this.#safeLength + 1)) ** 2));
      return this.#native.test(text);
    }
    const program = (this.#program ??= translate(this.#source, this.#native.flags));
    return new Matcher(spend, program, text).search(program.code, 0, text.length, []) !== undefined;
  }
}
