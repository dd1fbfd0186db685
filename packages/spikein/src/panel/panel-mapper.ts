import { Mapper } from "@haplokit/mapper";
import { TAG_LENGTH } from "./amplicons.ts";
import type { Panel, PanelContig } from "./panel.ts";

/** bwa's scores and least score, doubled, since SNAQ-Vsoft uses bwa for every kind of read. */
const BWA = { scoring: { match: 2, mismatch: 8, gapOpen: 12, gapExtend: 2 }, endBonus: 10, minScore: 60 };
/** Longer amplicons are read whole by noisy long reads, whose seeds lie far apart. */
const MAX_SHORT_AMPLICON_LENGTH = 600;

const mappers = /* @__PURE__ */ new WeakMap<Panel, Mapper>();

export function mapperOf(panel: Panel): Mapper {
  const known = mappers.get(panel);
  if (known) return known;
  const longest = Math.max(...panel.amplicons.map(({ contigs }) => panel.contigs[contigs.NT].sequence.length));
  const mapper = new Mapper(
    panel.contigs.map((contig) => ({ name: contig.name, sequence: indexedSequence(contig) })),
    {
      ...BWA,
      preset: longest > MAX_SHORT_AMPLICON_LENGTH ? "long" : "short",
      maxFragment: Math.max(800, longest),
      wildcards: true,
    },
  );
  mappers.set(panel, mapper);
  return mapper;
}

/** Placeholders become N, which matches any base. So a host's gaps must not stay N, or every read would fit there. */
function indexedSequence({ role, sequence, tagStart }: PanelContig): string {
  if (role === "host") return sequence.replace(/[^ACGT]+/gi, (gap) => "A".repeat(gap.length));
  if (role !== "CC") return sequence;
  return sequence.slice(0, tagStart + 1) + "N".repeat(TAG_LENGTH - 2) + sequence.slice(tagStart + TAG_LENGTH - 1);
}
