import { once } from "node:events";
import { createServer } from "node:http";
import { decodeAlleles } from "@haplokit/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { errorCode } from "#testing";
import { Dataset } from "../src/index.ts";
import { openDataset } from "../src/node/index.ts";
import { all, filesOfZip, lettersOf, madeUpAlignments, zipOf } from "./made-up.ts";

const alignments = madeUpAlignments(40, 200);
const zip = Buffer.from(
  await zipOf({ alignments, samplesChunkSize: 20, metadata: alignments.map(({ id }, n) => [id, { "n %#": n }]) }),
);
const files = await filesOfZip(zip);

/** Serves the store as a folder under /toy.vcz/, and as a zip at /toy.vcz.zip and /content. */
async function serve({ takesRanges = true, showsRange = true } = {}) {
  const site = { requests: [], fault: undefined };
  const server = createServer((request, response) => {
    const name = decodeURIComponent(request.url.split("?")[0]);
    const [start, last] = (request.headers.range?.match(/\d+/g) ?? []).map(Number);
    site.requests.push({ name, start, last, authorization: request.headers.authorization });
    if (site.fault) return site.fault(response);
    const body = ["/toy.vcz.zip", "/content"].includes(name) ? zip : files.get(name.replace("/toy.vcz/", ""));
    if (!body) return response.writeHead(404).end();
    if (start === undefined || !takesRanges)
      return response.writeHead(200, { "content-length": body.length }).end(body);
    const headers = showsRange ? { "content-range": `bytes ${start}-${last}/${body.length}` } : {};
    return response.writeHead(206, headers).end(body.subarray(start, last + 1));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return Object.assign(site, { url: `http://127.0.0.1:${server.address().port}` });
}

/** The entry whose header starts the range. */
function keyOf({ name, start }) {
  if (start === undefined) return name.replace("/toy.vcz/", "");
  return zip.toString("utf8", start + 30, start + 30 + zip.readUInt16LE(start + 26));
}

test.each(["toy.vcz", "toy.vcz.zip"])("one site of %s costs only its own chunks, once", async (name) => {
  const { url, requests } = await serve();
  const dataset = await openDataset(`${url}/${name}`);
  expect(requests.splice(0).length).toBe(name.endsWith(".zip") ? 7 : 4);
  const [{ genotypes }] = await all(dataset.variants({ genomePositions: [123] }));
  expect(decodeAlleles(genotypes)).toBe(alignments.map(({ sequence }) => sequence[122]).join(""));
  await all(dataset.countAlleles({ genomePositions: [124] }));
  expect(requests.map(keyOf).sort()).toEqual(["call_genotype/12/0/0", "call_genotype/12/1/0"]);
  for (const { start = 0, last = 0 } of requests) expect(last - start).toBeLessThan(400);
  expect(await dataset.metadata("s33")).toEqual({ "n %#": 33 });
});

test("a zip needs neither its suffix nor a visible Content-Range, and headers go with each request", async () => {
  const { url, requests } = await serve({ showsRange: false });
  const dataset = await Dataset.open(new URL(`${url}/content`), { headers: { Authorization: "Bearer made-up" } });
  expect(await lettersOf(dataset)).toEqual(alignments);
  expect(new Set(requests.map(({ authorization }) => authorization))).toEqual(new Set(["Bearer made-up"]));
});

test("a server without range requests sends the zip once, with a warning", async () => {
  const { url, requests } = await serve({ takesRanges: false });
  const onWarning = vi.fn();
  expect(await lettersOf(await Dataset.open(`${url}/toy.vcz.zip`, { onWarning }))).toEqual(alignments);
  expect([requests.length, onWarning.mock.calls.length]).toEqual([1, 1]);
});

test("a failed request is reported without the query, and is not remembered", async () => {
  const site = await serve();
  const dataset = await Dataset.open(`${site.url}/toy.vcz.zip?token=made-up`);
  site.fault = (response) => response.writeHead(503).end();
  await expect(dataset.sampleIds()).rejects.toThrow(
    `${site.url}/toy.vcz.zip: cannot download: the server answered 503`,
  );
  site.fault = undefined;
  // The request for the second chunk may still be on its way to failing.
  expect(await vi.waitFor(() => dataset.sampleIds(), 10_000)).toHaveLength(40);
  await expect(Dataset.open(`${site.url}/absent.vcz`)).rejects.toThrow(/absent.vcz: .* 404/);
  site.fault = () => {};
  expect(await errorCode(() => Dataset.open(`${site.url}/toy.vcz`, { timeoutMs: 50 }))).toBe(
    "HAPLOKIT_DOWNLOAD_TIMEOUT",
  );
});

test.each(["toy.vcz", "toy.vcz.zip"])("a signal hangs up on a silent server of %s, once nobody waits", async (name) => {
  const site = await serve();
  const opening = new AbortController();
  const dataset = await Dataset.open(`${site.url}/${name}`, { signal: opening.signal });
  opening.abort();
  const waiting = new Set();
  site.fault = (response) => waiting.add(response.on("close", () => waiting.delete(response)));
  const callers = [new AbortController(), new AbortController()];
  const reads = callers.map(({ signal }) => errorCode(() => all(dataset.variants({ genomePositions: [1], signal }))));
  await vi.waitFor(() => expect(waiting.size).toBe(2), 10_000);
  callers[0].abort();
  expect([await reads[0], waiting.size]).toEqual(["HAPLOKIT_ABORTED", 2]);
  callers[1].abort();
  expect(await reads[1]).toBe("HAPLOKIT_ABORTED");
  await vi.waitFor(() => expect(waiting.size).toBe(0), 10_000);

  for (const read of [(task) => dataset.sampleIds(task), (task) => Dataset.open(`${site.url}/${name}`, task)]) {
    expect(await errorCode(() => read({ signal: AbortSignal.timeout(20) }))).toBe("HAPLOKIT_ABORTED");
  }
  site.fault = undefined;
  expect(await lettersOf(dataset)).toEqual(alignments);
});

test("an answer that claims too many bytes is refused, and so is a password in the address", async () => {
  const site = await serve();
  site.fault = (response) => response.writeHead(200, { "content-length": 2 ** 40 }).write("{");
  expect(await errorCode(() => Dataset.open(`${site.url}/toy.vcz`))).toBe("HAPLOKIT_TOO_LARGE");
  await expect(Dataset.open(site.url.replace("//", "//me:made-up@"))).rejects.toThrow(
    `${site.url}/: an address cannot`,
  );
});

test("working offline stops before any request to another machine", async () => {
  const fetch = vi.spyOn(globalThis, "fetch").mockRejectedValue(new Error("no request should be made"));
  vi.stubEnv("HAPLOKIT_OFFLINE", "1");
  onTestFinished(() => {
    fetch.mockRestore();
    vi.unstubAllEnvs();
  });
  expect(await errorCode(() => openDataset("https://example.invalid/toy.vcz"))).toBe("HAPLOKIT_OFFLINE");
  expect(fetch).not.toHaveBeenCalled();
});
