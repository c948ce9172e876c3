import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { extend } from "../../src/datalog/compile.ts";
import { factFiles, runSouffle } from "../../src/datalog/souffle.ts";
import { INVALID, PRELUDE } from "./faults.ts";
import { PROGRAMS } from "./programs.ts";
import { RELATIONS, randomProgram, sourceOf } from "./random-programs.ts";
import { compileText, databaseOf, hasSouffle, type Inputs, lines } from "./support.ts";

const folder = mkdtempSync(join(tmpdir(), "ownlint test "));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

function saved(name: string, source: string): string {
  writeFileSync(join(folder, name), `${source}\n`);
  return join(folder, name);
}

function onSouffle(source: string, wanted: string[], inputs: Inputs = {}, program = compileText(source)) {
  return runSouffle(program, saved("main.dl", source), databaseOf(program, inputs), wanted);
}

const PAIRS = ".decl pair(text: symbol, n: number) .decl single(text: symbol) .input pair, single";

test("facts are written one to a line, with a file for an empty relation too", () => {
  const program = compileText(PAIRS);
  const files = factFiles(program, databaseOf(program, { pair: [['a\tb\n"c"', -1]] }));
  expect(files.map(({ name, chunks }) => [name, [...chunks].join("")])).toEqual([
    ["pair.facts", 'a␛0009b␛000a"c"\t-1\n'],
    ["single.facts", ""],
  ]);
});

test("a missing Soufflé is a clear error", () => {
  vi.stubEnv("PATH", folder);
  expect(() => onSouffle(PAIRS, ["pair"])).toThrow("there is no `souffle` on PATH");
});

describe.skipIf(!hasSouffle)("real Soufflé", () => {
  test.each(Object.entries(PROGRAMS))("agrees on %s", (_, [source, expected]) => {
    expect(lines(onSouffle(source, ["result"]).rows("result"))).toEqual(expected);
  });

  test.each(INVALID)("also refuses %s", (source) => {
    expect(() => onSouffle(PRELUDE + source, [], {}, compileText(""))).toThrow("`souffle` failed");
  });

  test("gives back any symbol unchanged", () => {
    const texts = ["", " ", "a\tb", "a\nb\r", '"', '\\"', "\\", '",1', "[,", "()", "é😀", "\ud800", "␛0009", "\0"];
    const inputs = { pair: texts.map((text, index) => [text, -index | 0]), single: texts.map((text) => [text]) };
    const results = onSouffle(PAIRS, ["pair", "single"], inputs);
    expect(lines(results.rows("pair"))).toEqual(lines(inputs.pair));
    expect(lines(results.rows("single"))).toEqual(lines(inputs.single));
    expect(results.match("pair", ["a\tb"])).toEqual([["a\tb", -2]]);
  });

  test("runs an extension whose names shadow hidden ones", () => {
    const mine = saved("mine.dl", ".decl single(n: number) .output single single(n) :- pair(_, n).");
    const program = extend(compileText(PAIRS), ["pair"], mine, (path) => readFileSync(path, "utf8"), "mine");
    expect(onSouffle(PAIRS, ["mine.single"], { pair: [["a", 4]] }, program).rows("mine.single")).toEqual([[4]]);
  });

  test("agrees on random programs", () => {
    const names = RELATIONS.map(({ name }) => name);
    const property = fc.property(randomProgram, (program) => {
      const source = sourceOf(program);
      const [ours, theirs] = [databaseOf(source, program.inputs), onSouffle(source, names, program.inputs)];
      for (const name of names)
        expect(lines(ours.rows(name)), `${name} in\n${source}`).toEqual(lines(theirs.rows(name)));
    });
    fc.assert(property, { seed: 4, numRuns: Number(process.env.PROPERTY_RUNS ?? 15), endOnFailure: true });
  });
});
