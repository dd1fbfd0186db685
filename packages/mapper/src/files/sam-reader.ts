import { HaplokitError } from "@haplokit/core";
import { quote, tooLarge } from "@haplokit/core/internal";
import { MAX_CONTIGS, MAX_HEADER_BYTES } from "@haplokit/reads/internal/formats";
import { type AlignmentBatch, emptyBatch, NO_QUALITY, PHRED_OFFSET } from "../alignment-batch.ts";
import { basesTaken, CIGAR_LETTERS, TAKES_QUERY } from "../cigar.ts";
import type { Contig } from "../reference.ts";
import { setEnd } from "./record-end.ts";

const FIELDS = 11;
const MAX_VALUE = 2 ** 31 - 1;
/** Enough for the bases, qualities and CIGAR of the longest read that can be mapped. */
const MAX_LINE_CHARACTERS = 1 << 26;
const encoder = /* @__PURE__ */ new TextEncoder();

/** Parses SAM from blocks of whole lines. */
export class SamParser {
  readonly contigs: Contig[] = [];
  readonly #contigOfName = new Map([["*", -1]]);
  readonly #file: string;
  #line = 0;
  #headerLength = 0;

  constructor(file: string) {
    this.#file = file;
  }

  /** Takes the header lines that a block starts with, and returns the rest. */
  takeHeader(block: string): string {
    const end = block.search(/(?<=^|\n)(?!@|[ \t]*(\n|$))/);
    const header = end < 0 ? block : block.slice(0, end);
    this.#headerLength += header.length;
    if (this.#headerLength > MAX_HEADER_BYTES) throw this.#tooLarge("the header", MAX_HEADER_BYTES, "characters");
    for (const line of linesOf(header)) {
      this.#line++;
      if (line.startsWith("@SQ\t")) this.#addContig(line);
      else if (line && !/^@([A-Za-z]{2}\t|CO$)/.test(line))
        throw this.#fault(`${quote(line)} is not a line of a SAM header`, "Is this FASTQ?");
    }
    return block.slice(header.length);
  }

  parse(block: string): AlignmentBatch {
    const lines = linesOf(block);
    if (lines.some(({ length }) => length > MAX_LINE_CHARACTERS))
      throw this.#tooLarge("a line", MAX_LINE_CHARACTERS, "characters");
    const count = lines.filter(Boolean).length;
    const batch = emptyBatch(count, { cigars: block.length >> 1, bases: block.length, names: 3 * block.length });
    let row = 0;
    for (const line of lines) {
      this.#line++;
      if (line) this.#parseRow(line, batch, row++);
    }
    return {
      ...batch,
      cigars: batch.cigars.slice(0, batch.cigarOffsets[count]),
      bases: batch.bases.slice(0, batch.baseOffsets[count]),
      qualities: batch.qualities.slice(0, batch.baseOffsets[count]),
      names: batch.names.slice(0, batch.nameOffsets[count]),
    };
  }

  #addContig(line: string): void {
    const [name, length] = ["SN", "LN"].map((tag) => line.match(`\t${tag}:([^\t]+)`)?.[1]);
    if (name === undefined || length === undefined) throw this.#fault("an @SQ line needs both SN and LN");
    if (this.#contigOfName.has(name)) throw this.#fault(`two contigs are named ${quote(name)}`);
    if (this.contigs.length === MAX_CONTIGS) throw this.#tooLarge("the header", MAX_CONTIGS, "contigs");
    this.#contigOfName.set(name, this.contigs.length);
    this.contigs.push({ name, length: this.#number("LN", length, 1, MAX_VALUE) });
  }

  #parseRow(line: string, batch: AlignmentBatch, row: number): void {
    const fields = line.split("\t", FIELDS);
    if (fields.length < FIELDS)
      throw this.#fault(`a SAM record has ${FIELDS} fields or more, but this line has ${fields.length}`);
    const [name, flags, contig, position, mapq, cigar, mateContig, matePosition, length, bases, qualities] = fields;
    const tags = line.slice(fields.reduce((sum, field) => sum + field.length, FIELDS - 1));
    const { nameOffsets, cigars, cigarOffsets } = batch;
    nameOffsets[row + 1] = nameOffsets[row] + encoder.encodeInto(name, batch.names.subarray(nameOffsets[row])).written;
    batch.flags[row] = this.#number("FLAG", flags, 0, 0xffff);
    batch.contig[row] = this.#contig(contig);
    batch.start[row] = this.#number("POS", position, 0, MAX_VALUE) - 1;
    batch.mapq[row] = this.#number("MAPQ", mapq, 0, 255);
    batch.mateContig[row] = this.#contig(mateContig === "=" ? contig : mateContig);
    batch.mateStart[row] = this.#number("PNEXT", matePosition, 0, MAX_VALUE) - 1;
    batch.templateLength[row] = this.#number("TLEN", length, -MAX_VALUE, MAX_VALUE);
    this.#parseCigar(cigar, batch, row);
    this.#parseSequence(bases === "*" ? "" : bases, qualities, batch, row);
    const editDistance = /\tNM:i:([^\t]*)/.exec(tags)?.[1];
    const score = /\tAS:i:([^\t]*)/.exec(tags)?.[1];
    if (editDistance !== undefined) batch.editDistance[row] = this.#number("NM", editDistance, 0, MAX_VALUE);
    if (score !== undefined) batch.score[row] = this.#number("AS", score, -MAX_VALUE, MAX_VALUE);
    const queryBases = basesTaken(TAKES_QUERY, cigars, cigarOffsets[row], cigarOffsets[row + 1]);
    if (cigar !== "*" && bases !== "*" && queryBases !== bases.length) {
      throw this.#fault(`the CIGAR is for ${queryBases} bases, but the read has ${bases.length}`);
    }
    if (!setEnd(batch, row, this.contigs)) throw this.#fault(`the read lies beyond the end of ${quote(contig)}`);
  }

  #parseCigar(text: string, { cigars, cigarOffsets }: AlignmentBatch, row: number): void {
    let end = cigarOffsets[row];
    let parsed = 0;
    for (const [word, length, letter] of text.matchAll(/(\d+)([MIDNSHP=X])/gy)) {
      cigars[end++] = (this.#number("a CIGAR length", length, 0, MAX_VALUE >> 3) << 4) | CIGAR_LETTERS.indexOf(letter);
      parsed += word.length;
    }
    if (text !== "*" && (parsed === 0 || parsed < text.length)) throw this.#fault(`${quote(text)} is not a CIGAR`);
    cigarOffsets[row + 1] = end;
  }

  #parseSequence(letters: string, text: string, { bases, qualities, baseOffsets }: AlignmentBatch, row: number): void {
    if (/[^A-Za-z=.]/.test(letters)) throw this.#fault("the sequence has a character that is not a letter");
    if (/[^!-~]/.test(text)) throw this.#fault("the qualities have a character outside ! to ~");
    if (text !== "*" && text.length !== letters.length) {
      throw this.#fault(`the sequence and its qualities differ in length, ${letters.length} and ${text.length}`);
    }
    const start = baseOffsets[row];
    baseOffsets[row + 1] = start + encoder.encodeInto(letters.toUpperCase(), bases.subarray(start)).written;
    if (text === "*") qualities.fill(NO_QUALITY, start, baseOffsets[row + 1]);
    else for (let i = 0; i < text.length; i++) qualities[start + i] = text.charCodeAt(i) - PHRED_OFFSET;
  }

  #contig(name: string): number {
    const contig = this.#contigOfName.get(name);
    if (contig !== undefined) return contig;
    throw this.#fault(
      `the header has no @SQ line for ${quote(name)}`,
      "samtools view leaves the header out unless it is given -h.",
    );
  }

  #number(field: string, text: string, min: number, max: number): number {
    const value = Number(text);
    if (/^[-+]?\d+$/.test(text) && value >= min && value <= max) return value;
    throw this.#fault(`${field} must be a whole number from ${min} to ${max}, not ${quote(text)}`);
  }

  #tooLarge(what: string, limit: number, unit: string): HaplokitError {
    return tooLarge(what, limit, unit, { file: this.#file });
  }

  #fault(reason: string, hint?: string): HaplokitError {
    return new HaplokitError("HAPLOKIT_SAM_MALFORMED", reason, { file: this.#file, line: this.#line, hint });
  }
}

function linesOf(block: string): string[] {
  const lines = block.split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines.map((line) => line.trimEnd());
}
