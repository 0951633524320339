import type { Decorator } from '@storybook/web-components-vite';

/** Table sections whose rows can be read about but not set. */
const ONLY_LISTED = ['events', 'slots', 'css shadow parts'];

/** Objects such as a project cannot be typed into a field. */
const TYPEABLE = /^(string|number|boolean|IconSource|'.*')( \| Paradigm)?$/;

interface Row {
  name?: string;
  table?: { category?: string; type?: { summary?: string } };
}

/** Gives each row of the manifest's tables a control only where one can work. */
export function chooseControls({ argTypes }: { argTypes: Record<string, Row> }): Record<string, object> {
  const rows = Object.entries(argTypes).map(([key, row]) => {
    const { category, type } = row.table ?? {};
    const summary = type?.summary ?? '';
    if (!category) return [key, row];
    if (key.startsWith('--')) return [key, { ...row, control: { type: 'text' } }];
    if (ONLY_LISTED.includes(category) || key === 'locked' || !TYPEABLE.test(summary))
      return [key, { ...row, control: { disable: true } }];
    const options = Array.from(summary.matchAll(/'(.*?)'/g), ([, option]) => option);
    if (options.length > 0)
      return [key, { ...row, type: { name: 'string' }, options, control: { type: 'inline-radio' } }];
    return [
      key,
      { ...row, control: { type: summary === 'boolean' || summary === 'number' ? summary : 'text' } },
    ];
  });
  return Object.fromEntries(rows);
}
chooseControls.secondPass = true;

const applied = new WeakMap<Element, Map<string, unknown>>();

/** Passes the controls that a story does not use itself on to the element that it is about. */
export const applyControls: Decorator = (story, { args, initialArgs, component, canvasElement }) => {
  requestAnimationFrame(() => {
    const element = component && canvasElement?.querySelector<HTMLElement>(component);
    if (!element) return;
    const properties = element as unknown as Record<string, unknown>;
    const originals = applied.get(element) ?? new Map<string, unknown>();
    applied.set(element, originals);
    for (const key of new Set([...originals.keys(), ...Object.keys(args)])) {
      const name = key.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
      if (key in initialArgs) continue;
      if (!originals.has(key)) originals.set(key, properties[name]);
      if (key.startsWith('--')) element.style.setProperty(key, args[key] ?? null);
      else if (name in element) properties[name] = args[key] ?? originals.get(key);
    }
  });
  return story();
};
