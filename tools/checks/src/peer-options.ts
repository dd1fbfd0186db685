// The established tools' arguments that our functions lack, or know by another name. Each is refused in any case, with
// the option to use, a sentence of advice, or nothing. Those that only differ in case from ours need no entry. Common
// words that change no result there, such as `debug`, `quiet` and `warn`, are left out, since any object may have them.
type Peers = Record<string, string>;

const lacking = (names: string, advice = ""): Peers =>
  Object.fromEntries(names.split(" ").map((name) => [name, advice]));

const TSKIT_DRAWING: Peers = {
  ...lacking("node_titles mutation_titles root_svg_attributes force_root_branch symbol_size all_edge_mutations"),
  ...lacking("x_axis x_label x_regions x_scale y_ticks y_gridlines preamble edge_colours mutation_colours"),
  ...lacking("time_label_format position_label_format"),
  x_lim: "Use the options left and right.",
  y_axis: "timeAxis",
  tree_height_scale: "timeScale",
  max_tree_height: "maxTime",
  max_num_trees: "maxTrees",
  path: "The picture is given back as text, for you to write.",
};

const CUTADAPT: Peers = {
  ...lacking("front anywhere", "Give the adapter in adapters, as { sequence, type }."),
  ...lacking("errors max_errors", "errorRate"),
  ...lacking("no_trim mask_adapter", "action"),
  ...lacking("adapter2 adapters2", "read2.adapters"),
  ...lacking("rc reverse_complement", "revcomp"),
  cut2: "read2.cut",
  length2: "read2.length",
  quality_cutoff2: "read2.qualityCutoff",
  min_overlap: "overlap",
  read_wildcards: "matchReadWildcards",
  adapter_wildcards: "matchAdapterWildcards",
  no_match_adapter_wildcards: "Set matchAdapterWildcards to false.",
  no_indels: "Set indels to false.",
  no_index: "Set index to false.",
  max_ee: "maxExpectedErrors",
  max_aer: "maxAverageErrorRate",
  discard: "discardTrimmed",
  trimmed_only: "discardUntrimmed",
};

const VIRIDIAN: Peers = {
  ...lacking("run_accession ena_run keep_downloaded_reads keep_ena_reads", "Download the reads first."),
  ...lacking("reads1 reads2 reads_file reads_file1 reads_file2", "reads"),
  ...lacking("force_mafft fix_small_indels"),
  ...lacking(
    "ref_fasta built_in_amp_schemes amp_schemes_tsv tsv_of_amp_schemes",
    "Give it to loadSchemes, and pass on what that returns.",
  ),
  decontam_ref_fa: "decontam",
};

/**
 * An entry below that is also a related function's option passes in that spelling, since one object may be meant for
 * both. These do not, because the established tool's user would get another answer without a word.
 */
export const NEVER_SHARED = ["adapters2", "indexes", "timeWindows", "match", "mismatch", "gapOpen", "gapExtend"];

