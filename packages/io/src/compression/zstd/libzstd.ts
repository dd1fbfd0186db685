import { ZSTDDecoder } from "zstddec/stream";

/** The reference decoder. */
export interface Libzstd {
  memory: WebAssembly.Memory;
  malloc(bytes: number): number;
  free(address: number): void;
  /** Returns the count of bytes written, or a negated error number. */
  ZSTD_decompress(output: number, capacity: number, input: number, size: number): number;
  ZSTD_createDCtx(): number;
  /** Returns 0 at the end of a frame, a negated error number, or else how much input it would like. */
  ZSTD_decompressStream(context: number, outBuffer: number, inBuffer: number): number;
}

let compiled: Promise<WebAssembly.Module> | undefined;

/**
 * zstddec's own wrapper cannot wait for input, and loops for ever on damaged data, so only its build of libzstd is
 * used. That is why its version is pinned.
 */
function compile(): Promise<WebAssembly.Module> {
  return new Promise((resolve, reject) => {
    const decoder = new ZSTDDecoder();
    decoder._init = (result) => {
      ZSTDDecoder.prototype._init(result);
      resolve(result.module);
    };
    start(decoder).then(() => reject(new Error("zstddec/stream was started by other code before haplokit")), reject);
  });
}

/**
 * Where there is `fetch`, zstddec fetches its code from a data URL, and Node takes 60 ms to load its HTTP client for
 * that. It looks only once and at once, so no other code can find `fetch` gone.
 */
function start(decoder: ZSTDDecoder): Promise<void> {
  const { fetch } = globalThis;
  if (!fetch || !globalThis.process?.versions?.node || !Reflect.set(globalThis, "fetch", undefined))
    return decoder.init();
  try {
    return decoder.init();
  } finally {
    globalThis.fetch = fetch;
  }
}

/** Each stream has an instance of its own, which the garbage collector frees however the reading ends. */
export async function instantiateLibzstd(): Promise<Libzstd> {
  compiled ??= compile();
  const { exports } = await WebAssembly.instantiate(await compiled, { env: { emscripten_notify_memory_growth() {} } });
  return exports as unknown as Libzstd;
}
