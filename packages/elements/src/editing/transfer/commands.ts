import { copyText, pasteText, type GmeObject, type PasteOptions, type Role } from '@gme/core';
import { center, isCopiedText } from '@gme/core/internal';
import type { Canvas } from '../../canvas/canvas.js';
import type { Command, CommandContext } from '../../commands/command.js';
import { formatKeys } from '../../commands/keys.js';
import { only } from '../../commands/only.js';
import type { DropOperation } from '../../drag/drag.js';
import { transfer } from '../../drag/transfer.js';
import { canvasOf } from '../../editor/commands.js';
import { chooseFiles, PROJECT_FILES } from '../../files/transfer.js';
import { copyIcon, cutIcon, pasteIcon } from '../../icons/icons.js';
import { copyNote, joinNotes, splitNotes, type NoteCopy } from '../annotations/copies.js';
import { warn } from '../feedback.js';
import { duplicateIcon } from '../icons.js';
import { say, text, type Word } from '../messages.js';
import { notesOf } from '../subjects.js';
import { deliver, withConnections, type Arrival } from './arrival.js';
import { chooseRole, rolesFor } from './roles.js';
import { readClipboard, writeClipboard } from './system-clipboard.js';

type PasteAs = NonNullable<PasteOptions['as']>;

const hasSubjects = (context: CommandContext): boolean =>
  context.objects.length + notesOf(context).length > 0;
const canPaste = ({ container }: CommandContext): boolean => !!container && !container.refusalTo('create');

function noteCopies(context: CommandContext): NoteCopy[] {
  return notesOf(context).map((note) => copyNote(note, canvasOf(context)!));
}

function putOnClipboard(context: CommandContext, copied: string, count: number): void {
  const notes = noteCopies(context);
  writeClipboard(context.workspace, joinNotes(copied, notes));
  context.element?.announce(text(context).copied(count + notes.length));
}

function copy(context: CommandContext): void {
  const { objects } = context;
  putOnClipboard(context, objects.length > 0 ? copyText(withConnections(objects)) : '', objects.length);
}

/** The canvas that shows a container, if the active editor has it open. */
function canvasShowing(container: GmeObject | undefined, context: CommandContext): Canvas | undefined {
  const canvas = canvasOf(context);
  return canvas?.model === container ? canvas : undefined;
}

/** Adds objects to a container. On a canvas they are given a place, and a role if several fit `originals`. */
function add(
  context: CommandContext,
  container: GmeObject,
  arrival: Omit<Arrival, 'create'> & { create(role?: Role): GmeObject[] },
  { originals, operation }: { originals: readonly GmeObject[]; operation: DropOperation },
): void {
  const { workspace, element = workspace } = context;
  const canvas = canvasShowing(container, context);
  if (!canvas)
    return workspace.select(element.edit(arrival.label, () => arrival.create()) ?? workspace.selection);
  const { viewport } = canvas;
  const at = viewport.diagramToClient({ ...(context.point ?? center(viewport.area)), width: 0, height: 0 });
  chooseRole(rolesFor(originals, operation, canvas), at, canvas, (role) =>
    deliver({ ...arrival, create: () => arrival.create(role) }, canvas),
  );
}

/** The objects of this project that copied text was made from. */
function originalsOf(copied: string, { workspace }: CommandContext): GmeObject[] {
  try {
    const { objects } = JSON.parse(copied) as { objects: { id: string; guid: string }[] };
    return objects.flatMap(({ id, guid }) => {
      const object = workspace.project!.object(id);
      return object?.guid === guid ? [object] : [];
    });
  } catch {
    // Desktop GME's text, or damaged text: pasting it tells.
    return [];
  }
}

function withCopied(
  context: CommandContext,
  ownProject: boolean,
  use: (copied: string, notes: NoteCopy[]) => void,
): unknown {
  const words = text(context);
  return readClipboard(context.workspace, { ownProject }, (content) => {
    if (content === undefined) return warn(context, words.cannotReadClipboard(formatKeys('Mod+V')));
    const { rest, notes } = splitNotes(content, context);
    if (isCopiedText(rest)) use(rest, notes);
    else if (notes.length > 0 && !ownProject) use('', notes);
    else warn(context, words.nothingToPaste);
  });
}

function paste(context: CommandContext, as: PasteAs, label: string): unknown {
  const container = context.container!;
  return withCopied(context, as !== 'copy', (copied, notes) => {
    const canvas = canvasShowing(container, context);
    if (!copied && !canvas) return warn(context, text(context).annotationsNeedDiagram);
    const pointer = canvas?.input.pointer;
    const arrival = {
      label,
      notes: as === 'copy' ? notes : [],
      middle: context.point,
      near: pointer && !pointer.touch && !pointer.hit ? pointer.point : undefined,
      create: (role?: Role) => (copied ? pasteText(copied, container, { as, role: role?.name }) : []),
    };
    add(context, container, arrival, { originals: originalsOf(copied, context), operation: as });
  });
}

function pasteCommand(id: string, word: Word, as: PasteAs): Command {
  return {
    id,
    label: say(word),
    group: 'clipboard',
    menus: ['canvas', 'tree'],
    ...(as === 'copy' ? { icon: pasteIcon } : { submenu: say('pasteSpecial') }),
    edits: true,
    // An instance takes no objects, but it does take annotations.
    enabled: (context) => canPaste(context) || (as === 'copy' && context.container?.isInstance === true),
    run: (context) => paste(context, as, text(context)[word]),
  };
}

