export const MAGIC = [0x42, 0x5a, 0x68];
export const DIGIT_ZERO = 0x30;
/** The marks are 48 bits, kept as two halves. */
export const BLOCK_MARK = [0x314159, 0x265359];
export const END_MARK = [0x177245, 0x385090];
export const BLOCK_BYTES_PER_LEVEL = 100_000;
/** Each group of this many symbols chooses one of the block's Huffman codes. */
export const GROUP_SYMBOLS = 50;
export const MAX_CODES = 6;
/** Symbols 0 and 1 are the digits of a run's length. */
export const RUN_B = 1;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 24;
  for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (0x04c11db7 & (crc >> 31));
  return crc;
});

/** bzip2's CRC-32 takes the highest bit first, unlike gzip's. */
export function blockCrc(bytes: Uint8Array, before = 0): number {
  let crc = ~before;
  for (let i = 0; i < bytes.length; i++) crc = (crc << 8) ^ CRC_TABLE[(crc >>> 24) ^ bytes[i]];
  return ~crc;
}

export const streamCrc = (before: number, block: number): number => ((before << 1) | (before >>> 31)) ^ block;

/** Moves `list[index]` to the front and returns it. */
export function moveToFront(list: Uint8Array, index: number): number {
  const value = list[index];
  for (let i = index; i > 0; i--) list[i] = list[i - 1];
  list[0] = value;
  return value;
}
