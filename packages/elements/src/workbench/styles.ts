import { css } from 'lit';

export const styles = css`
  .frame {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .top-bar,
  .status-bar {
    display: flex;
    flex: none;
    gap: 4px;
    align-items: center;
    padding: 0 8px;
    white-space: nowrap;
  }
  .top-bar {
    min-height: calc(var(--_row) + 16px);
    border-bottom: 1px solid var(--_border);
  }
  .title {
    display: flex;
    flex: 0 1 auto;
    gap: 8px;
    align-items: baseline;
    min-width: 0;
    max-width: 30%;
    padding: 0 8px 0 4px;
  }
  .title bdi {
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
  }
  .title small {
    color: var(--_muted);
  }
  /* It keeps its room, so that the first edit does not move the buttons. */
  .title small[aria-hidden='true'] {
    visibility: hidden;
  }
  gme-toolbar {
    flex: 1 1 0;
    min-width: 48px;
  }
  .panes {
    display: grid;
    flex: 1;
    grid-template: 'left center right' minmax(0, 1fr) / auto minmax(0, 1fr) auto;
    min-height: 0;
  }
  .pane {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    border: 0 solid var(--_border);
  }
  .pane > :not(.splitter, .tabs, .pane) {
    flex: 1 1 0;
    height: auto;
    min-height: 0;
  }
  .left {
    grid-area: left;
    width: min(var(--_left), 35cqw);
    border-inline-end-width: 1px;
  }
  .center {
    grid-area: center;
  }
  .right {
    grid-area: right;
    width: min(var(--_right), 40cqw);
    border-inline-start-width: 1px;
  }
  .parts,
  .dock {
    flex: none;
    border-top-width: 1px;
  }
  .parts {
    height: min(var(--_parts), 100% - 160px);
  }
  .dock {
    height: min(var(--_dock), 100% - 120px);
  }
  .editors,
  .group {
    flex: 1 1 0;
  }
  .editors.beside {
    flex-direction: row;
  }
  .beside > .group + .group {
    flex: 0 0 min(var(--_beside), 100% - 160px);
    border-inline-start-width: 1px;
  }
  .below > .group + .group {
    flex: 0 0 min(var(--_below), 100% - 140px);
    border-top-width: 1px;
  }
  .beside > .group {
    container-type: inline-size;
  }
  /* The path and the aspects each get a row. */
  @container (max-width: 520px) {
    .beside gme-editor::part(header) {
      flex-wrap: wrap;
      gap: 0 8px;
      height: auto;
      padding-block: 4px 0;
    }
    .beside gme-editor::part(tabs) {
      flex-basis: 100%;
      max-width: none;
      padding: 2px 0 4px;
    }
  }
  /* Of two editors, the one that the panels follow. */
  :is(.beside, .below) > .active > .tabs [aria-selected='true'][role] {
    background: var(--_selected);
    color: var(--_accent);
  }
  .dialog:has(.help) {
    width: min(860px, 100vw - 32px);
  }
  .help {
    max-height: 72vh;
    margin: 0 -10px;
    padding: 8px 10px 0;
    border-radius: var(--_radius);
    overflow: auto;
  }
  .help > div {
    columns: 230px;
    gap: 32px;
  }
  .help section {
    padding-bottom: 16px;
    break-inside: avoid;
  }
  .help h3 {
    margin: 0 0 4px;
    font-size: 1em;
    font-weight: 600;
  }
  .help dl {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 3px 12px;
    margin: 0;
  }
  .help dd {
    margin: 0;
    text-align: end;
  }
  .help kbd,
  .about {
    color: var(--_muted);
    font: inherit;
    white-space: nowrap;
  }
  /* A host that defines the tags itself may leave some out. */
  :not(:defined) {
    display: none;
  }
  gme-editor {
    border: 0;
    border-radius: 0;
  }
  .right > gme-overview:not(.splitter) {
    flex: 0 0 min(160px, 25%);
    width: auto;
    border: 0;
    border-top: 1px solid var(--_border);
    border-radius: 0;
  }
  .splitter {
    position: absolute;
    z-index: 2;
    touch-action: none;
  }
  .splitter.x {
    inset-block: 0;
    width: 10px;
    padding: 0 4px;
    cursor: col-resize;
  }
  .splitter.y {
    inset: -5px 0 auto;
    height: 10px;
    padding: 4px 0;
    cursor: row-resize;
  }
  .left > .splitter {
    inset-inline-end: -5px;
  }
  .right > .splitter,
  .beside > .group > .splitter {
    inset-inline-start: -5px;
  }
  .splitter:is(:hover, :focus-visible) {
    outline: 0;
    background: var(--_accent) content-box;
    forced-color-adjust: none;
  }
  .model-tabs [role='tab'] {
    max-width: 220px;
    padding-inline-end: 2px;
  }
  .model-tabs bdi {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .close {
    display: grid;
    flex: none;
    place-items: center;
    width: calc(var(--_row) - 6px);
    height: calc(var(--_row) - 6px);
    border-radius: min(4px, var(--_radius));
    color: var(--_muted);
  }
  .close:hover {
    background: var(--_hover);
  }
  .status-bar {
    border-top: 1px solid var(--_border);
    color: var(--_muted);
    font-size: 0.925em;
  }
  .status-bar button {
    min-height: calc(var(--_row) - 4px);
    margin: 2px 0;
    padding: 0 6px;
  }
  .status-bar .glyph {
    width: 14px;
  }
  .status {
    flex: 1;
    padding: 0 8px;
    overflow: hidden;
    text-align: end;
    text-overflow: ellipsis;
  }
  .count {
    padding: 0 5px;
    border-radius: calc(var(--_radius) * 4 / 3);
    background: var(--_hover);
    color: var(--_text);
  }
  .welcome {
    gap: 12px;
    background: var(--_canvas);
  }
  .welcome > .glyph {
    width: 40px;
    height: 40px;
    stroke-width: 0.7;
  }
  .welcome strong {
    font-size: 1.25em;
  }
  .welcome p {
    max-width: 420px;
    text-wrap: balance;
    margin: 0;
  }
  .welcome div {
    display: flex;
    gap: 8px;
  }
  .welcome [role='alert'] {
    color: var(--_danger);
  }
  .drop-hint {
    position: absolute;
    z-index: 3;
    inset: 8px;
    display: grid;
    place-items: center;
    border: 2px dashed var(--_accent);
    border-radius: calc(var(--_radius) * 2);
    background: color-mix(in srgb, var(--_surface) 85%, transparent);
    color: var(--_accent);
    font-size: 1.25em;
    pointer-events: none;
  }
  .paradigms {
    display: grid;
    gap: 12px;
    justify-items: start;
  }
  .paradigms ul {
    width: 100%;
    max-height: 50vh;
    padding: 0;
    overflow: auto;
  }
  .paradigms li {
    display: flex;
    gap: 4px;
    align-items: center;
    padding: 8px 0;
    border-bottom: 1px solid var(--_border);
  }
  .paradigms li div {
    display: grid;
    flex: 1;
  }
  .paradigms strong {
    font-weight: 500;
  }
  .paradigms small {
    color: var(--_muted);
  }
  .dialog:has(.upgrade) {
    width: min(600px, 100vw - 32px);
  }
  .upgrade {
    display: grid;
    gap: 12px;
  }
  .upgrade .gaps {
    display: grid;
    gap: 6px;
    max-height: 30vh;
    margin: -3px;
    padding: 3px;
    overflow: auto;
  }
  .upgrade label {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 12px;
    align-items: center;
  }
  .upgrade small {
    color: var(--_muted);
    white-space: nowrap;
  }
  .dialog .upgrade .details {
    max-height: 17vh;
  }
  .upgrade :is(.drops, [role='alert']) {
    color: var(--_danger);
  }
  /* On an upright tablet the details go under the diagram, which keeps its width. */
  @container (max-width: 900px) {
    .panes {
      grid-template: 'left center' minmax(0, 1fr) 'left right' auto / auto minmax(0, 1fr);
    }
    .left {
      width: min(var(--_left), 30cqw);
    }
    .right {
      width: auto;
      height: min(300px, 32vh);
      border-width: 1px 0 0;
    }
    .pane.right > :is(.splitter, gme-overview:not(.splitter)) {
      display: none;
    }
  }
  @container (max-width: 760px) {
    .status-bar button > .name {
      display: none;
    }
  }
`;
