import { IUPAC_ALLELES } from "@haplokit/core";
import { invalidOption, option, throwIfAborted, wording } from "@haplokit/core/internal";
import { openZarr, type ZarrGroup, type ZarrOptions, type ZarrSource } from "@haplokit/zarr";
import { ChunkCache } from "./chunk-cache.ts";
import { damaged, inDataset, notADataset } from "./faults.ts";
import { GenotypeMatrix } from "./genotypes/genotype-matrix.ts";
import { checkLimit, MAX_SAMPLES, MAX_SITES } from "./limits.ts";
import { Samples } from "./metadata/samples.ts";
import { absentChunkRule, checkChunks, GENOTYPES, readItems } from "./stored-arrays.ts";

/** A zip as bytes or a `Blob`, the URL of a zip or a folder, or any other `Store`. */
export type DatasetSource = ZarrSource;

export interface OpenOptions extends Omit<ZarrOptions, "maxChunkBytes" | "onAbsentChunk"> {
  /**
   * The most memory that decoded chunks may take. The default, 384 MiB, holds one chunk's worth of SARS-CoV-2 genomes,
   * which is what reading them one at a time needs.
   */
  cacheBytes?: number;
  /** @internal Lets tests make many blocks of little data. */
  blockBytes?: number;
}

/** An opened store whose layout has been checked. */
export interface Contents {
  readonly name: string;
  readonly root: ZarrGroup;
  readonly contigId: string;
  readonly contigLength: number;
  readonly numSites: number;
  readonly genotypes: GenotypeMatrix;
  readonly samples: Samples;
}

export async function openContents(source: DatasetSource, options: OpenOptions): Promise<Contents> {
  const { cacheBytes = 384 * 2 ** 20 } = options;
  if (!(cacheBytes >= 0)) throw invalidOption(wording`${option("cacheBytes")} cannot be ${cacheBytes}`);
  throwIfAborted(options.signal);
  const { signal, onWarning, timeoutMs, headers } = options;
  const zarrOptions = { signal, onWarning, timeoutMs, headers, onAbsentChunk: absentChunkRule(onWarning) };
  const root = await openZarr(source, zarrOptions).catch(inDataset());
  return readContents(root, new ChunkCache(cacheBytes), options).catch(inDataset(root.name));
}

async function readContents(root: ZarrGroup, cache: ChunkCache, options: OpenOptions): Promise<Contents> {
  const { blockBytes = 128 * 2 ** 20, onWarning, signal } = options;
  const calls = root.array(GENOTYPES);
  const [numSites, numSamples] = calls.shape;
  const isHaploid = calls.shape.length === 3 && calls.shape[2] === 1 && calls.chunks[2] === 1;
  if (!isHaploid || calls.dtype !== "|i1") {
    throw notADataset("it is VCF Zarr, but its ploidy is not 1 or its genotypes are not of one byte");
  }
  checkLimit("the dataset", numSites, MAX_SITES, "sites");
  checkLimit("the dataset", numSamples, MAX_SAMPLES, "samples");
  checkChunks(calls);
  if (root.array("variant_allele").shape[1] !== IUPAC_ALLELES.length) {
    throw notADataset(`its alleles are not ${IUPAC_ALLELES} at every site`);
  }
  const samples = new Samples(root, cache, onWarning);
  if (samples.count !== numSamples) throw damaged(`it has ${samples.count} ids for ${numSamples} alignments`);

  const [contigId, contigLength, lastPosition] = await Promise.all(
    ["contig_id", "contig_length", "variant_position"].map((name) => lastItem(root, name, signal)),
  );
  // Positions ascend, so the last one shows whether any is left out.
  if (Number(lastPosition) !== numSites) throw notADataset("it does not have a site at every position");
  const genotypes = new GenotypeMatrix(calls, root.name, cache, blockBytes);
  const contig = { contigId: String(contigId), contigLength: Number(contigLength) };
  return { name: root.name, root, ...contig, numSites, genotypes, samples };
}

async function lastItem(root: ZarrGroup, name: string, signal?: AbortSignal): Promise<unknown> {
  const array = root.array(name);
  const last = array.shape[0] - 1;
  if (!(last >= 0)) throw notADataset(`${array.name} is empty`);
  return (await readItems(root, array, Math.floor(last / array.chunks[0]), signal))[last % array.chunks[0]];
}
