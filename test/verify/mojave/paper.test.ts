import { describe, it } from "vitest";
import { expectVerdicts } from "./support.ts";

describe("module states", () => {
  it("needs a mutable module for a write, and a valid one for `expose`", () =>
    expectVerdicts(`
      module BANK {
        int funds;
        invariant BANK.funds >= 0;
        procedure earn() requires BANK.si != mutable; { expose BANK { BANK.funds := BANK.funds + 1; } }
        procedure raw() requires BANK.si = mutable; modifies BANK.funds; { BANK.funds := -1; }
        procedure repaired() requires BANK.si = valid; { expose BANK { BANK.raw(); BANK.funds := 0; } }
        procedure spend() requires BANK.si = valid; { expose BANK { BANK.funds := BANK.funds - 1; } } // error: invariant
        procedure outside() requires BANK.si = tvalid; { BANK.funds := 1; } // error: module-state
        procedure twice() requires BANK.si = tvalid; { expose BANK { expose BANK { } } } // error: module-state
        procedure early(boolean b) requires BANK.si = tvalid; {
          expose BANK { BANK.funds := -1; if (b) { return; } BANK.funds := 0; } // error: invariant
        }
        procedure stale() requires BANK.si = mutable; { assert BANK.funds >= 0; } // error: assert
        procedure consistent() requires BANK.si = tvalid; { BANK.earn(); expose BANK { } assert false; } // error: assert
      }`));

  it("follows the validity order, which an unknown module may extend", () =>
    expectVerdicts(`
      module LOG { procedure note() requires LOG.si = tvalid; { } }
      module CLOCK { procedure tick() requires CLOCK.si = tvalid; { } }
      module APP imports LOG, CLOCK {
        procedure below() requires APP.si = tvalid; { expose APP { LOG.note(); } APP.below(); }
        procedure above() requires APP.si = tvalid; { expose LOG { APP.below(); } } // error: precondition
        procedure beside() requires APP.si = tvalid; { expose LOG { CLOCK.tick(); } } // error: precondition
        procedure demoted() requires APP.si = tvalid; { expose LOG { assert APP.si = valid; } assert APP.si = tvalid; }
      }`));

  it("starts an initializer with zeros, no objects and valid predecessors", () =>
    expectVerdicts(`
      module BASE { procedure use() requires BASE.si = tvalid; { } procedure open() requires BASE.si != mutable; { expose BASE { } } }
      module POOL imports BASE {
        class Slot { int size; }
        int count;
        invariant POOL.count = 0 && (forall Slot s :: s.owner = POOL ==> s.size > 0);
        initializer { BASE.use(); Slot s := new <POOL> Slot; s.size := 1; }
      }
      module EARLY extends BASE { initializer { BASE.use(); } } // error: precondition
      module SLY extends BASE { initializer { if (BASE.si != mutable) { BASE.open(); } } } // error: precondition
      module EMPTY { int n; invariant EMPTY.n > 0; } // error: invariant
      module LOADER { procedure load() { fetch "POOL"; } }
      module HASTY imports LOADER { initializer { LOADER.load(); } } // error: module-state`));

  it("guards a field that an invariant reads", () =>
    expectVerdicts(`
      module LAMP {
        class Bulb { int watts; int hours; }
        Bulb bulb;
        invariant LAMP.bulb != null && LAMP.bulb.watts > 0;
        initializer { LAMP.bulb := new Bulb; LAMP.bulb.watts := 40; }
        procedure other(Bulb b) requires b != null && !b.committed && b != LAMP.bulb; modifies b.watts; { b.watts := 0; }
        procedure unread(Bulb b) requires b != null && !b.committed; modifies b.hours; { b.hours := 0; }
        procedure any(Bulb b) requires b != null && !b.committed; modifies b.watts; { b.watts := 0; } // error: module-state
      }`));

  it("proves the precondition of the program's entry", async () => {
    await expectVerdicts(`module START { procedure Main() requires START.si = tvalid; { } }`);
    await expectVerdicts(`module START { procedure fine() { }
      procedure Main() requires START.si = valid; { } } // error: precondition`);
  });
});

