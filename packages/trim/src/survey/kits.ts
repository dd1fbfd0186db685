export interface KitAdapter {
  kit: string;
  type: "back" | "front";
  sequence: string;
  /** The mate that it is expected in, where a kit has one for each. */
  mate?: 0 | 1;
}

/** The adapters of common library kits, as they appear in reads. */
export const KIT_ADAPTERS: readonly KitAdapter[] = [
  { kit: "Illumina TruSeq", type: "back", sequence: "AGATCGGAAGAGCACACGTCTGAACTCCAGTCA", mate: 0 },
  { kit: "Illumina TruSeq", type: "back", sequence: "AGATCGGAAGAGCGTCGTGTAGGGAAAGAGTGT", mate: 1 },
  { kit: "Illumina Nextera", type: "back", sequence: "CTGTCTCTTATACACATCT" },
  { kit: "Illumina small RNA", type: "back", sequence: "TGGAATTCTCGGGTGCCAAGG", mate: 0 },
  { kit: "Illumina small RNA", type: "back", sequence: "GATCGTCGGACTGTAGAACTCTGAAC", mate: 1 },
  { kit: "QIAseq miRNA", type: "back", sequence: "AACTGTAGGCACCATCAAT" },
  { kit: "MGI", type: "back", sequence: "AAGTCGGAGGCCAAGCGGTCTTAGGAAGACAA", mate: 0 },
  { kit: "MGI", type: "back", sequence: "AAGTCGGATCGTAGCCATGTCGTTCTGTGAGCCAAGGAGTTG", mate: 1 },
  { kit: "Ion Torrent P1", type: "back", sequence: "ATCACCGACTGCCCATAGAGAGGCTGAGAC" },
  { kit: "Nanopore ligation", type: "front", sequence: "AATGTACTTCGTTCAGTTACGTATTGCT" },
  { kit: "Nanopore ligation", type: "back", sequence: "GCAATACGTAACTGAACGAAGT" },
];

/** Long enough that a chance match is rare in a whole run. */
export const MIN_MATCH_LENGTH = 12;
