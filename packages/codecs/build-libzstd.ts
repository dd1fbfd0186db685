// Takes the WebAssembly build of libzstd's decoder out of zstddec, into src/generated/libzstd.ts. zstddec's own wrapper
// cannot wait for input, loops for ever on damaged data, and loads the module through `fetch`.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

const read = (file: string) => readFileSync(`node_modules/zstddec/${file}`, "utf8");

const base64 = /"(AGFzbQ[\w+/=]+)"/.exec(read("dist/zstddec-stream.mjs"))?.[1];
if (!base64 || !WebAssembly.validate(Buffer.from(base64, "base64"))) {
  throw new Error("zstddec/stream no longer holds its WebAssembly as one string");
}

mkdirSync("src/generated", { recursive: true });
writeFileSync(
  "src/generated/libzstd.ts",
  `// Generated from zstddec by the build.
/*! ${read("LICENSE")}*/
export const LIBZSTD: string = "${base64}";
`,
);
