import { bytesOf, textOf } from "../bases.ts";
import { sizeOf } from "../indels/difference.ts";
import { READ_END } from "../indels/witnesses.ts";
import { mutationsOf } from "../mutations.ts";
import { PlacedRead } from "../reads/placed-read.ts";
import { Remapper } from "../reads/remapper.ts";
import { type ReadSample, sampleSequence } from "../reads/sample-reads.ts";
import { SequenceCollector } from "../reads/sequence-collector.ts";
import { movedAmplicon } from "../schemes/move-amplicon.ts";
import { LONG_INDEL, REMAP } from "../tuning.ts";
import type { AlignedConsensus } from "./align-to-reference.ts";
import { isInCircle } from "./circle.ts";
import { primerStarts } from "./primer-starts.ts";

/** Whether a consensus is so far from what the reads were mapped to that many would map differently to it. */
export function needsRemapping(consensus: AlignedConsensus, template: string): boolean {
  const changes = mutationsOf(consensus, template);
  return (
    changes.length > REMAP.divergence * template.length ||
    changes.some(
      (change, i) =>
        Math.abs(sizeOf(change)) >= LONG_INDEL ||
        (i >= REMAP.denseChanges && change.position - changes[i - REMAP.denseChanges].position < REMAP.denseBases),
    )
  );
}

/** The sample as if its reads had been mapped to the consensus. Reads that did not map to the reference get a chance. */
export function remapSample(sample: ReadSample, consensus: AlignedConsensus): ReadSample {
  const { sequence, offsets } = consensus;
  const { tech, kept, depths, overhang } = sample;
  const reference = bytesOf(sample.reference.sequence);
  const template = { name: sample.reference.name, sequence };
  const starts = primerStarts(consensus, sample.reference.sequence, mutationsOf(consensus, sample.reference.sequence));
  const amplicons = sample.amplicons.map((amplicon) =>
    movedAmplicon(amplicon, (span, isRightPrimer) => ({
      left: (isRightPrimer ? starts : offsets)[span.left],
      right: offsets[span.right],
    })),
  );
  const collector = new SequenceCollector(template, [amplicons], tech, depths.qcDepth);
  const period = overhang > 0 ? offsets[reference.length - overhang] - offsets[overhang] : undefined;
  const remapper = new Remapper(template, tech, collector, period);
  remapper.add(kept, reference, (row) => isInCircle(kept.left[row], reference.length, overhang));
  remapper.add(sample.unmapped, reference);
  return sampleSequence(collector.finish(sample.unmapped), amplicons, depths, overhang);
}

/** The bases of the unmapped reads and of the strays, each followed by `READ_END`. */
export function unplacedReads({ reference, kept, strays, unmapped }: ReadSample): string {
  const bases = bytesOf(reference.sequence);
  const read = new PlacedRead();
  let text = "";
  const append = () => {
    text += textOf(read.bases, 0, read.endBase) + READ_END;
  };
  for (const row of strays) kept.unpack(row, read, bases, append);
  for (let row = 0; row < unmapped.count; row++) unmapped.unpack(row, read, bases, append);
  return text;
}
