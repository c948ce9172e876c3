import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compile } from "../../src/datalog/compile.ts";
import { sentencesOf } from "../../src/explain/sentence.ts";
import { REPORTERS } from "../../src/findings/reporters/index.ts";

const program = compile("rules/ownlint.dl", (path) => readFileSync(path, "utf8"));

test("each relation that a finding can rest on has a sentence that names all its columns", () => {
  const reached = new Set(REPORTERS.flatMap(({ reads }) => reads));
  const byName = new Map(program.data.relations.map((relation) => [relation.name, relation]));
  for (const name of reached) for (const dependency of byName.get(name).dependencies) reached.add(dependency);
  const faults = [...reached].flatMap((name) => {
    const { comment, columns } = byName.get(name);
    const [sentence] = sentencesOf(comment);
    if (!sentence) return `${name} has no comment`;
    return columns
      .filter((column) => !sentence.includes(`\`${column.name}\``))
      .map((column) => `${name} omits ${column.name}`);
  });
  expect(faults).toEqual([]);
});
