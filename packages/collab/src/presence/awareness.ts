import type { GmeObject, Point, Project } from '@gme/core';

/** What presence needs of a Yjs provider's `awareness`. */
export interface Awareness {
  readonly clientID: number;
  getStates(): ReadonlyMap<number, unknown>;
  setLocalStateField(field: string, value: unknown): void;
  on(event: 'change', listener: (change: AwarenessChange) => void): unknown;
  off(event: 'change', listener: (change: AwarenessChange) => void): unknown;
}

export type AwarenessChange = Readonly<Record<'added' | 'updated' | 'removed', readonly number[]>>;

/** Someone who has the shared project open. */
export interface Person {
  readonly clientId: number;
  /** As they give it, so it proves nothing. Empty if they give none. */
  readonly name: string;
  /** `#rrggbb`. */
  readonly color: string;
  /** Their open model or folder, once it exists here too. */
  readonly model: GmeObject | undefined;
  readonly aspectName: string | undefined;
  readonly selection: readonly GmeObject[];
  /** In the diagram's coordinates. */
  readonly pointer: Point | undefined;
}

/** What a peer publishes beside `user`, the field with a name and a colour that Yjs editors share. */
export interface Whereabouts {
  readonly model: string | undefined;
  readonly aspect: string | undefined;
  readonly selection: readonly string[];
  readonly pointer: Point | undefined;
}

export const FIELD = 'gme';
/** The whole state is sent with every move of the pointer. */
export const MOST_SELECTED = 100;
const MOST_PEOPLE = 100;
const LONGEST_NAME = 40;
const FARTHEST = 2 ** 31;

/** Each stands out on a light and on a dark canvas, and carries white text. */
const COLORS = ['#c2410c', '#0f7f74', '#9147e0', '#cf2f74', '#4a7d12', '#0876b3', '#996a00', '#b433b8'];

/** Everyone who shows a project, this client included. A remote state may hold anything, and is taken only in part. */
export function readPeople(awareness: Awareness, project: Project | undefined): Person[] {
  const objectOf = (id: unknown): GmeObject | undefined =>
    typeof id === 'string' ? project?.object(id) : undefined;
  const states = [...awareness.getStates()]
    .filter(([, state]) => fieldsOf(state)[FIELD] instanceof Object)
    .sort(([first], [second]) => first - second)
    .filter(([clientId], index) => index < MOST_PEOPLE || clientId === awareness.clientID);
  const taken = new Set<string>();
  return states.map(([clientId, state]) => {
    const { name, color } = fieldsOf(fieldsOf(state).user);
    const { model: modelId, aspect, selection, pointer } = fieldsOf(fieldsOf(state)[FIELD]);
    const found = objectOf(modelId);
    const model = found?.metaKind === 'model' || found?.metaKind === 'folder' ? found : undefined;
    const ids: unknown[] = Array.isArray(selection) ? selection.slice(0, MOST_SELECTED) : [];
    return {
      clientId,
      name: typeof name === 'string' ? plainName(name) : '',
      color: typeof color === 'string' && /^#[\da-f]{6}$/i.test(color) ? color : freeColor(clientId, taken),
      model,
      aspectName: typeof aspect === 'string' ? model?.kind.aspect(aspect)?.name : undefined,
      selection: [...new Set(ids)].flatMap((id) => objectOf(id) ?? []),
      pointer: pointOf(pointer),
    };
  });
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

/** One short line, without the marks that would reverse the text around it. */
function plainName(name: string): string {
  const line = name.slice(0, 4 * LONGEST_NAME).replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, ' ');
  return [...line.trim()].slice(0, LONGEST_NAME).join('');
}

function pointOf(value: unknown): Point | undefined {
  const { x, y } = fieldsOf(value);
  const isNear = (length: unknown): length is number =>
    typeof length === 'number' && Math.abs(length) < FARTHEST;
  return isNear(x) && isNear(y) ? { x, y } : undefined;
}

/** Every peer goes through the clients in one order, so all give a person the same colour. */
function freeColor(clientId: number, taken: Set<string>): string {
  if (taken.size === COLORS.length) taken.clear();
  let index = clientId % COLORS.length;
  while (taken.has(COLORS[index]!)) index = (index + 1) % COLORS.length;
  taken.add(COLORS[index]!);
  return COLORS[index]!;
}
