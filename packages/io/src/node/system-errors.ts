import { type ErrorCode, HaplokitError, isHaplokitError } from "@haplokit/core";

const CAUSES: Record<string, [ErrorCode, string]> = {
  ENOENT: ["HAPLOKIT_FILE_NOT_FOUND", "no such file or folder"],
  ENOTDIR: ["HAPLOKIT_FILE_NOT_FOUND", "a part of the path is not a folder"],
  EISDIR: ["HAPLOKIT_IS_A_FOLDER", "this is a folder, not a file"],
  EEXIST: ["HAPLOKIT_IO", "a file of this name is in the way"],
  EACCES: ["HAPLOKIT_PERMISSION_DENIED", "permission denied"],
  EPERM: ["HAPLOKIT_PERMISSION_DENIED", "permission denied"],
  EROFS: ["HAPLOKIT_PERMISSION_DENIED", "the file system is read-only"],
  ENOSPC: ["HAPLOKIT_DISK_FULL", "the disk is full"],
  EDQUOT: ["HAPLOKIT_DISK_FULL", "the disk quota is used up"],
  EFBIG: ["HAPLOKIT_DISK_FULL", "the file would be larger than this system allows"],
  ENAMETOOLONG: ["HAPLOKIT_IO", "the name is too long"],
  ELOOP: ["HAPLOKIT_IO", "its symbolic links form a loop"],
  EIO: ["HAPLOKIT_IO", "the disk or the network failed"],
  EMFILE: ["HAPLOKIT_IO", "too many files are open"],
  EPIPE: ["HAPLOKIT_CLOSED_PIPE", "the reader closed the pipe"],
};

/** Turns an error of the operating system into one that names the file and the cause. Others pass through. */
export function fileError(error: unknown, action: "read" | "write", file: string): unknown {
  if (!(error instanceof Error) || !("syscall" in error)) return error;
  const [code, cause] = CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? ["HAPLOKIT_IO", error.message];
  return new HaplokitError(code, `cannot ${action}: ${cause}`, { file, cause: error });
}

/** What V8 and Node say when a buffer, a WebAssembly memory or a worker's heap cannot be had. */
const NO_MEMORY = /allocation failed|(could not|failed to|cannot) allocate memory|unable to grow|out of memory/i;

const MEMORY_HINT = "Give the job more memory, fewer threads or less data.";

/** Node reserves 10 GB of addresses for each WebAssembly memory, which some clusters count as if they were used. */
const NO_ADDRESSES = /^WebAssembly\.(Memory|Instance|instantiate)\(\)/;
const ADDRESS_HINT = "Under a limit on virtual memory (ulimit -v), set NODE_OPTIONS=--disable-wasm-trap-handler.";

/** Turns a failure to get memory into an error that says so. Others pass through. */
export function memoryError(error: unknown): unknown {
  if (isHaplokitError(error)) {
    if (error.code !== "HAPLOKIT_OUT_OF_MEMORY" || error.reason.startsWith("out of memory")) return error;
    const details = { ...error, hint: error.hint ?? MEMORY_HINT, cause: error };
    return new HaplokitError(error.code, `out of memory: ${error.reason}`, details);
  }
  if (!(error instanceof Error && NO_MEMORY.test(error.message))) return error;
  const hint = NO_ADDRESSES.test(error.message) ? `${MEMORY_HINT} ${ADDRESS_HINT}` : MEMORY_HINT;
  return new HaplokitError("HAPLOKIT_OUT_OF_MEMORY", "out of memory", { hint, cause: error });
}
