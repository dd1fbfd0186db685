export const LOCAL_HEADER = 0x04034b50;
export const DIRECTORY_ENTRY = 0x02014b50;
export const END_RECORD = 0x06054b50;
export const ZIP64_END_RECORD = 0x06064b50;
export const ZIP64_LOCATOR = 0x07064b50;
/** The tag of the extra field that holds an entry's 64-bit sizes and offset. */
export const ZIP64_FIELD = 1;
/** A 32-bit field with this value has its true one in a ZIP64 record. */
export const TOO_WIDE = 0xffffffff;
export const STORED = 0;
export const DEFLATED = 8;

/** Our limits, the same for reading and writing. An entry must fit one array, together with its header. */
export const MAX_ENTRIES = 4_000_000;
export const MAX_ENTRY_BYTES = 4_294_000_000;
