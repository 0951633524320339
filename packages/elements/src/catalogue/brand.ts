// The tokens that a designer has chosen. They are kept in the browser, and shown in every story.

/** Values by the names of tokens. */
export type Brand = Readonly<Record<string, string>>;

const KEY = 'gme-catalogue-tokens';

export const PRESETS = {
  Paper: {
    '--gme-surface': 'light-dark(#fbf7ef, #24201a)',
    '--gme-raised': 'light-dark(#fffdf8, #2e2921)',
    '--gme-canvas': 'light-dark(#f4eee1, #1c1914)',
    '--gme-grid': 'light-dark(#d9cdb5, #3a3328)',
    '--gme-node': 'light-dark(#fffdf8, #2e2921)',
    '--gme-border': 'light-dark(#e0d6c2, #40392d)',
    '--gme-accent': 'light-dark(#9a3f12, #f5a97a)',
    '--gme-font': 'Georgia, serif',
    '--gme-font-size': '14px',
    '--gme-radius': '2px',
  },
  Compact: { '--gme-font-size': '12px', '--gme-row-height': '22px', '--gme-radius': '3px' },
  Roomy: { '--gme-font-size': '14px', '--gme-row-height': '36px', '--gme-radius': '10px' },
  /** What forced colours come to under a black and a white system theme. A page cannot turn on the mode itself. */
  'High contrast': {
    ...alike(['surface', 'raised', 'canvas', 'node', 'on-accent'], 'light-dark(#ffffff, #000000)'),
    ...alike(['text', 'muted', 'line', 'border', 'warning', 'success'], 'light-dark(#000000, #ffffff)'),
    '--gme-accent': 'light-dark(#37006e, #1aebff)',
    '--gme-danger': 'light-dark(#00009f, #ffff00)',
  },
} satisfies Record<string, Brand>;

function alike(names: readonly string[], value: string): Brand {
  return Object.fromEntries(names.map((name) => [`--gme-${name}`, value]));
}

export function savedBrand(): Brand {
  try {
    return { ...JSON.parse(localStorage.getItem(KEY) ?? '{}') };
  } catch {
    return {};
  }
}

export function saveBrand(brand: Brand): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(brand));
  } catch {
    // Where storage is blocked the tokens still hold on their own page.
  }
}

/** The brand as the body of a CSS rule. */
export function declarationsOf(brand: Brand): string {
  return Object.entries(brand)
    .map(([name, value]) => `  ${name}: ${value};\n`)
    .join('');
}
