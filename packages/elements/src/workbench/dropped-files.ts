export const ICON = /\.(bmp|gif|png|jpe?g|jpe|svg|webp|tiff?|[ew]mf|ico)$/i;

function isOpenable(fileName: string): boolean {
  return ICON.test(fileName) || /\.xm[ep]$/i.test(fileName);
}

type WritableItem = DataTransferItem & { getAsFileSystemHandle?(): Promise<FileSystemHandle | null> };

/** For a dropped file, what lets Save write to it, in browsers that give that. */
export const fileHandles = new WeakMap<File, Promise<FileSystemFileHandle | undefined>>();

function fileOf(item: WritableItem): File | never[] {
  const file = item.getAsFile();
  const handle = item.getAsFileSystemHandle?.();
  if (file && handle)
    fileHandles.set(
      file,
      handle.then(
        (each) => (each as FileSystemFileHandle) ?? undefined,
        () => undefined,
      ),
    );
  return file ?? [];
}

async function filesBelow(folder: FileSystemDirectoryEntry): Promise<File[]> {
  const files: File[] = [];
  const folders = [folder];
  for (const each of folders) {
    const reader = each.createReader();
    const nextBatch = (): Promise<FileSystemEntry[]> =>
      new Promise((resolve) => reader.readEntries(resolve, () => resolve([])));
    for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
      for (const entry of batch) {
        if (entry.isDirectory) folders.push(entry as FileSystemDirectoryEntry);
        else if (isOpenable(entry.name)) {
          await new Promise((resolve) =>
            (entry as FileSystemFileEntry).file((file) => resolve(files.push(file)), resolve),
          );
        }
      }
    }
  }
  return files;
}

/** The dropped files, and those in dropped folders that the workbench opens: GME keeps icons in a folder. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const found = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? filesBelow(entry as FileSystemDirectoryEntry) : Promise.resolve(fileOf(item));
  });
  return (await Promise.all(found)).flat();
}
