import type { FileFacts } from "../facts/collector.ts";
import type { Span } from "../program/model/index.ts";
import { LineIndex } from "../support/lines.ts";
import type { Anchor, Place } from "./finding.ts";

const LONGEST_QUOTE = 80;

export interface NumberedFile {
  path: string;
  firstNode: number;
  facts: FileFacts;
}

/** Leads from the nodes of the facts back to the source. A file's text is read when it is first needed. */
export class Places {
  private readonly indexes = new Map<string, LineIndex>();
  private readonly byPath: Map<string, NumberedFile>;

  constructor(
    private readonly files: readonly NumberedFile[],
    private readonly read: (path: string) => string,
  ) {
    this.byPath = new Map(files.map((file) => [file.path, file]));
  }

  lines(path: string): LineIndex {
    const index = this.indexes.get(path) ?? new LineIndex(this.read(path));
    this.indexes.set(path, index);
    return index;
  }

  span(at: Anchor): Span & { path: string } {
    if (typeof at !== "number") return at;
    let low = 0;
    let high = this.files.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.files[middle]!.firstNode <= at) low = middle;
      else high = middle - 1;
    }
    const { path, firstNode, facts } = this.files[low]!;
    return { path, start: facts.spans[2 * (at - firstNode)] ?? 0, end: facts.spans[2 * (at - firstNode) + 1] ?? 0 };
  }

  place(at: Anchor): Place {
    const { path, start, end } = this.span(at);
    const lines = this.lines(path);
    const last = lines.position(end);
    return { file: path, ...lines.position(start), endLine: last.line, endColumn: last.column };
  }

  source(at: Anchor): string {
    const { path, start, end } = this.span(at);
    return this.lines(path).text.slice(start, end);
  }

  /** The source text, on one line and shortened. */
  text(at: Anchor): string {
    const text = this.source(at)
      .slice(0, 50 * LONGEST_QUOTE)
      .replace(/\s*[\r\n]\s*(@+|\/\/@)?\s*|\s+/g, " ")
      .trim();
    return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1).replace(/[\ud800-\udbff]$/, "")}…` : text;
  }

  /** The key of the innermost class or member around a place that is not local, and so has a stable name. */
  scope(at: Anchor): string | undefined {
    const { path, start } = this.span(at);
    const facts = this.byPath.get(path)?.facts;
    if (facts === undefined) return undefined;
    let best: { length: number; key: string } | undefined;
    for (let index = 0; index < facts.scopes.length; index += 3) {
      const [from, to] = [facts.scopes[index]!, facts.scopes[index + 1]!];
      if (from <= start && start < to && (best === undefined || to - from < best.length)) {
        best = { length: to - from, key: facts.symbols[facts.scopes[index + 2]!]! };
      }
    }
    return best?.key;
  }
}
