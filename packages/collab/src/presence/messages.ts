export const english = {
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
};

/** The interface text of `<gme-presence>`. */
export type PresenceText = typeof english;
