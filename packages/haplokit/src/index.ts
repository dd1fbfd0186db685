/**
 * Each package is a subpath of this one: `haplokit/trees` is `@haplokit/trees`. The root holds the shared types.
 *
 * @module
 */
export * from "@haplokit/core";
