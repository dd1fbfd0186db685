import type { Sink } from "@haplokit/io";

/** About four million rows of windows. */
const MAX_HELD_BYTES = 1 << 28;

/** Standard output cannot be taken back, so this holds what is written until it is closed, or has too much. */
export class HeldSink implements Sink {
  readonly #output: Sink;
  readonly #held: Uint8Array[] = [];
  #room: number;

  constructor(output: Sink, room = MAX_HELD_BYTES) {
    this.#output = output;
    this.#room = room;
  }

  async write(bytes: Uint8Array): Promise<void> {
    this.#held.push(bytes.slice());
    this.#room -= bytes.length;
    if (this.#room < 0) await this.close();
  }

  /** Passes on what is held. The output stays open. */
  async close(): Promise<void> {
    for (const bytes of this.#held.splice(0)) await this.#output.write(bytes);
  }
}
