import type { Translations } from './catalog.js';

/** A piece of interface text. A function builds text with numbers or names in it. */
export type Message = string | ((...values: never[]) => string);

interface Translator {
  readonly translations: Translations | undefined;
}

/** A workspace, or anything that has one: an element, a panel, a command's context. */
export type TextSource = Translator | { readonly workspace: Translator };

/**
 * Declares a feature's English text. The result gives that text in the language of a workspace. A line in
 * catalog.ts gives translators its types.
 */
export function defineMessages<T extends Record<string, Message>>(
  feature: string,
  english: T,
): (source: TextSource) => T {
  const translated = new WeakMap<object, T>();
  return (source) => {
    const { translations } = 'workspace' in source ? source.workspace : source;
    const replacements: object | undefined = translations?.[feature as keyof Translations];
    if (!replacements) return english;
    let messages = translated.get(replacements);
    if (!messages) {
      // A replacement of the wrong sort would throw in the middle of a render.
      const fitting = Object.entries(replacements).filter(
        ([key, value]) => typeof value === typeof english[key],
      );
      messages = { ...english, ...Object.fromEntries(fitting) };
      translated.set(replacements, messages);
    }
    return messages;
  };
}
