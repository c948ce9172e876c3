import { indexBy } from "../collections.ts";
import type { EdgeData, NodeData, Picture } from "../picture.ts";
import { drawingOf, nestingOf } from "./drawing.ts";
import { boxLook, edgeLook, legendOf, legendText, markText, nodeLook, type ShapeLook } from "./looks.ts";
import { type Colour, hex } from "./palette.ts";
import { escapeMarkup, wellFormed, wrapped } from "./text.ts";

const FONT = "Helvetica";
const LABEL_WIDTH = 56;
const LONGEST_ROW = 7;
const SHAPES = { rounded: "box", square: "box", tab: "tab", oval: "ellipse", hexagon: "hexagon" };

type Attributes = Record<string, string | number | boolean | { html: string } | undefined>;

const quoted = (text: string): string => `"${wellFormed(text).replace(/["\\]/g, "\\$&")}"`;

function attributes(values: Attributes): string {
  const written = Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${typeof value === "object" ? `<${value.html}>` : quoted(String(value))}`,
  );
  return `[${written.join(", ")}]`;
}

/** Graphviz reads escapes such as `\N` in HTML labels too. */
function span(text: string, size: number, colour: Colour, isBold = false): string {
  const escaped = escapeMarkup(text || " ").replaceAll("\\", "\\\\");
  return `<font point-size="${size}" color="${hex(colour)}">${isBold ? `<b>${escaped}</b>` : escaped}</font>`;
}

function stacked(rows: (string | undefined)[], padding = 1, align = "center"): { html: string } | undefined {
  const cells = rows.flatMap((row) => (row ? `<tr><td align="${align}">${row}</td></tr>` : []));
  if (cells.length === 0) return undefined;
  return { html: `<table border="0" cellspacing="${padding}" cellpadding="0">${cells.join("")}</table>` };
}

function outline({ shape, fill, stroke, width, dash }: ShapeLook): Attributes {
  const style = ["filled", shape === "rounded" && "rounded", dash !== "solid" && dash].filter(Boolean).join(",");
  return { style, fillcolor: hex(fill), color: hex(stroke), penwidth: width };
}

function nodeAttributes(data: NodeData): Attributes {
  const { kind, label, detail, order, mark, repeats } = data;
  const look = nodeLook(data);
  const isMinor = kind === "object" || kind === "library class" || repeats !== undefined;
  const name = order === undefined ? label : `${order}. ${label}`;
  // A long name of a nested class breaks after its outer class.
  const dot = kind === "class" && name.length > 24 ? name.lastIndexOf(".") + 1 : 0;
  const rows = [
    dot > 0 ? span(name.slice(0, dot), 10, "muted") : undefined,
    span(name.slice(dot), isMinor ? 12 : 13, "ink", !isMinor),
    detail && span(detail, 10, "muted"),
    mark && span(markText(data)!, 10, mark, true),
  ];
  const margin = look.shape === "oval" || look.shape === "hexagon" ? "0.04,0.02" : undefined;
  return { label: stacked(rows), shape: SHAPES[look.shape], margin, ...outline(look) };
}

function edgeAttributes(data: EdgeData): Attributes {
  const { colour, width, dash, head = "none", tail = "none", word } = edgeLook(data);
  const lines = wrapped(data.label ?? "", LABEL_WIDTH, 4);
  const textColour = data.cut ? colour : data.kind === "reference" ? "muted" : "ink";
  const heading = word && span(lines.length > 0 ? `${word} ` : word, 11, colour, true);
  const [first, ...rest] = lines.map((line) => span(line, 11, textColour));
  const rows = [
    [heading, first].join(""),
    ...rest,
    data.detail && span(data.detail, 10, "peer"),
    data.mark && span(markText(data)!, 10, data.mark, true),
  ];
  return {
    label: stacked(rows, 2),
    color: hex(colour),
    penwidth: Number(width.toFixed(2)),
    style: dash,
    arrowhead: data.backward ? tail : head,
    arrowtail: data.backward ? head : tail,
    weight: data.context === undefined ? undefined : 4,
  };
}

function layersIn(drawing: Picture, nodes: string[]): Map<number, string[]> {
  return indexBy(nodes, (node) => [drawing.getNodeAttribute(node, "layer") ?? []].flat());
}

/** A column of layer numbers, each level with its modules. */
function layerStatements(drawing: Picture, nodes: string[]): string[] {
  const layers = layersIn(drawing, nodes);
  const numbers = [...layers.keys()].sort((left, right) => right - left);
  const id = (layer: number): string => quoted(` layer ${layer}`);
  return numbers.flatMap((layer, index) => [
    `${id(layer)} ${attributes({ shape: "plain", label: { html: span(`layer ${layer}`, 10, "muted") } })}`,
    `{ rank=same; ${[id(layer), ...layers.get(layer)!.map(quoted)].join("; ")} }`,
    ...(index > 0 ? [`${id(numbers[index - 1]!)} -> ${id(layer)} [style=invis, weight=100]`] : []),
  ]);
}

/** A few crowded layers fit a page better as columns than as rows. */
function isShallow(drawing: Picture): boolean {
  const layers = layersIn(drawing, drawing.nodes());
  return [...layers.values()].some((nodes) => nodes.length > Math.max(LONGEST_ROW, 2 * layers.size));
}

function graphAttributes(drawing: Picture): Attributes {
  const kind = drawing.getAttribute("kind");
  const common = { fontname: FONT, bgcolor: "transparent", pad: 0.15, nslimit: 20 };
  if (kind === "modules")
    return {
      ...common,
      newrank: true,
      ...(isShallow(drawing) ? { rankdir: "LR", nodesep: 0.12, ranksep: 0.8 } : { nodesep: 0.3, ranksep: 0.3 }),
    };
  return {
    ...common,
    rankdir: "LR",
    nodesep: kind === "depends" ? 0.14 : 0.24,
    ranksep: kind === "depends" ? 0.3 : 0.4,
  };
}

function nodeStatements(drawing: Picture, nodes: string[], classOf: (node: string) => string): string[] {
  const { boxesIn, nodesIn } = nestingOf(drawing, nodes);
  const contents = (box: string | undefined, depth: number): string[] => [
    ...nodesIn(box).map(
      (node) =>
        `${quoted(node)} ${attributes({ class: classOf(node), ...nodeAttributes(drawing.getNodeAttributes(node)) })}`,
    ),
    ...boxesIn(box).flatMap((inner) => {
      const look = boxLook(inner, depth);
      const label = stacked([span(inner.label, 11, look.stroke, true)], 1);
      const lines = contents(inner.id, depth + 1).map((line) => `  ${line}`);
      const style = attributes({
        label,
        labeljust: "l",
        labelloc: inner.kind === "cycle" ? "t" : "b",
        margin: 12,
        ...outline(look),
      });
      return lines.length === 0
        ? []
        : [`subgraph ${quoted(`cluster ${inner.id}`)} {`, `  graph ${style}`, ...lines, "}"];
    }),
  ];
  return contents(undefined, 0);
}

/** Among many edges, a label beside one could belong to another. As a node, it lies on its edge. */
function throughLabel(source: string, target: string, name: string, { label, ...line }: Attributes): string[] {
  const plate = {
    label,
    class: name,
    shape: "box",
    margin: "0.04,0",
    height: 0.2,
    style: "filled,rounded",
    fillcolor: hex("shelf"),
    color: hex("faint"),
  };
  return [
    `${quoted(` ${name}`)} ${attributes(plate)}`,
    `${quoted(source)} -> ${quoted(` ${name}`)} ${attributes({ ...line, class: name, arrowhead: "none", headport: "w" })}`,
    `${quoted(` ${name}`)} -> ${quoted(target)} ${attributes({ ...line, class: name, tailport: "e" })}`,
  ];
}

/**
 * Gives the DOT of a part of a drawing. Nodes and edges have the classes `node-N` and `edge-N`, by their place in the
 * whole. `page` holds the attributes of DOT that is itself the result, in which an edge stays one edge.
 */
export function layoutSource(drawing: Picture, page?: Attributes): (nodes: string[]) => string {
  const nodeNames = new Map(drawing.nodes().map((node, index) => [node, `node-${index}`]));
  const edgeNames = new Map(drawing.edges().map((edge, index) => [edge, `edge-${index}`]));
  const { boxesAround } = nestingOf(drawing);
  const edgesFrom = (source: string): string[] =>
    drawing.outEdges(source).flatMap((edge) => {
      const [data, target, name] = [drawing.getEdgeAttributes(edge), drawing.target(edge), edgeNames.get(edge)!];
      const style = edgeAttributes(data);
      if (!page && data.symbol !== undefined && source !== target) return throughLabel(source, target, name, style);
      const ends = (data.backward ? [target, source] : [source, target]).map(quoted).join(" -> ");
      // An edge into nested boxes starts before them, so that it does not cross their headings.
      const entered = boxesAround(target).filter((box) => !boxesAround(source).includes(box)).length;
      return `${ends} ${attributes({ class: name, minlen: entered > 1 ? entered + 1 : undefined, ...style })}`;
    });
  return (nodes) => {
    const statements = [
      `graph ${attributes({ ...graphAttributes(drawing), ...page })}`,
      `node ${attributes({ fontname: FONT, margin: "0.14,0.06", height: 0.4, width: 0.6 })}`,
      `edge ${attributes({ fontname: FONT, dir: "both", arrowsize: 0.75 })}`,
      ...nodeStatements(drawing, nodes, (node) => nodeNames.get(node)!),
      ...(drawing.getAttribute("kind") === "modules" ? layerStatements(drawing, nodes) : []),
      ...nodes.flatMap(edgesFrom),
    ];
    return `digraph ${drawing.getAttribute("kind")} {\n${statements.map((line) => `  ${line}\n`).join("")}}\n`;
  };
}

/** DOT that stands alone, with the title, the notes and the legend as its label. */
export function formatDot(picture: Picture): string {
  const drawing = drawingOf(picture);
  const { title, notes } = drawing.getAttributes();
  const legend = legendOf(drawing).map((look) =>
    span(legendText(look), 11, "colour" in look ? look.colour : look.stroke),
  );
  const noteLines = notes.flatMap((note) => wrapped(note, 100, 20)).map((line) => span(line, 11, "muted"));
  const label = stacked([span(title, 16, "ink", true), ...noteLines, ...legend], 3, "left");
  return layoutSource(drawing, { label, labelloc: "b", labeljust: "l", bgcolor: hex("page") })(drawing.nodes());
}
