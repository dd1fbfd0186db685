// Every row is tried with an output that is an input. The faults that need a process are tried where a row names
// them, or with HAPLOKIT_FAULTS=all on every row.
import { createHash } from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { scratchFolder } from "#testing";
import { finish, signalAt, unprivileged } from "./faults/child.ts";
import { writeInputs } from "./faults/inputs.ts";
import { ROWS } from "./faults/rows.ts";
import { allCommands, runHere } from "./in-process.ts";

const ALL = process.env.HAPLOKIT_FAULTS === "all";

const stock = fs.mkdtempSync(path.join(os.tmpdir(), "haplokit-test-"));
let stocked: Promise<void> | undefined;
afterAll(() => fs.rmSync(stock, { recursive: true }));

function folderFor(row) {
  const cwd = scratchFolder();
  const updated = row.updates ? [row.folder ?? row.named[0]] : [];
  for (const name of [...row.inputs, ...row.also, ...updated]) {
    fs.cpSync(path.join(stock, name), path.join(cwd, name), { recursive: true });
  }
  return cwd;
}

/** Also gives the folder an earlier result, where the command would replace one. */
async function usedFolderFor(row) {
  const cwd = folderFor(row);
  if (row.once || row.updates) return cwd;
  if (row.folder) await runHere(row.argv(), cwd);
  else for (const name of row.written) fs.writeFileSync(path.join(cwd, name), "an earlier result");
  return cwd;
}

const namesIn = (cwd) => fs.readdirSync(cwd, { recursive: true }).sort();
const TEMPORARY = /\.(partial|earlier|lock)$|\.haplokit-(?!run$)/;

/** Each file's contents, and its inode, which shows a file that was replaced by an equal one. */
function filesIn(cwd, { keeps } = { keeps: /^$/ }) {
  const describeFile = (name) => {
    const stats = fs.lstatSync(path.join(cwd, name));
    if (TEMPORARY.test(name)) return [`${name} is left behind`];
    if (stats.isDirectory() || keeps.test(name)) return [];
    const contents = stats.isFile() ? fs.readFileSync(path.join(cwd, name)) : "link";
    return [`${name} ${stats.ino} ${createHash("sha1").update(contents).digest("hex")}`];
  };
  return namesIn(cwd).flatMap(describeFile);
}

test("every command has a row, with every flag that takes a file", async () => {
  const missing = [];
  for (const { name, help } of (await allCommands()).filter(({ isFamily }) => !isFamily)) {
    // These read no file, and need a server.
    if (name.startsWith("clades dataset")) continue;
    const words = ROWS.flatMap(({ line }) => (line.startsWith(`${name} `) ? line.split(" ") : []));
    if (words.length === 0) missing.push(name);
    const flags = help.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+) (?:[<[](?:file|folder|dir|fasta|table|dataset)|FILE)\b/gm);
    for (const [, short, long] of flags) {
      const isUsed = [short, long.replaceAll("_", "-")].some((flag) => words.includes(flag));
      if (!isUsed && !/tmp.dir/.test(long)) missing.push(`${name} ${long}`);
    }
  }
  expect(missing).toEqual([]);
});

/** The ways in which `output` can be the file `input`. Each arranges the folder, and gives the files' names. */
const CLASHES = {
  "the output names the input": (row, input, output) => row.named.includes(output) && (() => ({ [output]: input })),
  "the input names the output": (row, input, output, at) =>
    row.folder &&
    row.inputs.includes(input) &&
    !input.endsWith("plate.csv") &&
    (() => {
      fs.renameSync(at(input), at(output));
      return { [input]: output };
    }),
  "the input is a link to the output": (_, input, output, at) => () => {
    fs.renameSync(at(input), at(output));
    fs.symlinkSync(at(output), at(input));
  },
  "the output is a link to the input": (row, input, output, at) =>
    !row.folder && (() => fs.symlinkSync(at(input), at(output))),
  "the output is a hard link": (row, input, output, at) => !row.folder && (() => fs.linkSync(at(input), at(output))),
};

function* clashesOf(row, cwd) {
  const at = (name) => path.join(cwd, name);
  const inputs = [...row.inputs, ...row.also].filter((name) => fs.statSync(at(name)).isFile());
  for (const [i, input] of inputs.entries()) {
    for (const output of ALL ? row.written : [row.written[i % row.written.length]]) {
      // A dataset is not searched for links, and a rename leaves the file behind a hard link alone.
      const ways = Object.entries(CLASHES).filter(
        ([way]) => !input.includes(".vcz/") || /names|output is a link/.test(way),
      );
      for (const [way, clash] of ways) {
        const arrange = clash(row, input, output, at);
        if (arrange) yield { title: `${input} and ${output}: ${way}`, input, output, arrange };
      }
    }
  }
}

