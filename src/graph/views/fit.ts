// Makes a large picture legible, and says in its notes what that left out.
import { plural } from "../../findings/names.ts";
import type { Atlas } from "../atlas.ts";
import { distinct, ranked, sumOf } from "../collections.ts";
import { addNote, type EdgeData, keepNodes, type NodeData, type Picture } from "../picture.ts";
import { collapseByPackage, collapseByPrefix, commonPrefix } from "./collapse.ts";
import type { Focus } from "./focus.ts";

/** A package has far more edges than a class, so fewer of them fit. */
const PACKAGE_SHARE = 0.5;
const EDGES_PER_NODE = 1.5;
/** How many neighbours a node brings with it into a trimmed picture. */
const COMPANIONS = 5;

export interface Fitting {
  /** By default, packages are collapsed only where the picture would have more than `mostNodes`. */
  collapse?: boolean;
  /** Without it, nothing is left out. */
  mostNodes?: number;
}

const isPackage = ({ kind }: NodeData): boolean => kind === "package" || kind === "packages";

function noteAbridgement(picture: Picture, note: string): void {
  addNote(picture, note);
  picture.setAttribute("isAbridged", true);
}

function interestOfEdge({ mark, kind, origin, weight }: EdgeData): number {
  const ownership = origin === "declared" ? 30 : kind === "rep" ? 10 : 0;
  return (mark ? 100 : 0) + ownership + Math.log2(1 + weight);
}

function interestOfNode(picture: Picture, node: string): number {
  const data = picture.getNodeAttributes(node);
  const edges = picture.mapOutEdges(node, (_, edge) => interestOfEdge(edge));
  const best = sumOf(edges.sort((left, right) => right - left).slice(0, COMPANIONS), (interest) => interest);
  return (data.isFocus ? 1e6 : 0) + (data.mark ? 1e3 : 0) + (data.inCycle ? 100 : 0) + best;
}

/** Keeps the most telling nodes, each with some of what it points to. */
function trimNodes(picture: Picture, most: number): void {
  if (picture.order <= most) return;
  const kept = new Set<string>();
  const keep = (node: string) => kept.size < most && kept.add(node);
  const isOneCentre = picture.filterNodes((_, { isFocus, kind }) => isFocus && kind !== "object").length === 1;
  const seeds = picture.filterNodes((_, { kind }) => kind !== "object");
  for (const node of ranked(seeds, (seed) => interestOfNode(picture, seed))) {
    // The last place would go to a node without what makes it worth showing.
    if (kept.size > 0 && kept.size === most - 1 && picture.outDegree(node) > 0) break;
    keep(node);
    const edges = ranked(picture.outEdges(node), (edge) => interestOfEdge(picture.getEdgeAttributes(edge)));
    const isCentre = isOneCentre && picture.getNodeAttribute(node, "isFocus");
    for (const target of edges.slice(0, isCentre ? most : COMPANIONS).map((edge) => picture.target(edge))) {
      keep(target);
      if (picture.getNodeAttribute(target, "kind") === "object") picture.outNeighbors(target).forEach(keep);
    }
  }
  noteAbridgement(picture, `${kept.size} of ${plural(picture.order, "node")} are shown, those with findings first.`);
  keepNodes(picture, kept);
}

/** Keeps the edges that score highest. */
export function trimEdges(picture: Picture, { mostNodes }: Fitting, score = interestOfEdge): void {
  if (mostNodes === undefined) return;
  const share = picture.everyNode((_, data) => isPackage(data)) ? 1 : EDGES_PER_NODE;
  const most = Math.ceil(mostNodes * share);
  if (picture.size <= most) return;
  const touchesFocus = (edge: string) =>
    picture.extremities(edge).some((node) => picture.getNodeAttribute(node, "isFocus"));
  const edges = ranked(
    picture.edges(),
    (edge) => score(picture.getEdgeAttributes(edge)) + (touchesFocus(edge) ? 50 : 0),
  );
  noteAbridgement(picture, `${most} of ${plural(picture.size, "edge")} are shown; the lightest are left out.`);
  for (const edge of edges.slice(most)) picture.dropEdge(edge);
}

