import type { ByteBuilder } from "@haplokit/core/internal/bytes";
import { formatFixed } from "@haplokit/core/internal/text";

const [DOT, ZERO, NINE] = [46, 48, 57];
/** A limb of 24 bits times 10^8 is still exact. */
const GROUP_DIGITS = 8;
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8];

/** Appends what `formatFixed` gives, without making a string: most of a Newick file is such numbers. */
export function writeFixed(output: ByteBuilder, value: number, decimals: number): void {
  const start = output.length;
  if (value > 0 && value < 2 ** 53 && writeExactly(output, value, decimals)) return;
  output.length = start;
  output.text(formatFixed(value, decimals));
}

/** Long multiplication of the fraction, in three limbs. Gives up if it has more bits, on a tie, and on a carry past the dot. */
function writeExactly(output: ByteBuilder, value: number, decimals: number): boolean {
  // A bundler makes variables of top-level constants, and dividing by a variable is slow.
  const LIMB = 0x1000000;
  const whole = Math.floor(value);
  const scaled = (value - whole) * LIMB;
  let high = Math.floor(scaled);
  let middle = Math.floor((scaled - high) * LIMB);
  let low = ((scaled - high) * LIMB - middle) * LIMB;
  if (low !== Math.floor(low)) return false;

  output.integer(whole);
  if (decimals > 0) output.byte(DOT);
  output.reserve(decimals);
  const { buffer } = output;
  for (let left = decimals; left > 0; left -= GROUP_DIGITS) {
    const count = Math.min(left, GROUP_DIGITS);
    const power = POWERS_OF_TEN[count];
    const lowCarry = Math.floor((low * power) / LIMB);
    low = low * power - lowCarry * LIMB;
    const middleCarry = Math.floor((middle * power + lowCarry) / LIMB);
    middle = middle * power + lowCarry - middleCarry * LIMB;
    let digits = ((high * power + middleCarry) / LIMB) | 0;
    high = high * power + middleCarry - digits * LIMB;
    for (let at = output.length + count - 1; at >= output.length; at--) {
      const tens = (digits / 10) | 0;
      buffer[at] = ZERO + digits - 10 * tens;
      digits = tens;
    }
    output.length += count;
  }

  if (high < LIMB / 2) return true;
  if (high === LIMB / 2 && middle + low === 0) return false;
  for (let at = output.length - 1; at >= output.length - decimals; at--) {
    if (buffer[at]++ !== NINE) return true;
    buffer[at] = ZERO;
  }
  return false;
}
