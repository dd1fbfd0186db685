// The public API of @haplokit/reports. `pnpm api` writes this file.

// @haplokit/reports
export type { AdaptersReport };
export type { CladesReport };
export type { ReportWarning };
export { type CutadaptInfoRow, readCutadaptInfo };
export type { CutadaptAdapter, CutadaptAdapterEnd, CutadaptReport };
export { type ParseOptions, readReport, readReport as parseReport };
export type { ParsedReport, ReportKind };
export type { QcCycle, QcFile, QcReport };
export type { RunRecord };
export { formatSnaqCsv, type SnaqCsvOptions };
export { type SnaqAmplicon, type SnaqReport, type SnaqSample, snaqAmplicons };
export type { NamedReport };
export { METRICS, type Metric, type MetricInfo };
export type { Control, NoteOptions, SampleNote };
export { type SummaryOptions, summarizeReports };
export { formatSummaries, type Reason, type SampleSummary, type SummaryReport };
export { DEFAULT_THRESHOLDS, type Limits, type Thresholds };
export type { ViridianAmplicon, ViridianLog, ViridianMixture, ViridianReadDepth, ViridianReads, ViridianReferenceSequence, ViridianRunSummary, ViridianSchemeChoice, ViridianSelfQc, ViridianSequences, };
export type { ViridianQcRow };
export { readViridianQc };

// @haplokit/reports/node
export { type ReadReportsOptions, readReports };

// @haplokit/reports/zod4
export { adaptersReportSchema };
export { cladesLineSchema, cladesReportSchema };
export { cutadaptInfoRowSchema };
export { cutadaptReportSchema, type EarlyCutadaptReport, earlyCutadaptReportSchema };
export { qcReportSchema };
export { runRecordSchema };
export { snaqReportSchema };
export { summaryReportSchema };
export { viridianLogSchema };
export { type ViridianLog2021, viridianLog2021Schema };
export { viridianQcRowSchema };

const DEFAULT_THRESHOLDS: Readonly<Thresholds>;

const METRICS: {
    readonly rawReads: MetricInfo;
    readonly q30Percent: MetricInfo;
    readonly gcPercent: MetricInfo;
    readonly trimmedReads: MetricInfo;
    readonly keptPercent: MetricInfo;
    readonly adapterPercent: MetricInfo;
    readonly viralLoad: MetricInfo;
    readonly nativeReadsPerAmplicon: MetricInfo;
    readonly standardReadsPerAmplicon: MetricInfo;
    readonly templatesPerAmplicon: MetricInfo;
    readonly recombinationPercent: MetricInfo;
    readonly complexityCapturePercent: MetricInfo;
    readonly nonViralReads: MetricInfo;
    readonly mappedReads: MetricInfo;
    readonly mappedPercent: MetricInfo;
    readonly meanDepth: MetricInfo;
    readonly medianDepth: MetricInfo;
    readonly depth20Percent: MetricInfo;
    readonly schemeScore: MetricInfo;
    readonly schemeScoreRatio: MetricInfo;
    readonly amplicons: MetricInfo;
    readonly failedAmplicons: MetricInfo;
    readonly consensusLength: MetricInfo;
    readonly nPercent: MetricInfo;
    readonly hetCount: MetricInfo;
    readonly sequences: MetricInfo;
    readonly failedSequences: MetricInfo;
    readonly absentSequences: MetricInfo;
};

const adapter: z.ZodObject<{
    name: z.ZodString;
    total_matches: z.ZodInt;
    on_reverse_complement: z.ZodNullable<z.ZodInt>;
    linked: z.ZodBoolean;
    five_prime_end: z.ZodNullable<z.ZodObject<{
        type: z.ZodString;
        sequence: z.ZodString;
        error_rate: z.ZodNumber;
        indels: z.ZodBoolean;
        error_lengths: z.ZodNullable<z.ZodArray<z.ZodInt>>;
        matches: z.ZodInt;
        adjacent_bases: z.ZodNullable<z.ZodRecord<z.ZodString, z.ZodInt>>;
        dominant_adjacent_base: z.ZodNullable<z.ZodString>;
        trimmed_lengths: z.ZodArray<z.ZodObject<{
            len: z.ZodInt;
            expect: z.ZodNumber;
            counts: z.ZodArray<z.ZodInt>;
        }, z.core.$loose>>;
    }, z.core.$loose>>;
    three_prime_end: z.ZodNullable<z.ZodObject<{
        type: z.ZodString;
        sequence: z.ZodString;
        error_rate: z.ZodNumber;
        indels: z.ZodBoolean;
        error_lengths: z.ZodNullable<z.ZodArray<z.ZodInt>>;
        matches: z.ZodInt;
        adjacent_bases: z.ZodNullable<z.ZodRecord<z.ZodString, z.ZodInt>>;
        dominant_adjacent_base: z.ZodNullable<z.ZodString>;
        trimmed_lengths: z.ZodArray<z.ZodObject<{
            len: z.ZodInt;
            expect: z.ZodNumber;
            counts: z.ZodArray<z.ZodInt>;
        }, z.core.$loose>>;
    }, z.core.$loose>>;
}, z.core.$loose>;

const adapterEnd: z.ZodObject<{
    type: z.ZodString;
    sequence: z.ZodString;
    error_rate: z.ZodNumber;
    indels: z.ZodBoolean;
    error_lengths: z.ZodNullable<z.ZodArray<z.ZodInt>>;
    matches: z.ZodInt;
    adjacent_bases: z.ZodNullable<z.ZodRecord<z.ZodString, z.ZodInt>>;
    dominant_adjacent_base: z.ZodNullable<z.ZodString>;
    trimmed_lengths: z.ZodArray<z.ZodObject<{
        len: z.ZodInt;
        expect: z.ZodNumber;
        counts: z.ZodArray<z.ZodInt>;
    }, z.core.$loose>>;
}, z.core.$loose>;

const adaptersReportSchema: z.ZodObject<{
    tag: z.ZodLiteral<"haplokit adapters">;
    schemaVersion: z.ZodTuple<[
        z.ZodLiteral<1>,
        z.ZodInt
    ], null>;
    reads: z.ZodInt;
    read1: z.ZodArray<z.ZodObject<{
        type: z.ZodEnum<{
            back: "back";
            front: "front";
        }>;
        sequence: z.ZodString;
        kit: z.ZodNullable<z.ZodString>;
        reads: z.ZodInt;
    }, z.core.$loose>>;
    read2: z.ZodNullable<z.ZodArray<z.ZodObject<{
        type: z.ZodEnum<{
            back: "back";
            front: "front";
        }>;
        sequence: z.ZodString;
        kit: z.ZodNullable<z.ZodString>;
        reads: z.ZodInt;
    }, z.core.$loose>>>;
    readThroughPairs: z.ZodNullable<z.ZodInt>;
    flags: z.ZodArray<z.ZodString>;
}, z.core.$loose>;

const amplicon: z.ZodObject<{
    name: z.ZodString;
    primers: z.ZodOptional<z.ZodObject<{
        left: z.ZodArray<z.ZodObject<{
            start: z.ZodInt;
            end: z.ZodInt;
            read_count: z.ZodOptional<z.ZodInt>;
        }, z.core.$loose>>;
        right: z.ZodArray<z.ZodObject<{
            start: z.ZodInt;
            end: z.ZodInt;
            read_count: z.ZodOptional<z.ZodInt>;
        }, z.core.$loose>>;
    }, z.core.$loose>>;
    excluded_primers: z.ZodOptional<z.ZodObject<{
        left: z.ZodArray<z.ZodObject<{
            start: z.ZodInt;
            end: z.ZodInt;
            read_count: z.ZodOptional<z.ZodInt>;
        }, z.core.$loose>>;
        right: z.ZodArray<z.ZodObject<{
            start: z.ZodInt;
            end: z.ZodInt;
            read_count: z.ZodOptional<z.ZodInt>;
        }, z.core.$loose>>;
    }, z.core.$loose>>;
    start: z.ZodInt;
    end: z.ZodInt;
    dropped: z.ZodOptional<z.ZodBoolean>;
    reads: z.ZodOptional<z.ZodNullable<z.ZodObject<{
        total_reads: z.ZodOptional<z.ZodInt>;
        total_reads_fwd_strand: z.ZodOptional<z.ZodInt>;
        total_reads_rev_strand: z.ZodOptional<z.ZodInt>;
        qc_reads: z.ZodOptional<z.ZodInt>;
        qc_bases: z.ZodOptional<z.ZodInt>;
        qc_depth: z.ZodOptional<z.ZodNumber>;
        assemble_bases: z.ZodOptional<z.ZodInt>;
    }, z.core.$loose>>>;
}, z.core.$loose>;