const BOXES = `
  module BOX {
    class Item { int weight; method set(int w) requires !this.committed; ensures this.weight = w; modifies this.weight; { this.weight := w; } }
    class Crate { rep Item item; }
  }`;

describe("owned objects", () => {
  it("needs an uncommitted object for a write, and a packed one at the end of `expose`", () =>
    expectVerdicts(`${BOXES}
      module DEPOT imports BOX {
        rep BOX.Crate crate;
        invariant DEPOT.crate != null && DEPOT.crate.item != null && DEPOT.crate.item.weight > 0;
        initializer {
          DEPOT.crate := new <DEPOT> BOX.Crate;
          DEPOT.crate.item := new <[DEPOT.crate, BOX.Crate]> BOX.Item;
          DEPOT.crate.item.set(1);
          pack DEPOT.crate;
        }
        procedure good() requires DEPOT.si = valid; { expose DEPOT { unpack DEPOT.crate; DEPOT.crate.item.set(2); pack DEPOT.crate; } }
        procedure shut() requires DEPOT.si = valid; { expose DEPOT { DEPOT.crate.item.weight := 2; } } // error: module-state
        procedure open() requires DEPOT.si = valid; { expose DEPOT { unpack DEPOT.crate; } } // error: module-state
        procedure locked() requires DEPOT.si = valid; { unpack DEPOT.crate; } // error: module-state
        procedure unowned() requires DEPOT.si = valid; { BOX.Item i := new <DEPOT> BOX.Item; } // error: module-state
        procedure inner() requires DEPOT.si = valid; { BOX.Item i := new <[DEPOT.crate, BOX.Crate]> BOX.Item; } // error: module-state
        procedure alien() requires DEPOT.si = valid; { expose DEPOT { unpack DEPOT.crate; DEPOT.crate.item := new BOX.Item; } } // error: invariant
        procedure stranger(BOX.Item i) requires DEPOT.si = valid && i != null && !i.committed; modifies i.weight; {
          i.weight := -1;
          assert DEPOT.crate.item.weight > 0;
          assert false; // error: assert
        }
      }
      module SHED imports BOX { rep BOX.Item item; invariant true; initializer { SHED.item := new BOX.Item; } } // error: invariant`));

  it("proves an invariant over an owned array", () =>
    expectVerdicts(`
      module TABLE {
        rep int[] cells;
        invariant TABLE.cells != null && TABLE.cells.length = 8 && (forall int i :: 0 <= i < 8 ==> TABLE.cells[i] >= 0);
        initializer { TABLE.cells := new <TABLE> int[8]; }
        procedure fill() requires TABLE.si = tvalid; {
          expose TABLE {
            int i := 0;
            while (i < 8) invariant (forall int k :: 0 <= k < 8 ==> TABLE.cells[k] >= 0); { TABLE.cells[i] := i; i := i + 1; }
          }
        }
        procedure put(int v) requires TABLE.si = tvalid; { expose TABLE { TABLE.cells[0] := v; } } // error: invariant
        procedure int get(int i) requires TABLE.si = tvalid; { result := TABLE.cells[i]; } // error: bounds
      }`));
});

