import { once } from "node:events";
import { createServer } from "node:http";
import path from "node:path";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { testBrowser } from "#testing";
import { rowsOf } from "./toy.ts";

const browser = testBrowser("the test of clades in a browser's worker");

test.skipIf(!browser)("a browser's worker names the lineages of 3,000 genomes", { tags: "slow" }, async () => {
  const input = path.join(import.meta.dirname, "browser-worker.ts");
  const { output } = await build({
    configFile: false,
    logLevel: "silent",
    resolve: { conditions: ["@haplokit/source", "browser", "import"] },
    build: { write: false, modulePreload: false, rollupOptions: { input, output: { entryFileNames: "worker.js" } } },
  });
  const server = createServer(({ url }, response) => {
    const script = output.find(({ fileName }) => url === `/${fileName}`)?.code;
    response
      .writeHead(200, { "content-type": script ? "text/javascript" : "text/html" })
      .end(script ?? "<!doctype html>");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());

  const page = await browser.open(`http://127.0.0.1:${server.address().port}/`);
  const table = await page.evaluate(() => {
    const worker = new Worker("/worker.js", { type: "module" });
    worker.postMessage(100);
    return new Promise((resolve) => worker.addEventListener("message", ({ data }) => resolve(data)));
  });
  expect(rowsOf(table).filter(({ seqName, lineage }) => seqName === lineage)).toHaveLength(3000);
});
