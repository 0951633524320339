/** How long the browser gets to start a download before its address lapses. */
const DOWNLOAD_GRACE = 60_000;

/** GME's own binary and multi-user files can be chosen too, so that the reader can say what to do with them. */
export const PROJECT_FILES = '.xme,.json,.mga,.mgx';

/** Hands a file to the browser's downloads. Nothing is added to the page. */
export function download(name: string, content: string | Uint8Array | Blob, type?: string): void {
  const blob =
    content instanceof Blob
      ? content
      : new Blob([content as BlobPart], { type: type || 'application/octet-stream' });
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_GRACE);
}

/** Opens the browser's file chooser. Resolves with no files if the user cancels. */
export function chooseFiles(accept: string, { multiple = false } = {}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}
