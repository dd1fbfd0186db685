import { ByteBuilder, type Sink } from "@haplokit/io";
import type { FilePlan } from "./output-plan.ts";
import { createEncoder, type Encoder, type Parcel, WORTHWHILE_BYTES } from "./parcel.ts";

/** Bounds memory however many files there are. */
const MAX_GATHERED_BYTES = 1 << 24;
const MAX_WRITES_AT_ONCE = 16;

/** Writes parcels to the sinks, gathering each file's small items into large writes. */
export class ParcelWriter {
  readonly #sinks: Sink[];
  readonly #encode: Encoder;
  readonly #gathered = new Map<number, ByteBuilder>();
  #gatheredBytes = 0;
  /** A compressed file is not valid without a member, even if it is to hold nothing. */
  readonly #lackingMember: Set<number>;

  constructor(sinks: Sink[], files: FilePlan[]) {
    this.#sinks = sinks;
    this.#encode = createEncoder(files);
    this.#lackingMember = new Set([...files.keys()].filter((file) => files[file].compression));
  }

  async write({ buffer, items }: Parcel): Promise<void> {
    const writes: Writes = new Map();
    for (const { file, start, end, ready } of items) {
      if (ready || this.#gather(file, buffer, start, end) >= WORTHWHILE_BYTES) await this.#release(file, writes);
      if (ready) add(writes, file, buffer.subarray(start, end));
    }
    if (this.#gatheredBytes > MAX_GATHERED_BYTES) await this.#releaseAll(writes);
    await this.#store(writes);
  }

  async finish(): Promise<void> {
    const writes: Writes = new Map();
    await this.#releaseAll(writes);
    for (const file of this.#lackingMember) {
      if (!writes.has(file)) add(writes, file, (await this.#encode(file, new Uint8Array(0))).slice());
    }
    await this.#store(writes);
  }

  #gather(file: number, buffer: Uint8Array, start: number, end: number): number {
    const gathered = this.#gathered.get(file) ?? new ByteBuilder(end - start);
    this.#gathered.set(file, gathered);
    gathered.bytes(buffer, start, end);
    this.#gatheredBytes += end - start;
    return gathered.length;
  }

  async #release(file: number, writes: Writes): Promise<void> {
    const bytes = this.#gathered.get(file)?.view();
    this.#gathered.delete(file);
    if (!bytes?.length) return;
    this.#gatheredBytes -= bytes.length;
    const encoded = await this.#encode(file, bytes);
    add(writes, file, encoded === bytes ? bytes : encoded.slice());
  }

  async #releaseAll(writes: Writes): Promise<void> {
    for (const file of this.#gathered.keys()) await this.#release(file, writes);
  }

  /** Writes a few files side by side, since a program that reads the mates from two pipes takes from them in turn. */
  async #store(writes: Writes): Promise<void> {
    const queue = writes.entries();
    const drain = async () => {
      for (const [file, pieces] of queue) {
        this.#lackingMember.delete(file);
        for (const piece of pieces) await this.#sinks[file].write(piece);
      }
    };
    await Promise.all(Array.from({ length: Math.min(writes.size, MAX_WRITES_AT_ONCE) }, drain));
  }
}

/** For each file, what to write to it next. */
type Writes = Map<number, Uint8Array[]>;

function add(writes: Writes, file: number, bytes: Uint8Array): void {
  writes.set(file, [...(writes.get(file) ?? []), bytes]);
}
