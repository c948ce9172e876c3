import { expect, test } from "vitest";
import { nodesOf } from "../../frontends/java/support.ts";
import { expectResolution, resolved } from "./support.ts";

test("a class name is sought in the class, its supertypes, single imports, the package, then on demand", async () => {
  await expectResolution({
    "p/A.java": `package p; import q.Lamp; import q.*; import static q.Room.Door;
      class A<Rug> extends Room {
        Rug /*= Rug*/ a; Wall /*= q.Room.Wall*/ b; Lamp /*= q.Lamp*/ c; Desk /*= p.Desk*/ d; Sofa /*= q.Sofa*/ e;
        Safe /*= p.Safe*/ f; q.Room.Wall /*= q.Room.Wall*/ g; A.Wall /*= q.Room.Wall*/ h;
        void m() { Desk /*= p.Desk*/ x; class Desk {} Desk /*= p.A.m().Desk*/ y; }
      }
      class B { Door /*= q.Room.Door*/ a; Wall /*= p.Wall*/ b; }`,
    "p/Rest.java": "package p; class Lamp {} class Desk {} class Wall {} class Safe {} class Rug {}",
    "q/Room.java": `package q; public class Room { protected class Wall {} private class Safe {} public static class Door {} }
      public class Lamp {} public class Desk {} public class Sofa {}`,
  });
});

test("only a static import on demand brings in inherited classes", async () => {
  await expectResolution({
    "A.java": "import q.Heir.*; import static q.Cousin.*; class A { Kind /*= q.Uncle.Kind*/ kind; }",
    "q/Heir.java": `package q; public class Heir extends Parent {} public class Parent { public enum Kind {} }
      public class Cousin extends Uncle {} public class Uncle { public enum Kind {} }`,
  });
});

test("a variable hides a class, and a class a package", async () => {
  await expectResolution({
    "p/A.java": `package p; class A { static int size; static class p { static int A; }
      int m() { return p.A /*= p.A.p#A*/; } }
      class B { int size; int m(B A) { return A.size /*= p.B#size*/ + p /*= package p*/.A.size /*= p.A#size*/; }
        int n(B p) { return p.size /*= p.B#size*/; } }`,
  });
});

test("fields, inherited or enclosing, and locals that are captured", async () => {
  const [unit] = await expectResolution({
    "A.java": `import static java.lang.Integer.toString;
      class A { private int own; int shared; int[] row;
        class Heir extends A { int m() { return own /*= A#own*/ + shared /*= A#shared*/ + row.length /*= predefined length*/; } }
        Object m(long shared, long other) {
          return new A() { long n() { return shared /*= A#shared*/ + other /*= local long*/; } }; } }`,
  });
  const enclosing = nodesOf(unit!, "name").map(({ name, enclosing }) => `${name} ${enclosing?.key ?? "-"}`);
  expect(enclosing.slice(0, 2)).toEqual(["own A", "shared -"]);
});

test("static imports, by name before on demand", async () => {
  await expectResolution({
    "A.java": `import static q.One.*; import static q.Two.SIZE; import static q.Two.make;
      class A { int a = SIZE /*= q.Two#SIZE*/ + OTHER /*= q.One#OTHER*/ + make() /*= q.Two#make()*/ + make(1) /*= q.One#make(int)*/; }`,
    "q/One.java": `package q; public class One { public static int SIZE, OTHER; public static int make(int a) {} public static int make() {} }
      public class Two { public static int SIZE; public static int make() {} }`,
  });
});

test("a pattern's variable is in scope only where it has matched", async () => {
  await expectResolution({
    "A.java": `record Box<T>(T item) {}
      class A { int s;
        void m(Object o, Box<String> box) {
          if (o instanceof String s && s /*= local String*/ != null) f(s /*= local String*/); else f(s /*= A#s*/);
          f(s /*= A#s*/, !(o instanceof Long s) ? s /*= A#s*/ : s /*= local Long*/);
          switch (box) { case Box(var s) when s /*= local String*/ != null -> {} default -> f(s /*= A#s*/); }
          while (!(o instanceof Long s)) { if (s /*= A#s*/ > 0) break; }
          if (!(o instanceof Integer s)) { f(s /*= A#s*/); return; }
          f(s /*= local Integer*/);
        } }`,
  });
});

test("the labels of a switch on an enum are its constants", async () => {
  await expectResolution({
    "A.java": `enum Hue { RED } class A { static final int RED = 0;
      void m(Hue hue, int i, Missing other) {
        switch (hue) { case RED /*= Hue#RED*/: int k; default: k /*= local int*/ = 1; }
        switch (i) { case RED /*= A#RED*/: } switch (other) { case RED /*= unresolved*/: } } }`,
  });
});

