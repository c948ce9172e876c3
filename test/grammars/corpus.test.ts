// Runs the grammars' corpora and queries on the committed .wasm, so that they need only Node.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Language, Parser, Query } from "web-tree-sitter";

const PACKAGE = join(import.meta.dirname, "../../tree-sitter-mojave");

const filesIn = (folder: string) => (existsSync(folder) ? readdirSync(folder) : []).map((file) => join(folder, file));

function casesOf(corpus: string) {
  const parts = corpus.split(/^={3,}\n([\s\S]*?)\n={3,}\n/m).slice(1);
  return Array.from({ length: parts.length / 2 }, (_, index) => {
    const [title = "", ...attributes] = parts[2 * index]!.split("\n");
    const [source = "", tree = ""] = parts[2 * index + 1]!.split(/\n-{3,}\n/);
    return { title, source, tree: tree.replace(/\s+/g, " ").trim(), faulty: attributes.includes(":error") };
  });
}

await Parser.init();
for (const name of readdirSync(PACKAGE).filter((entry) => existsSync(join(PACKAGE, entry, "grammar.js")))) {
  const language = await Language.load(join(PACKAGE, name, `tree-sitter-${name}.wasm`));
  const parser = new Parser().setLanguage(language);
  const cases = filesIn(join(PACKAGE, name, "test/corpus")).flatMap((file) => casesOf(readFileSync(file, "utf8")));

  describe(`the ${name} grammar`, () => {
    test.each(cases)("$title", ({ source, tree, faulty }) => {
      const root = parser.parse(source)!.rootNode;
      const namesFields = /\w: \(/.test(tree);
      if (faulty) expect(root.hasError).toBe(true);
      else expect(namesFields ? root.toString() : root.toString().replace(/\w+: \(/g, "(")).toBe(tree);
    });

    test("highlights its corpus", () => {
      const query = new Query(language, readFileSync(join(PACKAGE, name, "queries/highlights.scm"), "utf8"));
      const captures = cases.flatMap(({ source }) => query.captures(parser.parse(source)!.rootNode));
      expect(captures.map((capture) => capture.name)).toContain("keyword");
    });
  });
}
