import { isHaplokitError } from "@haplokit/core";
import { inputName } from "@haplokit/io/internal/files";
import { fileSource } from "@haplokit/io/node";

/** A fault in the data gains the file's name. */
export function aboutFile(error: unknown, file: string): unknown {
  if (!isHaplokitError(error) || error.code === "HAPLOKIT_INVALID_OPTION") return error;
  return error.at({ file: inputName(fileSource(file)) });
}
