import { describe, test } from "vitest";
import { expectFindings } from "../../support/analysis.ts";
import { expectJava, machine } from "./support.ts";

describe("viewpoint adaptation", () => {
  test("fields", () =>
    expectJava(`
      void fine() { own = own.twin; own.twin = own; lent = lent.twin; seen = own; own.seen = lent; this.own = null; }
      void out() { lent = own.twin; } // error: universe/mismatch
      void in() { own.twin = lent; } // error: universe/mismatch
      void regain() { lent = seen; } // error: universe/mismatch
      void deep() { lent = seen.twin; } // error: universe/mismatch
      void self() { @Rep Object me = this; } // error: universe/mismatch
      @Rep Part early = lent; // error: universe/mismatch
    `));

  test("calls", () =>
    expectJava(`
      void fine() { own.pair(own.other()); lent.pair(lent); seen = seen.other(); }
      void out() { lent.pair(own); } // error: universe/mismatch
      void in() { own.pair(lent); } // error: universe/mismatch
      Part result() { return own.other(); } // error: universe/mismatch
    `));

  test("the rep members of another object read as readonly", () =>
    expectJava(`
      private @Rep Part get() { return own; }
      private void set(@Rep Part part) { own = part; }
      void fine(Machine other) { seen = other.own; seen = other.get(); other.own.weigh(); set(get()); ((Machine) this).own = own; }
      void read(Machine other) { own = other.own; } // error: universe/mismatch
      void change(Machine other) { other.get().polish(); } // error: universe/readonly-call
      void write(Machine other) { other.own = new Part(); } // error: universe/rep-access
      void clear(Machine other) { other.own = null; } // error: universe/rep-access
      void pass(Machine other) { other.set(own); } // error: universe/rep-access
    `));

  test("nothing changes through a readonly reference", () =>
    expectJava(`
      int fine() { seen = seen.seen; return seen.weigh() + seen.twin.weight + seen.hashCode(); }
      void write() { seen.twin = own; } // error: universe/readonly-write
      void compound() { seen.weight += 2; } // error: universe/readonly-write
      void increment() { seen.twin.weight--; } // error: universe/readonly-write
      void element(int @Any [] counts) { counts[0] |= 1; } // error: universe/readonly-write
      void call() { seen.pair(own); } // error: universe/readonly-call
      /*@ pure @*/ boolean strict(@Peer Part part) { return true; }
      void demanding(@Any Machine other) { other.strict(lent); } // error: universe/readonly-call
      void nothing(@Any Machine other) { other.strict(null); }
    `));

  test("overloads are told apart", () =>
    expectJava(`
      void put(Part part) {}
      void put(@Any Object object) {}
      void put(@Any Part first, Part... rest) {}
      void fine() { put((Object) own); put(own, lent, lent); put(own, new Part[] {lent}); }
      void single() { put(own); } // error: universe/mismatch
      void gathered() { put(lent, lent, own); } // error: universe/mismatch
    `));
});