/** GME's Smart Add and Smart Merge. The objects keep the positions that they had. */
function smartPasteCommand(id: string, word: Word, mode: 'add' | 'merge'): Command {
  return {
    ...pasteCommand(id, word, 'reference'),
    enabled: (context) => canPaste(context) || (mode === 'merge' && context.container?.isInstance === true),
    async run(context) {
      const words = text(context);
      let copied: string | undefined;
      // The browser allows reading only just after the user has asked, so that comes before loading the code.
      await withCopied(context, false, (objects) => (copied = objects));
      if (copied === '') warn(context, words.nothingToPaste);
      if (copied)
        (await import('./import.js')).bringIn(copied, context.container!, mode, words[word], context);
    },
  };
}

/** A file's objects go to the folder that the command was asked on, or else to the root. */
function importFolderOf({ workspace, container }: CommandContext): GmeObject | undefined {
  return container?.metaKind === 'folder' ? container : workspace.project?.root;
}

const importCommand: Command = {
  id: 'import-project',
  label: say('importMenu'),
  group: 'export',
  menus: ['main', 'tree'],
  edits: true,
  visible: (context) =>
    context.element?.localName !== 'gme-model-browser' || only(context)?.metaKind === 'folder',
  enabled: (context) => !!importFolderOf(context) && !importFolderOf(context)!.refusalTo('create'),
  async run(context) {
    const [file] = await chooseFiles(PROJECT_FILES);
    if (file) await (await import('./import.js')).importFile(file, importFolderOf(context)!, context);
  },
};

/** Where the subjects are. Objects from several places have no common place for their offspring. */
function parentOf(context: CommandContext): GmeObject | undefined {
  const [first] = context.objects;
  if (!first) return notesOf(context).length > 0 ? context.workspace.model : undefined;
  return context.objects.every(({ parent }) => parent === first.parent) ? first.parent : undefined;
}

/** Makes copies, references or derived objects beside the originals. */
function besideCommand(id: string, word: Word, operation: DropOperation): Command {
  const fits = (object: GmeObject, parent: GmeObject): boolean =>
    operation !== 'reference' || parent.metaKind === 'folder' || parent.referenceRolesFor(object).length > 0;
  return {
    id,
    label: say(word),
    group: 'clipboard',
    menus: ['object', 'tree'],
    ...(operation === 'copy' ? { icon: duplicateIcon } : { submenu: say('create') }),
    edits: true,
    enabled(context) {
      const parent = parentOf(context);
      if (!parent || parent.refusalTo(context.objects.length > 0 ? 'create' : 'edit')) return false;
      const boxes = context.objects.filter(
        ({ metaKind }) => metaKind !== 'connection' && metaKind !== 'folder',
      );
      return operation === 'copy' || (boxes.length > 0 && boxes.every((box) => fits(box, parent)));
    },
    run(context) {
      const parent = parentOf(context)!;
      const originals = withConnections(context.objects);
      const diagram = canvasShowing(parent, context)?.diagram;
      const shown = originals
        .filter(({ metaKind }) => metaKind !== 'connection')
        .map((each) => diagram?.boxOf(each));
      const arrival = {
        label: text(context)[word],
        notes: operation === 'copy' ? noteCopies(context) : [],
        ...(shown.every((box) => !!box) && { origins: shown.map(({ rect: { x, y } }) => ({ x, y })) }),
        create: (role?: Role) => (originals.length > 0 ? transfer(originals, parent, operation, role) : []),
      };
      add(context, parent, arrival, { originals, operation });
    },
  };
}

const clipboard = { group: 'clipboard', menus: ['object', 'annotation', 'tree'] };

export const transferCommands: readonly Command[] = [
  {
    ...clipboard,
    id: 'cut',
    label: say('cut'),
    icon: cutIcon,
    edits: true,
    enabled: (context) => hasSubjects(context) && context.workspace.commands.canRun('delete', context),
    run: (context) => (copy(context), context.workspace.commands.run('delete', context)),
  },
  {
    ...clipboard,
    id: 'copy',
    label: say('copy'),
    icon: copyIcon,
    enabled: hasSubjects,
    run: (context) => copy(context),
  },
  {
    id: 'copy-closure',
    label: say('copyClosure'),
    group: 'clipboard',
    menus: ['object', 'tree'],
    enabled: ({ objects }) => objects.length > 0,
    run: async (context) =>
      (await import('./closure-dialog.js')).askForClosure(
        withConnections(context.objects),
        context,
        (copied, count) => putOnClipboard(context, copied, count),
      ),
  },
  pasteCommand('paste', 'paste', 'copy'),
  pasteCommand('paste-reference', 'pasteReference', 'reference'),
  pasteCommand('paste-subtype', 'pasteSubtype', 'subtype'),
  pasteCommand('paste-instance', 'pasteInstance', 'instance'),
  smartPasteCommand('paste-add', 'pasteAdd', 'add'),
  smartPasteCommand('paste-merge', 'pasteMerge', 'merge'),
  importCommand,
  {
    id: 'paste-redirect',
    label: say('pasteRedirect'),
    group: 'edit',
    menus: ['object', 'tree'],
    edits: true,
    visible: (context) => only(context)?.metaKind === 'reference',
    enabled: (context) => !only(context)?.refusalTo('edit'),
    run: (context) =>
      withCopied(context, true, (copied) => {
        const reference = only(context)!;
        const [target, other] = originalsOf(copied, context);
        if (!target || other) return warn(context, text(context).copyOneTarget);
        context.workspace.edit(text(context).redirect(reference.name, target.name), () =>
          reference.redirect(target),
        );
      }),
  },
  { ...besideCommand('duplicate', 'duplicate', 'copy'), ...clipboard },
  besideCommand('create-reference', 'reference', 'reference'),
  besideCommand('create-subtype', 'subtype', 'subtype'),
  besideCommand('create-instance', 'instance', 'instance'),
];
