// What the formats for the eye do to a picture, and those for tools do not.
import { distinct, indexBy, sumOf } from "../collections.ts";
import { addNote, type Box, markOfRules, type Picture } from "../picture.ts";
import { viewpointOf } from "../views/contexts.ts";

const MOST_NAMED_FIELDS = 3;
/** With more nodes in focus than this, their colour would say nothing. */
const MOST_HIGHLIGHTED = 8;

/** A class appears once more in each further context that holds its objects, so that no rep or peer edge strays. */
function repeatClasses(picture: Picture): void {
  for (const edge of picture.edges()) {
    const data = picture.getEdgeAttributes(edge);
    const [source, target] = picture.extremities(edge);
    const { kind, label, module, box } = picture.getNodeAttributes(target);
    const isPeer = data.kind === "peer" && data.field !== undefined;
    const context = isPeer ? viewpointOf(picture, source) : data.context;
    if (kind !== "class" || (!isPeer && context === undefined) || context === box) continue;
    const repeat = `${target} in ${context ?? "no context"}`;
    picture.mergeNode(repeat, { kind, label, module, box: context, repeats: target });
    picture.dropEdge(edge);
    picture.addEdge(source, repeat, data);
  }
}

/** Fields of one kind between the same two classes share an edge. */
function bundleFields(picture: Picture): void {
  const fields = picture.filterEdges((_, { field }) => field !== undefined);
  const bundles = indexBy(fields, (edge) => {
    const { kind, origin, mark } = picture.getEdgeAttributes(edge);
    return [JSON.stringify([picture.extremities(edge), kind, origin === "inferred", mark])];
  });
  for (const [first, ...others] of bundles.values()) {
    if (others.length === 0) continue;
    const parts = [first!, ...others].map((edge) => picture.getEdgeAttributes(edge));
    const names = distinct(parts.map(({ label }) => label));
    const more = names.length > MOST_NAMED_FIELDS ? ` +${names.length - MOST_NAMED_FIELDS + 1}` : "";
    picture.mergeEdgeAttributes(first, {
      label: names.slice(0, MOST_NAMED_FIELDS - (more ? 1 : 0)).join(", ") + more,
      weight: sumOf(parts, ({ weight }) => weight),
      ...markOfRules(parts.flatMap(({ rules }) => rules ?? [])),
    });
    for (const edge of others) picture.dropEdge(edge);
  }
}

function dropEmptyBoxes(picture: Picture): void {
  const boxes = picture.getAttribute("boxes");
  const used = new Set(picture.nodes().flatMap(nestingOf(picture).boxesAround));
  picture.setAttribute(
    "boxes",
    boxes.filter(({ id }) => used.has(id)),
  );
}

/** A class need not repeat what its edges say. */
function dropRepeatedMarks(picture: Picture): void {
  picture.forEachNode((node, data) => {
    const onEdges = picture
      .mapOutEdges(node, (_, { rules, field }) => (field === undefined ? [] : (rules ?? [])))
      .flat();
    if (data.rules?.every((rule) => onEdges.includes(rule))) data.mark = undefined;
  });
}

function nameForeignPackages(picture: Picture): void {
  const classes = picture.filterNodes((_, { kind }) => kind === "class").map((node) => picture.getNodeAttributes(node));
  const home = classes.find(({ isFocus }) => isFocus)?.module;
  if (distinct(classes.map(({ module }) => module)).length < 2) return;
  for (const data of classes.filter(({ module, detail }) => module !== home && module !== detail)) {
    data.detail = [data.module, data.detail].filter(Boolean).join(" · ");
  }
}

export function drawingOf(picture: Picture): Picture {
  const drawing = picture.copy();
  drawing.setAttribute("notes", [...picture.getAttribute("notes")]);
  repeatClasses(drawing);
  bundleFields(drawing);
  dropRepeatedMarks(drawing);
  dropEmptyBoxes(drawing);
  nameForeignPackages(drawing);
  const inFocus = drawing.filterNodes((_, { isFocus }) => isFocus);
  const highlighted = inFocus.filter((node) => drawing.getNodeAttribute(node, "kind") !== "object");
  const isTelling = highlighted.length <= MOST_HIGHLIGHTED && inFocus.length < picture.order;
  for (const node of inFocus) drawing.setNodeAttribute(node, "isFocus", isTelling && highlighted.includes(node));
  if (drawing.someNode((_, { order }) => order !== undefined))
    addNote(drawing, "Modules are numbered in an order of initialization, from the lowest layer up.");
  return drawing;
}

export interface Nesting {
  boxesIn(box: string | undefined): Box[];
  nodesIn(box: string | undefined): string[];
  /** The innermost first. */
  boxesAround(node: string): string[];
}

export function nestingOf(drawing: Picture, shown = drawing.nodes()): Nesting {
  const boxes = indexBy(drawing.getAttribute("boxes"), ({ parent }) => [parent]);
  const parents = new Map(drawing.getAttribute("boxes").map(({ id, parent }) => [id, parent]));
  const nodes = indexBy(shown, (node) => [drawing.getNodeAttribute(node, "box")]);
  const outwardFrom = (box: string | undefined): string[] =>
    box === undefined ? [] : [box, ...outwardFrom(parents.get(box))];
  return {
    boxesIn: (box) => boxes.get(box) ?? [],
    nodesIn: (box) => nodes.get(box) ?? [],
    boxesAround: (node) => outwardFrom(drawing.getNodeAttribute(node, "box")),
  };
}
