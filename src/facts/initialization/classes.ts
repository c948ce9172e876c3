import { has, type MethodDeclaration, Modifier, type TypeDeclaration } from "../../program/model/index.ts";
import type { FactSink } from "../extractor.ts";
import { initializerKey } from "../keys.ts";
import { type Code, CodeFacts } from "./code.ts";

/** The facts of a class's code, and of the classes inside it. */
export function addClassFacts(type: TypeDeclaration, facts: FactSink): void {
  if (type.key === undefined) return;
  const start = (key: string, traits: Partial<Code> = {}) =>
    new CodeFacts({ key, type, facts, addClass: addClassFacts, parameters: [], isConstruction: false, ...traits });
  const instanceKey = initializerKey(type, { modifiers: 0 });
  const statics = start(type.key);
  const instance = start(instanceKey, { isConstruction: true });
  for (const member of type.members) {
    if (!("modifiers" in member) || has(member, Modifier.ghost | Modifier.model)) continue;
    const initializers = has(member, Modifier.static) ? statics : instance;
    if (member.kind === "type") addClassFacts(member, facts);
    else if (member.kind === "initializer") initializers.visit(member.body);
    else if (member.kind === "field") initializers.visitField(member);
    else if (member.kind === "method" && member.body !== undefined && member.key !== undefined) {
      const code = start(member.key, { parameters: member.parameters, isConstruction: member.form === "constructor" });
      if (member.form === "constructor") addImplicitCalls(member, type, instanceKey, code);
      code.visit(member.body);
    }
  }
}

/** A constructor that does not start with `this(…)` runs the instance initializers, after `super()` if none is written. */
function addImplicitCalls(
  method: MethodDeclaration,
  type: TypeDeclaration,
  instanceKey: string,
  code: CodeFacts,
): void {
  const written = method.body!.statements.flatMap((statement) =>
    statement.kind === "expression-statement" && statement.expression.kind === "constructor-call"
      ? statement.expression.form
      : [],
  );
  if (written[0] === "this") return;
  const name = { start: method.nameStart, end: Math.min(method.end, method.nameStart + type.name.length) };
  code.addCall(instanceKey, "static", name);
  const parent = type.supertypes?.[0]?.declaration;
  if (written.length > 0 || parent === undefined || parent.module?.unit?.library) return;
  code.addCall(`${parent.key}#<init>()`, "static", name);
}
