import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder, zipOf } from "#testing";
import { fetchCladeDataset, listCladeDatasets, loadCladeDataset } from "../src/node/index.ts";
import { toy } from "./toy.ts";

test("a listing does not change the version that a run takes, and a download does", async () => {
  vi.stubEnv("HAPLOKIT_OFFLINE", "0");
  const versions = [{ tag: "2025-01-01" }];
  const index = () => JSON.stringify({ collections: [{ datasets: [{ path: "toy", versions }] }] });
  const server = createServer(({ url }, response) => response.end(url === "/index.json" ? index() : zipOf(toy.files)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    vi.unstubAllEnvs();
  });
  const warnings = [];
  const options = {
    server: `http://127.0.0.1:${server.address().port}`,
    cacheFolder: scratchFolder(),
    onWarning: (text) => warnings.push(text),
  };
  const tag = async () => (await loadCladeDataset({ name: "toy" }, options)).tag;

  expect(await tag()).toBe("2025-01-01");
  versions.push({ tag: "2026-01-01" });
  await listCladeDatasets(options);
  expect(await tag()).toBe("2025-01-01");
  await fetchCladeDataset("toy", options);
  expect(await tag()).toBe("2026-01-01");
  expect(warnings).toEqual([expect.stringContaining("but 2026-01-01 is out")]);
});
