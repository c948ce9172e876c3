// How each kind of thing is drawn, and what the legend says of it. No two kinds differ by colour alone.
import { plural } from "../../findings/names.ts";
import type { Box, EdgeData, Marked, NodeData, Picture } from "../picture.ts";
import type { Colour } from "./palette.ts";

type Dash = "solid" | "dashed" | "dotted";
export type ArrowEnd = "normal" | "vee" | "empty" | "odot" | "diamond" | "odiamond";

export interface EdgeLook {
  colour: Colour;
  width: number;
  dash: Dash;
  head?: ArrowEnd;
  tail?: ArrowEnd;
  /** The word that a label starts with. */
  word?: string;
  /** The look in characters, for a legend in text. */
  glyph: string;
  meaning: string;
}

export interface ShapeLook {
  shape: "rounded" | "square" | "tab" | "oval" | "hexagon";
  fill: Colour;
  stroke: Colour;
  width: number;
  dash: Dash;
  glyph: string;
  /** Without it, the look needs no line in the legend. */
  meaning?: string;
}

export type Look = EdgeLook | ShapeLook;

// biome-ignore format: a table
const EDGES = {
  rep: { colour: "rep", width: 2, dash: "solid", tail: "diamond", head: "normal", word: "rep", glyph: "◆━━▶", meaning: "rep: owns it, as declared" },
  inferred: { colour: "rep", width: 1.6, dash: "dashed", tail: "odiamond", head: "normal", word: "inferred rep", glyph: "◇╍╍▶", meaning: "inferred rep: owns it, by what the code does" },
  peer: { colour: "peer", width: 1.3, dash: "solid", head: "normal", word: "peer", glyph: "───▶", meaning: "peer: has the same owner" },
  readonly: { colour: "readonly", width: 1.5, dash: "dotted", head: "odot", word: "readonly", glyph: "┈┈┈○", meaning: "readonly: may look, but not change" },
  reference: { colour: "line", width: 0.9, dash: "solid", head: "vee", glyph: "───>", meaning: "refers to it; no ownership is known" },
  imports: { colour: "muted", width: 1.3, dash: "solid", head: "normal", word: "imports", glyph: "───▶", meaning: "imports: the imported module is valid first" },
  extends: { colour: "readonly", width: 1.3, dash: "dashed", tail: "empty", word: "extends", glyph: "◁╌╌╌", meaning: "extends: the extending module is valid first" },
  uses: { colour: "line", width: 1.2, dash: "solid", head: "normal", glyph: "───▶", meaning: "uses; thicker for more references" },
  cut: { colour: "violation", width: 1.6, dash: "dashed", head: "normal", glyph: "╍╍╍▶", meaning: "suggested cut, to break a cycle" },
  backward: { colour: "line", width: 1, dash: "dotted", head: "vee", glyph: "┈┈┈>", meaning: "uses, against the layers of merged packages" },
  initializes: { colour: "leak", width: 1.3, dash: "solid", head: "vee", glyph: "───>", meaning: "its initializer can start that of the other class" },
  depends: { colour: "muted", width: 1.1, dash: "solid", head: "normal", glyph: "───▶", meaning: "depends-clause, with its condition and guard" },
} as const satisfies Record<string, EdgeLook>;

const PLAIN = { shape: "rounded", fill: "paper", stroke: "muted", width: 1.2, dash: "solid", glyph: "▢" } as const;

