import { type Band, bandBetween } from "./banded.ts";
import type { AlignmentParameters } from "./parameters.ts";
import { type Block, diagonalOf, type Point } from "./path.ts";

/** The band between two points: narrow along the seeds, and wider between them and at the ends. `scale` widens it all. */
export function bandAlongSeeds(
  seeds: readonly Block[],
  { allowedMismatches, excessBandwidth, terminalBandwidth }: AlignmentParameters,
  scale: number,
  queryLength: number,
  from: Point,
  to: Point,
): Band {
  const rows = to.reference - from.reference + 1;
  const band = { low: new Int32Array(rows).fill(to.query), high: new Int32Array(rows).fill(from.query) };
  const include = (first: number, last: number, a: Block, b: Block, width: number) => {
    const [low, high] = [
      Math.max(diagonalOf(a), diagonalOf(b)) + width,
      Math.min(diagonalOf(a), diagonalOf(b)) - width,
    ];
    for (let position = Math.max(first, from.reference); position <= Math.min(last, to.reference); position++) {
      const row = position - from.reference;
      band.low[row] = Math.min(band.low[row], position - low);
      band.high[row] = Math.max(band.high[row], position - high);
    }
  };
  const [terminal, excess] = [scale * terminalBandwidth, scale * excessBandwidth];
  for (const [i, seed] of seeds.entries()) {
    const end = seed.reference + seed.length;
    const next = seeds[i + 1];
    include(seed.reference, end, seed, seed, scale * allowedMismatches);
    if (i === 0) include(0, seed.reference + terminal, seed, seed, terminal);
    // A seed may have run on past the gap by chance, so the wider part reaches into it.
    const reach = next ? Math.abs(diagonalOf(next) - diagonalOf(seed)) + excess : terminal;
    if (next) include(end - reach, next.reference + reach, seed, next, excess);
    else include(end - reach, to.reference, seed, seed, terminal);
  }
  // As in Nextclade, the last few bases may go anywhere further along.
  const floating = queryLength - scale * allowedMismatches;
  for (let row = 0; row < rows; row++) band.low[row] = Math.min(band.low[row], floating);
  return bandBetween(from, to, band.low, band.high);
}
