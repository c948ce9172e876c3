// The JDK's signatures. The build resolves them once, and keeps what a cached file keeps: outlines and facts.

import { FactCollector, type FactLayout } from "../facts/collector.ts";
import type { Detail } from "../facts/detail.ts";
import { extractFacts } from "../facts/extract.ts";
import { writeOutline } from "../program/java/outline.ts";
import { readOutline } from "../program/java/outline-reader.ts";
import { createJavaResolver } from "../program/java/resolve.ts";
import type { SourceUnit } from "../program/model/index.ts";
import { readPackageFile } from "../support/package-files.ts";
import type { FileResult } from "./file-result.ts";

const OUTLINES = "dist/library/outlines.json";
const DETAILS = ["none", "signatures"] satisfies Detail[];
type LibraryDetail = (typeof DETAILS)[number];

const factsFile = (detail: LibraryDetail): string => `dist/library/facts-${detail}.json`;

interface StoredFacts {
  symbols: string[];
  /** Each top-level class stands alone, because analysed source can replace it. */
  classes: { path: string; key: string; spans: number[]; cells: Record<string, number[]> }[];
}

function storedFacts(units: SourceUnit[], layout: FactLayout, detail: LibraryDetail): StoredFacts {
  const collector = new FactCollector(layout);
  const stored: StoredFacts = { symbols: [], classes: [] };
  for (const unit of units) {
    const module = unit.modules[0]!;
    for (const type of module.members.filter((member) => member.kind === "type")) {
      const facts = extractFacts({ ...unit, modules: [{ ...module, members: [type] }] }, collector, detail);
      const cells: Record<string, number[]> = {};
      let end = 0;
      for (const [index, size] of facts.sizes.entries()) {
        end += size;
        if (size > 0) cells[layout[index]!.name] = [...facts.cells.subarray(end - size, end)];
      }
      stored.symbols = facts.symbols;
      stored.classes.push({ path: unit.path, key: type.key!, spans: [...facts.spans], cells });
    }
  }
  return stored;
}

/** The files that the build writes, by their path in the package. `layout` has every input relation. */
export function compileLibrary(units: SourceUnit[], layout: FactLayout): [path: string, content: unknown][] {
  const outlines = units.map((unit) => [unit.path, writeOutline(unit)]);
  const resolver = createJavaResolver(units, { annotationPackages: [] });
  for (const unit of units) resolver.resolve(unit);
  return [
    [OUTLINES, outlines],
    ...DETAILS.map((detail): [string, unknown] => [factsFile(detail), storedFacts(units, layout, detail)]),
  ];
}

/** The language, and the library's signatures, use these packages' classes without any file naming them. */
export function isPlatformPackage(name: string | undefined): boolean {
  return name?.startsWith("java.") === true;
}

export function libraryOutlines(): SourceUnit[] {
  const outlines: [path: string, outline: string][] = JSON.parse(readPackageFile(OUTLINES));
  return outlines.map(([path, outline]) => ({ ...readOutline(path, outline), library: true }));
}

/** `analysed` holds the qualified names of the program's own top-level classes. */
export function libraryFacts(layout: FactLayout, detail: LibraryDetail, analysed: ReadonlySet<string>): FileResult[] {
  const { symbols, classes }: StoredFacts = JSON.parse(readPackageFile(factsFile(detail)));
  const positions = new Map(layout.map(({ name }, index) => [name, index]));
  return classes
    .filter(({ key }) => !analysed.has(key))
    .map(({ path, spans, cells }) => {
      // Every layout is sorted by name, so the relations are in order already.
      const wanted = Object.keys(cells).filter((name) => positions.has(name));
      const sizes = new Int32Array(layout.length);
      for (const name of wanted) sizes[positions.get(name)!] = cells[name]!.length;
      const facts = {
        symbols,
        cells: new Int32Array(([] as number[]).concat(...wanted.map((name) => cells[name]!))),
        sizes,
        spans: new Int32Array(spans),
        scopes: new Int32Array(0),
      };
      return { path, facts, modules: [], problems: [], directives: [] };
    });
}
