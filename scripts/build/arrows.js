// An arrow minifies shorter than a function declaration, but is not hoisted.
import { parseAst } from 'vite';

const wordsOf = (text) => text.match(/[\w$]+/g) ?? [];

/** The names that a statement uses as it runs. A function counts only if it is called there or passed to a call. */
function* namesRun(node, isInCall = false) {
  if (!node || typeof node !== 'object' || (/Function/.test(node.type) && !isInCall)) return;
  if (node.type === 'Identifier') yield node.name;
  const isCall = /^(Call|New|TaggedTemplate)Expression$|^SpreadElement$/.test(node.type);
  for (const [key, child] of Object.entries(node))
    if (key !== 'id') yield* namesRun(child, isInCall || isCall);
}

/** Turns a chunk's functions into arrows, except those that code above them could reach while it loads. */
export function withArrows(code) {
  const { body } = parseAst(code);
  const textOf = ({ start, end }) => code.slice(start, end);
  const texts = new Map(
    body.flatMap((statement) =>
      (statement.declarations ?? [statement]).flatMap(({ id }) =>
        id ? wordsOf(textOf(id)).map((name) => [name, textOf(statement)]) : [],
      ),
    ),
  );
  const reached = new Set();
  const pieces = body.map((statement) => {
    const text = textOf(statement);
    if (statement.type !== 'FunctionDeclaration') {
      // What the statement stores, as in `table.key = () => …`, may be called by a later one.
      const pending = statement.declarations || statement.id ? [...namesRun(statement)] : wordsOf(text);
      for (const name of pending) {
        if (reached.has(name) || !texts.has(name)) continue;
        reached.add(name);
        pending.push(...wordsOf(texts.get(name)));
      }
      return text;
    }
    const { id, async, generator } = statement;
    if (generator || reached.has(id.name) || /\b(this|arguments|new\.target)\b/.test(text)) return text;
    const parameters = code.slice(id.end, statement.body.start).trimEnd();
    return `var ${id.name} = ${async ? 'async ' : ''}${parameters} => ${textOf(statement.body)};`;
  });
  return pieces.join('\n');
}
