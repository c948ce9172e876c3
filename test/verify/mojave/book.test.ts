import { describe, expect, it } from "vitest";
import { expectVerdicts } from "./support.ts";

const TANK = `
  module TANK;
  public class Tank {
    private int litres;
    public abstract Int fill;
    private def fill by $(this.litres);
    private depends fill on {Y.litres | Y = this};
    public int pour(int n) public pre this = T && $(this.fill) + n = F; post $(T.fill) = F; modifies {this.fill};
    { this.litres = this.litres + n; }
    public int gauge() readonly public pre $(this.fill) = F; post result = F; { result = this.litres; }
    public int secret() readonly private pre true; post result = 7; { result = 7; }
  }`;

describe("abstract fields and pre-post pairs", () => {
  it("hides def-clauses and pairs, and instantiates logical variables", () =>
    expectVerdicts(`${TANK}
      module FARM imports TANK;
      public class Farm {
        public int two(Tank a, Tank b) req a != null && b != null && a != b; modifies {a.fill, b.fill}; {
          int before = a.gauge();
          a.pour(2); b.pour(5); a.pour(3);
          assert a.gauge() == before + 5;
          assert false; // error: assert
        }
        public int alias(Tank a, Tank b) req a != null && b != null; modifies {b.fill};
        { int before = a.gauge(); b.pour(5); assert a.gauge() == before; } // error: assert
        public int hiddenDefinition() { Tank t = new Tank(); assert $(t.fill) = 0; } // error: assert
        public int hiddenPair(Tank t) req t != null; { assert t.secret() == 7; } // error: assert
        public int wrong(int n) public pre n = N; post result = N + 1; { result = n; } // error: postcondition
        public static int even(int n) req n = 2 * K; public pre true; post result = K; { result = n / 2; }
        public int halves() { assert Farm.even(6) == 3;
          Farm.even(7); } // error: precondition
      }`));

  it("inherits specifications, also from an interface that a superclass does not know", () =>
    expectVerdicts(`
      module DICE;
      public interface Die { public int roll() public pre true; post result > 0; }
      public class Fair implements Die { public int roll() { result = 3; } }
      public class Blank implements Die { public int roll() { result = 0; } } // error: postcondition
      public class Counting implements Die { int n; public int roll() modifies {this.n}; { this.n = this.n + 1; result = 1; } } // error: frame
      public class Six { public int roll() public pre true; post result = 6; { result = 6; } }
      public class Loaded extends Six implements Die { }
      public class Vague { public int roll() pre true; post result = 1; { result = 1; } }
      public class Adopted extends Vague implements Die { }
      public class Mute { public int roll() { result = 1; } }
      public class Unproved extends Mute implements Die { } // error: postcondition
      public class Player {
        public int play(Die d) req d != null; { assert d.roll() > 0; }
        public int exact() { Vague v = new Vague(); assert v.roll() == 1; }
        public int virtual(Vague v) req v != null; { assert v.roll() == 1; } // error: assert
      }`));
});

describe("frames", () => {
  it("covers the downward closure, over relevant locations", () =>
    expectVerdicts(`${TANK}
      module CAR imports TANK;
      public class Car {
        private rep<this> Tank main, spare;
        private int trips;
        public abstract Int range;
        private def range by 10 * $($(this.main).fill);
        private depends range on {Y.main | Y = this};
        private depends range on {Y.fill | Y = $(this.main)};
        public abstract Int wear;
        private def wear by $(this.trips);
        private depends wear on {Y.trips | Y = this};
        public invariant built;
        private def built by $(this.main) != null && $(this.spare) != null && $(this.main) != $(this.spare);
        private depends built on {Y.main | Y = this};
        private depends built on {Y.spare | Y = this};

        public int refuel() public pre this = C && $(this.range) = R; post $(C.range) = R + 10; modifies {this.range}; { this.main.pour(1); }
        public int twice() modifies {this.range}; { this.refuel(); this.refuel(); }
        public int often(int n) modifies {this.range}; { while (n > 0) { this.main.pour(1); n = n - 1; } }
        public int wrongTank() modifies {this.range}; { this.spare.pour(1); } // error: frame
        private int dependent() modifies {this.trips}; { this.trips = 1 + this.trips; } // error: frame
        public int undone() { this.trips = this.trips + 1; this.trips = this.trips - 1; }
        public int other(Car c) req c != null; modifies {this.wear}; { c.trips = 0; } // error: frame
        public int all(Car c) req c != null; modifies {Y.wear | $(Y.wear) != 0}; { c.trips = 0; }
        public int fresh() { Tank t = new Tank(); t.pour(1); }
      }`));

  it("knows nothing of what an unknown subclass may hold", () =>
    expectVerdicts(`${TANK}
      module PUMP imports TANK;
      public interface Pump {
        public abstract Int state;
        public readonly Tank source() readonly public pre true; post result != null;
        public int run() modifies {this.state};
      }
      public class Station {
        public int peer(Pump p, Tank t) req p != null && t != null; modifies {p.state};
        { int n = t.gauge(); p.run(); assert t.gauge() == n; }
        public int inner(Pump p) req p != null; modifies {p.state};
        { readonly Tank t = p.source(); int n = t.gauge(); p.run(); assert t.gauge() == n; } // error: assert
      }`));
});

