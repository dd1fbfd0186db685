import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { errorCode, scratchFolder } from "#testing";
import { fetchBuiltInData, loadSchemes } from "../src/node/index.ts";
import { formatPrimerBed } from "../src/simulate/index.ts";
import { makeWorld } from "./worlds.ts";

const { reference, schemes } = makeWorld(1);
const FILES = {
  "schemes.json": JSON.stringify({ toy: { ref_fasta: "toy.fa", schemes: { decoy: "decoy.bed", true: "true.bed" } } }),
  "toy.fa": `>toy a description\n${reference.sequence.toLowerCase()}\n`,
  ...Object.fromEntries(schemes.map((scheme) => [`${scheme.name}.bed`, formatPrimerBed(scheme, reference)])),
};

test("a folder stands in for the downloads, and can be copied", async () => {
  const output = path.join(scratchFolder(), "copy");
  await fetchBuiltInData({ schemeDir: scratchFolder(FILES), outdir: output });
  expect(await loadSchemes({ schemeDir: output, species: "toy" })).toMatchObject({ reference, schemes });
  await expect(loadSchemes({ schemeDir: output })).rejects.toThrow(/unknown species "sars-cov-2". Use one of toy/);
  await expect(loadSchemes({ schemeDir: output, species: "toy", builtInAmpSchemes: ["x"] })).rejects.toThrow(
    /decoy, true/,
  );
});

test("HAPLOKIT_SCHEME_DIR names that folder, unless the options do", async () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("HAPLOKIT_SCHEME_DIR", scratchFolder(FILES));
  expect(await loadSchemes({ species: "toy" })).toMatchObject({ reference, schemes });
  await expect(loadSchemes({ species: "toy", schemeDir: scratchFolder() })).rejects.toThrow(/schemes.json/);
});

test("one's own reference and schemes need no download", async () => {
  const folder = scratchFolder(FILES);
  const list = path.join(
    scratchFolder({ "list.tsv": `Name\tFile\ntrue\t${path.join(folder, "true.bed")}\n` }),
    "list.tsv",
  );
  const loaded = await loadSchemes({
    refFasta: path.join(folder, "toy.fa"),
    ampSchemesTsv: list,
    cacheFolder: scratchFolder(),
  });
  expect(loaded).toMatchObject({ reference, schemes: [schemes[1]] });
});

test.each(["{", "[]", '{"toy": {"schemes": {}}}', '{"toy": null}'])("refuses the index %s", async (text) => {
  const schemeDir = scratchFolder({ "schemes.json": text });
  expect(await errorCode(() => loadSchemes({ schemeDir }))).toBe("HAPLOKIT_SCHEME_INDEX_MALFORMED");
});

test("a mirror's files must have the pinned checksums, and offline it is not asked", async () => {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.end(FILES["schemes.json"]);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    vi.unstubAllEnvs();
    server.closeAllConnections();
    server.close();
  });
  const options = { baseUrl: `http://127.0.0.1:${server.address().port}/mirror`, cacheFolder: scratchFolder() };
  await expect(loadSchemes(options)).rejects.toThrow(/HAPLOKIT_OFFLINE.*haplokit data fetch/);
  vi.stubEnv("HAPLOKIT_OFFLINE", "");
  expect(await errorCode(() => fetchBuiltInData(options))).toBe("HAPLOKIT_DOWNLOAD_CHECKSUM");
  expect([requests, readdirSync(options.cacheFolder)]).toEqual([["/mirror/schemes.json"], []]);
});
