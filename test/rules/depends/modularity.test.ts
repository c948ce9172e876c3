import { describe, expect, test } from "vitest";
import { expectFindings, findingsOf, textOf } from "../../support/analysis.ts";

const options = { select: "depends" };
const FOREIGN = "depends/authenticity, depends/visibility";

/** A tank whose `level` depends on `litres`, an imported field, of the objects that `formula` admits. */
function tank(formula: string, errors = "", members = "") {
  return {
    "tank.mojave": `module PARTS;
public class Part { public int litres; public Part next; public readonly Part seen; public rep<this> Part inner; }
module TANK imports PARTS;
function picks(Value x, Store s): Bool;
function nearest(Value x, Store s): Value;
public class Tank {
  private rep<this> Part own;
  private rep<Tank> Part pooled;
  private rep<Part> Part common;
  private Part beside;
  private readonly Part watched;
  private readonly Object anything;
  private rep<this> Object boxed;
  private Tank twin;
  private boolean open;
  ${members}
  public abstract Int level;
  private def level by 0;
  private depends level on {Y.litres | ${formula}};${errors && ` // error: ${errors}`}
}`,
  };
}

const judge = (formula: string, errors: string) => expectFindings(tank(formula, errors), options);

describe("paths", () => {
  test.each([
    ["Y = $(this.own)", ""],
    ["$(this.own) = Y", ""],
    ["Y == this.own", ""],
    ["Y = own", ""],
    ["Y = $(this.pooled)", ""],
    ["Y = $($(this.own).next)", ""],
    ["Y = $($(this.own).inner)", ""],
    ["Y = $($(this.twin).own)", ""],
    ["Y = null", ""],
    ["Y = $(this.beside)", FOREIGN],
    ["Y = $(this.common)", FOREIGN],
    ["Y = $($(this.beside).inner)", FOREIGN],
    ["Y = $(this.watched)", "depends/locality"],
    ["Y = $($(this.own).seen)", "depends/locality"],
    ["Y = $($(this.watched).inner)", "depends/locality"],
    ["$(Y.next) = $(this.own)", "depends/undecided"],
    ["Y = $(Y.next)", "depends/undecided"],
    ["Y = Y", "depends/undecided"],
    ["Y = nearest(this, $)", "depends/undecided"],
    ["true", "depends/undecided"],
  ])("%s", judge);
});

describe("reachability", () => {
  test.each([
    ["ρ($(this.own), Y, $, next)", ""],
    ["reach($(this.pooled), Y, $, inner)", ""],
    ["ρ($(this.beside), Y, $, next)", FOREIGN],
    ["ρ($(this.own), Y, $, seen)", "depends/locality"],
    ["ρ(Y, $(this.own), $, next)", "depends/undecided"],
    ["¬ρ($(this.own), Y, $, next)", "depends/undecided"],
    ["(∃ Store S : ρ($(this.own), Y, S, next))", "depends/undecided"],
  ])("%s", judge);
});

describe("connectives", () => {
  test.each([
    ["Y = $(this.own) ∨ Y = $(this.pooled)", ""],
    ["Y = $(this.own) ∨ Y = $(this.beside)", FOREIGN],
    ["Y = $(this.beside) ∨ Y = $(this.watched)", "depends/locality"],
    ["Y = $(this.own) ∨ $(this.open)", "depends/undecided"],
    ["Y = $(this.watched) ∨ picks(Y, $)", "depends/locality"],
    ["Y = $(this.own) ∧ $(Y.litres) > 0", ""],
    ["picks(Y, $) ∧ ρ($(this.own), Y, $, next)", ""],
    ["Y = $(this.watched) ∧ ρ($(this.own), Y, $, next)", ""],
    ["(Y = $(this.own) ∨ Y = $(this.beside)) ∧ ρ($(this.own), Y, $, next)", ""],
    ["Y = $(this.beside) ∧ $(this.open)", FOREIGN],
    ["Y = $(this.watched) ∧ Y ≠ null ∧ Y ≠ this ∧ $(this.open)", "depends/locality"],
    ["Y = $(this.watched) ∧ univ(Y) = univ(this)", "depends/undecided"],
    ["Y = $(this.watched) ∧ $(this.watched) = $(this.own)", "depends/undecided"],
    ["Y = $(this.watched) ∧ false", ""],
    ["¬(Y ≠ $(this.own))", ""],
    ["Y ≠ $(this.own)", "depends/undecided"],
    ["Y ≠ $(this.own) ⇒ Y = $(this.pooled)", ""],
    ["$(this.open) ⇒ Y = $(this.own)", "depends/undecided"],
    ["Y ∈ {$(this.own), $(this.pooled)}", ""],
    ["Y ∈ {$(this.own)} ∪ {$(this.watched)}", "depends/locality"],
  ])("%s", judge);
});

describe("choices, casts and witnesses", () => {
  test.each([
    ["Y = ($(this.open) ? $(this.own) : null)", ""],
    ["Y = ($(this.open) ? $(this.own) : $(this.beside))", FOREIGN],
    ["$(this.open) ? Y = $(this.own) : Y = $(this.watched)", "depends/locality"],
    ["$(this.open) ? Y = $(this.own) : false", ""],
    ["$(this.watched) = $(this.own) ? Y = $(this.watched) : false", "depends/undecided"],
    ["Y = (rep<this> Part) $(this.boxed)", ""],
    ["Y = (readonly Part) $(this.own)", ""],
    ["Y = (readonly Part) $(this.anything)", "depends/locality"],
    ["Y = (rep<this> Part) $(this.anything)", "depends/undecided"],
    ["(∃ Part Z : ρ($(this.own), Z, $, next) ∧ Y = $(Z.inner))", ""],
    ["(∃ Part Z, W : Z = $(this.own) ∧ W = $(Z.next) ∧ Y = W)", ""],
    ["(∃ Part Z : Z = $(this.own) ∧ Y = $(Z.seen))", "depends/locality"],
    ["(∃ Part Z : Y = $(Z.next))", "depends/undecided"],
    ["(∃ Part Z, W : Z = W ∧ W = Z ∧ Y = Z)", "depends/undecided"],
    ["(∀ Part Z • Z = $(this.own) ⇒ Y = Z)", "depends/undecided"],
  ])("%s", judge);
});

describe("abstract fields are unfolded", () => {
  const handle = (value: string) => `public abstract Value handle; private def handle by ${value};
    private depends handle on {Y.own | Y = this}; private depends handle on {Y.beside | Y = this};
    private depends handle on {Y.watched | Y = this}; private depends handle on {Y.twin | Y = this};
    private depends handle on {Y.handle | Y = $(this.twin)};`;

  test.each([
    ["$(this.own)", ""],
    ["$(this.beside)", FOREIGN],
    ["$(this.watched)", "depends/locality"],
    ["nearest(this, $)", "depends/undecided"],
    ["$($(this.twin).handle)", "depends/undecided"],
  ])("%s", (value, errors) => expectFindings(tank("Y = $(this.handle)", errors, handle(value)), options));

  test("by the def-clause of the holder's type, and not at all where that has none", () =>
    expectFindings(
      {
        "a.mojave": `module A;
public interface Holder { public abstract Value held; }
public class Item { public int mass; }
public class Crate implements Holder {
  protected rep<this> Item item;
  protected def held by $(this.item);
  protected depends held on {Y.item | Y = this};
}
public class Scale {
  private rep<this> Crate crate;
  private rep<this> Holder holder;
  public abstract Int load;
  private def load by 0;
  private depends load on {Y.mass | Y = $($(this.crate).held)};
  private depends load on {Y.mass | Y = $($(this.holder).held)}; // error: depends/undecided
}`,
      },
      options,
    ));
});

describe("guards", () => {
  const vehicles = (between: string, mark: (rules: string) => string) => ({
    "v.mojave": `module VEHICLE;
public class Vehicle { protected int axles; public abstract Int mass; protected def mass by 0; }
public class Cargo { public int kilos; }
${between}
public class Van extends Vehicle { }
public class Truck extends Van {
  protected int trailers;
  protected rep<this> Cargo bed;
  protected rep<Truck> Cargo roof;
  public abstract Int toll;
  protected def toll by 0;
  protected depends toll on {Y.trailers | Y = this};
  protected depends toll on {Y.kilos | Y = $(this.roof)};
  protected depends toll on {Y.axles | Y = this}; ${mark(FOREIGN)}
  protected depends toll on {Y.kilos | Y = $(this.bed)}; ${mark(FOREIGN)}
  protected depends mass on {Y.trailers | Y = this};
  protected depends mass on {Y.kilos | Y = $(this.roof)};
  protected depends mass on {Y.axles | Y = this}; ${mark("depends/visibility")}
  protected depends mass on {Y.kilos | Y = $(this.bed)}; ${mark("depends/visibility")}
}`,
  });

  test("inherited state and object universes are guarded by a superclass", () =>
    expectFindings(
      vehicles("module TRUCK imports VEHICLE;", (rules) => `// error: ${rules}`),
      options,
    ));

  test("within one module all of them are legal", () =>
    expectFindings(
      vehicles("", () => ""),
      options,
    ));

  test("a guard sees the dependent through transitive imports", () =>
    expectFindings(
      {
        "a.mojave": `module A; public interface Sized { public abstract Int size; }
module B imports A;
module C imports B;
public class Box implements Sized { private int side; private def size by $(this.side); private depends size on {Y.side | Y = this}; }`,
      },
      options,
    ));

  test("the predefined Object sees no module, and naming it as a superclass changes nothing", () =>
    expectFindings(
      {
        "a.mojave": `module A;
public class Pin { public int length; }
public class Board extends Object {
  private rep<this> Pin own;
  private rep<Object> Pin shared;
  public abstract Int span;
  private def span by 0;
  private depends span on {Y.length | Y = $(this.own)};
  private depends span on {Y.length | Y = $(this.shared)}; // error: ${FOREIGN}
}`,
      },
      options,
    ));

  test("a conjunct that excludes this removes its guard", () =>
    expectFindings(
      {
        "a.mojave": `module A; public class Ring { public int size; }
module B imports A;
public class Nest extends Ring {
  private rep<Nest> Nest inner;
  public abstract Int depth;
  private def depth by 0;
  private depends depth on {Y.size | ρ(this, Y, $, inner) ∧ Y ≠ this};
  private depends depth on {Y.size | ρ(this, Y, $, inner)}; // error: ${FOREIGN}
}`,
      },
      options,
    ));
});

test("an invariant is no dependee, though it may depend on others", () =>
  expectFindings(
    {
      "a.mojave": `module A;
public class Gate {
  public abstract Bool shut; def shut by true;
  public invariant safe; def safe by $(this.shut);
  depends safe on {Y.shut | Y = this};
  depends shut on {Y.safe | Y = this}; // error: depends/invariant-dependee
}`,
    },
    options,
  ));

test("a clause that does not resolve gets no second finding", () => judge("Y = $(this.onw)", "source/unknown-name"));

test("undecided is a warning", async () => {
  expect(await findingsOf(tank("true"), options)).toMatchObject([{ severity: "warning" }]);
});

test.each(["beside", "common", "watched"])("the message for a dependee behind %s", async (field) => {
  expect(await textOf(tank(`Y = $(this.${field})`), options)).toMatchSnapshot();
});
