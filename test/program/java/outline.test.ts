import { expect, test } from "vitest";
import { outlineOf, signatureOf } from "../../../src/program/java/outline.ts";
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
    const units = (await lowerAll(FILES)).map(
      (unit, at): SourceUnit => (at === index ? unit : JSON.parse(JSON.stringify(outlineOf(unit)))),
    );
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

test("resolving an outline leaves its unit untouched", async () => {
  const units = await lowerAll(FILES);
  const before = JSON.stringify(units);
  const outlines = units.map(outlineOf);
  const resolver = createJavaResolver(outlines, { annotationPackages: [] });
  for (const outline of outlines) resolver.resolve(outline);
  expect(JSON.stringify(units)).toBe(before);
});

const BASE =
  "import p.B; class A { static final int N = 1; B b = new B(); int m(B b) { return 1; } private void p() {} }";

async function signature(text: string): Promise<string> {
  return signatureOf(outlineOf((await lowerAll({ "A.java": text }))[0]!));
}

test.each([
  ["return 1;", "//@ assert true;\n class L {} return 22;"],
  ["class A", "\n\n/** Moved. */ class  A"],
  ["new B()", "null"],
  ["void p()", "void q(int i)"],
])("the signature stays when %j becomes %j", async (before, after) => {
  expect(await signature(BASE.replace(before, after))).toBe(await signature(BASE));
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
])("the signature changes when %j becomes %j", async (before, after) => {
  expect(await signature(BASE.replace(before, after))).not.toBe(await signature(BASE));
});
