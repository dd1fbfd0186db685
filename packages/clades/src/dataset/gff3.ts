// The datasets' files are looser than GFF3's libraries allow: values are quoted, and keys have spaces around them.
import { quote } from "@haplokit/core/internal";
import type { Segment } from "./annotation.ts";
import { malformed } from "./faults.ts";

export interface Feature {
  /** The name of the sequence that it lies on. */
  readonly sequence: string;
  readonly type: string;
  readonly attributes: ReadonlyMap<string, string>;
  /** One for each of its lines. */
  readonly segments: Segment[];
  readonly line: number;
}

/** Neighbouring lines with one type and ID are one feature. */
export function parseFeatures(lines: readonly string[], file: string): Feature[] {
  const features: Feature[] = [];
  for (const [index, untrimmed] of lines.entries()) {
    const [text, line] = [untrimmed.trim(), index + 1];
    if (text === "##FASTA" || text.startsWith(">")) break;
    if (text === "" || text.startsWith("#")) continue;
    const [sequence, , type, start, end, , strand, phase, ...rest] = text.split("\t").map((cell) => cell.trim());
    if (phase === undefined)
      throw malformed(`expected 9 columns with tabs between them, not ${quote(text)}`, { file, line });
    const segment = { left: Number(start) - 1, right: Number(end), isReverse: strand === "-" };
    const isRange = /^\d+$/.test(start) && /^\d+$/.test(end) && segment.left >= 0 && segment.left < segment.right;
    if (!isRange && (type === "gene" || type === "CDS")) {
      throw malformed(`${quote(start)} to ${quote(end)} is not a range of positions from 1`, { file, line });
    }
    const attributes = parseAttributes(rest.join(" "));
    const last = features.at(-1);
    const id = attributes.get("ID");
    if (id && last?.type === type && last.attributes.get("ID") === id) last.segments.push(segment);
    else features.push({ sequence, type, attributes, segments: [segment], line });
  }
  return features;
}

function parseAttributes(text: string): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const pair of text.split(";")) {
    const equals = pair.indexOf("=");
    const key = pair.slice(0, equals).trim();
    const value = pair.slice(equals + 1).trim();
    if (equals > 0 && !attributes.has(key)) attributes.set(key, unescaped(value.replace(/^(["'])(.*)\1$/, "$2")));
  }
  return attributes;
}

function unescaped(value: string): string {
  try {
    return decodeURIComponent(value);
  } catch {
    // A percent sign that starts no escape is meant as it is.
    return value;
  }
}
