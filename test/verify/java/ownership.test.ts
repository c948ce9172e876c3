import { describe, test } from "vitest";
import { expectVerdicts } from "./support.ts";

describe("the examples of the thesis's section 8", () => {
  test("8.1: a rep call may leave the owner's invariant broken, and a peer call may not", () =>
    expectVerdicts(
      String.raw`
class Tank {
  /*@ spec_public @*/ private int litres;
  //@ invariant litres >= 0;
  //@ ensures litres == 0;
  Tank() {}
  //@ requires amount >= 0;
  //@ assignable litres;
  //@ ensures litres == \old(litres) + amount;
  void pour(int amount) { litres += amount; }
  void stir() {}
  //@ ensures \result == litres;
  /*@ pure @*/ int level() { return litres; }
}
class Pump {
  private final /*@ rep @*/ Tank tank = new /*@ rep @*/ Tank();
  private int gauge;
  private int strokes;
  //@ private invariant gauge == 2 * tank.litres;
  void stroke() { gauge += 6; tank.pour(3); }
  //@ ensures \result >= 0;
  int read() { return gauge; }
  void skipGauge() { tank.pour(3); } // error: invariant
  void consult(Pump other) { gauge++; other.read(); gauge--; } // error: invariant
  //@ ensures gauge == \old(gauge) + 2;
  void viaHelper() { bump(); tank.pour(1); }
  //@ assignable gauge;
  //@ ensures gauge == \old(gauge) + 2;
  private /*@ helper @*/ void bump() { gauge += 2; }
  void stirKeepsOwner() { int before = strokes; tank.stir(); assert strokes == before; gauge = 2 * tank.level(); }
  void peerMayCallBack(Pump other) { int before = strokes; other.read(); assert strokes == before; } // error: assert
}`,
      { codeMath: "bigint" },
    ));

  test("8.2: a rep result stays rep in a readonly variable, and subclasses keep their representations apart", () =>
    expectVerdicts(String.raw`
class Part {}
class Machine {
  private /*@ rep @*/ Part part = new /*@ rep @*/ Part();
  private /*@ pure rep @*/ Part make() { return new /*@ rep @*/ Part(); }
  void renew() { /*@ readonly @*/ Part seen = make(); part = (/*@ rep @*/ Part) seen; }
  void adopt(/*@ readonly @*/ Part seen) { part = (/*@ rep @*/ Part) seen; } // error: cast
  void demote() { /*@ readonly @*/ Part seen = part; Part peer = (/*@ peer @*/ Part) seen; } // error: cast
  //@ ensures \result.owner == this;
  /*@ pure readonly @*/ Part show() { return part; }
}
class Lathe extends Machine {
  private /*@ rep nullable @*/ Part chuck;
  void steal() { chuck = (/*@ rep @*/ Part) show(); } // error: cast
}
class Crate {
  private /*@ rep nullable @*/ Part content;
  //@ requires seen.owner == this;
  void take(/*@ readonly @*/ Part seen) { content = (/*@ rep @*/ Part) seen; }
}`));

  test("8.3: a constructor establishes the invariant, and a rep one may run while its owner's is broken", () =>
    expectVerdicts(`
class Link {
  int weight;
  //@ invariant weight > 0;
  Link() { weight = 1; }
  Link(int given) { weight = given; } // error: invariant
  Link(Link model) { this(); weight = model.weight; }
}
class Chain {
  private /*@ rep @*/ Link first;
  private boolean open;
  //@ private invariant !open;
  Chain() { first = new /*@ rep @*/ Link(); assert first.weight > 0; }
  Chain(int unused) {} // error: null
  Chain(Chain other) { other.renew(); first = new /*@ rep @*/ Link(); }
  Chain(long early) { renew(); } // error: null
  void renew() { open = true; first = new /*@ rep @*/ Link(first); open = false; }
  void copy(Link model) { open = true; new Link(model); open = false; } // error: invariant
}`));

  test("8.4: references of different contexts are different", () =>
    expectVerdicts(`
class Cell {
  private /*@ rep @*/ int[] mine = new /*@ rep @*/ int[1];
  //@ private invariant mine.length == 1 && mine[0] == 0;
  private void apart(/*@ rep @*/ Cell inner, Cell beside) { assert inner != beside && inner != this; }
  void alike(Cell one, Cell two) { assert one != two; } // error: assert
  //@ requires theirs.length > 0;
  void scribble(int[] theirs) { theirs[0] = 7; }
  //@ requires x.owner == this;
  void acyclic(/*@ readonly @*/ Cell x) { /*@ assert owner != x && x != this; @*/ }
  private void strings(/*@ rep @*/ Object a, Object b) { assert a != b; } // error: assert
}`));

  test("8.5: a readonly call needs a relevant receiver, whose invariant then holds", () =>
    expectVerdicts(String.raw`
class Probe {
  int depth;
  //@ invariant depth >= 0;
  /*@ pure @*/ int look() { return depth; }
  //@ requires far.owner != null && far.owner.owner == this;
  //@ ensures \result >= 0;
  int below(/*@ readonly @*/ Probe far) { depth = -1; far.look(); depth = 0; return far.depth; }
  //@ requires near.owner == owner;
  void beside(/*@ readonly @*/ Probe near) { depth = -1; near.look(); depth = 0; } // error: invariant
  //@ requires up == owner;
  void above(/*@ readonly @*/ Probe up) { up.look(); } // error: relevance
  //@ ensures \result >= 0;
  int unknown(/*@ readonly @*/ Probe any) { return any.depth; } // error: postcondition
}`));
});

