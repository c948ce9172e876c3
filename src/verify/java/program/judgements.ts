import type { Relations, Value } from "../../../datalog/api.ts";
import type { RuleDiagnosis } from "../../../findings/collect.ts";
import type { Places } from "../../../findings/places.ts";
import { groupOf } from "../../../findings/selection.ts";
import type { SourceUnit, Span } from "../../../program/model/index.ts";
import type { CheckedJava, Universe } from "./checked.ts";
import { nodesOf } from "./syntax.ts";

/** The derived relations that Java's proofs read. */
export const JAVA_RELATIONS = [
  "field_universe",
  "result_universe",
  "parameter_universe",
  "expression_universe",
  "variable_universe",
  "lent_argument_call",
  "pure_method",
  "admissible_by_privacy",
  "update_allowed_by_privacy",
];

/** The rules whose conditions Java's proofs rest on. They must be diagnosed even where they are not selected. */
export const underpinsJavaProofs = (rule: string): boolean => ["universe", "admissibility"].includes(groupOf(rule));

interface Checked {
  units: readonly SourceUnit[];
  relations: Relations;
  places: Places;
  diagnoses: readonly RuleDiagnosis[];
}

/** Where the rules give a reference several universes, nothing is known of its owner. */
function universeAmong(values: readonly (Value | undefined)[]): Universe | undefined {
  const [only, ...others] = new Set(values);
  if (only === undefined) return undefined;
  return others.length === 0 && (only === "peer" || only === "rep") ? only : "readonly";
}

/** What `check` lets pass in code with no ownership modifier, and a proof cannot. */
function toleratedFaults(relations: Relations): RuleDiagnosis[] {
  const nodes = (relation: string, column: number) =>
    relations
      .rows(relation)
      .map((row) => row[column] as number)
      .sort((left, right) => left - right);
  return [
    ...nodes("admissible_by_privacy", 1).map((at) => ({
      rule: "admissibility/invariant",
      at,
      message: "this reads the elements of an array that others may hold",
      help: "declare the array `/*@ rep @*/`",
    })),
    ...nodes("update_allowed_by_privacy", 0).map((at) => ({
      rule: "admissibility/update-target",
      at,
      message: "this changes a field that another object's invariant reads",
      help: "let a method of that object make the change",
    })),
  ];
}

/** Reads the judgements of `check` from its relations. */
export function checkedJava({ units, relations, places, diagnoses }: Checked): CheckedJava {
  const paths = new Map<Span, string>();
  for (const unit of units.filter(({ language }) => language === "java")) {
    for (const node of nodesOf(unit.modules)) paths.set(node, unit.path);
  }
  const byNode = (...names: string[]) => {
    const values = new Map<string, (Value | undefined)[]>();
    for (const [node, value] of names.flatMap((name) => relations.rows(name))) {
      const { path, start, end } = places.span(node as number);
      values.set(`${start} ${end} ${path}`, [...(values.get(`${start} ${end} ${path}`) ?? []), value]);
    }
    return (node: Span) => values.get(`${node.start} ${node.end} ${paths.get(node)}`) ?? [];
  };
  const universes = byNode("expression_universe", "variable_universe");
  const lendings = byNode("lent_argument_call");
  const lookUp = (relation: string, ...pattern: Value[]) =>
    universeAmong(relations.match(relation, pattern).map((row) => row.at(-1)));
  return {
    units,
    violations: [...diagnoses.filter(({ rule }) => underpinsJavaProofs(rule)), ...toleratedFaults(relations)].map(
      ({ rule, message, help, at }) => ({ rule, message, help, place: places.span(at) }),
    ),
    text: (place) => places.text(place),
    memberUniverse: (member) =>
      lookUp(member.kind === "field" ? "field_universe" : "result_universe", member.key ?? ""),
    parameterUniverse: (method, position) => lookUp("parameter_universe", method.key ?? "", position),
    universeOf: (node) => universeAmong(universes(node)),
    lendsArgument: (call) => lendings(call).length > 0,
    isPure: (method) => relations.match("pure_method", [method.key ?? ""]).length > 0,
  };
}
