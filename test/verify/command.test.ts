import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { CachedSolver } from "../../src/verify/solver/cached.ts";
import type { Request, Response } from "../../src/verify/solver/solver.ts";
import { isOnPath, ownlint, project } from "../support/project.ts";
import { SUBJECTS } from "./java/subjects.ts";
import { verifyJava } from "./java/support.ts";

const SHELF = String.raw`class Shelf {
  //@ requires stock.length == 1 && stock[0] == 4 && wanted == 5;
  //@ ensures \result >= 0;
  static int left(int[] stock, int wanted) {
    return stock[0] - wanted;
  }

  //@ ensures \result >= größe;
  static int atLeast(int größe, int assert_) { return Math.max(größe, assert_); }

  static void log(java.util.List<String> lines) { lines.clear(); }
}
`;

describe("ownlint verify", () => {
  test("names the statement and the clause, with a counterexample, and gives the same from its cache", () => {
    const cwd = project({ "Shelf.java": SHELF });
    const first = ownlint(cwd, ["verify"]);
    expect(first.status).toBe(1);
    expect(first.stdout).toMatchSnapshot();
    expect(ownlint(cwd, ["verify"]).stdout).toBe(first.stdout);
  });

  test("proves nothing where check finds an error", async () => {
    const source = "class A { void poke(/*@ readonly @*/ int[] v) { v[0] = 1; } }";
    const result = await verifyJava(source, { select: undefined });
    expect(result.findings.map(({ rule }) => rule)).toEqual(["universe/readonly-write"]);
    expect(result.methods).toEqual([]);
  });

  test("calls a time-out unknown", async () => {
    const source = `class A {
      //@ requires 0 < x && 0 < y; ensures x * x * x + y * y * y != z * z * z;
      static void fermat(long x, long y, long z) {} }`;
    const { findings, methods } = await verifyJava(source, { timeout: 0.3 });
    expect(findings).toMatchObject([{ rule: "verify/unknown", severity: "warning" }]);
    expect(methods).toEqual([{ name: "A.fermat", file: "Test.java", line: 3, status: "unknown" }]);
  });

  test("rejects a time limit that is none", () => {
    const { status, stderr } = ownlint(project({}), ["verify", "--timeout", "soon"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("number of seconds")]);
  });
});

test("the cache answers equal requests only, and never keeps a time-out", async () => {
  const asked: string[] = [];
  const solver = {
    async check({ script }: Request): Promise<Response> {
      asked.push(script);
      return { answer: script === "hard" ? "timeout" : "unsat", details: "", milliseconds: 50 };
    },
  };
  const request = { observed: [], core: false, strategy: "patterns", seed: 0, effort: 1, milliseconds: 100 } as const;
  const first = new CachedSolver(solver, new Map());
  for (const script of ["easy", "hard"]) await first.check({ ...request, observed: [], script });
  const second = new CachedSolver(solver, first.answers);
  for (const script of ["easy", "hard", "other"]) await second.check({ ...request, observed: [], script });
  await second.check({ ...request, observed: [], script: "easy", milliseconds: 10 });
  expect(asked).toEqual(["easy", "hard", "hard", "other", "easy"]);
});

describe.skipIf(!isOnPath("cvc5", "--version"))("cvc5", () => {
  const answers = new Map<string, string>();

  beforeAll(async () => {
    const folder = project({});
    const classes = SUBJECTS.map(
      ({ name, members = "", contract, body }) => `class ${name} { ${members}
        /*@ ${contract} @*/ int run(int a, int b, int[] v) { ${body.replaceAll("TICK", "")} } }`,
    );
    const bits = "class Bits { static void twice(int a, int b) { assert (a ^ b ^ b) == a; } }";
    const { methods } = await verifyJava([SHELF, bits, ...classes].join("\n"), { codeMath: "java", emitSmt: folder });
    expect(methods!.filter(({ status }) => status !== "proved").map(({ name }) => name)).toEqual([
      "Shelf.left",
      "Shelf.log",
    ]);
    for (const file of readdirSync(folder)) {
      const run = spawnSync("cvc5", ["--strict-parsing", "--rlimit=200000", join(folder, file)], { encoding: "utf8" });
      answers.set(file, (run.stdout + run.stderr).trim());
    }
  });

  test("reads every script, and contradicts no proof", () => {
    const proved = [...answers].filter(([file]) => file !== "Shelf.left.smt2");
    expect(proved.filter(([, answer]) => answer !== "unsat" && answer !== "unknown")).toEqual([]);
    expect(proved.filter(([, answer]) => answer === "unsat").length).toBeGreaterThan(proved.length / 2);
  });

  test("does not prove a method that failed", () =>
    expect(["sat", "unknown"]).toContain(answers.get("Shelf.left.smt2")));
});
