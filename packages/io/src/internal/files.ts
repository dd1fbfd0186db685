// For haplokit's own packages only: inputs, and the compression of files.
export {
  type Compressor,
  compressionOfName,
  createCompressor,
  withoutCompressionSuffix,
} from "@haplokit/codecs/internal";
export { checkExpansion, openToKeep } from "../read-whole.ts";
export { inputName, toSource } from "../source.ts";