const cladesLineSchema: z.ZodDiscriminatedUnion<[
    z.ZodObject<{
        index: z.ZodInt;
        name: z.ZodString;
        status: z.ZodLiteral<"analyzed">;
        dataset: z.ZodObject<{
            name: z.ZodString;
            tag: z.ZodNullable<z.ZodString>;
        }, z.core.$loose>;
        alignment: z.ZodObject<{
            score: z.ZodNumber;
            range: z.ZodObject<{
                left: z.ZodInt;
                right: z.ZodInt;
            }, z.core.$loose>;
            coverage: z.ZodNumber;
            isReverseComplement: z.ZodBoolean;
            substitutions: z.ZodArray<z.ZodObject<{
                position: z.ZodInt;
                from: z.ZodString;
                to: z.ZodString;
            }, z.core.$loose>>;
            deletions: z.ZodArray<z.ZodObject<{
                left: z.ZodInt;
                right: z.ZodInt;
            }, z.core.$loose>>;
            insertions: z.ZodArray<z.ZodObject<{
                position: z.ZodInt;
                letters: z.ZodString;
            }, z.core.$loose>>;
            missing: z.ZodArray<z.ZodObject<{
                left: z.ZodInt;
                right: z.ZodInt;
            }, z.core.$loose>>;
            ambiguous: z.ZodArray<z.ZodObject<{
                left: z.ZodInt;
                right: z.ZodInt;
                letter: z.ZodString;
            }, z.core.$loose>>;
        }, z.core.$loose>;
        translation: z.ZodObject<{
            coverage: z.ZodArray<z.ZodObject<{
                share: z.ZodNumber;
                cds: z.ZodString;
            }, z.core.$loose>>;
            failed: z.ZodArray<z.ZodString>;
            substitutions: z.ZodArray<z.ZodObject<{
                position: z.ZodInt;
                from: z.ZodString;
                to: z.ZodString;
                cds: z.ZodString;
            }, z.core.$loose>>;
            deletions: z.ZodArray<z.ZodObject<{
                position: z.ZodInt;
                from: z.ZodString;
                to: z.ZodString;
                cds: z.ZodString;
            }, z.core.$loose>>;
            insertions: z.ZodArray<z.ZodObject<{
                position: z.ZodInt;
                letters: z.ZodString;
                cds: z.ZodString;
            }, z.core.$loose>>;
            frameshifts: z.ZodArray<z.ZodObject<{
                left: z.ZodInt;
                right: z.ZodInt;
                cds: z.ZodString;
            }, z.core.$loose>>;
            unknown: z.ZodArray<z.ZodObject<{
                left: z.ZodInt;
                right: z.ZodInt;
                cds: z.ZodString;
            }, z.core.$loose>>;
        }, z.core.$loose>;
        placement: z.ZodNullable<z.ZodObject<{
            names: z.ZodRecord<z.ZodString, z.ZodString>;
            distance: z.ZodInt;
            nodeIndex: z.ZodInt;
            equallyNear: z.ZodRecord<z.ZodString, z.ZodArray<z.ZodString>>;
            commonAncestor: z.ZodObject<{
                node: z.ZodString;
                names: z.ZodRecord<z.ZodString, z.ZodString>;
            }, z.core.$loose>;
            fromNearest: z.ZodObject<{
                node: z.ZodString;
                substitutions: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    from: z.ZodString;
                    to: z.ZodString;
                }, z.core.$loose>>;
                deletions: z.ZodArray<z.ZodObject<{
                    left: z.ZodInt;
                    right: z.ZodInt;
                }, z.core.$loose>>;
                aaSubstitutions: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    from: z.ZodString;
                    to: z.ZodString;
                    cds: z.ZodString;
                }, z.core.$loose>>;
                aaDeletions: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    from: z.ZodString;
                    to: z.ZodString;
                    cds: z.ZodString;
                }, z.core.$loose>>;
            }, z.core.$loose>;
            privateSubstitutions: z.ZodObject<{
                reversions: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    from: z.ZodString;
                    to: z.ZodString;
                }, z.core.$loose>>;
                labeled: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    from: z.ZodString;
                    to: z.ZodString;
                    labels: z.ZodArray<z.ZodString>;
                }, z.core.$loose>>;
                unlabeled: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    from: z.ZodString;
                    to: z.ZodString;
                }, z.core.$loose>>;
            }, z.core.$loose>;
            privateAaSubstitutions: z.ZodObject<{
                reversions: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    from: z.ZodString;
                    to: z.ZodString;
                    cds: z.ZodString;
                }, z.core.$loose>>;
                labeled: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    from: z.ZodString;
                    to: z.ZodString;
                    cds: z.ZodString;
                    labels: z.ZodArray<z.ZodString>;
                }, z.core.$loose>>;
                unlabeled: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    from: z.ZodString;
                    to: z.ZodString;
                    cds: z.ZodString;
                }, z.core.$loose>>;
            }, z.core.$loose>;
            fromFounders: z.ZodRecord<z.ZodString, z.ZodObject<{
                node: z.ZodString;
                substitutions: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    from: z.ZodString;
                    to: z.ZodString;
                }, z.core.$loose>>;
                deletions: z.ZodArray<z.ZodObject<{
                    left: z.ZodInt;
                    right: z.ZodInt;
                }, z.core.$loose>>;
                aaSubstitutions: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    from: z.ZodString;
                    to: z.ZodString;
                    cds: z.ZodString;
                }, z.core.$loose>>;
                aaDeletions: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    from: z.ZodString;
                    to: z.ZodString;
                    cds: z.ZodString;
                }, z.core.$loose>>;
            }, z.core.$loose>>;
            fromRelatives: z.ZodRecord<z.ZodString, z.ZodObject<{
                node: z.ZodString;
                substitutions: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    from: z.ZodString;
                    to: z.ZodString;
                }, z.core.$loose>>;
                deletions: z.ZodArray<z.ZodObject<{
                    left: z.ZodInt;
                    right: z.ZodInt;
                }, z.core.$loose>>;
                aaSubstitutions: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    from: z.ZodString;
                    to: z.ZodString;
                    cds: z.ZodString;
                }, z.core.$loose>>;
                aaDeletions: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    from: z.ZodString;
                    to: z.ZodString;
                    cds: z.ZodString;
                }, z.core.$loose>>;
            }, z.core.$loose>>;
        }, z.core.$loose>>;
        quality: z.ZodObject<{
            score: z.ZodNumber;
            status: z.ZodEnum<{
                good: "good";
                mediocre: "mediocre";
                bad: "bad";
            }>;
            missingData: z.ZodOptional<z.ZodObject<{
                score: z.ZodNumber;
                status: z.ZodEnum<{
                    good: "good";
                    mediocre: "mediocre";
                    bad: "bad";
                }>;
                total: z.ZodInt;
                threshold: z.ZodNumber;
            }, z.core.$loose>>;
            mixedSites: z.ZodOptional<z.ZodObject<{
                score: z.ZodNumber;
                status: z.ZodEnum<{
                    good: "good";
                    mediocre: "mediocre";
                    bad: "bad";
                }>;
                total: z.ZodInt;
                threshold: z.ZodNumber;
            }, z.core.$loose>>;
            privateMutations: z.ZodOptional<z.ZodObject<{
                score: z.ZodNumber;
                status: z.ZodEnum<{
                    good: "good";
                    mediocre: "mediocre";
                    bad: "bad";
                }>;
                total: z.ZodNumber;
                excess: z.ZodNumber;
                cutoff: z.ZodNumber;
            }, z.core.$loose>>;
            snpClusters: z.ZodOptional<z.ZodObject<{
                score: z.ZodNumber;
                status: z.ZodEnum<{
                    good: "good";
                    mediocre: "mediocre";
                    bad: "bad";
                }>;
                clusters: z.ZodArray<z.ZodObject<{
                    left: z.ZodInt;
                    right: z.ZodInt;
                    count: z.ZodInt;
                }, z.core.$loose>>;
            }, z.core.$loose>>;
            frameshifts: z.ZodOptional<z.ZodObject<{
                score: z.ZodNumber;
                status: z.ZodEnum<{
                    good: "good";
                    mediocre: "mediocre";
                    bad: "bad";
                }>;
                found: z.ZodArray<z.ZodObject<{
                    left: z.ZodInt;
                    right: z.ZodInt;
                    cds: z.ZodString;
                }, z.core.$loose>>;
                ignored: z.ZodArray<z.ZodObject<{
                    left: z.ZodInt;
                    right: z.ZodInt;
                    cds: z.ZodString;
                }, z.core.$loose>>;
            }, z.core.$loose>>;
            stopCodons: z.ZodOptional<z.ZodObject<{
                score: z.ZodNumber;
                status: z.ZodEnum<{
                    good: "good";
                    mediocre: "mediocre";
                    bad: "bad";
                }>;
                found: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    cds: z.ZodString;
                }, z.core.$loose>>;
                ignored: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    cds: z.ZodString;
                }, z.core.$loose>>;
            }, z.core.$loose>>;
        }, z.core.$loose>;
        phenotypes: z.ZodRecord<z.ZodString, z.ZodNullable<z.ZodNumber>>;
        motifs: z.ZodRecord<z.ZodString, z.ZodArray<z.ZodObject<{
            position: z.ZodInt;
            letters: z.ZodString;
            cds: z.ZodString;
        }, z.core.$loose>>>;
        warnings: z.ZodArray<z.ZodString>;
        tag: z.ZodLiteral<"haplokit clades genome">;
        schemaVersion: z.ZodTuple<[
            z.ZodLiteral<1>,
            z.ZodInt
        ], null>;
    }, z.core.$loose>,
    z.ZodObject<{
        index: z.ZodInt;
        name: z.ZodString;
        status: z.ZodLiteral<"failed">;
        dataset: z.ZodNullable<z.ZodObject<{
            name: z.ZodString;
            tag: z.ZodNullable<z.ZodString>;
        }, z.core.$loose>>;
        error: z.ZodObject<{
            code: z.ZodString;
            message: z.ZodString;
            option: z.ZodOptional<z.ZodString>;
        }, z.core.$loose>;
        tag: z.ZodLiteral<"haplokit clades genome">;
        schemaVersion: z.ZodTuple<[
            z.ZodLiteral<1>,
            z.ZodInt
        ], null>;
    }, z.core.$loose>
], "status">;

