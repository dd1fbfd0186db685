// The CIGAR that is being written, in BAM's words.
import { get, set } from "./memory";

export let cigar: usize = 0;
export let cigarLength = 0;

/** No alignment has more words than this: two for each base of the query, and the ends. */
export function cigarCapacity(queryLength: i32): i32 {
  return 2 * queryLength + 8;
}

export function startCigar(address: usize): void {
  cigar = address;
  cigarLength = 0;
}

export function push(operation: i32, length: i32): void {
  if (length == 0) return;
  if (cigarLength > 0 && (get(cigar, cigarLength - 1) & 15) == operation) {
    set(cigar, cigarLength - 1, get(cigar, cigarLength - 1) + (length << 4));
  } else {
    set(cigar, cigarLength++, (length << 4) | operation);
  }
}

export function reverseCigar(): void {
  for (let left = 0, right = cigarLength - 1; left < right; left++, right--) {
    const word = get(cigar, left);
    set(cigar, left, get(cigar, right));
    set(cigar, right, word);
  }
}
