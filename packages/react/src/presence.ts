'use client';

// An entry point of its own, so that only apps that share projects load that code. Importing it defines the tag.
import { GmePresence as PresenceElement } from '@gme/collab/presence';
import { wrap, type GmeComponent } from './wrap.js';

export type GmePresence = PresenceElement;
/** `<gme-presence>` as a React component. */
export const GmePresence: GmeComponent<GmePresence> = wrap('gme-presence', PresenceElement);
