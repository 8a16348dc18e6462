// Gets files from the user: chosen in a dialog, or dropped with their folders.

/** Files by path. The path of a file in a folder has a slash in it. */
export type Files = ReadonlyMap<string, File>;

const SKIPPED_FOLDER = /^(?:\.|node_modules$)/;

/** https://wicg.github.io/file-system-access/#drag-and-drop */
interface ItemWithHandle extends DataTransferItem {
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
}

interface FolderHandle extends FileSystemHandle {
  values(): AsyncIterable<FileSystemHandle>;
}

export function chosenFiles(list: FileList | null): Files {
  const files = new Map<string, File>();
  for (const file of Array.from(list ?? []))
    files.set(file.webkitRelativePath || file.name, file);
  return files;
}

/** Empty if the user cancels. */
export function askForFiles(): Promise<Files> {
  const input = document.createElement('input');
  input.type = 'file';
  input.multiple = true;
  input.click();
  return new Promise((resolve) => {
    for (const type of ['change', 'cancel'])
      input.addEventListener(type, () => resolve(chosenFiles(input.files)));
  });
}

async function walkHandles(tops: readonly FileSystemHandle[]): Promise<Files> {
  const found = new Map<string, File>();
  const queue = tops.map((handle) => ({ handle, path: handle.name }));
  for (const { handle, path } of queue) {
    if (handle.kind === 'file') {
      found.set(path, await (handle as FileSystemFileHandle).getFile());
    } else if (tops.includes(handle) || !SKIPPED_FOLDER.test(handle.name)) {
      for await (const inner of (handle as FolderHandle).values())
        queue.push({ handle: inner, path: `${path}/${inner.name}` });
    }
  }
  return found;
}

function fileOf(entry: FileSystemFileEntry): Promise<File> {
  return new Promise((resolve, reject) => entry.file(resolve, reject));
}

/** https://wicg.github.io/entries-api/ */
async function walkEntries(tops: readonly FileSystemEntry[]): Promise<Files> {
  const found = new Map<string, File>();
  const queue = [...tops];
  for (const entry of queue) {
    if (entry.isFile) {
      const file = await fileOf(entry as FileSystemFileEntry);
      found.set(entry.fullPath.slice(1), file);
    } else if (tops.includes(entry) || !SKIPPED_FOLDER.test(entry.name)) {
      const reader = (entry as FileSystemDirectoryEntry).createReader();
      const next = (): Promise<FileSystemEntry[]> =>
        new Promise((resolve, reject) => reader.readEntries(resolve, reject));
      for (let batch = await next(); batch.length > 0; batch = await next())
        queue.push(...batch);
    }
  }
  return found;
}

/** The dropped files, including those inside dropped folders. */
export async function droppedFiles({
  items,
  files,
}: DataTransfer): Promise<Files> {
  // The items can be asked only until the first `await`.
  const dropped: ItemWithHandle[] = Array.from(items);
  const entries = dropped.flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory))
    return chosenFiles(files);
  // Chromium cannot read entries in a page from file://, and only it has handles.
  const asked = await Promise.all(
    dropped.map((item) => item.getAsFileSystemHandle?.()),
  );
  const handles = asked.flatMap((handle) => handle ?? []);
  return handles.length > 0 ? walkHandles(handles) : walkEntries(entries);
}
