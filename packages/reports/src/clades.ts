// The fields are explained where they are made, in the types of @haplokit/clades.
import { z } from "zod";
import { count } from "./counts.ts";

const range = z.looseObject({ left: count, right: count });
const mutation = z.looseObject({ position: count, from: z.string(), to: z.string() });
const insertion = z.looseObject({ position: count, letters: z.string() });
const inCds = { cds: z.string() };
const aaMutation = mutation.extend(inCds);
const aaRange = range.extend(inCds);
const labeled = { labels: z.array(z.string()) };

const alignment = z.looseObject({
  score: z.number(),
  range,
  coverage: z.number(),
  isReverseComplement: z.boolean(),
  substitutions: z.array(mutation),
  deletions: z.array(range),
  insertions: z.array(insertion),
  missing: z.array(range),
  ambiguous: z.array(range.extend({ letter: z.string() })),
});

const translation = z.looseObject({
  coverage: z.array(z.looseObject({ ...inCds, share: z.number() })),
  failed: z.array(z.string()),
  substitutions: z.array(aaMutation),
  deletions: z.array(aaMutation),
  insertions: z.array(insertion.extend(inCds)),
  frameshifts: z.array(aaRange),
  unknown: z.array(aaRange),
});

const changesFromNode = z.looseObject({
  node: z.string(),
  substitutions: z.array(mutation),
  deletions: z.array(range),
  aaSubstitutions: z.array(aaMutation),
  aaDeletions: z.array(aaMutation),
});

const privateKinds = <Shape extends typeof mutation.shape>(change: z.ZodObject<Shape, z.core.$loose>) =>
  z.looseObject({ reversions: z.array(change), labeled: z.array(change.extend(labeled)), unlabeled: z.array(change) });

const names = z.record(z.string(), z.string());

const placement = z.looseObject({
  names,
  distance: count,
  nodeIndex: count,
  equallyNear: z.record(z.string(), z.array(z.string())),
  commonAncestor: z.looseObject({ node: z.string(), names }),
  fromNearest: changesFromNode,
  privateSubstitutions: privateKinds(mutation),
  privateAaSubstitutions: privateKinds(aaMutation),
  fromFounders: z.record(z.string(), changesFromNode),
  fromRelatives: z.record(z.string(), changesFromNode),
});

const verdict = z.looseObject({ score: z.number(), status: z.enum(["good", "mediocre", "bad"]) });
const rule = <Shape extends z.ZodRawShape>(shape: Shape) => verdict.extend(shape).optional();
const stopCodon = z.looseObject({ ...inCds, position: count });

const quality = verdict.extend({
  missingData: rule({ total: count, threshold: z.number() }),
  mixedSites: rule({ total: count, threshold: z.number() }),
  privateMutations: rule({ total: z.number(), excess: z.number(), cutoff: z.number() }),
  snpClusters: rule({ clusters: z.array(range.extend({ count })) }),
  frameshifts: rule({ found: z.array(aaRange), ignored: z.array(aaRange) }),
  stopCodons: rule({ found: z.array(stopCodon), ignored: z.array(stopCodon) }),
});

const dataset = z.looseObject({ name: z.string(), tag: z.string().nullable() });
const sequence = z.looseObject({ index: count, name: z.string() });

const analyzedGenome = sequence.extend({
  status: z.literal("analyzed"),
  dataset,
  alignment,
  translation,
  placement: placement.nullable(),
  quality,
  phenotypes: z.record(z.string(), z.number().nullable()),
  motifs: z.record(z.string(), z.array(insertion.extend(inCds))),
  warnings: z.array(z.string()),
});

const failedGenome = sequence.extend({
  status: z.literal("failed"),
  dataset: dataset.nullable(),
  error: z.looseObject({ code: z.string(), message: z.string(), option: z.string().optional() }),
});

const schemaVersion = z.tuple([z.literal(1), count]);
const head = { tag: z.literal("haplokit clades genome"), schemaVersion };

/** The JSON of `haplokit clades run`. Keys that a later minor version adds pass through. */
export const cladesReportSchema = z.looseObject({
  tag: z.literal("haplokit clades"),
  schemaVersion,
  datasets: z.array(dataset),
  genomes: z.array(z.discriminatedUnion("status", [analyzedGenome, failedGenome])),
});

/** A line of its NDJSON: one genome, with the format's tag and version. */
export const cladesLineSchema = z.discriminatedUnion("status", [
  analyzedGenome.extend(head),
  failedGenome.extend(head),
]);

export type CladesReport = z.infer<typeof cladesReportSchema>;
