import { describe, expect, test } from "vitest";
import { ending, execute } from "./support.ts";

const LIBRARY = `
  module BOX { class Box { int n; Box peer; rep Box inner; } }
  module BANK imports BOX {
    class Note { int value; }
    int low; int high; Note note; rep BOX.Box safe; rep int[] log;
    invariant BANK.low <= BANK.high && BANK.note.value >= 0;
    invariant forall i :: 0 <= i < BANK.log.length ==> BANK.log[i] >= 0;
    initializer {
      BANK.note := new Note; BANK.log := new <BANK> int[3]; BANK.safe := new <BANK> Box;
      BANK.safe.inner := new <[BANK.safe, Box]> Box; pack BANK.safe;
    }
    procedure int width() requires BANK.si = tvalid; { result := BANK.high - BANK.low; }
  }
  module LATE imports BANK { }
  module EARLY extends BANK { }`;
const main = (body: string, more = "") =>
  `${LIBRARY} module START imports BANK, BOX { ${more} procedure int Main() { ${body} } }`;

test.each([
  ["result := 7 / -2 * 10 + 7 % -2;", "-29"],
  ["result := 4294967296 * 4294967296;", "18446744073709551616"],
  ["result := (1 << 4 | 3) ^ ~0 & 1; result += -1 >>> 28; result++;", "34"],
  ["int i := 0; while (i < 5) invariant result = 2 * i; { int fresh; fresh += 2; result += fresh; i++; }", "10"],
  ["Box b; if (b != null && b.n = 0) { result := 1; } else { return 2; } result := 3;", "2"],
  ["result := 1 / result;", "division «1 / result»"],
  ["Box b; b.n := 1;", "null «b.n»"],
  ["result := BANK.log[3];", "bounds «BANK.log[3]»"],
  ["int[] a := new int[-1];", "bounds «new int[-1]»"],
  ["Object o := new Box; BANK.Note n := (BANK.Note) o;", "cast «(BANK.Note) o»"],
  ["assert true && result > 0;", "assert «result > 0»"],
  ["while (result < 3) invariant result < 2; { result++; }", "loop-invariant «result < 2»"],
  ["while (true) { }", "limit «{ }»"],
  ["result := 2; while (true) { result := result * result; }", "limit «result * result»"],
])("%s ends with %s", async (body, end) => {
  expect(await ending(main(body))).toBe(end);
});

