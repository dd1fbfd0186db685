import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { promisify } from "node:util";
import { HaplokitError } from "@haplokit/core";
import { expect, onTestFinished, test, vi } from "vitest";
import { errorCode, scratchFolder, textOf } from "#testing";
import { cachedDownload } from "../src/node/index.ts";

const sha256 = (text) => createHash("sha256").update(text).digest("hex");

/** A loopback server, an empty cache, and leave to download. */
async function serve(handler) {
  const site = { requests: 0, handler, cacheFolder: scratchFolder() };
  const server = createServer((request, response) => {
    site.requests++;
    site.handler(response, request);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  vi.stubEnv("HAPLOKIT_OFFLINE", "");
  onTestFinished(() => {
    vi.unstubAllEnvs();
    server.closeAllConnections();
    server.close();
  });
  const url = `http://127.0.0.1:${server.address().port}/file.gz`;
  const get = (options = {}) => cachedDownload(url, { cacheFolder: site.cacheFolder, ...options });
  const text = async (options) => readFileSync((await get(options)).path, "utf8");
  return Object.assign(site, { url, get, text });
}

const sending = (text) => (response) => response.end(text);

test("downloads once, keeps the date, and downloads again on refresh", async () => {
  const site = await serve(sending("first"));
  const first = await site.get();
  expect(Math.abs(Date.now() - first.downloadedAt)).toBeLessThan(60_000);
  site.handler = sending("second");
  expect(await site.get()).toEqual(first);
  expect([await site.text(), site.requests]).toEqual(["first", 1]);
  expect(await site.text({ refresh: true })).toBe("second");
});

test("follows a redirect", async () => {
  const site = await serve((response, request) =>
    request.url === "/moved" ? response.end("here") : response.writeHead(302, { location: "/moved" }).end(),
  );
  expect(await site.text()).toBe("here");
});

const validate = (bytes) => {
  if (textOf(bytes) !== "good") throw new HaplokitError("HAPLOKIT_WRONG_KIND", "this is no good");
};
/** Sends these bytes as they are, and hangs up politely. */
const raw = (text) => (response) => response.socket.end(`HTTP/1.1 200 OK\r\nConnection: close\r\n${text}`);
const cutOff = (headers) => (response) => response.writeHead(200, headers).write("par", () => response.destroy());

test.each([
  ["a 404", (response) => response.writeHead(404).end("gone"), {}, "HAPLOKIT_DOWNLOAD_FAILED", /404/],
  ["a part", (response) => response.writeHead(206).end("par"), {}, "HAPLOKIT_DOWNLOAD_FAILED", /206/],
  ["no body", sending(""), {}, "HAPLOKIT_DOWNLOAD_FAILED", /empty/],
  [
    "a redirect loop",
    (response) => response.writeHead(302, { location: "/" }).end(),
    {},
    "HAPLOKIT_DOWNLOAD_FAILED",
    /redirect/,
  ],
  ["a cut before the stated length", cutOff({ "content-length": 99 }), {}, "HAPLOKIT_DOWNLOAD_FAILED", /cut|closed/],
  ["a cut between chunks", cutOff({}), {}, "HAPLOKIT_DOWNLOAD_FAILED", /cut|closed/],
  ["silence", () => {}, { timeoutMs: 100 }, "HAPLOKIT_DOWNLOAD_TIMEOUT", /timed out/],
  ["a stall", (response) => response.write("par"), { timeoutMs: 100 }, "HAPLOKIT_DOWNLOAD_TIMEOUT", /timed out/],
  ["another checksum", sending("evil"), { sha256: sha256("good") }, "HAPLOKIT_DOWNLOAD_CHECKSUM", /pinned/],
  [
    "another MD5",
    sending("evil"),
    { md5: createHash("md5").update("good").digest("hex") },
    "HAPLOKIT_DOWNLOAD_CHECKSUM",
    /its MD5/,
  ],
  ["a login page", sending("\n<!DOCTYPE html>"), {}, "HAPLOKIT_DOWNLOAD_FAILED", /web page/],
  ["another kind of file", sending("evil"), { validate }, "HAPLOKIT_WRONG_KIND", /no good/],
  ["no answer", (response) => response.destroy(), {}, "HAPLOKIT_DOWNLOAD_FAILED", /closed/],
  ["an early close", raw("Content-Length: 4\r\n\r\ngo"), {}, "HAPLOKIT_DOWNLOAD_FAILED", /cut/],
  ["a close with no length", raw("\r\ngo"), {}, "HAPLOKIT_DOWNLOAD_FAILED", /where the file ends/],
  ["a close with no length, checked", raw("\r\ngo"), { validate }, "HAPLOKIT_WRONG_KIND", /no good/],
  [
    "a close between chunks",
    raw("Transfer-Encoding: chunked\r\n\r\n2\r\ngo\r\n"),
    {},
    "HAPLOKIT_DOWNLOAD_FAILED",
    /cut|where the file ends/,
  ],
  ["too much", sending("0123456789"), { maxBytes: 5 }, "HAPLOKIT_TOO_LARGE", /limit/],
])("%s neither enters the cache nor harms what is there", async (_, handler, options, code, cause) => {
  const site = await serve(handler);
  const error = await site.get(options).catch((thrown) => thrown);
  expect(error).toMatchObject({ code, file: site.url, reason: expect.stringMatching(cause) });
  expect(error.hint).toMatch(/offline/);
  expect(readdirSync(site.cacheFolder)).toEqual([]);

  site.handler = sending("good");
  await site.get({ ...options, timeoutMs: 30_000 });
  site.handler = handler;
  expect(await errorCode(() => site.get({ ...options, refresh: true }))).toBe(code);
  expect(await site.text(options)).toBe("good");
});

test("a file of no stated length is taken if it can be checked", async () => {
  const site = await serve(raw("\r\ngood"));
  expect(await site.text({ sha256: sha256("good") })).toBe("good");
});

test("replaces a cached copy that was damaged", async () => {
  const site = await serve(sending("good"));
  const pinned = { sha256: sha256("good").toUpperCase() };
  writeFileSync((await site.get(pinned)).path, "bad");
  expect([await site.text(pinned), site.requests]).toEqual(["good", 2]);
});

test("HAPLOKIT_OFFLINE allows the cache and nothing else", async () => {
  const site = await serve(sending("good"));
  await site.get();
  vi.stubEnv("HAPLOKIT_OFFLINE", "1");
  expect(await site.text()).toBe("good");
  expect(await errorCode(() => site.get({ refresh: true }))).toBe("HAPLOKIT_OFFLINE");
  expect(await errorCode(() => site.get({ cacheFolder: scratchFolder() }))).toBe("HAPLOKIT_OFFLINE");
  expect(site.requests).toBe(1);
});

test("can be cancelled", async () => {
  const controller = new AbortController();
  const site = await serve(() => controller.abort());
  expect(await errorCode(() => site.get({ signal: controller.signal }))).toBe("HAPLOKIT_ABORTED");
});

test("says what to do when the cache cannot be written", async () => {
  const site = await serve(sending("good"));
  const cacheFolder = path.join(scratchFolder({ file: "" }), "file", "below");
  await expect(site.get({ cacheFolder })).rejects.toThrow(/HAPLOKIT_CACHE/);
});

test("two processes at once both get the whole file", async () => {
  const body = "0123456789".repeat(200_000);
  const waiting = [];
  const site = await serve((response) => {
    if (waiting.push(response) === 2) for (const each of waiting) each.end(body);
  });
  const script = `import { cachedDownload } from ${JSON.stringify(new URL("../dist/node.js", import.meta.url))};
    import { readFileSync } from "node:fs";
    console.log(readFileSync((await cachedDownload(process.argv[1])).path).length);`;
  const env = { ...process.env, HAPLOKIT_CACHE: site.cacheFolder };
  const run = () => promisify(execFile)(process.execPath, ["--input-type=module", "-e", script, site.url], { env });
  expect((await Promise.all([run(), run()])).map(({ stdout }) => Number(stdout))).toEqual([body.length, body.length]);
  expect(readdirSync(site.cacheFolder)).toHaveLength(1);
  expect((await site.text()) === body).toBe(true);
});
