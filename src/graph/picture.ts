// A graph with all that its formats need. These attributes are what `--format json` and `gexf` print.
import { MultiDirectedGraph } from "graphology";
import type { Mark, Origin, Ownership } from "./atlas.ts";
import { distinct } from "./collections.ts";
import type { GraphKind } from "./kinds.ts";

export type NodeKind =
  | "class"
  | "library class"
  /** The array, collection or other library object that a field owns. */
  | "object"
  | "module"
  | "package"
  /** All packages with one prefix. */
  | "packages"
  | "field"
  | "abstract field"
  | "invariant";

export type Marked = {
  mark?: "leak" | "violation";
  /** The rules that report it. */
  rules?: string[];
};

export type NodeData = Marked & {
  kind: NodeKind;
  label: string;
  /** A second, smaller line. */
  detail?: string;
  module?: string;
  /** The class of a field or an object. */
  holder?: string;
  /** The id of the box that it is drawn in. */
  box?: string;
  findings?: number;
  /** What it stands for or holds. */
  packages?: number;
  classes?: number;
  repFields?: number;
  layer?: number;
  /** Its place in the initialization order, from 1. */
  order?: number;
  inCycle?: boolean;
  isFocus?: boolean;
  /** In a drawing, the class of which this node is a second appearance. */
  repeats?: string;
  file?: string;
  line?: number;
};

export type EdgeKind = Ownership | "imports" | "extends" | "uses" | "initializes" | "depends";

export type EdgeData = Marked & {
  kind: EdgeKind;
  label?: string;
  detail?: string;
  /** The number of fields, references or clauses that it stands for. */
  weight: number;
  origin?: Origin;
  field?: string;
  /** The id of the context that a rep edge leads into. */
  context?: string;
  cut?: boolean;
  /** Of an edge between merged packages, the part of its weight that is to be cut. */
  cutWeight?: number;
  inCycle?: boolean;
  /** It points against the layers. */
  backward?: boolean;
  /** The name of a depends-clause in regular expressions. */
  symbol?: string;
  clause?: string;
  guard?: string;
  file?: string;
  line?: number;
};

export interface Box {
  id: string;
  kind: "context" | "inferred context" | "cycle";
  label: string;
  parent?: string;
}

export type GraphData = {
  kind: GraphKind;
  title: string;
  /** What a reader must know, such as what is left out. */
  notes: string[];
  boxes: Box[];
  /** Something is collapsed or left out for its size. */
  isAbridged?: boolean;
  /** The regular expression of clauses between two fields. */
  expression?: string;
};

export type Picture = MultiDirectedGraph<NodeData, EdgeData, GraphData>;

export function newPicture(kind: GraphKind, title: string): Picture {
  const picture: Picture = new MultiDirectedGraph();
  picture.replaceAttributes({ kind, title, notes: [], boxes: [] });
  return picture;
}

export function addNote(picture: Picture, note: string): void {
  picture.getAttribute("notes").push(note);
}

export function keepNodes(picture: Picture, kept: ReadonlySet<string>): void {
  for (const node of picture.nodes()) if (!kept.has(node)) picture.dropNode(node);
}

export function markOfRules(rules: readonly string[]): Marked {
  if (rules.length === 0) return {};
  return {
    mark: rules.every((rule) => rule.startsWith("leak/")) ? "leak" : "violation",
    rules: distinct(rules).sort(),
  };
}

export function markOf(marks: readonly Mark[] = []): Marked {
  return markOfRules(marks.map(({ rule }) => rule));
}

/** `java.util.Map.Entry[]` is `Map.Entry[]`. */
export function shortType(type: string): string {
  return type.replace(/^(?:\p{Ll}[^.]*\.)+/u, "");
}