describe("ownership", () => {
  test("proves a stack over an owned array", () =>
    expectVerdicts(String.raw`
class Stack {
  private /*@ spec_public rep readonly @*/ Object[] items = new /*@ rep readonly @*/ Object[4];
  private /*@ spec_public @*/ int size;
  //@ invariant 0 <= size && size <= items.length && items.length > 0;
  //@ invariant (\forall int k; 0 <= k && k < size; items[k] != null);
  //@ requires items.length < 1000000;
  //@ assignable size, items, items[*];
  //@ ensures size == \old(size) + 1 && items[size - 1] == item;
  //@ ensures (\forall int k; 0 <= k && k < \old(size); items[k] == \old(items[k]));
  void push(/*@ readonly @*/ Object item) {
    if (size == items.length) {
      /*@ rep readonly @*/ Object[] larger = new /*@ rep readonly @*/ Object[2 * size];
      System.arraycopy(items, 0, larger, 0, size);
      items = larger;
    }
    items[size++] = item;
  }
  //@ requires size > 0;
  /*@ readonly @*/ Object pop() { return items[--size]; }
  /*@ readonly @*/ Object peek() { return items[size - 1]; } // error: bounds
}`));

  test("walks an owned list", () =>
    expectVerdicts(`
class Node {
  /*@ nullable @*/ Node next;
  int hits;
  //@ invariant hits >= 0;
  void clear() { hits = 0; }
}
class Ring {
  private /*@ rep nullable @*/ Node head;
  private int state;
  //@ private invariant state == 0;
  void clearAll() {
    state = 1;
    for (Node node = head; node != null; node = node.next) node.clear();
    state--;
  }
}`));

  test("rests no proof on a broken condition, though its rule is not selected", () =>
    expectVerdicts(`
class Meter { int value; void zero() { value = 0; } }
class Shared {
  Meter meter = new Meter();
  //@ invariant meter.value == 0;
  Shared() {} // error: unsupported
  void idle() {} // error: unsupported
}
class Leaky {
  private /*@ rep @*/ Meter meter = new /*@ rep @*/ Meter();
  Meter leak() { return meter; } // error: unsupported
  void trust(Meter other) { assert other != meter; } // error: unsupported
  void poke(/*@ readonly @*/ Meter any) { any.value = 1; } // error: unsupported
  int unrelated() { return 1; }
}
class Guarded {
  int level;
  //@ invariant level >= 0;
  Guarded() {} // error: unsupported
  void meddle(Guarded other) { other.level = -1; } // error: unsupported
}`));
});
