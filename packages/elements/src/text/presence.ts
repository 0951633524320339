import { defineMessages } from './messages.js';

/** The text of `<gme-presence>`. It stands here so that `Translations` covers it. */
export const presenceText = defineMessages('presence', {
  people: 'People here',
  guest: 'Guest',
  you: (name: string): string => `${name} (you)`,
  inModel: (name: string, model: string): string => `${name}, in ${model}`,
  more: (count: number): string => `${count} more`,
  show: 'Show',
  connected: 'Live',
  connecting: 'Connecting…',
  disconnected: 'Offline',
  offlineHint: 'Your edits are shared once the connection is back.',
  ended: 'Not shared',
});
