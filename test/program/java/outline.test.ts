import { expect, test } from "vitest";
import { writeOutline } from "../../../src/program/java/outline.ts";
import { readOutline } from "../../../src/program/java/outline-reader.ts";
import { createJavaResolver } from "../../../src/program/java/resolve.ts";
import type { Expression, SourceUnit } from "../../../src/program/model/index.ts";
import { MODERN_JAVA } from "../../frontends/java/modern-java.ts";
import { nodesOf } from "../../frontends/java/support.ts";
import { lowerAll, meaningOf, resolved, typeText } from "./support.ts";

const FILES = {
  "zoo/cages/Cage.java": MODERN_JAVA,
  "zoo/Keys.java": `package zoo; import universe.qual.*; import java.util.List;
    public class Keys<K> extends Ring { public static final int COUNT = Keys.BASE * 2; private static final int BASE = 3;
      public @Rep List<@Any K> all; public void add(a.Key key) {} private void add(b.Key key) {}
      public <T extends Ring> T find(T... like) throws Jam { return null; } public record Tag(String text) {} }
    class Ring { public void turn() {} } class Jam extends Throwable {}`,
  "zoo/Keeper.java": `package zoo; class Keeper extends Keys<String> { static final int SPARE = COUNT + 1;
      public void turn() { add(null); find(this).all.get(SPARE).length(); if (all instanceof Tag(var text)) text.length(); } }`,
};

function outlineOf(unit: SourceUnit): SourceUnit {
  return { ...readOutline(unit.path, writeOutline(unit)), library: unit.library };
}

function summary(unit: SourceUnit): string[] {
  return nodesOf(unit).map((node) => {
    const { key = "", constant = "" } = node as { key?: string; constant?: boolean };
    return `${node.kind} ${key} ${constant} ${meaningOf(node)} ${typeText((node as Expression).type)}`;
  });
}

test.each(Object.keys(FILES).map((path, index) => [path, index] as const))(
  "%s resolves against outlines as it does against whole files",
  async (_, index) => {
    const whole = await resolved(FILES);
    const units = (await lowerAll(FILES)).map((unit, at): SourceUnit => (at === index ? unit : outlineOf(unit)));
    createJavaResolver(units, { annotationPackages: [] }).resolve(units[index]!);
    expect(summary(units[index]!)).toEqual(summary(whole[index]!));
  },
);

test("what a link reaches in an outline has its signature resolved", async () => {
  const [, keys, keeper, ...library] = await lowerAll(FILES);
  createJavaResolver([outlineOf(keys!), keeper!, ...library], { annotationPackages: [] }).resolve(keeper!);
  const find = nodesOf(keeper!, "call").find(({ name }) => name === "find")!.callee!;
  expect(find).toMatchObject({
    container: { key: "zoo.Keys", module: { key: "zoo" } },
    typeParameters: [{ bounds: [{ type: { key: "zoo.Ring" } }] }],
    throws: [{ type: { declaration: { supertypes: [{ key: "java.lang.Throwable" }] } } }],
  });
  const all = nodesOf(keeper!, "select").find(({ name }) => name === "all")!.binding;
  expect(all).toMatchObject({ typeReference: { universes: [{ universe: "rep" }] } });
});

test("an outline reads back as it was written", async () => {
  const text = `class A<T extends B & C> extends O<? super T>.I<?, ? extends T[]> implements D { enum E { X }
    static final long N = -(long) p.Q.R > 1 ? 'c' : 2L; /*@ rep readonly @*/ Object[] cells; @Pure void m(T... all) throws F {} }`;
  for (const unit of await lowerAll({ ...FILES, "A.java": text }))
    expect(writeOutline(outlineOf(unit))).toBe(writeOutline(unit));
});

const BASE =
  "import p.B; class A { static final int N = 1; B b = new B(); int m(B b) { return 1; } private void p() {} }";

async function outlineText(text: string): Promise<string> {
  return writeOutline((await lowerAll({ "A.java": text }))[0]!);
}

test.each([
  ["return 1;", "//@ assert true;\n class L {} return 22;"],
  ["class A", "\n\n/** Moved. */ class  A"],
  ["new B()", "null"],
  ["void p()", "void q(int i)"],
])("the outline stays when %j becomes %j", async (before, after) => {
  expect(await outlineText(BASE.replace(before, after))).toBe(await outlineText(BASE));
});

test.each([
  ["p.B", "q.B"],
  ["N = 1", "N = f()"],
  ["int m", "long m"],
  ["int m", "/*@ pure @*/ int m"],
  ["(B b)", "(/*@ rep @*/ B b)"],
  ["(B b)", "(@universe.qual.Rep B b)"],
  ["private void", "void"],
  ["class A", "class A extends B"],
])("the outline changes when %j becomes %j", async (before, after) => {
  expect(await outlineText(BASE.replace(before, after))).not.toBe(await outlineText(BASE));
});
