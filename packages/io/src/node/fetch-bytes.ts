import { HaplokitError, isHaplokitError, type TaskOptions, type Wording } from "@haplokit/core";
import { option, throwIfAborted, tooLarge, wording } from "@haplokit/core/internal";
import { ByteBuilder } from "@haplokit/core/internal/bytes";

export interface FetchOptions extends TaskOptions {
  /** For the whole download. A minute by default. */
  timeoutMs?: number;
  /** 256 MiB by default. */
  maxBytes?: number;
}

const failed = (reason: string | Wording, cause?: unknown): HaplokitError =>
  new HaplokitError("HAPLOKIT_DOWNLOAD_FAILED", wording`cannot download: ${reason}`, { cause });

/** The whole body at `address`, after any redirects. `isChecked` says that the caller would notice a part. */
export async function fetchBytes(address: URL, options: FetchOptions, isChecked: boolean): Promise<Uint8Array> {
  const { signal, timeoutMs = 60_000 } = options;
  throwIfAborted(signal);
  const connection = new AbortController();
  const hangUp = () => connection.abort();
  const timer = setTimeout(hangUp, timeoutMs);
  signal?.addEventListener("abort", hangUp);
  let response: Response | undefined;
  try {
    response = await fetch(address, { signal: connection.signal });
    if (response.status !== 200) throw failed(`the server answered ${response.status} ${response.statusText}`.trim());
    if (address.protocol === "https:" && !response.url.startsWith("https:")) {
      throw failed("the server redirected from https to plain http");
    }
    const body = await readBody(response, options);
    if (isWebPage(body) && !/\.html?$/i.test(address.pathname)) {
      throw failed("the server sent a web page instead, such as a network's login page");
    }
    if (!isChecked && !showsItsEnd(response)) {
      const checks = wording`${option("sha256")} or ${option("validate")}`;
      throw failed(wording`the server does not say where the file ends, so it needs ${checks}`);
    }
    return body;
  } catch (error) {
    throwIfAborted(signal);
    if (isHaplokitError(error)) throw error;
    if (connection.signal.aborted) {
      throw new HaplokitError("HAPLOKIT_DOWNLOAD_TIMEOUT", `cannot download: timed out after ${timeoutMs / 1000} s`);
    }
    throw failed(response ? "the connection was cut before the end of the file" : networkCause(error), error);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", hangUp);
    hangUp();
  }
}

async function readBody(response: Response, { maxBytes = 1 << 28, onProgress }: FetchOptions): Promise<Uint8Array> {
  // The length of an encoded body is not that of the bytes that arrive here.
  const total = response.headers.has("content-encoding") ? 0 : Number(response.headers.get("content-length"));
  const body = new ByteBuilder();
  for await (const chunk of response.body ?? []) {
    if (Math.max(total, body.length + chunk.length) > maxBytes) {
      throw tooLarge("the download", maxBytes, "bytes");
    }
    body.bytes(chunk);
    onProgress?.({ done: body.length, total: total || undefined, unit: "bytes" });
  }
  if (body.length === 0) throw failed("the server sent an empty file");
  return body.view();
}

const isWebPage = (body: Uint8Array): boolean =>
  /^\s*<(!doctype html|html|head)[\s>]/i.test(new TextDecoder().decode(body.subarray(0, 256)));

/** Otherwise `fetch` takes a cut connection for the end of the body, even between chunks. */
function showsItsEnd({ headers }: Response): boolean {
  return (
    headers.has("content-length") ||
    (headers.has("transfer-encoding") && !/close/i.test(headers.get("connection") ?? ""))
  );
}

/** `fetch` says only "fetch failed", and keeps the reason in its cause. */
function networkCause(error: unknown): string {
  const cause = (error as Error).cause as NodeJS.ErrnoException | undefined;
  if (cause?.code === "UND_ERR_SOCKET") return "the server closed the connection";
  if (/redirect count/.test(cause?.message ?? "")) return "the server's redirects form a loop";
  return cause?.message || cause?.code || (error as Error).message;
}
