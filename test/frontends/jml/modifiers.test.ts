import { describe, expect, test } from "vitest";
import { flagNames, read, readBody, readMembers, showType } from "./support.ts";

describe("ownership modifiers", () => {
  test.each([
    ["/*@ rep @*/ T x;", "rep T"],
    ["/*@ rep @*/ private final T x;", "rep T"],
    ["private /*@ \\peer */ static T x;", "peer T"],
    ["@Deprecated /*@ any @*/ T x;", "readonly T"],
    ["//@ rep\n// why\nT x;", "rep T"],
    ["/*@ rep @*/ /*@ peer @*/ T x;", "rep peer T"],
    ["/*@ rep @*/ int[] x;", "rep [int]"],
    ["/*@ rep peer @*/ T[] x;", "rep [peer T]"],
    ["/*@ rep @*/ /*@ readonly @*/ T[][] x;", "rep [[readonly T]]"],
    ["/*@ rep peer @*/ T x[];", "rep [peer T]"],
    ["/*@ rep @*/ List</*@ peer @*/ T> x;", "rep List<peer T>"],
    ["Map<K, /*@ rep any @*/ T[]> x;", "Map<K,rep [readonly T]>"],
    ["List<? extends /*@ readonly @*/ T> x;", "List<? readonly T>"],
    ["//@ ghost rep peer T[] x;", "rep [peer T]"],
    ["//@ model @Rep List<peer T> x;", "rep List<peer T>"],
  ])("%s", async (declaration, expected) => {
    const { named, problems } = await readMembers(declaration);
    expect([showType(named("field", "x").typeReference), problems]).toEqual([expected, []]);
  });

  test("reach every declarator, and not the next declaration", async () => {
    const { all } = await readMembers("/*@ rep @*/ List</*@ any @*/ T> a = null, b[], c; T d;");
    expect(all("field").map((field) => showType(field.typeReference))).toEqual([
      "rep List<readonly T>",
      "rep [List<readonly T>]",
      "rep List<readonly T>",
      "T",
    ]);
  });

  test("go to results and parameters", async () => {
    const { named } = await readMembers(
      "/*@ pure rep @*/ public <X> T m(final /*@ any @*/ T a, T b, /*@ rep @*/ T... c) {}",
    );
    const method = named("method", "m");
    expect([showType(method.result!), flagNames(method)]).toEqual(["rep T", ["public", "pure"]]);
    expect(method.parameters.map((each) => showType(each.typeReference))).toEqual(["readonly T", "T", "rep [T]"]);
  });

  test("go to the types in code", async () => {
    const { all, problems } = await readBody(`
      /*@ rep @*/ T a = new /*@ rep @*/ T(), b = (/*@ peer @*/ T) a;
      for (/*@ any @*/ T c : new /*@ rep peer @*/ T[n]) if (c instanceof /*@ rep @*/ U) {}
      if (a instanceof /*@ peer @*/ U d) {}`);
    const types = (kind: "variable" | "new" | "new-array" | "cast" | "instanceof") =>
      all(kind).flatMap(({ typeReference }) => (typeReference ? showType(typeReference) : []));
    expect(problems).toEqual([]);
    expect(types("variable")).toEqual(["int", "rep T", "rep T", "readonly T", "peer U"]);
    expect([types("new"), types("new-array")]).toEqual([["rep T"], ["rep [peer T]"]]);
    expect([types("cast"), types("instanceof")]).toEqual([["peer T"], ["rep U"]]);
  });

  test("go to a record's field", async () => {
    const { named } = await read("record R(/*@ rep nullable @*/ T part) {}");
    expect(showType(named("field", "part").typeReference)).toBe("rep T");
    expect(flagNames(named("method", "part"))).toContain("nullable");
  });

  test("keep their place in the Java file", async () => {
    const { named, source } = await readMembers("/* é😀 */ /*@\r\n  @ rep @*/ T x;");
    expect(source(named("field", "x").typeReference.universes![0]!)).toBe("rep");
  });

  test("are reported where there is no type", async () => {
    expect((await readMembers("/*@ rep @*/ A() {}")).problems).toEqual(["rep"]);
    expect((await readBody("/*@ peer @*/ n++;")).problems).toEqual(["peer"]);
  });
});

describe("other modifiers", () => {
  test("add to Java's, also in a row and with a stray semicolon", async () => {
    const { named } = await readMembers("//@ spec_public nullable;\nprivate T x;\n/*@ helper @*/ /*@ pure @*/ A() {}");
    expect(flagNames(named("field", "x"))).toEqual(["private", "specPublic", "nullable"]);
    expect(flagNames(named("method", "<init>"))).toEqual(["pure", "helper"]);
  });

  test("are shared out between a case and its method", async () => {
    const { named } = await readMembers("//@ pure private normal_behavior ensures true;\nint m() {}");
    expect(flagNames(named("method", "m"))).toEqual(["pure"]);
    expect(flagNames(named("method", "m").specification![0]!)).toEqual(["private"]);
  });

  test("of a type argument stay off the declaration", async () => {
    const { named } = await readMembers("List</*@ nullable @*/ T> x;");
    expect(flagNames(named("field", "x"))).toEqual([]);
  });

  test("`pure` on a class makes its instance methods pure", async () => {
    const { named } = await read("public /*@ pure @*/ class A { int a() {} static int b() {} }");
    expect([flagNames(named("method", "a")), flagNames(named("method", "b"))]).toEqual([["pure"], ["static"]]);
  });
});
