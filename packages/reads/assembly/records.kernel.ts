export { lastFault, useColumns } from "./columns";
export { findFastaEnds, parseFasta } from "./fasta";
export { findFastqEnds, parseFastq } from "./fastq";
export { findStrayMate } from "./mates";
export { writeRecords } from "./write";
