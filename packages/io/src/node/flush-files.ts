import { constants } from "node:fs";
import { open } from "node:fs/promises";

/** What file systems that cannot flush answer. */
const UNSUPPORTED = ["EINVAL", "ENOTSUP", "ENOSYS"];

/**
 * Waits until the file is on the disk. A file that is renamed sooner may be there but cut short after a power cut, and
 * some file systems report a full disk only now.
 */
export async function flushFile(file: string): Promise<void> {
  const handle = await open(file, constants.O_WRONLY);
  try {
    await handle.datasync();
  } catch (error) {
    if (!UNSUPPORTED.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
  } finally {
    await handle.close();
  }
}

const AT_ONCE = 16;

/** Flushes several at a time, since they can then share the wait for the disk. */
export async function flushEach<File>(files: readonly File[], flush: (file: File) => Promise<void>): Promise<void> {
  for (let start = 0; start < files.length; start += AT_ONCE) {
    await Promise.all(files.slice(start, start + AT_ONCE).map((file) => flush(file)));
  }
}
