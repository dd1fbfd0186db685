// The summary functions of Ralph, Thornton and Kelleher (2020), where `x` counts the members of sets of sizes `n`.
// Each has its own loop, since a call for every output would cost more than the arithmetic.
import type { Summary } from "./engine/modes.ts";

/** `sets` holds the places of the sets to compare, one tuple after another. */
export type SummaryOfSets = (n: Float64Array, sets: Int32Array) => Summary;

export const diversitySummary = (n: Float64Array): Summary => ({
  size: n.length,
  add(x, at, out, to) {
    for (let i = 0; i < n.length; i++) out[to + i] += (x[at + i] * (n[i] - x[at + i])) / (n[i] * (n[i] - 1));
  },
});

/** Over the alleles that a set has, this sums to one less than their number. */
export const segregatingSummary = (n: Float64Array): Summary => ({
  size: n.length,
  add(x, at, out, to) {
    for (let i = 0; i < n.length; i++) if (x[at + i] > 0) out[to + i] += 1 - x[at + i] / n[i];
  },
});

export const y1Summary = (n: Float64Array): Summary => ({
  size: n.length,
  add(x, at, out, to) {
    for (let i = 0; i < n.length; i++) {
      const rest = n[i] - x[at + i];
      out[to + i] += (x[at + i] * rest * (rest - 1)) / (n[i] * (n[i] - 1) * (n[i] - 2));
    }
  },
});

export const divergenceSummary: SummaryOfSets = (n, sets) => ({
  size: sets.length / 2,
  add(x, at, out, to) {
    for (let i = 0; i < sets.length; i += 2) {
      const a = sets[i];
      const b = sets[i + 1];
      out[to++] += (x[at + a] * (n[b] - x[at + b])) / (n[a] * (a === b ? n[b] - 1 : n[b]));
    }
  },
});

export const y2Summary: SummaryOfSets = (n, sets) => ({
  size: sets.length / 2,
  add(x, at, out, to) {
    for (let i = 0; i < sets.length; i += 2) {
      const a = sets[i];
      const b = sets[i + 1];
      const restB = n[b] - x[at + b];
      out[to++] += (x[at + a] * restB * (restB - 1)) / (n[a] * n[b] * (n[b] - 1));
    }
  },
});

export const f2Summary: SummaryOfSets = (n, sets) => ({
  size: sets.length / 2,
  add(x, at, out, to) {
    for (let i = 0; i < sets.length; i += 2) {
      const a = sets[i];
      const b = sets[i + 1];
      const xA = x[at + a];
      const xB = x[at + b];
      const restB = n[b] - xB;
      const excess = (xA - 1) * (restB - 1) - (n[a] - xA) * xB;
      out[to++] += (xA * restB * excess) / (n[a] * (n[a] - 1) * n[b] * (n[b] - 1));
    }
  },
});

export const y3Summary: SummaryOfSets = (n, sets) => ({
  size: sets.length / 3,
  add(x, at, out, to) {
    for (let i = 0; i < sets.length; i += 3) {
      const a = sets[i];
      const b = sets[i + 1];
      const c = sets[i + 2];
      out[to++] += (x[at + a] * (n[b] - x[at + b]) * (n[c] - x[at + c])) / (n[a] * n[b] * n[c]);
    }
  },
});

export const f3Summary: SummaryOfSets = (n, sets) => ({
  size: sets.length / 3,
  add(x, at, out, to) {
    for (let i = 0; i < sets.length; i += 3) {
      const a = sets[i];
      const b = sets[i + 1];
      const c = sets[i + 2];
      const xA = x[at + a];
      const excess = (xA - 1) * (n[c] - x[at + c]) - (n[a] - xA) * x[at + c];
      out[to++] += (xA * (n[b] - x[at + b]) * excess) / (n[a] * (n[a] - 1) * n[b] * n[c]);
    }
  },
});

export const f4Summary: SummaryOfSets = (n, sets) => ({
  size: sets.length / 4,
  add(x, at, out, to) {
    for (let i = 0; i < sets.length; i += 4) {
      const a = sets[i];
      const b = sets[i + 1];
      const c = sets[i + 2];
      const d = sets[i + 3];
      const excess = x[at + c] * n[d] - x[at + d] * n[c];
      out[to++] += (x[at + a] * (n[b] - x[at + b]) * excess) / (n[a] * n[b] * n[c] * n[d]);
    }
  },
});

export function relatednessSummary(n: Float64Array, sets: Int32Array, centre: boolean): Summary {
  const frequencies = new Float64Array(n.length);
  return {
    size: sets.length / 2,
    add(x, at, out, to) {
      let sum = 0;
      for (let set = 0; set < n.length; set++) {
        frequencies[set] = x[at + set] / n[set];
        sum += frequencies[set];
      }
      const mean = centre ? sum / n.length : 0;
      for (let i = 0; i < sets.length; i += 2)
        out[to++] += (frequencies[sets[i]] - mean) * (frequencies[sets[i + 1]] - mean);
    },
  };
}

/** The outputs of one summary and then another's, for statistics that combine them after one pass. */
export const bothSummaries = (first: Summary, second: Summary): Summary => ({
  size: first.size + second.size,
  add(x, at, out, to) {
    first.add(x, at, out, to);
    second.add(x, at, out, to + first.size);
  },
});
