import type { ErrorDetails } from "@haplokit/core";
import { option, tooLarge, wording } from "@haplokit/core/internal";
import { type Adapter, maxErrors } from "./adapter.ts";

export const MAX_ADAPTER_BASES = 20_000;
const MAX_ADAPTERS = 200_000;
const MAX_TOTAL_BASES = 10_000_000;
/** An adapter's screen has a search for each count of errors, and each search a piece for each error. */
const MAX_SQUARED_ERRORS = 10_000_000;

export function checkAdapterCount(count: number, details?: ErrorDetails): void {
  if (count > MAX_ADAPTERS) throw tooLarge("the list of adapters", MAX_ADAPTERS, "adapters", details);
}

/** Adds up what a run's adapters will take, and refuses them before they take too much. */
export class AdapterBudget {
  #count = 0;
  #bases = 0;
  #squaredErrors = 0;

  add({ parts }: Adapter): void {
    checkAdapterCount(++this.#count);
    for (const part of parts) {
      this.#bases += part.sequence.length;
      this.#squaredErrors += maxErrors(part) ** 2;
    }
    if (this.#bases > MAX_TOTAL_BASES) throw tooLarge("the list of adapters", MAX_TOTAL_BASES, "bases");
    if (this.#squaredErrors > MAX_SQUARED_ERRORS) {
      throw tooLarge(
        "the count of errors allowed, squared and summed over the adapters,",
        MAX_SQUARED_ERRORS,
        "errors",
        {
          hint: wording`Lower ${option("errorRate")}, or the adapters' e=.`,
        },
      );
    }
  }
}
