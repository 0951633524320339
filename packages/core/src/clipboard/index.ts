export { copyText, pasteText, type PasteOptions } from './clipboard.js';
