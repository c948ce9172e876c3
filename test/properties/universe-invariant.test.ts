// A program that `check` accepts keeps the universe invariant: every field refers into the universe that its type
// names. The generator knows no type rule. It writes random statements, one a line, and `check` strikes some out.

import { beforeAll, expect, test } from "vitest";
import { execute } from "../interpreter/support.ts";
import { findingsOf } from "../support/analysis.ts";
import { Choices, seeds } from "./choices.ts";

const UNIVERSES = { peer: "", own: "rep<this> ", shared: "rep<Node> ", other: "rep<Start> ", any: "readonly " };
const NAMES = Object.keys(UNIVERSES);

function statement(choices: Choices, method: number): string {
  const variable = () => choices.pick(["this", "given", ...NAMES]);
  const [local, target, field] = [choices.pick(NAMES), variable(), choices.pick(NAMES)];
  const type = `${UNIVERSES[choices.pick([local, local, choices.pick(NAMES)])]}Node`;
  const guarded = (action: string) => `if (${target} != null) ${action};`;
  return choices.pick([
    () => `${local} = ${variable()};`,
    () => `${local} = ${target} == null ? ${variable()} : ${variable()};`,
    () => guarded(`${local} = ${target}.${field}`),
    () => guarded(`${target}.${field} = ${variable()}`),
    () => guarded(`${target}.${field} = ${choices.pick([field, "given"])}`),
    () => guarded(`${target}.${field} = new ${type}()`),
    () => `if (${target} != null && ${target}.${field} != null) ${target}.${field}.${local} = ${variable()};`,
    () => `if (${target} instanceof ${type}) ${local} = (${type}) ${target};`,
    () => guarded(`${local} = ${target}.keep_${field}(${choices.pick([field, variable()])})`),
    () => (method > 0 ? guarded(`${target}.m${choices.below(method)}(${variable()})`) : ";"),
    () => `${local} = ${type}.make(${variable()});`,
  ])();
}

function program(seed: number): string[] {
  const choices = new Choices(seed);
  const typeOf = (name: string) => `${UNIVERSES[name]}Node`;
  const keeper = (name: string, as: string) =>
    `public ${typeOf(as)} keep_${name}(${typeOf(as)} n) { this.${as} = n; result = n; }`;
  const locals = NAMES.map(
    (name) =>
      `${typeOf(name)} ${name} = new ${typeOf(name === "any" ? choices.pick(["own", "shared"]) : name).replace(/Node$/, choices.pick(["Node", "Leaf"]))}();`,
  );
  const methods = [0, 1, 2].flatMap((method) => [
    `public int m${method}(${typeOf(method === 2 ? "peer" : choices.pick(NAMES))} given) { ${locals.join(" ")}`,
    ...choices.several(25, 30, () => statement(choices, method)),
    "}",
  ]);
  return [
    `module M${seed}; class Node {`,
    ...NAMES.map((name) => `public ${typeOf(name)} ${name}; ${keeper(name, name)}`),
    "public static Node make(Node n) { result = new Node(); result.peer = n; }",
    ...methods,
    "} class Leaf extends Node {",
    ...NAMES.map((name) => keeper(name, choices.pick(NAMES))),
    "} class Start { public static int main() { Node n = new Node(); n.m2(new Leaf()); } }",
  ];
}

function keepsInvariant({ heap }): boolean {
  return heap.objects.every((object) =>
    [...object.slots].every(([{ name }, value]) => {
      if (value === null || name === "any") return true;
      const { universe } = value;
      if (name === "peer") return universe === object.universe;
      return (
        universe.parent === object.universe &&
        (name === "own" ? universe.owner === object : universe.owner.name === (name === "shared" ? "Node" : "Start"))
      );
    }),
  );
}

const programs = new Map(seeds(12).map((seed) => [`${seed}.mojave`, program(seed)]));
const check = (files) => findingsOf(Object.fromEntries([...files].map(([file, lines]) => [file, lines.join("\n")])));
let findings = [];

beforeAll(async () => {
  findings = await check(programs);
});

/** The programs without the lines that `check` rejects when one rule is off. */
function accepted(ruleOff?: string) {
  const struck = new Set(findings.filter(({ rule }) => rule !== ruleOff).map(({ file, line }) => `${file}:${line}`));
  return new Map(
    [...programs].map(([file, lines]) => [file, lines.filter((_, index) => !struck.has(`${file}:${index + 1}`))]),
  );
}

async function watch(lines: string[]) {
  let [kept, objects] = [true, 0];
  const observe = (machine) => {
    kept &&= keepsInvariant(machine);
    objects = machine.heap.objects.length;
  };
  const { abort } = await execute(lines.join("\n"), { observe, contracts: false, maxSteps: 2_000 });
  return { kept, objects, abort };
}

test("what check accepts keeps the universe invariant", async () => {
  expect(await check(accepted())).toEqual([]);
  for (const lines of accepted().values()) {
    const { kept, objects, abort } = await watch(lines);
    expect(kept, lines.join("\n")).toBe(true);
    expect(objects).toBeGreaterThan(5);
    expect([undefined, "limit"]).toContain(abort?.kind);
  }
});

test.each(["mismatch", "rep-access", "readonly-write", "readonly-call", "override"])(
  "it fails without universe/%s",
  async (rule) => {
    for (const lines of accepted(`universe/${rule}`).values()) if (!(await watch(lines)).kept) return;
    expect.fail("every program kept the invariant");
  },
);
