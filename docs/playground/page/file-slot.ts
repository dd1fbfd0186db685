import { button, save } from "./controls.ts";
import { box, element, note } from "./dom.ts";
import { formatBytes, sum } from "./numbers.ts";
import type { Slot } from "./path.ts";

const MAX_LISTED = 3;

/** Reports are named after their folders, so a file's name is made its path. */
const atPath = (file: File, path: string): File =>
  path && path !== file.name ? new File([file], path, { lastModified: file.lastModified }) : file;

export interface FileSlot {
  element: HTMLElement;
  /** An example's files can be saved, to see their formats. */
  list(files: File[], isExample: boolean): void;
}

export function fileSlot({ label, hint, takes }: Slot, onFiles: (files: File[]) => void): FileSlot {
  function chooser(text: string, properties: Partial<HTMLInputElement>): HTMLElement[] {
    const input = element("input", { type: "file", hidden: true, ...properties });
    input.onchange = () => {
      const files = Array.from(input.files ?? [], (file) => atPath(file, file.webkitRelativePath));
      // Otherwise choosing the same file again, once it is mended, would do nothing.
      input.value = "";
      if (files.length > 0) onFiles(files);
    };
    return [
      Object.assign(
        button(text, () => input.click()),
        { ariaLabel: `${text}: ${label}` },
      ),
      input,
    ];
  }
  const listed = element("ul");
  const choosers = box(
    "choosers",
    ...chooser(takes ? "Choose files" : "Choose a file", { multiple: Boolean(takes) }),
    ...(takes === "folders" ? chooser("Choose a folder", { webkitdirectory: true }) : []),
    element("span", { className: "note" }, "or drop here"),
  );
  return {
    element: box("slot", element("strong", {}, label), note(hint), choosers, listed),
    list(files, isExample) {
      const size = (some: File[]) => element("small", {}, formatBytes(sum(some.map((file) => file.size))));
      const name = (file: File) => (isExample ? button(file.name, () => save(file), "link") : file.name);
      listed.replaceChildren(
        ...(files.length > MAX_LISTED
          ? [element("li", {}, `${files.length} files`, size(files))]
          : files.map((file) => element("li", {}, name(file), size([file])))),
      );
    },
  };
}

/** The files of a drop, with those inside its folders. */
export async function droppedFiles({ items, files }: DataTransfer): Promise<File[]> {
  const entries = Array.from(items).flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) return [...files];
  const found: File[] = [];
  // The loop takes in the entries that it adds.
  for (const entry of entries) {
    if (entry.isFile) {
      const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
      found.push(atPath(file, entry.fullPath.slice(1)));
    } else {
      const reader = (entry as FileSystemDirectoryEntry).createReader();
      const read = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
      for (let batch = await read(); batch.length > 0; batch = await read()) {
        entries.push(...batch.filter(({ name }) => !name.startsWith(".")));
      }
    }
  }
  return found;
}
