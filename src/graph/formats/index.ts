import { extname } from "node:path";
import type { Picture } from "../picture.ts";

export const GRAPH_FORMATS = ["dot", "svg", "mermaid", "json", "gexf"] as const;
export type GraphFormat = (typeof GRAPH_FORMATS)[number];

const EXTENSIONS: Record<GraphFormat, string[]> = {
  dot: [".dot", ".gv"],
  svg: [".svg"],
  mermaid: [".mmd", ".mermaid"],
  json: [".json"],
  gexf: [".gexf"],
};

export function formatOfFile(path: string): GraphFormat | undefined {
  return GRAPH_FORMATS.find((format) => EXTENSIONS[format].includes(extname(path).toLowerCase()));
}

/** Whether people look at the format. Tools read the others, and want the whole graph. */
export function isDrawn(format: GraphFormat): boolean {
  return format !== "json" && format !== "gexf";
}

export async function formatPicture(picture: Picture, format: GraphFormat): Promise<string> {
  switch (format) {
    case "dot":
      return (await import("./dot.ts")).formatDot(picture);
    case "svg":
      return (await import("./svg.ts")).formatSvg(picture);
    case "mermaid":
      return (await import("./mermaid.ts")).formatMermaid(picture);
    case "json":
      return (await import("./data.ts")).formatGraphology(picture);
    case "gexf":
      return (await import("./data.ts")).formatGexf(picture);
  }
}
