/** "hasOneStart" becomes "Has one start". */
export function inWords(name: string): string {
  const words = name
    .replace(/_+/g, ' ')
    .replace(/(?<=[a-z\d])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** "dueDate" becomes "Due date". A name that is not plain words, such as "x", "kP" or "baseURL", stays. */
export function labelOf(name: string): string {
  return /^[a-z]{2,}([A-Z_][a-z]+)*$/.test(name) ? inWords(name) : name;
}
