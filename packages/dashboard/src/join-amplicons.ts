// The amplicons of a reference's several sequences, as one row of the heat map.
import type { AmpliconLayout, Amplicons, DashboardSample, SequenceCharts } from "./page-data.ts";

/**
 * A log lists no amplicons for a sequence that is absent or has failed early. They are taken from the plate's other
 * samples, so that all rows have the same columns.
 */
export function joinAmplicons(samples: readonly DashboardSample[]): DashboardSample[] {
  const keyOf = (scheme: string | null, { name, length }: SequenceCharts) => JSON.stringify([scheme, name, length]);
  const known = new Map<string, AmpliconLayout>();
  for (const { summary, charts } of samples) {
    for (const sequence of charts.sequences ?? []) {
      if (sequence.amplicons) known.set(keyOf(summary.scheme, sequence), sequence.amplicons.layout);
    }
  }
  return samples.map((sample) => {
    const { summary, charts } = sample;
    if (!charts.sequences?.some(({ amplicons }) => amplicons)) return sample;
    const parts = charts.sequences.flatMap((sequence) => {
      const amplicons = sequence.amplicons ?? unmeasured(known.get(keyOf(summary.scheme, sequence)), sequence);
      return amplicons ? { name: sequence.name, ...amplicons } : [];
    });
    const sequences = charts.sequences.map(({ amplicons: _, ...rest }) => rest);
    return { summary, charts: { ...charts, sequences, amplicons: joined(parts) } };
  });
}

function unmeasured(layout: AmpliconLayout | undefined, { result }: SequenceCharts): Amplicons | undefined {
  return (
    layout && {
      layout,
      depths: layout.names.map(() => null),
      dropped: result === "Fail" ? [...layout.names.keys()] : [],
    }
  );
}

function joined(parts: readonly (Amplicons & { name: string })[]): Amplicons {
  let columns = 0;
  return {
    layout: {
      scheme: parts[0].layout.scheme,
      // Two sequences may have amplicons of one name.
      names: parts.flatMap(({ name, layout }) => layout.names.map((amplicon) => `${amplicon} of ${name}`)),
      lefts: parts.flatMap(({ layout }) => layout.lefts),
      rights: parts.flatMap(({ layout }) => layout.rights),
      sequences: parts.flatMap(({ name, layout }) => layout.names.map(() => name)),
    },
    depths: parts.flatMap(({ depths }) => depths),
    dropped: parts.flatMap(({ dropped, depths }) => {
      const first = columns;
      columns += depths.length;
      return dropped.map((index) => first + index);
    }),
  };
}
