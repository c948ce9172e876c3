import { layOut } from "../../../graph/formats/layout.ts";
import { legendOf, markText } from "../../../graph/formats/looks.ts";
import { SAMPLE, sampleOf } from "../../../graph/formats/samples.ts";
import type { Picture } from "../../../graph/picture.ts";
import { element, svgOf } from "../dom.ts";

function describe(shape: Element, text: string): void {
  const title = shape.querySelector("title");
  if (title) title.textContent = text;
}

function makeLink(shape: SVGElement, name: string, follow: () => void): void {
  shape.setAttribute("role", "link");
  shape.setAttribute("aria-label", name);
  shape.setAttribute("tabindex", "0");
  shape.addEventListener("click", follow);
  shape.addEventListener("keydown", ({ key }) => key === "Enter" && follow());
}

/** While a node is pointed at or has the focus, the edges of the others fade. */
function highlightEdges(svg: SVGSVGElement, shape: Element, edges: Element[]): void {
  const set = (isOn: boolean) => () => {
    svg.classList.toggle("highlighting", isOn && edges.length > 0);
    for (const edge of edges) edge.classList.toggle("highlighted", isOn);
  };
  for (const type of ["pointerenter", "focus"]) shape.addEventListener(type, set(true));
  for (const type of ["pointerleave", "blur"]) shape.addEventListener(type, set(false));
}

/** The laid-out drawing, in which each node, and each edge of a field, leads to a closer look. */
export async function canvasOf(drawing: Picture, drillDown: (name: string) => void): Promise<SVGSVGElement> {
  const { markup, width, height } = await layOut(drawing);
  const svg = svgOf(markup, width, height);
  const edgeShapes = new Map(
    drawing.edges().map((edge, index) => [edge, [...svg.querySelectorAll<SVGElement>(`.edge-${index}`)]]),
  );
  for (const [index, node] of drawing.nodes().entries()) {
    const shape = svg.querySelector<SVGElement>(`.node-${index}`)!;
    const data = drawing.getNodeAttributes(node);
    const name = data.repeats ?? node;
    describe(shape, [name, markText(data)].filter(Boolean).join("\n"));
    if (data.kind !== "library class") makeLink(shape, name, () => drillDown(name));
    highlightEdges(
      svg,
      shape,
      drawing.edges(node).flatMap((edge) => edgeShapes.get(edge)!),
    );
  }
  drawing.forEachEdge((edge, { field, clause, kind, weight }, source, target) => {
    for (const shape of edgeShapes.get(edge)!) {
      describe(shape, clause ?? field ?? `${source} → ${target} (${kind}: ${weight})`);
      if (field !== undefined) makeLink(shape, `field ${field}`, () => drillDown(field));
    }
  });
  return svg;
}

export function legendView(drawing: Picture): HTMLElement {
  const entries = legendOf(drawing).map((look) => {
    const sample = svgOf(sampleOf(look), SAMPLE.width, SAMPLE.height);
    sample.setAttribute("aria-hidden", "true");
    return element("li", {}, sample, look.meaning);
  });
  return element("ul", { class: "legend", "aria-label": "Legend" }, entries);
}