describe.each(ROWS.map((row) => [row.line.slice(0, 70), row]))("%s", { tags: "slow" }, (_, row) => {
  beforeAll(() => (stocked ??= writeInputs(stock)));

  test.runIf(row.inputs.length > 0 && !row.updates)("an output that is an input is refused", async () => {
    const cwd = await usedFolderFor(row);
    const at = (name) => path.join(cwd, name);
    const aside = path.join(scratchFolder(), "aside");
    for (const { title, input, output, arrange } of clashesOf(row, cwd)) {
      fs.mkdirSync(path.dirname(at(output)), { recursive: true });
      if (fs.existsSync(at(output))) fs.renameSync(at(output), aside);
      const names = arrange() ?? {};
      const before = filesIn(cwd);
      const error = await runHere(row.argv(names), cwd).then(
        () => ({ code: "it ran" }),
        (thrown) => thrown,
      );
      expect(`${error.code}: ${error.message}`, title).toMatch(
        row.once ? /^HAPLOKIT_OUTPUT_(IS_INPUT|EXISTS)/ : /^HAPLOKIT_OUTPUT_IS_INPUT/,
      );
      expect(filesIn(cwd), title).toEqual(before);
      for (const name of [input, output]) fs.rmSync(at(name), { force: true });
      fs.copyFileSync(path.join(stock, input), at(input));
      if (fs.existsSync(aside)) fs.renameSync(aside, at(output));
    }
  });

  if (!ALL && !row.tried) return;
  const isTried = (fault) => ALL || row.tried.includes(fault);
  const isWritten = (name) => row.written.includes(name) || name.startsWith((row.folder ?? "\0").slice(0, -1));

  /** Has the command fail in `cwd`, checks that nothing there has changed, and gives what it said. */
  async function failIn(cwd, status, options, names = {}) {
    const isFresh = !row.updates && !fs.existsSync(path.join(cwd, row.written[0]));
    const look = () => filesIn(cwd, isFresh ? row : undefined);
    const before = look();
    const ended = await finish(row.argv(names), { cwd, ...options });
    expect(ended.status, ended.stderr).toBe(status);
    expect(look()).toEqual(before);
    return ended.stderr;
  }

  function expectBlame(stderr, cause) {
    const [, file, said] = /(\S+): cannot write: ([^.\n]*)/.exec(stderr.replace(/\S+\/(?=out\/)/g, "")) ?? [];
    expect([isWritten(file ?? ""), said], stderr).toEqual([true, cause]);
  }

  const beginnings = [["over an earlier result", usedFolderFor]];
  if (ALL && row.folder && !row.once && !row.updates) beginnings.push(["for the first time", folderFor]);

  test.runIf(isTried("disk")).each(beginnings)("a disk that fills, %s", async (_, prepare) => {
    const stderr = await failIn(await prepare(row), 1, { before: `ulimit -f ${row.blocks}` });
    expectBlame(stderr, "the file would be larger than this system allows");
  });

  test.runIf(isTried("folder"))("a folder that cannot be written", async ({ skip }) => {
    const user = await unprivileged(skip);
    const cwd = await usedFolderFor(row);
    const setModes = (ofFolders) => {
      for (const file of ["", ...namesIn(cwd)].map((name) => path.join(cwd, name))) {
        fs.chmodSync(file, fs.statSync(file).isDirectory() ? ofFolders : 0o666);
      }
    };
    setModes(0o555);
    const stderr = await failIn(cwd, 1, user).finally(() => setModes(0o755));
    expectBlame(stderr, "permission denied");
  });

  test.runIf(isTried("SIGINT"))("Ctrl-C over an earlier result", async () => {
    const nodeFlags = signalAt(path.basename(row.written[0]), "SIGINT");
    expect(await failIn(await usedFolderFor(row), "SIGINT", { nodeFlags })).not.toMatch(/^haplokit: (?!warning)/m);
  });

  test.runIf(isTried("SIGTERM"))("TERM the first time, after which it runs to its end", async () => {
    const cwd = folderFor(row);
    await failIn(cwd, "SIGTERM", { nodeFlags: signalAt(path.basename(row.written.at(-1)), "SIGTERM") });
    if (row.line.startsWith("demo")) return;
    await runHere(row.argv(), cwd);
    expect(row.written.filter((name) => !fs.existsSync(path.join(cwd, name)))).toEqual([]);
  });

  const STREAMS = [
    ["a closed pipe", { closed: "stdout" }, 141, /^$/],
    [
      "a full standard output",
      { after: ">/dev/full" },
      1,
      /^haplokit: standard output: cannot write: the disk is full\n$/,
    ],
  ].filter(([, { after }]) => (after ? isTried("stdout") && fs.existsSync("/dev/full") : isTried("pipe")));

  test.runIf(!row.silent).each(STREAMS)("%s", async (_, options, status, message) => {
    const said = (stderr) => stderr.replace(/^(haplokit: warning|\[\d).*\n/gm, "");
    const cwd = folderFor(row);
    if (row.named.length > 0 && !row.updates) {
      return expect(said(await failIn(cwd, status, options, { [row.named[0]]: "-" }))).toMatch(message);
    }
    // Only the summary goes to standard output, so the results are whole by then.
    const ended = await finish(row.argv(), { cwd, ...options });
    expect([ended.status, said(ended.stderr)]).toEqual([status, expect.stringMatching(message)]);
    expect(namesIn(cwd).filter((name) => TEMPORARY.test(name))).toEqual([]);
  });
});
