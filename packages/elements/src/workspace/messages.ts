import { defineMessages } from '../text/messages.js';

export const text = defineMessages('workspace', {
  noProject: 'No project is open',
  loading: 'Opening…',
  failed: 'The project could not be opened',
  readonly: 'This view is read-only.',
  unreachable: (file: string) => `${file} could not be fetched. Check the address and the connection.`,
  refusedByServer: (file: string, status: number) =>
    `${file} could not be fetched: the server answered ${status}.`,
  undo: (step: string) => `Undo ${step}`.trim(),
  redo: (step: string) => `Redo ${step}`.trim(),
  back: 'Back',
  forward: 'Forward',
  openParent: 'Open parent',
  add: (kind: string) => `Add ${kind}`,
  ok: 'OK',
  cancel: 'Cancel',
  dismiss: 'Dismiss',
});
