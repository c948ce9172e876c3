import type { EdgeData, Picture } from "../picture.ts";
import { drawingOf, nestingOf } from "./drawing.ts";
import { boxLook, type EdgeLook, edgeLook, legendOf, legendText, markText, nodeLook, type ShapeLook } from "./looks.ts";
import { hex } from "./palette.ts";
import { wellFormed } from "./text.ts";

const BRACKETS: Record<ShapeLook["shape"], [string, string]> = {
  rounded: ["(", ")"],
  square: ["[", "]"],
  tab: ["[[", "]]"],
  oval: ["([", "])"],
  hexagon: ["{{", "}}"],
};
const DASHES = { solid: "", dashed: ",stroke-dasharray:6 3", dotted: ",stroke-dasharray:2 4" };

/** Mermaid reads HTML, Markdown, mathematics and directives in a label, so their signs become entity codes. */
function label(lines: (string | undefined)[]): string {
  const escaped = lines.flatMap((line) =>
    line ? wellFormed(line).replace(/["#$%&*:;<>\\_`|~]/g, (sign) => `#${sign.charCodeAt(0)};`) : [],
  );
  return `"${escaped.join("<br>") || " "}"`;
}

function shapeStyle({ fill, stroke, width, dash }: ShapeLook): string {
  return `fill:${hex(fill)},stroke:${hex(stroke)},stroke-width:${width}px,color:${hex("ink")}${DASHES[dash]}`;
}

function arrowOf({ dash, head, tail }: EdgeLook): string {
  if (tail === "diamond") return "==>";
  return `${dash === "solid" ? "--" : "-.-"}${head === "odot" ? "o" : ">"}`;
}

/** Mermaid has no arrow that points back, so that of an extends-clause follows the order and is read in the passive. */
function edgeLabel(data: EdgeData): string {
  const word = data.kind === "extends" ? "is extended by" : edgeLook(data).word;
  const lines = [word, data.label, data.detail, markText(data)];
  return lines.some(Boolean) ? `|${label(lines)}|` : "";
}

export function formatMermaid(picture: Picture): string {
  const drawing = drawingOf(picture);
  const { kind, title, notes, boxes } = drawing.getAttributes();
  const { boxesIn, nodesIn } = nestingOf(drawing);
  const ids = new Map(drawing.nodes().map((node, index) => [node, `n${index}`]));
  const boxIds = new Map(boxes.map(({ id }, index) => [id, `b${index}`]));
  const styles: string[] = [];
  const contents = (box: string | undefined, depth: number): string[] => [
    ...nodesIn(box).map((node) => {
      const data = drawing.getNodeAttributes(node);
      const look = nodeLook(data);
      const [open, close] = BRACKETS[look.shape];
      const name = data.order === undefined ? data.label : `${data.label} (${data.order})`;
      styles.push(`style ${ids.get(node)} ${shapeStyle(look)}`);
      return `${ids.get(node)}${open}${label([name, data.detail, markText(data)])}${close}`;
    }),
    ...boxesIn(box).flatMap((inner) => {
      styles.push(`style ${boxIds.get(inner.id)} ${shapeStyle(boxLook(inner, depth))}`);
      const lines = contents(inner.id, depth + 1).map((line) => `  ${line}`);
      return [`subgraph ${boxIds.get(inner.id)} [${label([inner.label])}]`, ...lines, "end"];
    }),
  ];
  const nodes = contents(undefined, 0);
  const edges = Array.from(drawing.edgeEntries(), ({ source, target, attributes: data }, index) => {
    const look = edgeLook(data);
    styles.push(
      `linkStyle ${index} stroke:${hex(look.colour)},stroke-width:${look.width.toFixed(1)}px${DASHES[look.dash]}`,
    );
    return `${ids.get(source)} ${arrowOf(look)}${edgeLabel(data)} ${ids.get(target)}`;
  });
  // Mermaid has other arrowheads than the glyphs, so an edge that has a word is known by that.
  const meanings = legendOf(drawing).map((look) => ("word" in look ? look.meaning : legendText(look)));
  const legend = [
    `legend[${label([title, ...notes, ...meanings])}]`,
    `style legend fill:${hex("shelf")},stroke:${hex("faint")},color:${hex("ink")},text-align:left`,
  ];
  const lines = [...nodes, ...edges, ...legend, ...styles].map((line) => `  ${line}\n`);
  return `flowchart ${kind === "modules" ? "TB" : "LR"}\n${lines.join("")}`;
}
