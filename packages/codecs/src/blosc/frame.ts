// A Blosc frame, the chunk of a Zarr array, is a header, the offset of each block, and the blocks, each shuffled and
// compressed by itself.

export const HEADER_BYTES = 16;
export const [VERSION_AT, FLAGS_AT, TYPE_SIZE_AT, PLAIN_SIZE_AT, BLOCK_SIZE_AT, STORED_SIZE_AT] = [0, 2, 3, 4, 8, 12];
export const [BYTE_SHUFFLED, NOT_COMPRESSED, BIT_SHUFFLED, NOT_SPLIT] = [1, 2, 4, 16];

export const FORMAT_VERSION = 2;
/** The top bits of the flags name the codec. */
export const CODEC_SHIFT = 5;
export const CODECS = ["blosclz", "lz4", "snappy", "zlib", "zstd"];
