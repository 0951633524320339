function isApple(): boolean {
  return /Mac|iPhone|iPad/.test(globalThis.navigator?.platform ?? '');
}

/** Splits `Mod+Shift+Z`, and also `Mod++`. */
function split(keys: string): { key: string; modifiers: string[] } {
  const modifiers = keys.split(/\+(?!$)/);
  return { key: modifiers.pop() ?? '', modifiers };
}

export function matchesKeys(event: KeyboardEvent, keys: string): boolean {
  const { key, modifiers } = split(keys);
  const has = (name: string): boolean => modifiers.includes(name);
  // The key's place stands in where the layout or a modifier gives no Latin letter or digit.
  const place =
    /^[!-~]$/.test(event.key) && !/^Digit/.test(event.code) ? '' : event.code.replace(/^(Key|Digit)/, '');
  const pressed = event.key === ' ' ? 'space' : event.key.toLowerCase();
  // Layouts differ in which signs need Shift.
  const isSign = /^[^a-z\d]$/i.test(key);
  return (
    (pressed === key.toLowerCase() || (key.length === 1 && place === key.toUpperCase())) &&
    event.ctrlKey === (has('Ctrl') || (has('Mod') && !isApple())) &&
    event.metaKey === (has('Mod') && isApple()) &&
    event.altKey === has('Alt') &&
    (event.shiftKey === has('Shift') || (isSign && !has('Shift')))
  );
}

const KEY_SIGNS: Record<string, string> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
};
const APPLE_SIGNS: Record<string, string> = { Mod: '⌘', Ctrl: '⌃', Alt: '⌥', Shift: '⇧', Backspace: '⌫' };

/** Writes keys as this system's menus do. */
export function formatKeys(keys: string): string {
  const { key, modifiers } = split(keys);
  const signs = isApple() ? APPLE_SIGNS : ({ Mod: 'Ctrl' } as Record<string, string>);
  return [...modifiers, key].map((name) => signs[name] ?? KEY_SIGNS[name] ?? name).join(isApple() ? '' : '+');
}

/** An input method is using the key. Safari ends the composition first and tells only by the key code. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** The key belongs to a text field or an input method, and to no command. */
export function isTyping(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  return (
    isComposing(event) ||
    (target instanceof HTMLElement &&
      (target.isContentEditable || target.matches('textarea,select,input:not([type=checkbox],[type=color])')))
  );
}

/** Where an arrow, Home or End key leads in a list that wraps round. Undefined for any other key. */
export function stepIndex(
  event: KeyboardEvent,
  index: number,
  count: number,
  axis?: 'x' | 'y',
): number | undefined {
  const { key } = event;
  if (event.altKey || count === 0) return undefined;
  if (key === 'Home') return 0;
  if (key === 'End') return count - 1;
  let step = 0;
  if (axis !== 'x') step = Number(key === 'ArrowDown') - Number(key === 'ArrowUp');
  if (axis !== 'y' && !step) {
    step = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
    if ((event.currentTarget as Element).matches(':dir(rtl)')) step = -step;
  }
  if (!step) return undefined;
  return index < 0 && step < 0 ? count - 1 : (index + step + count) % count;
}

/** Moves the focus among the controls that `selector` finds in the listening element. Gives the one reached. */
export function moveFocus(event: KeyboardEvent, selector: string, axis?: 'x' | 'y'): HTMLElement | undefined {
  const items = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>(selector)];
  const item = items[stepIndex(event, items.indexOf(event.target as HTMLElement), items.length, axis) ?? -1];
  if (item) event.preventDefault();
  item?.focus();
  return item;
}
