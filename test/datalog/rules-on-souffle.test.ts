import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { REPORTERS } from "../../src/findings/reporters/index.ts";
import { exampleOf } from "../explain/manual-examples.ts";
import { analysisOf } from "../support/analysis.ts";
import { auditParity } from "../support/audit.ts";
import { ownlint } from "../support/project.ts";
import { hasSouffle } from "./support.ts";

function exampleFiles(): [path: string, text: string][] {
  return readdirSync("examples", { recursive: true, encoding: "utf8" })
    .filter((path) => /\.(java|mojave)$/.test(path))
    .map((path) => [path, readFileSync(join("examples", path), "utf8")]);
}

/** Soufflé takes seconds to read the rules, so the pages' programs run as one, each with names of its own. */
function manualFiles(rule: string, page: number): [path: string, text: string][] {
  return Object.entries(exampleOf(rule).files).map(([path, text]) => {
    const renamed = path.endsWith(".mojave")
      ? text.replace(/\b(?!START\b)[A-Z_]{3,}\b/g, `$&_${page}`)
      : text.replace(/^(?!package )/, `package page${page}; `);
    return [`${rule}/${path}`, renamed];
  });
}

describe.skipIf(!hasSouffle)("rules/ on Soufflé", () => {
  test("derives the same tuples in every relation, for the examples and the manual's faulty programs", async () => {
    const rules = [...new Set(REPORTERS.map(({ rule }) => rule))];
    const files = Object.fromEntries([...exampleFiles(), ...rules.flatMap(manualFiles)]);
    const analysis = await analysisOf(files, { relations: "all" });
    const silent = rules.filter((rule) => !analysis.diagnoses.some((diagnosis) => diagnosis.rule === rule));
    expect(silent, "only a rule that needs a configuration is left out").toEqual(["order/layer"]);
    auditParity(analysis);
  });

  test("prints the same findings, users' rules included", () => {
    const check = (engine: string) => ownlint("examples/rules", ["check", "--engine", engine]);
    expect(check("souffle")).toEqual({ ...check("builtin"), status: 1 });
  });
});
