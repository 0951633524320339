export { openConfirm, openDialog, openPrompt } from './dialog.js';
export { openMenu } from './menu.js';
export { closeToast, openToast, openTooltip } from './notices.js';