test("a missing class gets the key that the imports tell", async () => {
  const [unit] = await expectResolution({
    "p/A.java": `package p; import java.util.*; import org.lib.Cache; import static org.lib.Checks.check;
      class A { Cache /*= org.lib.Cache*/ a; Cache.Entry /*= org.lib.Cache.Entry*/ b; TreeMap /*= java.util.TreeMap*/ c;
        Thread /*= java.lang.Thread*/ d; Sibling /*= p.Sibling*/ e;
        void m() { check(a.size() /*= unresolved*/); org.lib.Log /*= org.lib.Log*/.info(a.toString() /*: String*/); } }`,
    "p/B.java": "package p; import org.lib.*; class B { Cache /*= Cache*/ a; }",
  });
  expect(nodesOf(unit!, "call").find(({ name }) => name === "check")!.missingOwner).toBe("org.lib.Checks");
});

test("module imports, and the one that a compact source file implies", async () => {
  await expectResolution({
    "A.java":
      "import module shop; class A { Cart /*= shop.api.Cart*/ a; Path /*= java.nio.file.Path*/ b; Till /*= Till*/ c; }",
    "Main.java": "List /*= java.util.List*/ names; void main() {}",
    "module-info.java": "module shop { exports shop.api; requires transitive java.base; }",
    "shop/api/Cart.java": "package shop.api; public class Cart {}",
    "shop/inner/Till.java": "package shop.inner; public class Till {}",
  });
});

test("one class name in two source roots has two keys, and each root sees its own", async () => {
  await expectResolution({
    "one/p/Tool.java": "package p; public class Tool { public int a; }",
    "one/q/User.java": "package q; class User { p.Tool /*= p.Tool*/ tool; }",
    "two/p/Tool.java": "package p; public class Tool { public int a; }",
    "two/q/User.java": "package q; import p.Tool; class User { int a = new Tool().a /*= p.Tool~2#a*/; }",
  });
});

test("analysed source replaces a library's class", async () => {
  const units = await expectResolution({
    "java/lang/Number.java":
      "package java.lang; class Number { int own; int m(Long l) { return l.own /*= java.lang.Number#own*/; } }",
  });
  const numbers = units.flatMap((unit) => nodesOf(unit, "type")).filter(({ name }) => name === "Number");
  expect(numbers.map(({ key }) => key)).toEqual(["java.lang.Number", undefined]);
});

test("cyclic inheritance and cyclic bounds end, with the cycle's edges left out", async () => {
  const [unit] = await expectResolution({
    "A.java": `class A extends B { int m() { return nowhere /*= unresolved*/ + m() /*= A#m()*/; } } class B extends A {}
      class C extends A { Nested n; } class D extends D.E { interface E extends E {} }
      class F<T extends U, U extends T> { Object m(T t) { return t.x /*= unresolved*/; } }`,
  });
  const supertypes = nodesOf(unit!, "type").map((type) => type.supertypes!.map(({ key }) => key));
  expect(supertypes.slice(0, 3)).toEqual([[], [], ["A"]]);
});

test("keys of overloads that read alike, and of local and anonymous classes", async () => {
  const [unit] = await resolved({
    "A.java": `class A { void m(a.Date d) {} void m(b.Date d) {} Object f = new Object() {};
      void n(int... all) { new Object() {}; new Object() {}; { class L {} } class L {} } }`,
  });
  const keys = nodesOf(unit!, "type", "method").map(({ key }) => key);
  expect(keys.filter((key) => !key!.includes("<init>"))).toEqual([
    "A",
    "A#m(a.Date)",
    "A#m(b.Date)",
    "A.f.$1",
    "A#n(int[])",
    "A.n(int[]).$1",
    "A.n(int[]).$2",
    "A.n(int[]).L",
    "A.n(int[]).L~2",
  ]);
});

test("constant variables", async () => {
  const [unit] = await resolved({
    "A.java": `class A { static final int ONE = 1, SUM = (int) (B.TWO * 2L) + ONE, BITS = Byte.SIZE;
        final String text = ONE > 0 ? "a" : "b" + 'c';
        static int loose = 1; static final int CALLED = f(), OF_LOOSE = loose, SELF = A.SELF, VIA = new A().ONE;
        static final Integer BOXED = 1; static final String NOTHING = null; }
      interface B { int TWO = A.ONE + 1; }`,
  });
  const constants = nodesOf(unit!, "field").filter(({ constant }) => constant);
  expect(constants.map(({ name }) => name)).toEqual(["ONE", "SUM", "BITS", "text", "TWO"]);
});
