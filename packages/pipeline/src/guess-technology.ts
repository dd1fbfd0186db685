import type { Tech } from "@haplokit/consensus";
import type { Input } from "@haplokit/io";
import { readRecords } from "@haplokit/reads";

const READS_TO_SEE = 1000;
/** Illumina's longest kits give 301 bases. */
const MAX_ILLUMINA_READ_LENGTH = 310;
const ION_TORRENT_NAME = /^[A-Z0-9]{5}:\d{1,5}:\d{1,5}(\s|$)/;
const NANOPORE_NAME = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/;

/** Of single reads, by their names, or by their lengths where an archive has renamed them. */
export async function guessTechnology(reads: Input): Promise<Tech> {
  let seen = 0;
  for await (const { name, sequence } of readRecords(reads)) {
    if (ION_TORRENT_NAME.test(name)) return "iontorrent";
    if (NANOPORE_NAME.test(name) || sequence.length > MAX_ILLUMINA_READ_LENGTH) return "ont";
    if (++seen === READS_TO_SEE) break;
  }
  return "illumina";
}
