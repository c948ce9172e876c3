import type { FormulaClause, Statement, Type, VariableDeclaration } from "../../program/model/index.ts";
import type { Variable } from "../language/index.ts";
import type { Value } from "./logic/sorts.ts";
import type { Evaluator, Scope, Sighting } from "./proof.ts";
import type { Destination, Jumps } from "./statements/jumps.ts";

/** The evaluator of code, which emits commands as it goes. */
export interface Executor extends Evaluator {
  scope: Scope;
  readonly jumps: Jumps;
  /** The parameters and the locals declared so far. */
  readonly locals: Map<VariableDeclaration, Value & { term: Variable }>;
  /** Those of the loops around the statement at hand. */
  readonly enclosingInvariants: FormulaClause[];
  /** The values met in the statement at hand. */
  sightings: Sighting[];
  /** Where `return` leads, and where it puts its value. */
  returning?: { destination: Destination; result?: { variable: Variable; type: Type } };
  execute(statement: Statement, labels?: readonly string[]): void;
  declare(declaration: VariableDeclaration): Value & { term: Variable };
}
