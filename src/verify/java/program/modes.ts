import { has, type MethodDeclaration, Modifier, type TypeDeclaration } from "../../../program/model/index.ts";
import type { CodeMath } from "../../translation.ts";
import { classOf } from "./hierarchy.ts";

type Modes = readonly (readonly [flag: number, mode: CodeMath])[];

export const CODE_MODES: Modes = [
  [Modifier.codeSafeMath, "safe"],
  [Modifier.codeJavaMath, "java"],
  [Modifier.codeBigintMath, "bigint"],
];

export const SPECIFICATION_MODES: Modes = [
  [Modifier.specSafeMath, "safe"],
  [Modifier.specJavaMath, "java"],
];

/** The mode that a JML modifier such as `code_java_math` sets, on the declaration or on a class around it. */
export function declaredMath(declaration: MethodDeclaration | TypeDeclaration, modes: Modes): CodeMath | undefined {
  const own = modes.find(([flag]) => has(declaration, flag))?.[1];
  return own ?? (declaration.container?.kind === "type" ? declaredMath(classOf(declaration), modes) : undefined);
}
