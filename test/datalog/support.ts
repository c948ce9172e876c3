import type { CompiledProgram, Database, DatabaseOptions, Tuple } from "../../src/datalog/api.ts";
import { compile } from "../../src/datalog/compile.ts";
import { isOnPath } from "../support/project.ts";

export type Inputs = Record<string, Tuple[]>;

export function readerOf(files: Record<string, string>): (path: string) => string {
  return (path) => {
    const text = files[path];
    if (text === undefined) throw new Error("no such file");
    return text;
  };
}

export function compileText(source: string): CompiledProgram {
  return compile("main.dl", readerOf({ "main.dl": source }));
}

export function databaseOf(
  program: CompiledProgram | string,
  inputs: Inputs = {},
  options?: DatabaseOptions,
): Database {
  const database = (typeof program === "string" ? compileText(program) : program).createDatabase(options);
  for (const [relation, tuples] of Object.entries(inputs)) {
    const cells = tuples.flat().map((value) => (typeof value === "string" ? database.intern(value) : value));
    database.load(relation, Int32Array.from(cells));
  }
  return database;
}

/** Tuples as sorted lines, to compare relations whatever their order. */
export function lines(tuples: Iterable<Tuple>): string[] {
  return [...tuples].map((tuple) => tuple.join(" ")).sort();
}

export const hasSouffle = isOnPath("souffle", "--version");
