import type { CompiledProgram } from "./api.ts";
import type { ProgramData } from "./ir.ts";
import { LazyDatabase } from "./runtime/database.ts";
import { Program } from "./runtime/program.ts";

/** Takes what `writeCompiled` wrote. The compiler is not loaded. */
export function readCompiled(text: string): CompiledProgram {
  const [description, ...strata] = text.split("\n");
  return loadCompiled({ ...JSON.parse(description!), strata });
}

export function loadCompiled(data: ProgramData): CompiledProgram {
  const program = new Program(data);
  return {
    data,
    relations: program.relations,
    inputsOf: (relations) => new Set([...program.closure(relations)].filter((name) => program.relation(name).input)),
    createDatabase: (options = {}) => new LazyDatabase(program, options),
  };
}
