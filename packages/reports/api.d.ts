// The public API of @haplokit/reports. `pnpm api` writes this file.

// @haplokit/reports
export { type CutadaptAdapter, type CutadaptAdapterEnd, type CutadaptReport, cutadaptReportSchema, };
export { type QcCycle, type QcFile, type QcReport, qcReportSchema };
export { type ViridianAmplicon, type ViridianLog, type ViridianReadDepth, type ViridianReads, type ViridianRunSummary, type ViridianSchemeChoice, type ViridianSelfQc, type ViridianSequences, viridianLogSchema, };
export { VIRIDIAN_QC_COLUMNS, type ViridianQcColumn, type ViridianQcRow, viridianQcRowSchema, };

const VIRIDIAN_QC_COLUMNS: readonly ViridianQcColumn[];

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

const runSummary: z.ZodObject<{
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
    total_amplicons: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
    successful_amplicons: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
    consensus_length: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
    consensus_N_count: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
    consensus_N_percent: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
    consensus_ACGT_count: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
    consensus_ACGT_percent: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
    consensus_het_count: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
    consensus_het_percent: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
    run_time: z.ZodOptional<z.ZodNullable<z.ZodString>>;
}, z.core.$loose>;

const schemeChoice: z.ZodObject<{
    scores: z.ZodRecord<z.ZodString, z.ZodNumber>;
    best_schemes: z.ZodArray<z.ZodString>;
    best_score: z.ZodNullable<z.ZodNumber>;
    best_scheme: z.ZodNullable<z.ZodString>;
    score_ratio: z.ZodNullable<z.ZodNumber>;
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

const viridianLogSchema: z.ZodObject<{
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
        result: z.ZodEnum<{
            Success: "Success";
            Fail: "Fail";
            Unknown: "Unknown";
        }>;
        errors: z.ZodArray<z.ZodString>;
        temp_processing_dir: z.ZodOptional<z.ZodNullable<z.ZodString>>;
        total_amplicons: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        successful_amplicons: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        consensus_length: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        consensus_N_count: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        consensus_N_percent: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
        consensus_ACGT_count: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        consensus_ACGT_percent: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
        consensus_het_count: z.ZodOptional<z.ZodNullable<z.ZodInt>>;
        consensus_het_percent: z.ZodOptional<z.ZodNullable<z.ZodNumber>>;
        run_time: z.ZodOptional<z.ZodNullable<z.ZodString>>;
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
}, z.core.$loose>;

type CutadaptAdapter = z.infer<typeof adapter>;

type CutadaptAdapterEnd = z.infer<typeof adapterEnd>;

type CutadaptReport = z.infer<typeof cutadaptReportSchema>;

type QcCycle = z.infer<typeof cycle>;

type QcFile = z.infer<typeof file>;

type QcReport = z.infer<typeof qcReportSchema>;

type ViridianAmplicon = z.infer<typeof amplicon>;

type ViridianLog = z.infer<typeof viridianLogSchema>;

type ViridianQcColumn = keyof typeof viridianQcRowSchema.shape;

type ViridianQcRow = z.infer<typeof viridianQcRowSchema>;

type ViridianReadDepth = z.infer<typeof readDepth>;

type ViridianReads = z.infer<typeof reads>;

type ViridianRunSummary = z.infer<typeof runSummary>;

type ViridianSchemeChoice = z.infer<typeof schemeChoice>;

type ViridianSelfQc = z.infer<typeof selfQc>;

type ViridianSequences = z.infer<typeof sequences>;