describe("inference", () => {
  test("a local takes the universe of its values", () =>
    expectJava(`
      void walk() { for (Part at = own; at != null; at = at.twin) at.polish(); }
      void later() { Part part = null; part = own; var same = part; own = same; }
      int either(boolean b) { Part part = own; if (b) part = lent; return part.weigh(); }
      Part leak() { Part part = own; Part copy = part; return copy; } // error: universe/mismatch
      void mixed(boolean b) { Part part = own; if (b) part = lent; part.polish(); } // error: universe/readonly-call
      void marked() { @Peer Part part = own; } // error: universe/mismatch
    `));

  test("a new object takes the owner that it needs", () =>
    expectJava(
      `
      private @Rep Part spare = new Part();
      void direct() { own = new Part(); lent = new Part(); own.twin = new Part(); own.pair(new Part()); }
      void viaLocal() { Part part = new Part(); part.twin = new Part(); own = part; }
      void byItsField() { Part part = new Part(); part.twin = own; }
      void byItsArgument() { Grip grip = new Grip(new Grip(own).part); grip.part.polish(); }
      void orElse() { Part part = own; if (part == null) part = new Part(); part.polish(); }
      void compared() { Part part = new Part(); own.heavierThan(part); own.equals(part); lent = part; }
      void onlyRead(boolean b) { Part part = new Part(); lent = part; Part either = b ? own : part; either.weigh(); }
      Part twice() { Part part = new Part(); own = part; return part; } // error: universe/mismatch
      Grip wrapped() { return new Grip(own); } // error: universe/mismatch
      void written() { own = new @Peer Part(); } // error: universe/mismatch
    `,
      "class Grip { Part part; Grip(Part part) { this.part = part; } }",
    ));

  test("conditionals and switch expressions", () =>
    expectJava(`
      void fine(boolean b, int n) {
        own = b ? own.twin : new Part();
        own = b ? null : own;
        seen = b ? own : lent;
        own = switch (n) { case 0 -> own; case 1 -> new Part(); default -> { yield own.twin; } };
      }
      void choose(boolean b) { lent = b ? own : lent; } // error: universe/mismatch
      void select(int n) { own = switch (n) { case 0 -> own; default -> lent; }; } // error: universe/mismatch
      void change(boolean b) { (b ? own : lent).weight = 0; } // error: universe/readonly-write
      void chain() { lent = own = new Part(); } // error: universe/mismatch
    `));

  test("casts and patterns", () =>
    expectJava(
      `
      void down(@Any Object any) { own = (@Rep Part) any; lent = (@Peer Part) any; if (any instanceof @Rep Part part) own = part; }
      void keeps() { Object object = own; own = (Part) object; if (object instanceof Part part) own = part; }
      void plain(@Any Object any) { ((Part) any).polish(); } // error: universe/readonly-call
      void launder() { lent = (Part) (Object) own; } // error: universe/mismatch
      void pattern(@Any Object any) { if (any instanceof Part part) part.weight = 1; } // error: universe/readonly-write
      void label(@Any Object any) { switch (any) { case Part part -> part.polish(); default -> {} } } // error: universe/readonly-call
      void component(@Rep Object object) { if (object instanceof Pair(Part left, var right)) { own = left; seen = right; } }
      void leak(@Rep Object object) { if (object instanceof Pair(Part left, var right)) lent = left; } // error: universe/mismatch
      void across() { own = (@Rep Part) lent; } // error: universe/cast
      boolean never() { return own instanceof @Peer Part; } // error: universe/cast
      void argument(List<@Peer Part> parts) { Object o = (ArrayList<@Rep Part>) parts; } // error: universe/cast
    `,
      "record Pair(Part left, @Any Part right) {}",
    ));

  test("strings, boxes and enums have no owner", () =>
    expectJava(`
      enum Mode { ON; void flip() {} }
      private @Rep Object object;
      private @Rep String name;
      Mode mode;
      String fine(@Any Machine other, Integer count, String text) {
        object = text; object = count; object = 3; object = Mode.ON; object = other.mode; object = "a" + own;
        other.mode.flip();
        name = other.name.trim();
        name += lent;
        return name;
      }
      void set(Machine other) { other.name = "b"; }
    `));
});

describe("arrays", () => {
  test("in JML, the elements are relative to the array", () =>
    expectJava(`
      private /*@ rep peer @*/ Part[] owned = new Part[4];
      private /*@ rep @*/ Part[][] grid = new Part[2][2];
      private /*@ rep readonly @*/ Part[] watched = new /*@ rep readonly @*/ Part[4];
      void fine() { owned[0] = own; grid[0] = owned; own = grid[0][1]; watched[0] = lent; for (Part part : owned) part.polish(); }
      void store() { owned[0] = lent; } // error: universe/mismatch
      void load() { lent = grid[0][0]; } // error: universe/mismatch
      void change() { watched[0].polish(); } // error: universe/readonly-call
      void each() { for (Part part : owned) lent = part; } // error: universe/mismatch
      void initializer() { owned = new Part[] {own, lent}; } // error: universe/mismatch
      void bare() { /*@ rep @*/ Part[] parts = {lent}; } // error: universe/mismatch
      void view(/*@ readonly peer @*/ Part[] parts) { view(owned); parts[0].polish(); } // error: universe/readonly-call
    `));

  test("annotations are relative to this", () =>
    expectJava(`
      private @Peer Part @Rep [] held = new Part[4];
      private @Rep Part @Rep [] owned = {new Part(), own};
      void fine() { held[0] = lent; lent = held[1]; own = owned[0]; }
      void store() { held[0] = own; } // error: universe/mismatch
      void whole() { held = owned; } // error: universe/mismatch
      Part[] array() { return held; } // error: universe/mismatch
    `));

  test("a copy has any owner but the same elements", () =>
    expectJava(`
      private /*@ rep @*/ int[] counts;
      private /*@ rep @*/ int[][] rows;
      private /*@ rep peer @*/ Part[] owned;
      int[] copy(int[] given) { counts = given.clone(); counts = Arrays.copyOf(given, 2); return counts.clone(); }
      void grow() { owned = Arrays.copyOf(owned, 9); Arrays.fill(owned, own); Arrays.sort(counts); }
      void move(int[] given) { System.arraycopy(given, 0, counts, 0, 1); System.arraycopy(counts, 0, given, 0, 1); }
      int[][] shallow() { return rows.clone(); } // error: universe/mismatch
      Part[] elements() { return Arrays.copyOf(owned, 1); } // error: universe/mismatch
      void sort(/*@ readonly @*/ int[] given) { Arrays.sort(given); } // error: universe/mismatch
    `));
});

