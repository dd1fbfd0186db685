// In plain JavaScript nothing else stops `{ span_normalise: false }`, and an option that is ignored gives a wrong answer.
import { invalidOption, quote } from "./errors.ts";
import { option, wording } from "./wording.ts";

/** The keys of one options object. `pnpm options` writes them from the types, into each package's option-keys.ts. */
export interface OptionKeys {
  /** Its options, with spaces between. */
  own: string;
  /** Options of related functions that it would otherwise refuse. One object may be meant for both, so they pass. */
  siblings?: string;
  /** The established tool's arguments that it lacks. Each has the option to use, a sentence of advice, or nothing. */
  peers?: Record<string, string>;
  /** The options that hold options, or lists of them. */
  nested?: Record<string, OptionKeys>;
}

const folded = (name: string) => name.replace(/[-_ ]/g, "").toLowerCase();

/** Whether at most `edits` letters added, dropped, changed or swapped make `a` into `b`. */
function isWithin(edits: number, a: string, b: string): boolean {
  if (a === b) return true;
  if (edits === 0 || Math.abs(a.length - b.length) > edits) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const restIsWithin = (inA: number, inB: number) => isWithin(edits - 1, a.slice(same + inA), b.slice(same + inB));
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return restIsWithin(1, 0) || restIsWithin(0, 1) || restIsWithin(1, 1) || (isSwap && restIsWithin(2, 2));
}

/** The shorter a name, the likelier that its neighbour is another word: `node` and `model` are no slips for `mode`. */
function isSlip(key: string, name: string): boolean {
  if (key === `${name}s`) return true;
  if (name.length < 4 || (name.length < 7 && key[0] !== name[0])) return false;
  if (name.length === 4) {
    const letters = (word: string) => [...new Set(word)].sort().join("");
    return isWithin(1, key, name) && (key.length === 3 || letters(key) === letters(name));
  }
  return isWithin(name.length >= 12 && key.startsWith(name.slice(0, 3)) ? 2 : 1, key, name);
}

/** What `key` should have been, in the form of {@link OptionKeys.peers}, or undefined if it is right or harmless. */
export function mistakenKey(key: string, { own, siblings = "", peers = {} }: OptionKeys): string | undefined {
  const names = own.split(" ");
  // A mark at the start shows a key that is private to its object.
  if (names.includes(key) || siblings.split(" ").includes(key) || /^[_$]/.test(key)) return undefined;
  const given = folded(key);
  return (
    names.find((name) => folded(name) === given) ??
    Object.entries(peers).find(([name]) => folded(name) === given)?.[1] ??
    names.find((name) => isSlip(given, folded(name)))
  );
}

type Check = (options: unknown) => void;

/** Makes a function that throws for a mistaken key. `path` leads to nested options. */
export function keyChecker(keys: OptionKeys, path = ""): Check {
  const inner = Object.entries(keys.nested ?? {}).map(
    ([key, each]) => [key, keyChecker(each, `${path}${key}.`)] as const,
  );
  const own = new Set(keys.own.split(" "));
  // A call for each tree or record gives the keys that passed last time, and then costs one comparison for each.
  const passed: string[] = [];
  return function check(options) {
    if (typeof options !== "object" || options === null || ArrayBuffer.isView(options)) return;
    if (Array.isArray(options)) return options.forEach(check);
    const values = options as Record<string, unknown>;
    let place = 0;
    for (const key in values) {
      if (passed[place++] === key || values[key] === undefined) continue;
      const right = own.has(key) ? undefined : mistakenKey(key, keys);
      if (right !== undefined) throw refusal(path, key, right);
      passed[place - 1] = key;
    }
    if (inner.length > 0) for (const [key, checkInner] of inner) checkInner(values[key]);
  };
}

function refusal(path: string, key: string, right: string) {
  const reason = `there is no option ${quote(path + key)}`;
  if (/^[\w.]+$/.test(right)) return invalidOption(reason, wording`Use ${option(path + right)}.`);
  return invalidOption(reason, right || "haplokit has nothing in its place, so leave it out.");
}

/** Makes a package's `checkOptions(name, options)`, which throws for a mistaken key, and else gives the options back. */
export function optionChecker<const Name extends string>(table: readonly (readonly [readonly Name[], OptionKeys])[]) {
  const checks = new Map<Name, Check>();
  function firstCheck(name: Name): Check {
    const check = keyChecker(table.filter(([names]) => names.includes(name))[0][1]);
    checks.set(name, check);
    return check;
  }
  return <Options>(name: Name, options: Options): Options => {
    (checks.get(name) ?? firstCheck(name))(options);
    return options;
  };
}
