const NAME = '[_a-zA-Z]\\w*';
const TYPE = `${NAME}(::${NAME})*`;
const PARAMETER = `\\s*${NAME}\\s*:\\s*${TYPE}\\s*(\\(\\s*${TYPE}\\s*\\)\\s*)?`;

export function isIdentifier(text: string): boolean {
  return /^[_a-zA-Z]\w*$/.test(text);
}

/** Empty, or a type such as `meta::State` or `Set(FCO)`. */
export function isTypeName(text: string): boolean {
  return new RegExp(`^\\s*(${TYPE}\\s*(\\(\\s*${TYPE}\\s*\\)\\s*)?)?$`).test(text);
}

/** Empty, or `name : Type` any number of times, with commas or semicolons between. */
export function isParameterList(text: string): boolean {
  const parameter = new RegExp(`^${PARAMETER}$`);
  return !text.trim() || text.split(/[,;]/).every((item) => parameter.test(item));
}
