import type { Colors } from "picocolors/types.js";
import stringWidth from "string-width";
import type { LineIndex } from "../../support/lines.ts";
import { printable } from "../../support/terminal-text.ts";
import type { Place } from "../finding.ts";

const WIDEST_LINE = 140;
const CONTEXT_BEFORE = 60;

export interface Mark {
  place: Place;
  label?: string;
  letter: "^" | "-";
  paint: (text: string) => string;
}

function widthOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
}

/** The mark's first line and, under it, the marks. A very long line is cut to the part around the mark. */
export function excerpt(
  { place, label, letter, paint }: Mark,
  lines: LineIndex,
  gutter: number,
  colors: Colors,
): string[] {
  const line = lines.line(place.line);
  const start = place.column - 1;
  const end = place.endLine === place.line ? place.endColumn - 1 : line.trimEnd().length;
  const from = line.length > WIDEST_LINE ? Math.max(0, start - CONTEXT_BEFORE) : 0;
  const to = from + WIDEST_LINE;
  const before = (from > 0 ? "…" : "") + printable(line.slice(from, start));
  const marked = printable(line.slice(start, Math.min(end, to)));
  const shown = before + printable(line.slice(start, to)) + (line.length > to ? "…" : "");
  const marks = letter.repeat(Math.max(1, widthOf(marked))) + (label ? ` ${printable(label)}` : "");
  return [
    `${colors.blue(`${String(place.line).padStart(gutter)} |`)} ${shown}`.trimEnd(),
    `${colors.blue(`${" ".repeat(gutter)} |`)} ${" ".repeat(widthOf(before))}${paint(marks)}`,
  ];
}
