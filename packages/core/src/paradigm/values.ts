import type { AttributeValue, ValueType } from './paradigm.js';

const INTEGER = /^\s*[+-]?\d+\s*$/;
const DECIMAL = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;
const INFINITE = /^\s*([+-]?)(inf(inity)?|1\.#inf0*)\s*$/i;
const NOT_A_NUMBER = /^\s*[+-]?(nan|1\.#(ind|qnan|snan)0*)\s*$/i;

/** Reads an attribute's text as GME does. Gives undefined for text that is no value of the type. */
export function parseValue(type: ValueType, text: string): AttributeValue | undefined {
  switch (type) {
    case 'boolean':
      return /^[ty1]/i.test(text);
    case 'integer': {
      const value = Number(text);
      return INTEGER.test(text) && (value | 0) === value ? value | 0 : undefined;
    }
    case 'double':
      if (DECIMAL.test(text)) return Number(text);
      if (INFINITE.test(text)) return text.includes('-') ? -Infinity : Infinity;
      return NOT_A_NUMBER.test(text) ? NaN : undefined;
    default:
      return text;
  }
}

/** The text that GME reads back as the same value. */
export function formatValue(value: AttributeValue): string {
  if (value === Infinity) return 'Inf';
  if (value === -Infinity) return '-Inf';
  return Object.is(value, -0) ? '-0' : String(value);
}
