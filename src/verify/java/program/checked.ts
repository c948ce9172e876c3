import type {
  Expression,
  FieldDeclaration,
  MethodDeclaration,
  SourceUnit,
  VariableDeclaration,
} from "../../../program/model/index.ts";
import type { Place } from "../../language/index.ts";
import type { Violation } from "../../violation.ts";

export type Universe = "peer" | "rep" | "readonly";

/** What the Java translator takes from `check`. Every ownership judgement comes through here, from the rules. */
export interface CheckedJava {
  units: readonly SourceUnit[];
  violations: readonly Violation[];
  /** The source text, on one line. */
  text(place: Place): string;
  /** Of a field, or of a method's result. What has no owner has no universe. */
  memberUniverse(member: FieldDeclaration | MethodDeclaration): Universe | undefined;
  parameterUniverse(method: MethodDeclaration, position: number): Universe | undefined;
  /** Of an expression or a local, as seen from `this`. */
  universeOf(node: Expression | VariableDeclaration): Universe | undefined;
  /** Whether the call gives a pure method, for a parameter with no modifier, an argument that is no peer. */
  lendsArgument(call: Expression): boolean;
  isPure(method: MethodDeclaration): boolean;
}
