/** The files of a Zarr store, wherever they are kept. */
export interface Store {
  /** What error messages call it. */
  readonly name: string;
  /**
   * The file at a path such as `call_genotype/3/0/0`, or undefined if there is none. A file of more than `maxBytes` is of
   * no use, so a store may refuse it unread.
   */
  get(key: string, options?: { signal?: AbortSignal; maxBytes?: number }): Promise<Uint8Array | undefined>;
  /** The paths of the folders that may be arrays. Without this, the store must have consolidated metadata. */
  list?(): Promise<string[]>;
}

/** Takes the files of a store that is being written. Each key comes once, and `bytes` is not kept. */
export type StoreOutput = (key: string, bytes: Uint8Array) => Promise<void>;

/** Makes the files of a store, or those that change. */
export type WriteStore = (output: StoreOutput) => Promise<void>;
