import { once } from "node:events";
import { createServer } from "node:http";
import path from "node:path";
import { build } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { testBrowser } from "#testing";

const browser = testBrowser("the test of a page with a strict Content-Security-Policy");
const POLICY = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'";
const PAGE = '<!doctype html><script type="module" src="/page.js"></script>';

test.skipIf(!browser)(
  "datasets, .tsz files and every codec work on a page that forbids eval",
  { tags: "slow" },
  async () => {
    const { output } = await build({
      configFile: false,
      logLevel: "silent",
      resolve: { conditions: ["@haplokit/source", "browser", "import"] },
      build: {
        write: false,
        minify: false,
        rollupOptions: {
          input: path.join(import.meta.dirname, "strict-page.ts"),
          output: { entryFileNames: "page.js" },
        },
      },
    });
    const server = createServer(({ url }, response) => {
      const script = output.find(({ fileName }) => url === `/${fileName}`)?.code;
      const type = script ? "text/javascript" : "text/html";
      response.writeHead(200, { "content-type": type, "content-security-policy": POLICY }).end(script ?? PAGE);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());

    const page = await browser.open(`http://127.0.0.1:${server.address().port}/`);
    expect(await page.evaluate("outcome")).toEqual({
      sequence: "ACGT-N",
      hasSameTables: true,
      sizes: [99, 99, 99, 99],
      mayEvaluate: false,
    });
  },
);
