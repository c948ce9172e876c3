import { expect, test } from "vitest";
import { expectFindings, textOf } from "../../support/analysis.ts";

const options = { select: "order" };
const check = (text: string) => expectFindings({ "a.mojave": text }, options);

const METAL = `module METAL;
function density(Value x): Int;
public class Ingot { public int grams; public static int cast() { result = 1; } }`;

const smith = (head: string, mark: string) => `${METAL}
module ALLOY imports METAL;
module FORGE imports ALLOY;
module SMITH ${head};
public class Blade extends Ingot { ${mark}
  private rep<Ingot> Object blank; ${mark}
  public int make() {
    Ingot ingot = new Ingot(); ${mark}
    result = ingot.grams;
    result = Ingot.cast(); ${mark}
  }
}
axiom density(null) = 0; ${mark}
module SCALE ${head};
function weight(Value x, Store s): Int reads grams; ${mark}`;

test("the book's imports are transitive", () => check(smith("imports FORGE", "")));

test("each statement that names something out of scope is reported once", () =>
  check(smith("", "// error: order/undeclared")));

test("an importer is not in scope, and the predefined types are", () =>
  check(`module LOW;
public class Floor { private Roof roof; } // error: order/undeclared
public class Wall { public int rise(readonly Object o) { result = Operator.plus(1, 2); } }
module HIGH imports LOW;
public class Roof { }`));

const desk = (head: string, mark: string) => `module PEN { int ink; class Nib { int width; } procedure fill() { } }
module CASE imports PEN { PEN.Nib spare; }
module DESK ${head} {
  PEN.Nib nib; ${mark}
  procedure use() {
    int left := PEN.ink; ${mark}
    PEN.fill(); ${mark}
    expose PEN { } ${mark}
    left := CASE.spare.width;
    fetch "PEN";
  }
  procedure ready() requires PEN.si = tvalid; { } ${mark}
}`;

test("the paper's imports are direct", () => check(desk("imports CASE", "// error: order/undeclared")));

test.each(["imports CASE, PEN", "extends CASE imports PEN"])("%s puts them in scope", (head) => check(desk(head, "")));

test("a missing import brings no second finding", () =>
  expectFindings(
    {
      "paper.mojave": `module PEN { procedure fill() requires PEN.si = tvalid; { } }
module DESK { initializer { PEN.fill(); } } // error: order/undeclared`,
      "book.mojave": `module SIZE; public interface Sized { public abstract Int size; }
module BOX;
public class Box implements Sized { // error: order/undeclared
  int side;
  def size by $(this.side);
  depends size on {Y.side | Y = this};
}`,
    },
    { select: "order,depends" },
  ));

test("the help does not advise a cycle", async () => {
  const source = `module HOST { procedure peek() { int n := GUEST.rooms; } }
module GUEST imports HOST { int rooms; }
module TOWN { procedure peek() { int n := GUEST.rooms; } }`;
  expect(await textOf({ "a.mojave": source }, options)).toMatchSnapshot();
});
