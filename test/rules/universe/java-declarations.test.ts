import { describe, expect, test } from "vitest";
import { analysisOf, expectFindings } from "../../support/analysis.ts";
import { expectJava, machine } from "./support.ts";

describe("modifiers", () => {
  test("that conflict or are misplaced are reported once", () =>
    expectJava(
      `
      /*@ readonly @*/ @Any Part agreed;
      @Rep @Peer Part both; // error: universe/modifier
      void noFollowOn() { both = lent; both = own; }
      /*@ rep @*/ int count; // error: universe/modifier
      /*@ rep rep @*/ Part[] parts; // error: universe/modifier
      void caught() { try { } catch (@Rep RuntimeException e) { } } // error: universe/modifier
      void watched() { try { } catch (@Any RuntimeException e) { } }
    `,
      `class Odd extends @Rep Part {} // error: universe/modifier
       class Even extends ArrayList<@Rep Part> {}`,
    ));

  test("rep needs a this", () =>
    expectJava(`
      static @Any Part fine;
      static class Nested { @Rep Part part; }
      static Object anonymous() { return new Object() { @Rep Part part; }; }
      static @Rep Part field; // error: universe/static-rep
      static List<@Rep Part> argument; // error: universe/static-rep
      static /*@ rep peer @*/ Part[] array; // error: universe/static-rep
      static void parameter(@Rep Part part) {} // error: universe/static-rep
      static Part created() { return new @Rep Part(); } // error: universe/static-rep
      static { @Rep Part part = null; } // error: universe/static-rep
      void noFollowOn() { field = lent; array[0] = lent; parameter(lent); }
    `));

  test("an object needs an owner", () =>
    expectJava(`
      void fine() { seen = new Part(); Object list = new ArrayList<@Any Part>(); Object array = new @Any Part[1]; }
      void object() { lent = new @Any Part(); } // error: universe/creation
      void array() { Object array = new int @Any [1]; } // error: universe/creation
    `));
});

describe("purity", () => {
  test("a pure method changes only what it creates", () =>
    expectJava(`
      static int calls;
      private @Rep List<Part> parts;
      int[] counts;
      /*@ pure @*/ Part made() { Part part = new Part(); part.weight = 1; part.polish(); return part; }
      /*@ pure @*/ String fine(int n) {
        n++;
        int[][] table = new int[n][n];
        table[0][0] = own.weigh();
        made().weight = 2;
        List<Part> copy = new ArrayList<>(parts);
        copy.add(lent);
        int[] sorted = counts.clone();
        Arrays.sort(sorted);
        for (Iterator<Part> it = parts.iterator(); it.hasNext(); ) it.next();
        return new StringBuilder().append(own).append(parts.stream().filter(part -> part.weigh() > 0).count()).toString();
      }
      /*@ pure @*/ Runnable later() { return () -> own.polish(); }
      /*@ pure @*/ void field() { lent = null; } // error: universe/purity
      /*@ pure @*/ void counter() { calls++; } // error: universe/purity
      /*@ pure @*/ void element() { counts[0] = 1; } // error: universe/purity
      /*@ pure @*/ void parameter(@Any Part part) { part.weight = 1; } // error: universe/purity
      /*@ pure @*/ void alias(boolean b) { Part part = new Part(); if (b) part = lent; part.weight = 1; } // error: universe/purity
      /*@ pure @*/ void call() { own.polish(); } // error: universe/purity
      /*@ pure @*/ void library() { parts.clear(); } // error: universe/purity
      /*@ pure @*/ void argument() { Arrays.sort(counts); } // error: universe/purity
      /*@ pure @*/ void returned() { lent.other().weight = 1; } // error: universe/purity
      /*@ pure @*/ void copied() { new ArrayList<>(parts).get(0).polish(); } // error: universe/purity
      /*@ pure @*/ void lambda() { parts.forEach(part -> part.polish()); } // error: universe/purity
      /*@ pure @*/ void printing() { System.out.println(); } // error: universe/purity
    `));

  test("its callees are pure, or assign to nothing", () =>
    expectJava(
      `
      //@ assignable \\nothing;
      int quiet() { return 0; }
      static int helper() { return 0; }
      /*@ pure @*/ Object fine(Point point) { return quiet() + point.x() + Math.abs(-1) + "" + new Part(); }
      /*@ pure @*/ int undeclared() { return helper(); } // error: universe/purity
      /*@ pure @*/ Object counted() { return new Counted(); } // error: universe/purity
    `,
      "record Point(int x) {} class Counted { static int count; Counted() { count++; } }",
    ));

  test("with no ownership modifier in the class, its callees are judged by what they do", () =>
    expectJava(
      "",
      `class Sorter {
         static int runs;
         int[] data;
         int length() { return data.length; }
         void copyTo(int[] target) { for (int i = 0; i < length(); i++) target[i] = data[i]; }
         static int[] same(int[] array) { return array; }
         static void count() { runs++; }
         /*@ pure @*/ int[] fine() { int[] copy = new int[length()]; copyTo(same(copy)); return copy; }
         //@ ensures \\fresh(\\result);
         native /*@ pure @*/ Part open();
         /*@ pure @*/ void promised() { open().polish(); }
         /*@ pure @*/ void own() { copyTo(same(data)); } // error: universe/purity
         /*@ pure @*/ void global() { count(); } // error: universe/purity
       }`,
    ));

  test("a pure constructor sets up its own object", () =>
    expectJava(`
      int[] counts;
      /*@ pure @*/ Machine() { own = new Part(); own.weight = 1; counts = new int[1]; counts[0] = 1; }
      /*@ pure @*/ Machine(Part part) { part.weight = 1; } // error: universe/purity
    `));

  test("a parameter with no modifier takes any owner, and then the result is readonly", () =>
    expectJava(`
      static /*@ pure @*/ Part lighter(Part a, Part b) { return a.heavierThan(b) ? b : a; }
      void fine() { own.heavierThan(lent); seen.heavierThan(own); own = own.heavier(own); seen = lent.heavier(own); }
      void statics() { lighter(own, own).polish(); seen = lighter(own, lent); }
      void launder() { lent = lent.heavier(own); } // error: universe/mismatch
    `));

  test("an override inherits purity, except from the library", () =>
    expectJava(
      "",
      `class Quiet extends Part { int weigh() { return 1; } }
       class Noisy extends Part { int weigh() { return weight++; } } // error: universe/purity
       class Cached { int hash; public int hashCode() { return hash = 7; } }`,
    ));
});

