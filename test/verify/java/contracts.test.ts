import { expect, test } from "vitest";
import { expectVerdicts } from "./support.ts";

test("cases, old declarations and the statement at which a postcondition fails", () =>
  expectVerdicts(String.raw`
class Cases {
  /*@ requires 0 <= n && n < 100;
    @ {|
    @   requires n < 10; ensures \result == n;
    @ also
    @   old int tens = n / 10;
    @   requires n >= 10; ensures \result == tens;
    @ |}
    @*/
  static int lead(int n) { return n >= 10 ? n / 10 : n; }
  static void use() { int four = lead(42); assert four == 4; lead(100); } // error: precondition
  //@ ensures \result > 0;
  static int sites(int n) {
    if (n < 0) return n; // error: postcondition
    if (n > 0) return n;
    return 0; // error: postcondition
  }
  //@ ensures \result == n;
  static int entryValue(int n) { n = 0; return n; } // error: postcondition
}`));

test("exceptions in contracts", () =>
  expectVerdicts(String.raw`
class Empty extends Exception {}
class Till {
  int coins;
  //@ invariant coins >= 0;
  /*@ normal_behavior requires coins > 0; assignable coins; ensures coins == \old(coins) - 1;
    @ also exceptional_behavior requires coins == 0; assignable \nothing; signals_only Empty; signals (Empty e) coins == 0;
    @*/
  void take() throws Empty { if (coins == 0) throw new Empty(); coins--; }
  //@ ensures \result == (\old(coins) > 0);
  boolean attempt() { try { take(); return true; } catch (Empty e) { return false; } }
  void undeclared() { throw new IllegalStateException("no"); } // error: exception
  //@ signals_only IllegalArgumentException;
  void other(boolean b) { if (b) throw new NumberFormatException(); throw new IllegalStateException(); } // error: exception
  //@ signals (Empty e) coins == 0;
  void wrongState() throws Empty { throw new Empty(); } // error: postcondition
  void leavesBroken() throws Empty { coins = -1; throw new Empty(); } // error: invariant
  //@ exceptional_behavior signals_only Empty;
  void mustThrow() throws Empty {} // error: postcondition
  //@ exceptional_behavior requires d == 0; signals_only ArithmeticException;
  static int byZero(int d) { return 1 / d; }
}`));

test("frames, with data groups and new objects", () =>
  expectVerdicts(String.raw`
class Frames {
  //@ model int state;
  int a; //@ in state;
  int b;
  static int calls;
  //@ assignable state;
  void inGroup() { a = 1; }
  //@ assignable state;
  void outside() { b = 1; } // error: frame
  //@ assignable a;
  void wider() { inGroup(); } // error: frame
  //@ assignable state;
  //@ ensures b == \old(b);
  void keeps() { inGroup(); }
  //@ assignable b;
  void anything() { unframed(); } // error: frame
  void unframed() {}
  //@ assignable \nothing;
  void statics() { calls = 1; } // error: frame
  //@ requires v.length > 3;
  //@ assignable v[1 .. 2];
  static void middle(int[] v) { v[1] = 0; v[2] = 0; }
  //@ requires v.length > 3;
  static void ends(int[] v) { v[0] = 5; v[1] = 5; middle(v); assert v[0] == 5; assert v[1] == 5; } // error: assert
  //@ assignable \nothing;
  //@ ensures \fresh(\result) && \result[0] == 3;
  static int[] make() { int[] made = new int[1]; made[0] = 3; return made; }
  //@ ensures \fresh(\result);
  static int[] stale(int[] v) { return v; } // error: postcondition
}`));

test("overrides keep the inherited contract, and model fields follow their representation", () =>
  expectVerdicts(
    String.raw`
interface Tally {
  //@ model instance int total;
  //@ assignable total;
  //@ ensures total == \old(total) + 1;
  void tick();
  //@ assignable \nothing;
  //@ ensures \result == total;
  int read();
}
class Split implements Tally {
  private int low; //@ in total;
  private int high; //@ in total;
  //@ private represents total = low + high;
  public void tick() { high++; }
  public int read() { return low; } // error: postcondition
}
class Client {
  //@ ensures \result == \old(t.total) + 2;
  static int twice(Tally t) { t.tick(); t.tick(); return t.read(); }
  //@ ensures t.total == \old(t.total);
  static void once(Tally t) { t.tick(); } // error: postcondition
}
class Base { int half(int n) { return 0; } }
class Picky extends Base {
  //@ also requires n != 0;
  int half(int n) { return 1 / n; } // error: division
}`,
    { codeMath: "bigint" },
  ));

