export { spreadBoxes } from '@gme/core/internal';
