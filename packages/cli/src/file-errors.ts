import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { inputName } from "@haplokit/io/internal";
import { fileSource } from "@haplokit/io/node";

/** The library's hints, in terms of flags. */
const HINTS: Record<string, string> = {
  HAPLOKIT_NOT_ONE_ROOT: "Use newick with --each-root, --index or --position, or nexus with --no-trees.",
  HAPLOKIT_VCF_POSITION_ZERO: "Use --positions plus-one, or --allow-position-zero.",
  HAPLOKIT_ALLELE_IS_MISSING_CHARACTER: "Choose another with --missing.",
};

/** A fault in the data gains the file's name, and a hint that speaks of flags. */
export function aboutFile(error: unknown, file: string): unknown {
  if (!isHaplokitError(error) || error.code === "HAPLOKIT_INVALID_OPTION") return error;
  const hint = HINTS[error.code] ?? error.hint;
  return new HaplokitError(error.code, error.reason, {
    ...error,
    file: error.file ?? inputName(fileSource(file)),
    hint,
  });
}
