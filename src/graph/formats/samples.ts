// The small drawings in a legend, as SVG.
import type { ArrowEnd, EdgeLook, Look, ShapeLook } from "./looks.ts";
import { hex } from "./palette.ts";

export const SAMPLE = { width: 44, height: 18 };

const DASHES = { solid: "", dashed: ' stroke-dasharray="5,2"', dotted: ' stroke-dasharray="1.5,2.5"' };

/** Each end lies left of the origin, with its tip there. */
const ENDS: Record<ArrowEnd, { path: string; length: number; isHollow?: boolean }> = {
  normal: { path: "M0 0L-8 3V-3Z", length: 8 },
  empty: { path: "M0 0L-8 3.5V-3.5Z", length: 8, isHollow: true },
  vee: { path: "M0 0L-8 3.5L-5 0L-8 -3.5Z", length: 5 },
  odot: { path: "M0 0A3 3 0 0 0 -6 0A3 3 0 0 0 0 0Z", length: 6, isHollow: true },
  diamond: { path: "M0 0L-5 3.2L-10 0L-5 -3.2Z", length: 10 },
  odiamond: { path: "M0 0L-5 3.2L-10 0L-5 -3.2Z", length: 10, isHollow: true },
};

const OUTLINES: Record<ShapeLook["shape"], string> = {
  rounded: "M11 1H33Q38 1 38 6V12Q38 17 33 17H11Q6 17 6 12V6Q6 1 11 1Z",
  square: "M6 1H38V17H6Z",
  tab: "M6 4V1H16V4H38V17H6V4H16",
  oval: "M6 9A16 8 0 0 1 38 9A16 8 0 0 1 6 9Z",
  hexagon: "M6 9L13 1H31L38 9L31 17H13Z",
};

function edgeSample({ colour, width, dash, head, tail }: EdgeLook): string {
  const stroke = `stroke="${hex(colour)}" stroke-width="${width}"`;
  const end = (name: ArrowEnd | undefined, transform: string): string =>
    name
      ? `<path d="${ENDS[name].path}" transform="${transform}" fill="${ENDS[name].isHollow ? "none" : hex(colour)}" ${stroke}/>`
      : "";
  const [from, to] = [2 + (tail ? ENDS[tail].length : 0), 42 - (head ? ENDS[head].length : 0)];
  const line = `<path d="M${from} 9H${to}" ${stroke}${DASHES[dash]}/>`;
  return line + end(tail, "translate(2 9) rotate(180)") + end(head, "translate(42 9)");
}

export function sampleOf(look: Look): string {
  if ("colour" in look) return edgeSample(look);
  const { shape, fill, stroke, width, dash } = look;
  return `<path d="${OUTLINES[shape]}" fill="${hex(fill)}" stroke="${hex(stroke)}" stroke-width="${width}"${DASHES[dash]}/>`;
}
