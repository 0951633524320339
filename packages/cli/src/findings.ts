import type { Problem } from '@gme/core';

/** A project's problem, or another of the same shape. */
export type Finding = Omit<Problem, 'code'> & { readonly code: string };

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

export function problemLine({ path, message }: Finding): string {
  return path ? `${path}: ${message}` : message;
}

export function problemJson({ code, message, path, object }: Finding): object {
  return { code, message, path, id: object?.id };
}
