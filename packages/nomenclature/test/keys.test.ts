import { once } from "node:events";
import { createServer } from "node:http";
import path from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { errorCode, scratchFolder } from "#testing";
import { Nomenclature, parseNomenclature } from "../src/index.ts";
import { loadNomenclature, loadSarsCov2 } from "../src/node/index.ts";

const KEY = { A: "", C: "A.7.7.7", XA: ["C.1", "A.2"] };
const parse = (text) => parseNomenclature(text, { origin: { name: "key.json" } });

test.each([
  [['"C": "D.1.1.1"', '"D": "C.2.2.2"'], /line 3: the aliases form a cycle: C → D → C/],
  [['"XA": ["A.1", "XB.1"]', '"XB": ["XA", "A"]'], /line 3: .*cycle/],
  [['"C": "A.1.1.1"', '"D": "Q.1.1.1"'], /line 4: D refers to Q.1.1.1, and Q is not in the key/],
  [['"C": "A.1.1.1"', '"D": "A.1.1.1"'], /line 4: C and D both stand for/],
  [['"C": "A.1.1.1"', '"C": "A.1.1.2"'], /line 4: the alias C is defined twice/],
  [['"C": "A.one"'], /line 3: .*not a lineage name/],
  [['"C": 7'], /line 3: .*neither text nor a list/],
  [['"XA": []'], /line 3: .*neither text nor a list/],
  [['"__proto__": ""'], /line 3: .*not an alias/],
  [['"C" "A.1.1.1"'], /not JSON/],
])("a key with %s is refused", (entries, message) => {
  expect(() => parse(`\ufeff{\n"A": "",\n${entries.join(",\n")}\n}`)).toThrow(message);
});

test.each(["", "[]", "null", "{}", '{"A": "', "<html>"])("%j is not a key", (text) => {
  expect(() => parse(text)).toThrow(/^key\.json/);
});

test("a long chain of aliases meets the limit, not the end of the stack", async () => {
  const alias = (i) => String(i).replace(/\d/g, (digit) => "ABCDEFGHIJ"[digit]);
  const chain = Array.from({ length: 20_000 }, (_, i) => [alias(i + 1), `${alias(i)}.1.1.1`]).reverse();
  expect(await errorCode(() => new Nomenclature({ ...Object.fromEntries(chain), A: "" }))).toBe("HAPLOKIT_TOO_LARGE");
});

test("a damaged key gives an answer or one of our errors", async () => {
  const text = JSON.stringify(KEY);
  const edit = fc.tuple(fc.nat(text.length), fc.nat(3), fc.constantFrom(...'ACX17.*/"[],:', ""));
  await fc.assert(
    fc.asyncProperty(edit, async ([at, cut, put]) => {
      const damaged = text.slice(0, at) + put + text.slice(at + cut);
      const code = await errorCode(() => {
        const names = parse(damaged);
        for (const name of ["XA.1", "C.1"]) for (const step of names.getHistory(name)) names.allParents(step);
      });
      expect(code ?? "HAPLOKIT_").toMatch(/^HAPLOKIT_/);
    }),
  );
});

test("a key comes from an object, a path or a file address", async () => {
  const file = path.join(scratchFolder({ "key.json": `\ufeff${JSON.stringify(KEY)}\r\n` }), "key.json");
  for (const source of [KEY, file, pathToFileURL(file)])
    expect((await loadNomenclature(source)).longerName("C.1")).toBe("A.7.7.7.1");
});

test("a downloaded key is kept with its date until a refresh brings a valid one", async () => {
  let body = JSON.stringify(KEY);
  const server = createServer((_, response) => response.end(body)).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    vi.unstubAllEnvs();
    server.close();
  });
  vi.stubEnv("HAPLOKIT_ALIAS_KEY", `http://127.0.0.1:${server.address().port}/alias_key.json`);
  vi.stubEnv("HAPLOKIT_CACHE", scratchFolder());
  vi.stubEnv("HAPLOKIT_OFFLINE", "");

  const { origin } = await loadSarsCov2();
  body = "<html>Please sign in</html>";
  await expect(loadSarsCov2({ refresh: true })).rejects.toThrow(/web page/);
  body = JSON.stringify({ ...KEY, D: "C.1.1.1" });
  const cached = await loadSarsCov2();
  expect(() => cached.longerName("D.1")).toThrow(
    `downloaded on ${origin.downloadedAt.toISOString().slice(0, 10)}: refresh`,
  );
  expect((await loadSarsCov2({ refresh: true })).longerName("D.1")).toBe("A.7.7.7.1.1.1.1");
});
