import { decodeBase64 } from "@haplokit/core/internal/kernel";
import { LIBZSTD } from "../generated/libzstd.ts";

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

/** Each stream has an instance of its own, which the garbage collector frees however the reading ends. */
export async function instantiateLibzstd(): Promise<Libzstd> {
  compiled ??= WebAssembly.compile(decodeBase64(LIBZSTD));
  const { exports } = await WebAssembly.instantiate(await compiled, { env: { emscripten_notify_memory_growth() {} } });
  return exports as unknown as Libzstd;
}
