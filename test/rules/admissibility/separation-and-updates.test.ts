import { test } from "vitest";
import { expectFindings } from "../../support/analysis.ts";

test("what is rep must be private", () =>
  expectFindings(
    {
      "Safe.java": `
class Safe {
  private /*@ spec_public rep @*/ Object lock;
  /*@ rep @*/ Object key; // error: admissibility/separation
  protected java.util.List</*@ rep @*/ Object> keys; // error: admissibility/separation
  public /*@ readonly @*/ Object look() { /*@ rep @*/ Object local = lock; return local; }
  private /*@ rep @*/ Object swap(/*@ rep @*/ Object other) { return other; }
  public /*@ rep @*/ Object take() { return lock; } // error: admissibility/separation
  void put(/*@ rep @*/ Object a, /*@ rep @*/ Object b) {} // error: admissibility/separation
}`,
      "Vault.java": `
import universe.qual.Rep;
class Vault {
  private @Rep Object door;
  public @Rep Object hatch; // error: admissibility/separation
}`,
    },
    { select: "admissibility" },
  ));

const tank = (strict: string) => ({
  "Tank.java": `
class Valve { int turns; }
class Tank {
  static int made;
  int level, label, width;
  private /*@ rep @*/ Valve valve;
  private /*@ rep @*/ int[] marks;
  //@ invariant level >= 0 && valve.turns >= 0;
  //@ model int volume;
  //@ represents volume = width;

  void own() { level = 1; this.level++; ((Tank) this).level = 2; made++; marks[0] = 1; Runnable r = () -> level--; }
  void pour(Tank other) { other.level += 1; } // error: admissibility/update-target
  void widen(Tank other) { (level > 0 ? this : other).width++; } // error: admissibility/update-target
  class Pump { void run() { level = 0; } } // error: admissibility/update-target
  void rename(Tank other) { other.label = 1; }${strict}
  void open() { valve.turns = 1; }${strict}
}`,
  "Plain.java": "class Plain { int x; void copy(Plain other) { other.x = x; } }",
});

test("a field that its class's clauses read is updated on this alone", () =>
  expectFindings(tank(""), { select: "admissibility" }));

test("the strict setting asks that of every field update in annotated code", () =>
  expectFindings(tank(" // error: admissibility/update-target"), {
    select: "admissibility",
    configuration: { strictUpdates: true },
  }));
