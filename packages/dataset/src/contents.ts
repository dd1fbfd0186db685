import { IUPAC_ALLELES } from "@haplokit/core";
import { invalidOption, option, throwIfAborted, wording } from "@haplokit/core/internal";
import { ChunkCache } from "./chunk-cache.ts";
import { damaged, inFile, notADataset } from "./faults.ts";
import { GenotypeMatrix } from "./genotypes/genotype-matrix.ts";
import { checkLimit, MAX_SAMPLES, MAX_SITES } from "./limits.ts";
import { Samples } from "./metadata/samples.ts";
import type { Store } from "./stores/store.ts";
import type { UrlOptions } from "./stores/url-store.ts";
import { type Documents, readDocuments } from "./zarr/documents.ts";
import { StoredArray } from "./zarr/stored-array.ts";

export interface OpenOptions extends UrlOptions {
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
  readonly documents: Documents;
  readonly contigId: string;
  readonly contigLength: number;
  readonly numSites: number;
  readonly genotypes: GenotypeMatrix;
  readonly samples: Samples;
}

export function openContents(store: Store, options: OpenOptions): Promise<Contents> {
  const { cacheBytes = 384 * 2 ** 20 } = options;
  if (!(cacheBytes >= 0)) throw invalidOption(wording`${option("cacheBytes")} cannot be ${cacheBytes}`);
  throwIfAborted(options.signal);
  return readContents(store, new ChunkCache(cacheBytes), options).catch(inFile(store.name));
}

async function readContents(store: Store, cache: ChunkCache, options: OpenOptions): Promise<Contents> {
  const { blockBytes = 128 * 2 ** 20, onWarning, signal } = options;
  const documents = await readDocuments(store, signal);
  const array = (name: string) => new StoredArray(store, documents, name);
  const calls = array("call_genotype");
  const [numSites, numSamples] = calls.shape;
  const isHaploid = calls.shape.length === 3 && calls.shape[2] === 1 && calls.chunks[2] === 1;
  if (!isHaploid || calls.dtype !== "|i1" || calls.description.order !== "C") {
    throw notADataset("its genotypes are not one byte for each sample and site, in row order");
  }
  checkLimit("the dataset", numSites, MAX_SITES, "sites");
  checkLimit("the dataset", numSamples, MAX_SAMPLES, "samples");
  calls.checkSize();
  if (array("variant_allele").shape[1] !== IUPAC_ALLELES.length) {
    throw notADataset(`its alleles are not ${IUPAC_ALLELES} at every site`);
  }
  const samples = new Samples(store, documents, cache, onWarning);
  if (samples.count !== numSamples) throw damaged(`it has ${samples.count} ids for ${numSamples} alignments`);

  const [contigId, contigLength, lastPosition] = await Promise.all(
    ["contig_id", "contig_length", "variant_position"].map(array).map((each) => lastItem(each, signal)),
  );
  // Positions ascend, so the last one shows whether any is left out.
  if (Number(lastPosition) !== numSites) throw notADataset("it does not have a site at every position");
  const genotypes = new GenotypeMatrix(calls, cache, blockBytes);
  const contig = { contigId: String(contigId), contigLength: Number(contigLength) };
  return { name: store.name, documents, ...contig, numSites, genotypes, samples };
}

async function lastItem(array: StoredArray, signal?: AbortSignal): Promise<unknown> {
  const last = array.shape[0] - 1;
  if (!(last >= 0)) throw notADataset(`${array.name} is empty`);
  return (await array.items(Math.floor(last / array.chunks[0]), signal))[last % array.chunks[0]];
}
