import type { Canvas } from '../canvas/canvas.js';
import type { Command } from '../commands/command.js';
import { canvasCommand } from '../editor/commands.js';
import type { GmeEditor } from '../editor/editor.js';
import { download } from '../files/transfer.js';
import { downloadIcon } from '../icons/icons.js';
import { exportPng, exportSvg, printDiagram } from './index.js';
import { text } from './messages.js';

function fileName({ model, diagram }: Canvas, extension: string): string {
  const name = model.kind.aspects.length > 1 ? `${model.name} - ${diagram.aspectName}` : model.name;
  return `${name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_').trim() || 'diagram'}.${extension}`;
}

function exportCommand(
  id: string,
  word: 'svg' | 'png' | 'print',
  run: (editor: GmeEditor, canvas: Canvas) => unknown,
): Command {
  return canvasCommand({
    id,
    label: (context) => text(context)[word],
    ...(word === 'svg' && { icon: downloadIcon }),
    group: 'export',
    menus: ['main', 'canvas'],
    submenu: (context) => text(context).export,
    run: (canvas) => run(canvas.host as GmeEditor, canvas),
  });
}

export const exportCommands: readonly Command[] = [
  exportCommand('export-svg', 'svg', async (editor, canvas) =>
    download(fileName(canvas, 'svg'), await exportSvg(editor), 'image/svg+xml'),
  ),
  exportCommand('export-png', 'png', async (editor, canvas) =>
    download(fileName(canvas, 'png'), await exportPng(editor)),
  ),
  exportCommand('print', 'print', (editor) => printDiagram(editor)),
];
