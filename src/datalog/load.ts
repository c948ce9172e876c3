import type { CompiledProgram } from "./api.ts";
import type { ProgramData } from "./ir.ts";
import { LazyDatabase } from "./runtime/database.ts";
import { Program } from "./runtime/program.ts";

/** Takes the default export of a module that `compileToModule` wrote. The compiler is not loaded. */
export function loadCompiled(data: ProgramData): CompiledProgram {
  const program = new Program(data);
  return {
    data,
    relations: program.relations,
    inputsOf: (relations) => new Set([...program.closure(relations)].filter((name) => program.relation(name).input)),
    createDatabase: (options = {}) => new LazyDatabase(program, options),
  };
}
