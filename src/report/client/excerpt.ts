import type { Place } from "../../findings/finding.ts";
import type { Located } from "../../graph/atlas.ts";
import type { SourceLine } from "../data.ts";
import { type Content, element } from "./dom.ts";
import type { Report } from "./report.ts";

type Marked = Located & Partial<Place>;

export function placeText({ file, line }: Located): HTMLElement {
  return element("span", { class: "place" }, `${file}:${line}`);
}

function code([number, text, skipped = 0]: SourceLine, indent: number, place: Marked): Content {
  const { line, column, endLine, endColumn } = place;
  const lead = skipped > 0 ? "…" : "";
  const start = number === line && column !== undefined ? column - 1 - skipped : -1;
  if (start < 0 || endColumn === undefined) return [lead, text.slice(indent)];
  const end = endLine === line ? endColumn - 1 - skipped : text.length;
  return [lead, text.slice(indent, start), element("mark", {}, text.slice(start, end)), text.slice(end)];
}

/** The line of a place and `around` lines on either side, as far as the report holds them. */
export function excerpt(report: Report, place: Marked, around = 0): Content {
  const numbers = Array.from({ length: 2 * around + 1 }, (_, index) => place.line - around + index);
  const lines = numbers.map((number) => report.sourceLine(place.file, number)).filter((line) => line !== undefined);
  const written = lines.filter(([, text]) => text !== "");
  if (written.length === 0) return undefined;
  const indent = Math.min(...written.map(([, text]) => text.search(/\S/)));
  const rows = lines.map((line) =>
    element(
      "div",
      { class: line[0] === place.line && around > 0 ? "line here" : "line" },
      element("span", { class: "number" }, String(line[0])),
      element("code", {}, code(line, indent, place)),
    ),
  );
  return element("div", { class: "excerpt" }, rows);
}
