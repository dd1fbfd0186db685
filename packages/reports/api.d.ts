// The public API of @haplokit/reports. `pnpm api` writes this file.

// @haplokit/reports
export { type CutadaptAdapter, type CutadaptAdapterEnd, type CutadaptReport, cutadaptReportSchema, };
export { type QcCycle, type QcFile, type QcReport, qcReportSchema };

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

type CutadaptAdapter = z.infer<typeof adapter>;

type CutadaptAdapterEnd = z.infer<typeof adapterEnd>;

type CutadaptReport = z.infer<typeof cutadaptReportSchema>;

type QcCycle = z.infer<typeof cycle>;

type QcFile = z.infer<typeof file>;

type QcReport = z.infer<typeof qcReportSchema>;
