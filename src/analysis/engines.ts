import type { CompiledProgram, Database, Relations } from "../datalog/api.ts";
import { packageFile } from "../support/package-files.ts";

/** The built-in engine evaluates a relation when it is first read; Soufflé computes all wanted ones at once. */
export async function evaluate(
  engine: "builtin" | "souffle" | undefined,
  program: CompiledProgram,
  database: Database,
  wanted: string[],
): Promise<Relations> {
  if (engine !== "souffle") return database;
  const { runSouffle } = await import("../datalog/souffle.ts");
  return runSouffle(program, packageFile("rules/ownlint.dl"), database, wanted);
}
