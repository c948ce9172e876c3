import type { Places } from "../findings/places.ts";
import type { ReportData, SourceLine } from "./data.ts";

const LONGEST_LINE = 240;
const CONTEXT_BEFORE = 80;

/** Collects the lines of source that a report shows. */
export class Excerpts {
  private readonly files = new Map<string, Map<number, SourceLine>>();

  constructor(private readonly places: Places) {}

  /** Adds the line of a place, and `around` lines on either side. */
  add({ file, line, column = 1 }: { file: string; line: number; column?: number }, around = 0): void {
    const source = this.places.lines(file);
    const lines = this.files.get(file) ?? new Map<number, SourceLine>();
    this.files.set(file, lines);
    for (let number = Math.max(1, line - around); number <= Math.min(source.lineCount, line + around); number++) {
      if (lines.has(number)) continue;
      const text = source.line(number).trimEnd();
      const skipped = text.length > LONGEST_LINE && number === line ? Math.max(0, column - CONTEXT_BEFORE) : 0;
      const shown = text.slice(skipped, skipped + LONGEST_LINE) + (text.length > skipped + LONGEST_LINE ? "…" : "");
      lines.set(number, skipped > 0 ? [number, shown, skipped] : [number, shown]);
    }
  }

  all(): ReportData["sources"] {
    return Array.from(this.files, ([file, lines]) => [file, [...lines.values()]]);
  }
}
