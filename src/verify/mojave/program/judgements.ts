import type { Relations, Value } from "../../../datalog/api.ts";
import type { RuleDiagnosis } from "../../../findings/collect.ts";
import type { Places } from "../../../findings/places.ts";
import { groupOf } from "../../../findings/selection.ts";
import type {
  DependsClause,
  FieldDeclaration,
  MethodDeclaration,
  ModuleDeclaration,
  SourceUnit,
} from "../../../program/model/index.ts";
import { moduleOf } from "../../../program/mojave/problems.ts";
import type { Place } from "../../language/index.ts";
import type { Violation } from "../../violation.ts";

/** The derived relations that Mojave's proofs read. */
export const MOJAVE_RELATIONS = [
  "field_universe",
  "result_universe",
  "parameter_universe",
  "variable_universe",
  "call_universe",
  "type_universe",
  "dependency_edge",
  "dependee_region",
  "dependee_route",
  "undecided_dependency",
];

/** The rules whose conditions Mojave's proofs rest on. They must be diagnosed even where they are not selected. */
export const underpinsMojaveProofs = (rule: string): boolean =>
  ["source", "universe", "depends"].includes(groupOf(rule)) ||
  ["admissibility/invariant", "order/undeclared"].includes(rule);

export interface Checked {
  units: readonly SourceUnit[];
  relations: Relations;
  places: Places;
  diagnoses: readonly RuleDiagnosis[];
}

/** Where a reference points, seen from its holder: into its own universe, its object universe or a type universe. */
export type UniverseKind = "peer" | "rep" | { typeKey: string };

/** Where the dependees of a clause lie, seen from the dependent. `anywhere` is all that locality allows. */
export type Region =
  { kind: "this" | "peer" | "anywhere" } | { kind: "child"; universe: UniverseKind; entry: string; ofThis: boolean };

const placeKey = ({ path, start, end }: Place) => `${start} ${end} ${path}`;

/** What `check` has found. Every judgement about ownership comes through here, from the rules. */
export class Judgements {
  readonly violations: Violation[];
  readonly places: Places;
  private readonly relations: Relations;
  private readonly clauses = new Map<string, Value>();
  /** Of each local, and of each call's receiver. */
  private readonly universes = new Map<string, Value[]>();

  constructor({ relations, places, diagnoses }: Checked) {
    this.relations = relations;
    this.places = places;
    this.violations = diagnoses
      .filter(({ rule }) => underpinsMojaveProofs(rule) && rule !== "depends/undecided")
      .map(({ rule, message, help, at }) => ({ rule, message, help, place: places.span(at) }));
    const keyOf = (node: Value | undefined) => placeKey(places.span(node as number));
    for (const [, , clause] of relations.rows("dependency_edge")) this.clauses.set(keyOf(clause), clause!);
    for (const [node, universe] of ["variable_universe", "call_universe"].flatMap((name) => relations.rows(name)))
      this.universes.set(keyOf(node), [...(this.universes.get(keyOf(node)) ?? []), universe!]);
  }

  memberUniverse(member: FieldDeclaration | MethodDeclaration): UniverseKind | undefined {
    return this.lookUp(member.kind === "field" ? "field_universe" : "result_universe", member.key!);
  }

  parameterUniverse(method: MethodDeclaration, position: number): UniverseKind | undefined {
    return this.lookUp("parameter_universe", method.key!, position);
  }

  /** Of the local that is declared there, or the one in which the call there runs. */
  universeAt(place: Place): UniverseKind | undefined {
    return this.kindAmong(this.universes.get(placeKey(place)) ?? []);
  }

  isUndecided(clause: DependsClause): boolean {
    const node = this.nodeOf(clause);
    return node !== undefined && this.relations.match("undecided_dependency", [undefined, node]).length > 0;
  }

  regionsOf(clause: DependsClause): Region[] {
    const node = this.nodeOf(clause);
    if (node === undefined) return [{ kind: "anywhere" }];
    const starts = this.relations.match("dependee_route", [node]).map(([, first]) => first!);
    const ofThis = starts.every((first) => first === "this" || this.lookUp("field_universe", first) === "rep");
    const rows = this.relations.match("dependee_region", [node]).toSorted((a, b) => (`${a}` < `${b}` ? -1 : 1));
    return rows.map(([, region, entry]): Region => {
      if (region === "this" || region === "peer") return { kind: region };
      const universe = region === "object" || region === "type" ? this.lookUp("field_universe", entry!) : undefined;
      return universe && universe !== "peer"
        ? { kind: "child", universe, entry: `${entry}`, ofThis }
        : { kind: "anywhere" };
    });
  }

  private nodeOf(clause: DependsClause): Value | undefined {
    return this.clauses.get(placeKey({ ...clause, path: pathOf(moduleOf(clause.container!)) }));
  }

  private lookUp(relation: string, ...pattern: Value[]): UniverseKind | undefined {
    return this.kindAmong(this.relations.match(relation, pattern).map((row) => row.at(-1)!));
  }

  private kindAmong([only, ...others]: readonly Value[]): UniverseKind | undefined {
    if (only === undefined || others.some((other) => other !== only)) return undefined;
    if (only === "peer" || only === "rep") return only;
    const [owner] = this.relations.match("type_universe", [only]);
    return owner && { typeKey: `${owner[1]}` };
  }
}

export const pathOf = (module: ModuleDeclaration): string => module.unit!.path;
