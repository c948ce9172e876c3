// The types of members, and the conditions on a member's declaration that involve no other member.

import {
  type FieldDeclaration,
  has,
  type Member,
  type MethodDeclaration,
  Modifier,
  type ProblemRule,
  type Span,
  type TypeReference,
} from "../model/index.ts";
import { accessModeOf } from "./hierarchy.ts";
import { type Details, moduleOf, nameSpan } from "./problems.ts";
import type { Container, Symbols } from "./symbols.ts";
import { resolveType } from "./type-references.ts";

type Report = (span: Span, rule: ProblemRule, message: string, details?: Details) => void;

function written(reference: TypeReference): string {
  if (reference.kind === "array-type") return `${written(reference.element)}[]`;
  return "name" in reference ? reference.name.split(".").at(-1)! : "?";
}

/** For what is public whether or not that is written. */
function makePublic(member: { modifiers: number }, span: Span, what: string, report: Report): void {
  const restricted = Modifier.private | Modifier.protected;
  if (has(member, restricted))
    report(span, "source/access", `${what} cannot be \`${accessModeOf(member)}\``, { help: "make it `public`" });
  member.modifiers = (member.modifiers & ~restricted) | Modifier.public;
}

function checkField(field: FieldDeclaration, inInterface: boolean, report: Report): void {
  if (has(field, Modifier.abstract))
    makePublic(field, nameSpan(field), has(field, Modifier.invariant) ? "an invariant" : "an abstract field", report);
  else if (inInterface) {
    const help = `declare it in a class, or write \`public abstract Sort ${field.name};\``;
    report(nameSpan(field), "source/type", "an interface cannot have a concrete field", { help });
  }
}

function checkMethod(method: MethodDeclaration, inInterface: boolean, report: Report): void {
  const place = nameSpan(method);
  if (inInterface) {
    makePublic(method, place, "a method of an interface", report);
    if (method.body || has(method, Modifier.static | Modifier.native))
      report(place, "source/type", "a method of an interface has no body, and is neither static nor native");
    else method.modifiers |= Modifier.abstract;
    for (const pair of method.specification ?? [])
      if (pair.behavior === "pair") makePublic(pair, pair, "a specification in an interface", report);
      else pair.modifiers = Modifier.public;
  } else if (accessModeOf(method) === "default" && !has(method, Modifier.static)) {
    report(place, "source/access", `the instance method \`${method.name}\` needs an access mode`, {
      note: "with default access, a subclass in another module could not override it, and would hide it instead",
      help: "write `public`, `protected`, `private protected` or `private`",
    });
  } else if (method.body && has(method, Modifier.native))
    report(place, "source/type", "a native method cannot have a body", { help: "remove `native` or the body" });
  const [, second] =
    method.specification?.flatMap(({ clauses }) => clauses.filter(({ kind }) => kind === "assignable")) ?? [];
  if (second !== undefined && moduleOf(method.container!).form === "book")
    report(second, "source/duplicate", "a method has only one modifies-clause", {
      help: "join the two sets with `union`",
    });
}

function resolveSignature(member: Member, container: Container, symbols: Symbols, report: Report): void {
  const module = moduleOf(container);
  const inInterface = container.kind === "type" && container.form === "interface";
  switch (member.kind) {
    case "type":
      resolveSignatures(member, symbols);
      break;
    case "field":
      resolveType(member.typeReference, has(member, Modifier.abstract) ? "term" : "value", module, symbols);
      checkField(member, inInterface, report);
      break;
    case "method": {
      const types = member.parameters.map(({ typeReference }) => typeReference);
      for (const type of types) resolveType(type, "value", module, symbols);
      if (member.result) resolveType(member.result, "result", module, symbols);
      member.key = `${container.key}#${member.name}(${types.map(written).join(",")})`;
      checkMethod(member, inInterface, report);
      break;
    }
    case "function":
      for (const { typeReference } of member.parameters) resolveType(typeReference, "term", module, symbols);
      resolveType(member.result, "term", module, symbols);
      break;
    case "represents":
    case "depends":
      if (inInterface) makePublic(member, member, "a specification in an interface", report);
      break;
  }
}

export function resolveSignatures(container: Container, symbols: Symbols): void {
  const report: Report = (...problem) => symbols.reporter.report(moduleOf(container), ...problem);
  for (const member of container.members) resolveSignature(member, container, symbols, report);
  for (const { start } of container.members.filter(({ kind }) => kind === "initializer").slice(1)) {
    const keyword = { start, end: start + "initializer".length };
    report(keyword, "source/duplicate", `\`${container.name}\` already has an initializer`, { help: "merge the two" });
  }
}
