// Each command that downloads, against a loopback server.
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "#testing";
import { finish, signalAt, start, unprivileged } from "./faults/child.ts";
import { runHere } from "./in-process.ts";

const KEY = '{"A": "", "B": "", "C": "B.1.2.3"}';
const EXPAND = ["lineage", "expand", "C.1"];

/** Points every download at a loopback server, with an empty cache. */
async function serve(handler) {
  const site = { handler, cache: scratchFolder(), cached: () => fs.readdirSync(site.cache) };
  const server = createServer((request, response) => site.handler(response, request)).listen(0, "127.0.0.1");
  await once(server, "listening");
  const base = `http://127.0.0.1:${server.address().port}`;
  vi.stubEnv("HAPLOKIT_ALIAS_KEY", `${base}/alias_key.json`);
  vi.stubEnv("HAPLOKIT_SCHEME_URL", base);
  vi.stubEnv("HAPLOKIT_SCHEME_DIR", "");
  vi.stubEnv("HAPLOKIT_CACHE", site.cache);
  vi.stubEnv("HAPLOKIT_OFFLINE", "");
  onTestFinished(() => {
    vi.unstubAllEnvs();
    server.closeAllConnections();
    server.close();
  });
  return Object.assign(site, { base });
}

const sendKey = (response) => response.end(KEY);
const raw = (text) => (response) => response.socket.end(`HTTP/1.1 200 OK\r\nConnection: close\r\n${text}`);
const WRONG = /pinned|JSON|alias key/;

const FAULTS = [
  ["a 404", (response) => response.writeHead(404).end("gone"), /404/],
  ["a loop of redirects", (response) => response.writeHead(302, { location: "/" }).end(), /redirects/],
  ["a cut before the stated length", raw(`Content-Length: 99\r\n\r\n${KEY}`), /cut/],
  ["a cut with no stated length", raw(`\r\n${KEY.slice(0, -1)}`), WRONG],
  ["a login page", (response) => response.end("<!DOCTYPE html><title>Sign in</title>"), /web page/],
  ["another file", (response) => response.end("[1, 2]"), WRONG],
];
const SLOW_FAULTS = [
  ["silence", () => {}, /timed out/],
  ["a stall", (response) => response.write("{"), /timed out/],
];

describe.each([
  "lineage expand C.1 -o out",
  "data fetch -o out",
  "consensus --tech ont --reads in.fq -o out",
  "run sheet.csv -o out",
])("%s", (line) => {
  async function expectRefusal(site, cause) {
    const cwd = scratchFolder({ "in.fq": "@r\nA\n+\nI\n", "sheet.csv": "sample,fastq_1\nA,in.fq\n" });
    const error = await runHere(line.split(" "), cwd).catch((thrown) => thrown);
    expect(error).toMatchObject({
      file: expect.stringContaining(site.base),
      reason: expect.stringMatching(cause),
      hint: expect.stringMatching(/offline|alias.key/),
    });
    expect([site.cached(), fs.readdirSync(cwd).sort()]).toEqual([[], ["in.fq", "sheet.csv"]]);
  }

  test.each(FAULTS)("%s is named, and nothing is kept", async (_, handler, cause) => {
    await expectRefusal(await serve(handler), cause);
  });

  test.each(SLOW_FAULTS)("%s times out", async (_, handler, cause) => {
    const site = await serve((response) => {
      handler(response);
      wait(() => vi.advanceTimersByTime(60_000), 50);
    });
    const wait = setTimeout;
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    await expectRefusal(site, cause).finally(() => vi.useRealTimers());
  });
});

test("a redirect is followed, and no fault of a refresh harms the cached key", async () => {
  const site = await serve((response, { url }) =>
    url === "/moved" ? sendKey(response) : response.writeHead(301, { location: "/moved" }).end(),
  );
  expect((await finish(EXPAND)).stdout).toBe("B.1.2.3.1\n");
  for (const [, handler, cause] of FAULTS) {
    site.handler = handler;
    await expect(runHere([...EXPAND, "--refresh"])).rejects.toThrow(cause);
    expect(site.cached().map((name) => fs.readFileSync(path.join(site.cache, name), "utf8"))).toEqual([KEY]);
  }
});

test("a full cache says where it is, and stays empty", async () => {
  const site = await serve(sendKey);
  const { status, stderr } = await finish(EXPAND, { before: "ulimit -f 0" });
  expect([status, site.cached()]).toEqual([1, []]);
  expect(stderr).toMatch(/alias_key.json: cannot write: .*HAPLOKIT_CACHE/);
});

test("so does a cache that cannot be written", async ({ skip }) => {
  const site = await serve(sendKey);
  fs.chmodSync(site.cache, 0o555);
  const { status, stderr } = await finish(EXPAND, { cwd: site.cache, ...(await unprivileged(skip)) });
  expect([status, site.cached()]).toEqual([1, []]);
  expect(stderr).toMatch(/alias_key.json: cannot write: permission denied.*HAPLOKIT_CACHE/);
});

test("Ctrl-C leaves the cache empty, during the download and after it", async () => {
  const site = await serve((response) => response.write("{", () => child.kill("SIGINT")));
  const { child, ended } = start(EXPAND);
  expect([(await ended).status, site.cached()]).toEqual(["SIGINT", []]);
  site.handler = sendKey;
  const { status } = await finish(EXPAND, { nodeFlags: signalAt("alias_key", "SIGINT") });
  expect([status, site.cached()]).toEqual(["SIGINT", []]);
});

test("two processes at once both get the key", async () => {
  const waiting = [];
  const site = await serve((response) => waiting.push(response) === 2 && waiting.forEach(sendKey));
  const both = await Promise.all([finish(EXPAND), finish(EXPAND)]);
  expect([both.map(({ stdout }) => stdout), site.cached().length]).toEqual([["B.1.2.3.1\n", "B.1.2.3.1\n"], 1]);
});
