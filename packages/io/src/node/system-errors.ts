import { type ErrorCode, HaplokitError } from "@haplokit/core";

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
  EPIPE: ["HAPLOKIT_CLOSED_PIPE", "the reader closed the pipe"],
};

/** Turns an error of the operating system into one that names the file and the cause. Others pass through. */
export function fileError(error: unknown, action: "read" | "write", file: string): unknown {
  if (!(error instanceof Error) || !("syscall" in error)) return error;
  const [code, cause] = CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? ["HAPLOKIT_IO", error.message];
  return new HaplokitError(code, `cannot ${action}: ${cause}`, { file, cause: error });
}
