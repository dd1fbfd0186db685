// One small scheme in each of its forms.
import { Random } from "@haplokit/core";
import { randomBases } from "../src/simulate/index.ts";

const PRIMERS = [
  ["Zürich_1", "left", 30],
  ["Zürich_1", "right", 400],
  ["Zürich_2", "left", 330],
  ["Zürich_2", "right", 1200],
];

export const TSV = `Amplicon_name\tPrimer_name\tLeft_or_right\tSequence\tPosition
${PRIMERS.map(([name, side, at]) => `${name}\tp\t${side}\tACGTACGT\t${at}\n`).join("")}`;

export const BED = PRIMERS.map(
  ([name, side, at]) => `ref\t${at}\t${at + 8}\t${name}_${side.toUpperCase()}\t1\t+\tACGTACGT\n`,
).join("");

export const SEQUENCE = randomBases(1260, new Random(1));
export const FASTA = `>ref from Zürich\n${SEQUENCE.replace(/.{60}/g, "$&\n")}`;
export const INDEX = '{\n"sars-cov-2": {"ref_fasta": "ref.fa", "schemes": {"Zürich 5": "s.bed"}}\n}\n';

/** A BED from rows of `NAME START`, whose primers have 20 bases, or of `NAME START END`. */
export const bed = (...rows) =>
  rows
    .map((row) => row.split(" "))
    .map(([name, start, end = Number(start) + 20]) => `ref\t${start}\t${end}\t${name}\n`)
    .join("");

export const spansOf = ({ amplicons }) => amplicons.map(({ left, right }) => `${left}-${right}`);
