import { ByteBuilder } from "@haplokit/core/internal/bytes";
import type { Sink } from "@haplokit/io";
import { createEncoder, type Encoder, MIN_WRITE_BYTES, type OutputChunk } from "./output-chunk.ts";
import type { FilePlan } from "./output-plan.ts";

/** Shared out among the files, so that memory is bounded however many there are. */
const GATHERING_BYTES = 1 << 25;
const MAX_WRITES_AT_ONCE = 16;

/** Writes output chunks to the sinks, gathering small items into larger writes where the files are many. */
export class OutputWriter {
  readonly #sinks: Sink[];
  readonly #encode: Encoder;
  readonly #share: number;
  readonly #gathered = new Map<number, ByteBuilder>();
  /** A compressed file is not valid without a member, even if it is to hold nothing. */
  readonly #lackingMember: Set<number>;
  /** BGZF marks its end with an empty member. */
  readonly #needingEndMarker: Set<number>;
  /** For each file, what to write to it next. */
  readonly #queued = new Map<number, Uint8Array[]>();
  /** Working space, kept because fresh memory is slow to touch. */
  readonly #joined = new ByteBuilder();
  readonly #encoded = new ByteBuilder();

  constructor(sinks: Sink[], files: FilePlan[]) {
    this.#sinks = sinks;
    this.#encode = createEncoder(files);
    // A few files may be pipes that one program reads in step: holding back one mate's reads would stall both sides.
    const gathers = files.length > MAX_WRITES_AT_ONCE;
    this.#share = gathers ? Math.min(2 * MIN_WRITE_BYTES, Math.floor(GATHERING_BYTES / files.length)) : 0;
    this.#lackingMember = new Set([...files.keys()].filter((file) => files[file].compression));
    this.#needingEndMarker = new Set([...files.keys()].filter((file) => files[file].compression === "bgzf"));
  }

  async write({ buffer, items }: OutputChunk): Promise<void> {
    for (const { file, start, end, ready } of items) {
      const bytes = buffer.subarray(start, end);
      if (ready) {
        if (this.#gathered.get(file)?.length) await this.#release(file);
        this.#queue(file, bytes);
      } else if (!this.#gather(file, bytes)) {
        await this.#release(file, bytes);
      }
      if (this.#queued.size >= MAX_WRITES_AT_ONCE) await this.#store();
    }
    await this.#store();
  }

  async finish(): Promise<void> {
    for (const file of this.#sinks.keys()) {
      if (this.#gathered.get(file)?.length) await this.#release(file);
      if (this.#lackingMember.has(file) || this.#needingEndMarker.has(file)) await this.#release(file);
      if (this.#queued.size >= MAX_WRITES_AT_ONCE) await this.#store();
    }
    await this.#store();
  }

  /** Returns whether there was room. */
  #gather(file: number, bytes: Uint8Array): boolean {
    const gathered = this.#gathered.get(file) ?? new ByteBuilder(this.#share);
    this.#gathered.set(file, gathered);
    if (gathered.length + bytes.length > this.#share) return false;
    gathered.bytes(bytes);
    return true;
  }

  /** Queues what was gathered for a file, and `more`, in the form that it stores. */
  async #release(file: number, more?: Uint8Array): Promise<void> {
    const gathered = this.#gathered.get(file);
    this.#joined.clear();
    for (const bytes of [gathered?.view(), more]) if (bytes) this.#joined.bytes(bytes);
    gathered?.clear();
    const start = this.#encoded.length;
    this.#encoded.bytes(await this.#encode(file, this.#joined.view()));
    this.#queue(file, this.#encoded.view().subarray(start));
  }

  #queue(file: number, bytes: Uint8Array): void {
    this.#lackingMember.delete(file);
    this.#queued.set(file, [...(this.#queued.get(file) ?? []), bytes]);
  }

  /** Writes the files side by side, since a program that reads the mates from two pipes takes from them in turn. */
  async #store(): Promise<void> {
    const writes = [...this.#queued].map(async ([file, pieces]) => {
      for (const piece of pieces) await this.#sinks[file].write(piece);
    });
    await Promise.all(writes);
    this.#queued.clear();
    this.#encoded.clear();
  }
}