describe("invariants and universes", () => {
  it("needs the relevant invariants at a call and at the end", () =>
    expectVerdicts(`${TANK}
      module OVEN imports TANK;
      public class Oven {
        private int heat;
        private rep<this> Tank gas;
        public invariant warm;
        private def warm by $(this.heat) > 0;
        private depends warm on {Y.heat | Y = this};
        public int idle() { }
        private int cool() modifies {this.heat, this.warm}; { this.heat = 0; }
        public int inside() modifies {this.heat}; { this.cool(); rep<this> Tank t = new rep<this> Tank(); t.pour(1); this.heat = 1; }
        public int callback() modifies {this.heat}; { this.heat = 0; this.idle(); this.heat = 1; } // error: invariant
        public int left() modifies {this.heat}; { this.cool(); } // error: invariant
        public static Oven built() public pre true; post result != null; { result = new Oven(); result.heat = 1; }
        public static Oven raw() { result = new Oven(); } // error: invariant
        private Oven draft() { result = new Oven(); }
        public int unfinished() { this.draft(); } // error: invariant
        private Oven spoilt() req inv($, \\universe); { result = Oven.built(); result.heat = 0; } // error: invariant, frame
        private int unassumed() { assert this.heat > 0; } // error: assert
        public int peek() readonly req inv($, \\universe); { result = 1 / this.heat; }
        public int near(Oven o) req o != null; { Oven p = Oven.built(); result = o.peek() + p.peek(); }
        public int far(readonly Oven o) req o != null; { result = o.peek(); } // error: precondition
        public int own() { readonly Tank t = this.gas; rep<this> Tank u = (rep<this> Tank) t; }
        public int foreign() { readonly Tank t = this.gas; rep<Oven> Tank u = (rep<Oven> Tank) t; } // error: cast
      }`));
});

describe("depends-clauses", () => {
  it("proves each def-clause consistent with them", () =>
    expectVerdicts(`
      module CHAIN;
      public class Link {
        Link next;
        int value;
        boolean open;
        public abstract Bool ends;
        def ends by reach(this, null, $, next);
        depends ends on {Y.next | reach(this, Y, $, next)};
        public abstract Int shown;
        def shown by $(this.open) ? $(this.value) : 0;
        depends shown on {Y.open | Y = this};
        depends shown on {Y.value | Y = this && $(this.open)};
        public abstract Int narrow;
        def narrow by $(this.value); // error: dependency
        depends narrow on {Y.value | Y = this && $(this.open)};
      }`));

  it("decides those that the rules leave open", async () => {
    const { methods } = await expectVerdicts(
      `${TANK}
      module YARD imports TANK;
      public class Yard {
        int size;
        readonly Yard twin;
        public abstract Int near;
        def near by 0;
        depends near on {Y.size | univ(Y) = univ(this) && $(Y.size) > 0};
        public abstract Int everywhere;
        def everywhere by 0;
        depends everywhere on {Y.size | $(Y.size) > 0}; // error: dependency
        public abstract Int imported;
        def imported by 0;
        depends imported on {Y.fill | univ(Y) = univ(this)}; // error: dependency
      }`,
      { select: ["verify", "source", "depends/undecided"] },
    );
    expect(methods).toContainEqual(expect.objectContaining({ name: "Yard.<depends near>", status: "proved" }));
  });
});

describe("functions and axioms", () => {
  it("lists the axioms that a result rests on", async () => {
    const { methods } = await expectVerdicts(`
      module SUMS;
      function weight(Int n): Int;
      function double(Int n): Int = 2 * n;
      function triangle(Int n): Int = n <= 0 ? 0 : n + triangle(n - 1);
      axiom forall Int n :: weight(n) > 0;
      axiom weight(0) = 1;
      public class Sums {
        public int defined() { assert double(2) = 4; }
        public int assumed(int n) { assert weight(n) != 0; }
        public int recursive() { assert triangle(2) = 3; }
        public int lists() { assert length([1] + [2]) = 2 && update([1] + [2], 2, 3) = [1] + [3] && 2 in [1] + [2]; }
        public int consistent() { assert [weight(0)] + [2] = [2] + [1]; } // error: assert
      }`);
    expect(
      Object.fromEntries(
        methods!.filter(({ status }) => status === "proved").map(({ name, axioms }) => [name, axioms]),
      ),
    ).toEqual({
      "Sums.defined": undefined,
      "Sums.assumed": ["axiom forall Int n :: weight(n) > 0;"],
      "Sums.recursive": ["the recursive definition of `triangle`"],
      "Sums.lists": undefined,
    });
  });

  it("reports axioms that contradict one another", () =>
    expectVerdicts(`
      module FINE;
      public class Fine { public int run() { } }
      module ABSURD;
      function f(): Int;
      axiom f() > 0;
      axiom f() < 0;
      public class Absurd { public int run() { assert f() = 3; } } // error: precondition`));
});
