import type { ReadOptions } from "@haplokit/io";

export interface LoadOptions extends ReadOptions {
  /**
   * Refuse tables that take more than this, once decompressed. The most, and the default, is just under 4 GiB. Giving it
   * lifts the limit on how many times its own size a file may expand.
   */
  maxBytes?: number;
}
