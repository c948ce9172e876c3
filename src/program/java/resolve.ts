import type { SourceUnit } from "../model/index.ts";
import { resolveClassBody } from "./class-bodies.ts";
import { resolveExpression } from "./expressions.ts";
import { supertypesOf } from "./hierarchy.ts";
import { type Passes, Program } from "./program.ts";
import { resolveStatement, resolveSwitchExpression } from "./statements.ts";
import { applyAnnotations, resolveAnnotationValues, resolveTypeName } from "./type-references.ts";

const PASSES: Passes = {
  typeName: resolveTypeName,
  expression: resolveExpression,
  statement: resolveStatement,
  switchExpression: resolveSwitchExpression,
  classBody: resolveClassBody,
};

export interface JavaResolver {
  /**
   * Fills the resolved slots of one of the units. In other units it fills only what links lead to: the header of a
   * class, and the signature of a field or method.
   */
  resolve(unit: SourceUnit): void;
}

/** `units` mixes full units, outlines and libraries. The same files in the same order give the same keys. */
export function createJavaResolver(units: SourceUnit[], options: { annotationPackages: string[] }): JavaResolver {
  const program = new Program(units, options.annotationPackages, PASSES);
  return { resolve: (unit) => resolveUnit(program, unit) };
}

function resolveUnit(program: Program, unit: SourceUnit): void {
  if (unit.modules.length === 0) return;
  const file = program.fileOf(unit);
  const { module, scope } = file;
  for (const declaration of module.imports) declaration.type = file.importedClass(declaration)?.declaration;
  applyAnnotations(module.annotations ?? [], module, undefined, scope);
  resolveAnnotationValues(module.annotations, scope);
  for (const member of module.members) {
    if (member.kind !== "type") continue;
    const symbol = program.topLevelSymbol(unit, member);
    if (symbol === undefined) member.key = undefined;
    else resolveClassBody(symbol);
  }
  for (let symbol = program.incomplete.pop(); symbol !== undefined; symbol = program.incomplete.pop()) {
    supertypesOf(symbol);
  }
}
