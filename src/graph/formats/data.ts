// The formats for other tools.
import { MultiDirectedGraph } from "graphology";
import gexf from "graphology-gexf";
import type { Picture } from "../picture.ts";
import { wellFormed } from "./text.ts";

/** Graphology's own edge keys differ from run to run. */
function serialized(picture: Picture) {
  const { edges, ...rest } = picture.export();
  return { ...rest, edges: edges.map((edge, index) => ({ ...edge, key: `e${index}` })) };
}

export function formatGraphology(picture: Picture): string {
  return `${JSON.stringify(serialized(picture), null, 2)}\n`;
}

/** GEXF has no missing values and no lists that Gephi and graphology both read. */
function flattened(attributes: object = {}): Record<string, unknown> {
  const present = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    present.map(([name, value]) => [
      name,
      typeof value === "string" || Array.isArray(value) ? wellFormed([value].flat().join(", ")) : value,
    ]),
  );
}

export function formatGexf(picture: Picture): string {
  const { nodes, edges } = serialized(picture);
  const { title, notes } = picture.getAttributes();
  const graph = new MultiDirectedGraph();
  graph.replaceAttributes({ creator: "ownlint", description: wellFormed([`${title}.`, ...notes].join(" ")) });
  for (const { key, attributes } of nodes) graph.mergeNode(wellFormed(key), flattened(attributes));
  for (const { key, source, target, attributes } of edges) {
    graph.addEdgeWithKey(key, wellFormed(source), wellFormed(target), flattened(attributes));
  }
  return `${gexf.write(graph, { version: "1.3" }).trimEnd()}\n`;
}
