import { type FileHandle, open, unlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileError } from "@haplokit/io/internal/node";
import type { Scratch } from "../files/scratch.ts";

/** Lends `work` scratch files in `folder`. Each loses its name once it is open, so even a killed run leaves none. */
export async function withScratch<Result>(
  work: (scratch: Scratch) => Promise<Result>,
  folder?: string,
): Promise<Result> {
  const handles: FileHandle[] = [];
  const scratch: Scratch = async () => {
    const name = path.join(folder ?? tmpdir(), `haplokit-${crypto.randomUUID()}.sort`);
    const failTo = (action: "read" | "write") => (error: unknown) =>
      Promise.reject(fileError(error, action, path.dirname(name)));
    const handle = await open(name, "wx+", 0o600).catch(failTo("write"));
    handles.push(handle);
    await unlink(name).catch(failTo("write"));
    let position = 0;
    async function read(target: Uint8Array): Promise<number> {
      const { bytesRead } = await handle.read(target, 0, target.length, position).catch(failTo("read"));
      position += bytesRead;
      return bytesRead;
    }
    return {
      name,
      write: (bytes) => handle.writeFile(bytes).catch(failTo("write")),
      close: async () => {},
      open: async () => ({ read, close: () => handle.close() }),
    };
  };
  try {
    // Otherwise a mistyped folder would come to light only after a long run, or never.
    if (folder !== undefined) await scratch();
    return await work(scratch);
  } finally {
    await Promise.allSettled(handles.map((handle) => handle.close()));
  }
}
