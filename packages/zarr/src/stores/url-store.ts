import type { RangeSource } from "@haplokit/codecs";
import { HaplokitError, isHaplokitError, type TaskOptions } from "@haplokit/core";
import { invalidOption, option, throwIfAborted, tooLarge, wording } from "@haplokit/core/internal";
import { ByteBuilder } from "@haplokit/core/internal/bytes";
import { CONSOLIDATED, NODE } from "../documents.ts";
import { inFile } from "../faults.ts";
import type { Store } from "./store.ts";
import { openZipStore } from "./zip-store.ts";

export interface UrlOptions extends TaskOptions {
  /** How long a server may stay silent. A minute by default. */
  timeoutMs?: number;
  /** Sent with each request, such as `Authorization`. */
  headers?: Record<string, string>;
}

/** The most that is taken in one answer, which for a server without range requests is the whole zip. */
const MAX_BODY_BYTES = 1 << 28;

const failed = (reason: string, cause?: unknown) =>
  new HaplokitError("HAPLOKIT_DOWNLOAD_FAILED", `cannot download: ${reason}`, { cause });

/** A folder is read file by file, and a zip by range requests. `options.signal` is for the opening alone. */
export async function openUrlStore(url: URL, options: UrlOptions): Promise<Store> {
  // The query may hold a token, so messages leave it out.
  const name = url.origin + url.pathname;
  if (url.username || url.password) {
    throw invalidOption(`${name}: an address cannot hold a password`, wording`Send it in ${option("headers")}.`);
  }
  try {
    const folder = /\.zip$/i.test(url.pathname) ? undefined : await openFolder(url, name, options);
    if (folder) return folder;
    const zip = await openZipStore(await openRanges(url, name, options), name, options.signal);
    // Listing would cost two requests for each array.
    return zip.entries.has(zip.root + CONSOLIDATED) ? { name, get: zip.get } : zip;
  } catch (error) {
    return inFile(name)(error);
  }
}

async function openFolder(url: URL, name: string, options: UrlOptions): Promise<Store | undefined> {
  const get = async (key: string, { signal }: TaskOptions = {}) => {
    const file = new URL(url);
    file.pathname = `${url.pathname.replace(/\/$/, "")}/${key.split("/").map(encodeURIComponent).join("/")}`;
    return (await request(file, { ...options, signal }, {}, [200, 404])).body;
  };
  for (const rootKey of [CONSOLIDATED, NODE]) {
    const root = await get(rootKey, options);
    if (root) return { name, get: async (key, task) => (key === rootKey ? root : get(key, task)) };
  }
  return undefined;
}

async function openRanges(url: URL, name: string, options: UrlOptions): Promise<RangeSource | Uint8Array> {
  const range = (start: number, end: number) => ({ headers: { Range: `bytes=${start}-${end - 1}` } });
  const { response, body } = await request(url, options, range(0, 1), [200, 206]);
  if (response.status === 200 && body) {
    options.onWarning?.(`${name}: the server does not take range requests, so the whole file was downloaded`);
    return body;
  }
  // A page may not be allowed to see Content-Range, but can always see Content-Length.
  const size =
    /\/(\d+)$/.exec(response.headers.get("content-range") ?? "")?.[1] ??
    (await request(url, options, { method: "HEAD" }, [200])).response.headers.get("content-length");
  if (!size || !Number.isSafeInteger(Number(size))) throw failed("the server does not say how large the file is");
  return {
    size: Number(size),
    async read(start, end, signal) {
      const { body } = await request(url, { ...options, signal }, range(start, end), [206]);
      if (body?.length !== end - start) throw failed("the server sent another range than was asked for");
      return body;
    },
  };
}

/** Refuses any status but those `expected`. A 404 has no body. */
async function request(
  url: URL,
  { timeoutMs = 60_000, headers, signal }: UrlOptions,
  init: { method?: string; headers?: Record<string, string> },
  expected: number[],
): Promise<{ response: Response; body?: Uint8Array }> {
  const connection = new AbortController();
  const hangUpLater = () => setTimeout(() => connection.abort(), timeoutMs);
  let timer = hangUpLater();
  try {
    const response = await fetch(url, {
      ...init,
      headers: { ...headers, ...init.headers },
      signal: AbortSignal.any([connection.signal, signal ?? []].flat()),
    });
    const { status, statusText } = response;
    if (!expected.includes(status)) throw failed(`the server answered ${status} ${statusText}`.trim());
    const body = new ByteBuilder();
    const reader = response.body?.getReader();
    for (let piece = await reader?.read(); piece?.value; piece = await reader?.read()) {
      body.bytes(piece.value);
      if (Math.max(body.length, Number(response.headers.get("content-length"))) > MAX_BODY_BYTES) {
        throw tooLarge("the server's answer", MAX_BODY_BYTES, "bytes", {
          hint: "Download the file, or use a server that takes range requests.",
        });
      }
      clearTimeout(timer);
      timer = hangUpLater();
    }
    return { response, body: status === 404 ? undefined : body.view() };
  } catch (error) {
    const hasTimedOut = connection.signal.aborted;
    connection.abort();
    throwIfAborted(signal);
    if (isHaplokitError(error)) throw error;
    if (hasTimedOut) {
      throw new HaplokitError("HAPLOKIT_DOWNLOAD_TIMEOUT", `cannot download: no answer for ${timeoutMs / 1000} s`);
    }
    const { cause, message } = error as Error;
    throw failed((cause as Error | undefined)?.message || message, error);
  } finally {
    clearTimeout(timer);
  }
}
