import { badValue, equalBytes } from "./columns/column.ts";
import { decodeUtf8, encodeUtf8 } from "./columns/utf8.ts";
import { MetadataHolder } from "./metadata/holder.ts";
import { checkOptions } from "./option-keys.ts";

/** The sequence that fills the gaps between sites, or where to find it. */
export class ReferenceSequence extends MetadataHolder {
  #bytes: Uint8Array = new Uint8Array(0);
  #url = "";

  get data(): string {
    return decodeUtf8(this.#bytes);
  }

  /** Bytes are kept, not copied. */
  set data(bases: string | Uint8Array) {
    this.checkWritable();
    if (typeof bases !== "string" && !(bases instanceof Uint8Array)) throw badValue("data", "text or bytes", bases);
    this.#bytes = typeof bases === "string" ? encodeUtf8(bases) : bases;
  }

  get dataBytes(): Uint8Array {
    return this.#bytes;
  }

  get url(): string {
    return this.#url;
  }

  set url(url: string) {
    this.checkWritable();
    this.#url = url;
  }

  /** Whether nothing at all is set. */
  get isEmpty(): boolean {
    return this.#bytes.length + this.#url.length + this.metadataBytes.length + this.metadataSchemaText.length === 0;
  }

  equals(other: ReferenceSequence, options: { ignoreMetadata?: boolean } = {}): boolean {
    const { ignoreMetadata = false } = checkOptions("ReferenceSequence.equals", options);
    return (
      this.#url === other.#url && equalBytes(this.#bytes, other.#bytes) && (ignoreMetadata || this.hasMetadataOf(other))
    );
  }

  /** @internal */
  copyFrom(other: ReferenceSequence): void {
    this.data = new Uint8Array(other.#bytes);
    this.url = other.#url;
    this.copyMetadataFrom(other);
  }
}