test("pure methods in specifications", () =>
  expectVerdicts(
    String.raw`
class Pure {
  //@ requires n >= 0;
  //@ ensures \result == (n == 0 ? 0 : n + triangle(n - 1));
  static /*@ pure @*/ int triangle(int n) { return n == 0 ? 0 : n + triangle(n - 1); }
  //@ requires n >= 0;
  //@ ensures \result == triangle(n);
  static int looped(int n) {
    int sum = 0;
    //@ maintaining sum == triangle(i);
    for (int i = 0; i < n; i++) sum += i + 1;
    return sum;
  }
  //@ requires triangle(n) > 0; // error: precondition
  static void undefined(int n) {}
  //@ ensures \result == liar(n) + 1;
  static /*@ pure @*/ int liar(int n) { return 0; } // error: postcondition
  //@ ensures false;
  static /*@ pure @*/ int endless(int n) { return endless(n); } // error: termination
  //@ requires endless(1) > 0;
  static void trusting() {} // error: precondition
  int count;
  /*@ pure @*/ boolean ready() { return count > 0; }
  //@ requires ready();
  void go() {}
  void guarded() { if (ready()) go(); }
  void outdated() { if (ready()) { count--; go(); } } // error: precondition
}`,
    { codeMath: "bigint" },
  ));

test("ghost state, assumptions and aggregates", () =>
  expectVerdicts(
    String.raw`
class Ghosts {
  //@ ghost int visits;
  //@ ensures visits == \old(visits) + 1;
  void visit() { /*@ set visits = visits + 1; @*/ }
  void assumed(int n) { /*@ assume n > 3; assert n > 2; @*/ }
  void absurd(int n) { if (n > 0) { /*@ assume n < 0; @*/ } } // error: assumption
  //@ ensures \result == (\sum int k; 0 <= k && k < v.length; v[k]);
  static int sum(int[] v) {
    int sum = 0;
    //@ maintaining sum == (\sum int j; 0 <= j && j < \count; v[j]);
    for (int each : v) sum += each;
    return sum;
  }
  //@ ensures \result == (\num_of int k; 0 <= k && k < v.length; v[k] > 0);
  static int positives(int[] v) {
    int found = 0;
    //@ maintaining found == (\num_of int k; 0 <= k && k < i; v[k] > 0);
    for (int i = 0; i < v.length; i++) if (v[i] >= 0) found++; // error: loop-invariant
    return found;
  }
  //@ requires v.length == 2;
  //@ ensures \result == (\max int k; 0 <= k && k < 2; v[k]);
  static int larger(int[] v) { return Math.max(v[0], v[1]); }
}`,
    { codeMath: "bigint" },
  ));

test("nullness and well-definedness", () =>
  expectVerdicts(String.raw`
class Nulls {
  String name = "";
  /*@ nullable @*/ String alias;
  void rename() { name = alias; } // error: null
  String result() { return alias; } // error: null
  void take(String s) {}
  void give() { take(alias); } // error: null
  int guarded() { return alias == null ? name.length() : alias.length(); }
  //@ requires v[0] > 0; // error: bounds
  void index(int[] v) {}
  //@ requires v.length > 0 && v[0] > 0;
  void safeIndex(int[] v) {}
  //@ ensures (\forall int k; 0 <= k && k <= v.length; v[k] == v[k]); // error: bounds
  void offByOne(int[] v) {}
  //@ ensures 1 / n <= 1; // error: division
  void divides(int n) {}
}`));

test("a contradiction is reported, and its method is not proved", async () => {
  const { methods } = await expectVerdicts(String.raw`
class Absurd {
  //@ requires n > 0 && n < 0;
  void plain(int n) {} // error: precondition
  //@ requires v.length > 0 && (\forall int k; 0 <= k && k < v.length; v[k] > v[k]);
  void quantified(int[] v) {} // error: precondition
  //@ requires n > 0;
  void fine(int n) {}
}
class Impossible {
  int n;
  //@ invariant n > 0;
  //@ invariant n < 0;
  Impossible() { n = 1; } // error: invariant
  void anything() { assert false; } // error: invariant
}`);
  expect(methods!.filter(({ status }) => status === "proved").map(({ name }) => name)).toEqual(["Absurd.fine"]);
});
