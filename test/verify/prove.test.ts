import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as il from "../../src/verify/language/index.ts";
import { prove } from "../../src/verify/prove.ts";
import { passify } from "../../src/verify/smt/passive.ts";
import { writeScript } from "../../src/verify/smt/script.ts";
import { solver } from "./solver.ts";

const place = { path: "a", start: 0, end: 0 };
const obligation = (message: string): il.Obligation => ({ rule: "verify/assert", message, place });
const assume = (condition: il.Term): il.Command => ({ kind: "assume", condition });
const assign = (variable: il.Variable, value: il.Term): il.Command => ({ kind: "assign", variable, value });
const assert = (message: string, condition: il.Term, more: Partial<il.Obligation> = {}): il.Command => ({
  kind: "assert",
  condition,
  obligation: { ...obligation(message), ...more },
});
const when = (condition: il.Term, ...whenTrue: il.Command[]): il.Command => ({
  kind: "if",
  condition,
  whenTrue,
  whenFalse: [],
});
const run = (...body: il.Command[]) => prove({ body }, solver, 60_000);
const failed = async (...body: il.Command[]) => (await run(...body)).failures.map((each) => each.obligation.message);

const [x, y] = [il.variable("x", il.INT), il.variable("y", il.INT)];
const [zero, one] = [il.integer(0), il.integer(1)];

describe("the prover", () => {
  test("follows branches", async () => {
    const outcome = await run(when(il.less(x, zero), assign(x, il.negate(x))), assert("sign", il.atMost(zero, x)));
    expect(outcome.status).toBe("proved");
  });

  test("reports each cause once, with a counterexample", async () => {
    const observations = [{ terms: [x], describe: ([value]: readonly il.Value[]) => `x = ${value}` }];
    const notMinusOne = il.not(il.equal(x, il.integer(-1)));
    const { failures } = await run(
      assert("first", notMinusOne, { observations }),
      assert("again", notMinusOne),
      assert("other", il.less(y, one)),
    );
    expect(failures.map((each) => [each.obligation.message, each.state])).toEqual([
      ["first", ["x = -1"]],
      ["other", []],
    ]);
  });

  test("fails a wrong claim under quantifiers that have no finite model", async () => {
    const next = il.declareFunction("next", [il.INT], il.INT);
    const [a, b] = [il.bound("a", il.INT), il.bound("b", il.INT)];
    const [afterA, afterB] = [il.apply(next, a), il.apply(next, b)];
    next.axioms.push(il.forall([a, b], il.implies(il.less(a, b), il.less(afterA, afterB)), [[afterA, afterB]]));
    const claim = (other: il.Term) => il.less(il.apply(next, x), il.apply(next, other));
    expect(await failed(assert("true", claim(il.plus(x, one))), assert("false", claim(y)))).toEqual(["false"]);
  });

  test("keeps the guessed invariants that hold, and no other", async () => {
    const label = { name: "loop" };
    const ten = il.integer(10);
    const loop: il.Command = {
      kind: "loop",
      candidates: [il.atMost(x, ten), il.atMost(x, il.integer(5)), il.equal(y, zero)],
      body: [when(il.atMost(ten, x), { kind: "exit", label }), assign(x, il.plus(x, one)), assign(y, x)],
    };
    const start = [assign(x, zero), assign(y, zero), { kind: "block", label, body: [loop] } as const];
    expect(await failed(...start, assert("x", il.equal(x, ten)), assert("y", il.equal(y, zero)))).toEqual(["y"]);
  });

  test("bounds a sum across many branches, exactly", async () => {
    const branches = Array.from({ length: 300 }, () => when(il.variable("c", il.BOOL), assign(x, il.plus(x, one))));
    const start = [assume(il.within(zero, y, il.integer(10))), assign(x, y)];
    const below = (limit: number) => assert(`${limit}`, il.less(x, il.integer(limit)));
    expect((await run(...start, ...branches, below(310), assert("grows", il.atMost(y, x)))).status).toBe("proved");
    expect(await failed(...start, ...branches.slice(0, 3), below(13), below(12))).toEqual(["12"]);
  });

  test("leaves out a failure that yields to another", async () => {
    const follower = assert("follower", il.less(y, zero), { rule: "verify/frame", yieldsTo: ["verify/assert"] });
    expect(await failed(assert("cause", il.less(x, zero)), follower)).toEqual(["cause"]);
    expect(await failed(follower)).toEqual(["follower"]);
  });

  test("names every site at which a shared assertion fails", async () => {
    const places = [0, 1, 2].map((start) => ({ ...place, start }));
    const { failures } = await run(
      assume(il.within(zero, x, il.integer(3))),
      assert("post", il.equal(x, one), { sites: { selector: x, places } }),
    );
    expect(failures.map((each) => each.place.start).sort()).toEqual([0, 2]);
  });

  test("reports a contradiction where it arises", async () => {
    const probe = (message: string, condition: il.Term): il.Command[] => [
      { kind: "probe", condition, obligation: obligation(message) },
      assume(condition),
    ];
    const body = [probe("a", il.less(x, zero)), probe("b", il.less(zero, x)), probe("c", il.less(y, x))];
    expect(await failed(...body.flat())).toEqual(["b"]);
  });

  test("tells which of the user's axioms a proof needs", async () => {
    const [a, b] = [il.constant("a", il.INT), il.constant("b", il.INT)];
    const premises = [a, b].map((each, index) => ({ formula: il.less(zero, each), name: `axiom ${index}`, place }));
    const outcome = await prove({ body: [assert("b", il.atMost(zero, b))], premises }, solver, 60_000);
    expect(outcome.premises.map(({ name }) => name)).toEqual(["axiom 1"]);
  });

  test("calls a time-out unknown", async () => {
    const z = il.variable("z", il.INT);
    const cube = (term: il.Term) => il.times(term, il.times(term, term));
    const body = [
      assume(il.and(il.less(zero, x), il.less(zero, y))),
      assert("Fermat", il.not(il.equal(il.plus(cube(x), cube(y)), cube(z)))),
    ];
    expect(await prove({ body }, solver, 300)).toMatchObject({ status: "unknown", failures: [] });
  });

  test("takes any name as text", async () => {
    const hostile = il.variable("x|) (assert false) ;\n", il.INT);
    expect(await failed(assert("hostile", il.less(hostile, il.variable("assert", il.INT))))).toEqual(["hostile"]);
  });
});

