import { HaplokitError } from "@haplokit/core";
import { invalidOption, tooLarge } from "@haplokit/core/internal";
import type { Compression } from "./codec.ts";

const hint = "Copy or download the file again.";

/** A string or a wider typed array would be copied value by value, and silently become other bytes. */
export function checkBytes(bytes: Uint8Array): Uint8Array {
  if (ArrayBuffer.isView(bytes) && bytes.BYTES_PER_ELEMENT === 1) return bytes;
  throw invalidOption(`expected a Uint8Array, not this ${bytes?.constructor.name}`, "Encode text with a TextEncoder.");
}

export function truncated(format: Compression | "Blosc"): HaplokitError {
  return new HaplokitError("HAPLOKIT_COMPRESSION_TRUNCATED", `the ${format} data is cut short`, { hint });
}

export function damaged(format: Compression | "Blosc" | "LZ4", what: string): HaplokitError {
  return new HaplokitError("HAPLOKIT_COMPRESSION_DAMAGED", `the ${format} data is damaged: ${what}`, { hint });
}

export function wrongChecksum(format: Compression, what = "checksum"): HaplokitError {
  const reason = `the ${format} data is damaged: its ${what} does not match`;
  return new HaplokitError("HAPLOKIT_COMPRESSION_CHECKSUM", reason, { hint });
}

export function trailingData(format: Compression): HaplokitError {
  return new HaplokitError("HAPLOKIT_COMPRESSION_TRAILING_DATA", `the ${format} data is followed by something else`, {
    hint: "The file is damaged, or was joined to one of another kind.",
  });
}

export function largeWindow(format: Compression, mebibytes: number): HaplokitError {
  return tooLarge(`the ${format} data's window`, mebibytes, "MiB", {
    hint: `Decompress it with the ${format} program first.`,
  });
}

export function unsupported(format: Compression, what: string): HaplokitError {
  return new HaplokitError(
    "HAPLOKIT_COMPRESSION_UNSUPPORTED",
    `the ${format} data uses ${what}, which is not supported`,
    {
      hint: `Decompress it with the ${format} program first.`,
    },
  );
}
