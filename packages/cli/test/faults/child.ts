// Runs the built command on a machine that lets it down.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { HAPLOKIT_BIN } from "#testing";

const NOBODY = { uid: 65534, gid: 65534 };
let trialAsNobody: ReturnType<typeof finish> | undefined;

/** Options for a process that permissions can stop. Root may write anywhere, so it runs the command as nobody. */
export async function unprivileged(skip) {
  if (process.getuid?.() !== 0) return {};
  trialAsNobody ??= finish(["--version"], { ...NOBODY, cwd: "/" });
  const { status } = await trialAsNobody.catch(() => ({ status: "not started" }));
  return status === 0 ? NOBODY : skip("only root can run the command from this folder");
}

/** Signals the process when the temporary file of `name` is flushed, or in a new dataset when it is written. */
export function signalAt(name, signal) {
  const script = `import fs from "node:fs"; import { syncBuiltinESMExports } from "node:module";
    const { open, writeFile } = fs.promises;
    const stop = (file) => file.includes(${JSON.stringify(name)}) && process.kill(process.pid, "${signal}") &&
      new Promise(() => setTimeout(() => {}, 20_000));
    fs.promises.open = (file, flags, mode) => (flags === fs.constants.O_WRONLY && stop(file)) || open(file, flags, mode);
    fs.promises.writeFile = (file, ...rest) => stop(file) || writeFile(file, ...rest);
    syncBuiltinESMExports();`;
  return ["--import", `data:text/javascript,${encodeURIComponent(script)}`];
}

/** `before` and `after` are shell text around the command, and `closed` names a pipe whose reader has gone. */
export function start(
  argv,
  { before = "", after = "", nodeFlags = [], closed = undefined, env = {}, ...options } = {},
) {
  const words = [process.execPath, ...nodeFlags, HAPLOKIT_BIN, ...argv];
  const child = spawn("sh", ["-c", `${before}\nexec "$@" ${after}`, "sh", ...words], {
    timeout: 120_000,
    killSignal: "SIGKILL",
    env: { ...process.env, ...env },
    ...options,
  });
  child[closed]?.destroy();
  const read = (name) => (name === closed ? "" : text(child[name]));
  const ended = Promise.all([once(child, "exit"), read("stdout"), read("stderr")]).then(
    ([[status, signal], stdout, stderr]) => ({ status: signal ?? status, stdout, stderr }),
  );
  return { child, ended };
}

export const finish = async (argv, options = {}) => start(argv, options).ended;
