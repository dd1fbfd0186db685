// The shell lines that are shown but not run.
import { ROOT, readPackage } from "@haplokit-tools/build/workspace";

const NOT_RUN = [
  // These need a network.
  /^npm install /,
  /^haplokit clades (dataset|run -d) /,
  /^haplokit data (fetch|schemes)\b/,
  /^haplokit .* --primers [\w-]+\/\d+\/v\d/,
  // The examples find the command on their PATH.
  /^alias haplokit=/,
];

/** The workspace's own scripts, which CI runs in their own right. */
const SCRIPT = /^(?:npm run|npm(?= test)|pnpm(?: -s)?) ([\w:]+)/;
const { scripts = {} } = readPackage(ROOT).manifest;

/** A line that calls a script which does not exist is made to fail. */
export function withoutExceptions(code: string): string {
  return code.replace(/^.+$/gm, (line) => {
    const script = SCRIPT.exec(line)?.[1];
    if (script) return script in scripts ? "" : `echo "there is no script ${script}" >&2; false`;
    return NOT_RUN.some((pattern) => pattern.test(line)) ? "" : line;
  });
}
