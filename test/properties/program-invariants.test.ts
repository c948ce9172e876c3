// The paper's J0 to J3 hold in every state of every run, and each rests on a rule of the protocol.

import { beforeAll, expect, test } from "vitest";
import { findEntry } from "../../src/interpreter/entry.ts";
import { evaluateExpression } from "../../src/interpreter/expressions.ts";
import { Undecided } from "../../src/interpreter/machine.ts";
import { Protocol } from "../../src/interpreter/protocol.ts";
import { run } from "../../src/interpreter/run.ts";
import { resolved } from "../frontends/mojave/support.ts";
import { Choices, seeds } from "./choices.ts";
import { PaperProgram } from "./paper-programs.ts";

function invariantHolds({ declaration }, machine): boolean {
  try {
    const context = machine.newContext(null, machine.rootUniverse, true);
    return declaration.members.every(
      (member) => member.kind !== "invariant" || evaluateExpression(member.formula, context),
    );
  } catch (error) {
    if (error instanceof Undecided) return false;
    throw error;
  }
}

/** Each is stated on the declarations and the raw state, not on the protocol's own tables. */
const PROGRAM_INVARIANTS = {
  J0: ({ loaded }) =>
    [...loaded.values()].every((module) =>
      module.declaration.references.every((reference) => {
        const other = loaded.get(reference.module);
        const [earlier, later] = reference.relation === "imports" ? [other, module] : [module, other];
        return later.si !== "tvalid" || earlier.si === "tvalid";
      }),
    ),
  J1: (machine) =>
    [...machine.loaded.values()].every((module) => !module.si.endsWith("valid") || invariantHolds(module, machine)),
  J2: ({ heap }) =>
    heap.objects.every(
      ({ owner, committed }) => owner?.kind !== "object-owner" || !owner.object.committed || committed,
    ),
  J3: ({ heap, loaded }) =>
    heap.objects.every(
      ({ owner, committed }) => owner?.kind !== "module" || committed === (loaded.get(owner).si !== "mutable"),
    ),
};

const entries = [];

beforeAll(async () => {
  for (const seed of seeds(8)) {
    const program = new PaperProgram(new Choices(seed));
    const procedures = Array.from({ length: 40 }, (_, index) => program.procedure(`p${index}`, 5));
    const units = await resolved(`${program.library()}\n${program.start(procedures)}`);
    expect(units[0].problems).toEqual([]);
    entries.push(
      ...procedures.map(({ name, text }) => ({
        entry: findEntry(units, `START.${name}`),
        text: `seed ${seed}: ${text}`,
      })),
    );
  }
});

function watch(entry, names: string[], protocol: Protocol) {
  const broken = new Set<string>();
  const observe = (machine) => {
    for (const name of names) if (!PROGRAM_INVARIANTS[name](machine)) broken.add(name);
  };
  return { broken, ...run(entry, { maxSteps: 1_000_000, contracts: true, observe }, protocol) };
}

test("J0 to J3 hold after every step", () => {
  const endings = entries.map(({ entry, text }) => {
    const { broken, abort } = watch(entry, Object.keys(PROGRAM_INVARIANTS), new Protocol());
    expect([...broken], text).toEqual([]);
    return abort?.kind ?? "end";
  });
  expect([...new Set(endings)]).toEqual(
    expect.arrayContaining(["end", "module-state", "invariant", "fetch", "precondition"]),
  );
});

test.each([
  ["J0", "demoteSuccessors"],
  ["J0", "requireValidPredecessors"],
  ["J1", "requireMutable"],
  ["J1", "requireInvariant"],
  ["J1", "requireUncommitted"],
  ["J2", "requireUncommitted"],
  ["J2", "requirePacked"],
  ["J3", "requireMutable"],
])("%s fails without %s", (name, rule) => {
  expect(Protocol.prototype).toHaveProperty(rule);
  const weakened = Object.assign(new Protocol(), { [rule]: () => [] });
  expect(entries.some(({ entry }) => watch(entry, [name], weakened).broken.size > 0)).toBe(true);
});