/** By the functions that they concern. A path after a colon leads to nested options. */
export const PEER_OPTIONS: Record<string, Peers> = {
  // tskit 1.0
  "TableCollection.load": lacking("skip_tables skip_reference_sequence"),
  "TableCollection.loadText": lacking("base64_metadata"),
  "TableCollection.dump, writeTablesFile": { zlib_compression: "format" },
  "TableCollection.dumpText": { base64_metadata: "decodeMetadata" },
  "TableCollection.equals": lacking("ignore_tables"),
  "TableCollection.clear": lacking("clear_metadata_schemas clear_ts_metadata_and_schema"),
  "TableCollection.union": lacking("all_edges all_mutations"),
  "TableCollection.simplify, TreeSequence.simplify": {
    filter_zero_mutation_sites: "filterSites",
    map_nodes: "The simplify of tables gives the node map.",
  },
  "new TreeBase, TreeSequence.trees": {
    ...lacking("sample_lists leaf_lists sample_counts leaf_counts", "A tree always has its samples and their counts."),
    tracked_leaves: "trackedSamples",
  },
  "TreeSequenceBase.samples": { population_id: "population" },
  "TreeSequence.variants, TreeSequence.haplotypes": { impute_missing_data: "Set isolatedAsMissing to false." },
  "divergenceMatrix, genealogicalNearestNeighbours": lacking("num_threads"),
  alleleFrequencySpectrum: lacking("time_windows"),
  ldMatrix: lacking("indexes"),
  "generateStar, generateComb, generateBalanced, generateRandomBinary": lacking("record_provenance"),
  drawSvg: {
    ...TSKIT_DRAWING,
    ...lacking("size canvas_size", "Use the options width and height."),
    y_label: "timeLabel",
    node_colours: "colourBy",
  },
  drawText: TSKIT_DRAWING,
  "readRecMap, checkRecMap": {
    ...lacking("has_header position_col", "The header and the columns are recognised, or follow from format."),
    ...lacking("rate_col map_col", "column"),
    sequence_length: "seqlens",
  },
  // recmap
  "RateMap.recombDistMatrix, RateMap.recombDistRows, RecMap.recombDistMatrix, writeDistanceMatrix": {
    haldane: "mapFunction",
  },
  // giglib
  "GraphTables.sampleResolve, Graph.sampleResolve": lacking("sort", "The result is always sorted."),
  // cutadapt
  createTrimmer: CUTADAPT,
  "createTrimmer:adapters, createTrimmer:read2.adapters, trimFiles:adapters, trimFiles:read2.adapters": lacking(
    "max_errors error_rate min_overlap indels read_wildcards adapter_wildcards",
    "Give it after the sequence, as in ACGT;e=0.2, or as an option of the trimmer.",
  ),
  trimFiles: {
    ...CUTADAPT,
    ...lacking(
      "paired_output untrimmed_paired_output too_short_paired_output too_long_paired_output",
      "Give the first mates' option a pair of paths.",
    ),
    interleaved: "Give the input as { interleaved: path }. One output for pairs is interleaved.",
    cores: "threads",
    buffer_size: "batchBytes",
  },
  // Viridian
  "runConsensus, collectReads": VIRIDIAN,
  writeConsensus: {
    ...VIRIDIAN,
    msas_to_write: "writeMsa",
    temp_root: "tmpDir",
    gzip_files: "To write plain files, set noGzip.",
  },
  loadSchemes: { tsv_of_amp_schemes: "ampSchemesTsv", decontam_ref_fa: "decontam" },
  // sc2ts
  "Dataset.open, openDataset": { chunk_cache_size: "cacheBytes", ...lacking("date_field") },
  "Dataset.variants": { sample_id: "samples", position: "genomePositions" },
  "Dataset.alignments, Dataset.writeFasta": { sample_id: "samples" },
  "Dataset.writeZip, copyDataset": { sample_id: "samples", show_progress: "onProgress", additional_fields: "sortBy" },
  "writeDataset, createDataset": {
    ...lacking("sequence_length contig_id", "reference"),
    field_descriptions: "descriptions",
  },
  updateDataset: { field_descriptions: "descriptions" },
  // cladecombiner
  "new Nomenclature, loadNomenclature, loadSarsCov2": {
    ...lacking("local_alias_path repo_alias_path", "The alias key is the first argument."),
    ...lacking("repo_versioning_path versioning_extractor", "Give a past version to asOfAggregator."),
  },
  "taxonomyTree, taxonomyGraph": { name_cleanup_fun: "Clean the names first, or set lenient." },
  readTaxa: { nomenclature: "hierarchy", taxonomy_scheme: "taxonomy" },
  formatTaxa: { sep: "separator" },
  // Node's zlib, numcodecs, Biopython and pandas
  decompress: { maxOutputLength: "maxBytes" },
  compressBlosc: { clevel: "level", cname: "Frames are always written with zstd.", ...lacking("blocksize") },
  align: {
    ...lacking("match match_score", "scoring.match"),
    ...lacking("mismatch mismatch_score", "scoring.mismatch"),
    ...lacking("gap_open open_gap_score", "scoring.gapOpen"),
    ...lacking("gap_extend extend_gap_score", "scoring.gapExtend"),
  },
  openTable: { sheet_name: "worksheet" },
};
