import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { errorCode, fuzz, savedForms, scratchFolder } from "#testing";
import { fetchRegistrySchemes, listRegistrySchemes, loadSchemes } from "../src/node/index.ts";
import { BED, FASTA, SEQUENCE, spansOf } from "./scheme-files.ts";

const PUBLISHED = "https://raw.githubusercontent.com/quick-lab/primerschemes/main/";
const ID = "toy-virus/400/v1.0.0";
const SPANS = ["30-408", "330-1208"];

/** The files of a registry, from each scheme's id to its status and BED. */
function registryOf(schemes) {
  const [files, primerschemes] = [{ "aliases.json": '{"tv": "toy-virus"}' }, {}];
  for (const [id, { status = "validated", bed = BED }] of Object.entries(schemes)) {
    const entry = { status, license: "CC BY 4.0", authors: ["Zoë"] };
    for (const [name, text] of Object.entries({ "primer.bed": bed, "reference.fasta": FASTA })) {
      files[`primerschemes/${id}/${name}`] = text;
      entry[`${name.replace(".", "_")}_url`] = `${PUBLISHED}primerschemes/${id}/${name}`;
      entry[`${name.replace(".", "_")}_md5`] = createHash("md5").update(text).digest("hex");
    }
    const [, name, size, version] = /^(.+)\/(.+)\/(.+)$/.exec(id);
    primerschemes[name] = { [size]: { ...primerschemes[name]?.[size], [version]: entry } };
  }
  return { ...files, "index.json": JSON.stringify({ primerschemes }, null, 1) };
}

