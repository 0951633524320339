import { isOpenable } from './documents.js';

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
    return entry?.isDirectory
      ? filesBelow(entry as FileSystemDirectoryEntry)
      : Promise.resolve(item.getAsFile() ?? []);
  });
  return (await Promise.all(found)).flat();
}
