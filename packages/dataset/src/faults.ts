import { HaplokitError, isHaplokitError } from "@haplokit/core";
import { quote } from "@haplokit/core/internal";

export function damaged(reason: string, cause?: unknown): HaplokitError {
  return new HaplokitError("HAPLOKIT_DATASET_DAMAGED", `the dataset is damaged: ${reason}`, { cause });
}

export function notADataset(reason: string): HaplokitError {
  return new HaplokitError("HAPLOKIT_DATASET_FORMAT", `this is not a dataset of alignments: ${reason}`);
}

/** For `catch`: gives an error the name of its file, if it has none. */
export function inFile(file: string | undefined): (error: unknown) => never {
  return (error) => {
    throw isHaplokitError(error) ? error.at({ file }) : error;
  };
}

const MOST_NAMED = 5;

/** `"a", "b" and 3 more`. */
export function listed(names: readonly string[], most = MOST_NAMED): string {
  const rest = names.length > most ? ` and ${names.length - most} more` : "";
  return names.slice(0, most).map(quote).join(", ") + rest;
}
