// The public API of @haplokit/cli. `pnpm api` writes this file.

// dist/index.js
declare function main(argv: readonly string[]): Promise<number>;
export { main };
