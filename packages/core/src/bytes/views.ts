export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Little-endian. */
export const uint64At = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));