async function serve(schemes = { [ID]: {} }) {
  const site = { files: registryOf(schemes), requests: [], warnings: [] };
  const server = createServer(({ url }, response) => {
    site.requests.push(path.basename(url));
    const file = site.files[url.slice(1)];
    response.writeHead(file === undefined ? 404 : 200).end(file);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  vi.stubEnv("HAPLOKIT_REGISTRY_URL", `http://127.0.0.1:${server.address().port}`);
  vi.stubEnv("HAPLOKIT_SCHEME_DIR", "");
  vi.stubEnv("HAPLOKIT_OFFLINE", "");
  onTestFinished(() => {
    vi.unstubAllEnvs();
    server.closeAllConnections();
    server.close();
  });
  const options = { cacheFolder: scratchFolder(), onWarning: (message) => site.warnings.push(message) };
  return Object.assign(site, { options, load: (primers, more) => loadSchemes({ ...options, primers, ...more }) });
}

test("a scheme comes with its reference, and is downloaded once", async () => {
  const site = await serve();
  const loaded = await site.load(ID);
  expect(loaded).toMatchObject({ reference: { sequence: SEQUENCE }, forceAmpScheme: ID, schemes: [{ name: ID }] });
  expect([spansOf(loaded.schemes[0]), await site.load(ID)]).toEqual([SPANS, loaded]);
  expect([site.requests, site.warnings]).toEqual([["index.json", "primer.bed", "reference.fasta"], []]);
});

test("one's own reference replaces the registry's", async () => {
  const site = await serve();
  const refFasta = path.join(scratchFolder({ "mine.fa": FASTA.replace("ref", "mine") }), "mine.fa");
  expect((await site.load(ID, { refFasta })).schemes[0].amplicons[0].sequenceName).toBe("mine");
  expect([site.requests, site.warnings]).toEqual([["index.json", "primer.bed"], [expect.stringContaining('"ref"')]]);
});

test("an alias or capitals name the same scheme, and a mistake gets suggestions", async () => {
  const site = await serve({ [ID]: {}, "other/400/v1.0.0": {} });
  expect((await site.load("TV/400/V1.0.0")).forceAmpScheme).toBe(ID);
  for (const typed of ["toy-virsu/400/v1.0.0", "toy-virus/400/1.0", "tv/500/v1.0.0", "toy"]) {
    await expect(site.load(typed)).rejects.toThrow(`Did you mean ${ID}? See haplokit data schemes.`);
  }
});

test("the cached index is refreshed for a new scheme, and for a changed file", async () => {
  const site = await serve({ [ID]: {}, "changed/400/v1": {} });
  await site.load(ID);
  site.files = registryOf({ "changed/400/v1": { bed: BED.replace("30\t38", "31\t39") } });
  expect(spansOf((await site.load("changed/400/v1")).schemes[0])[0]).toBe("31-408");
  site.files = registryOf({ "new/400/v1": { status: "withdrawn" } });
  expect((await site.load("new/400/v1")).forceAmpScheme).toBe("new/400/v1");
  expect(site.warnings).toEqual([expect.stringContaining("new/400/v1 as withdrawn")]);
});

test("a file with another MD5 is refused, and not kept", async () => {
  const site = await serve();
  site.files[`primerschemes/${ID}/primer.bed`] += "\n";
  await expect(site.load(ID)).rejects.toThrow(/primer.bed: its MD5 is/);
  expect(readdirSync(site.options.cacheFolder)).toEqual([expect.stringMatching(/index.json$/)]);
});

test("the list is the latest, or else the cached one with a warning", async () => {
  const site = await serve();
  const ids = async (word) => (await listRegistrySchemes({ ...site.options, word })).map(({ id }) => id);
  expect(await ids()).toEqual([ID]);
  site.files = registryOf({ [ID]: {}, "new/400/v1": {} });
  expect(await ids("NEW")).toEqual(["new/400/v1"]);
  site.files = {};
  expect([await ids(), site.warnings]).toEqual([[ID, "new/400/v1"], [expect.stringMatching(/404.*cached index/)]]);
});

test("fetching prepares the cache and a folder for offline use", async () => {
  const site = await serve({ [ID]: {}, "other/400/v1": {} });
  const [outdir, alias] = [path.join(scratchFolder(), "out"), "tv/400/v1.0.0"];
  await fetchRegistrySchemes({ ...site.options, primers: [alias], outdir });
  vi.stubEnv("HAPLOKIT_OFFLINE", "1");
  const inFolder = { schemeDir: outdir, cacheFolder: scratchFolder() };
  for (const place of [{}, inFolder]) {
    expect(spansOf((await site.load(alias, place)).schemes[0])).toEqual(SPANS);
    await expect(site.load("other/400/v1", place)).rejects.toThrow(/primer.bed: .*haplokit data fetch --primers/);
  }
  writeFileSync(path.join(outdir, "primerschemes", ID, "primer.bed"), BED.slice(1));
  await expect(site.load(ID, inFolder)).rejects.toThrow(/primer.bed: its MD5 is/);
});

test("a name in the index cannot lead out of the folder", async () => {
  const site = await serve({ [ID]: {}, "../../up/400/v1": {}, "a/400/..": {} });
  const outdir = path.join(scratchFolder(), "out");
  for (const id of ["../../up/400/v1", "a/400/.."]) {
    const fetching = () => fetchRegistrySchemes({ ...site.options, primers: [ID, id], outdir });
    expect(await errorCode(fetching)).toBe("HAPLOKIT_SCHEME_UNKNOWN");
  }
  expect([existsSync(outdir), site.warnings[0]]).toEqual([
    false,
    expect.stringContaining('"../../up/400/v1" is skipped'),
  ]);
});

const FILES = registryOf({ [ID]: {} });

test.each(savedForms(FILES["index.json"]))("an index with %s", async (_, bytes) => {
  const schemes = await listRegistrySchemes({ schemeDir: scratchFolder({ "index.json": bytes }) });
  expect(schemes).toMatchObject([{ id: ID, status: "validated", license: "CC BY 4.0", authors: ["Zoë"] }]);
});

test.each(["index.json", "aliases.json"])("a damaged %s is refused or loaded", (name) => {
  const schemeDir = scratchFolder(FILES);
  return fuzz([FILES[name]], (bytes) => {
    writeFileSync(path.join(schemeDir, name), bytes);
    return loadSchemes({ schemeDir, primers: "tv/400/v1.0.0" });
  });
});

test("a file or no primers need no registry", async () => {
  const folder = scratchFolder({ "ref.fa": FASTA, "my.bed": BED });
  const load = (primers) => loadSchemes({ refFasta: path.join(folder, "ref.fa"), primers });
  expect(await load(path.join(folder, "my.bed"))).toMatchObject({
    forceAmpScheme: "my.bed",
    schemes: [{ name: "my.bed" }],
  });
  expect(await load(false)).toMatchObject({ noPrimers: true, schemes: [] });
  for (const missing of ["gone.bed", "a/400/gone.bed.gz"]) {
    expect(await errorCode(() => load(missing))).toBe("HAPLOKIT_FILE_NOT_FOUND");
  }
});

test.each([
  [{ primers: "p.bed", ampSchemesTsv: "list" }, "ampSchemesTsv"],
  [{ primers: "p.bed", forceAmpScheme: "a" }, "forceAmpScheme"],
  [{ primers: false, builtInAmpSchemes: ["a"] }, "builtInAmpSchemes"],
  [{ primers: ID, species: "mpox" }, "species"],
])("refuses %j", async (options, rival) => {
  await expect(loadSchemes(options)).rejects.toThrow(`\`${rival}\` cannot be given too`);
});
