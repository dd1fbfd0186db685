// A dataset's pathogen.json. Keys that only Nextclade's web page uses are passed over.
import { z } from "zod";
import type { AlignmentParameters } from "../align/parameters.ts";

const index = z.int().min(0);
const positive = z.number().positive();
export const jsonRange = z
  .object({ begin: index, end: index })
  .transform(({ begin, end }) => ({ left: begin, right: end }));

/** Scores are bounded so that those of a whole genome fit in 32 bits. */
const score = index.max(100);
const width = index.max(100_000);

export const parametersSchema = z
  .object({
    scoreMatch: score.min(1),
    penaltyMismatch: score,
    penaltyGapExtend: score,
    penaltyGapOpen: score,
    penaltyGapOpenInFrame: score,
    penaltyGapOpenOutOfFrame: score,
    gapAlignmentSide: z.enum(["left", "right"]),
    minLength: index,
    retryReverseComplement: z.boolean(),
    kmerLength: index.min(3).max(15),
    kmerDistance: index.min(1),
    windowSize: index.min(1),
    allowedMismatches: width,
    minMatchLength: index.min(1),
    minSeedCover: z.number().min(0).max(1),
    excessBandwidth: width,
    terminalBandwidth: width,
    maxAlignmentAttempts: index.max(10),
    maxBandArea: index.max(2 ** 31),
  })
  .partial()
  .extend({ alignmentPreset: z.enum(["default", "high-diversity"]).optional() }) satisfies z.ZodType<
  Partial<AlignmentParameters>
>;

/** A rule that is not enabled need not have its numbers. */
const rule = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.preprocess((value) => (Object(value).enabled === true ? value : undefined), z.object(shape).optional());

/** Older datasets call a CDS a gene. */
const inCds = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.preprocess(
    (value) => {
      const { cds, cdsName, geneName, gene } = Object(value);
      return { ...Object(value), cds: cds ?? cdsName ?? geneName ?? gene };
    },
    z.object({ cds: z.string(), ...shape }),
  );

const weight = z.number().default(1);
const scoreWeight = z.number().default(75);
const ON = { enabled: true };

const qc = z.object({
  missingData: rule({ missingDataThreshold: positive, scoreBias: z.number().default(0) }),
  mixedSites: rule({ mixedSitesThreshold: positive }),
  privateMutations: rule({
    typical: z.number(),
    cutoff: positive,
    weightReversionSubstitutions: weight,
    weightLabeledSubstitutions: weight,
    weightUnlabeledSubstitutions: weight,
  }),
  snpClusters: rule({ windowSize: index, clusterCutOff: index, scoreWeight: z.number() }),
  frameShifts: rule({
    scoreWeight,
    ignoredFrameShifts: z.array(inCds({ codonRange: jsonRange })).default([]),
  }).prefault(ON),
  stopCodons: rule({ scoreWeight, ignoredStopCodons: z.array(inCds({ codon: index })).default([]) }).prefault(ON),
});

const labels = z
  .record(z.string(), z.array(z.string()))
  .prefault({})
  .transform((record) => new Map(Object.entries(record)));

const phenotype = inCds({
  name: z.string(),
  aaRange: jsonRange,
  ignore: z.object({ clades: z.array(z.string()).default([]) }).prefault({}),
  data: z.array(
    z.object({ weight: z.number(), locations: z.record(z.string(), z.number().or(z.record(z.string(), z.number()))) }),
  ),
});

function isPattern(text: string): boolean {
  try {
    return Boolean(new RegExp(text));
  } catch {
    return false;
  }
}

const motif = z.object({
  name: z.string(),
  motifs: z.array(z.string().refine(isPattern, "expected a regular expression")),
  includeCdses: z.array(inCds({ ranges: z.array(jsonRange).default([]) })).default([]),
});

const fileName = z.string().optional();

export const pathogenSchema = z.object({
  schemaVersion: z.string().regex(/^3\./, "expected version 3 of Nextclade's datasets").optional(),
  files: z.object({ reference: fileName, genomeAnnotation: fileName, treeJson: fileName }).prefault({}),
  attributes: z.object({ name: z.string().optional() }).prefault({}),
  shortcuts: z.array(z.string()).default([]),
  version: z.object({ tag: z.string().optional() }).prefault({}),
  generalParams: z.object({ includeReference: z.boolean(), replaceUnknown: z.boolean() }).partial().prefault({}),
  alignmentParams: parametersSchema
    .extend({ noTranslatePastStop: z.literal(false, "haplokit always translates past a stop").optional() })
    .prefault({}),
  qc: qc.nullish(),
  mutLabels: z.object({ nucMutLabelMap: labels, aaMutLabelMap: labels }).prefault({}),
  phenotypeData: z.array(phenotype).default([]),
  aaMotifs: z.array(motif).default([]),
});

export type Pathogen = z.infer<typeof pathogenSchema>;
