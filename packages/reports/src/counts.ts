import { z } from "zod";

export const count = z.int().nonnegative();
export const amount = z.number().nonnegative();
/** How often each key was seen. */
export const histogram = z.record(z.string(), count);
