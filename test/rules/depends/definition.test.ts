import { expect, test } from "vitest";
import { expectFindings, textOf } from "../../support/analysis.ts";

const options = { select: "depends" };
const check = (text: string) => expectFindings({ "a.mojave": `module A;\n${text}` }, options);

test("each class has a def-clause, and a subclass is not blamed for its superclass", () =>
  check(`public interface Shape { public abstract Int area; }
public interface Solid extends Shape { }
public class Blob implements Solid { } // error: depends/definition
public class Splat extends Blob implements Shape { }
public class Plan {
  public abstract Int cost; // error: depends/definition
  public invariant sound; // error: depends/definition
}
public class Draft extends Plan { def cost by 1; }`));

test("a def-clause may come from the class, a superclass or an interface", () =>
  check(`public interface Shape { public abstract Int area; }
public interface Point extends Shape { public def area by 0; }
public class Dot implements Point, Shape { }
public class Square implements Shape { def area by 4; }
public class Tile extends Square implements Shape { }
public class Disc implements Shape { def area by 3; }`));

test("a second def-clause is reported, whether the first is declared or inherited", () =>
  check(`public class Coin {
  public abstract Int worth;
  def worth by 1;
  def worth by 2; // error: depends/definition
}
public class Token extends Coin { }
public class Medal extends Token {
  def worth by 3; // error: depends/definition
}
public class Prize extends Medal { }`));

test("two inherited def-clauses clash where they first meet, and one inherited twice does not", () =>
  check(`public interface Shape { public abstract Int area; }
public interface Point extends Shape { public def area by 0; }
public interface Unit extends Shape { public def area by 1; }
public interface Both extends Point, Unit { } // error: depends/definition
public class Odd implements Both { }
public interface Left extends Point { }
public interface Right extends Point { }
public class Dot implements Left, Right { }`));

test("clauses stand in types that have their field, and that field is abstract", () =>
  check(`public class Coin { int year; public abstract Int worth; def worth by 1;
  def year by 2; // error: depends/definition
  depends year on {Y.worth | Y = this}; // error: depends/definition
}
public class Purse {
  int count;
  def worth by 2; // error: depends/definition
  depends worth on {Y.count | Y = this}; // error: depends/definition
}
public class Token extends Coin { int mark; depends worth on {Y.mark | Y = this}; }`));

test("a def-clause that may be lost to another fault is not missed", () =>
  check(`public class Coin {
  public abstract Int worth;
  def wroth by 1; // error: source/unknown-name
}
public interface Shape { public abstract Int area; }
public class Tile extends Sqaure implements Shape { } // error: source/unknown-name
public class Note {
  public abstract Int value;
  def value 5; // error: source/syntax
}`));

test("Java's model fields need no represents clause", () =>
  expectFindings({ "Bag.java": "class Bag {\n  //@ public model int size;\n}" }, options));

test("the messages", async () => {
  const source = `module A;
public interface Shape { public abstract Int area; }
public class Blob implements Shape { }
public class Disc implements Shape { def area by 3; }
public class Ring extends Disc { def area by 2; }
public class Pen { def area by 1; }`;
  expect(await textOf({ "a.mojave": source }, options)).toMatchSnapshot();
});
