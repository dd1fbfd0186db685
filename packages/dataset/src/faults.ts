import { HaplokitError, isHaplokitError } from "@haplokit/core";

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
