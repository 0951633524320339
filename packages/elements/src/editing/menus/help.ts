import type { GmeObject } from '@gme/core';
import type { Command, CommandContext } from '../../commands/command.js';
import type { WorkspaceElement } from '../../element/workspace-element.js';
import { warn } from '../feedback.js';
import { helpIcon } from '../icons.js';
import { say, text } from '../messages.js';

function helpOf({ objects, container }: CommandContext): string | undefined {
  const subject: GmeObject | undefined = objects[0] ?? container;
  return subject?.registry.get('help')?.trim() || undefined;
}

/** The page that a `help` preference names. A model's text is not trusted, so only web pages count. */
function resolveHelp(address: string, { paradigm, src, baseURI }: WorkspaceElement): URL | undefined {
  try {
    const project = new URL(src ?? '', baseURI);
    const language = typeof paradigm === 'string' ? new URL(paradigm, baseURI) : project;
    const [, folder, rest] = /^\$(PARADIGM|PROJECT)DIR[\\/]*(.*)$/s.exec(address) ?? [];
    const url = new URL(rest ?? address, folder === 'PROJECT' ? project : language);
    return /^https?:$/.test(url.protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

export const helpCommand: Command = {
  id: 'help',
  label: say('help'),
  icon: helpIcon,
  group: 'help',
  menus: ['object', 'connection', 'canvas', 'tree'],
  visible: (context) => !!helpOf(context),
  run(context) {
    const address = helpOf(context)!;
    const url = resolveHelp(address, context.workspace.owner as WorkspaceElement);
    if (url) window.open(url, '_blank', 'noopener,noreferrer');
    else warn(context, text(context).badHelp(address));
  },
};
