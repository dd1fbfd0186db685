// For haplokit's own packages only: how kastore files hold tables.
export {
  checkVersion,
  decodeKastore,
  encodeKastore,
  type Kastore,
  type KastoreArray,
  writeKastore,
} from "../files/kastore.ts";
export { readKastore } from "../files/read-file.ts";
export { readTable, storedArray, tableArrays } from "../files/stored-tables.ts";
