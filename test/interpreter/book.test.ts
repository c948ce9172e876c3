import { expect, test } from "vitest";
import { ending, execute } from "./support.ts";

const LIBRARY = `module RING;
  function items(Value x, Store s): list of Value = x = null ? [] : [s(x.load)] + items(s(x.next), s);
  function secret(Value x): Int;
  interface Sized { abstract Int size; int count() readonly pre $(this.size) = N; post result = N; }
  class Link {
    public Link next; public int load;
    public invariant acyclic; def acyclic by reach(this, null, $, next);
    public static Link make() { result = new Link(); }
    public int tie() { this.next = this; }
    public int tieBriefly() { this.knot(); this.next = null; }
    private int knot() { this.next = this; }
  }
  class Base { public int count() readonly { result = 0; } }
  class Chain extends Base implements Sized {
    public rep<this> Link head;
    public abstract list of Value all; def all by items($(this.head), $);
    def size by length($(this.all));
    public readonly Link peek() readonly { result = this.head; }
    public int add(int v) public pre this = C && $(this.all) = L && v = V; post $(C.all) = [V] + L;
      { rep<this> Link l = rep<this> Link.make(); l.load = v; l.next = this.head; this.head = l; }
    public int setFirst(int v) public pre this = C && $(this.all) = L; post $(C.all) = update(L, 1, 5); { this.head.load = v; }
    public int claim(readonly Link l) { rep<this> Link own = (rep<this> Link) l; result = own.load; }
    public int idle(boolean really) public pre $ = S; post $ = S; { if (!really) this.head.load = 9; }
    depends all on {Y.head | Y = this};
    depends all on {Y.load | reach($(this.head), Y, $, next)};
    public int touch(Link outside, int v) modifies {this.all}; { this.head.load = 8; this.add(1); outside.load = v; }
    public int guess() req secret(this) > 0; { }
  }
  class Picky extends Link { public int tieBriefly() public post result = 1; }`;
const main = (body: string) =>
  `${LIBRARY} module Main imports RING; class Start { public static int main() { Chain c = new Chain(); ${body} } }`;

test.each([
  ["result = Operator.plus(Operator.div(9, 2), Operator.not(c.equals(null)) ? 10 : 20);", "14"],
  ["c.add(4); c.add(3); result = c.claim(c.peek());", "3"],
  ["c.add(4); Chain other = new Chain(); other.claim(c.peek());", "cast «(rep<this> Link) l»"],
  [
    "readonly Link l = rep<Start> Link.make(); result = l instanceof Link ? 1 : l instanceof rep<Start> Link ? 2 : 3;",
    "2",
  ],
  ["readonly Link l = new rep<Start> Link(); Link m = (rep<Chain> Link) l;", "cast «(rep<Chain> Link) l»"],
  ["c.add(4); c.setFirst(5); c.idle(true);", "0"],
  ["c.add(4); c.setFirst(6);", "postcondition «}»"],
  ["c.add(4); c.idle(false);", "postcondition «}»"],
  ["Link.make().tie();", "invariant «}»"],
  ["Link.make().tieBriefly();", "0"],
  ["Link l = Link.make(); l.next = l; c.add(1);", "invariant «c.add(1)»"],
  ["Link l = new Picky(); l.tieBriefly();", "postcondition «}»"],
  ["Sized s = c; result = s.count();", "0"],
  ["Sized s = c; c.add(1); result = s.count();", "postcondition «}»"],
  [
    "c.add(1); assert c.head.load ∈ {1} ∧ {Y.load | true} = {c.head.load} ∧ univ(c.head) ≤ 𝒰 ∧ univ(c.head) ≠ 𝒰 ∧ inv($, 𝒰);",
    "0",
  ],
  ["c.add(4); c.touch(Link.make(), 0);", "0"],
  ["c.add(4); c.touch(Link.make(), 1);", "frame «}»"],
  ["c.guess();", "undecided «secret(this) > 0»"],
])("%s ends with %s", async (body, end) => {
  expect(await ending(main(body))).toBe(end);
});

test("an endless recursion ends at a limit", async () => {
  const { abort } = await execute("module Main; class A { public static int main() { A.main(); } }");
  expect(abort.kind).toBe("limit");
});
