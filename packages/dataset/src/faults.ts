import { HaplokitError, isHaplokitError } from "@haplokit/core";

export function damaged(reason: string, cause?: unknown): HaplokitError {
  return new HaplokitError("HAPLOKIT_DATASET_DAMAGED", `the dataset is damaged: ${reason}`, { cause });
}

export function notADataset(reason: string): HaplokitError {
  return new HaplokitError("HAPLOKIT_DATASET_FORMAT", `this is not a dataset of alignments: ${reason}`);
}

/** For `catch`: gives an error the name of its file, if it has none, and tells a Zarr store's faults as a dataset's. */
export function inDataset(file?: string): (error: unknown) => never {
  return (error) => {
    if (!isHaplokitError(error)) throw error;
    const details = { file: error.file ?? file };
    if (error.code === "HAPLOKIT_ZARR_DAMAGED") throw damaged(error.reason, error.cause).at(details);
    throw (error.code === "HAPLOKIT_ZARR_FORMAT" ? notADataset(error.reason) : error).at(details);
  };
}
