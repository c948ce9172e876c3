import type {
  Builtin,
  Clause,
  DataGroupClause,
  Expression,
  LoopClause,
  Quantifier,
  SpecificationCase,
  SpecificationMember,
  Type,
} from "../model/index.ts";
import { resolveQualifier } from "./names.ts";
import { withBindings } from "./patterns.ts";
import { promoted } from "./primitives.ts";
import type { Scope } from "./scope.ts";
import { resolveType } from "./type-references.ts";
import { BOOLEAN, INT, primitive, UNKNOWN } from "./types.ts";

const BUILTIN_TYPES = new Map<string, Type>(
  (
    [
      ["boolean", "fresh nonnullelements not_modified not_assigned only_assigned only_accessed only_called"],
      ["boolean", "only_captured invariant_for static_invariant_for is_initialized distinct disjoint subset"],
      ["TYPE", "typeof type elemtype"],
      ["locset", "nothing everything not_specified strictly_nothing empty singleton set_union set_minus intersect"],
      ["int", "index count"],
    ] as const
  ).flatMap(([type, names]) => names.split(" ").map((name) => [`\\${name}`, primitive(type)] as const)),
);
/** These give their argument, evaluated in some other mode. */
const TRANSPARENT_BUILTINS = new Set(["\\pre", "\\java_math", "\\safe_math", "\\bigint_math", "\\nowarn", "\\warn"]);

export function inSpecification(scope: Scope): Scope {
  return scope.frame.isSpecification ? scope : scope.within({ isSpecification: true });
}

function resolve(expression: Expression | undefined, scope: Scope): Type {
  return expression === undefined ? UNKNOWN : scope.file.program.passes.expression(expression, scope);
}

/** The type of one of JML's own expressions. */
export function specificationType(node: Expression, scope: Scope): Type {
  switch (node.kind) {
    case "result":
      return scope.frame.returns?.target ?? UNKNOWN;
    case "old":
      return resolve(node.operand, scope);
    case "quantifier":
      return quantifierType(node, scope);
    case "builtin":
      return builtinType(node, scope);
    case "array-range": {
      const array = resolve(node.array, scope);
      resolve(node.from, scope);
      resolve(node.to, scope);
      return array.kind === "array" ? array.element : UNKNOWN;
    }
    case "all-fields":
      resolveQualifier(node.target, scope);
      return primitive("locset");
    default:
      return UNKNOWN;
  }
}

function quantifierType({ quantifier, variables, range, body }: Quantifier, outer: Scope): Type {
  const scope = variables.reduce((inner, variable) => outer.file.program.passes.statement(variable, inner), outer);
  resolve(range, scope);
  const type = resolve(body, range === undefined ? scope : withBindings(range, true, scope));
  switch (quantifier as string) {
    case "forall":
    case "exists":
      return BOOLEAN;
    case "sum":
    case "product":
    case "min":
    case "max":
      return promoted(type, INT);
    case "num_of":
      return primitive("long");
    case "let":
      return type;
    case "choose":
      return variables[0]?.typeReference.type ?? UNKNOWN;
    default:
      return UNKNOWN;
  }
}

function builtinType({ name, typeReference, arguments: values }: Builtin, scope: Scope): Type {
  if (typeReference !== undefined) resolveType(typeReference, scope);
  const [first] = values.map((value) => resolveQualifier(value, scope));
  return (TRANSPARENT_BUILTINS.has(name) ? first : BUILTIN_TYPES.get(name)) ?? UNKNOWN;
}

export function resolveCases(cases: SpecificationCase[] | undefined, outer: Scope): void {
  for (const { clauses, nested } of cases ?? []) resolveCases(nested, resolveClauses(clauses, outer));
}

/** Returns the scope with the clauses' variables. */
export function resolveClauses(clauses: (Clause | LoopClause)[], outer: Scope): Scope {
  const { passes } = outer.file.program;
  let scope = inSpecification(outer);
  for (const clause of clauses) {
    if (clause.kind === "variable") scope = passes.statement(clause, scope);
    else if (clause.kind === "assignable") for (const location of clause.locations) resolve(location, scope);
    else if (clause.kind === "signals") resolve(clause.formula, passes.statement(clause.variable, scope));
    else if (clause.kind === "signals-only") for (const type of clause.types) resolveType(type, scope);
    else if (clause.kind !== "skipped") resolve(clause.formula, scope);
  }
  return scope;
}

export function resolveSpecificationMember(member: SpecificationMember, outer: Scope): void {
  if (member.kind === "skipped") return;
  const scope = outer.within({ member: `<${member.kind}>`, isSpecification: true });
  member.container = scope.owner!.declaration;
  if (member.kind !== "represents") resolve(member.formula, scope);
  else scope.file.program.passes.expression(member.value, scope, resolve(member.field, scope));
}

export function resolveDataGroups(clauses: DataGroupClause[] | undefined, outer: Scope): void {
  for (const { location, groups } of clauses ?? []) {
    for (const expression of [location, ...groups]) resolve(expression, inSpecification(outer));
  }
}
