// Numbers as C and Python print them, for files that must equal those of the established tools.

const MAX_TO_FIXED_DIGITS = 100;

function nonFinite(value: number): string {
  if (Number.isNaN(value)) return "nan";
  return value > 0 ? "inf" : "-inf";
}

/** C's `%.*f`. Unlike `toFixed`, it rounds ties to even and never uses an exponent. */
export function formatFixed(value: number, decimals: number): string {
  if (!Number.isFinite(value)) return nonFinite(value);
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  const size = Math.abs(value);
  // Exactly the odd multiples of 2^-(decimals + 1) lie midway between two results.
  const isTie = (size * 2 ** (decimals + 1)) % 2 === 1;
  if (!isTie && size < 1e21 && decimals <= MAX_TO_FIXED_DIGITS) return sign + size.toFixed(decimals);
  return sign + exactFixed(size, decimals);
}

function exactFixed(size: number, decimals: number): string {
  let whole = size;
  let denominator = 1n;
  for (; !Number.isInteger(whole); whole *= 2) denominator *= 2n;
  const numerator = BigInt(whole) * 10n ** BigInt(decimals);
  let rounded = numerator / denominator;
  const twiceRest = (numerator % denominator) * 2n;
  if (twiceRest > denominator || (twiceRest === denominator && rounded % 2n === 1n)) rounded++;
  const digits = rounded.toString().padStart(decimals + 1, "0");
  return decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** Python's `repr` of a float: the shortest digits that read back the same, as in `2.0` and `1e-05`. */
export function formatFloat(value: number): string {
  if (!Number.isFinite(value)) return nonFinite(value);
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e16)) return value.toExponential().replace(/e([+-])(\d)$/, "e$10$2");
  return Number.isInteger(value) ? formatFixed(value, 1) : String(value);
}