const cladesReportSchema: z.ZodObject<{
    tag: z.ZodLiteral<"haplokit clades">;
    schemaVersion: z.ZodTuple<[
        z.ZodLiteral<1>,
        z.ZodInt
    ], null>;
    datasets: z.ZodArray<z.ZodObject<{
        name: z.ZodString;
        tag: z.ZodNullable<z.ZodString>;
    }, z.core.$loose>>;
    genomes: z.ZodArray<z.ZodDiscriminatedUnion<[
        z.ZodObject<{
            index: z.ZodInt;
            name: z.ZodString;
            status: z.ZodLiteral<"analyzed">;
            dataset: z.ZodObject<{
                name: z.ZodString;
                tag: z.ZodNullable<z.ZodString>;
            }, z.core.$loose>;
            alignment: z.ZodObject<{
                score: z.ZodNumber;
                range: z.ZodObject<{
                    left: z.ZodInt;
                    right: z.ZodInt;
                }, z.core.$loose>;
                coverage: z.ZodNumber;
                isReverseComplement: z.ZodBoolean;
                substitutions: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    from: z.ZodString;
                    to: z.ZodString;
                }, z.core.$loose>>;
                deletions: z.ZodArray<z.ZodObject<{
                    left: z.ZodInt;
                    right: z.ZodInt;
                }, z.core.$loose>>;
                insertions: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    letters: z.ZodString;
                }, z.core.$loose>>;
                missing: z.ZodArray<z.ZodObject<{
                    left: z.ZodInt;
                    right: z.ZodInt;
                }, z.core.$loose>>;
                ambiguous: z.ZodArray<z.ZodObject<{
                    left: z.ZodInt;
                    right: z.ZodInt;
                    letter: z.ZodString;
                }, z.core.$loose>>;
            }, z.core.$loose>;
            translation: z.ZodObject<{
                coverage: z.ZodArray<z.ZodObject<{
                    share: z.ZodNumber;
                    cds: z.ZodString;
                }, z.core.$loose>>;
                failed: z.ZodArray<z.ZodString>;
                substitutions: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    from: z.ZodString;
                    to: z.ZodString;
                    cds: z.ZodString;
                }, z.core.$loose>>;
                deletions: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    from: z.ZodString;
                    to: z.ZodString;
                    cds: z.ZodString;
                }, z.core.$loose>>;
                insertions: z.ZodArray<z.ZodObject<{
                    position: z.ZodInt;
                    letters: z.ZodString;
                    cds: z.ZodString;
                }, z.core.$loose>>;
                frameshifts: z.ZodArray<z.ZodObject<{
                    left: z.ZodInt;
                    right: z.ZodInt;
                    cds: z.ZodString;
                }, z.core.$loose>>;
                unknown: z.ZodArray<z.ZodObject<{
                    left: z.ZodInt;
                    right: z.ZodInt;
                    cds: z.ZodString;
                }, z.core.$loose>>;
            }, z.core.$loose>;
            placement: z.ZodNullable<z.ZodObject<{
                names: z.ZodRecord<z.ZodString, z.ZodString>;
                distance: z.ZodInt;
                nodeIndex: z.ZodInt;
                equallyNear: z.ZodRecord<z.ZodString, z.ZodArray<z.ZodString>>;
                commonAncestor: z.ZodObject<{
                    node: z.ZodString;
                    names: z.ZodRecord<z.ZodString, z.ZodString>;
                }, z.core.$loose>;
                fromNearest: z.ZodObject<{
                    node: z.ZodString;
                    substitutions: z.ZodArray<z.ZodObject<{
                        position: z.ZodInt;
                        from: z.ZodString;
                        to: z.ZodString;
                    }, z.core.$loose>>;
                    deletions: z.ZodArray<z.ZodObject<{
                        left: z.ZodInt;
                        right: z.ZodInt;
                    }, z.core.$loose>>;
                    aaSubstitutions: z.ZodArray<z.ZodObject<{
                        position: z.ZodInt;
                        from: z.ZodString;
                        to: z.ZodString;
                        cds: z.ZodString;
                    }, z.core.$loose>>;
                    aaDeletions: z.ZodArray<z.ZodObject<{
                        position: z.ZodInt;
                        from: z.ZodString;
                        to: z.ZodString;
                        cds: z.ZodString;
                    }, z.core.$loose>>;
                }, z.core.$loose>;
                privateSubstitutions: z.ZodObject<{
                    reversions: z.ZodArray<z.ZodObject<{
                        position: z.ZodInt;
                        from: z.ZodString;
                        to: z.ZodString;
                    }, z.core.$loose>>;
                    labeled: z.ZodArray<z.ZodObject<{
                        position: z.ZodInt;
                        from: z.ZodString;
                        to: z.ZodString;
                        labels: z.ZodArray<z.ZodString>;
                    }, z.core.$loose>>;
                    unlabeled: z.ZodArray<z.ZodObject<{
                        position: z.ZodInt;
                        from: z.ZodString;
                        to: z.ZodString;
                    }, z.core.$loose>>;
                }, z.core.$loose>;
                privateAaSubstitutions: z.ZodObject<{
                    reversions: z.ZodArray<z.ZodObject<{
                        position: z.ZodInt;
                        from: z.ZodString;
                        to: z.ZodString;
                        cds: z.ZodString;
                    }, z.core.$loose>>;
                    labeled: z.ZodArray<z.ZodObject<{
                        position: z.ZodInt;
                        from: z.ZodString;
                        to: z.ZodString;
                        cds: z.ZodString;
                        labels: z.ZodArray<z.ZodString>;
                    }, z.core.$loose>>;
                    unlabeled: z.ZodArray<z.ZodObject<{
                        position: z.ZodInt;
                        from: z.ZodString;
                        to: z.ZodString;
                        cds: z.ZodString;
                    }, z.core.$loose>>;
                }, z.core.$loose>;
                fromFounders: z.ZodRecord<z.ZodString, z.ZodObject<{
                    node: z.ZodString;
                    substitutions: z.ZodArray<z.ZodObject<{
                        position: z.ZodInt;
                        from: z.ZodString;
                        to: z.ZodString;
                    }, z.core.$loose>>;
                    deletions: z.ZodArray<z.ZodObject<{
                        left: z.ZodInt;
                        right: z.ZodInt;
                    }, z.core.$loose>>;
                    aaSubstitutions: z.ZodArray<z.ZodObject<{
                        position: z.ZodInt;
                        from: z.ZodString;
                        to: z.ZodString;
                        cds: z.ZodString;
                    }, z.core.$loose>>;
                    aaDeletions: z.ZodArray<z.ZodObject<{
                        position: z.ZodInt;
                        from: z.ZodString;
                        to: z.ZodString;
                        cds: z.ZodString;
                    }, z.core.$loose>>;
                }, z.core.$loose>>;
                fromRelatives: z.ZodRecord<z.ZodString, z.ZodObject<{
                    node: z.ZodString;
                    substitutions: z.ZodArray<z.ZodObject<{
                        position: z.ZodInt;
                        from: z.ZodString;
                        to: z.ZodString;
                    }, z.core.$loose>>;
                    deletions: z.ZodArray<z.ZodObject<{
                        left: z.ZodInt;
                        right: z.ZodInt;
                    }, z.core.$loose>>;
                    aaSubstitutions: z.ZodArray<z.ZodObject<{
                        position: z.ZodInt;
                        from: z.ZodString;
                        to: z.ZodString;
                        cds: z.ZodString;
                    }, z.core.$loose>>;
                    aaDeletions: z.ZodArray<z.ZodObject<{
                        position: z.ZodInt;
                        from: z.ZodString;
                        to: z.ZodString;
                        cds: z.ZodString;
                    }, z.core.$loose>>;
                }, z.core.$loose>>;
            }, z.core.$loose>>;
            quality: z.ZodObject<{
                score: z.ZodNumber;
                status: z.ZodEnum<{
                    good: "good";
                    mediocre: "mediocre";
                    bad: "bad";
                }>;
                missingData: z.ZodOptional<z.ZodObject<{
                    score: z.ZodNumber;
                    status: z.ZodEnum<{
                        good: "good";
                        mediocre: "mediocre";
                        bad: "bad";
                    }>;
                    total: z.ZodInt;
                    threshold: z.ZodNumber;
                }, z.core.$loose>>;
                mixedSites: z.ZodOptional<z.ZodObject<{
                    score: z.ZodNumber;
                    status: z.ZodEnum<{
                        good: "good";
                        mediocre: "mediocre";
                        bad: "bad";
                    }>;
                    total: z.ZodInt;
                    threshold: z.ZodNumber;
                }, z.core.$loose>>;
                privateMutations: z.ZodOptional<z.ZodObject<{
                    score: z.ZodNumber;
                    status: z.ZodEnum<{
                        good: "good";
                        mediocre: "mediocre";
                        bad: "bad";
                    }>;
                    total: z.ZodNumber;
                    excess: z.ZodNumber;
                    cutoff: z.ZodNumber;
                }, z.core.$loose>>;
                snpClusters: z.ZodOptional<z.ZodObject<{
                    score: z.ZodNumber;
                    status: z.ZodEnum<{
                        good: "good";
                        mediocre: "mediocre";
                        bad: "bad";
                    }>;
                    clusters: z.ZodArray<z.ZodObject<{
                        left: z.ZodInt;
                        right: z.ZodInt;
                        count: z.ZodInt;
                    }, z.core.$loose>>;
                }, z.core.$loose>>;
                frameshifts: z.ZodOptional<z.ZodObject<{
                    score: z.ZodNumber;
                    status: z.ZodEnum<{
                        good: "good";
                        mediocre: "mediocre";
                        bad: "bad";
                    }>;
                    found: z.ZodArray<z.ZodObject<{
                        left: z.ZodInt;
                        right: z.ZodInt;
                        cds: z.ZodString;
                    }, z.core.$loose>>;
                    ignored: z.ZodArray<z.ZodObject<{
                        left: z.ZodInt;
                        right: z.ZodInt;
                        cds: z.ZodString;
                    }, z.core.$loose>>;
                }, z.core.$loose>>;
                stopCodons: z.ZodOptional<z.ZodObject<{
                    score: z.ZodNumber;
                    status: z.ZodEnum<{
                        good: "good";
                        mediocre: "mediocre";
                        bad: "bad";
                    }>;
                    found: z.ZodArray<z.ZodObject<{
                        position: z.ZodInt;
                        cds: z.ZodString;
                    }, z.core.$loose>>;
                    ignored: z.ZodArray<z.ZodObject<{
                        position: z.ZodInt;
                        cds: z.ZodString;
                    }, z.core.$loose>>;
                }, z.core.$loose>>;
            }, z.core.$loose>;
            phenotypes: z.ZodRecord<z.ZodString, z.ZodNullable<z.ZodNumber>>;
            motifs: z.ZodRecord<z.ZodString, z.ZodArray<z.ZodObject<{
                position: z.ZodInt;
                letters: z.ZodString;
                cds: z.ZodString;
            }, z.core.$loose>>>;
            warnings: z.ZodArray<z.ZodString>;
        }, z.core.$loose>,
        z.ZodObject<{
            index: z.ZodInt;
            name: z.ZodString;
            status: z.ZodLiteral<"failed">;
            dataset: z.ZodNullable<z.ZodObject<{
                name: z.ZodString;
                tag: z.ZodNullable<z.ZodString>;
            }, z.core.$loose>>;
            error: z.ZodObject<{
                code: z.ZodString;
                message: z.ZodString;
                option: z.ZodOptional<z.ZodString>;
            }, z.core.$loose>;
        }, z.core.$loose>
    ], "status">>;
}, z.core.$loose>;

