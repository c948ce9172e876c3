// Merges nodes into their packages, and packages into their common prefixes.
import { plural } from "../../findings/names.ts";
import { type Atlas, namedClasses } from "../atlas.ts";
import { byName, indexBy, ranked, sumOf } from "../collections.ts";
import { type EdgeData, markOfRules, type NodeData, type Picture } from "../picture.ts";
import { prefixesOf } from "./focus.ts";

const COUNTS = ["packages", "classes", "repFields", "findings"] as const;

function mergedEdge(parts: EdgeData[]): EdgeData {
  const { kind, origin } = parts[0]!;
  const weight = sumOf(parts, (part) => part.weight);
  return {
    kind,
    origin,
    weight,
    label: kind === "uses" ? undefined : plural(weight, kind === "depends" ? "clause" : "field"),
    cut: parts.some(({ cut }) => cut) || undefined,
    cutWeight: sumOf(parts, (part) => (part.cut ? part.weight : 0)) || undefined,
    inCycle: parts.some(({ inCycle }) => inCycle) || undefined,
    // One leak must not make hundreds of fields look faulty. The package counts its findings.
    ...markOfRules(origin && !parts.every(({ mark }) => mark) ? [] : parts.flatMap(({ rules }) => rules ?? [])),
  };
}

/** Replaces the nodes of each group by one, with their counts summed and their edges merged by kind. */
function merge(picture: Picture, groups: Map<string, string[]>, describe: (group: string) => NodeData): void {
  const groupOf = new Map([...groups].flatMap(([group, nodes]) => nodes.map((node) => [node, group] as const)));
  const moved = picture
    .filterEdges((_, __, source, target) => groupOf.has(source) || groupOf.has(target))
    .map((edge) => {
      const [source, target] = picture.extremities(edge).map((node) => groupOf.get(node) ?? node);
      return { source: source!, target: target!, data: picture.getEdgeAttributes(edge) };
    })
    .filter(({ source, target }) => source !== target);
  for (const [group, nodes] of groups) {
    const members = nodes.map((node) => picture.getNodeAttributes(node));
    const data: NodeData = {
      ...describe(group),
      ...markOfRules(members.flatMap(({ rules }) => rules ?? [])),
      inCycle: members.some(({ inCycle }) => inCycle) || undefined,
      isFocus: members.some(({ isFocus }) => isFocus) || undefined,
    };
    for (const count of COUNTS) data[count] ??= sumOf(members, (member) => member[count] ?? 0) || undefined;
    for (const node of nodes) picture.dropNode(node);
    picture.mergeNode(group, data);
  }
  const bundles = indexBy(moved, ({ source, target, data }) => [
    JSON.stringify([source, target, data.kind, data.origin]),
  ]);
  for (const bundle of bundles.values()) {
    picture.addEdge(bundle[0]!.source, bundle[0]!.target, mergedEdge(bundle.map(({ data }) => data)));
  }
}

/** Merges the nodes that `isMerged` picks into their packages or modules. Library classes go. */
export function collapseByPackage(picture: Picture, atlas: Atlas, isMerged: (data: NodeData) => boolean): void {
  for (const node of picture.filterNodes((_, data) => data.module === undefined)) picture.dropNode(node);
  const modules = byName(atlas.modules);
  const classes = indexBy(namedClasses(atlas), ({ module }) => [module]);
  const nodes = picture.filterNodes((_, data) => isMerged(data));
  merge(
    picture,
    indexBy(nodes, (node) => [picture.getNodeAttribute(node, "module")!]),
    (name) => ({
      kind: modules.get(name)!.kind,
      label: name,
      module: name,
      packages: 1,
      classes: classes.get(name)?.length,
    }),
  );
}

/** The longest prefix, such as `java.util.*`, that covers all the packages. */
export function commonPrefix(packages: readonly string[]): string | undefined {
  const all = packages.map(prefixesOf);
  return all[0]?.findLast((prefix, index) => all.every((prefixes) => prefixes[index] === prefix));
}

function split(packages: string[]): string[][] {
  const depth = (commonPrefix(packages)?.split(".").length ?? 1) - 1;
  return [...indexBy(packages, (name) => [prefixesOf(name)[depth]]).values()];
}

/** Parts the packages by their prefixes, and the largest parts again while there are at most `most`. */
function partition(packages: string[], most: number): string[][] {
  let parts = split(packages);
  for (;;) {
    const divisible = ranked(parts, (part) => part.length).find(
      (part) => part.length > 1 && parts.length - 1 + split(part).length <= most,
    );
    if (!divisible) return parts;
    parts = parts.flatMap((part) => (part === divisible ? split(part) : [part]));
  }
}

/** Merges packages that share a prefix, so that about `most` of them are left. Unless they are the `subject`, all may become one. */
export function collapseByPrefix(picture: Picture, packages: string[], most: number, isSubject: boolean): void {
  if (packages.length <= most) return;
  const finest = partition(packages, most);
  const isMergedWhole = !isSubject && finest.length > most && commonPrefix(packages) !== undefined;
  const parts = isMergedWhole ? [packages] : finest.filter((part) => part.length > 1);
  merge(picture, new Map(parts.map((part) => [commonPrefix(part)!, part])), (label) => ({ kind: "packages", label }));
}
