import { existsSync } from "node:fs";
import { mkdir, readFile, stat } from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { HaplokitError, isHaplokitError, type Wording } from "@haplokit/core";
import { invalidOption, quote } from "@haplokit/core/internal";
import { checkOptions } from "../option-keys.ts";
import { type FetchOptions, fetchBytes } from "./fetch-bytes.ts";
import { fileError } from "./system-errors.ts";
import { writeFiles } from "./write-files.ts";

export interface DownloadOptions extends FetchOptions {
  /** Pins the file to this digest, in hexadecimal. */
  sha256?: string;
  /** Pins it to this MD5, for a publisher that gives no other digest. */
  md5?: string;
  /** Throws a `HaplokitError` if the bytes are not the kind of file that is wanted, or only a part of it. */
  validate?: (bytes: Uint8Array) => unknown;
  /** Downloads again. The cached copy stays if that fails. */
  refresh?: boolean;
  /** By default `HAPLOKIT_CACHE`, else `haplokit` in the user's cache folder. */
  cacheFolder?: string;
  /** A sentence that tells the user how to do without the download. */
  offlineHint?: string | Wording;
}

const DIGESTS = [
  { hash: "sha256", label: "SHA-256", digits: 64 },
  { hash: "md5", label: "MD5", digits: 32 },
] as const;

export interface CachedFile {
  readonly path: string;
  readonly downloadedAt: Date;
}

/**
 * The file at `url`, downloaded on first use. Only a whole file that passes its pins and `validate` enters the cache,
 * by a rename, so processes may share it. A cached copy that no longer passes is downloaded again.
 * `HAPLOKIT_OFFLINE=1` forbids downloads.
 */
export async function cachedDownload(url: string | URL, options: DownloadOptions = {}): Promise<CachedFile> {
  checkOptions("cachedDownload", options);
  const address = parseAddress(url);
  for (const { hash, label, digits } of DIGESTS) {
    const pin = options[hash];
    if (pin !== undefined && !(pin.length === digits && /^[\da-f]+$/i.test(pin))) {
      throw invalidOption(`${quote(pin)} is not ${hash === "md5" ? "an" : "a"} ${label} digest`);
    }
  }
  const file = cachePath(address, options);
  try {
    if (options.refresh || !(await isSound(file, options))) {
      const bytes = await download(address, options);
      await mkdir(path.dirname(file), { recursive: true });
      await writeFiles(options, async (outputs) => (await outputs.open(file, { compression: false })).write(bytes));
    }
    return { path: file, downloadedAt: (await stat(file)).mtime };
  } catch (error) {
    const named = fileError(error, "write", file);
    throw isHaplokitError(named) && named.file === file
      ? named.at({ hint: "Set HAPLOKIT_CACHE to a folder that can be written." })
      : named;
  }
}

const cachePath = (address: URL, { cacheFolder = defaultCacheFolder(), sha256, md5 }: DownloadOptions): string =>
  path.join(cacheFolder, cacheName(address, sha256 ?? md5));

/** Whether the cache has a copy, sound or not. */
export const isCached = (url: string, options: DownloadOptions): boolean =>
  existsSync(cachePath(parseAddress(url), options));

function parseAddress(url: string | URL): URL {
  const address = URL.canParse(String(url)) ? new URL(url) : undefined;
  if (address?.username || address?.password)
    throw invalidOption("an address with a user or password is not supported");
  if (!address || !/^https?:$/.test(address.protocol)) {
    throw invalidOption(`${quote(String(url))} is not an http or https address`);
  }
  return address;
}

function defaultCacheFolder(): string {
  const { HAPLOKIT_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return HAPLOKIT_CACHE || path.join(XDG_CACHE_HOME || LOCALAPPDATA || path.join(os.homedir(), ".cache"), "haplokit");
}

/** Loaded on use: it would cost every command memory and start-up time. */
const digest = (data: string | Uint8Array, hash = "sha256"): string =>
  process.getBuiltinModule("node:crypto").createHash(hash).update(data).digest("hex");

/** The pin is part of the name, so that two releases that pin one address differently do not evict each other. */
function cacheName(address: URL, pin = ""): string {
  const readable = path.posix.basename(address.pathname).replace(/[^\w.-]/g, "_");
  return `${digest(`${address.href} ${pin.toLowerCase()}`).slice(0, 16)}-${readable.slice(-64)}`;
}

/** Throws unless the bytes have the digests that they are pinned to. */
export function checkPins(bytes: Uint8Array, pins: Pick<DownloadOptions, "sha256" | "md5">): void {
  for (const { hash, label } of DIGESTS) {
    const pin = pins[hash];
    if (!pin || digest(bytes, hash) === pin.toLowerCase()) continue;
    const reason = `its ${label} is ${digest(bytes, hash)}, not the pinned ${pin}`;
    throw new HaplokitError("HAPLOKIT_DOWNLOAD_CHECKSUM", reason);
  }
}

async function check(bytes: Uint8Array, options: DownloadOptions): Promise<void> {
  checkPins(bytes, options);
  await options.validate?.(bytes);
}

async function isSound(file: string, options: DownloadOptions): Promise<boolean> {
  const bytes = await readFile(file).catch(() => undefined);
  if (!bytes?.length) return false;
  try {
    await check(bytes, options);
    return true;
  } catch (error) {
    if (isHaplokitError(error) && error.code !== "HAPLOKIT_ABORTED") return false;
    throw error;
  }
}

/** Whether `HAPLOKIT_OFFLINE` forbids downloads. */
export function isOffline(): boolean {
  return !["", "0", "false"].includes(process.env.HAPLOKIT_OFFLINE ?? "");
}

async function download(address: URL, options: DownloadOptions): Promise<Uint8Array> {
  try {
    if (isOffline()) {
      const need = options.refresh ? "cannot be refreshed" : "is not in the cache";
      throw new HaplokitError("HAPLOKIT_OFFLINE", `${need}, and HAPLOKIT_OFFLINE forbids downloads`);
    }
    const bytes = await fetchBytes(address, options, Boolean(options.sha256 ?? options.md5 ?? options.validate));
    await check(bytes, options);
    return bytes;
  } catch (error) {
    if (!isHaplokitError(error) || error.code === "HAPLOKIT_ABORTED") throw error;
    const hint = options.offlineHint ?? "To work offline, get the file another way and give its path.";
    throw error.at({ file: address.href, hint });
  }
}
