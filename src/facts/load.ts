import type { Database, Tuple } from "../datalog/api.ts";
import { memoized } from "../support/memoized.ts";
import type { FactLayout, FileFacts } from "./collector.ts";

/** Renumbers each file's nodes and symbols for the whole program. Returns the number of each file's first node. */
export function loadFacts(database: Database, layout: FactLayout, files: readonly FileFacts[]): number[] {
  const merged = layout.map((_, index) => new Int32Array(files.reduce((sum, { sizes }) => sum + sizes[index]!, 0)));
  const filled = new Int32Array(layout.length);
  const firstNodes: number[] = [];
  let firstNode = 0;
  // Symbols are interned as they occur, so their numbers do not depend on which files share a table.
  const numbersOf = memoized((symbols: string[]) => new Int32Array(symbols.length).fill(-1));
  for (const { symbols, cells, sizes, spans } of files) {
    const numbers = numbersOf(symbols);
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
          const value = cells[cell]!;
          if (isSymbol && numbers[value]! < 0) numbers[value] = database.intern(symbols[value]!);
          target[cell + shift] = isSymbol ? numbers[value]! : value + base;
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
