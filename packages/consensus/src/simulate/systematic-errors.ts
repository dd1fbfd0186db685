import { type Random, reverseComplement } from "@haplokit/core";
import { otherBase, randomBases } from "./genomes.ts";

/** For each base the mean chance of each error, and for each base of a homopolymer beyond its second that of slipping. */
const CHEMISTRIES = {
  r9: { substitution: 0.02, insertion: 0.012, deletion: 0.02, shrinking: 0.13, growing: 0.008 },
  r10: { substitution: 0.003, insertion: 0.002, deletion: 0.003, shrinking: 0.03, growing: 0.006 },
  ion: { substitution: 0.002, insertion: 0.003, deletion: 0.002, shrinking: 0.05, growing: 0.018 },
};
export type Chemistry = keyof typeof CHEMISTRIES;

const MAX_SHRINKAGE = 0.8;
/** The chance that a homopolymer which has lost a base loses another, as a share of the first chance. */
const FURTHER_SHRINKING = 0.7;

/** A factor that is fixed for each context. It is 1 on average, and up to 7. */
function factorOf(context: string, salt: number): number {
  let hash = salt;
  for (let i = 0; i < context.length; i++) hash = Math.imul(hash ^ context.charCodeAt(i), 0x9e3779b1) ^ (hash >>> 15);
  return -Math.log(((Math.imul(hash ^ (hash >>> 13), 0x85ebca6b) >>> 22) + 1) / 1025);
}

/** Errors follow the bases around them, so they differ between strands. A homopolymer slips much alike on both. */
export function withSystematicErrors(template: string, chemistry: Chemistry, random: Random): string {
  const { substitution, insertion, deletion, shrinking, growing } = CHEMISTRIES[chemistry];
  const slipped = template.replace(/(.)\1{2,}/g, (run: string, base: string, at: number) => {
    const context = template.slice(Math.max(0, at - 1), at + run.length + 1);
    const severity = (1 + factorOf(context, 1) / 2 + factorOf(reverseComplement(context), 1) / 2) / 2;
    const chance = Math.min(MAX_SHRINKAGE, shrinking * severity * (run.length - 2));
    if (random.float() >= chance) return random.float() < growing * (run.length - 2) ? run + base : run;
    let length = run.length - 1;
    while (length > 2 && random.float() < FURTHER_SHRINKING * chance) length--;
    return run.slice(0, length);
  });
  let read = "";
  for (let at = 0; at < slipped.length; at++) {
    const context = slipped.slice(Math.max(0, at - 2), at + 3);
    if (random.float() < insertion * factorOf(context, 2)) read += randomBases(1, random);
    if (random.float() < deletion * factorOf(context, 3)) continue;
    read += random.float() < substitution * factorOf(context, 4) ? otherBase(slipped[at], random) : slipped[at];
  }
  return read;
}
