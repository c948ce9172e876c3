import { cycleCuts } from "../../findings/cycles.ts";
import { plural } from "../../findings/names.ts";
import { type Atlas, namedClasses } from "../atlas.ts";
import { byName, distinct, indexBy } from "../collections.ts";
import { marksRule } from "../kinds.ts";
import { addNote, type EdgeData, markOf, markOfRules, newPicture, type Picture } from "../picture.ts";
import { type Fitting, trimEdges } from "./fit.ts";
import { type Focus, isWithin } from "./focus.ts";
import { impliedArrows, layersOf } from "./layers.ts";

/** A cycle with more members is reduced like the rest, once its cuts are set aside. */
const LARGEST_WHOLE_CYCLE = 5;
const MOST_DRAWN_INITIALIZERS = 16;

interface Link {
  key: string;
  from: string;
  to: string;
  weight: number;
  data: EdgeData;
}

function linksOf(picture: Picture): Link[] {
  return picture.mapEdges((key, data, from, to) => ({ key, from, to, weight: data.weight, data }));
}

/** The node of each package: itself, or the module that the configuration puts it in. */
function nodeNames({ modules }: Atlas): Map<string, string> {
  return new Map(modules.map(({ name, group }) => [name, group ?? name]));
}

function assignLayers(picture: Picture): string[] {
  const forward = linksOf(picture).filter(({ data }) => !data.backward);
  const layers = layersOf(picture.nodes(), forward);
  for (const [index, layer] of layers.entries())
    for (const node of layer) picture.setNodeAttribute(node, "layer", index + 1);
  return layers.flat();
}

/** Numbers the Mojave modules. One that is in a cycle, or comes after one, cannot be initialized. */
function assignOrder(picture: Picture, inLayers: string[], atlas: Atlas): void {
  const modules = byName(atlas.modules);
  let count = 0;
  for (const node of inLayers) {
    const isReady = picture.everyOutNeighbor(node, (_, { order }) => order !== undefined);
    if (modules.get(node)?.kind === "module" && isReady) picture.setNodeAttribute(node, "order", ++count);
  }
}

/** The validity order, with every edge. */
export function modulesPicture(atlas: Atlas): Picture {
  const isJava = atlas.modules.every(({ kind }) => kind === "package");
  const picture = newPicture("modules", isJava ? "Package dependencies" : "Validity order");
  const nodeOf = nodeNames(atlas);
  const classes = byName(atlas.classes);
  const classesIn = indexBy(namedClasses(atlas), ({ module }) => [nodeOf.get(module)]);
  const cycleOf = new Map(
    atlas.cycles.flatMap((members, index) => members.map((name) => [name, `cycle ${index + 1}`])),
  );
  const marksIn = indexBy(
    atlas.marks.filter(({ rule }) => marksRule("modules", rule) && rule !== "order/cycle"),
    ({ subjects }) => distinct(subjects.map((name) => nodeOf.get(classes.get(name)?.module ?? name))),
  );
  for (const { name, kind, group } of atlas.modules) {
    const node = group ?? name;
    picture.mergeNode(node, {
      kind: group ? "module" : kind,
      label: node,
      module: node,
      packages: kind === "package" && !group ? 1 : undefined,
      classes: classesIn.get(node)?.length,
      box: cycleOf.get(node),
      inCycle: cycleOf.has(node) || undefined,
      ...markOf(marksIn.get(node)),
    });
  }
  for (const { from, to, kind, weight, isCut, isForbidden, file, line } of atlas.orderings) {
    const inCycle = (cycleOf.has(from) && cycleOf.get(from) === cycleOf.get(to)) || undefined;
    const marked = markOfRules(isForbidden ? ["order/layer"] : []);
    picture.addEdge(from, to, { kind, weight, cut: isCut, backward: isCut, inCycle, ...marked, file, line });
  }
  picture.setAttribute(
    "boxes",
    atlas.cycles.map((members, index) => ({
      id: `cycle ${index + 1}`,
      kind: "cycle",
      label: `cycle of ${members.length}`,
    })),
  );
  assignOrder(picture, assignLayers(picture), atlas);
  return picture;
}

/** The nodes in focus. A class or a field stands for its module. */
export function modulesCentre(picture: Picture, focus: Focus, atlas: Atlas): string[] {
  const nodeOf = nodeNames(atlas);
  if (focus.module !== undefined) return [nodeOf.get(focus.module) ?? focus.module];
  const packages = [...nodeOf.keys()].filter((name) =>
    isWithin(focus, name, { kind: "package", label: name, module: name }),
  );
  return distinct(packages.map((name) => nodeOf.get(name)!)).filter((node) => picture.hasNode(node));
}

