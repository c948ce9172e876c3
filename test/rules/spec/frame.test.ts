import { expect, test } from "vitest";
import { expectFindings, textOf } from "../../support/analysis.ts";

const book = (members: string) =>
  expectFindings(
    {
      "clock.mojave": `
module CLOCK;
public class Gear {
  public int teeth;
  public abstract Int angle;
  public depends angle on {Y.teeth | Y = this};
  public int turn() modifies {this.angle}; { this.teeth = 1; }
}
public class Clock {
  public int alarms;
  public rep<this> Gear gear;
  public abstract Int time;
  public depends time on {Y.angle | Y = $(this.gear)};
${members}
}`,
    },
    { select: "spec" },
  );

test("a modifies-clause covers its downward closure", () =>
  book(`
  public int a() modifies {this.time}; { rep<this> Gear g; g = this.gear; g.teeth = 2; result = g.turn(); }
  public int b() modifies {this.time} ∪ {Y.alarms | Y != null}; { this.alarms = 1; }
  public int c() { this.alarms = 1; }
  public int restores() modifies {}; { this.alarms = this.alarms + 1; this.alarms = this.alarms - 1; }
  public int d() modifies {this.time}; { this.alarms = 1; } // error: spec/frame
  public int e() modifies {}; { rep<this> Gear g; g = this.gear; g.teeth = 2; } // error: spec/frame
  public int f(Gear g) modifies {g.teeth}; { result = g.turn(); } // error: spec/frame
  public int h(Clock other) modifies {this.alarms}; { other.alarms = 1; } // error: spec/frame`));

test("fresh objects are exempt", () =>
  book(`
  public int a() modifies {}; { Gear g; g = new Gear(); g.teeth = 1; result = g.turn(); }
  public Clock b() modifies {}; { result = new Clock(); result.alarms = 1; }
  public int c() modifies {this.gear}; { this.gear = new rep<this> Gear(); this.gear.teeth = 1; }`));

test("in the paper's form, what expose opens needs no listing", () =>
  expectFindings(
    {
      "log.mojave": `
module LOG {
  int lines;
  int bytes;
  procedure a() requires LOG.si = tvalid; modifies LOG.lines; { expose LOG { LOG.bytes := 1; } }
  procedure b() requires LOG.si = mutable; modifies LOG.lines; { LOG.lines := 1; }
  procedure c() requires LOG.si = mutable; modifies LOG.lines; { LOG.bytes := 1; } // error: spec/frame
}`,
    },
    { select: "spec" },
  ));

const shelf = (members: string) => ({
  "Shelf.java": `
class Shelf {
  //@ model int stock, all;
  //@ model int nested; in all;
  int count; //@ in stock, nested;
  int[] slots; //@ maps slots[*] \\into stock;
  int visits;
  static int shelves;
  Shelf next;
  //@ assignable count;
  void add() { count++; }
${members}
}`,
});

const java = (members: string) => expectFindings(shelf(members), { select: "spec" });

test("assignable covers its data groups", () =>
  java(`
  /*@ assignable stock; @*/ void a() { count = 0; slots[0] = 0; add(); int local; local = 1; }
  /*@ assignable all; @*/ void b() { count = 0; }
  /*@ assignable all; @*/ void c() { slots[0] = 0; } // error: spec/frame
  /*@ assignable stock; @*/ void d() { if (count > 0) visits += 1; } // error: spec/frame
  /*@ assignable \\nothing; @*/ void e() { shelves++; } // error: spec/frame
  /*@ assignable visits; @*/ void f() { add(); } // error: spec/frame
  /*@ assignable visits; @*/ void g() { next.add(); } // error: spec/frame`));

test("frames that may cover anything are silent", () =>
  java(`
  /*@ assignable \\everything; @*/ void a() { visits++; }
  /*@ assignable this.*; @*/ void b() { visits++; }
  /*@ requires count > 0; assignable count; also requires count <= 0; @*/ void c() { visits++; }
  /*@ assignable \\nothing; @*/ void d() { c(); Runnable later = () -> visits++; }
  /*@ assignable count; @*/ void e() { a(); } // error: spec/frame`));

test("fresh objects are exempt in Java", () =>
  java(`
  /*@ assignable \\nothing; @*/ Shelf() { count = 1; add(); this.slots = new int[1]; slots[0] = 1; }
  /*@ assignable \\nothing; @*/ void a() { Shelf s = new Shelf(); s.count = 1; s.add(); int[] c = slots.clone(); c[0] = 1; }
  /*@ assignable \\nothing; @*/ void b(Shelf s) { s = new Shelf(); s.count = 1; }
  /*@ assignable \\nothing; @*/ Shelf(Shelf s) { s.count = 1; } // error: spec/frame
  /*@ assignable \\nothing; @*/ void c() { Shelf s = next; s.count = 1; } // error: spec/frame`));

test("arguments are told apart unless a precondition may equate them", () =>
  java(`
  /*@ assignable to[*]; @*/ void a(int[] from, int[] to) { to[0] = from[0]; }
  /*@ assignable to[*]; @*/ void b(int[] from, int[] to) { a(to, from); } // error: spec/frame
  /*@ requires s != null; assignable count; @*/ void c(Shelf s) { s.count = 1; } // error: spec/frame
  /*@ requires s == this; assignable count; @*/ void d(Shelf s) { s.count = 1; }`));

test("a precondition may rule out a branch", () =>
  java(`
  /*@ requires count > 0; assignable count; @*/ void a() { if (count <= 0) visits++; }
  /*@ requires count > 0; assignable count; @*/ void b() { if (count > 0) return; visits++; }
  /*@ requires count > 0; assignable count; @*/ void c() { if (count > 1) count--; visits++; } // error: spec/frame`));

test("an override keeps to the frame that it inherits", () =>
  java(`
  static class Rack extends Shelf {
    int height; //@ in stock;
    void add() { count++; height++; } // error: spec/frame
  }`));

test("the message points at the frame", async () => {
  const text = await textOf(shelf("  //@ assignable visits;\n  void f() { add(); }"), { select: "spec" });
  expect(text).toMatchSnapshot();
});
