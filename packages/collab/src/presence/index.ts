import { GmePresence } from './presence.js';

export type { Awareness, Person } from './awareness.js';
export { GmePresence, type ConnectionState } from './presence.js';

if (globalThis.customElements && !customElements.get('gme-presence'))
  customElements.define('gme-presence', GmePresence);
