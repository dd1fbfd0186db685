import { ZSTDDecoder } from "zstddec/stream";

/** The streaming interface of the reference decoder. */
export interface Libzstd {
  memory: WebAssembly.Memory;
  malloc(bytes: number): number;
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
    decoder.init().then(() => reject(new Error("zstddec/stream was started by other code before haplokit")), reject);
  });
}

/** Each stream has an instance of its own, which the garbage collector frees however the reading ends. */
export async function instantiateLibzstd(): Promise<Libzstd> {
  compiled ??= compile();
  const { exports } = await WebAssembly.instantiate(await compiled, { env: { emscripten_notify_memory_growth() {} } });
  return exports as unknown as Libzstd;
}
