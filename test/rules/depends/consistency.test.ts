import { describe, expect, test } from "vitest";
import { expectFindings, textOf } from "../../support/analysis.ts";

const options = { select: "depends" };

/** `dependees` are the insides of the braces of depends-clauses for `total`. */
function ledger(value: string, dependees: string[], mark = "") {
  return {
    "ledger.mojave": `module LEDGER;
function sum(Value x, Store s): Int reads cents, next;
function twice(Value x, Store s): Int = 2 * sum(x, s);
function head(Entry x, Store s): Int = s(x.cents);
public class Entry {
  public int cents;
  public Entry next;
  public abstract Int amount;
  public def amount by $(this.cents);
  public depends amount on {Y.cents | Y = this};
  public abstract Int rest;
  public def rest by 0;
  public depends rest on {Y.amount | Y = this};
  public depends rest on {Y.next | Y = this};
  public depends rest on {Y.rest | Y = $(this.next)};
}
public class Ledger {
  private rep<this> Entry debit, credit;
  private int fee;
  public abstract Int unit; private def unit by 100;
  public abstract Int total;
  private def total by ${value}; ${mark}
  ${dependees.map((set) => `private depends total on {${set}};`).join("\n  ")}
}`,
  };
}

const FEE = "Y.fee | Y = this";
const DEBIT = "Y.debit | Y = this";
const CREDIT = "Y.credit | Y = this";
const ofDebit = (field: string) => `Y.${field} | Y = $(this.debit)`;
const ofChain = (field: string) => `Y.${field} | ρ($(this.debit), Y, $, next)`;
const CENTS = "$($(this.debit).cents)";

const covered = (value: string, dependees: string[]) => expectFindings(ledger(value, dependees), options);
const uncovered = (value: string, dependees: string[]) =>
  expectFindings(ledger(value, dependees, "// error: depends/consistency"), options);

describe("each dependency is needed", () => {
  test.each<[string, string[]]>([
    ["$(this.fee)", [FEE]],
    ["fee", [FEE]],
    [CENTS, [DEBIT, ofDebit("cents")]],
    [CENTS, [DEBIT, ofChain("cents")]],
    [CENTS, [DEBIT, ofDebit("amount")]],
    ["$($(this.debit).amount)", [DEBIT, ofDebit("amount")]],
    ["$($(this.debit).amount)", [DEBIT, ofDebit("cents")]],
    ["$($($($(this.debit).next).next).cents)", [DEBIT, ofDebit("rest")]],
    ["sum($(this.debit), $)", [DEBIT, ofChain("cents"), ofChain("next")]],
    ["twice($(this.debit), $)", [DEBIT, ofChain("cents"), ofChain("next")]],
    ["head($(this.debit), $)", [DEBIT, ofDebit("cents")]],
    ["ρ($(this.debit), null, $, next) ? 1 : 0", [DEBIT, ofChain("next")]],
    [`${CENTS} - $($(this.credit).cents)`, [DEBIT, CREDIT, ofDebit("cents"), "Y.cents | Y = $(this.credit)"]],
  ])("%s by %j", async (value, dependees) => {
    await covered(value, dependees);
    for (const dropped of dependees)
      await uncovered(
        value,
        dependees.filter((set) => set !== dropped),
      );
  });
});

test("a dependency on the field of another object does not cover", async () => {
  await uncovered("$($(this.credit).cents)", [CREDIT, ofDebit("cents")]);
  await uncovered("$($(this.credit).cents)", [CREDIT, ofDebit("rest")]);
  await uncovered("ρ($(this.debit), null, $, next) ? 1 : 0", [DEBIT, ofDebit("next")]);
});

test("unless the def-clause tells that they are one object", () =>
  covered("$(this.credit) = $(this.debit) ? $($(this.credit).cents) : 0", [DEBIT, CREDIT, ofDebit("cents")]));

test("a pivot that only a depends-clause names is not needed", () => covered("0", [ofDebit("cents")]));

test("an abstract field that reads nothing is not needed", () => covered("$(this.unit)", []));

test("a depends-clause that does not resolve may be the one that covers", () =>
  expectFindings(
    {
      "a.mojave": `module A;
public class Lamp {
  int watts;
  public abstract Int power;
  def power by $(this.watts);
  depends power on {Y.wats | Y = this}; // error: source/unknown-name
}`,
    },
    options,
  ));

test("the depends-clauses of supertypes count, and those of subtypes and siblings do not", () =>
  expectFindings(
    {
      "a.mojave": `module A;
public interface Lit { public abstract Int power; }
public class Fitting { int watts; public abstract Int draw; def draw by 0; depends draw on {Y.watts | Y = this}; }
public interface Dimmed extends Lit { }
public class Lamp extends Fitting implements Lit {
  def power by $(this.watts);
  depends power on {Y.draw | Y = this};
}
public class Torch extends Fitting implements Lit {
  def power by $(this.watts); // error: depends/consistency
}
public class Flare extends Torch { depends power on {Y.watts | Y = this}; }`,
    },
    options,
  ));

test("an abstract field with no known def-clause has to be a dependee, and cycles end", () =>
  expectFindings(
    {
      "a.mojave": `module A;
public interface Source { public abstract Int flow; }
public class Pipe {
  rep<this> Source source;
  Pipe back;
  public abstract Int rate;
  def rate by $($(this.source).flow); // error: depends/consistency
  depends rate on {Y.source | Y = this};
  public abstract Int even; public abstract Int odd;
  def even by $($(this.back).odd);
  def odd by $($(this.back).even) + $($($(this.back).back).odd);
  depends even on {Y.back | Y = this}; depends even on {Y.odd | Y = $(this.back)};
  depends odd on {Y.back | Y = this}; depends odd on {Y.even | Y = $(this.back)};
}`,
    },
    options,
  ));

test("the message gives the clauses to add", async () => {
  expect(await textOf(ledger(`${CENTS} + $(this.fee)`, [FEE]), options)).toMatchSnapshot();
});
