import { PATTERNS, SIZES } from "./layout";

/** Counted in bits from `origin`. The bits of its byte that lie above it are zero. */
export let written = 0;
let origin = 0;

/** Goes on at `at`, with the bits that the last byte was left with. */
export function moveWriter(at: i32): void {
  store<u8>(at, written & 7 ? load<u8>(origin + (written >> 3)) : 0);
  origin = at;
  written &= 7;
}

export function rewind(position: i32): void {
  written = position;
  const at = origin + (written >> 3);
  store<u8>(at, (load<u8>(at) as i32) & ((1 << (written & 7)) - 1));
}

export function putBits(count: i32, value: i32): void {
  const at = origin + (written >> 3);
  store<u64>(at, (load<u8>(at) as u64) | ((value as u64) << ((written & 7) as u64)));
  written += count;
}

export function padToByte(): void {
  putBits(-written & 7, 0);
}

export function putBytes(from: i32, count: i32): void {
  memory.copy(origin + (written >> 3), from, count);
  rewind(written + 8 * count);
}

export function putToken(token: i32): void {
  putBits(load<u16>(token, SIZES), load<u16>(token, PATTERNS));
}

export function putTokens(at: i32, end: i32): void {
  let out = origin + (written >> 3);
  let bits = load<u8>(out) as u64;
  let count = (written & 7) as u32;
  for (; at + 8 <= end; at += 8) {
    let token = load<u16>(at) as i32;
    bits |= (load<u16>(token, PATTERNS) as u64) << count;
    count += load<u16>(token, SIZES);
    token = load<u16>(at, 2);
    bits |= (load<u16>(token, PATTERNS) as u64) << count;
    count += load<u16>(token, SIZES);
    // Without this store V8 makes all twelve loads first, and runs out of registers.
    store<u64>(out, bits);
    token = load<u16>(at, 4);
    bits |= (load<u16>(token, PATTERNS) as u64) << count;
    count += load<u16>(token, SIZES);
    token = load<u16>(at, 6);
    bits |= (load<u16>(token, PATTERNS) as u64) << count;
    count += load<u16>(token, SIZES);
    store<u64>(out, bits);
    out += (count >> 3) as i32;
    bits >>= count & 56;
    count &= 7;
  }
  written = 8 * (out - origin) + (count as i32);
  for (; at < end; at += 2) putToken(load<u16>(at));
}
