export const viewOf = (bytes: ArrayBufferView): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** Little-endian. */
export const uint64At = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));
