/**
 * Every code that haplokit raises. Codes are stable, and a later release may add more.
 * The site's page of errors is made from the comments below: each says what the code means, and what to do.
 */
export type KnownErrorCode =
  // Any command or function
  | "HAPLOKIT_ABORTED" // The work was cancelled through its signal. Run it again if that was not meant.
  | "HAPLOKIT_INVALID_OPTION" // An option or argument can never work, whatever the data. Correct the one that is named.
  | "HAPLOKIT_OUT_OF_MEMORY" // The work needs more memory than it can get. Use fewer threads, less data or a larger machine.
  | "HAPLOKIT_TOO_LARGE" // The input is beyond a stated limit. Split it, or change the option that the message names.
  | "HAPLOKIT_WORKER_FAILED" // A worker thread stopped unexpectedly. Try one thread, and report it if it happens again.
  // Files and downloads
  | "HAPLOKIT_CLOSED_PIPE" // The program that was reading the output has stopped, as `head` does. Nothing need be done.
  | "HAPLOKIT_DISK_FULL" // There is no room for the output. Free some space, or write to another disk.
  | "HAPLOKIT_DOWNLOAD_CHECKSUM" // A download is not the file that was expected. Try again, or check the mirror.
  | "HAPLOKIT_DOWNLOAD_FAILED" // The server could not be reached, or refused. Check the address and the connection.
  | "HAPLOKIT_DOWNLOAD_TIMEOUT" // The server did not answer in time. Try again, or download the file yourself.
  | "HAPLOKIT_EMPTY_FILE" // The file has nothing to read. Check its name, and the step that made it.
  | "HAPLOKIT_FILE_DAMAGED" // The file's structure is broken. Copy, download or make it again.
  | "HAPLOKIT_FILE_FORMAT" // The file is not of the kind that is read here. Check that it is the right file.
  | "HAPLOKIT_FILE_NOT_FOUND" // No file or folder has this path. Check its spelling, and the current folder.
  | "HAPLOKIT_FILE_TRUNCATED" // The file ends early. Copy or download it again.
  | "HAPLOKIT_FILE_VERSION_TOO_NEW" // The file is in a later version of its format. Update haplokit.
  | "HAPLOKIT_FILE_VERSION_TOO_OLD" // The file's format is too old. Upgrade it with the tool that wrote it.
  | "HAPLOKIT_IO" // The system could not read or write a file. Mend the cause that the message gives.
  | "HAPLOKIT_IS_A_FOLDER" // A folder was named where a file is needed. Name a file.
  | "HAPLOKIT_OFFLINE" // A download is needed, but `HAPLOKIT_OFFLINE` forbids it. Give a local copy, or unset that.
  | "HAPLOKIT_OUTPUT_EXISTS" // The output would replace something that is there. Choose another name, or remove it.
  | "HAPLOKIT_OUTPUT_IN_USE" // Another run is writing to this folder. Wait for it, or choose another folder.
  | "HAPLOKIT_OUTPUT_IS_INPUT" // The output would overwrite an input. Choose another name for the output.
  | "HAPLOKIT_OUTPUT_TWICE" // Two outputs go to one file. Give each its own name.
  | "HAPLOKIT_PERMISSION_DENIED" // You may not read or write this path. Change its permissions, or choose another.
  // Compression
  | "HAPLOKIT_COMPRESSION_CHECKSUM" // The data does not match its checksum. Copy or download the file again.
  | "HAPLOKIT_COMPRESSION_DAMAGED" // The compressed data is damaged. Copy or download the file again.
  | "HAPLOKIT_COMPRESSION_TRAILING_DATA" // Other data follows the compressed data. Check how the file was joined.
  | "HAPLOKIT_COMPRESSION_TRUNCATED" // The compressed data is cut short. Copy or download the file again.
  | "HAPLOKIT_COMPRESSION_UNSUPPORTED" // haplokit cannot read this compression. Unpack it with another tool first.
  // Zarr
  | "HAPLOKIT_ZARR_DAMAGED" // A file of the Zarr store is broken. Copy or download the store again.
  | "HAPLOKIT_ZARR_FORMAT" // This is not a Zarr store, or it lacks the array or has it in a type that cannot be read. Check the store.
  // Text and delimited tables
  | "HAPLOKIT_AMBIGUOUS_DATE" // A date can be read in two ways. Give the order of its parts, or write it as 2024-01-31.
  | "HAPLOKIT_BAD_NUMBER" // A value is not a number, or not one that can be used. Correct it.
  | "HAPLOKIT_INVALID_DATE" // A cell of a date column is not a date. Correct it, or write it as 2024-01-31.
  | "HAPLOKIT_NOT_TEXT" // The file is binary, but text is needed. Save it as plain text, CSV or TSV.
  | "HAPLOKIT_TABLE_AMBIGUOUS" // A table can be read in two ways, or strict reading met a guess. Set the option named.
  | "HAPLOKIT_TABLE_MISPLACED_HEADER" // Rows of data stand above the header, as after sorting. Move the header to the top.
  | "HAPLOKIT_TABLE_NO_COLUMN" // A column that is needed is not there. Rename one, or say which to use.
  | "HAPLOKIT_TABLE_NO_WORKSHEET" // The workbook has no sheet of that name. Choose one of those listed.
  | "HAPLOKIT_TABLE_OPEN_QUOTE" // A quote opens and never closes. Close it or remove it.
  | "HAPLOKIT_TABLE_RAGGED" // A row has more or fewer cells than the header. Correct it, and quote any delimiter in a cell.
  | "HAPLOKIT_TABLE_REPEATED_COLUMN" // Two columns have one name. Rename one of them.
  | "HAPLOKIT_TABLE_SECOND_HEADER" // Tables with their columns in different orders were joined. Give them one order.
  | "HAPLOKIT_TABLE_TRUNCATED" // The last row is cut short. Copy or export the table again.
  | "HAPLOKIT_TEXT_ENCODING" // The text is not valid in its encoding. Save it as UTF-8, or name the encoding.
  // Reads and trimming
  | "HAPLOKIT_BAD_QUALITY" // A quality character is out of range. Check the quality base, and that the file is whole.
  | "HAPLOKIT_BAD_RECORD" // A read to be written has a line break, or qualities that do not fit. Correct it.
  | "HAPLOKIT_FASTA_MALFORMED" // The file is not valid FASTA. Correct the line that is named.
  | "HAPLOKIT_FASTQ_LENGTHS_DIFFER" // A read has not as many qualities as bases. Copy or make the file again.
  | "HAPLOKIT_FASTQ_MALFORMED" // A record does not have FASTQ's four lines. Correct it, or make the file again.
  | "HAPLOKIT_FASTQ_NOT_ASCII" // A record has a character that is not ASCII. Correct the line that is named.
  | "HAPLOKIT_FASTQ_TRUNCATED" // The file ends in the middle of a record. Copy or download it again.
  | "HAPLOKIT_LANES_FORMATS_DIFFER" // One sample's files are in different formats. Give them all in one format.
  | "HAPLOKIT_MATES_FORMATS_DIFFER" // The two mates' files are in different formats. Give both in one format.
  | "HAPLOKIT_MATES_OUT_OF_STEP" // Two mates have different names. Give files of one sample, in the same order.
  | "HAPLOKIT_MATES_UNEQUAL" // A read has no mate. Check that the files belong together, and that neither is cut short.
  | "HAPLOKIT_NO_QUALITIES" // The work needs qualities, and FASTA has none. Give FASTQ, or leave that step out.
  | "HAPLOKIT_READS_UNKNOWN_FORMAT" // The file is not FASTQ, FASTA or unaligned BAM. Check that it holds the reads.
  | "HAPLOKIT_RENAME_SPLITS_MATES" // The name template gives two mates different IDs. Start it with what both share.
  // Mapping
  | "HAPLOKIT_BAM_DAMAGED" // A part of the BAM file is damaged. Copy or make it again.
  | "HAPLOKIT_BAM_OTHER_REFERENCE" // The reads were mapped to another reference. Give that one, or the unmapped reads.
  | "HAPLOKIT_BAM_TRUNCATED" // The BAM file ends early. Copy or download it again.
  | "HAPLOKIT_BAM_UNSUPPORTED" // A BAM record is aligned, paired or without qualities. Convert the file to FASTQ.
  | "HAPLOKIT_CRAM_UNSUPPORTED" // CRAM cannot be read. Convert it to BAM with samtools.
  | "HAPLOKIT_READ_NAME" // SAM and BAM do not allow a read's name. Rename the reads.
  | "HAPLOKIT_REFERENCE_EMPTY" // The reference has no sequences, or one has no bases. Check the FASTA file.
  | "HAPLOKIT_REFERENCE_NAME" // A reference sequence's name is missing, repeated or not allowed in SAM. Rename it.
  | "HAPLOKIT_SAM_MALFORMED" // A line is not valid SAM. Correct it, or map the reads again.
  // Consensus and spike-ins
  | "HAPLOKIT_CONSENSUS_UNRELATED" // The given consensus is unlike the reference. Give the same genome, on the same strand.
  | "HAPLOKIT_GENOME_NOT_BASES" // A genome has a character that is not a base. Correct the place that is named.
  | "HAPLOKIT_GENOME_NOT_ONE_SEQUENCE" // The file must hold exactly one sequence. Give a file with just that one.
  | "HAPLOKIT_SCHEME_INDEX_MALFORMED" // The index of published schemes is not valid. Fetch it again, or check the mirror.
  | "HAPLOKIT_SCHEME_LIST_MALFORMED" // The list of primer schemes is not valid. Give a name and a file on each row.
  | "HAPLOKIT_SCHEME_MALFORMED" // The primer scheme is not valid. Correct the row or the amplicon that is named.
  | "HAPLOKIT_SCHEME_OTHER_REFERENCE" // The scheme names sequences that the reference lacks. Give its own reference.
  | "HAPLOKIT_SCHEME_OUTSIDE_REFERENCE" // A primer lies beyond the end of the reference. Give the scheme's own reference.
  | "HAPLOKIT_SCHEME_UNKNOWN" // The registry has no scheme of this name. Choose one that it lists.
  | "HAPLOKIT_SPIKEIN_CANNOT_APPEND" // The results do not fit the table that is there. Write them to a new file.
  | "HAPLOKIT_SPIKEIN_NOT_FASTQ" // Spike-in analysis needs qualities. Give the reads as FASTQ.
  | "HAPLOKIT_SPIKEIN_NO_READS" // The folder has no FASTQ files. Name the folder that holds the reads.
  | "HAPLOKIT_SPIKEIN_PANEL" // The panel's files are not valid, or disagree. Correct the place that is named.
  // Clades
  | "HAPLOKIT_CLADE_DATASET_DISAGREES" // The annotation or the tree does not fit the reference. Use the files of one dataset.
  | "HAPLOKIT_CLADE_DATASET_MALFORMED" // A file of the dataset is missing, or breaks its format. Mend it, or get the dataset again.
  | "HAPLOKIT_CLADE_DATASET_UNKNOWN" // The index has no dataset of this name or tag. Choose one from `haplokit clades dataset list`.
  | "HAPLOKIT_GENOME_LETTER" // A genome has a letter that is no IUPAC code of DNA. Correct it, or have it read as N.
  | "HAPLOKIT_GENOME_UNALIGNED" // A genome is too short, or too unlike the reference. Check that the dataset is for its virus.
  // Runs and reports
  | "HAPLOKIT_QC_FAILED" // A sample failed a quality check, and that was to be an error. Its report says why.
  | "HAPLOKIT_REPORT_CHECK_FAILED" // A report failed validation. Read the findings that were printed.
  | "HAPLOKIT_REPORT_INVALID" // A report does not fit its schema. Correct the field that is named, or make it again.
  | "HAPLOKIT_REPORT_NONE" // No report of a sample was found. Name the reports, or the folder that holds them.
  | "HAPLOKIT_REPORT_ONE_LAYOUT" // This kind of report has only one layout. Use it as it is, without an upgrade.
  | "HAPLOKIT_REPORT_UNKNOWN" // The file is no report that haplokit knows. Check that it is the right file.
  | "HAPLOKIT_REPORT_VERSION" // haplokit does not know this version of the report. Update haplokit.
  | "HAPLOKIT_SAMPLES_DAMAGED" // The run ended, but some samples' reads are damaged. Replace those, and run it again.
  | "HAPLOKIT_SAMPLES_UNFINISHED" // Some samples stopped for a reason other than their reads. Mend it, and run again.
  | "HAPLOKIT_SHEET_CONTROL" // The sample sheet names an unknown kind of control. Use one that the message lists.
  | "HAPLOKIT_SHEET_INVALID" // The sample sheet is not valid. Correct each line that is named.
  | "HAPLOKIT_WORKFLOW_CONFIG" // The workflow's configuration is not valid. Correct it, or write the workflow again.
  // Datasets
  | "HAPLOKIT_DATASET_BAD_FIELD" // A column's name cannot be a field's name. Rename it, or leave it out.
  | "HAPLOKIT_DATASET_BAD_ID" // A sample's id cannot be stored or written. Rename the sample.
  | "HAPLOKIT_DATASET_CHANGED" // The dataset changed after it was opened. Open it again.
  | "HAPLOKIT_DATASET_DAMAGED" // A part of the dataset is missing or broken. Copy or import it again.
  | "HAPLOKIT_DATASET_FORMAT" // This is not a dataset that can be used here. Give one of alignments in VCF Zarr.
  | "HAPLOKIT_DATASET_LOCKED" // Another process is changing the dataset. Wait for it to end.
  | "HAPLOKIT_DATASET_NOT_AN_ARG" // The tree sequence lacks sc2ts's metadata. Give an ARG that sc2ts made.
  | "HAPLOKIT_DATASET_NO_FIELD" // The dataset has no such field. Use one that the message lists.
  | "HAPLOKIT_DATASET_NO_METADATA" // A sample lacks a row or a field of metadata. Give every field for every sample.
  | "HAPLOKIT_DATASET_NO_POSITION" // The dataset has no such position. Choose one within its reference.
  | "HAPLOKIT_DATASET_NO_SAMPLE" // The dataset has no such sample. Check the id, or import its alignment first.
  | "HAPLOKIT_DATASET_OTHER_REFERENCE" // The dataset has another reference. Use that one, or make a new dataset.
  | "HAPLOKIT_DATASET_REPEATED_ID" // A sample's id occurs twice. Remove or rename one.
  | "HAPLOKIT_DATASET_WRONG_LENGTH" // A sequence is not as long as the reference. Align it to the reference first.
  // The tables of a tree sequence
  | "HAPLOKIT_BAD_COLUMN_VALUE" // A value does not fit its column. Give one of the type that the message names.
  | "HAPLOKIT_BAD_EDGE_INDEX" // The edge index does not match the edges. Build it again with `buildIndex()`.
  | "HAPLOKIT_BAD_INTERVAL" // An interval is empty, reversed, out of range or overlaps another. Correct its ends.
  | "HAPLOKIT_BAD_OFFSETS" // A ragged column's offsets do not fit its data. Make them rise from 0 to its length.
  | "HAPLOKIT_BAD_SEQUENCE_LENGTH" // The sequence length is missing or too small. Set one that covers every edge.
  | "HAPLOKIT_COLUMN_LENGTHS_DIFFER" // A table's columns have different lengths. Give each the same number of rows.
  | "HAPLOKIT_COLUMN_TYPE" // A stored column has the wrong type. Write the file again with tskit or haplokit.
  | "HAPLOKIT_DUPLICATE_EDGE" // An edge occurs twice. Remove one.
  | "HAPLOKIT_DUPLICATE_SITE" // Two sites have one position. Merge them with `deduplicateSites()`.
  | "HAPLOKIT_EDGES_PARENT_SPLIT" // A parent's edges are not together. Call `sort()`.
  | "HAPLOKIT_EDGES_UNSORTED_CHILD" // A parent's edges are not in order of child. Call `sort()`.
  | "HAPLOKIT_EDGES_UNSORTED_LEFT" // The edges of a parent and child are not in order of position. Call `sort()`.
  | "HAPLOKIT_EDGES_UNSORTED_TIME" // The edges are not in order of their parents' times. Call `sort()`.
  | "HAPLOKIT_EDGE_METADATA_UNSUPPORTED" // Edges that have metadata cannot be simplified. Drop their metadata first.
  | "HAPLOKIT_ID_OUT_OF_RANGE" // An id is not a row of its table. Use one from 0 to below the number of rows.
  | "HAPLOKIT_INDIVIDUALS_UNSORTED" // An individual comes before one of its parents. Call `sortIndividuals()`.
  | "HAPLOKIT_INDIVIDUAL_CYCLE" // An individual is among its own ancestors. Correct the pedigree.
  | "HAPLOKIT_INDIVIDUAL_OUT_OF_RANGE" // A row refers to an individual that is not there. Add it, or correct the id.
  | "HAPLOKIT_INDIVIDUAL_OWN_PARENT" // An individual is its own parent. Correct the pedigree.
  | "HAPLOKIT_LEFT_BELOW_ZERO" // An edge or a migration starts before 0. Correct its left end.
  | "HAPLOKIT_MIGRATIONS_UNSORTED" // The migrations are not in order of time. Call `sort()`.
  | "HAPLOKIT_MIGRATIONS_UNSUPPORTED" // This edit cannot keep migrations. Clear the migration table first.
  | "HAPLOKIT_MISSING_COLUMN" // A column that is required is not there. Add it.
  | "HAPLOKIT_MUTATIONS_UNSORTED_SITE" // The mutations are not in order of site. Call `sort()`.
  | "HAPLOKIT_MUTATIONS_UNSORTED_TIME" // A site's mutations are not oldest first. Call `sort()`.
  | "HAPLOKIT_MUTATION_BEFORE_PARENT" // A mutation comes before its parent. Call `sort()`.
  | "HAPLOKIT_MUTATION_CYCLE" // A mutation is among its own ancestors. Correct the mutations' parents.
  | "HAPLOKIT_MUTATION_OLDER_THAN_BRANCH" // A mutation is older than the top of its branch. Correct its time or its node.
  | "HAPLOKIT_MUTATION_OLDER_THAN_PARENT" // A mutation is older than its parent mutation. Correct its time.
  | "HAPLOKIT_MUTATION_OUT_OF_RANGE" // A mutation's parent is not in the table. Correct the id.
  | "HAPLOKIT_MUTATION_OWN_PARENT" // A mutation is its own parent. Correct its parent.
  | "HAPLOKIT_MUTATION_PARENT_SITE" // A mutation's parent is at another site. Correct its parent.
  | "HAPLOKIT_MUTATION_PARENT_WRONG" // A mutation's parent is not the one above it. Call `computeMutationParents()`.
  | "HAPLOKIT_MUTATION_TIMES_MIXED" // A site has mutations of known and of unknown time. Give all a time, or none.
  | "HAPLOKIT_MUTATION_YOUNGER_THAN_NODE" // A mutation is younger than its node. Correct its time or its node.
  | "HAPLOKIT_NODE_OUT_OF_RANGE" // A row refers to a node that is not there. Add it, or correct the id.
  | "HAPLOKIT_NO_EDGES" // There are no edges to trim to. Check the intervals that were kept.
  | "HAPLOKIT_NULL_CHILD" // An edge has no child. Give it one.
  | "HAPLOKIT_NULL_DEST" // A migration has no destination. Give it a population.
  | "HAPLOKIT_NULL_NODE" // A mutation or a migration has no node. Give it one.
  | "HAPLOKIT_NULL_PARENT" // An edge has no parent. Give it one.
  | "HAPLOKIT_NULL_SITE" // A mutation has no site. Give it one.
  | "HAPLOKIT_NULL_SOURCE" // A migration has no source. Give it a population.
  | "HAPLOKIT_PARENT_NOT_OLDER" // A parent is not older than its child. Correct the nodes' times.
  | "HAPLOKIT_POPULATION_OUT_OF_RANGE" // A row refers to a population that is not there. Add it, or correct the id.
  | "HAPLOKIT_POSITION_NOT_FINITE" // A position is infinite or not a number. Correct it.
  | "HAPLOKIT_READ_ONLY" // The tables of a tree sequence or a graph cannot be changed. Change a copy.
  | "HAPLOKIT_RIGHT_PAST_END" // An edge or a migration ends past the sequence. Correct it, or the sequence length.
  | "HAPLOKIT_SHARED_PARTS_DIFFER" // Two tables differ in the part that they should share. Check the node mapping.
  | "HAPLOKIT_SITES_UNSORTED" // The sites are not in order of position. Call `sort()`.
  | "HAPLOKIT_SITE_OUTSIDE_SEQUENCE" // A site lies outside the sequence. Correct it, or the sequence length.
  | "HAPLOKIT_SITE_OUT_OF_RANGE" // A mutation refers to a site that is not there. Add it, or correct the id.
  | "HAPLOKIT_TIME_NOT_FINITE" // A time is infinite or not a number. Correct it.
  | "HAPLOKIT_TWO_PARENTS" // A node has two parents at one position. Correct the edges that overlap.
  // Metadata
  | "HAPLOKIT_BAD_METADATA_SCHEMA" // A metadata schema is not valid. Correct the part that is named.
  | "HAPLOKIT_METADATA_DECODING" // Stored metadata does not fit its codec. Correct the schema, or read the raw bytes.
  | "HAPLOKIT_METADATA_ENCODING" // A value cannot be stored by the schema's codec. Change the value or the schema.
  | "HAPLOKIT_METADATA_INVALID" // A value breaks a rule of its schema. Change the value or the schema.
  | "HAPLOKIT_NO_SUCH_KEY" // No row has this metadata key. Use one that the message lists.
  // Trees, genotypes and their files
  | "HAPLOKIT_ALLELE_IS_MISSING_CHARACTER" // An allele is the character for missing data. Choose another character.
  | "HAPLOKIT_ALLELE_NOT_LISTED" // A site has an allele that is not among those given. Add it to the list.
  | "HAPLOKIT_ALLELE_NOT_ONE_LETTER" // Haplotypes need alleles of one letter. Remove such sites, or write VCF.
  | "HAPLOKIT_BAD_ALLELE" // An allele cannot be encoded, or written in this format. Correct or remove it.
  | "HAPLOKIT_BAD_GENOTYPES" // The genotypes do not fit the tree's samples or the alleles. Give one for each sample.
  | "HAPLOKIT_BAD_LABEL" // A label has a character that the format cannot hold. Choose other labels.
  | "HAPLOKIT_BAD_REFERENCE" // The reference sequence does not fit. Give one sequence, as long as the region.
  | "HAPLOKIT_DUPLICATE_LABEL" // Two nodes or samples have one label. Make the labels distinct.
  | "HAPLOKIT_DUPLICATE_SAMPLE" // A node is listed twice. List each once.
  | "HAPLOKIT_NEGATIVE_BRANCH" // A branch has a negative length. Correct it, or set a least branch length.
  | "HAPLOKIT_NOT_A_SAMPLE" // A node that must be a sample is not one. Use the ids of samples.
  | "HAPLOKIT_NOT_DISCRETE" // Alignments need positions that are whole numbers. Use haplotypes or variants instead.
  | "HAPLOKIT_NOT_ONE_ROOT" // A tree has several roots, or none. Take each root apart, or choose another tree.
  | "HAPLOKIT_NO_COMMON_ANCESTOR" // The nodes share no ancestor in this tree. Choose nodes under one root.
  | "HAPLOKIT_NO_INDIVIDUALS" // Individuals were chosen, but the tables have none. Leave the choice out.
  | "HAPLOKIT_NO_SAMPLES" // No samples are chosen. Widen the choice.
  | "HAPLOKIT_NO_TREES" // The file has no trees. Check that it is Newick, or Nexus with a block of trees.
  | "HAPLOKIT_POSITION_OUT_OF_RANGE" // A position lies outside the sequence or the map. Choose one within it.
  | "HAPLOKIT_SAMPLES_DIFFER" // The trees to compare have different samples. Simplify both to the same samples.
  | "HAPLOKIT_SAMPLE_TIMES_DIFFER" // A sample has different times in two trees. Import one tree, or widen the tolerance.
  | "HAPLOKIT_SEQUENCE_LENGTHS_DIFFER" // The tree sequences have different lengths. Compare ones of the same length.
  | "HAPLOKIT_TREE_NOT_BINARY" // The measure is only for binary trees with one root. Choose another measure.
  | "HAPLOKIT_TREE_OUT_OF_RANGE" // There is no tree of this index. Use one below the number of trees.
  | "HAPLOKIT_TREE_SYNTAX" // The text is not valid Newick or Nexus. Correct the place that is named.
  | "HAPLOKIT_UNARY_NODE" // The measure allows no node with only one child. Simplify first.
  | "HAPLOKIT_VCF_POSITION_ZERO" // A site is at position 0, which VCF forbids. Add 1 to the positions, or allow it.
  // Statistics and topologies
  | "HAPLOKIT_BAD_LOCI" // The sites or positions for LD are out of range or out of order. Give ascending ones.
  | "HAPLOKIT_BAD_SUMMARY" // A summary function's result cannot be used. Correct it as the message says.
  | "HAPLOKIT_BAD_WINDOWS" // The windows are not valid. Give ascending breakpoints that span what the message says.
  | "HAPLOKIT_CANNOT_RANK" // A tree cannot be ranked, as when it has several roots. Simplify it, or choose another.
  | "HAPLOKIT_EMPTY_SAMPLE_SET" // A sample set has no samples. Check its ids or its condition.
  | "HAPLOKIT_RANK_OUT_OF_RANGE" // No tree has this rank. Use one below the number of shapes or labellings.
  | "HAPLOKIT_SAMPLE_NOT_A_LEAF" // Topologies are counted among leaves, and a sample has children. Leave it out.
  | "HAPLOKIT_SAMPLE_SETS_OVERLAP" // A sample is in two sets that must be separate. Put it in one.
  | "HAPLOKIT_TIME_UNCALIBRATED" // The statistic needs real times, and these are uncalibrated. Date the nodes first.
  // Inheritance graphs
  | "HAPLOKIT_BAD_CHROMOSOME" // An iedge has a negative chromosome. Number the chromosomes from 0.
  | "HAPLOKIT_BAD_EDGE_ID" // An iedge's edge id is negative, or does not fit its other iedges. Correct the ids.
  | "HAPLOKIT_BAD_POSITION" // A position is not a whole number in range. Correct it.
  | "HAPLOKIT_IEDGES_OVERLAP" // Two iedges give one base of a child two parents. Correct their intervals.
  | "HAPLOKIT_IEDGES_UNSORTED" // The iedges are not in order. Call `sort()`.
  | "HAPLOKIT_NOT_A_TREE_SEQUENCE" // The graph has structural variation, which trees cannot hold. Keep it as a graph.
  | "HAPLOKIT_OUTSIDE_IEDGE" // A position lies outside the iedge. Choose one that it covers.
  | "HAPLOKIT_SAME_NODE" // Two different nodes are needed, and one was given twice. Give another.
  | "HAPLOKIT_SPANS_DIFFER" // An iedge covers different lengths of its child and its parent. Correct its ends.
  // Lineages
  | "HAPLOKIT_ALIAS_KEY_CYCLE" // Aliases are defined by each other. Correct the key, or download it again.
  | "HAPLOKIT_ALIAS_KEY_INVALID" // The alias key is not valid. Correct it, or download it again.
  | "HAPLOKIT_HIERARCHY_CYCLE" // A clade is among its own ancestors. Correct the clades' parents.
  | "HAPLOKIT_HIERARCHY_INVALID" // The hierarchy has a bad name, or more than one root. Correct the line that is named.
  | "HAPLOKIT_INVALID_LINEAGE" // The text is not a lineage's name. Correct it, or check that it is the right column.
  | "HAPLOKIT_NO_ALIAS" // No alias shortens the name enough. Use a newer alias key.
  | "HAPLOKIT_PRUNE_ROOT" // The root of a taxonomy cannot be pruned. Prune another taxon.
  | "HAPLOKIT_UNKNOWN_ALIAS" // The name's alias is not in the key. Check its spelling, or use a newer key.
  | "HAPLOKIT_UNKNOWN_CLADE" // The clade is not in the hierarchy. Check its spelling, or use a newer hierarchy.
  | "HAPLOKIT_UNKNOWN_TAXON" // The taxon is not in the taxonomy. Build the taxonomy with it.
  | "HAPLOKIT_UNMAPPED_TAXON" // The aggregator's map has no entry for a taxon. Add one.
  | "HAPLOKIT_VERSION_MISMATCH" // The older version has none of these lineages. Give a version of the same naming system.
  | "HAPLOKIT_WITHDRAWN_ALIAS" // The lineage was withdrawn, with its alias. Use the name that replaced it.
  // Recombination maps
  | "HAPLOKIT_RECMAP_AMBIGUOUS_CHROMOSOME" // More than one chromosome could be meant. Name one exactly.
  | "HAPLOKIT_RECMAP_AMBIGUOUS_FORMAT" // The map could be in more than one format. Say which.
  | "HAPLOKIT_RECMAP_BAD_ORIGIN" // The map is not at 0 cM at position 0. Correct its first row.
  | "HAPLOKIT_RECMAP_CHECK_FAILED" // The map has warnings, and they were to be errors. Read those that were printed.
  | "HAPLOKIT_RECMAP_DECREASING" // The map position falls along a chromosome. Correct or remove the marker.
  | "HAPLOKIT_RECMAP_NEGATIVE" // A position or a rate is negative. Correct or remove the row.
  | "HAPLOKIT_RECMAP_NO_CHROMOSOME" // Neither the rows nor the file's name give a chromosome. Name it.
  | "HAPLOKIT_RECMAP_NO_POSITIONS" // The file has no positions to look up. Check its columns and its chromosomes.
  | "HAPLOKIT_RECMAP_PAST_LENGTH" // A marker lies past the end of its chromosome. Use lengths from the map's assembly.
  | "HAPLOKIT_RECMAP_REPEATED_CHROMOSOME" // A chromosome is given twice. Give it once.
  | "HAPLOKIT_RECMAP_SHORT_ROW" // A row lacks a cell. Complete or remove it.
  | "HAPLOKIT_RECMAP_TOTAL_ROW" // A row is a total, not a marker. Remove it.
  | "HAPLOKIT_RECMAP_UNITS" // A column is in other units. Convert it to bases, cM or cM/Mb.
  | "HAPLOKIT_RECMAP_UNKNOWN_CHROMOSOME" // The map has no such chromosome. Use one that the message lists.
  | "HAPLOKIT_RECMAP_UNKNOWN_FORMAT" // The file does not look like a genetic map. If it is one, name its format.
  | "HAPLOKIT_RECMAP_UNSORTED" // The markers are not in order of position. Sort them.
  | "HAPLOKIT_RECMAP_WRONG_FORMAT"; // The map is not in the format that was named. Name another, or none.

/** The published types lack this member, so only haplokit's own source is held to the list. */
interface OwnSource {
  /** @internal */
  isOwn: true;
}

/** Names the cause of an error: a {@link KnownErrorCode}, or a program's own code that starts with `HAPLOKIT_`. */
export type ErrorCode = "isOwn" extends keyof OwnSource ? KnownErrorCode : `HAPLOKIT_${string}`;
