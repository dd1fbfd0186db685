import { invalidOption } from "@haplokit/core/internal";
import type { Lane } from "@haplokit/reads";

export function asLane(files: File[]): Lane {
  if (files.length > 2) {
    throw invalidOption(
      `There are ${files.length} files of reads`,
      "Give one sample's: one file, or the two of a pair.",
    );
  }
  return files.length === 2 ? [files[0], files[1]] : files[0];
}
