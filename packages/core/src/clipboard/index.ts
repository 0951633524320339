export { copyText, pasteText, type PasteOptions } from './clipboard.js';
export { isCopiedText } from './clipping.js';
