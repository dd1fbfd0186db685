// A Blosc frame, the chunk of a Zarr array, is a header, the offset of each block, and the blocks, each shuffled and
// compressed by itself.

export const HEADER_BYTES = 16;
export const [VERSION_AT, FLAGS_AT, TYPE_SIZE_AT, PLAIN_SIZE_AT, BLOCK_SIZE_AT, STORED_SIZE_AT] = [0, 2, 3, 4, 8, 12];
export const [BYTE_SHUFFLED, NOT_COMPRESSED, BIT_SHUFFLED, NOT_SPLIT] = [1, 2, 4, 16];

export const int32At = (frame: Uint8Array, at: number): number =>
  new DataView(frame.buffer, frame.byteOffset, frame.length).getInt32(at, true);

/** Whether the header agrees with the frame's length, and with the size of its contents where that is known. */
export function isWholeFrame(frame: Uint8Array, plainBytes?: number): boolean {
  if (frame.length < HEADER_BYTES) return false;
  const [plain, block, stored] = [PLAIN_SIZE_AT, BLOCK_SIZE_AT, STORED_SIZE_AT].map((at) => int32At(frame, at));
  return stored === frame.length && block > 0 && plain >= 0 && plain === (plainBytes ?? plain);
}
