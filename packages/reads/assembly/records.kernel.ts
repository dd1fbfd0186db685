export { lastFault, useColumns } from "./columns";
export { findFastaEnds, parseFasta } from "./fasta";
export { findFastqEnds, parseFastq } from "./fastq";
export { findMismatchedMate } from "./mates";
export { writeRecords } from "./write";
