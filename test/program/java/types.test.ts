import { expect, test } from "vitest";
import { nodesOf } from "../../frontends/java/support.ts";
import { expectResolution, resolved, typeText } from "./support.ts";

const inClass = (members: string) => ({
  "A.java": `import java.util.*; import java.util.function.*; class A { ${members} }`,
});

test("overloads are tried without boxing, then with it, then as variadic, and the most specific wins", async () => {
  const [unit] = await expectResolution(
    inClass(`void f(long a) {} void f(Integer a) {} void f(Object a) {} void f(CharSequence a) {} void f(int... a) {}
      void g(Object a) {} void g(int... a) {} void h(Object... a) {} void h(String... a) {}
      void m(List<Integer> list, char c, Long big) {
        f(c) /*= A#f(long)*/; f(list.get(0)) /*= A#f(Integer)*/; f("") /*= A#f(CharSequence)*/; f(big) /*= A#f(Object)*/;
        g(1) /*= A#g(Object)*/; g(new int[0]) /*= A#g(int[])*/; g(1, 2) /*= A#g(int[])*/; h("", "") /*= A#h(String[])*/;
        list.remove(0) /*: Integer*/; list.remove(big) /*: boolean*/; }`),
  );
  expect(
    nodesOf(unit!, "call")
      .filter(({ spread }) => spread)
      .map(({ name }) => name),
  ).toEqual(["g", "h"]);
});

test("an inaccessible overload is passed over", async () => {
  await expectResolution({
    "A.java": `class B { private void f(String a) {} void f(Object a) {} }
      class A { void m(B b) { b.f("") /*= B#f(Object)*/; } }`,
  });
});

test("an argument of unknown type leaves a real choice open, and a library's absent overload stays unresolved", async () => {
  await expectResolution(
    inClass(`int f(String a) {} int f(Long a) {} void g(String a) {}
      void m(Missing x, List<A> list) {
        f(x.y()) /*= unresolved*/; f(x.y()) /*: int*/; g(x.y()) /*= A#g(String)*/;
        list.get(1, 2) /*= unresolved*/; list.get("") /*= unresolved*/; }`),
  );
});

test("type arguments are substituted through fields, supertypes, wildcards and raw types", async () => {
  await expectResolution(
    inClass(`static class Box<T extends Number> { T item; List<T> all; } static class Longs extends Box<Long> {}
      <U extends List<String>> void m(Longs a, Box<?> b, Box<? extends Long> c, Box raw, U u, List<? super A> in) {
        f(a.item /*: Long*/, a.all /*: List<Long>*/, b.item /*: Number*/, c.all.get(0) /*: Long*/, raw.all /*: List*/);
        f(u.get(0) /*: String*/, in.get(0) /*: Object*/, u.getClass() /*: Class<? extends List>*/); }`),
  );
});

test("generic methods, diamonds and `var` are inferred from arguments and from the target", async () => {
  await expectResolution(
    inClass(`<T> T either(T a, T b) {} void take(List<Long> list) {}
      void m(List<String> names) {
        var copy = new ArrayList<>(names) /*: ArrayList<String>*/;
        List<A> none = new ArrayList<>() /*: ArrayList<A>*/;
        List<Number> mixed = List.of(1) /*: List<Number>*/;
        var open = List.of() /*: List<Object>*/;
        take(List.of() /*: List<Long>*/);
        f(either(copy, names) /*: List<String>*/, either(1, 2L) /*: Number&Comparable<?>*/, this.<A>either(null, null) /*: A*/);
        for (var name : copy) f(name /*: String*/); }`),
  );
});

test("a generic call among the arguments of another tells the overload around both", async () => {
  await expectResolution(
    inClass(`<R> R get(Supplier<R> from) {} <T> Supplier<List<T>> lists() {} void f(List<A> a) {} void f(String a) {}
      void m() { f(get(lists())) /*= A#f(List)*/; }`),
  );
});

