import { indexBy } from "../collections.ts";
import type { EdgeData, NodeData, Picture } from "../picture.ts";
import { drawingOf, nestingOf } from "./drawing.ts";
import { boxLook, edgeLook, legendOf, markText, nodeLook, type ShapeLook } from "./looks.ts";
import { type Colour, hex } from "./palette.ts";
import { escapeMarkup, wellFormed, wrapped } from "./text.ts";

const FONT = "Helvetica";
const LABEL_WIDTH = 48;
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

function edgeAttributes(data: EdgeData, isReversed: boolean): Attributes {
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
    arrowhead: isReversed ? tail : head,
    arrowtail: isReversed ? head : tail,
    weight: data.context === undefined ? undefined : 4,
  };
}

/** A column of layer numbers, each level with its modules. */
function layerStatements(drawing: Picture): string[] {
  const layers = indexBy(drawing.nodes(), (node) => [drawing.getNodeAttribute(node, "layer") ?? []].flat());
  const numbers = [...layers.keys()].sort((left, right) => right - left);
  const id = (layer: number): string => quoted(` layer ${layer}`);
  return numbers.flatMap((layer, index) => [
    `${id(layer)} ${attributes({ shape: "plain", label: { html: span(`layer ${layer}`, 10, "muted") } })}`,
    `{ rank=same; ${[id(layer), ...layers.get(layer)!.map(quoted)].join("; ")} }`,
    ...(index > 0 ? [`${id(numbers[index - 1]!)} -> ${id(layer)} [style=invis, weight=100]`] : []),
  ]);
}

function graphAttributes(drawing: Picture): Attributes {
  const kind = drawing.getAttribute("kind");
  const common = { fontname: FONT, bgcolor: "transparent", pad: 0.15, nslimit: 20 };
  if (kind === "modules") return { ...common, newrank: true, nodesep: 0.3, ranksep: 0.3 };
  return { ...common, rankdir: "LR", nodesep: 0.2, ranksep: 0.4 };
}

function nodeStatements(drawing: Picture, nodes: string[], idOf: (node: string) => string): string[] {
  const { boxesIn, nodesIn } = nestingOf(drawing, nodes);
  const contents = (box: string | undefined, depth: number): string[] => [
    ...nodesIn(box).map(
      (node) => `${quoted(node)} ${attributes({ id: idOf(node), ...nodeAttributes(drawing.getNodeAttributes(node)) })}`,
    ),
    ...boxesIn(box).flatMap((inner) => {
      const look = boxLook(inner, depth);
      const label = stacked([span(inner.label, 11, look.stroke, true)], 1);
      const lines = contents(inner.id, depth + 1).map((line) => `  ${line}`);
      const style = attributes({ label, labeljust: "l", labelloc: "t", margin: 12, ...outline(look) });
      return lines.length === 0
        ? []
        : [`subgraph ${quoted(`cluster ${inner.id}`)} {`, `  graph ${style}`, ...lines, "}"];
    }),
  ];
  return contents(undefined, 0);
}

/** Gives the DOT of a part of a drawing. Nodes and edges have the ids `node-N` and `edge-N`, by their place in the whole. */
export function layoutSource(drawing: Picture, further: Attributes = {}): (nodes: string[]) => string {
  const nodeIds = new Map(drawing.nodes().map((node, index) => [node, `node-${index}`]));
  const edgeIds = new Map(drawing.edges().map((edge, index) => [edge, `edge-${index}`]));
  const edgesFrom = (node: string): string[] =>
    drawing.mapOutEdges(node, (edge, data, source, target) => {
      const isReversed = data.backward === true;
      const ends = (isReversed ? [target, source] : [source, target]).map(quoted).join(" -> ");
      return `${ends} ${attributes({ id: edgeIds.get(edge), ...edgeAttributes(data, isReversed) })}`;
    });
  return (nodes) => {
    const statements = [
      `graph ${attributes({ ...graphAttributes(drawing), ...further })}`,
      `node ${attributes({ fontname: FONT, margin: "0.14,0.06", height: 0.4, width: 0.6 })}`,
      `edge ${attributes({ fontname: FONT, dir: "both", arrowsize: 0.75 })}`,
      ...nodeStatements(drawing, nodes, (node) => nodeIds.get(node)!),
      ...(drawing.getAttribute("kind") === "modules" ? layerStatements(drawing) : []),
      ...nodes.flatMap(edgesFrom),
    ];
    return `digraph ${drawing.getAttribute("kind")} {\n${statements.map((line) => `  ${line}\n`).join("")}}\n`;
  };
}

/** DOT that stands alone, with the title, the notes and the legend as its label. */
export function formatDot(picture: Picture): string {
  const drawing = drawingOf(picture);
  const { title, notes } = drawing.getAttributes();
  const legend = legendOf(drawing).map((look) => {
    const meaning = look.meaning!.replace(`${look.glyph} `, "");
    return span(`${look.glyph}  ${meaning}`, 11, "colour" in look ? look.colour : look.stroke);
  });
  const noteLines = notes.flatMap((note) => wrapped(note, 100, 20)).map((line) => span(line, 11, "muted"));
  const label = stacked([span(title, 16, "ink", true), ...noteLines, ...legend], 3, "left");
  return layoutSource(drawing, { label, labelloc: "b", labeljust: "l", bgcolor: hex("page") })(drawing.nodes());
}
