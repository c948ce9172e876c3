import type { Analysis } from "../../analysis/analyze.ts";
import type { Anchor, Finding } from "../../findings/finding.ts";
import type { AtlasField, Dependency, Mark } from "../atlas.ts";
import { byName, distinct } from "../collections.ts";
import { dotted } from "./names.ts";

/** Ties each finding to what it is about: the fields and clause in its cause, or else the declarations at its places. */
export function gatherMarks(
  { diagnoses, places, program }: Analysis,
  findings: readonly Finding[],
  fields: readonly AtlasField[],
  dependencies: ReadonlyMap<number, Dependency>,
): Mark[] {
  const diagnosisOf = new Map(diagnoses.map((diagnosis) => [diagnosis.cause, diagnosis]));
  const fieldNamed = byName(fields);
  const isField = (name: string): boolean => fieldNamed.has(name);
  const scopeOf = (at: Anchor): string => places.scope(at) ?? "";

  return findings.map(({ rule, severity, cause, members }) => {
    const diagnosis = cause && diagnosisOf.get(cause);
    if (members || !cause || !diagnosis) return { rule, severity, subjects: members?.map(dotted) ?? [] };
    const columns = program.relations.get(cause.relation)?.columns ?? [];
    const valuesOf = (type: string) => cause.tuple.filter((_, index) => columns[index]?.type === type);
    const inCause = valuesOf("Field").map((key) => dotted(String(key)));
    const scope = scopeOf(diagnosis.at);
    const atPlaces = [scope, ...(diagnosis.related ?? []).map(({ at }) => scopeOf(at))].map(dotted);
    const concerned = (inCause.length > 0 ? inCause : atPlaces).filter(isField);
    const container = scope.replace(/#.*$/, "");
    const homes = rule === "order/layer" ? valuesOf("Module").slice(0, 1).map(String) : container ? [container] : [];
    return {
      rule,
      severity,
      subjects: distinct([...concerned, ...homes.map(dotted)]),
      clause: dependencies.get(Number(valuesOf("Clause")[0]))?.id,
    };
  });
}
