import { HaplokitError, type TaskOptions } from "@haplokit/core";
import { tooLarge } from "@haplokit/core/internal";
import { ByteBuilder } from "@haplokit/core/internal/bytes";
import { type Input, openInput } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import type { NamedSequence } from "@haplokit/mapper";
import { MAX_REFERENCE_BASES } from "@haplokit/mapper/internal";
import { asUtf8 } from "@haplokit/reads/internal/formats";

export interface Reference {
  file: string;
  /** The contigs that `isPanel` picks, with their case kept. */
  panel: NamedSequence[];
  hosts: NamedSequence[];
  /** How many host contigs were passed over. */
  skippedHosts: number;
}

/** What is kept of a host that is too large as a whole: enough for mitochondria and PhiX, at no cost in time. */
const SMALL_HOST_BASES = 1_000_000;
const BLOCK_BYTES = 1 << 20;
/** A name is the start of a header, and the rest is passed over. */
const MAX_HEADER_LENGTH = 1000;
const MAX_PANEL_BASES = 2_000_000;
const MAX_PANEL_CONTIGS = 30_000;
const MAX_HOST_CONTIGS = 100_000;
const decoder = /* @__PURE__ */ new TextDecoder();
const [LINE_FEED, CARRIAGE_RETURN, SPACE, GREATER_THAN] = [10, 13, 32, 62];

/** Reads a FASTA file of any size in bounded memory, by dropping the host contigs that the mapper could not hold. */
export async function streamReference(
  input: Input,
  isPanel: (name: string) => boolean,
  { hosts = true, ...options }: TaskOptions & { hosts?: boolean },
): Promise<Reference> {
  const file = inputName(input);
  const contigs = new ContigCollector(file, isPanel, hosts ? MAX_REFERENCE_BASES : 0);
  const opened = await openInput(input, options);
  const block = new Uint8Array(BLOCK_BYTES);
  const header = new ByteBuilder();
  let inHeader = false;
  try {
    const reader = await asUtf8(opened, file);
    for (let count = await reader.read(block); count > 0; count = await reader.read(block)) {
      const bytes = block.subarray(0, count);
      for (let at = 0; at < count; at++) {
        if (!inHeader) {
          const next = bytes.indexOf(GREATER_THAN, at);
          contigs.append(bytes.subarray(at, next < 0 ? count : next));
          if (next < 0) break;
          [at, inHeader] = [next, true];
        } else if (bytes[at] === LINE_FEED || bytes[at] === CARRIAGE_RETURN) {
          contigs.open(headerText(header.view()));
          header.clear();
          inHeader = false;
        } else if (header.length < MAX_HEADER_LENGTH) header.byte(bytes[at]);
      }
    }
  } finally {
    await opened.close();
  }
  if (inHeader) contigs.open(headerText(header.view()));
  return contigs.finish();
}

/** A genome is too large for the text decoder, so a header that is not UTF-8 gets its fallback here. */
function headerText(bytes: Uint8Array): string {
  const text = decoder.decode(bytes);
  return text.includes("\ufffd") ? new TextDecoder("windows-1252").decode(bytes) : text;
}

class ContigCollector {
  readonly #reference: Reference;
  readonly #isPanel: (name: string) => boolean;
  readonly #bases = new ByteBuilder();
  #name: string | undefined;
  #state: "panel" | "host" | "skipped" = "skipped";
  #panelBases = 0;
  #hostBases = 0;
  #hostLimit: number;

  constructor(file: string, isPanel: (name: string) => boolean, hostLimit: number) {
    this.#reference = { file, panel: [], hosts: [], skippedHosts: 0 };
    this.#isPanel = isPanel;
    this.#hostLimit = hostLimit;
  }

  open(header: string): void {
    this.#close();
    this.#name = header.trim().split(/\s/, 1)[0];
    const { file, panel, hosts } = this.#reference;
    if (!this.#isPanel(this.#name)) this.#state = hosts.length < MAX_HOST_CONTIGS ? "host" : "skipped";
    else if (panel.length < MAX_PANEL_CONTIGS) this.#state = "panel";
    else throw tooLarge("the panel", MAX_PANEL_CONTIGS, "contigs", { file });
  }

  append(bytes: Uint8Array): void {
    if (this.#name === undefined && bytes.some((byte) => byte > SPACE)) {
      const { file } = this.#reference;
      throw new HaplokitError("HAPLOKIT_FASTA_MALFORMED", "this is not FASTA: it does not start with >", { file });
    }
    if (this.#state === "skipped") return;
    const bases = this.#bases;
    bases.reserve(bytes.length);
    const { buffer } = bases;
    let { length } = bases;
    for (let i = 0; i < bytes.length; i++) if (bytes[i] > SPACE) buffer[length++] = bytes[i];
    bases.length = length;

    if (this.#panelBases + this.#hostBases + length > MAX_REFERENCE_BASES) this.#dropHosts();
    if (this.#state === "host" && this.#hostBases + length > this.#hostLimit) this.#state = "skipped";
    if (this.#state === "panel" && this.#panelBases + length > MAX_PANEL_BASES) {
      throw tooLarge("the panel", MAX_PANEL_BASES, "bases", { file: this.#reference.file });
    }
  }

  finish(): Reference {
    const { file } = this.#reference;
    if (this.#name === undefined) throw new HaplokitError("HAPLOKIT_EMPTY_FILE", "the file has no sequences", { file });
    this.#close();
    return this.#reference;
  }

  #dropHosts(): void {
    const reference = this.#reference;
    const before = reference.hosts.splice(0);
    this.#hostLimit = Math.min(this.#hostLimit, SMALL_HOST_BASES);
    this.#hostBases = 0;
    for (const host of before) {
      if (this.#hostBases + host.sequence.length > this.#hostLimit) reference.skippedHosts++;
      else this.#keepHost(host);
    }
  }

  #keepHost(host: NamedSequence): void {
    this.#reference.hosts.push(host);
    this.#hostBases += host.sequence.length;
  }

  #close(): void {
    if (this.#name === undefined) return;
    const contig = () => ({ name: this.#name ?? "", sequence: decoder.decode(this.#bases.view()) });
    if (this.#state === "skipped") this.#reference.skippedHosts++;
    else if (this.#state === "panel") {
      this.#reference.panel.push(contig());
      this.#panelBases += this.#bases.length;
    } else if (this.#bases.length > 0) this.#keepHost(contig());
    this.#bases.clear();
  }
}
