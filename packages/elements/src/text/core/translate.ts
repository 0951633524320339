import type { Translations } from '../catalog.js';
import type { Message } from '../messages.js';
import { conflictText } from './conflicts.js';
import { phraseText } from './phrases.js';
import { refusalText } from './refusals.js';
import { reportText } from './reports.js';

// Core speaks English and knows nothing of translation, so a page in English pays nothing for it. This folder repeats
// core's sentences under keys, and recognizes them on their way to the user. text.test.ts keeps the two in step.

type Messages = Readonly<Record<string, Message>>;

/** By key, the value that is a message of its own. */
const INNER: ReadonlyMap<string, number> = new Map(
  Object.entries({
    about: 1,
    cannotUndo: 1,
    endRefused: 1,
    interpreterFailed: 1,
    layoutFailed: 0,
    leftOut: 1,
    libraryMisfit: 1,
    libraryMisfits: 1,
    memberRefused: 2,
    moreViolations: 1,
    nameRefused: 1,
    takenBack: 1,
    targetRefused: 2,
    valuesRefused: 1,
  }),
);

/** By key, the value that is a list such as "a, b or 3 more". */
const LISTS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    attributesInFile: 1,
    containsOnly: 2,
    needsItem: 1,
    otherAttributes: 2,
    refersOnly: 2,
    severalRoles: 2,
    wrongRole: 2,
  }),
);

const DEEPEST = 3;

/** The fixed text of a message, cut where its values go. */
export function piecesOf(message: Message): string[] {
  if (typeof message === 'string') return [message];
  return message(...Array<never>(message.length).fill('\0' as never)).split('\0');
}

function valuesIn(text: string, pieces: readonly string[]): string[] | undefined {
  if (pieces.length === 1) return text === pieces[0] ? [] : undefined;
  const [first, last] = [pieces[0]!, pieces.at(-1)!];
  if (!text.startsWith(first) || !text.endsWith(last)) return undefined;
  const values: string[] = [];
  let at = first.length;
  for (const piece of pieces.slice(1, -1)) {
    const next = text.indexOf(piece, at);
    if (next < 0) return undefined;
    values.push(text.slice(at, next));
    at = next + piece.length;
  }
  const end = text.length - last.length;
  return at <= end ? [...values, text.slice(at, end)] : undefined;
}

/** Gives what puts a message of core's into a language. It leaves any other text as it is. */
export function translatorFor(translations: Translations): (message: string) => string {
  const phrases = phraseText({ translations });
  const about = (source: Parameters<typeof phraseText>[0]): Messages => ({ about: phraseText(source).about });
  const patterns = [refusalText, reportText, conflictText, about].flatMap((text) => {
    const wanted: Messages = text({ translations });
    return Object.entries(text({ translations: undefined }) as Messages).map(([key, english]) => {
      const pieces = piecesOf(english);
      return { key, pieces, length: pieces.join('').length, message: wanted[key]! };
    });
  });

  function translateList(list: string): string {
    const [, others, word, last] = /^(.*) (or|and) (.*)$/.exec(list) ?? [];
    if (last === undefined) return list;
    const count = /^(\d+) more$/.exec(last)?.[1];
    return phrases[word as 'or' | 'and'](others!, count ? phrases.more(count) : last);
  }

  /** Of the messages that fit, takes the one that explains most of the text. */
  function recognize(text: string, depth: number): { text: string; explained: number } {
    let best = { text, explained: 0 };
    for (const { key, pieces, length, message } of depth < DEEPEST ? patterns : []) {
      const values = valuesIn(text, pieces);
      if (!values) continue;
      const [innerAt, listAt] = [INNER.get(key), LISTS.get(key)];
      const inner = innerAt === undefined ? undefined : recognize(values[innerAt]!, depth + 1);
      const explained = length + (inner?.explained ?? 0);
      if (explained <= best.explained || (key === 'about' && !inner?.explained)) continue;
      if (inner) values[innerAt!] = inner.text;
      if (listAt !== undefined) values[listAt] = translateList(values[listAt]!);
      best = { text: typeof message === 'string' ? message : message(...(values as never[])), explained };
    }
    return best;
  }

  return (message) =>
    message
      .split('\n')
      .map((line) => recognize(line, 0).text)
      .join('\n');
}
