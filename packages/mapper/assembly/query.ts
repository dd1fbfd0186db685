// The query as codes, on both strands.
import { EDGE, QUERY_EDGE } from "../src/layout";
import { translate } from "./letters";
import { carve } from "./memory";

export let forward: usize = 0;
export let backward: usize = 0;
let codeTable: usize = 0;
let complementTable: usize = 0;

export function useQueryTables(codes: usize, complements: usize): void {
  codeTable = codes;
  complementTable = complements;
}

export function carveQuery(longest: i32): void {
  forward = carve(longest + 2 * EDGE) + EDGE;
  backward = carve(longest + 2 * EDGE) + EDGE;
}

function encodeStrand(letters: usize, length: i32, reverse: bool, codes: usize): void {
  translate(letters, length, reverse, reverse ? complementTable : codeTable, codes);
  v128.store(codes - EDGE, i8x16.splat(<i8>QUERY_EDGE));
  v128.store(codes + length, i8x16.splat(<i8>QUERY_EDGE));
}

export function encodeQuery(letters: usize, length: i32): void {
  encodeStrand(letters, length, false, forward);
  encodeStrand(letters, length, true, backward);
}
