import fc from "fast-check";
import { expect, test } from "vitest";
import type { Proof } from "../../src/datalog/api.ts";
import { DatalogError } from "../../src/datalog/error.ts";
import { PROGRAMS } from "./programs.ts";
import { consequences, evaluateNaively, type Model, RELATIONS, randomProgram, sourceOf } from "./random-programs.ts";
import { compileText, databaseOf, lines } from "./support.ts";

const numRuns = Number(process.env.PROPERTY_RUNS ?? 60);

test("the engine agrees with a naive evaluator, whatever is asked first", () => {
  const order = fc.shuffledSubarray(RELATIONS, { minLength: RELATIONS.length });
  const property = fc.property(randomProgram, order, (program, relations) => {
    const database = databaseOf(sourceOf(program), program.inputs);
    const allGenerated = databaseOf(sourceOf(program), program.inputs, { generateFrom: 0 });
    const model = evaluateNaively(program);
    for (const { name } of relations) {
      expect(lines(database.rows(name)), name).toEqual(lines(model[name]!));
      expect(allGenerated.rows(name), name).toEqual(database.rows(name));
    }
  });
  fc.assert(property, { seed: 1, numRuns });
});

test("every tuple has a well-founded proof whose steps are instances of rules", () => {
  const property = fc.property(randomProgram, (program) => {
    const database = databaseOf(sourceOf(program), program.inputs);
    const model = Object.fromEntries(RELATIONS.map(({ name }) => [name, database.rows(name)])) as Model;
    const status = new Map<string, "open" | "valid">();
    const check = ({ relation, tuple, rule, premises, absent }: Proof): void => {
      const key = `${relation} ${tuple}`;
      if (status.get(key) === "open") throw new Error(`${key} is its own premise`);
      if (status.has(key)) return;
      status.set(key, "open");
      const written = rule && program.rules[rule.line - 1]!;
      const rows = premises.map((premise) => premise.tuple as number[]);
      const justified = written ? consequences(written, model, rows) : program.inputs[relation]!;
      if (!justified.some((row) => `${row}` === `${tuple}`)) throw new Error(`${key} does not follow`);
      if (absent.length !== (written?.negative.length ?? 0)) throw new Error(`${key} hides a negation`);
      for (const missing of absent) expect(database.match(missing.relation, missing.pattern)).toEqual([]);
      premises.forEach(check);
      status.set(key, "valid");
    };
    for (const { name } of RELATIONS) for (const tuple of model[name]!) check(database.prove(name, tuple)!);
    expect(database.prove("p", [99, -99])).toBeUndefined();
  });
  fc.assert(property, { seed: 2, numRuns });
});

test("a mutated program is compiled and run, or refused with a located error", () => {
  const sources = Object.values(PROGRAMS).map(([source]) => source);
  const words = [...new Set(sources.flatMap((source) => source.match(/\.?\w+|:-|\S/g)!))];
  const insertion = fc.oneof(fc.constantFrom("", ...words), fc.string({ unit: "binary", maxLength: 2 }));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), insertion), { minLength: 1, maxLength: 3 });
  let accepted = 0;
  const property = fc.property(fc.constantFrom(...sources), edits, (original, changes) => {
    const pieces = original.split(/(\.?\w+|:-|\S)/);
    for (const [at, removed, inserted] of changes) pieces.splice(at % pieces.length, removed, inserted);
    const source = pieces.join("");
    try {
      const program = compileText(source);
      accepted++;
      // Arithmetic in a recursion may count for ever, as it would in Soufflé.
      if (!/range|[-+*]\s*\w/.test(source.replaceAll(":-", ""))) {
        for (const name of program.relations.keys()) program.createDatabase().rows(name);
      }
    } catch (error) {
      if (!(error instanceof DatalogError)) throw error;
      expect(error.line).toBeLessThanOrEqual(source.split(/\r\n?|\n/).length);
    }
  });
  fc.assert(property, { seed: 3, numRuns: 50 * numRuns });
  expect(accepted).toBeGreaterThan(20);
});
