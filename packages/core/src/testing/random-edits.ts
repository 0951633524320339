import {
  attachObject,
  copyObjects,
  copyText,
  deleteObjects,
  detachObject,
  EditError,
  moveObjects,
  pasteText,
} from '../index.js';
import type { End, GmeObject, Project } from '../index.js';

export type Random = (below: number) => number;

export function seededRandom(seed: number): Random {
  let state = seed >>> 0;
  return (below) => {
    state = (state + 0x9e3779b9) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) % below;
  };
}

export interface RandomEdit {
  readonly label: string;
  run(): unknown;
}

const TEXTS = ['a', 'b', '', ' two  words ', 'x&<y>"\'', 'line\r\nbreak\ttab', '__proto__', '日本語 😀'];
const LARGE = 100;

class Nothing extends Error {}

/** Chooses an edit of a `workshop` project. The kernel may refuse it. */
export function randomEdit(project: Project, random: Random): RandomEdit {
  const all = [...project.objects()];
  const pick = <Item>(items: readonly Item[]): Item => {
    if (items.length === 0) throw new Nothing();
    return items[random(items.length)]!;
  };
  const any = (...metaKinds: string[]) => {
    const withLibraries = random(3) === 0;
    return pick(all.filter((each) => metaKinds.includes(each.metaKind) && (withLibraries || !each.library)));
  };
  const fco = () => any('model', 'atom', 'reference', 'set', 'connection');
  const place = () => (random(4) ? any('model') : any('folder'));
  const some = () => {
    const first = random(10) ? fco() : pick(all.slice(1));
    return [first, ...first.parent!.children.filter(() => random(3) === 0), ...(random(6) ? [] : [fco()])];
  };
  const end = (model: GmeObject): End | GmeObject => {
    const child = pick(model.children);
    const ports = (child.finalTarget ?? child).childrenOf('Pin');
    if (ports.length === 0 || random(5) === 0) return child;
    const references = [];
    for (let step = child; step.metaKind === 'reference'; step = step.target!) references.push(step);
    return { target: pick(ports), references };
  };
  const edit = <Args extends unknown[]>(
    label: string,
    run: (...args: Args) => unknown,
    ...args: Args
  ): RandomEdit => ({
    label: `${label} ${args
      .flat()
      .map((each: any) =>
        each?.target && !each.id ? each.target.path : (each?.path ?? JSON.stringify(each)),
      )
      .join(', ')}`,
    run: () => run(...args),
  });
  const name = () => `n${random(30)}`;
  const create = (parent: GmeObject, role: string) =>
    edit('create', (p, r, n) => p.create(r, { name: n }), parent, role, name());
  const targetFor = (link: GmeObject) =>
    link.base?.target?.derived.length && random(3)
      ? pick(link.base.target.derived)
      : random(9)
        ? any('model', 'model', 'atom', 'reference')
        : undefined;

  const growing: [number, () => RandomEdit][] = [
    [2, () => create(any('folder'), pick(['Unit', 'Unit', 'Shelf', 'Link']))],
    [
      14,
      () =>
        create(any('model'), pick(['Unit', 'Unit', 'Pin', 'Pin', 'Pin', 'Spare', 'Link', 'Link', 'Group'])),
    ],
    [
      6,
      () =>
        edit(
          'derive',
          (base, parent, instance) => base.derive(parent, { instance }),
          random(4) ? any('model') : fco(),
          place(),
          random(3) === 0,
        ),
    ],
    [2, () => edit('copy', (objects, parent) => copyObjects(objects, parent), some(), place())],
    [
      1,
      () =>
        edit(
          'paste',
          (objects, parent, closure) => pasteText(copyText(objects, { closure }), parent),
          some(),
          place(),
          random(2) === 0,
        ),
    ],
  ];
  const others: [number, () => RandomEdit][] = [
    [
      8,
      () => {
        const model = any('model');
        return edit('connect', (m, src, dst) => m.connect(src, dst), model, end(model), end(model));
      },
    ],
    [
      2,
      () => {
        const wire = any('connection');
        return edit(
          'setEnd',
          (w, which, to) => w.setEnd(which, to),
          wire,
          pick(['src', 'dst'] as const),
          end(wire.parent!),
        );
      },
    ],
    [
      4,
      () => {
        const link = any('reference');
        return edit('refer', (l, target) => (l.target = target), link, targetFor(link));
      },
    ],
    [
      3,
      () => {
        const link = any('reference');
        return edit('redirect', (l, target) => l.redirect(target), link, targetFor(link));
      },
    ],
    [
      4,
      () => {
        const set = any('set');
        return edit('addMember', (s, member) => s.addMember(member), set, pick(set.parent!.children));
      },
    ],
    [
      1,
      () => {
        const set = any('set');
        return edit('removeMember', (s, member) => s.removeMember(member), set, pick(set.members));
      },
    ],
    [1, () => edit('revert', (object) => object.revert(), any('reference', 'set', 'connection'))],
    [2, () => edit('delete', (objects) => deleteObjects(objects), random(3) ? [fco()] : some())],
    [
      5,
      () =>
        edit(
          'move',
          (objects, parent) => moveObjects(objects, parent),
          random(2) ? [fco()] : some(),
          place(),
        ),
    ],
    [
      1,
      () =>
        edit(
          'detach',
          (object) => detachObject(object),
          pick(all.filter((each) => each.base && !each.isInherited)),
        ),
    ],
    [
      1,
      () =>
        edit(
          'attach',
          (object, base, instance) => attachObject(object, base, { instance }),
          any('model'),
          any('model'),
          random(3) === 0,
        ),
    ],
    [2, () => edit('rename', (object, text) => (object.name = text), fco(), pick(TEXTS))],
    [2, () => edit('set', (object, text) => object.set('label', text), any('model'), pick(TEXTS))],
    [
      1,
      () =>
        edit(
          'set',
          (object, level) => object.set('level', level),
          any('atom'),
          pick([0, -0, 1e21, 0.1, NaN, -Infinity]),
        ),
    ],
    [1, () => edit('reset', (object) => object.reset('label'), any('model'))],
    [
      2,
      () =>
        edit(
          'registry',
          (object, key, text) => object.registry.set(key, text),
          fco(),
          pick(['a', 'a/b', 'a b', '1', 'x//y']),
          pick(TEXTS),
        ),
    ],
    [1, () => edit('deleteTree', (object) => object.registry.deleteTree('a'), fco())],
    [1, () => edit('readOnly', (object, flag) => object.setReadOnly(flag), fco(), random(3) === 0)],
  ];
  const choices = [...(all.length < LARGE ? growing : []), ...others].flatMap(([weight, make]) =>
    Array(weight).fill(make),
  );
  for (;;) {
    try {
      return pick<() => RandomEdit>(choices)();
    } catch (error) {
      if (!(error instanceof Nothing)) throw error;
    }
  }
}

/** Runs an edit, and tells whether the kernel accepted it. */
export function attempt(edit: RandomEdit): boolean {
  try {
    edit.run();
    return true;
  } catch (error) {
    if (error instanceof EditError) return false;
    throw error;
  }
}
