import { quote } from "@haplokit/core/internal";
import type { Input, TableReadOptions } from "@haplokit/io";
import { inputName } from "@haplokit/io/internal/files";
import type { NamedSequence } from "@haplokit/mapper";
import { checkOptions } from "../option-keys.ts";
import { ampliconsOf, invalidPanel, isPanelContig, TAG_LENGTH, tagStartOf } from "./amplicons.ts";
import { type BaseChange, baseChangesOf, isChanged, readBaseChanges } from "./base-changes.ts";
import { readFactors } from "./normalization.ts";
import { streamReference } from "./stream-reference.ts";

export interface PanelFiles {
  /** FASTA with the kit's NT, IS and CC contigs, and any host. */
  reference: Input;
  /** By default the markers are the reference's lower-case bases. */
  baseChanges?: Input;
  /** By default every amplicon's factor is 1. */
  normalization?: Input;
}

/** @internal A position that tells a contig from its twin. Bases are the codes of capitals. */
export interface Marker {
  position: number;
  own: number;
  foreign: number;
}

/** @internal */
export interface PanelContig extends NamedSequence {
  role: "NT" | "IS" | "CC" | "host";
  /** In order of position. */
  markers: Marker[];
  /** Where a complexity control's run of ten starts, or -1. */
  tagStart: number;
}

export interface PanelAmplicon {
  /** As its contigs' names have it, such as `001`. */
  readonly number: string;
  readonly factor: number;
  /** @internal Indexes into the panel's contigs. */
  readonly contigs: { NT: number; IS: number; CC?: number };
}

/** A spike-in kit, ready for any number of samples. It is plain data, so it can be posted to a worker. */
export interface Panel {
  readonly amplicons: readonly PanelAmplicon[];
  /** How many host contigs were too large to load. Their reads count as unmapped. */
  readonly skippedHosts: number;
  /** @internal */
  readonly contigs: readonly PanelContig[];
}

export async function readPanel(files: PanelFiles, options: TableReadOptions = {}): Promise<Panel> {
  checkOptions("readPanel files", files);
  checkOptions("readPanel", options);
  const reading = { ...options, name: undefined, onProgress: undefined };
  const { signal, onProgress, onWarning } = options;
  const reference = await streamReference(files.reference, isPanelContig, { signal, onProgress });
  const { file, skippedHosts } = reference;
  const amplicons = ampliconsOf(reference);
  const numbers = amplicons.map(({ number }) => number);

  const contigs: PanelContig[] = [];
  const add = (contig: NamedSequence, role: PanelContig["role"]) =>
    contigs.push({ ...contig, role, markers: [], tagStart: role === "CC" ? tagStartOf(contig, file) : -1 }) - 1;
  const indexes = amplicons.map(({ NT, IS, CC }) => ({
    NT: add(NT, "NT"),
    IS: add(IS, "IS"),
    CC: CC && add(CC, "CC"),
  }));
  const names = new Set<string>();
  for (const host of reference.hosts) {
    if (names.has(host.name)) throw invalidPanel(`two contigs are named ${quote(host.name)}`, file);
    names.add(host.name);
    add(host, "host");
  }

  const shown: BaseChange[] = [];
  for (const change of baseChangesOf(amplicons)) if (isChanged(change)) shown.push(change);
  const changes = files.baseChanges ? await readBaseChanges(files.baseChanges, reference.panel, reading) : shown;
  const markersFile = files.baseChanges ? inputName(files.baseChanges) : file;
  addMarkers(contigs, changes, markersFile);
  if (changes.length < shown.length) {
    onWarning?.(`${markersFile} lists ${changes.length} of the ${shown.length} changed bases that ${file} gives`);
  }

  const factors = files.normalization && (await readFactors(files.normalization, numbers, reading));
  if (skippedHosts > 0) {
    onWarning?.(
      `${file}: the host is larger than the mapper's limit, so ${skippedHosts} of its contigs ` +
        `${skippedHosts === 1 ? "was" : "were"} not loaded. Reads that fit no amplicon are not viral: ` +
        "they stay out of the output, and count as unmapped rather than off-target",
    );
  }
  return {
    amplicons: numbers.map((number, i) => ({ number, factor: factors?.[i] ?? 1, contigs: indexes[i] })),
    skippedHosts,
    contigs,
  };
}

function addMarkers(contigs: readonly PanelContig[], changes: readonly BaseChange[], file: string): void {
  const byName = new Map(contigs.map((contig) => [contig.name, contig]));
  const code = (base: string) => base.toUpperCase().charCodeAt(0);
  for (const change of changes) {
    const [first, second] = [byName.get(change.first), byName.get(change.second)] as PanelContig[];
    const inTag = change.secondPosition - second.tagStart;
    if (second.role === "CC" && inTag >= 0 && inTag < TAG_LENGTH) continue;
    const [own, foreign] = [code(change.firstBase), code(change.secondBase)];
    first.markers.push({ position: change.firstPosition, own, foreign });
    if (second.role === "IS") second.markers.push({ position: change.secondPosition, own: foreign, foreign: own });
  }
  for (const { name, role, markers } of contigs) {
    if (markers.length === 0 && (role === "NT" || role === "IS")) {
      throw invalidPanel(`there is no changed base, in lower case, by which to know a read of ${quote(name)}`, file);
    }
    markers.sort((a, b) => a.position - b.position);
  }
}