/** Merged packages have layers of their own, and can depend on one another where no two packages do. */
function layerAgain(picture: Picture, { cycles }: Atlas): void {
  const links = linksOf(picture);
  const backward = new Set(cycleCuts(links));
  for (const link of links) {
    link.data.backward = backward.has(link) || undefined;
    link.data.cut = (backward.has(link) && link.data.cut) || undefined;
  }
  picture.forEachNode((node) => picture.removeNodeAttribute(node, "box"));
  assignLayers(picture);
  const largest = Math.max(0, ...cycles.map((members) => members.length));
  if (links.some(({ data }) => data.inCycle))
    addNote(
      picture,
      `The program has ${plural(cycles.length, "cycle")}, of up to ${largest} packages; merging hides some cuts.`,
    );
}

function reduce(picture: Picture): void {
  const sizes = indexBy(picture.nodes(), (node) => [picture.getNodeAttribute(node, "box")]);
  const isInSmallCycle = ({ from, data }: Link): boolean => {
    const box = picture.getNodeAttribute(from, "box");
    return data.inCycle === true && box !== undefined && sizes.get(box)!.length <= LARGEST_WHOLE_CYCLE;
  };
  const forward = linksOf(picture).filter(({ data }) => !data.backward);
  const implied = impliedArrows(picture.nodes(), forward).filter((link) => !link.data.mark && !isInSmallCycle(link));
  for (const { key } of implied) picture.dropEdge(key);
  if (implied.length > 0) addNote(picture, `Left out: ${plural(implied.length, "edge")} that a longer path implies.`);
}

/** Java initializes classes, not packages, and has no order for them where their initializers form a cycle. */
function addInitializerCycles(picture: Picture, atlas: Atlas, { mostNodes }: Fitting): void {
  const nodeOf = nodeNames(atlas);
  const classes = byName(atlas.classes);
  const hasFocus = picture.someNode((_, { isFocus }) => isFocus);
  const isShown = (name: string): boolean => {
    const node = nodeOf.get(classes.get(name)!.module);
    return picture.hasNode(node) && (!hasFocus || picture.getNodeAttribute(node, "isFocus") === true);
  };
  let room =
    mostNodes === undefined ? Number.POSITIVE_INFINITY : Math.min(MOST_DRAWN_INITIALIZERS, mostNodes - picture.order);
  let omitted = 0;
  for (const [index, cycle] of atlas.initializerCycles.entries()) {
    if (!cycle.classes.some(isShown)) continue;
    if (cycle.triggers.length === 0 || cycle.classes.length > room) {
      omitted++;
      continue;
    }
    room -= cycle.classes.length;
    const box = `initializer cycle ${index + 1}`;
    picture.getAttribute("boxes").push({ id: box, kind: "cycle", label: "initializer cycle" });
    for (const name of cycle.classes) {
      const { label, module, file, line } = classes.get(name)!;
      picture.mergeNode(name, { kind: "class", label, detail: module, module, box, inCycle: true, file, line });
    }
    for (const [from, to] of cycle.triggers)
      picture.addEdge(from, to, { kind: "initializes", weight: 1, inCycle: true });
  }
  if (omitted > 0) addNote(picture, `Not drawn for their size: ${plural(omitted, "cycle")} of class initializers.`);
}

/** What follows the choice of nodes: layers, the transitive reduction and the cuts' labels. */
export function finishModules(picture: Picture, atlas: Atlas, options: Fitting & { reduce?: boolean }): void {
  const isMerged = picture.someNode((_, { kind }) => kind === "packages");
  if (isMerged) layerAgain(picture, atlas);
  if (options.reduce !== false) reduce(picture);
  const countCuts = (): number => picture.filterEdges((_, { cut }) => cut).length;
  const cuts = countCuts();
  trimEdges(picture, options, ({ backward, mark, weight }) => (mark ? 300 : backward ? 0 : 200) + Math.log2(weight));
  if (countCuts() < cuts) addNote(picture, `Among those left out: ${plural(cuts - countCuts(), "suggested cut")}.`);
  picture.forEachEdge((_, data) => {
    if (data.cut) data.label = data.kind === "uses" ? `cut ${plural(data.cutWeight ?? data.weight, "ref")}` : "(cut)";
  });
  if (!isMerged) addInitializerCycles(picture, atlas, options);
}
