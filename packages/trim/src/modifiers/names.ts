// Modifiers that edit names in fixed ways.
import { ByteBuilder } from "@haplokit/core/internal/bytes";
import type { ReadBatch } from "@haplokit/reads";
import { checkBatchText, type MateModifier } from "../batch.ts";

/** Appends a part of a read's new name. */
export type NamePart = (name: ByteBuilder, read: number) => void;

const builder = /* @__PURE__ */ new ByteBuilder();

/** Gives each batch the names that its parts spell. All parts see the old names, and may hold views of the heap. */
export function rewriteNames(...jobs: [ReadBatch, NamePart[]][]): void {
  builder.clear();
  const ends = jobs.map(([{ count }, parts]) => {
    const bounds = new Int32Array(count + 1);
    bounds[0] = builder.length;
    for (let read = 0; read < count; read++) {
      for (const part of parts) {
        part(builder, read);
        checkBatchText(builder, "the text of the names");
      }
      bounds[read + 1] = builder.length;
    }
    return bounds;
  });
  const address = jobs[0][0].heap.store(builder.view());
  for (const [i, [{ columns, count }]] of jobs.entries()) {
    for (let read = 0; read < count; read++) {
      columns.nameStart[read] = address + ends[i][read];
      columns.nameLength[read] = ends[i][read + 1] - ends[i][read];
    }
  }
}

export function literal(text: string): NamePart {
  const bytes = new TextEncoder().encode(text);
  return (name) => name.bytes(bytes);
}

export function header({ bytes, columns: { nameStart, nameLength } }: ReadBatch): NamePart {
  return (name, read) => name.bytes(bytes, nameStart[read], nameStart[read] + nameLength[read]);
}

export function whereTurned(turned: Uint8Array, text: string): NamePart {
  const part = literal(text);
  return (name, read) => turned[read] && part(name, read);
}

export const markTurned: MateModifier = ({ reads }, { turned }) => {
  if (turned.includes(1)) rewriteNames([reads, [header(reads), whereTurned(turned, " rc")]]);
};

export function updateLengthTag(tag: string): MateModifier {
  const pattern = new RegExp(`\\b${tag.replace(/[^\w\s]/g, "\\$&")}[0-9]*\\b`, "g");
  const decoder = new TextDecoder();
  return ({ reads }) => {
    const { bytes, columns } = reads;
    const updated: NamePart = (name, read) => {
      const old = decoder.decode(
        bytes.subarray(columns.nameStart[read], columns.nameStart[read] + columns.nameLength[read]),
      );
      name.text(old.replace(pattern, () => tag + columns.length[read]));
    };
    rewriteNames([reads, [updated]]);
  };
}

export function stripSuffix(text: string): MateModifier {
  const suffix = new TextEncoder().encode(text);
  return ({ reads: { bytes, columns, count } }) => {
    const { nameStart, nameLength } = columns;
    for (let read = 0; read < count; read++) {
      const kept = nameLength[read] - suffix.length;
      let same = 0;
      while (kept >= 0 && same < suffix.length && bytes[nameStart[read] + kept + same] === suffix[same]) same++;
      if (same === suffix.length) nameLength[read] = kept;
    }
  };
}