describe("statics, constructors and inner classes", () => {
  test("a static method runs as a peer or in the caller's representation", () =>
    expectJava(`
      static Part last;
      static final List<Part> ALL = new ArrayList<>();
      static final List<String> LOG = new ArrayList<>();
      static Part make() { LOG.add("made"); return new Part(); }
      static void link(Part a, Part b) { a.twin = b; }
      static void remember(Part part) { ALL.add(part); }
      static void forward(Part part) { remember(part); }
      static Part recall() { return last; }
      void fine() { own = make(); lent = make(); link(own, make()); link(lent, lent); remember(lent); }
      void across() { link(own, lent); } // error: universe/mismatch
      void field() { last = own; } // error: universe/mismatch
      void kept() { forward(own); } // error: universe/mismatch
      void taken() { own = recall(); } // error: universe/mismatch
    `));

  test("constructors", () =>
    expectJava(
      `
      private @Rep Grip grip;
      Machine(@Rep Part part) { own = part; }
      Machine() { this(null); grip = new Grip(own, this); }
      void peer() { grip = new @Rep Grip(lent, this); } // error: universe/mismatch
      Machine copy() { return new Machine(own); } // error: universe/rep-access
    `,
      `class Grip { Grip(Part part, @Any Object user) {} }
       class Clamp extends Grip { Clamp(@Any Part part) { super(part, part); } } // error: universe/mismatch`,
    ));

  test("an inner object is a peer of its enclosing instance", () =>
    expectJava(`
      class Probe {
        private @Rep Part mine;
        int fine() { lent.polish(); Machine.this.lent = lent; return own.weigh(); }
        void change() { own.polish(); } // error: universe/readonly-call
        void replace() { Machine.this.own = mine; } // error: universe/rep-access
        void adopt() { mine = own; } // error: universe/mismatch
      }
      private @Rep Machine spare;
      void create(Machine other) { @Rep Probe inner = spare.new Probe(); @Peer Probe beside = other.new Probe(); }
      void createIn(@Any Machine other) { other.new Probe(); } // error: universe/mismatch
      void capture(Part given) {
        Part part = own;
        new Object() {
          int fine() { given.polish(); return part.weigh(); }
          Part leak() { return part; } // error: universe/mismatch
        };
      }
    `));
});

test("declarations in plain files count", () =>
  expectFindings(
    {
      ...machine(`
        void fine() { Sums.total(own); Roll.enter(lent); }
        void kept() { Roll.enter(own); } // error: universe/mismatch
        void component(@Rep Object o) { if (o instanceof Crate(Crate inner)) take(inner); } // error: universe/mismatch
        void take(Crate crate) {}
      `),
      "Sums.java": "class Sums { static int calls; static int total(Object object) { return ++calls; } }",
      "Roll.java": "class Roll { static Object last; static void enter(Object object) { last = object; } }",
      "Crate.java": "record Crate(Crate inner) {}",
      "Client.java": `class Client {
        void change(Machine machine) { machine.seen.polish(); } // error: universe/readonly-call
      }`,
    },
    { select: "universe" },
  ));