const cutadaptInfoRowSchema: z.ZodDiscriminatedUnion<[
    z.ZodObject<{
        matched: z.ZodLiteral<false>;
        name: z.ZodString;
        sequence: z.ZodString;
        qualities: z.ZodString;
        extra: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$loose>,
    z.ZodObject<{
        matched: z.ZodLiteral<true>;
        name: z.ZodString;
        errors: z.ZodInt;
        start: z.ZodInt;
        end: z.ZodInt;
        before: z.ZodString;
        match: z.ZodString;
        after: z.ZodString;
        adapter: z.ZodString;
        qualitiesBefore: z.ZodString;
        qualitiesMatch: z.ZodString;
        qualitiesAfter: z.ZodString;
        reverseComplemented: z.ZodNullable<z.ZodBoolean>;
        extra: z.ZodOptional<z.ZodArray<z.ZodString>>;
    }, z.core.$loose>
], "matched">;

const cutadaptReportSchema: z.ZodObject<{
    tag: z.ZodLiteral<"Cutadapt report">;
    schema_version: z.ZodTuple<[
        z.ZodLiteral<0>,
        z.ZodInt
    ], null>;
    cutadapt_version: z.ZodString;
    python_version: z.ZodString;
    command_line_arguments: z.ZodArray<z.ZodString>;
    cores: z.ZodInt;
    input: z.ZodObject<{
        path1: z.ZodString;
        path2: z.ZodNullable<z.ZodString>;
        paired: z.ZodBoolean;
    }, z.core.$loose>;
    read_counts: z.ZodObject<{
        input: z.ZodInt;
        filtered: z.ZodObject<{
            too_short: z.ZodNullable<z.ZodInt>;
            too_long: z.ZodNullable<z.ZodInt>;
            too_many_n: z.ZodNullable<z.ZodInt>;
            too_many_expected_errors: z.ZodNullable<z.ZodInt>;
            casava_filtered: z.ZodNullable<z.ZodInt>;
            discard_trimmed: z.ZodNullable<z.ZodInt>;
            discard_untrimmed: z.ZodNullable<z.ZodInt>;
        }, z.core.$loose>;
        output: z.ZodInt;
        reverse_complemented: z.ZodNullable<z.ZodInt>;
        read1_with_adapter: z.ZodNullable<z.ZodInt>;
        read2_with_adapter: z.ZodNullable<z.ZodInt>;
    }, z.core.$loose>;
    basepair_counts: z.ZodObject<{
        input: z.ZodInt;
        input_read1: z.ZodInt;
        input_read2: z.ZodNullable<z.ZodInt>;
        quality_trimmed: z.ZodNullable<z.ZodInt>;
        quality_trimmed_read1: z.ZodNullable<z.ZodInt>;
        quality_trimmed_read2: z.ZodNullable<z.ZodInt>;
        poly_a_trimmed: z.ZodNullable<z.ZodInt>;
        poly_a_trimmed_read1: z.ZodNullable<z.ZodInt>;
        poly_a_trimmed_read2: z.ZodNullable<z.ZodInt>;
        output: z.ZodInt;
        output_read1: z.ZodInt;
        output_read2: z.ZodNullable<z.ZodInt>;
    }, z.core.$loose>;
    adapters_read1: z.ZodArray<z.ZodObject<{
        name: z.ZodString;
        total_matches: z.ZodInt;
        on_reverse_complement: z.ZodNullable<z.ZodInt>;
        linked: z.ZodBoolean;
        five_prime_end: z.ZodNullable<z.ZodObject<{
            type: z.ZodString;
            sequence: z.ZodString;
            error_rate: z.ZodNumber;
            indels: z.ZodBoolean;
            error_lengths: z.ZodNullable<z.ZodArray<z.ZodInt>>;
            matches: z.ZodInt;
            adjacent_bases: z.ZodNullable<z.ZodRecord<z.ZodString, z.ZodInt>>;
            dominant_adjacent_base: z.ZodNullable<z.ZodString>;
            trimmed_lengths: z.ZodArray<z.ZodObject<{
                len: z.ZodInt;
                expect: z.ZodNumber;
                counts: z.ZodArray<z.ZodInt>;
            }, z.core.$loose>>;
        }, z.core.$loose>>;
        three_prime_end: z.ZodNullable<z.ZodObject<{
            type: z.ZodString;
            sequence: z.ZodString;
            error_rate: z.ZodNumber;
            indels: z.ZodBoolean;
            error_lengths: z.ZodNullable<z.ZodArray<z.ZodInt>>;
            matches: z.ZodInt;
            adjacent_bases: z.ZodNullable<z.ZodRecord<z.ZodString, z.ZodInt>>;
            dominant_adjacent_base: z.ZodNullable<z.ZodString>;
            trimmed_lengths: z.ZodArray<z.ZodObject<{
                len: z.ZodInt;
                expect: z.ZodNumber;
                counts: z.ZodArray<z.ZodInt>;
            }, z.core.$loose>>;
        }, z.core.$loose>>;
    }, z.core.$loose>>;
    adapters_read2: z.ZodNullable<z.ZodArray<z.ZodObject<{
        name: z.ZodString;
        total_matches: z.ZodInt;
        on_reverse_complement: z.ZodNullable<z.ZodInt>;
        linked: z.ZodBoolean;
        five_prime_end: z.ZodNullable<z.ZodObject<{
            type: z.ZodString;
            sequence: z.ZodString;
            error_rate: z.ZodNumber;
            indels: z.ZodBoolean;
            error_lengths: z.ZodNullable<z.ZodArray<z.ZodInt>>;
            matches: z.ZodInt;
            adjacent_bases: z.ZodNullable<z.ZodRecord<z.ZodString, z.ZodInt>>;
            dominant_adjacent_base: z.ZodNullable<z.ZodString>;
            trimmed_lengths: z.ZodArray<z.ZodObject<{
                len: z.ZodInt;
                expect: z.ZodNumber;
                counts: z.ZodArray<z.ZodInt>;
            }, z.core.$loose>>;
        }, z.core.$loose>>;
        three_prime_end: z.ZodNullable<z.ZodObject<{
            type: z.ZodString;
            sequence: z.ZodString;
            error_rate: z.ZodNumber;
            indels: z.ZodBoolean;
            error_lengths: z.ZodNullable<z.ZodArray<z.ZodInt>>;
            matches: z.ZodInt;
            adjacent_bases: z.ZodNullable<z.ZodRecord<z.ZodString, z.ZodInt>>;
            dominant_adjacent_base: z.ZodNullable<z.ZodString>;
            trimmed_lengths: z.ZodArray<z.ZodObject<{
                len: z.ZodInt;
                expect: z.ZodNumber;
                counts: z.ZodArray<z.ZodInt>;
            }, z.core.$loose>>;
        }, z.core.$loose>>;
    }, z.core.$loose>>>;
    poly_a_trimmed_read1: z.ZodNullable<z.ZodArray<z.ZodObject<{
        len: z.ZodInt;
        count: z.ZodInt;
    }, z.core.$loose>>>;
    poly_a_trimmed_read2: z.ZodNullable<z.ZodArray<z.ZodObject<{
        len: z.ZodInt;
        count: z.ZodInt;
    }, z.core.$loose>>>;
}, z.core.$loose>;

const cycle: z.ZodObject<{
    start: z.ZodInt;
    end: z.ZodInt;
    bases: z.ZodObject<{
        A: z.ZodInt;
        C: z.ZodInt;
        G: z.ZodInt;
        T: z.ZodInt;
        other: z.ZodInt;
    }, z.core.$loose>;
    quality: z.ZodNullable<z.ZodObject<{
        mean: z.ZodNumber;
        p10: z.ZodInt;
        p25: z.ZodInt;
        median: z.ZodInt;
        p75: z.ZodInt;
        p90: z.ZodInt;
    }, z.core.$loose>>;
}, z.core.$loose>;

const earlyCutadaptReportSchema: z.ZodObject<{
    tag: z.ZodLiteral<"Cutadapt report">;
    cutadapt_version: z.ZodString;
    python_version: z.ZodString;
    command_line_arguments: z.ZodArray<z.ZodString>;
    cores: z.ZodInt;
    input: z.ZodObject<{
        path1: z.ZodString;
        path2: z.ZodNullable<z.ZodString>;
        paired: z.ZodBoolean;
    }, z.core.$loose>;
    read_counts: z.ZodObject<{
        input: z.ZodInt;
        filtered: z.ZodObject<{
            too_short: z.ZodNullable<z.ZodInt>;
            too_long: z.ZodNullable<z.ZodInt>;
            too_many_n: z.ZodNullable<z.ZodInt>;
            too_many_expected_errors: z.ZodNullable<z.ZodInt>;
            casava_filtered: z.ZodNullable<z.ZodInt>;
            discard_trimmed: z.ZodNullable<z.ZodInt>;
            discard_untrimmed: z.ZodNullable<z.ZodInt>;
        }, z.core.$loose>;
        output: z.ZodInt;
        reverse_complemented: z.ZodNullable<z.ZodInt>;
        read1_with_adapter: z.ZodNullable<z.ZodInt>;
        read2_with_adapter: z.ZodNullable<z.ZodInt>;
    }, z.core.$loose>;
    adapters_read1: z.ZodArray<z.ZodObject<{
        name: z.ZodString;
        total_matches: z.ZodInt;
        on_reverse_complement: z.ZodNullable<z.ZodInt>;
        linked: z.ZodBoolean;
        five_prime_end: z.ZodNullable<z.ZodObject<{
            type: z.ZodString;
            sequence: z.ZodString;
            error_rate: z.ZodNumber;
            indels: z.ZodBoolean;
            error_lengths: z.ZodNullable<z.ZodArray<z.ZodInt>>;
            matches: z.ZodInt;
            adjacent_bases: z.ZodNullable<z.ZodRecord<z.ZodString, z.ZodInt>>;
            dominant_adjacent_base: z.ZodNullable<z.ZodString>;
            trimmed_lengths: z.ZodArray<z.ZodObject<{
                len: z.ZodInt;
                expect: z.ZodNumber;
                counts: z.ZodArray<z.ZodInt>;
            }, z.core.$loose>>;
        }, z.core.$loose>>;
        three_prime_end: z.ZodNullable<z.ZodObject<{
            type: z.ZodString;
            sequence: z.ZodString;
            error_rate: z.ZodNumber;
            indels: z.ZodBoolean;
            error_lengths: z.ZodNullable<z.ZodArray<z.ZodInt>>;
            matches: z.ZodInt;
            adjacent_bases: z.ZodNullable<z.ZodRecord<z.ZodString, z.ZodInt>>;
            dominant_adjacent_base: z.ZodNullable<z.ZodString>;
            trimmed_lengths: z.ZodArray<z.ZodObject<{
                len: z.ZodInt;
                expect: z.ZodNumber;
                counts: z.ZodArray<z.ZodInt>;
            }, z.core.$loose>>;
        }, z.core.$loose>>;
    }, z.core.$loose>>;
    adapters_read2: z.ZodNullable<z.ZodArray<z.ZodObject<{
        name: z.ZodString;
        total_matches: z.ZodInt;
        on_reverse_complement: z.ZodNullable<z.ZodInt>;
        linked: z.ZodBoolean;
        five_prime_end: z.ZodNullable<z.ZodObject<{
            type: z.ZodString;
            sequence: z.ZodString;
            error_rate: z.ZodNumber;
            indels: z.ZodBoolean;
            error_lengths: z.ZodNullable<z.ZodArray<z.ZodInt>>;
            matches: z.ZodInt;
            adjacent_bases: z.ZodNullable<z.ZodRecord<z.ZodString, z.ZodInt>>;
            dominant_adjacent_base: z.ZodNullable<z.ZodString>;
            trimmed_lengths: z.ZodArray<z.ZodObject<{
                len: z.ZodInt;
                expect: z.ZodNumber;
                counts: z.ZodArray<z.ZodInt>;
            }, z.core.$loose>>;
        }, z.core.$loose>>;
        three_prime_end: z.ZodNullable<z.ZodObject<{
            type: z.ZodString;
            sequence: z.ZodString;
            error_rate: z.ZodNumber;
            indels: z.ZodBoolean;
            error_lengths: z.ZodNullable<z.ZodArray<z.ZodInt>>;
            matches: z.ZodInt;
            adjacent_bases: z.ZodNullable<z.ZodRecord<z.ZodString, z.ZodInt>>;
            dominant_adjacent_base: z.ZodNullable<z.ZodString>;
            trimmed_lengths: z.ZodArray<z.ZodObject<{
                len: z.ZodInt;
                expect: z.ZodNumber;
                counts: z.ZodArray<z.ZodInt>;
            }, z.core.$loose>>;
        }, z.core.$loose>>;
    }, z.core.$loose>>>;
    schema_version: z.ZodTuple<[
        z.ZodLiteral<0>,
        z.ZodInt
    ], null>;
    basepair_counts: z.ZodObject<{
        input: z.ZodInt;
        input_read1: z.ZodInt;
        input_read2: z.ZodNullable<z.ZodInt>;
        quality_trimmed: z.ZodNullable<z.ZodInt>;
        quality_trimmed_read1: z.ZodNullable<z.ZodInt>;
        quality_trimmed_read2: z.ZodNullable<z.ZodInt>;
        poly_a_trimmed: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        poly_a_trimmed_read1: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        poly_a_trimmed_read2: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        output: z.ZodInt;
        output_read1: z.ZodInt;
        output_read2: z.ZodNullable<z.ZodInt>;
    }, z.core.$loose>;
    poly_a_trimmed_read1: z.ZodOptional<z.ZodNullable<z.ZodArray<z.ZodObject<{
        len: z.ZodInt;
        count: z.ZodInt;
    }, z.core.$loose>>>>;
    poly_a_trimmed_read2: z.ZodOptional<z.ZodNullable<z.ZodArray<z.ZodObject<{
        len: z.ZodInt;
        count: z.ZodInt;
    }, z.core.$loose>>>>;
}, z.core.$loose>;

const file: z.ZodObject<{
    file: z.ZodString;
    reads: z.ZodInt;
    bases: z.ZodInt;
    gcPercent: z.ZodNullable<z.ZodNumber>;
    q30Percent: z.ZodNullable<z.ZodNumber>;
    lengths: z.ZodArray<z.ZodObject<{
        length: z.ZodInt;
        reads: z.ZodInt;
    }, z.core.$loose>>;
    readsByGcPercent: z.ZodArray<z.ZodInt>;
    cycles: z.ZodArray<z.ZodObject<{
        start: z.ZodInt;
        end: z.ZodInt;
        bases: z.ZodObject<{
            A: z.ZodInt;
            C: z.ZodInt;
            G: z.ZodInt;
            T: z.ZodInt;
            other: z.ZodInt;
        }, z.core.$loose>;
        quality: z.ZodNullable<z.ZodObject<{
            mean: z.ZodNumber;
            p10: z.ZodInt;
            p25: z.ZodInt;
            median: z.ZodInt;
            p75: z.ZodInt;
            p90: z.ZodInt;
        }, z.core.$loose>>;
    }, z.core.$loose>>;
    adapters: z.ZodArray<z.ZodObject<{
        name: z.ZodString;
        sequence: z.ZodString;
        reads: z.ZodInt;
        readsByCycle: z.ZodArray<z.ZodInt>;
    }, z.core.$loose>>;
}, z.core.$loose>;

const mixture: z.ZodObject<{
    likely: z.ZodBoolean;
    mixed_sites: z.ZodInt;
    minor_percent: z.ZodNullable<z.ZodNumber>;
}, z.core.$loose>;

const qcReportSchema: z.ZodObject<{
    tag: z.ZodLiteral<"haplokit qc">;
    schemaVersion: z.ZodTuple<[
        z.ZodLiteral<1>,
        z.ZodInt
    ], null>;
    haplokitVersion: z.ZodString;
    files: z.ZodArray<z.ZodObject<{
        file: z.ZodString;
        reads: z.ZodInt;
        bases: z.ZodInt;
        gcPercent: z.ZodNullable<z.ZodNumber>;
        q30Percent: z.ZodNullable<z.ZodNumber>;
        lengths: z.ZodArray<z.ZodObject<{
            length: z.ZodInt;
            reads: z.ZodInt;
        }, z.core.$loose>>;
        readsByGcPercent: z.ZodArray<z.ZodInt>;
        cycles: z.ZodArray<z.ZodObject<{
            start: z.ZodInt;
            end: z.ZodInt;
            bases: z.ZodObject<{
                A: z.ZodInt;
                C: z.ZodInt;
                G: z.ZodInt;
                T: z.ZodInt;
                other: z.ZodInt;
            }, z.core.$loose>;
            quality: z.ZodNullable<z.ZodObject<{
                mean: z.ZodNumber;
                p10: z.ZodInt;
                p25: z.ZodInt;
                median: z.ZodInt;
                p75: z.ZodInt;
                p90: z.ZodInt;
            }, z.core.$loose>>;
        }, z.core.$loose>>;
        adapters: z.ZodArray<z.ZodObject<{
            name: z.ZodString;
            sequence: z.ZodString;
            reads: z.ZodInt;
            readsByCycle: z.ZodArray<z.ZodInt>;
        }, z.core.$loose>>;
    }, z.core.$loose>>;
}, z.core.$loose>;

const readDepth: z.ZodObject<{
    depth_at_least: z.ZodRecord<z.ZodString, z.ZodInt>;
    percent_at_least_x_depth: z.ZodRecord<z.ZodString, z.ZodNumber>;
    mean_depth: z.ZodNumber;
    mode_depth: z.ZodNumber;
    median_depth: z.ZodNumber;
}, z.core.$loose>;

const reads: z.ZodObject<{
    unpaired_reads: z.ZodInt;
    reads1: z.ZodInt;
    reads2: z.ZodInt;
    total_reads: z.ZodInt;
    mapped: z.ZodInt;
    match_any_amplicon: z.ZodOptional<z.ZodInt>;
    read_lengths: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodInt>>;
}, z.core.$loose>;

const referenceSequence: z.ZodObject<{
    name: z.ZodString;
    length: z.ZodInt;
    result: z.ZodEnum<{
        Success: "Success";
        Fail: "Fail";
        Unknown: "Unknown";
        Absent: "Absent";
    }>;
    errors: z.ZodArray<z.ZodString>;
    summary: z.ZodObject<{
        mixture: z.ZodOptional<z.ZodObject<{
            likely: z.ZodBoolean;
            mixed_sites: z.ZodInt;
            minor_percent: z.ZodNullable<z.ZodNumber>;
        }, z.core.$loose>>;
        total_amplicons: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        successful_amplicons: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        consensus_length: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        consensus_N_count: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        consensus_N_percent: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
        consensus_ACGT_count: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        consensus_ACGT_percent: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
        consensus_het_count: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        consensus_het_percent: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
    }, z.core.$loose>;
    read_depth: z.ZodObject<{
        depth_at_least: z.ZodRecord<z.ZodString, z.ZodInt>;
        percent_at_least_x_depth: z.ZodRecord<z.ZodString, z.ZodNumber>;
        mean_depth: z.ZodNumber;
        mode_depth: z.ZodNumber;
        median_depth: z.ZodNumber;
    }, z.core.$loose>;
    amplicons: z.ZodOptional<z.ZodNullable<z.ZodArray<z.ZodObject<{
        name: z.ZodString;
        primers: z.ZodOptional<z.ZodObject<{
            left: z.ZodArray<z.ZodObject<{
                start: z.ZodInt;
                end: z.ZodInt;
                read_count: z.ZodOptional<z.ZodInt>;
            }, z.core.$loose>>;
            right: z.ZodArray<z.ZodObject<{
                start: z.ZodInt;
                end: z.ZodInt;
                read_count: z.ZodOptional<z.ZodInt>;
            }, z.core.$loose>>;
        }, z.core.$loose>>;
        excluded_primers: z.ZodOptional<z.ZodObject<{
            left: z.ZodArray<z.ZodObject<{
                start: z.ZodInt;
                end: z.ZodInt;
                read_count: z.ZodOptional<z.ZodInt>;
            }, z.core.$loose>>;
            right: z.ZodArray<z.ZodObject<{
                start: z.ZodInt;
                end: z.ZodInt;
                read_count: z.ZodOptional<z.ZodInt>;
            }, z.core.$loose>>;
        }, z.core.$loose>>;
        start: z.ZodInt;
        end: z.ZodInt;
        dropped: z.ZodOptional<z.ZodBoolean>;
        reads: z.ZodOptional<z.ZodNullable<z.ZodObject<{
            total_reads: z.ZodOptional<z.ZodInt>;
            total_reads_fwd_strand: z.ZodOptional<z.ZodInt>;
            total_reads_rev_strand: z.ZodOptional<z.ZodInt>;
            qc_reads: z.ZodOptional<z.ZodInt>;
            qc_bases: z.ZodOptional<z.ZodInt>;
            qc_depth: z.ZodOptional<z.ZodNumber>;
            assemble_bases: z.ZodOptional<z.ZodInt>;
        }, z.core.$loose>>>;
    }, z.core.$loose>>>>;
    self_qc: z.ZodOptional<z.ZodNullable<z.ZodObject<{
        mask_counts: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodInt>>;
        masked_positions: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodObject<{
            ref_start: z.ZodInt;
            ref_end: z.ZodInt;
            ref: z.ZodString;
            cons: z.ZodString;
            mask: z.ZodArray<z.ZodString>;
            counts: z.ZodRecord<z.ZodString, z.ZodInt>;
            indels: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodRecord<z.ZodString, z.ZodInt>>>;
        }, z.core.$loose>>>;
        insertions: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodRecord<z.ZodString, z.ZodUnion<readonly [
            z.ZodInt,
            z.ZodRecord<z.ZodString, z.ZodInt>
        ]>>>>;
    }, z.core.$loose>>>;
    sequences: z.ZodOptional<z.ZodNullable<z.ZodObject<{
        unmasked_consensus: z.ZodOptional<z.ZodNullable<z.ZodString>>;
        msa_unmasked_consensus: z.ZodOptional<z.ZodNullable<z.ZodString>>;
        msa_ref: z.ZodOptional<z.ZodNullable<z.ZodString>>;
        masked_consensus: z.ZodOptional<z.ZodNullable<z.ZodString>>;
        masked_consensus_msa: z.ZodOptional<z.ZodNullable<z.ZodString>>;
        masked_consensus_msa_indel_as_N: z.ZodOptional<z.ZodNullable<z.ZodString>>;
        masked_consensus_msa_indel_as_ref: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    }, z.core.$loose>>>;
}, z.core.$loose>;

const runRecordSchema: z.ZodObject<{
    tag: z.ZodLiteral<"haplokit run">;
    schemaVersion: z.ZodTuple<[
        z.ZodLiteral<1>,
        z.ZodInt
    ], null>;
    versions: z.ZodObject<{
        haplokit: z.ZodString;
        node: z.ZodString;
    }, z.core.$loose>;
    options: z.ZodRecord<z.ZodString, z.ZodUnknown>;
    samples: z.ZodArray<z.ZodObject<{
        name: z.ZodString;
        tech: z.ZodNullable<z.ZodEnum<{
            illumina: "illumina";
            ont: "ont";
            iontorrent: "iontorrent";
        }>>;
        date: z.ZodNullable<z.ZodString>;
        control: z.ZodNullable<z.ZodEnum<{
            negative: "negative";
            positive: "positive";
        }>>;
        lanes: z.ZodArray<z.ZodArray<z.ZodObject<{
            path: z.ZodString;
            sha256: z.ZodString;
        }, z.core.$loose>>>;
        status: z.ZodEnum<{
            pass: "pass";
            warn: "warn";
            fail: "fail";
        }>;
        error: z.ZodNullable<z.ZodString>;
    }, z.core.$loose>>;
}, z.core.$loose>;

const runSummary: z.ZodObject<{
    run_time: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    warnings: z.ZodOptional<z.ZodArray<z.ZodString>>;
    mixture: z.ZodOptional<z.ZodObject<{
        likely: z.ZodBoolean;
        mixed_sites: z.ZodInt;
        minor_percent: z.ZodNullable<z.ZodNumber>;
    }, z.core.$loose>>;
    total_amplicons: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
    successful_amplicons: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
    consensus_length: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
    consensus_N_count: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
    consensus_N_percent: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
    consensus_ACGT_count: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
    consensus_ACGT_percent: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
    consensus_het_count: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
    consensus_het_percent: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
    last_stage_completed: z.ZodString;
    command: z.ZodString;
    options: z.ZodNullable<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
    cwd: z.ZodString;
    version: z.ZodString;
    finished_running: z.ZodBoolean;
    start_time: z.ZodString;
    end_time: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    hostname: z.ZodString;
    result: z.ZodEnum<{
        Success: "Success";
        Fail: "Fail";
        Unknown: "Unknown";
    }>;
    errors: z.ZodArray<z.ZodString>;
    temp_processing_dir: z.ZodOptional<z.ZodNullable<z.ZodString>>;
}, z.core.$loose>;

const sampleColumns: {
    FASTQ_File_Name: z.ZodString;
    FASTQ_File_Date: z.ZodString;
    "SNAQ-SEQ_Analysis_Date": z.ZodString;
    "SNAQ-SEQ_Command_Line": z.ZodString;
    Viral_Load: z.ZodNullable<z.ZodNumber>;
    Median_Recombination_Rate_IS: z.ZodNullable<z.ZodNumber>;
    Median_Recombination_Rate_NT: z.ZodNullable<z.ZodNumber>;
    Median_NT_Reads_Per_Amplicon: z.ZodNullable<z.ZodNumber>;
    Median_IS_Reads_Per_Amplicon: z.ZodNullable<z.ZodNumber>;
    Median_NT_Coverage: z.ZodNullable<z.ZodNumber>;
    Median_NT_NM: z.ZodNullable<z.ZodNumber>;
    Median_IS_NM: z.ZodNullable<z.ZodNumber>;
    Median_NT_Base_Count: z.ZodNullable<z.ZodNumber>;
    Median_IS_Base_Count: z.ZodNullable<z.ZodNumber>;
    Median_NT_Bad_Reads: z.ZodNullable<z.ZodNumber>;
    Median_IS_Bad_Reads: z.ZodNullable<z.ZodNumber>;
    Unmapped_Read_Count: z.ZodNullable<z.ZodNumber>;
    "Off-Target_Read_Count": z.ZodNullable<z.ZodNumber>;
};

const schemeChoice: z.ZodObject<{
    scores: z.ZodRecord<z.ZodString, z.ZodNumber>;
    best_schemes: z.ZodArray<z.ZodString>;
    best_score: z.ZodNullable<z.ZodNumber>;
    best_scheme: z.ZodNullable<z.ZodString>;
    score_ratio: z.ZodNullable<z.ZodNumber>;
    library: z.ZodOptional<z.ZodString>;
}, z.core.$loose>;

const selfQc: z.ZodObject<{
    mask_counts: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodInt>>;
    masked_positions: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodObject<{
        ref_start: z.ZodInt;
        ref_end: z.ZodInt;
        ref: z.ZodString;
        cons: z.ZodString;
        mask: z.ZodArray<z.ZodString>;
        counts: z.ZodRecord<z.ZodString, z.ZodInt>;
        indels: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodRecord<z.ZodString, z.ZodInt>>>;
    }, z.core.$loose>>>;
    insertions: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodRecord<z.ZodString, z.ZodUnion<readonly [
        z.ZodInt,
        z.ZodRecord<z.ZodString, z.ZodInt>
    ]>>>>;
}, z.core.$loose>;

const sequences: z.ZodObject<{
    unmasked_consensus: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    msa_unmasked_consensus: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    msa_ref: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    masked_consensus: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    masked_consensus_msa: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    masked_consensus_msa_indel_as_N: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    masked_consensus_msa_indel_as_ref: z.ZodOptional<z.ZodNullable<z.ZodString>>;
}, z.core.$loose>;

const snaqReportSchema: z.ZodObject<{
    tag: z.ZodLiteral<"haplokit spikein">;
    schemaVersion: z.ZodTuple<[
        z.ZodLiteral<1>,
        z.ZodInt
    ], null>;
    samples: z.ZodArray<z.ZodType<{
        [x: string]: unknown;
        FASTQ_File_Name: string;
        FASTQ_File_Date: string;
        "SNAQ-SEQ_Analysis_Date": string;
        "SNAQ-SEQ_Command_Line": string;
        Viral_Load: number | null;
        Median_Recombination_Rate_IS: number | null;
        Median_Recombination_Rate_NT: number | null;
        Median_NT_Reads_Per_Amplicon: number | null;
        Median_IS_Reads_Per_Amplicon: number | null;
        Median_NT_Coverage: number | null;
        Median_NT_NM: number | null;
        Median_IS_NM: number | null;
        Median_NT_Base_Count: number | null;
        Median_IS_Base_Count: number | null;
        Median_NT_Bad_Reads: number | null;
        Median_IS_Bad_Reads: number | null;
        Unmapped_Read_Count: number | null;
        "Off-Target_Read_Count": number | null;
    }, unknown, z.core.$ZodTypeInternals<{
        [x: string]: unknown;
        FASTQ_File_Name: string;
        FASTQ_File_Date: string;
        "SNAQ-SEQ_Analysis_Date": string;
        "SNAQ-SEQ_Command_Line": string;
        Viral_Load: number | null;
        Median_Recombination_Rate_IS: number | null;
        Median_Recombination_Rate_NT: number | null;
        Median_NT_Reads_Per_Amplicon: number | null;
        Median_IS_Reads_Per_Amplicon: number | null;
        Median_NT_Coverage: number | null;
        Median_NT_NM: number | null;
        Median_IS_NM: number | null;
        Median_NT_Base_Count: number | null;
        Median_IS_Base_Count: number | null;
        Median_NT_Bad_Reads: number | null;
        Median_IS_Bad_Reads: number | null;
        Unmapped_Read_Count: number | null;
        "Off-Target_Read_Count": number | null;
    }, unknown>>>;
}, z.core.$loose>;

const summaryReportSchema: z.ZodType<SummaryReport>;

const viridianLog2021Schema: z.ZodObject<{
    run_summary: z.ZodObject<{
        last_stage_completed: z.ZodString;
        command: z.ZodString;
        options: z.ZodNullable<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
        cwd: z.ZodString;
        version: z.ZodString;
        finished_running: z.ZodBoolean;
        start_time: z.ZodString;
        end_time: z.ZodOptional<z.ZodNullable<z.ZodString>>;
        hostname: z.ZodString;
        result: z.ZodOptional<z.ZodUnion<readonly [
            z.ZodEnum<{
                Success: "Success";
                Fail: "Fail";
                Unknown: "Unknown";
            }>,
            z.ZodArray<z.ZodString>
        ]>>;
        run_time: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    }, z.core.$loose>;
    read_and_primer_stats: z.ZodOptional<z.ZodNullable<z.ZodObject<{
        unpaired_reads: z.ZodOptional<z.ZodInt>;
        reads1: z.ZodInt;
        reads2: z.ZodInt;
        total_reads: z.ZodInt;
        mapped: z.ZodInt;
        match_any_amplicon: z.ZodOptional<z.ZodInt>;
        read_lengths: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodInt>>;
        amplicon_scheme_set_matches: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodInt>>;
        amplicon_scheme_simple_counts: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodInt>>;
        chosen_amplicon_scheme: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    }, z.core.$loose>>>;
    amplicon_scheme_name: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    read_sampling: z.ZodOptional<z.ZodNullable<z.ZodRecord<z.ZodString, z.ZodObject<{
        start: z.ZodInt;
        end: z.ZodInt;
        total_mapped_bases: z.ZodInt;
        total_depth: z.ZodNumber;
        sampled_bases: z.ZodInt;
        sampled_depth: z.ZodNumber;
        pass: z.ZodBoolean;
    }, z.core.$loose>>>>;
    viridian: z.ZodOptional<z.ZodNullable<z.ZodObject<{
        run_summary: z.ZodOptional<z.ZodObject<{
            consensus: z.ZodOptional<z.ZodNullable<z.ZodString>>;
            successful_amplicons: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
            total_amplicons: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        }, z.core.$loose>>;
    }, z.core.$loose>>>;
    self_qc: z.ZodOptional<z.ZodNullable<z.ZodObject<{}, z.core.$loose>>>;
}, z.core.$loose>;

const viridianLogSchema: z.ZodObject<{
    run_summary: z.ZodObject<{
        run_time: z.ZodOptional<z.ZodNullable<z.ZodString>>;
        warnings: z.ZodOptional<z.ZodArray<z.ZodString>>;
        mixture: z.ZodOptional<z.ZodObject<{
            likely: z.ZodBoolean;
            mixed_sites: z.ZodInt;
            minor_percent: z.ZodNullable<z.ZodNumber>;
        }, z.core.$loose>>;
        total_amplicons: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        successful_amplicons: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        consensus_length: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        consensus_N_count: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        consensus_N_percent: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
        consensus_ACGT_count: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        consensus_ACGT_percent: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
        consensus_het_count: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        consensus_het_percent: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
        last_stage_completed: z.ZodString;
        command: z.ZodString;
        options: z.ZodNullable<z.ZodRecord<z.ZodString, z.ZodUnknown>>;
        cwd: z.ZodString;
        version: z.ZodString;
        finished_running: z.ZodBoolean;
        start_time: z.ZodString;
        end_time: z.ZodOptional<z.ZodNullable<z.ZodString>>;
        hostname: z.ZodString;
        result: z.ZodEnum<{
            Success: "Success";
            Fail: "Fail";
            Unknown: "Unknown";
        }>;
        errors: z.ZodArray<z.ZodString>;
        temp_processing_dir: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    }, z.core.$loose>;
    stages_completed: z.ZodArray<z.ZodString>;
    amplicons: z.ZodOptional<z.ZodNullable<z.ZodArray<z.ZodObject<{
        name: z.ZodString;
        primers: z.ZodOptional<z.ZodObject<{
            left: z.ZodArray<z.ZodObject<{
                start: z.ZodInt;
                end: z.ZodInt;
                read_count: z.ZodOptional<z.ZodInt>;
            }, z.core.$loose>>;
            right: z.ZodArray<z.ZodObject<{
                start: z.ZodInt;
                end: z.ZodInt;
                read_count: z.ZodOptional<z.ZodInt>;
            }, z.core.$loose>>;
        }, z.core.$loose>>;
        excluded_primers: z.ZodOptional<z.ZodObject<{
            left: z.ZodArray<z.ZodObject<{
                start: z.ZodInt;
                end: z.ZodInt;
                read_count: z.ZodOptional<z.ZodInt>;
            }, z.core.$loose>>;
            right: z.ZodArray<z.ZodObject<{
                start: z.ZodInt;
                end: z.ZodInt;
                read_count: z.ZodOptional<z.ZodInt>;
            }, z.core.$loose>>;
        }, z.core.$loose>>;
        start: z.ZodInt;
        end: z.ZodInt;
        dropped: z.ZodOptional<z.ZodBoolean>;
        reads: z.ZodOptional<z.ZodNullable<z.ZodObject<{
            total_reads: z.ZodOptional<z.ZodInt>;
            total_reads_fwd_strand: z.ZodOptional<z.ZodInt>;
            total_reads_rev_strand: z.ZodOptional<z.ZodInt>;
            qc_reads: z.ZodOptional<z.ZodInt>;
            qc_bases: z.ZodOptional<z.ZodInt>;
            qc_depth: z.ZodOptional<z.ZodNumber>;
            assemble_bases: z.ZodOptional<z.ZodInt>;
        }, z.core.$loose>>>;
    }, z.core.$loose>>>>;
    scheme_choice: z.ZodOptional<z.ZodNullable<z.ZodObject<{
        scores: z.ZodRecord<z.ZodString, z.ZodNumber>;
        best_schemes: z.ZodArray<z.ZodString>;
        best_score: z.ZodNullable<z.ZodNumber>;
        best_scheme: z.ZodNullable<z.ZodString>;
        score_ratio: z.ZodNullable<z.ZodNumber>;
        library: z.ZodOptional<z.ZodString>;
    }, z.core.$loose>>>;
    self_qc: z.ZodOptional<z.ZodNullable<z.ZodObject<{
        mask_counts: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodInt>>;
        masked_positions: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodObject<{
            ref_start: z.ZodInt;
            ref_end: z.ZodInt;
            ref: z.ZodString;
            cons: z.ZodString;
            mask: z.ZodArray<z.ZodString>;
            counts: z.ZodRecord<z.ZodString, z.ZodInt>;
            indels: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodRecord<z.ZodString, z.ZodInt>>>;
        }, z.core.$loose>>>;
        insertions: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodRecord<z.ZodString, z.ZodUnion<readonly [
            z.ZodInt,
            z.ZodRecord<z.ZodString, z.ZodInt>
        ]>>>>;
    }, z.core.$loose>>>;
    reads: z.ZodOptional<z.ZodNullable<z.ZodObject<{
        unpaired_reads: z.ZodInt;
        reads1: z.ZodInt;
        reads2: z.ZodInt;
        total_reads: z.ZodInt;
        mapped: z.ZodInt;
        match_any_amplicon: z.ZodOptional<z.ZodInt>;
        read_lengths: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodInt>>;
    }, z.core.$loose>>>;
    read_depth: z.ZodOptional<z.ZodNullable<z.ZodObject<{
        depth_at_least: z.ZodRecord<z.ZodString, z.ZodInt>;
        percent_at_least_x_depth: z.ZodRecord<z.ZodString, z.ZodNumber>;
        mean_depth: z.ZodNumber;
        mode_depth: z.ZodNumber;
        median_depth: z.ZodNumber;
    }, z.core.$loose>>>;
    amplicon_scheme_name: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    sequences: z.ZodOptional<z.ZodNullable<z.ZodObject<{
        unmasked_consensus: z.ZodOptional<z.ZodNullable<z.ZodString>>;
        msa_unmasked_consensus: z.ZodOptional<z.ZodNullable<z.ZodString>>;
        msa_ref: z.ZodOptional<z.ZodNullable<z.ZodString>>;
        masked_consensus: z.ZodOptional<z.ZodNullable<z.ZodString>>;
        masked_consensus_msa: z.ZodOptional<z.ZodNullable<z.ZodString>>;
        masked_consensus_msa_indel_as_N: z.ZodOptional<z.ZodNullable<z.ZodString>>;
        masked_consensus_msa_indel_as_ref: z.ZodOptional<z.ZodNullable<z.ZodString>>;
    }, z.core.$loose>>>;
    reference_sequences: z.ZodOptional<z.ZodArray<z.ZodObject<{
        name: z.ZodString;
        length: z.ZodInt;
        result: z.ZodEnum<{
            Success: "Success";
            Fail: "Fail";
            Unknown: "Unknown";
            Absent: "Absent";
        }>;
        errors: z.ZodArray<z.ZodString>;
        summary: z.ZodObject<{
            mixture: z.ZodOptional<z.ZodObject<{
                likely: z.ZodBoolean;
                mixed_sites: z.ZodInt;
                minor_percent: z.ZodNullable<z.ZodNumber>;
            }, z.core.$loose>>;
            total_amplicons: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
            successful_amplicons: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
            consensus_length: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
            consensus_N_count: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
            consensus_N_percent: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
            consensus_ACGT_count: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
            consensus_ACGT_percent: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
            consensus_het_count: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
            consensus_het_percent: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
        }, z.core.$loose>;
        read_depth: z.ZodObject<{
            depth_at_least: z.ZodRecord<z.ZodString, z.ZodInt>;
            percent_at_least_x_depth: z.ZodRecord<z.ZodString, z.ZodNumber>;
            mean_depth: z.ZodNumber;
            mode_depth: z.ZodNumber;
            median_depth: z.ZodNumber;
        }, z.core.$loose>;
        amplicons: z.ZodOptional<z.ZodNullable<z.ZodArray<z.ZodObject<{
            name: z.ZodString;
            primers: z.ZodOptional<z.ZodObject<{
                left: z.ZodArray<z.ZodObject<{
                    start: z.ZodInt;
                    end: z.ZodInt;
                    read_count: z.ZodOptional<z.ZodInt>;
                }, z.core.$loose>>;
                right: z.ZodArray<z.ZodObject<{
                    start: z.ZodInt;
                    end: z.ZodInt;
                    read_count: z.ZodOptional<z.ZodInt>;
                }, z.core.$loose>>;
            }, z.core.$loose>>;
            excluded_primers: z.ZodOptional<z.ZodObject<{
                left: z.ZodArray<z.ZodObject<{
                    start: z.ZodInt;
                    end: z.ZodInt;
                    read_count: z.ZodOptional<z.ZodInt>;
                }, z.core.$loose>>;
                right: z.ZodArray<z.ZodObject<{
                    start: z.ZodInt;
                    end: z.ZodInt;
                    read_count: z.ZodOptional<z.ZodInt>;
                }, z.core.$loose>>;
            }, z.core.$loose>>;
            start: z.ZodInt;
            end: z.ZodInt;
            dropped: z.ZodOptional<z.ZodBoolean>;
            reads: z.ZodOptional<z.ZodNullable<z.ZodObject<{
                total_reads: z.ZodOptional<z.ZodInt>;
                total_reads_fwd_strand: z.ZodOptional<z.ZodInt>;
                total_reads_rev_strand: z.ZodOptional<z.ZodInt>;
                qc_reads: z.ZodOptional<z.ZodInt>;
                qc_bases: z.ZodOptional<z.ZodInt>;
                qc_depth: z.ZodOptional<z.ZodNumber>;
                assemble_bases: z.ZodOptional<z.ZodInt>;
            }, z.core.$loose>>>;
        }, z.core.$loose>>>>;
        self_qc: z.ZodOptional<z.ZodNullable<z.ZodObject<{
            mask_counts: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodInt>>;
            masked_positions: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodObject<{
                ref_start: z.ZodInt;
                ref_end: z.ZodInt;
                ref: z.ZodString;
                cons: z.ZodString;
                mask: z.ZodArray<z.ZodString>;
                counts: z.ZodRecord<z.ZodString, z.ZodInt>;
                indels: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodRecord<z.ZodString, z.ZodInt>>>;
            }, z.core.$loose>>>;
            insertions: z.ZodOptional<z.ZodRecord<z.ZodString, z.ZodRecord<z.ZodString, z.ZodUnion<readonly [
                z.ZodInt,
                z.ZodRecord<z.ZodString, z.ZodInt>
            ]>>>>;
        }, z.core.$loose>>>;
        sequences: z.ZodOptional<z.ZodNullable<z.ZodObject<{
            unmasked_consensus: z.ZodOptional<z.ZodNullable<z.ZodString>>;
            msa_unmasked_consensus: z.ZodOptional<z.ZodNullable<z.ZodString>>;
            msa_ref: z.ZodOptional<z.ZodNullable<z.ZodString>>;
            masked_consensus: z.ZodOptional<z.ZodNullable<z.ZodString>>;
            masked_consensus_msa: z.ZodOptional<z.ZodNullable<z.ZodString>>;
            masked_consensus_msa_indel_as_N: z.ZodOptional<z.ZodNullable<z.ZodString>>;
            masked_consensus_msa_indel_as_ref: z.ZodOptional<z.ZodNullable<z.ZodString>>;
        }, z.core.$loose>>>;
    }, z.core.$loose>>>;
    log_version: z.ZodOptional<z.ZodLiteral<1>>;
}, z.core.$loose>;

const viridianQcRowSchema: z.ZodObject<{
    Ref_pos: z.ZodInt;
    Ref_nt: z.ZodString;
    Cons_pos: z.ZodInt;
    Cons_nt: z.ZodString;
    Masked_cons_nt: z.ZodString;
    Amplicon: z.ZodArray<z.ZodString>;
    Primer: z.ZodArray<z.ZodString>;
    Mask: z.ZodArray<z.ZodString>;
    Total_depth: z.ZodNullable<z.ZodInt>;
    Clean_depth: z.ZodNullable<z.ZodInt>;
    Cons_depth: z.ZodNullable<z.ZodInt>;
    A: z.ZodNullable<z.ZodInt>;
    a: z.ZodNullable<z.ZodInt>;
    C: z.ZodNullable<z.ZodInt>;
    c: z.ZodNullable<z.ZodInt>;
    G: z.ZodNullable<z.ZodInt>;
    g: z.ZodNullable<z.ZodInt>;
    T: z.ZodNullable<z.ZodInt>;
    t: z.ZodNullable<z.ZodInt>;
    I: z.ZodNullable<z.ZodInt>;
    i: z.ZodNullable<z.ZodInt>;
    D: z.ZodNullable<z.ZodInt>;
    d: z.ZodNullable<z.ZodInt>;
    X_A: z.ZodNullable<z.ZodInt>;
    X_a: z.ZodNullable<z.ZodInt>;
    X_C: z.ZodNullable<z.ZodInt>;
    X_c: z.ZodNullable<z.ZodInt>;
    X_G: z.ZodNullable<z.ZodInt>;
    X_g: z.ZodNullable<z.ZodInt>;
    X_T: z.ZodNullable<z.ZodInt>;
    X_t: z.ZodNullable<z.ZodInt>;
    X_I: z.ZodNullable<z.ZodInt>;
    X_i: z.ZodNullable<z.ZodInt>;
    X_D: z.ZodNullable<z.ZodInt>;
    X_d: z.ZodNullable<z.ZodInt>;
    Ref_name: z.ZodOptional<z.ZodString>;
}, z.core.$loose>;

function formatSnaqCsv(samples: readonly SnaqSample[], options?: SnaqCsvOptions): string;

function formatSummaries(summaries: readonly SampleSummary[], format: "tsv" | "csv" | "json"): string;

function readCutadaptInfo(input: Input, options?: ReadOptions): AsyncGenerator<CutadaptInfoRow, void>;

function readReport(input: Input, options?: ParseOptions): Promise<ParsedReport>;

function readReports(paths: readonly string[], given?: ReadReportsOptions): AsyncGenerator<ParsedReport, void>;

function readViridianQc(input: Input, options?: TableReadOptions): AsyncGenerator<ViridianQcRow, void>;

function snaqAmplicons(sample: SnaqSample): SnaqAmplicon[];

function summarizeReports(reports: Iterable<NamedReport> | AsyncIterable<NamedReport>, options?: SummaryOptions): Promise<SampleSummary[]>;

interface Limits {
    readonly warnBelow?: number | null;
    readonly failBelow?: number | null;
    readonly warnAbove?: number | null;
    readonly failAbove?: number | null;
}

interface MetricInfo {
    readonly label: string;
    readonly kind: "qc" | "cutadapt" | "snaq" | "viridian";
    readonly decimals: number;
}

interface NoteOptions extends TableReadOptions {
    dateOrder?: DateOrder;
}

interface ParseOptions extends TableReadOptions {
    kinds?: readonly ReportKind[];
    keepRows?: boolean;
}

interface ReadReportsOptions extends Omit<ParseOptions, "name" | "kinds"> {
    kinds?: readonly ReportKind[];
    encoding?: string;
    onError?: (error: HaplokitError) => void;
}

interface Reason {
    readonly status: "warn" | "fail";
    readonly metric?: Metric;
    readonly contamination?: true;
    readonly message: string;
}

interface ReportWarning {
    readonly path: string;
    readonly message: string;
}

interface SampleNote {
    date?: string;
    control?: Control | false;
    error?: string;
}

interface SampleSummary extends Record<Metric, number | null> {
    sample: string;
    status: "pass" | "warn" | "fail";
    reasons: Reason[];
    date: string | null;
    control: Control | null;
    result: "Success" | "Fail" | "Unknown" | null;
    scheme: string | null;
}

interface SnaqAmplicon {
    readonly amplicon: string;
    readonly nativeReads: number | null;
    readonly standardReads: number | null;
    readonly abundance: number | null;
    readonly coverage: number | null;
}

interface SnaqCsvOptions {
    columns?: readonly string[];
    header?: boolean;
}

interface SummaryOptions extends TaskOptions {
    thresholds?: Thresholds;
    notes?: ReadonlyMap<string, SampleNote>;
}

interface SummaryReport {
    tag: "haplokit summary";
    schemaVersion: [
        1,
        number
    ];
    samples: SampleSummary[];
}

type AdaptersReport = z.infer<typeof adaptersReportSchema>;

type CladesReport = z.infer<typeof cladesReportSchema>;

type Control = "negative" | "positive";

type CutadaptAdapter = z.infer<typeof adapter>;

type CutadaptAdapterEnd = z.infer<typeof adapterEnd>;

type CutadaptInfoRow = z.infer<typeof cutadaptInfoRowSchema>;

type CutadaptReport = z.infer<typeof cutadaptReportSchema>;

type EarlyCutadaptReport = z.infer<typeof earlyCutadaptReportSchema>;

type Metric = keyof typeof METRICS;

type NamedReport = ParsedReport & {
    readonly sample?: string;
};

type ParsedReport = Recognised & {
    readonly file: string;
    readonly warnings: readonly ReportWarning[];
};

type QcCycle = z.infer<typeof cycle>;

type QcFile = z.infer<typeof file>;

type QcReport = z.infer<typeof qcReportSchema>;

type Recognised = {
    readonly version: string;
} & ({
    readonly kind: "adapters";
    readonly report: AdaptersReport;
} | {
    readonly kind: "clades";
    readonly report: CladesReport;
} | {
    readonly kind: "cutadapt";
    readonly report: CutadaptReport;
} | {
    readonly kind: "cutadapt-info";
    readonly report: CutadaptInfoRow[];
} | {
    readonly kind: "qc";
    readonly report: QcReport;
} | {
    readonly kind: "run";
    readonly report: RunRecord;
} | {
    readonly kind: "snaq";
    readonly report: SnaqReport;
} | {
    readonly kind: "summary";
    readonly report: SummaryReport;
} | {
    readonly kind: "viridian";
    readonly report: ViridianLog;
} | {
    readonly kind: "viridian-qc";
    readonly report: ViridianQcRow[];
});

type ReportKind = ParsedReport["kind"];

type RunRecord = z.infer<typeof runRecordSchema>;

type SnaqReport = z.infer<typeof snaqReportSchema>;

type SnaqSample = z.infer<z.ZodObject<typeof sampleColumns, z.core.$loose>>;

type Thresholds = Partial<Record<Metric, Limits>>;

type ViridianAmplicon = z.infer<typeof amplicon>;

type ViridianLog = z.infer<typeof viridianLogSchema>;

type ViridianLog2021 = z.infer<typeof viridianLog2021Schema>;

type ViridianMixture = z.infer<typeof mixture>;

type ViridianQcRow = z.infer<typeof viridianQcRowSchema>;

type ViridianReadDepth = z.infer<typeof readDepth>;

type ViridianReads = z.infer<typeof reads>;

type ViridianReferenceSequence = z.infer<typeof referenceSequence>;

type ViridianRunSummary = z.infer<typeof runSummary>;

type ViridianSchemeChoice = z.infer<typeof schemeChoice>;

type ViridianSelfQc = z.infer<typeof selfQc>;

type ViridianSequences = z.infer<typeof sequences>;
