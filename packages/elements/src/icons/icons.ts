import type { Kind, MetaKind } from '@gme/core';
import { html, type TemplateResult } from 'lit';

// Each icon is stroked path data on a 16 by 16 grid, so that a page ships only the ones it uses.

export const undoIcon = 'M5.5 3 2.5 6l3 3M2.5 6h7.25a3.5 3.5 0 0 1 0 7H7';
export const redoIcon = 'm10.5 3 3 3-3 3m3-3H6.25a3.5 3.5 0 0 0 0 7H9';
export const backIcon = 'M13 8H3m4-4L3 8l4 4';
export const forwardIcon = 'M3 8h10M9 4l4 4-4 4';
export const upIcon = 'M8 13V3M4 7l4-4 4 4';
export const chevronRightIcon = 'm6.5 4.5 3.5 3.5-3.5 3.5';
export const chevronDownIcon = 'M4.5 6.5 8 10l3.5-3.5';
export const closeIcon = 'm4.5 4.5 7 7m0-7-7 7';
export const checkIcon = 'm3.5 8.5 3 3 6-7';
export const plusIcon = 'M8 3.5v9M3.5 8h9';
export const minusIcon = 'M3.5 8h9';
export const moreIcon = 'M3 8a.5.5 0 1 0 0-.01M7.5 8a.5.5 0 1 0 0-.01M12 8a.5.5 0 1 0 0-.01';
export const searchIcon = 'M2.5 7a4.5 4.5 0 1 0 0-.01m7.8 3.3 3.2 3.2';
export const filterIcon = 'M2.5 4.5h11M4.5 8h7m-5 3.5h3';
export const resetIcon = 'M3 2.5v3h3m-3 0A5.25 5.25 0 1 1 2.5 9';
export const deleteIcon = 'M2.5 4.5h11M6 4.5v-2h4v2m-6 0 .5 9h7l.5-9M6.75 7v4m2.5-4v4';
export const renameIcon = 'm2.5 13.5.75-3.25L11 2.5 13.5 5l-7.75 7.75zM9.5 4 12 6.5';
export const copyIcon = 'M5.5 5.5h8v8h-8zm-3 5v-8h8';
export const cutIcon =
  'M2.5 11.75a1.75 1.75 0 1 0 0-.01m7.5 0a1.75 1.75 0 1 0 0-.01M5.25 10.25 11 2.5m-.25 7.75L5 2.5';
export const pasteIcon = 'M5.5 3.5h-2v10h9v-10h-2m-5-1.5h5v3h-5z';
export const selectIcon = 'm3 2.5 10 4.25L8.5 8.5 6.75 13z';
export const connectIcon = 'M1.5 11.5a1.5 1.5 0 1 0 0-.01m3 0H8v-7h3.5a1.5 1.5 0 1 0 0-.01';
export const disconnectIcon = 'M1.5 8H5m6 0h3.5M7 5l-2 6m6-6-2 6';
export const zoomInIcon = 'M2.5 7a4.5 4.5 0 1 0 0-.01m7.8 3.3 3.2 3.2M5 7h4M7 5v4';
export const zoomOutIcon = 'M2.5 7a4.5 4.5 0 1 0 0-.01m7.8 3.3 3.2 3.2M5 7h4';
export const fitIcon = 'M2.5 6V2.5H6m4 0h3.5V6m0 4v3.5H10m-4 0H2.5V10';
export const eyeIcon = 'M1.5 8q2.5-4.5 6.5-4.5T14.5 8q-2.5 4.5-6.5 4.5T1.5 8m4.75 0a1.75 1.75 0 1 0 0-.01';
export const layoutIcon = 'M1.5 6h4v4h-4zm9-4h4v4h-4zm0 8h4v4h-4zm-5-2H8m2.5-4H8v8h2.5';
export const playIcon = 'M4.5 2.75v10.5L13 8z';
export const newIcon = 'M9 1.5H3.5v13h9V5zM8 7v4.5M5.75 9.25h4.5';
export const openIcon = 'M1.5 12.5v-9h4L7 5h5.5v2m-11 5.5L3.5 7h11l-2 5.5z';
export const downloadIcon = 'M8 2.5V10M5 7l3 3 3-3m-8.5 3.5v3h11v-3';
export const lockIcon = 'M3.5 7h9v6.5h-9zm2 0V5a2.5 2.5 0 0 1 5 0v2';
export const libraryIcon = 'M2.5 2.5h3v11h-3zm3 2h3v9h-3m3.5-8 2.5-.75 2.5 8-2.5.75z';
export const consoleIcon = 'm3 4.5 3.5 3.5L3 11.5m5.5 0H13';
export const infoIcon = 'M2 8a6 6 0 1 0 0-.01M8 7.5V11m0-5.75v.01';
export const warningIcon = 'M8 2.25 14.25 13H1.75zM8 6.5V9m0 2v.01';
export const errorIcon = 'M2 8a6 6 0 1 0 0-.01M8 5v3.5m0 2.25v.01';
export const folderIcon = 'M1.5 3.5h4.25l1.5 1.5h7.25v7.5h-13z';
export const modelIcon = 'M3.5 3h9v10h-9zm-2 3h2m-2 4h2m9-2h2';
export const atomIcon = 'M3.5 8a4.5 4.5 0 1 0 0-.01';
export const referenceIcon = 'M6.5 3.5h-3v9h9v-3M7.5 8.5l5-5m-3.5 0h3.5V7';
export const setIcon =
  'M6 2.5q-1.75 0-1.75 1.75V6.5L2.75 8l1.5 1.5v2.25Q4.25 13.5 6 13.5m4-11q1.75 0 1.75 1.75V6.5l1.5 1.5-1.5 1.5v2.25q0 1.75-1.75 1.75';

export const metaKindIcons: Readonly<Record<MetaKind, string>> = {
  folder: folderIcon,
  model: modelIcon,
  atom: atomIcon,
  reference: referenceIcon,
  set: setIcon,
  connection: connectIcon,
};

export const severityIcons = { normal: '', info: infoIcon, warning: warningIcon, error: errorIcon } as const;

/** Draws an icon as decoration. The control around it supplies the accessible name. */
export function renderIcon(path: string | undefined): TemplateResult {
  return html`<svg class="glyph" viewBox="0 0 16 16" aria-hidden="true"><path d=${path ?? ''}></path></svg>`;
}

/** A kind's `glyph` preference, which is drawn on a grid of 24, or else the sign of its meta-kind. */
export function renderKindIcon({ registry, metaKind }: Kind): TemplateResult {
  const glyph = registry.get('glyph');
  return glyph
    ? html`<svg class="glyph" viewBox="0 0 24 24" aria-hidden="true">
        <path stroke-width="1.9" d=${glyph}></path>
      </svg>`
    : renderIcon(metaKindIcons[metaKind]);
}
