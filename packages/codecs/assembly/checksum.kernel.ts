// CRC-32 (gzip, xz), CRC-64 (xz) and XXH64 (zstd). `work` is `workBytes()` of memory, set up by `prepare`.

const CRC64_POLYNOMIAL: u64 = ((0xc96c5795 as u64) << 32) | 0xd7870f42;

const CRC32_TABLES = 0;
const CRC64_TABLE = CRC32_TABLES + 8 * 1024;
const FOLDED = CRC64_TABLE + 2048;
/** The span of the folding polynomial: 300 vectors. */
const SPAN = 300 * 16;
const STRIDE = 3 * SPAN;

export function workBytes(): i32 {
  return FOLDED + SPAN + STRIDE;
}

export function prepare(work: i32): void {
  for (let byte = 0; byte < 256; byte++) {
    let narrow = byte as u32;
    let wide = byte as u64;
    for (let bit = 0; bit < 64; bit++) {
      narrow = (narrow >> 1) ^ (0xedb88320 & -(narrow & 1));
      if (bit < 8) wide = (wide >> 1) ^ (CRC64_POLYNOMIAL & -(wide & 1));
      if ((bit & 7) == 7) store<u32>(work + (bit >> 3) * 1024 + 4 * byte, narrow, CRC32_TABLES);
    }
    store<u64>(work + 8 * byte, wide, CRC64_TABLE);
  }
}

function crc32ByTable(work: i32, crc: u32, at: i32, end: i32): u32 {
  for (; at + 8 <= end; at += 8) {
    const low = load<u32>(at) ^ crc;
    crc =
      load<u32>(work + 4 * load<u8>(at, 7)) ^
      load<u32>(work + 4 * load<u8>(at, 6), 1024) ^
      load<u32>(work + 4 * load<u8>(at, 5), 2048) ^
      load<u32>(work + 4 * load<u8>(at, 4), 3072) ^
      load<u32>(work + 4 * (low >> 24), 4096) ^
      load<u32>(work + 4 * ((low >> 16) & 255), 5120) ^
      load<u32>(work + 4 * ((low >> 8) & 255), 6144) ^
      load<u32>(work + 4 * (low & 255), 7168);
  }
  for (; at < end; at++) crc = (crc >> 8) ^ load<u32>(work + 4 * ((crc ^ load<u8>(at)) & 255));
  return crc;
}

function folded(data: i32, history: i32): v128 {
  return v128.xor(
    v128.xor(v128.xor(v128.load(data), v128.load(history)), v128.load(history, 89 * 16)),
    v128.xor(v128.load(history, 117 * 16), v128.load(history, 155 * 16)),
  );
}

/**
 * Continues `crc` over the bytes from `at` to `end`.
 *
 * WebAssembly has no carry-less multiplication, but x^300 + x^155 + x^117 + x^89 + 1 is a multiple of the CRC's
 * polynomial, and so is its 128th power. So a vector can be dropped if it is XORed into four later ones, and only the
 * last 300 vectors need tables.
 */
export function crc32(work: i32, crc: i32, at: i32, end: i32): i32 {
  if (end - at < 2 * SPAN) return ~crc32ByTable(work, ~crc, at, end);
  const history = work + FOLDED;
  memory.fill(history, 0, SPAN);
  store<u32>(history, ~crc);
  const foldEnd = at + ((end - at - SPAN) & ~31);
  while (at < foldEnd) {
    const stop = min(foldEnd, at + STRIDE);
    let from = history;
    for (; at < stop; at += 32, from += 32) {
      v128.store(from, inline.always(folded(at, from)), SPAN);
      v128.store(from, inline.always(folded(at + 16, from + 16)), SPAN + 16);
    }
    memory.copy(history, from, SPAN);
  }
  memory.fill(history + SPAN, 0, SPAN);
  for (let i = 0; i < SPAN; i += 16) v128.store(history + i, inline.always(folded(at + i, history + i)));
  return ~crc32ByTable(work, crc32ByTable(work, 0, history, history + SPAN), at + SPAN, end);
}

export function crc64(work: i32, crc: i64, at: i32, end: i32): i64 {
  let state = ~crc as u64;
  for (; at < end; at++)
    state = (state >> 8) ^ load<u64>(work + 8 * (((state as i32) ^ load<u8>(at)) & 255), CRC64_TABLE);
  return ~state;
}

const PRIME1: u64 = ((0x9e3779b1 as u64) << 32) | 0x85ebca87;
const PRIME2: u64 = ((0xc2b2ae3d as u64) << 32) | 0x27d4eb4f;
const PRIME3: u64 = ((0x165667b1 as u64) << 32) | 0x9e3779f9;
const PRIME4: u64 = ((0x85ebca77 as u64) << 32) | 0xc2b2ae63;
const PRIME5: u64 = ((0x27d4eb2f as u64) << 32) | 0x165667c5;

function round(lane: u64, word: u64): u64 {
  return rotl<u64>(lane + word * PRIME2, 31) * PRIME1;
}

function merge(hash: u64, lane: u64): u64 {
  return (hash ^ round(0, lane)) * PRIME1 + PRIME4;
}

/** The low half of XXH64 with seed 0. */
export function xxh64(at: i32, end: i32): i32 {
  const length = end - at;
  let hash = PRIME5;
  if (length >= 32) {
    let a = PRIME1 + PRIME2;
    let b = PRIME2;
    let c: u64 = 0;
    let d = -PRIME1;
    for (; at + 32 <= end; at += 32) {
      a = inline.always(round(a, load<u64>(at)));
      b = inline.always(round(b, load<u64>(at, 8)));
      c = inline.always(round(c, load<u64>(at, 16)));
      d = inline.always(round(d, load<u64>(at, 24)));
    }
    hash = rotl<u64>(a, 1) + rotl<u64>(b, 7) + rotl<u64>(c, 12) + rotl<u64>(d, 18);
    hash = merge(merge(merge(merge(hash, a), b), c), d);
  }
  hash += length;
  for (; at + 8 <= end; at += 8) hash = rotl<u64>(hash ^ round(0, load<u64>(at)), 27) * PRIME1 + PRIME4;
  for (; at + 4 <= end; at += 4) hash = rotl<u64>(hash ^ ((load<u32>(at) as u64) * PRIME1), 23) * PRIME2 + PRIME3;
  for (; at < end; at++) hash = rotl<u64>(hash ^ ((load<u8>(at) as u64) * PRIME5), 11) * PRIME1;
  hash = (hash ^ (hash >> 33)) * PRIME2;
  hash = (hash ^ (hash >> 29)) * PRIME3;
  return (hash ^ (hash >> 32)) as i32;
}
