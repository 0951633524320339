import { defineParadigm } from '@gme/core';

const BLUE = '#2f62e9';
const TEAL = '#0d9488';
const VIOLET = '#8b5cf6';
const AMBER = '#d97706';
const ROSE = '#e11d64';
const SLATE = '#64748b';

/** A rounded box with a stroked icon on a 24 by 24 grid, and a second line made from attributes. */
function card(color: string, glyph: string, subtitle = ''): Record<string, string> {
  return { shape: 'rounded', size: '126,56', color, glyph, subtitle };
}

/** Audio signal flow: nested systems with ports, two aspects, references, sets and constraints. */
export const signalFlow = defineParadigm({
  name: 'SignalFlow',
  displayName: 'Signal flow',
  version: '1.0',
  root: ['System', 'Folder'],
  kinds: {
    Folder: { metaKind: 'folder', contains: ['System', 'Folder'] },
    System: {
      contains: ['System', 'Block', 'Port', 'Probe', 'Core', 'Signal'],
      ports: ['Port'],
      attributes: {
        sampleRate: {
          displayName: 'Sample rate',
          items: ['44.1 kHz', '48 kHz', '96 kHz'],
          default: '48 kHz',
        },
        notes: { displayName: 'Notes', lines: 3 },
      },
      aspects: {
        Signals: ['System', 'Block', 'Port', 'Probe', 'Signal'],
        Deployment: ['Core', { role: 'System', primary: false }, { role: 'Block', primary: false }],
      },
      preferences: { color: BLUE, size: '126,70', portLabelLength: 0 },
    },
    Port: {
      abstract: true,
      attributes: { channels: { displayName: 'Channels', type: 'integer', default: 2 } },
    },
    Input: { extends: 'Port', preferences: { shape: 'pill', size: '98,42', color: TEAL } },
    Output: { extends: 'Port', preferences: { shape: 'pill', size: '98,42', color: ROSE } },
    Block: {
      abstract: true,
      attributes: { bypass: { displayName: 'Bypass', default: false } },
      preferences: { autorouterPref: 'Ew' },
    },
    Oscillator: {
      extends: 'Block',
      attributes: {
        wave: { displayName: 'Wave', items: ['Sine', 'Saw', 'Square', 'Noise'] },
        frequency: { displayName: 'Frequency', default: 440, help: 'In hertz.' },
      },
      preferences: card(TEAL, 'M3 12c3-10 6-10 9 0s6 10 9 0', '%wave% %frequency% Hz'),
    },
    Filter: {
      extends: 'Block',
      attributes: {
        response: { displayName: 'Response', items: ['Low-pass', 'High-pass', 'Band-pass'] },
        cutoff: { displayName: 'Cutoff', default: 1000, help: 'In hertz, from 20 to 20000.' },
        order: { displayName: 'Order', type: 'integer', default: 2 },
      },
      preferences: card(VIOLET, 'M3 8h8c5 0 6 5 9 11', '%cutoff% Hz'),
    },
    Gain: {
      extends: 'Block',
      attributes: { level: { displayName: 'Level', default: 0, help: 'In decibels.' } },
      preferences: card(AMBER, 'M7 5v14l11-7zM3 12h4m11 0h3', '%level% dB'),
    },
    Delay: {
      extends: 'Block',
      attributes: { time: { displayName: 'Time', type: 'integer', default: 120, help: 'In milliseconds.' } },
      preferences: card(VIOLET, 'M5 4v16m5-13v10m5-7.5v5m4.5-3.5v2', '%time% ms'),
    },
    Mixer: { extends: 'Block', preferences: card(AMBER, 'M6 4v16m6-16v16m6-16v16M4 14h4m2-6h4m2 8h4') },
    Script: {
      extends: 'Block',
      attributes: {
        code: {
          displayName: 'Code',
          lines: 6,
          default: 'return input;',
          preferences: { 'content-type': '.js' },
        },
      },
      preferences: card(SLATE, 'm8 7-5 5 5 5m8-10 5 5-5 5'),
    },
    Probe: { refersTo: ['Block', 'System'], preferences: { autorouterPref: 'Ew' } },
    Core: {
      members: ['Block', 'System'],
      attributes: { clock: { displayName: 'Clock', type: 'integer', default: 600, help: 'In megahertz.' } },
      preferences: card(
        SLATE,
        'M7 7h10v10H7zm3-4v4m4-4v4m-4 10v4m4-4v4M3 10h4m-4 4h4m10-4h4m-4 4h4',
        '%clock% MHz',
      ),
    },
    Signal: {
      from: ['./Input', 'Block', 'System/Output', 'Probe/Output'],
      to: ['./Output', 'Filter', 'Gain', 'Delay', 'Mixer', 'Script', 'System/Input', 'Probe/Input'],
      attributes: { label: { displayName: 'Label' } },
      preferences: { labelFormatStr: '%label%' },
    },
  },
  constraints: {
    Filter: {
      audibleCutoff: {
        expression: 'self.cutoff >= 20 and self.cutoff <= 20000',
        description: 'The cutoff lies between 20 and 20000 Hz.',
      },
    },
    Port: {
      hasChannels: {
        expression: 'self.channels >= 1',
        description: 'A port carries at least one channel.',
        on: ['attribute'],
        priority: 1,
      },
    },
  },
});
