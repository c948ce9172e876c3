import type { Database, Tuple } from "../datalog/api.ts";
import type { FactLayout, FileFacts } from "./extract.ts";

/** Renumbers each file's nodes and symbols for the whole program. Returns the number of each file's first node. */
export function loadFacts(database: Database, layout: FactLayout, files: readonly FileFacts[]): number[] {
  const merged = layout.map((_, index) => new Int32Array(files.reduce((sum, { sizes }) => sum + sizes[index]!, 0)));
  const filled = new Int32Array(layout.length);
  const firstNodes: number[] = [];
  let firstNode = 0;
  for (const { symbols, cells, sizes, spans } of files) {
    const interned = symbols.map((symbol) => database.intern(symbol));
    let from = 0;
    for (let index = 0; index < layout.length; index++) {
      const size = sizes[index]!;
      if (size === 0) continue;
      const { columns } = layout[index]!;
      const target = merged[index]!;
      const shift = filled[index]! - from;
      for (let column = 0; column < columns.length; column++) {
        const isSymbol = columns[column] === "symbol";
        const base = columns[column] === "node" ? firstNode : 0;
        for (let cell = from + column; cell < from + size; cell += columns.length) {
          target[cell + shift] = isSymbol ? interned[cells[cell]!]! : cells[cell]! + base;
        }
      }
      filled[index]! += size;
      from += size;
    }
    firstNodes.push(firstNode);
    firstNode += spans.length / 2;
  }
  for (const [index, { name }] of layout.entries()) database.load(name, merged[index]!);
  return firstNodes;
}

export function loadTuples(database: Database, relation: string, tuples: readonly Tuple[]): void {
  const cells = tuples.flat().map((value) => (typeof value === "string" ? database.intern(value) : value));
  database.load(relation, new Int32Array(cells));
}