test("a lambda's parameters come from its target, through nested generic calls", async () => {
  const [unit] = await expectResolution(
    inClass(`void m(List<String> names, boolean b) {
        names.map(name -> name.length()) /*: List<Integer>*/;
        names.map(name -> { return List.of(name); }) /*: List<List<String>>*/;
        names.sort(Comparator.comparing(name -> name /*: String*/));
        Function<A, Supplier<A>> curried = a -> () -> a /*: A*/;
        names.map(b ? null : name -> name /*: String*/); }`),
  );
  expect(nodesOf(unit!, "lambda")[0]!.implemented!.key).toBe("java.util.function.Function#apply(T)");
});

test("a lambda's shape chooses among functional overloads", async () => {
  await expectResolution(
    inClass(`void run(Runnable r) {} <T> T run(Supplier<T> s) {} void run(Function<A, A> f) {} void act() {} long count() {}
      void m() { run(() -> act()) /*= A#run(Runnable)*/; run(() -> count()) /*: Long*/; run(() -> {}) /*= A#run(Runnable)*/;
        run(a -> a) /*= A#run(Function)*/; run(this::act) /*= A#run(Runnable)*/; run(this::count) /*= A#run(Supplier)*/; }`),
  );
});

test("method references: static, bound, unbound and constructors", async () => {
  await expectResolution(
    inClass(`A() {} A(String name) {} interface OfInt { String show(int value); }
      void m(List<String> names, List<List<A>> rows) {
        names.map(String::length) /*: List<Integer>*/; names.map(A::new /*= A#<init>(String)*/);
        OfInt shown = Integer::toString /*= java.lang.Integer#toString(int)*/;
        rows.map(ArrayList::new) /*: List<ArrayList<A>>*/; List.of(0).map(names::get) /*: List<String>*/;
        List.of(0).map(int[]::new) /*: List<int[]>*/; }`),
  );
});

test("operators, conditionals and switch expressions", async () => {
  const [unit] = await resolved(
    inClass(`void m(byte b, char c, Integer i, long l, boolean z) {
      var v1 = b + c; var v2 = i * l; var v3 = b << l; var v4 = -c; var v5 = c + ""; var v6 = z & z; var v7 = l / 2f;
      var v8 = z ? c : 0; var v9 = z ? i : l; var w1 = z ? 1 : null; var w2 = z ? "" : i; var w3 = b += 1;
      var w4 = switch (c) { case 'a' -> b; default -> { yield 2.0; } }; var w5 = new int[1][].clone(); }`),
  );
  const locals = nodesOf(unit!, "variable").filter(({ initializer }) => initializer);
  expect(locals.map(({ typeReference }) => typeText(typeReference.type)).join(" ")).toBe(
    "int long int int String boolean float char long Integer Comparable<?> byte double int[][]",
  );
});

test("`this`, `super`, inner creation and constructor calls", async () => {
  await expectResolution({
    "A.java": `interface I { default void m() {} } class B<T> { B(T t) {} B(int i) {} void m() {} class In {} }
      class A extends B<String> implements I { A() { this(1) /*= A#<init>(long)*/; } A(long l) { super("") /*= B#<init>(T)*/; }
        public void m() { super.m() /*= B#m()*/; I.super.m() /*= I#m()*/; this.new In() /*= B.In#<init>()*/;
          var o = new B<A>(2) { int own; A outer = A.this /*: A*/; }; o.own /*= A.m().$1#own*/ = 1; } }`,
  });
});

test("a method overrides the nearest one along each supertype, as seen through type arguments", async () => {
  const [unit] = await resolved({
    "A.java": `interface Top<T> { void put(T item); } interface Middle<U> extends Top<U> { void put(U item); }
      class Base { public void put(String item) {} private void hidden() {} static void fixed() {} }
      class Leaf extends Base implements Middle<String> { public void put(String item) {} void put(Long item) {}
        void hidden() {} static void fixed() {} }`,
  });
  const methods = nodesOf(unit!, "method").filter(({ overrides }) => overrides!.length > 0);
  expect(methods.map(({ key, overrides }) => [key, ...overrides!.map((overridden) => overridden.key)])).toEqual([
    ["Middle#put(U)", "Top#put(T)"],
    ["Leaf#put(String)", "Base#put(String)", "Middle#put(U)"],
  ]);
});
