import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { analysisOf } from "../support/analysis.ts";
import { auditParity } from "../support/audit.ts";
import { ownlint, project } from "../support/project.ts";
import { hasSouffle } from "./support.ts";

function filesUnder(folder: string, ending: RegExp): [path: string, text: string][] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => ending.test(path))
    .map((path) => [path, readFileSync(join(folder, path), "utf8")]);
}

describe.skipIf(!hasSouffle)("rules/ on Soufflé", () => {
  test("derives the same tuples in every relation, for the examples and the manual's faulty programs", async () => {
    const fromManual = filesUnder("docs/rules", /\.md$/).flatMap(([page, text]) =>
      [...text.matchAll(/^```(java|mojave)\n(.*?)^```/gms)].map(([, language, code], index) => [
        `manual/${page}/${index}.${language}`,
        language === "java" && !/^package /m.test(code) ? `package ${page.replace(/\W/g, "_")}${index}; ${code}` : code,
      ]),
    );
    const files = Object.fromEntries([...filesUnder("examples", /\.(java|mojave)$/), ...fromManual]);
    const analysis = await analysisOf(files, { relations: "all" });
    expect(new Set(analysis.diagnoses.map(({ rule }) => rule)).size).toBeGreaterThan(1);
    auditParity(analysis);
  });

  test("runs as it is on what `ownlint facts` writes", () => {
    const folder = project({
      "a/A.java": "package a; public class A { b.B b; }",
      "b/B.java": "package b; public class B { a.A a; }",
    });
    expect(ownlint(folder, ["facts", "-o", "facts"]).status).toBe(0);
    const { status, stderr } = spawnSync("souffle", ["-F", "facts", "-D", ".", resolve("rules/ownlint.dl")], {
      cwd: folder,
      encoding: "utf8",
    });
    expect(status, stderr).toBe(0);
    expect(readFileSync(join(folder, "order_cycle_edge.csv"), "utf8").trim().split("\n")).toHaveLength(2);
  });

  test("prints the same findings, users' rules included", () => {
    const check = (engine: string) => ownlint("examples/rules", ["check", "--engine", engine]);
    expect(check("souffle")).toEqual({ ...check("builtin"), status: 1 });
  });
});
