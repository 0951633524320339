// The language of the stored samples. Never change it: users' files were saved under languages that stay as they are.
import { defineParadigm } from '@gme/core';

export const language = defineParadigm({
  name: 'Samples',
  version: '1',
  root: ['Shelf', 'Board', 'RootFolder'],
  kinds: {
    Shelf: { metaKind: 'folder', contains: ['Board'] },
    Board: {
      contains: ['Board', 'Chip', 'Socket', 'Group', 'Wire'],
      aspects: { Signals: ['Board', 'Chip', 'Socket', 'Wire'], Groups: ['Chip', 'Group'] },
    },
    Chip: {
      ports: ['Pin'],
      attributes: {
        gain: 1.5,
        count: { type: 'integer', default: 1 },
        note: 'string',
        powered: false,
        speed: ['slow', 'fast'],
      },
    },
    Pin: { preferences: { shape: 'ellipse' } },
    Socket: { refersTo: 'Chip' },
    Group: { members: 'Chip' },
    Wire: { from: 'Pin', to: 'Pin' },
  },
  constraints: { Chip: { amplifies: 'self.gain > 0' } },
});
