import { once } from "node:events";
import { createServer } from "node:http";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { savedForms, scratchFolder } from "#testing";
import { parseNomenclature } from "../src/index.ts";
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
  [['"C" "A.1.1.1"'], /not valid JSON/],
])("a key with %s is refused", (entries, message) => {
  expect(() => parse(`\ufeff{\n"A": "",\n${entries.join(",\n")}\n}`)).toThrow(message);
});

test.each(["", "[]", "null", "{}", '{"A": "', "<html>"])("%j is not a key", (text) => {
  expect(() => parse(text)).toThrow(/^key\.json/);
});

const alias = (i) => String(i).replace(/\d/g, (digit) => "ABCDEFGHIJ"[digit]);
const keyOf = (count, value) => ({
  ...Object.fromEntries(Array.from({ length: count }, (_, i) => [alias(i + 1), value(alias(i), i)]).reverse()),
  A: "",
});

test.each([
  ["1,000 characters", keyOf(20_000, (above) => `${above}.1.1.1`)],
  ["1,000 levels", keyOf(2000, (above) => [above])],
  ["100 parents", keyOf(1, () => [`A.1${"/2".repeat(100)}`])],
  ["10,000,000 characters", keyOf(11_000, (_, i) => (i === 0 ? `A${".1".repeat(480)}` : `B.${i}`))],
  ["2,097,152 bytes", { A: " ".repeat(1 << 21) }],
])("a key of more than %s is refused", (limit, key) => {
  expect(() => parse(JSON.stringify(key))).toThrow(`over the limit of ${limit}`);
});

test.each(savedForms(`${JSON.stringify(KEY, null, 2)}\n`))("a key with %s", async (_, bytes) => {
  const file = path.join(scratchFolder({ "key.json": bytes }), "key.json");
  expect((await loadNomenclature(file)).allParents("XA")).toEqual(KEY.XA);
});

test("padding zeros in a key do not part an alias from its lineage", () => {
  const names = parse('{"A": "", "C": "A.01.1.1", "XA": ["C.02"]}');
  expect([names.shorterName("A.1.1.1.1"), ...names.allParents("XA")]).toEqual(["C.1", "C.2"]);
});

test("a key comes from an object, a path or a file address", async () => {
  const file = path.join(scratchFolder({ "key.json": `\ufeff${JSON.stringify(KEY)}\r\n` }), "key.json");
  for (const source of [KEY, file, pathToFileURL(file)])
    expect((await loadNomenclature(source)).longerName("C.1")).toBe("A.7.7.7.1");
  await expect(loadNomenclature("file:///a%2Fb.json")).rejects.toThrow(/not the address of a file/);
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
    `downloaded on ${origin.downloadedAt.toISOString().slice(0, 10)}. Refresh`,
  );
  expect((await loadSarsCov2({ refresh: true })).longerName("D.1")).toBe("A.7.7.7.1.1.1.1");
});
