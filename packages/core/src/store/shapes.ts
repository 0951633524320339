import { unwritableCharacter, isNameToken } from '../xml/index.js';
import type { Fields } from './changes.js';
import type { OwnData, ProjectInfo } from './data.js';

// Run-time checks for data that arrives as JSON.

export type Check = (value: unknown) => boolean;

export const META_KINDS: readonly string[] = ['folder', 'model', 'atom', 'reference', 'set', 'connection'];

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export const isText: Check = (value) => typeof value === 'string' && unwritableCharacter(value) === undefined;
export const isName: Check = (value) => typeof value === 'string' && isNameToken(value);
/** Ids serve as XML ids too. */
export const isId: Check = (value) => isName(value) && !/^[\d.-]/.test(value as string);
const isFlag: Check = (value) => typeof value === 'boolean';
const isWhole: Check = (value) => Number.isSafeInteger(value) && (value as number) >= 0;
export const isOrder: Check = (value) => Number.isFinite(value);
export const isMembership: Check = (value) => value === 'own' || value === 'inherited';

export function orNull(check: Check): Check {
  return (value) => value === null || check(value);
}

export function optional(check: Check): Check {
  return (value) => value === undefined || check(value);
}

export function listOf(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

export function mapOf(isKey: Check, check: Check): Check {
  return (value) =>
    isRecord(value) && Object.entries(value).every(([key, each]) => isKey(key) && check(each));
}

function pairsOf(key: Check, check: Check): Check {
  return listOf((pair) => Array.isArray(pair) && key(pair[0]) && check(pair[1]));
}

/** The first key of `shape` whose value fails its check. */
export function faultyKey(value: Record<string, unknown>, shape: Record<string, Check>): string | undefined {
  return Object.keys(shape).find((key) => !shape[key]!(value[key]));
}

export function shaped(shape: Record<string, Check>): Check {
  return (value) => isRecord(value) && faultyKey(value, shape) === undefined;
}

const END = { target: isId, references: optional(listOf(isId)), bound: optional(isFlag) };
export const isEnd = shaped(END);
export const isOtherEnds = listOf(shaped({ ...END, role: isName }));

export const OWN_DATA: Record<keyof OwnData, Check> = {
  metaKind: (value) => META_KINDS.includes(value as string),
  kind: isName,
  name: isText,
  parent: optional(isId),
  order: optional(isOrder),
  role: optional(isName),
  guid: optional(isText),
  relid: optional(isWhole),
  relidCounter: optional(isWhole),
  instance: optional(isFlag),
  inherited: optional(isFlag),
  bound: optional(isFlag),
  readOnly: optional(isFlag),
  libraryName: optional(isText),
  attributes: optional(pairsOf(isName, isText)),
  registry: optional(pairsOf(isText, isText)),
};

export const FIELDS: Record<keyof Fields, Check> = {
  guid: isText,
  name: isText,
  relid: orNull(isWhole),
  relidCounter: isWhole,
  instance: isFlag,
  inherited: isFlag,
  bound: isFlag,
  readOnly: isFlag,
  libraryName: orNull(isText),
  base: orNull(isId),
  target: orNull(isId),
  src: orNull(isEnd),
  dst: orNull(isEnd),
  otherEnds: orNull(isOtherEnds),
};

export const PROJECT_INFO: Record<keyof ProjectInfo, Check> = {
  name: isText,
  paradigmName: isText,
  paradigmGuid: optional(isText),
  paradigmVersion: optional(isText),
  guid: optional(isText),
  version: optional(isText),
  author: optional(isText),
  comment: optional(isText),
  created: optional(isText),
  modified: optional(isText),
};