function dropBystanders(picture: Picture): void {
  const bystanders = picture.filterNodes(
    (node, { kind, mark }) => kind === "class" && !mark && picture.degree(node) === 0,
  );
  if (bystanders.length === 0 || bystanders.length === picture.order) return;
  for (const node of bystanders) picture.dropNode(node);
  noteAbridgement(picture, `Left out: ${plural(bystanders.length, "class", "classes")} with no edge.`);
}

/** Among many neighbours of the focus, their edges to one another would hide those of the focus. */
function dropEdgesAroundFocus(picture: Picture): void {
  const centre = new Set(picture.filterNodes((_, { isFocus }) => isFocus));
  const around = new Set([...centre].flatMap((node) => picture.neighbors(node)).filter((node) => !centre.has(node)));
  const edges = picture.filterEdges((_, __, source, target) => around.has(source) && around.has(target));
  for (const edge of edges) picture.dropEdge(edge);
  if (edges.length > 0) noteAbridgement(picture, "Edges among the neighbours of the focus are left out.");
}

function groupPackages(picture: Picture, most: number): void {
  const packages = (isFocus: boolean): string[] =>
    picture.filterNodes((_, data) => data.kind === "package" && Boolean(data.isFocus) === isFocus);
  const [inside, outside] = [packages(true), packages(false)];
  if (inside.length + outside.length <= most * 1.4) return;
  dropEdgesAroundFocus(picture);
  collapseByPrefix(picture, inside, most * 0.8, true);
  const room = most - picture.filterNodes((_, { isFocus }) => isFocus).length;
  collapseByPrefix(picture, outside, Math.max(room * (inside.length > 0 ? 0.7 : 1), most * 0.2), inside.length === 0);
  if (picture.someNode((_, { kind }) => kind === "packages"))
    noteAbridgement(picture, "Packages are merged by prefix.");
}

/** Around a class, or a package that fills the picture by itself, the most telling classes say more than packages. */
function gainsByCollapsing(picture: Picture, focus: Focus | undefined, most: number): boolean {
  const connected = picture
    .filterNodes((node) => picture.degree(node) > 0)
    .map((node) => picture.getNodeAttributes(node));
  if (connected.length <= most || distinct(picture.mapNodes((_, { module }) => module ?? []).flat()).length < 2)
    return false;
  if (focus?.level === "module") return connected.filter(({ isFocus }) => isFocus).length < most;
  return focus === undefined || focus.level === "prefix";
}

export function fitNodes(
  picture: Picture,
  atlas: Atlas,
  focus: Focus | undefined,
  { collapse, mostNodes }: Fitting,
): void {
  const most = mostNodes ?? Number.POSITIVE_INFINITY;
  if (picture.getAttribute("kind") !== "modules") {
    const isWide = focus === undefined || focus.level === "prefix";
    if (collapse ?? gainsByCollapsing(picture, focus, most)) {
      collapseByPackage(picture, atlas, ({ isFocus }) => isWide || !isFocus);
      noteAbridgement(picture, isWide ? "Collapsed by package." : "What is outside the focus is collapsed by package.");
    }
    if (picture.order > most) dropBystanders(picture);
  }
  if (collapse !== false) groupPackages(picture, most * PACKAGE_SHARE);
  trimNodes(picture, most);
}

/** Gives packages their counts as a detail, and drops the prefix that all their names share. */
export function labelPackages(picture: Picture): void {
  const nodes = picture.filterNodes((_, data) => isPackage(data) || data.kind === "module");
  const names = nodes.filter((node) => isPackage(picture.getNodeAttributes(node)));
  const prefix =
    names.length > 3 ? commonPrefix(names.map((name) => name.replace(/\.?[^.]*(\.\*)?$/, "")))?.slice(0, -1) : "";
  const isShortened = prefix !== undefined && prefix.length > 5;
  if (isShortened) addNote(picture, `Package names are relative to ${prefix.slice(0, -1)}.`);
  for (const node of nodes) {
    const data = picture.getNodeAttributes(node);
    const counts = [
      data.kind === "packages" && plural(data.packages ?? 0, "package"),
      data.classes && plural(data.classes, "class", "classes"),
      isPackage(data) && data.repFields && plural(data.repFields, "rep field"),
    ];
    data.detail ??= counts.filter(Boolean).join(" · ") || undefined;
    if (isShortened && isPackage(data)) data.label = node.slice(prefix.length);
  }
}
