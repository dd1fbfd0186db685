import { HaplokitError, isHaplokitError } from "@haplokit/core";

export const damaged = (reason: string, cause?: unknown): HaplokitError =>
  new HaplokitError("HAPLOKIT_ZARR_DAMAGED", reason, { cause });

export const unreadable = (reason: string): HaplokitError => new HaplokitError("HAPLOKIT_ZARR_FORMAT", reason);

/** For `catch`: gives an error the name of its file, if it has none. */
export function inFile(file: string | undefined): (error: unknown) => never {
  return (error) => {
    throw isHaplokitError(error) ? error.at({ file }) : error;
  };
}
