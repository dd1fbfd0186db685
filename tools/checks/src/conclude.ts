/** Prints a check's result and sets the exit status. */
export function conclude(check: string, problems: string[]): void {
  for (const problem of problems) console.error(problem);
  console.log(`${check}: ${problems.length === 0 ? "ok" : "FAILED"}`);
  process.exitCode = problems.length === 0 ? 0 : 1;
}
