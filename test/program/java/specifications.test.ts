import { expect, test } from "vitest";
import { has, Modifier, type TypeReference } from "../../../src/program/model/index.ts";
import { nodesOf } from "../../frontends/java/support.ts";
import { meaningOf, resolved, typeText } from "./support.ts";

function universes(reference: TypeReference): string {
  const own = reference.universes?.map(({ universe }) => universe).join("+") ?? "-";
  if (reference.kind === "array-type") return `${own}[${universes(reference.element)}]`;
  return reference.kind === "named-type" && reference.arguments ? `${own}<${reference.arguments.map(universes)}>` : own;
}

test("ownership annotations become universes of the types that Java gives them to", async () => {
  const [unit] = await resolved(
    {
      "A.java": `import universe.qual.*; import org.jmlspecs.annotation.Readonly;
      class A { @Rep A a; @Rep A[] b; @Peer A @Rep [] c; @Rep java.util.List<@Any A> d; @Readonly A e; @ours.Rep A f;
        @other.Rep A g; @Rep @Peer A h; }`,
    },
    ["ours"],
  );
  expect(nodesOf(unit!, "field").map(({ typeReference }) => universes(typeReference))).toEqual([
    "rep",
    "-[rep]",
    "rep[peer]",
    "rep<readonly>",
    "readonly",
    "rep",
    "-",
    "rep+peer",
  ]);
  expect(unit!.annotated).toBe(true);
});

test("an annotation of the same name from elsewhere means nothing", async () => {
  const [ours, theirs] = await resolved({
    "A.java": "import org.jmlspecs.annotation.*; class A { @Pure int m() {} }",
    "B.java": "import org.other.Pure; import org.jmlspecs.annotation.*; class B { @Pure int m() {} }",
  });
  const isPure = (unit = ours!) => has(nodesOf(unit, "method").at(-1)!, Modifier.pure);
  expect([isPure(ours), isPure(theirs), theirs!.annotated]).toEqual([true, false, undefined]);
});

test("JML on a record's component holds for its accessor and its parameter", async () => {
  const [unit] = await resolved({ "A.java": "record A(/*@ readonly @*/ Object item) {}" });
  const [canonical, accessor] = nodesOf(unit!, "method");
  expect([canonical!.parameters[0]!.typeReference, accessor!.result!].map(universes)).toEqual(["readonly", "readonly"]);
});

test("names and types in specifications", async () => {
  const [, unit] = await resolved({
    "B.java": "class B { private /*@ spec_public @*/ int size; //@ public model long weight;\n }",
    "A.java": `class A extends B { A next; //@ in weight;
      //@ invariant next.owner == this;
      /*@ old int before = size;
        @ ensures \\result > \\old(before) && (\\forall int k; 0 <= k; all[k]) && \\fresh(next);
        @ signals (Throwable thrown) thrown != null; @*/
      long m(boolean[] all) { //@ ghost A seen = next;
        //@ loop_invariant i >= 0 && seen != null;
        for (short i = 0; ; ) {} } }`,
  });
  expect(nodesOf(unit!, "name", "select").map((node) => `${node.name}: ${meaningOf(node)}`)).toEqual([
    "weight: B#weight",
    "owner: predefined owner",
    "next: A#next",
    "size: B#size",
    "before: local int",
    "k: local int",
    "all: local boolean[]",
    "k: local int",
    "next: A#next",
    "thrown: local Throwable",
    "next: A#next",
    "i: local short",
    "seen: local A",
  ]);
  const types = nodesOf(unit!, "result", "old", "quantifier", "builtin").map(({ type }) => typeText(type));
  expect(types).toEqual(["long", "int", "boolean", "boolean"]);
});
