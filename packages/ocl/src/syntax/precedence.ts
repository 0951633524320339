import type { Expression, Name } from './tree.js';

/** Loosest first. Prefix operators are marked with `_`. */
const LEVELS = [
  'implies =>',
  'or ||',
  'xor',
  'and &&',
  '_not',
  '= <> == != < <= > >=',
  '+ -',
  '* / div mod %',
  '_-',
];
const LEVEL_OF = new Map(
  LEVELS.flatMap((names, level) => names.split(' ').map((name) => [name, level] as const)),
);
const GROUPS_RIGHT = 0;

/** Builds a tree from operators and operands in the order written, without recursion. */
export class OperatorChain {
  private readonly operands: Expression[] = [];
  private readonly waiting: { operator: Name; level: number; prefix: boolean }[] = [];

  operand(operand: Expression): void {
    this.operands.push(operand);
  }

  prefix(operator: Name): void {
    this.waiting.push({ operator, level: LEVEL_OF.get(`_${operator.text}`)!, prefix: true });
  }

  infix(operator: Name): void {
    const level = LEVEL_OF.get(operator.text)!;
    this.reduce(level === GROUPS_RIGHT ? level + 1 : level);
    this.waiting.push({ operator, level, prefix: false });
  }

  finish(): Expression {
    this.reduce(0);
    return this.operands[0]!;
  }

  private reduce(level: number): void {
    while ((this.waiting.at(-1)?.level ?? -1) >= level) {
      const { operator, prefix } = this.waiting.pop()!;
      const operands = this.operands.splice(prefix ? -1 : -2);
      const start = prefix ? operator.start : operands[0]!.start;
      this.operands.push({ form: 'operation', operator, operands, start, end: operands.at(-1)!.end });
    }
  }
}