// biome-ignore format: a table
const SHAPES = {
  class: { ...PLAIN, meaning: "class" },
  "library class": { ...PLAIN, shape: "square", fill: "shelf", stroke: "line", width: 0.8, glyph: "▭", meaning: "array or library object" },
  repeat: { ...PLAIN, dash: "dashed", glyph: "⬚", meaning: "a class again, in another context" },
  module: { ...PLAIN, shape: "tab" },
  packages: { ...PLAIN, shape: "tab", fill: "shelf", width: 2, glyph: "▣", meaning: "all packages with this prefix" },
  field: { ...PLAIN, shape: "square", glyph: "▭", meaning: "concrete field" },
  "abstract field": { ...PLAIN, shape: "oval", fill: "abstract", stroke: "readonly", glyph: "◯", meaning: "abstract field" },
  invariant: { ...PLAIN, shape: "hexagon", fill: "context", stroke: "rep", glyph: "⬡", meaning: "invariant" },
  leak: { ...PLAIN, fill: "leakTint", stroke: "leak", width: 1.8, glyph: "⚠", meaning: "⚠ leak: clients can get at the representation" },
  violation: { ...PLAIN, fill: "violationTint", stroke: "violation", width: 1.8, glyph: "✖", meaning: "✖ violation of a rule" },
  focus: { ...PLAIN, fill: "focus", width: 1.8, glyph: "▢", meaning: "in focus" },
  context: { ...PLAIN, fill: "context", stroke: "rep", meaning: "context: the objects of one owner" },
  "inferred context": { ...PLAIN, fill: "context", stroke: "rep", dash: "dashed", glyph: "⬚", meaning: "context that is only inferred" },
  cycle: { ...PLAIN, fill: "violationTint", stroke: "violation", width: 1, dash: "dotted", glyph: "⬚", meaning: "cycle: each member needs all the others" },
} as const satisfies Record<string, ShapeLook>;

function edgeKindLook({ kind, origin, cut, backward }: EdgeData): EdgeLook {
  return EDGES[cut ? "cut" : backward ? "backward" : origin === "inferred" ? "inferred" : kind];
}

export function edgeLook(data: EdgeData): EdgeLook {
  const look = edgeKindLook(data);
  const width = data.kind === "uses" && !data.backward ? Math.min(0.8 + 0.5 * Math.log10(data.weight), 3) : look.width;
  const colour = data.mark ?? look.colour;
  // A cut keeps the word and the ends of its kind.
  const { word, head, tail }: EdgeLook = data.cut ? EDGES[data.kind] : look;
  return { ...look, word, head, tail, width, colour };
}

function nodeKindLook({ kind, repeats }: NodeData): ShapeLook {
  if (repeats !== undefined) return SHAPES.repeat;
  return SHAPES[kind === "object" ? "library class" : kind === "package" ? "module" : kind];
}

export function nodeLook(data: NodeData): ShapeLook {
  const look = nodeKindLook(data);
  const { fill, stroke, width } = data.mark ? SHAPES[data.mark] : look;
  return {
    ...look,
    stroke,
    ...(data.isFocus ? { fill: SHAPES.focus.fill, width: SHAPES.focus.width } : { fill, width }),
  };
}

export function boxLook({ kind }: Box, depth = 0): ShapeLook {
  const look: ShapeLook = SHAPES[kind];
  return look.fill === "context" && depth % 2 === 1 ? { ...look, fill: "innerContext" } : look;
}

/** The line that names what is wrong. */
export function markText({ mark, rules = [], findings = 0 }: Marked & { findings?: number }): string | undefined {
  if (mark === undefined) return undefined;
  const named = rules.length > 2 ? `${rules[0]} +${rules.length - 1}` : rules.join(", ");
  const text = findings > 1 ? plural(findings, mark === "leak" ? "leak" : "finding") : named;
  return `${SHAPES[mark].glyph} ${text}`;
}

/** A look's line in a legend that has only text. */
export function legendText({ glyph, meaning = "" }: Look): string {
  return meaning.startsWith(glyph) ? meaning : `${glyph} ${meaning}`;
}

/** The looks that the picture uses. */
export function legendOf(picture: Picture): Look[] {
  const marks = [...picture.mapNodes((_, { mark }) => mark), ...picture.mapEdges((_, { mark }) => mark)];
  const used = new Set<Look | undefined>([
    ...picture.mapEdges((_, data) => edgeKindLook(data)),
    ...picture.mapNodes((_, data) => nodeKindLook(data)),
    ...picture.getAttribute("boxes").map((box) => boxLook(box)),
    ...marks.map((mark) => mark && SHAPES[mark]),
    picture.someNode((_, { isFocus }) => isFocus) ? SHAPES.focus : undefined,
  ]);
  return [...Object.values<Look>(EDGES), ...Object.values<Look>(SHAPES)].filter(
    (look) => used.has(look) && look.meaning,
  );
}
