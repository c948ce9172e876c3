import { DatalogError } from "../error.ts";
import { allLiterals, isAtom } from "../ir.ts";
import type { FlatRule } from "./flatten.ts";

/**
 * Groups relations that depend on one another; a group comes after all that it reads.
 * A relation must be complete before it is negated or aggregated, so neither may happen within a group.
 */
export function stratify(dependencies: ReadonlyMap<string, ReadonlySet<string>>, rules: FlatRule[]): string[][] {
  const strata = components(dependencies);
  const stratumOf = new Map(strata.flatMap((stratum) => stratum.map((relation) => [relation, stratum])));
  for (const { head, body, positions } of rules) {
    for (const literal of body) {
      if (literal.kind === "atom") continue;
      for (const atom of allLiterals([literal]).filter(isAtom)) {
        if (stratumOf.get(atom.relation) !== stratumOf.get(head.relation)) continue;
        const cycle = [head.relation, ...shortestPath(dependencies, atom.relation, head.relation)].join(" -> ");
        const [use, verb] = literal.kind === "absent" ? ["negation", "negates"] : ["aggregate", "aggregates"];
        const fault = `\`${head.relation}\` ${verb} \`${atom.relation}\`, which is not complete before it`;
        throw new DatalogError(positions.get(atom)!, `${use} in a cycle: ${fault} (${cycle})`);
      }
    }
  }
  return strata;
}

function shortestPath(edges: ReadonlyMap<string, ReadonlySet<string>>, from: string, to: string): string[] {
  const paths = new Map([[from, [from]]]);
  for (const [node, path] of paths) {
    for (const next of edges.get(node) ?? []) if (!paths.has(next)) paths.set(next, [...path, next]);
    if (paths.has(to)) break;
  }
  return paths.get(to)!;
}

/** Tarjan's algorithm, with its own stack: graphology's recurses once for each node of a chain. */
function components(edges: ReadonlyMap<string, ReadonlySet<string>>): string[][] {
  const found: string[][] = [];
  const open: string[] = [];
  const lowest = new Map<string, number>();
  const enter = (node: string) => {
    lowest.set(node, open.length);
    return { node, position: open.push(node) - 1, successors: edges.get(node)!.values() };
  };
  const lower = (node: string, other: string) => lowest.set(node, Math.min(lowest.get(node)!, lowest.get(other)!));
  for (const root of edges.keys()) {
    const path = lowest.has(root) ? [] : [enter(root)];
    while (path.length > 0) {
      const { node, position, successors } = path.at(-1)!;
      const next = successors.next();
      if (!next.done) {
        if (lowest.has(next.value)) lower(node, next.value);
        else if (edges.has(next.value)) path.push(enter(next.value));
        continue;
      }
      path.pop();
      if (lowest.get(node)! < position) lower(path.at(-1)!.node, node);
      else {
        found.push(open.splice(position));
        for (const member of found.at(-1)!) lowest.set(member, Number.POSITIVE_INFINITY);
      }
    }
  }
  return found;
}
