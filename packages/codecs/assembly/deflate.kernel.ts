// Deflates bytes that are whole in memory, a block at a time.
import { moveWriter, padToByte, rewind, written } from "./deflate/bit-writer";
import { CHAIN_HASH_BITS, CHAINS, MAX_BLOCK_BYTES, RESERVED_END, TOKENS } from "./deflate/layout";
import { parsedTo, parseLazily, parseReads, parseTail, parseText, startParsing } from "./deflate/parse";
import { prepareTokens } from "./deflate/tokens";
import { storedBits, writeDynamic, writeStored } from "./deflate/write-block";
import { WINDOW } from "./deflate-format";
import { startFinder } from "./match-finder";

/** A running function is never swapped for its optimised version, so the inner loops return this often. */
const SLICE_BYTES = 1 << 14;
const SAMPLES = 256;

let level = 0;
let position = 0;
let end = 0;
let isReads = false;

/** The kernel owns the heap's first block, of this size. */
export function reservedBytes(): i32 {
  return RESERVED_END;
}

/** The room that `deflateBlock` needs. */
export function blockBytes(): i32 {
  return 2 * MAX_BLOCK_BYTES;
}

export function prepare(): void {
  prepareTokens();
}

/** Whether a quarter of the bytes are bases, as in FASTQ, FASTA and SAM. */
function looksLikeReads(start: i32, stop: i32): bool {
  let bases = 0;
  let seen = 0;
  for (let at = start; at + 16 <= stop; at += max(16, ((stop - start) / SAMPLES) | 1), seen += 16) {
    const bytes = v128.load(at);
    const aOrC = i8x16.eq(v128.or(bytes, i8x16.splat(2)), i8x16.splat(0x43));
    const gOrT = v128.or(i8x16.eq(bytes, i8x16.splat(0x47)), i8x16.eq(bytes, i8x16.splat(0x54)));
    bases += popcnt(i8x16.bitmask(v128.or(aOrC, gOrT)));
  }
  return 4 * bases > seen;
}

function shortestMatch(): i32 {
  return isReads ? 5 : 4;
}

/** 64 bytes past `stop` must be readable. */
export function begin(start: i32, stop: i32, chosenLevel: i32): void {
  level = chosenLevel;
  position = start;
  end = stop;
  isReads = looksLikeReads(start, stop);
  startParsing(start, stop);
  if (level > 1) startFinder(CHAINS, CHAIN_HASH_BITS, WINDOW, shortestMatch(), 1 << level, start);
}

export function isFinished(): bool {
  return position == end;
}

/** Returns the end of the tokens. */
function parseBlock(stop: i32): i32 {
  let token = TOKENS;
  while (parsedTo < stop) {
    const before = parsedTo;
    const slice = min(stop, before + SLICE_BYTES);
    if (level > 1) token = parseLazily(token, slice, shortestMatch(), level < 4 ? 0 : 1 << (level - 1));
    else token = isReads ? parseReads(token, slice) : parseText(token, slice);
    if (parsedTo == before) token = parseTail(token, stop);
  }
  return token;
}

/** Writes the next block at `out`, and returns how many bytes are complete. */
export function deflateBlock(out: i32): i32 {
  moveWriter(out);
  const start = position;
  const mark = written;
  position = min(end, start + (level > 1 ? MAX_BLOCK_BYTES / 2 : MAX_BLOCK_BYTES));
  if (level > 0) {
    const tokensEnd = parseBlock(position);
    position = parsedTo;
    writeDynamic(tokensEnd, level == 1, isFinished());
  }
  if (level == 0 || written - mark > storedBits(position - start)) {
    rewind(mark);
    writeStored(start, position, isFinished());
  }
  if (isFinished()) padToByte();
  return written >> 3;
}
