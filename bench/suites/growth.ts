import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { median, newFolder, ownlint, type Row } from "../measure.ts";

const RUNS = 3;

type Generator = (folder: string, size: number) => void;

const writeChain =
  (module: (index: number) => string): Generator =>
  (folder, size) =>
    writeFileSync(join(folder, "chain.mojave"), Array.from({ length: size }, (_, index) => module(index)).join("\n"));

const bookChain = writeChain((index) =>
  index === 0
    ? "module M0; public class C0 { public int n; }"
    : `module M${index} imports M${index - 1}; public class C${index} { private rep<this> C${index - 1} before; private C0 first; }`,
);

const paperChain = writeChain((index) =>
  index === 0
    ? "module M0 { int n; }"
    : `module M${index} imports M${index - 1} { int n; invariant M${index}.n >= 0; procedure int get() { result := M${index - 1}.n; } }`,
);

const packageRing: Generator = (folder, size) => {
  for (let index = 0; index < size; index++) {
    mkdirSync(join(folder, `p${index}`));
    writeFileSync(
      join(folder, `p${index}/C.java`),
      `package p${index};\npublic class C { p${(index + 1) % size}.C next; }\n`,
    );
  }
};

function growth(work: string, generate: Generator, size: number): Row {
  const [tenth, whole] = [size / 10, size].map((count) => {
    const folder = newFolder("growth");
    generate(folder, count);
    return median(RUNS, () => ownlint(["check", "--no-cache"], folder));
  });
  return { work, ours: whole!, peer: "a tenth of the size", peerSeconds: tenth!.seconds, target: 15 };
}

export function scaling(): Row[] {
  return [
    growth("a chain of 10,000 modules, the book's form", bookChain, 10_000),
    growth("a chain of 10,000 modules, the paper's form", paperChain, 10_000),
    growth("1,000 packages in one cycle", packageRing, 1000),
    growth("10,000 packages in one cycle", packageRing, 10_000),
  ];
}
