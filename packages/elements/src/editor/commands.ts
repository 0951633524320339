import { deleteObjects, removeAnnotation } from '@gme/core';
import type { Canvas } from '../canvas/canvas.js';
import { text } from '../canvas/messages.js';
import { terminalsOn } from '../canvas/terminals.js';
import type { Command, CommandContext } from '../commands/command.js';
import { only } from '../commands/only.js';
import { connectIcon, fitIcon, openIcon, renameIcon, zoomInIcon, zoomOutIcon } from '../icons/icons.js';
import { ConnectGesture } from '../tools/connect-gesture.js';
import { announceSelection } from '../tools/describe.js';
import { currentBox, followConnection, selectNext, selectPort } from '../tools/navigate.js';
import { renameInPlace } from '../tools/open.js';
import { isContainer } from '../workspace/view.js';
import type { GmeEditor } from './editor.js';

type Words = ReturnType<typeof text>;
type PlainWord = { [Key in keyof Words]: Words[Key] extends string ? Key : never }[keyof Words];

const zoomSteps = [0.02, 0.05, 0.1, 0.15, 0.25, 0.35, 0.5, 0.75, 1, 1.25, 1.5, 2, 3, 4, 5];

/** The canvas of the active editor; undefined while it shows a folder or nothing. */
export function canvasOf({ workspace }: CommandContext): Canvas | undefined {
  return (workspace.view.editor as GmeEditor | undefined)?.canvas;
}

/** A command that needs a canvas. */
export function canvasCommand(
  command: Omit<Command, 'run' | 'enabled'> & {
    enabled?(canvas: Canvas, context: CommandContext): boolean;
    run(canvas: Canvas, context: CommandContext): unknown;
  },
): Command {
  return {
    ...command,
    enabled(context) {
      const canvas = canvasOf(context);
      return !!canvas && (command.enabled?.(canvas, context) ?? true);
    },
    run: (context) => command.run(canvasOf(context)!, context),
  };
}

/** Whether the editor itself asks. Plain keys mean something else in the other panels. */
export function inEditor({ workspace, element }: CommandContext): boolean {
  return !!element && element === (workspace.view.editor as unknown);
}

const say = (word: PlainWord) => (context: CommandContext) => text(context)[word];

export function selectedNotes(context: CommandContext): string[] {
  const canvas = inEditor(context) ? canvasOf(context) : undefined;
  return [...(canvas?.selectedNotes ?? [])]
    .filter((note) => canvas!.diagram.has(note))
    .map((note) => note.annotation.name);
}

/** Deletes the context's objects and the selected annotations as one step. */
export function deleteSelection(context: CommandContext): void {
  const { workspace, objects, element } = context;
  const notes = selectedNotes(context);
  const done = workspace.edit(text(context).delete, () => {
    for (const name of notes) removeAnnotation(workspace.model!, name);
    deleteObjects(objects);
    return true;
  });
  if (done) element?.announce(text(context).deleted(objects.length + notes.length));
}

function startConnection(canvas: Canvas, context: CommandContext): void {
  const all = terminalsOn(currentBox(canvas)!);
  const port = all.filter((terminal) => terminal.port?.object === only(context));
  const gesture = new ConnectGesture(port.length > 0 ? port : all, canvas);
  const [first] = gesture.choices;
  if (!first) {
    const refusal = canvas.model.refusalTo('create') ?? text(context).noTargets(only(context)!.name);
    return canvas.workspace.notify(refusal, { severity: 'warning' });
  }
  canvas.focus();
  canvas.input.begin(gesture);
  gesture.choose(first);
}

function aspectCommand(id: string, word: PlainWord, by: number): Command {
  return {
    id,
    label: say(word),
    group: 'navigate',
    enabled: (context) => inEditor(context) && (context.workspace.model?.kind.aspects.length ?? 0) > 1,
    run({ workspace, element }) {
      const { aspects } = workspace.model!.kind;
      const next = aspects.at((aspects.indexOf(workspace.aspect!) + by) % aspects.length)!;
      workspace.open(workspace.model!, next);
      element?.announce(next.displayName);
    },
  };
}

function keyCommand(id: string, word: PlainWord, run: (canvas: Canvas) => void): Command {
  const enabled = (_canvas: Canvas, context: CommandContext): boolean => inEditor(context);
  return canvasCommand({
    id,
    label: say(word),
    group: 'navigate',
    palette: false,
    enabled,
    run,
  });
}

export function editorCommands(): Command[] {
  return [
    {
      id: 'open-object',
      label: say('open'),
      icon: openIcon,
      group: 'navigate',
      menus: ['object'],
      visible: ({ objects }) => objects.length === 1 && (isContainer(objects[0]!) || !!objects[0]!.target),
      enabled: inEditor,
      run({ workspace, objects }) {
        const object = objects[0]!;
        return object.target ? workspace.reveal(object.target) : workspace.open(object);
      },
    },
    canvasCommand({
      id: 'rename',
      label: say('rename'),
      icon: renameIcon,
      group: 'edit',
      menus: ['object', 'connection'],
      edits: true,
      enabled: (canvas, context) => !!only(context) && !!canvas.diagram.rectOf(only(context)!),
      run: (canvas, context) => renameInPlace(only(context)!, canvas),
    }),
    canvasCommand({
      id: 'connect',
      label: say('connect'),
      icon: connectIcon,
      group: 'edit',
      menus: ['object', 'port'],
      edits: true,
      enabled: (canvas, context) => inEditor(context) && !!only(context) && !!currentBox(canvas),
      run: startConnection,
    }),
    canvasCommand({
      id: 'select-all',
      label: say('selectAll'),
      group: 'edit',
      menus: ['canvas'],
      run(canvas) {
        canvas.select([...canvas.diagram.boxes, ...canvas.diagram.lines, ...canvas.diagram.notes]);
        announceSelection(canvas);
      },
    }),
    canvasCommand({
      id: 'zoom-out',
      label: say('zoomOut'),
      icon: zoomOutIcon,
      group: 'view',
      run: ({ viewport }) => viewport.zoomTo(zoomSteps.findLast((step) => step < viewport.zoom * 0.95) ?? 0),
    }),
    canvasCommand({
      id: 'zoom-in',
      label: say('zoomIn'),
      icon: zoomInIcon,
      group: 'view',
      run: ({ viewport }) =>
        viewport.zoomTo(zoomSteps.find((step) => step > viewport.zoom * 1.05) ?? Infinity),
    }),
    canvasCommand({
      id: 'zoom-reset',
      label: say('zoomReset'),
      group: 'view',
      run: ({ viewport }) => viewport.zoomTo(1),
    }),
    canvasCommand({
      id: 'zoom-fit',
      label: say('zoomFit'),
      icon: fitIcon,
      group: 'view',
      menus: ['canvas'],
      run: (canvas) => canvas.zoomToFit(),
    }),
    aspectCommand('next-aspect', 'nextAspect', 1),
    aspectCommand('previous-aspect', 'previousAspect', -1),
    keyCommand('select-next', 'nextObject', (canvas) => selectNext(1, canvas)),
    keyCommand('select-previous', 'previousObject', (canvas) => selectNext(-1, canvas)),
    keyCommand('select-next-port', 'nextPort', (canvas) => selectPort(1, canvas)),
    keyCommand('select-previous-port', 'previousPort', (canvas) => selectPort(-1, canvas)),
    keyCommand('follow-outgoing', 'followOutgoing', (canvas) => followConnection(true, canvas)),
    keyCommand('follow-incoming', 'followIncoming', (canvas) => followConnection(false, canvas)),
  ];
}
