import type { Attribute } from '../paradigm/index.js';
import { listNames, textRefusal, type Refusal } from './access.js';

const DEEPEST_KEY = 100;

export function valueRefusal(attribute: Attribute, value: unknown): Refusal {
  const needs = (what: string): string =>
    `${attribute.displayName} must be ${what}, not ${typeof value === 'string' ? `"${value}"` : String(value)}.`;
  switch (attribute.type) {
    case 'boolean':
      return typeof value === 'boolean' ? undefined : needs('true or false');
    case 'double':
      return typeof value === 'number' ? undefined : needs('a number');
    case 'integer':
      if (!Number.isInteger(value)) return needs('a whole number');
      return ((value as number) | 0) === value ? undefined : needs('from -2147483648 to 2147483647');
    case 'enum':
      if (attribute.items.some((item) => item.value === value)) return undefined;
      return needs(listNames(attribute.items.map((item) => `"${item.value}"`)) || 'one of its items');
    default:
      return textRefusal(value, attribute.displayName);
  }
}

export function registryKeyRefusal(key: string): Refusal {
  return textRefusal(key, 'A registry key') ?? registryDepthRefusal(key);
}

export function registryDepthRefusal(key: string): Refusal {
  if (key.length < DEEPEST_KEY || key.split('/', DEEPEST_KEY + 1).length <= DEEPEST_KEY) return undefined;
  return `A registry key cannot have more than ${DEEPEST_KEY} levels.`;
}
