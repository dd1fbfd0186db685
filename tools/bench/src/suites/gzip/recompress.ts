import { fileURLToPath } from "node:url";
import { measureProcess } from "../../measure.ts";

const HERE = fileURLToPath(new URL(".", import.meta.url));

/** Runs `script` in a process of its own, on the built packages. */
const program = (script: string) => (input: string, output: string) =>
  measureProcess([process.execPath, "--input-type=module", "--eval", script, input, output], HERE);

export const recompressWithHaplokit = program(`
  import { openInput } from "@haplokit/io";
  import { fileSource, writeFiles } from "@haplokit/io/node";
  await writeFiles({}, async (outputs) => {
    const reader = await openInput(fileSource(process.argv[1]));
    const sink = await outputs.open(process.argv[2], { level: 1 });
    const buffer = new Uint8Array(1 << 19);
    for (let count; (count = await reader.read(buffer)) > 0; ) await sink.write(buffer.subarray(0, count));
    await reader.close();
  });`);

export const recompressWithZlib = program(`
  import { createReadStream, createWriteStream } from "node:fs";
  import { pipeline } from "node:stream/promises";
  import { createGunzip, createGzip } from "node:zlib";
  const chunkSize = 1 << 19;
  await pipeline(
    createReadStream(process.argv[1], { highWaterMark: chunkSize }),
    createGunzip({ chunkSize }),
    createGzip({ level: 1, chunkSize }),
    createWriteStream(process.argv[2]),
  );`);
