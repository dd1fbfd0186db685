import type { ViridianSequences } from "@haplokit/reports";
import { bytesOf, textOf } from "../bases.ts";
import type { MaskedConsensus } from "../masking/mask-consensus.ts";
import type { AlignedConsensus } from "../polish/align-to-reference.ts";

export const GAP = -1;

/** For each column of the alignment, the position in each sequence or `GAP`. */
export function alignmentColumns({ sequence, offsets }: AlignedConsensus): {
  inReference: Int32Array;
  inConsensus: Int32Array;
} {
  const [inReference, inConsensus] = [0, 1].map(() => new Int32Array(offsets.length + sequence.length));
  let columns = 0;
  const add = (position: number, offset: number) => {
    inReference[columns] = position;
    inConsensus[columns++] = offset;
  };
  let next = 0;
  for (let position = 0; position + 1 < offsets.length; position++) {
    while (next < offsets[position]) add(GAP, next++);
    add(position, offsets[position + 1] > next ? next++ : GAP);
  }
  while (next < sequence.length) add(GAP, next++);
  return { inReference: inReference.subarray(0, columns), inConsensus: inConsensus.subarray(0, columns) };
}

/** The consensus in each of the log's forms. */
export function alignedSequences({ unmasked, sequence }: MaskedConsensus, reference: string) {
  const { inReference, inConsensus } = alignmentColumns(unmasked);
  const [dash, unknown] = bytesOf("-N");
  const [referenceBytes, maskedBytes] = [bytesOf(reference), bytesOf(sequence)];
  const gapped = (bases: Uint8Array, positions: Int32Array) => {
    const letters = new Uint8Array(positions.length);
    for (let i = 0; i < letters.length; i++) letters[i] = positions[i] === GAP ? dash : bases[positions[i]];
    return textOf(letters);
  };
  const { offsets, left, right } = unmasked;
  const alongReference = (deletedAsReference: boolean) =>
    textOf(
      referenceBytes.map((base, position) => {
        if (offsets[position + 1] > offsets[position]) return maskedBytes[offsets[position]];
        return deletedAsReference && position >= left && position < right ? base : unknown;
      }),
    );
  return {
    unmasked_consensus: unmasked.sequence,
    msa_unmasked_consensus: gapped(bytesOf(unmasked.sequence), inConsensus),
    msa_ref: gapped(referenceBytes, inReference),
    masked_consensus: sequence,
    masked_consensus_msa: gapped(maskedBytes, inConsensus),
    masked_consensus_msa_indel_as_N: alongReference(false),
    masked_consensus_msa_indel_as_ref: alongReference(true),
  } satisfies ViridianSequences;
}