describe("frames", () => {
  it("lets a call change valid modules and committed objects, and nothing else unannounced", () =>
    expectVerdicts(`${BOXES}
      module TALLY imports BOX {
        int n;
        rep BOX.Item item;
        procedure idle() { }
        procedure silent() requires TALLY.si = mutable; { TALLY.n := 1; } // error: frame
        procedure restored() requires TALLY.si = mutable; { TALLY.n := TALLY.n + 1; TALLY.n := TALLY.n - 1; }
        procedure through(BOX.Item i) requires i != null && !i.committed; { i.set(1); } // error: frame
        procedure kept() requires TALLY.si = tvalid; { expose TALLY { TALLY.n := 3; TALLY.idle(); assert TALLY.n = 3; } }
        procedure lost() requires TALLY.si = tvalid; { int n := TALLY.n; TALLY.idle(); assert TALLY.n = n; } // error: assert
        procedure fresh() { BOX.Item a := new BOX.Item; BOX.Item b := new BOX.Item; a.set(1); b.set(2); assert a.weight = 1; }
        procedure owned() requires TALLY.si = tvalid && TALLY.item != null; {
          int w := TALLY.item.weight;
          TALLY.idle();
          assert TALLY.item = null || TALLY.item.weight = w; // error: assert
        }
        procedure fetched() requires TALLY.si = tvalid; { int n := TALLY.n; fetch "BOX"; assert TALLY.si = tvalid;
          assert TALLY.n = n; } // error: assert
      }`));

  it("gives a mutable module new objects only where the callee says so", () =>
    expectVerdicts(`
      module HERD {
        class Goat { int age; }
        invariant (forall Goat g :: g.owner = HERD ==> g.age > 0);
        procedure idle() { }
        procedure secret() requires HERD.si = mutable; { Goat g := new <HERD> Goat; } // error: frame
        procedure Goat breed() requires HERD.si = mutable; ensures result != null && result.owner = HERD; { result := new <HERD> Goat; }
        procedure quiet() requires HERD.si = tvalid; { expose HERD { HERD.idle(); } }
        procedure loud() requires HERD.si = tvalid; { expose HERD { Goat g := HERD.breed(); } } // error: invariant
      }`));
});

describe("overrides", () => {
  it("inherit their specifications", () =>
    expectVerdicts(`
      module SHAPE {
        class Shape { int mark; method int sides(int n) requires n > 2 && SHAPE.si = tvalid; ensures result >= n; { result := n; } }
        procedure use(Shape s) requires s != null && SHAPE.si = tvalid; { assert s.sides(3) >= 3;
          assert s.sides(3) = 3; } // error: assert
      }
      module STAR extends SHAPE {
        int extra;
        invariant STAR.extra >= 0;
        class Star extends SHAPE.Shape { override int sides(int n) { result := n + STAR.extra; } }
        class Dot extends SHAPE.Shape { override int sides(int n) { result := 0; } } // error: postcondition
        class Picky extends SHAPE.Shape { override int sides(int n) requires n > 9; { assert n > 9; result := n; } } // error: assert
        class Sly extends SHAPE.Shape { override int sides(int n) { fetch "STAR"; result := n; } } // error: unsupported
      }`));
});

describe("statements and expressions", () => {
  it("checks what would abort, and loop invariants", () =>
    expectVerdicts(`
      module MATH {
        class A { int x; } class B extends A { }
        procedure int half(int n, int d) requires d != 0; ensures d = 2 && n = -3 ==> result = -1; { result := n / d; }
        procedure int any(int d) { result := 1 % d; } // error: division
        procedure int guarded(A a) { if (a != null && a.x > 0) { result := a.x; } }
        procedure int bare(A a) { result := a.x; } // error: null
        procedure tested(A a) { if (a instanceof B) { B b := (B) a; } }
        procedure cast(A a) { B b := (B) a; } // error: cast
        procedure sized(int n) { int[] a := new int[n]; } // error: bounds
        procedure bits() { assert (1 << 33) = 2 && ~0 = -1 && (-8 >> 1) = -4; }
        procedure int twice(int n) requires n >= 0; ensures result = 2 * n; {
          int i := 0;
          while (i < n) invariant result = 2 * i; { i := i + 1; result := result + 2; }
        }
        procedure drift(int n) { int i := 0; while (i < n) invariant i < 5; { i := i + 1; } } // error: loop-invariant
        procedure vacuous(int n) requires n < 0 && n > 0; { } // error: precondition
      }`));

  it("follows `--code-math`", async () => {
    const program = (marker: string) => `module M { procedure idle() { }
      procedure next(int n) { assert n + 1 > n; } ${marker}
    }`;
    await expectVerdicts(program(""));
    await expectVerdicts(program("// error: overflow"), { codeMath: "safe" });
    await expectVerdicts(program("// error: assert"), { codeMath: "java" });
  });
});