test("an override keeps the modifiers", () =>
  expectJava(
    "",
    `interface Port { void take(@Any Part part); void give(Part part); @Any Part show(); List<@Any Part> all(); }
     interface Same extends Port { void take(@Any Part part); void give(@Peer Part part); }
     interface Plain extends Port { Part show(); }
     interface Narrow extends Port { void take(Part part); } // error: universe/override
     interface Wide extends Port { void give(@Any Part part); } // error: universe/override
     interface Owned extends Port { @Rep Part show(); } // error: universe/override
     interface Argument extends Port { List<@Rep Part> all(); } // error: universe/override
     interface Substituted extends Consumer<@Any Part> { void accept(@Any Part part); }
     interface Forgotten extends Consumer<@Any Part> { void accept(Part part); } // error: universe/override
     class Anonymous {
       Supplier<@Any Part> show(@Any Part part) { return new Supplier<>() { public @Any Part get() { return part; } }; }
       Supplier<Part> hand(@Any Part part) { return new Supplier<>() { public @Any Part get() { return part; } }; } // error: universe/override
     }
     abstract class Library extends ArrayList<Part> {
       public boolean equals(@Any Object other) { return false; }
       public boolean remove(Object part) { ((Part) part).polish(); return true; }
       public boolean addAll(Collection<? extends Part> parts) { parts.clear(); return true; }
     }`,
  ));

test("plain code beside annotated code gets no finding", () =>
  expectFindings(
    {
      ...machine(""),
      "Plain.java": `import java.util.*; import java.util.function.*;
        class Plain<T extends Comparable<T>> implements Iterable<T>, Cloneable {
          static Plain<?> last;
          Object[] items = new Object[4]; T best; int hash; Part part = new Part();
          public boolean equals(Object other) { return other instanceof Plain<?> plain && plain.bump() == bump(); }
          public int hashCode() { return bump(); }
          int bump() { last = this; part.heavier(part).polish(); return ++hash; }
          public Plain<T> clone() { Plain<T> copy = new Plain<>(); copy.items = items.clone(); return copy; }
          public Iterator<T> iterator() {
            return new Iterator<>() {
              public boolean hasNext() { return bump() > 0; }
              public T next() { items[0] = best; return best = (T) items[1]; }
            };
          }
          <R> List<R> map(Function<? super T, R> function) {
            List<R> all = new LinkedList<>();
            try { forEach(each -> all.add(function.apply(each))); } catch (RuntimeException e) { e.initCause(e); items[0] = e; }
            return all;
          }
        }`,
    },
    { select: "universe" },
  ));

test("the configuration names pure methods and immutable types", () =>
  expectFindings(machine("void call() { seen.polish(); } private @Rep Date since; Date since() { return since; }"), {
    select: "universe",
    configuration: { version: 1, library: { pure: ["Part#polish"], immutable: ["java.util.Date"] } },
  }));

test("expressions and variables have their universes, in specifications too", async () => {
  const files = machine(`
    //@ invariant own.twin.weight > 0;
    void run(Machine other) { Part made = new Part(); own = made; Part foreign = other.own; String text = ""; }`);
  const { relations } = await analysisOf(files, {
    select: "universe",
    relations: ["variable", "variable_universe", "expression_universe", "field_access", "in_clause"],
  });
  const universeOf = (name) =>
    relations.match("variable", [undefined, name, undefined]).flatMap(([variable]) => {
      return relations.match("variable_universe", [variable, undefined]).map((row) => row[1]);
    });
  expect(["other", "made", "foreign", "text"].map(universeOf)).toEqual([["peer"], ["rep"], ["readonly"], []]);
  const [twin] = relations
    .match("field_access", [undefined, "Part#twin"])
    .find(([access]) => relations.match("in_clause", [access, undefined]).length > 0);
  expect(relations.match("expression_universe", [twin, undefined])).toEqual([[twin, "rep"]]);
});
