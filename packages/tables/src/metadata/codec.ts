/** Turns one row's metadata into bytes and back. Give your own to a table's `withCodec`. */
export interface MetadataCodec<Value> {
  encode(value: Value): Uint8Array;
  decode(bytes: Uint8Array): Value;
}