describe("the encodings", () => {
  const operations = [il.quotient, il.remainder, il.bitAnd, il.bitOr, il.bitXor, il.times, il.minus];
  const [a, b] = [il.variable("a", il.word(32)), il.variable("b", il.word(32))];

  test("agree with arithmetic on constants", async () => {
    const samples = fc.sample(fc.tuple(fc.integer(), fc.integer({ min: -300, max: 300 }).filter(Boolean)), {
      seed: 1,
      numRuns: 4,
    });
    for (const [left, right] of samples.map((pair) => pair.map(il.integer)) as [il.Term, il.Term][]) {
      const distance = (term: il.Term) => il.wrap(term, 5, false);
      const all = (first: il.Term, second: il.Term) => [
        ...operations.map((operation) => operation(first, second)),
        il.shiftLeft(first, distance(second), 32),
        il.shiftRight(first, distance(second)),
        il.bitAnd(first, il.integer(-256)),
        il.bitXor(first, il.integer(0xf0)),
      ];
      const expected = all(left, right);
      for (const second of [b, right]) {
        const claims = all(a, second).map((term, index) => assert(`${index}`, il.equal(term, expected[index]!)));
        const outcome = await run(assume(il.and(il.equal(a, left), il.equal(b, right))), ...claims);
        expect(outcome.status).toBe("proved");
      }
    }
  });

  test("decide bit operations", async () => {
    const twice = assert("twice", il.equal(il.bitXor(il.bitXor(a, b), b), a));
    expect(await failed(twice, assert("wrong", il.atMost(a, il.bitOr(a, b))))).toEqual(["wrong"]);
  });

  test("grow linearly with the procedure", () => {
    const size = (length: number) => {
      const step = [when(il.less(x, y), assign(x, il.plus(x, x))), assert("step", il.less(zero, x))];
      const { goals } = passify(Array.from({ length }, () => step).flat());
      const formulas = [il.or(...goals.map((goal) => goal.violated))];
      return writeScript({ formulas, premises: [], observed: [] }, "integers").text.length;
    };
    expect(size(5000) / size(500)).toBeLessThan(11.5);
  });
});
