import { describe, test } from "vitest";
import { expectFindings } from "../../support/analysis.ts";
import { expectBook } from "./support.ts";

describe("the type combinator", () => {
  test("a ground member takes the universe of its target", () =>
    expectBook(`
      public int ground() { Jar a; a = this.lent.spare; }
      public int object() { rep<this> Jar a; a = this.own.spare; }
      public int type() { rep<Shelf> Jar a; a = this.common.spare; }
      public int notGround() { Jar a; a = this.own.spare; } // error: universe/mismatch
      public int notObject() { rep<this> Jar a; a = this.common.spare; } // error: universe/mismatch
      public int notType() { rep<Shelf> Jar a; a = this.lent.spare; } // error: universe/mismatch
    `));

  test("a type universe is shared by the ground objects, and differs for each class", () =>
    expectBook(`
      public int share(Shelf other) { other.common = this.common; }
      public int pooled() { rep<Jar> Jar a; a = this.lent.pooled; }
      public int confuse() { this.common = this.lent.pooled; } // error: universe/mismatch
    `));

  test("two rep types do not combine", () =>
    expectBook(`
      public int a() { readonly Jar j; j = this.own.inner; } // error: universe/rep-access
      public int b() { readonly Jar j; j = this.own.pooled; } // error: universe/rep-access
      public int c() { readonly Jar j; j = this.common.inner; } // error: universe/rep-access
      public int d() { this.common.pooled = null; } // error: universe/rep-access
      public int viaReadonly() { readonly Jar j; j = this.own; j = j.inner; j = j.pooled; }
    `));

  test("readonly is transitive", () =>
    expectBook(`
      public int a(readonly Jar j) { Jar k; k = j.spare; } // error: universe/mismatch
      public int b() { Jar k; k = this.lent.label; } // error: universe/mismatch
      public int c(readonly Jar j) { readonly Jar k; k = j.spare; k = this.own.label; result = j.level; }
    `));
});

describe("the type rules", () => {
  test("new", () =>
    expectBook(`
      public int fine() { this.own = new rep<this> Jar(); this.common = new rep<Shelf> Jar(); this.lent = new Jar(); }
      public int groundIsNotInferred() { this.own = new Jar(); } // error: universe/mismatch
      public int noOwner() { this.lent = new readonly Jar(); } // error: universe/creation
    `));

  test("casts", () =>
    expectBook(`
      public int down(readonly Jar j) { this.own = (rep<this> Jar) j; this.lent = (Jar) j; }
      public int up() { readonly Jar j; j = (readonly Jar) this.own; }
      public int out() { this.lent = (Jar) this.own; } // error: universe/cast
      public int across() { this.own = (rep<this> Jar) this.common; } // error: universe/cast
      public int after(readonly Jar j) { this.own = (Jar) j; } // error: universe/mismatch
    `));

  test("an object universe is reached on this alone", () =>
    expectBook(`
      public rep<this> Jar get() { result = this.own; }
      public int set(rep<this> Jar a, rep<this> Jar b) { this.own = a; }
      public int onThis() { result = this.set(this.get(), this.own); }
      public int read(Shelf s) { this.own = s.own; } // error: universe/rep-access
      public int write(Shelf s) { s.own = this.own; } // error: universe/rep-access
      public int take(Shelf s) { this.own = s.get(); } // error: universe/rep-access
      public int give(Shelf s) { result = s.set(this.own, null); } // error: universe/rep-access
      public int alias() { Shelf s; s = this; s.own = null; } // error: universe/rep-access
    `));

  test("arguments and results are combined with the target", () =>
    expectBook(`
      public int fine() { result = this.own.pour(this.own.spare); result = this.lent.pour(this.lent); }
      public int inward() { result = this.own.pour(this.lent); } // error: universe/mismatch
      public int outward() { result = this.lent.pour(this.own); } // error: universe/mismatch
      public Jar hand() { return this.own; } // error: universe/mismatch
    `));

  test("nothing changes through a readonly reference", () =>
    expectBook(`
      public int look(readonly Jar j) { result = j.gauge(); }
      public int write(readonly Jar j) { j.spare = this.own; } // error: universe/readonly-write
      public int writeRep(readonly Jar j) { j.inner = this.own; } // error: universe/readonly-write
      public int call(readonly Jar j) { result = j.pour(this.own); } // error: universe/readonly-call
    `));

  test("a static call runs in the universe of its target type", () =>
    expectBook(`
      public int fine() { this.own = rep<this> Jar.make(); this.common = rep<Shelf> Jar.make(); this.lent = Jar.make(); }
      public int pass() { result = rep<this> Jar.swap(this.own); result = Jar.pool(this.lent.pooled); }
      public int wrongResult() { this.own = Jar.make(); } // error: universe/mismatch
      public int wrongArgument() { result = Jar.swap(this.own); } // error: universe/mismatch
      public int twoReps() { result = rep<this> Jar.pool(null); } // error: universe/rep-access
      public int nowhere() { result = readonly Jar.swap(null); } // error: universe/readonly-call
    `));

  test("a static method has type universes but no object universe", () =>
    expectBook(`
      public static rep<Shelf> Jar fine() { result = new rep<Shelf> Jar(); }
      public static int parameter(rep<this> Jar j) { result = 0; } // error: universe/static-rep
      public static rep<this> Jar returned() { result = null; } // error: universe/static-rep
      public static int target() { readonly Jar j; j = rep<this> Jar.make(); } // error: universe/static-rep
      public int caller() { result = Shelf.parameter(this.lent); }
    `));
});

describe("readonly methods", () => {
  test("have no effect and only readonly types", () =>
    expectBook(`
      public readonly Jar fine(readonly Shelf s) readonly {
        boolean b; b = Operator.equalO(this.own, s.own);
        if (this.own.gauge() > 0) result = s.own.inner;
      }
      public int write() readonly { this.lent = null; } // error: universe/purity
      public int create() readonly { readonly Jar j; j = new Jar(); } // error: universe/purity
      public int call() readonly { result = this.own.fill(); } // error: universe/purity
      public int callStatic() readonly { result = Jar.swap(null); } // error: universe/purity
      public int parameter(Jar j) readonly { result = 0; } // error: universe/purity
      public Jar returned() readonly { result = this.lent; } // error: universe/purity
      public int local() readonly { rep<this> Jar j; j = this.own; } // error: universe/purity
      public int cast(readonly Jar j) readonly { j = (Jar) j; } // error: universe/purity
    `));

  test("may use any type in their specification", () =>
    expectBook(`
      public int count(Shelf s) req s.own.inner = null; { result = 0; }
      public int look() readonly req (forall Jar j :: j.level >= 0); { result = 0; }
    `));
});

test("an override keeps modifiers and readonly", () =>
  expectBook(
    `public readonly Jar show() { result = null; }`,
    `public class Same extends Jar { public int pour(Jar from) { } public int gauge() readonly { } }
     public class Purer extends Jar { public int fill() readonly { } }
     public class Writer extends Jar { public int gauge() { } } // error: universe/override
     public class Wider extends Jar { public int pour(readonly Jar from) { } } // error: universe/override
     public class Narrower extends Shelf { public Jar show() { } } // error: universe/override`,
  ));

test("the paper's form is not restricted by type", () =>
  expectFindings(
    {
      "cache.mojave": `module CACHE {
        class Slot { rep Slot next; }
        rep Slot first;
        rep int[] counts;
        rep int count; // error: universe/modifier
        procedure Slot peek(Slot other) { Slot local := other.next; other.next := local; result := CACHE.first; }
      }`,
    },
    { select: "universe" },
  ));
