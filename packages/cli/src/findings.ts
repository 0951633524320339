import type { Problem } from '@gme/core';

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

export function problemLine({ path, message }: Problem): string {
  return path ? `${path}: ${message}` : message;
}

export function problemJson({ code, message, path, object }: Problem): object {
  return { code, message, path, id: object?.id };
}
