import { instance, type Viz } from "@viz-js/viz";
import { connectedComponents } from "graphology-components";
import { UserError } from "../../support/user-error.ts";
import { indexBy, ranked, sumOf } from "../collections.ts";
import type { Picture } from "../picture.ts";
import { layoutSource } from "./dot.ts";
import { nestingOf } from "./drawing.ts";

export interface Layout {
  /** SVG elements, with no `<svg>` around them. */
  markup: string;
  width: number;
  height: number;
}

const GAP = 10;
const PAGE_RATIO = 1.7;
const NARROWEST_PAGE = 700;

let graphviz: Promise<Viz> | undefined;

/** The sets of nodes that no edge or box ties together. All nodes with a layer are in one. */
function separateParts(drawing: Picture): string[][] {
  const tied = drawing.copy();
  const { boxesAround } = nestingOf(drawing);
  const tiesOf = (node: string) => (drawing.getNodeAttribute(node, "layer") ? ["layers"] : boxesAround(node));
  for (const [first, ...others] of indexBy(drawing.nodes(), tiesOf).values()) {
    for (const other of others) tied.addEdge(first, other);
  }
  // Graphviz starts from the order of the nodes, and that of the graph keeps related ones together.
  const partOf = new Map(connectedComponents(tied).flatMap((nodes, index) => nodes.map((node) => [node, index])));
  return [...indexBy(drawing.nodes(), (node) => [partOf.get(node)]).values()];
}

function render(viz: Viz, source: string): Layout {
  const svg = viz.renderString(source, { format: "svg_inline" });
  const [, width, height, elements] = svg.match(/viewBox="\S+ \S+ (\S+) (\S+)"[^>]*>(.*)<\/svg>/s)!;
  const markup = elements!
    .replace(/<!--.*?-->\n/gs, "")
    .replace(/<g id="[^"]*"/g, "<g")
    .replace(/(<g class="(?:graph|cluster)"[^>]*>)\n<title>[^<]*<\/title>/g, "$1")
    // Graphviz's dots are too far apart to follow.
    .replaceAll('stroke-dasharray="1,5"', 'stroke-dasharray="1.5,2.5"');
  return { markup: markup.trim(), width: Math.ceil(Number(width)), height: Math.ceil(Number(height)) };
}

/** Fills a page from the top: each part goes to the highest place that is free. Graphviz's own packing loses labels. */
function pack(parts: Layout[]): Layout {
  const area = sumOf(parts, ({ width, height }) => (width + GAP) * (height + GAP));
  const pageWidth = parts.reduce(
    (most, { width }) => Math.max(most, width),
    Math.max(NARROWEST_PAGE, Math.sqrt(area * PAGE_RATIO)),
  );
  let skyline = [{ from: 0, to: Number.POSITIVE_INFINITY, y: 0 }];
  const page = { markup: "", width: 0, height: 0 };
  for (const { markup, width, height } of ranked(parts, (part) => part.width * part.height)) {
    const places = skyline
      .filter(({ from }) => from + width <= pageWidth)
      .map(({ from: x }) => ({
        x,
        y: Math.max(...skyline.filter(({ from, to }) => to > x && from < x + width + GAP).map(({ y }) => y)),
      }));
    const { x, y } = ranked(places, (place) => -place.y)[0]!;
    const taken = { from: x, to: x + width + GAP, y: y + height + GAP };
    skyline = [
      ...skyline.filter(({ from }) => from < taken.from),
      taken,
      ...skyline.filter(({ to }) => to > taken.to).map((step) => ({ ...step, from: Math.max(step.from, taken.to) })),
    ];
    page.markup += `<g transform="translate(${x} ${y})">\n${markup}\n</g>\n`;
    page.width = Math.max(page.width, x + width);
    page.height = Math.max(page.height, y + height);
  }
  return page;
}

export async function layOut(drawing: Picture): Promise<Layout> {
  graphviz ??= instance();
  const viz = await graphviz;
  const sourceOf = layoutSource(drawing);
  try {
    return pack(separateParts(drawing).map((nodes) => render(viz, sourceOf(nodes))));
  } catch (error) {
    graphviz = undefined;
    throw new UserError(`Graphviz cannot lay out this graph (${String(error).trim()}); draw a smaller part of it`);
  }
}
