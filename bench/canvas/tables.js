import { printTable, printTargets } from '../support/report.js';
import { LIBRARIES } from './site.js';

/** Title, case, measure, and the most that ours may cost as a share of the best peer's. */
const ROWS = [
  ['First view, 2,000 boxes at 100%', '2000', 'view', 1],
  ['First view, 10,000 boxes at 100%', '10000', 'view', 1],
  ['First view, 2,000 boxes all in view', '2000-fit', 'view', 1 / 2],
  ['First view, 10,000 boxes all in view', '10000-fit', 'view', 1 / 2],
  ['Drag frame, 2,000 boxes all in view', '2000-fit', 'drag', 1 / 5],
  ['Pan frame, 2,000 boxes all in view', '2000-fit', 'pan', 1 / 5],
  ['Drag frame, 10,000 boxes at 100%', '10000', 'drag', 1],
  ['Pan frame, 10,000 boxes at 100%', '10000', 'pan', 1],
  ['Drag frame, 2,000 boxes at 100%', '2000', 'drag'],
  ['Pan frame, 2,000 boxes at 100%', '2000', 'pan'],
  ['Drag frame, 200 boxes at 100%', '200', 'drag'],
  ['Pan frame, 200 boxes at 100%', '200', 'pan'],
  ['Routing 3,000 edges around boxes', 'routing', 'route', 1 / 20],
  ['Of those, routes through a box (count)', 'routing', 'crossing'],
  ['Building the document before the first view, 2,000 boxes', '2000', 'build'],
  ['Building the document before the first view, 10,000 boxes', '10000', 'build'],
];

const SETTLING = [
  ['2,000 boxes at 100%', '2000'],
  ['10,000 boxes at 100%', '10000'],
  ['2,000 boxes all in view', '2000-fit'],
  ['10,000 boxes all in view', '10000-fit'],
];

/** `result(library, case, measure)` is a number, a word for why there is none, or undefined if it was not run. */
export function printResults(names, result) {
  const rows = ROWS.map(([title, id, measure]) => [title, ...names.map((name) => result(name, id, measure))]);
  printTable(
    'Canvas: main-thread CPU, milliseconds',
    ['Case', ...names.map((name) => LIBRARIES[name].title)],
    rows.filter(hasResults),
  );

  const settling = SETTLING.map(([title, id]) => [
    title,
    result('gme', id, 'settle'),
    result('gme', id, 'settleWall'),
  ]);
  if (settling.some(hasResults)) {
    printTable(
      'From opening until all routes are final, milliseconds',
      ['Case', 'CPU', 'Wall'],
      settling.filter(hasResults),
    );
  }

  const targets = [];
  const add = (name, ours, base, atMost) => {
    // A case of ours that failed or was cut off is a miss.
    if (ours !== undefined && Number.isFinite(base)) targets.push({ name, value: ours / base, atMost });
  };
  for (const [title, id, measure, share] of ROWS) {
    const peers = names.filter((name) => name !== 'gme').map((name) => result(name, id, measure));
    const best = Math.min(...peers.filter(Number.isFinite));
    if (share) add(`${title}, over the best peer`, result('gme', id, measure), best, share);
  }
  for (const measure of ['drag', 'pan']) {
    add(
      `Our ${measure} frame, 10,000 boxes over 200`,
      result('gme', '10000', measure),
      result('gme', '200', measure),
      1.5,
    );
  }
  add('Our routes through a box', result('gme', 'routing', 'crossing'), 1, 0);
  if (targets.length > 0) printTargets(targets);
}

function hasResults([, ...cells]) {
  return cells.some((cell) => cell !== undefined);
}
