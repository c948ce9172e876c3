import { expect, test } from "vitest";
import { expectFindings, textOf } from "../../support/analysis.ts";

const select = "order/init-cycle";
const ERROR = "// error: order/init-cycle";

/** `Dial` reads `Clock` as it initializes, so there is a cycle if the members of `Clock` initialize `Dial`. */
function pair(name: string, members: string): [string, string] {
  const source = `package ${name}; import java.util.*; import java.util.function.*;
    class Clock { static int hour = Integer.parseInt("1"); ${members} }
    class Dial { static final int MARKS = 12; static int hand = 0 + Clock.hour; static int read() { return 0; } }`;
  return [`${name}/Clock.java`, source];
}

/** One program for all cases, a package each. The finding may stand on either class of a pair. */
async function cyclicPackages(cases: Record<string, string>): Promise<string[]> {
  const files = Object.fromEntries(Object.entries(cases).map(([name, members]) => pair(name, members)));
  const text = await textOf(files, { select });
  expect(text).not.toContain("source/");
  return Object.keys(cases).filter((name) => text.includes(`--> ${name}/`));
}

test("each trigger of JLS 12.4.1 closes a cycle, directly or through the code that an initializer runs", async () => {
  const cases = {
    read: "static int a = Dial.hand;",
    write: "static { Dial.hand = 1; }",
    call: "static int a = Dial.read();",
    creation: "static Object a = new Dial();",
    helper: "static int a = one(); static int one() { return two(); } static int two() { return Dial.hand; }",
    constructor: "static Clock a = new Clock(); Clock() { this(1); } Clock(int i) { Dial.read(); }",
    field: "static Clock a = new Clock(); int b = Dial.hand;",
    inherited: "static class P { P() { Dial.read(); } } static class Q extends P {} static P a = new Q();",
    method: "static Clock a = new Clock(); static int b = a.tick(); int tick() { return Dial.hand; }",
    hook: `static abstract class P { P() { set(); } abstract void set(); }
      static class Q extends P { void set() { Dial.read(); } } static P a = new Q();`,
    anonymous: "static Object a = new Object() { { Dial.read(); } };",
    local: "static { IntSupplier s = () -> Dial.hand; s.getAsInt(); }",
    stored: "static final IntSupplier S = Dial::read; static int a = S.getAsInt();",
    library: "static { List.of(1).forEach(i -> Dial.read()); }",
    passed: `static int a = outer(() -> Dial.hand); static int outer(IntSupplier s) { return inner(s); }
      static int inner(IntSupplier s) { return s.getAsInt(); }`,
  };
  expect(await cyclicPackages(cases)).toEqual(Object.keys(cases));
});

test("constants, class literals and code that is not run trigger nothing", async () => {
  const cases = {
    constant: "static int a = Dial.MARKS;",
    literal: "static Object a = Dial.class;",
    array: "static Dial[] a = new Dial[1]; static boolean b = a[0] instanceof Dial;",
    lambda: "static IntSupplier a = () -> Dial.hand;",
    reference: "static final IntSupplier A = Dial::read;",
    kept: "static IntSupplier a = keep(() -> Dial.hand); static IntSupplier keep(IntSupplier s) { return s; }",
    lazy: "static Object a = ThreadLocal.withInitial(() -> Dial.hand);",
    uncalled: "static int later() { return Dial.hand; }",
    unbuilt: "int b = Dial.hand;",
    anonymous: "static Runnable a = new Runnable() { public void run() { Dial.read(); } };",
    holder: "static class Holder { static int a = Dial.hand; }",
    failing: 'static { if (hour < 0) throw new Error("" + Dial.hand); }',
    overridden: `static class P { int f() { return Dial.hand; } } static class Q extends P { int f() { return 0; } }
      static P p = new Q(); static int a = p.f();`,
  };
  expect(await cyclicPackages(cases)).toEqual([]);
});

test("a subclass in its superclass's initializer is a cycle only if it can be used first", async () => {
  await expectFindings(
    {
      "Open.java": `class Coin { static final Coin HEADS = new Penny(); } ${ERROR}
        class Penny extends Coin {}
        interface Tone { Tone MUTE = new Silence(); default void play() {} } ${ERROR}
        class Silence implements Tone {}
        class Outer { static Object make() { return new Leaf(); }
          static class Tree { static Tree none = new Leaf(); } ${ERROR}
          private static class Leaf extends Tree {} }`,
      "Hidden.java": `class Deck {
          enum Suit { HEARTS { int rank() { return 1; } }; int rank() { return 0; } }
          static final Deck EMPTY = new Deck() {}, FULL = new Full();
          private static class Full extends Deck {} }
        interface Plain { Plain NONE = new Nothing(); void play(); }
        class Nothing implements Plain { public void play() {} }
        class Single { static final Single ONLY = make(); static Single make() { return new Single(); } }`,
    },
    { select },
  );
});

test("an inherited static member initializes only the class that declares it", async () => {
  await expectFindings(
    {
      "A.java": `class Base { static int size = 1; }
        class Derived extends Base { static int more = User.seen; }
        class User { static int seen = Derived.size; }`,
    },
    { select },
  );
});

test("a cycle across files is one finding that shows its steps", async () => {
  const text = await textOf(
    {
      "Units.java": "class Units {\n  static final Scale METRIC = new Scale();\n}\n",
      "Scale.java":
        'class Scale {\n  static final String NAME = describe();\n  static String describe() {\n    return "" + Units.METRIC;\n  }\n}\n',
    },
    { select },
  );
  expect(text).toMatchSnapshot();
});
