// The public API of @haplokit/cli. `pnpm api` writes this file.

// @haplokit/cli
export { main };

function main(argv: readonly string[]): Promise<number>;
