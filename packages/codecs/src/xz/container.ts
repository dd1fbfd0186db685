export const STREAM_MAGIC = [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0];
export const FOOTER_MAGIC = [0x59, 0x5a];
export const LZMA2_FILTER = 0x21;
export const CHECK = { none: 0, crc32: 1, crc64: 4, sha256: 10 } as const;

/** A number in groups of seven bits, the lowest first. */
export function varintBytes(value: number): number[] {
  const bytes = [];
  for (; value >= 128; value = Math.floor(value / 128)) bytes.push((value % 128) | 128);
  return [...bytes, value];
}

/** How many zeros bring `length` to a multiple of four. */
export const paddingAfter = (length: number): number => -length & 3;
