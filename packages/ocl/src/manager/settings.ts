import { EditError, type Project } from '@gme/core';

export interface ConstraintSettings {
  /** Whether an explanation stops at the first false operand of an `and`. Verdicts are the same either way. */
  readonly shortCircuitOperators: boolean;
  /** Whether an explanation gives reasons for only the first element that breaks a `forAll`. */
  readonly shortCircuitIterators: boolean;
  /** Whether violations are explained at all. */
  readonly tracking: boolean;
  /** Where a check ends: never, after the first priority with a violation, or on demand at a count from 1 to 999. */
  readonly violationLimit: 'none' | 'priority' | number;
  /** How far below the chosen objects a check goes. */
  readonly modelDepth: 0 | 1 | 'any';
}

const FOLDER = 'ConstraintManagerSettings/';
const SWITCHES = [
  ['shortCircuitOperators', 'ShortCircuitLogicalOperators'],
  ['shortCircuitIterators', 'ShortCircuitIterators'],
  ['tracking', 'Tracking'],
] as const;
const LIMITS = { none: -2, priority: -1 };

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 1 && (value as number) <= 999;
}

export function readSettings({ root }: Project): ConstraintSettings {
  const read = (key: string): string | undefined => root.registry.get(FOLDER + key)?.trim();
  const [operators, iterators, tracking] = SWITCHES.map(([, key]) => read(key) !== 'no') as [
    boolean,
    boolean,
    boolean,
  ];
  const count = Number(read('ViolationCount'));
  const depth = read('ModelDepth');
  return {
    shortCircuitOperators: operators,
    shortCircuitIterators: iterators,
    tracking,
    violationLimit: isCount(count) ? count : count === LIMITS.priority ? 'priority' : 'none',
    modelDepth: depth === '0' ? 0 : depth === '-1' ? 'any' : 1,
  };
}

export function writeSettings(project: Project, settings: Partial<ConstraintSettings>): void {
  const { violationLimit: limit, modelDepth: depth } = settings;
  if (limit !== undefined && limit !== 'none' && limit !== 'priority' && !isCount(limit)) {
    throw new EditError('The number of violations must be a whole number from 1 to 999.');
  }
  if (depth !== undefined && ![0, 1, 'any'].includes(depth))
    throw new EditError("The depth must be 0, 1 or 'any'.");
  const write = (key: string, value: string | number): void =>
    project.root.registry.set(FOLDER + key, String(value));
  project.transact('Change constraint settings', () => {
    for (const [name, key] of SWITCHES)
      if (settings[name] !== undefined) write(key, settings[name] ? 'yes' : 'no');
    if (limit !== undefined) write('ViolationCount', typeof limit === 'number' ? limit : LIMITS[limit]);
    if (depth !== undefined) write('ModelDepth', depth === 'any' ? -1 : depth);
  });
}
