import { type Checksums, int32Bytes } from "../checksums.ts";
import { unsupported } from "../faults.ts";
import { CHECK } from "./container.ts";
import { Sha256 } from "./sha256.ts";

/** A running checksum of a block's data. */
export interface Check {
  update(bytes: Uint8Array): void;
  digest(): Uint8Array;
}

export function createCheck(kind: number, checksums: Checksums): Check {
  let crc32 = 0;
  let crc64 = 0n;
  switch (kind) {
    case CHECK.none:
      return { update() {}, digest: () => new Uint8Array(0) };
    case CHECK.crc32:
      return {
        update(bytes) {
          crc32 = checksums.crc32(bytes, crc32);
        },
        digest: () => int32Bytes(crc32),
      };
    case CHECK.crc64:
      return {
        update(bytes) {
          crc64 = checksums.crc64(bytes, crc64);
        },
        digest: () => new Uint8Array(BigInt64Array.of(crc64).buffer),
      };
    case CHECK.sha256:
      return new Sha256();
    default:
      throw unsupported("xz", "an unknown kind of checksum");
  }
}