describe("the protocol", () => {
  test.each([
    ["BANK.low := 0;", "module-state «BANK.low := 0;»"],
    ["expose BANK { BANK.low := 5; BANK.high := 7; } result := BANK.width();", "2"],
    ["expose BANK { BANK.low := 5; }", "invariant «}»"],
    ["expose BANK { BANK.low := 5; return 1; }", "invariant «}»"],
    ["expose BANK { BANK.log[2] := -1; }", "invariant «}»"],
    ["expose BANK { BANK.safe := new Box; }", "invariant «}»"],
    ["expose BANK { expose BANK { } }", "module-state «expose BANK { }»"],
    ["expose BOX { result := BANK.width(); }", "precondition «BANK.width()»"],
    [
      "expose BOX { assert BANK.si = valid && START.si = valid; expose BANK { } assert BANK.si = valid; } assert START.si = tvalid;",
      "0",
    ],
    ["BANK.Note other := new BANK.Note; other.value := -1;", "0"],
    ["BANK.Note alias := BANK.note; alias.value := 1;", "module-state «alias.value := 1;»"],
    ["BANK.log[0] := 1;", "module-state «BANK.log[0] := 1;»"],
    ["Box b := new <BANK> Box;", "module-state «Box b := new <BANK> Box»"],
    ["expose BANK { BANK.safe.n := 1; BANK.safe.inner.n := 1; }", "module-state «BANK.safe.inner.n := 1;»"],
    [
      "expose BANK { unpack BANK.safe; BANK.safe.inner.n := 1; pack BANK.safe; } assert BANK.safe.inner.owner = [BANK.safe, Box];",
      "0",
    ],
    ["expose BANK { unpack BANK.safe; }", "module-state «}»"],
    ["unpack BANK.safe;", "module-state «unpack BANK.safe;»"],
    ["Box b := new Box; b.inner := new Box;", "invariant «b.inner := new Box;»"],
    ["BANK.si := valid;", "module-state «BANK.si»"],
    ['expose BOX { fetch "LATE"; }', 'fetch «fetch "LATE";»'],
    ['expose BOX { fetch "EARLY"; assert BANK.si = valid; } assert BANK.si = tvalid;', "0"],
    ['fetch "NOWHERE";', 'fetch «fetch "NOWHERE";»'],
  ])("%s ends with %s", async (body, end) => {
    expect(await ending(main(body))).toBe(end);
  });

  test("modules load once, and initialize in the validity order", async () => {
    const events = [];
    const text = `module HOST { } module PLUG extends HOST { }
      module START imports HOST { procedure Main() { fetch "PLUG"; fetch "PLUG"; } }`;
    await execute(text, { trace: (event) => events.push(event) });
    expect(events.join("; ").replaceAll(".si:", "")).toBe(
      "load START; load HOST; HOST uninitialized -> mutable; HOST mutable -> tvalid; START uninitialized -> mutable; " +
        "START mutable -> tvalid; load PLUG; HOST tvalid -> valid; START tvalid -> valid; PLUG uninitialized -> mutable; " +
        "PLUG mutable -> tvalid; HOST valid -> tvalid; START valid -> tvalid",
    );
  });

  test.each([
    ['module A { } module START { initializer { fetch "A"; } procedure Main() { } }', 'module-state «fetch "A";»'],
    [
      "module A { } module START extends A { initializer { expose A { } } procedure Main() { } }",
      "module-state «expose A { }»",
    ],
    ["module START { int n; invariant START.n > 0; procedure Main() { } }", "invariant «START»"],
    ["module A { int n; } module START { procedure int Main() { result := A.n; } }", "module-state «result := A.n;»"],
  ])("%s ends with %s", async (text, end) => {
    expect(await ending(text)).toBe(end);
  });
});

describe("contracts", () => {
  const classes = `class A { int n; method int add(int k) requires k > 0; ensures this.n = old(this.n) + k; { this.n += k; k := 0; } }
    class Good extends A { override int add(int k) { super.add(1); if (k > 1) { this.add(k - 1); } result := 9; } }
    class Bad extends A { override int add(int k) { } }
    procedure outside();`;
  test.each([
    ["A a := new A; a.add(2); result := a.n;", "2"],
    ["A a := new Good; result := a.add(3) + a.n;", "12"],
    ["A a := new Bad; a.add(2);", "postcondition «}»"],
    ["Good g := new Good; g.add(0);", "precondition «g.add(0)»"],
    ["START.outside();", "no-body «START.outside()»"],
    ["A a := new A; A b := new Bad; b.n := -1; assert forall A x :: x.n >= 0;", "assert «forall A x :: x.n >= 0»"],
    ["assert exists i, j :: 0 <= i < j < 4 && i * j = 6;", "0"],
    ["assert exists i, j :: 0 <= i < j < 3 && i * j = 6;", "assert «exists i, j :: 0 <= i < j < 3 && i * j = 6»"],
    ["assert forall i :: i * i >= 0;", "undecided «forall i :: i * i >= 0»"],
    ["assert !((forall i :: i * i >= 0) && result = 1);", "0"],
  ])("%s ends with %s", async (body, end) => {
    expect(await ending(main(body, classes))).toBe(end);
  });

  test("can be switched off", async () => {
    expect(await ending(main("A a := new Bad; a.add(0);", classes), { contracts: false })).toBe("0");
  });
});
