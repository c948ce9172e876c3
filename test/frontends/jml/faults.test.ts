import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { read, readBody, readMembers } from "./support.ts";

describe("comments that are not JML", () => {
  test.each([
    "//@Override",
    '//@SuppressWarnings("x")',
    "//@formatter:off",
    "//@author someone",
    "//@Injected long address;",
    "//@@@ check this later",
    "//@@@@@@@@",
    "//@returns the size",
    "//@{",
    "/*@Nullable*/",
    "/*@@@ banner @@@*/",
    "// @ invariant x;",
    "/** @invariant x; */",
    "//+RAC@ invariant x;",
    "//-ESC@ invariant x;",
    "//+ESC-OWNLINT@ invariant x;",
  ])("%s", async (comment) => {
    const { unit, all } = await readMembers(`${comment}\nvoid m() {}`);
    expect([unit.problems, unit.annotated ?? false, all("invariant")]).toEqual([[], false, []]);
  });

  test("a commented-out annotation does not disturb the JML around it", async () => {
    const { problems, all } = await readMembers("//@ requires a;\n//@Override\n//@ ensures b;\nvoid m() {}");
    expect([problems, all("specification-case")[0]!.clauses.length]).toEqual([[], 2]);
  });
});

describe("comments that are JML", () => {
  test.each([
    "//@invariant x;",
    "//@@ invariant x;",
    "//@invariant x &&\n//@y;",
    "//-RAC@ invariant x;",
    "/*+ESC+RAC@ invariant x; @*/",
    "//+@ invariant x;",
    "//@ axiom y; //@ invariant x; // invariant z;",
    "/*@ invariant x; // to the end of the block */",
    "/*@ invariant\r  @@ x; @@*/",
  ])("%s", async (comment) => {
    const { unit, all } = await readMembers(comment);
    expect([unit.problems, unit.annotated, all("invariant").length]).toEqual([[], true, 1]);
  });
});

describe("what is not understood", () => {
  test.each([
    ["ensures a +;", "ensures a +;"],
    ["ensures (a;", "ensures (a;"],
    ["ensures \\forall int i; 0 <= i; a +;", "ensures \\forall int i; 0 <= i; a +;"],
    ["frobnicate a > 0;", "frobnicate a > 0;"],
    ["ensure a;", "ensure a;"],
    ["ensures \\frish(a);", "\\frish(a)"],
    ["ensures (* in words *);", "(* in words *)"],
    ["loop_invariant a;", "loop_invariant a;"],
    ["|}", "|}"],
  ])("%s is skipped, and its neighbours count", async (clause, reported) => {
    const { named, problems, unit } = await readMembers(`/*@ requires p;\n @ ${clause}\n @ ensures q; @*/ void m() {}`);
    expect([problems, unit.problems[0]!.rule]).toEqual([[reported], "source/unsupported"]);
    const kinds = named("method", "m").specification![0]!.clauses.map((each) => each.kind);
    expect(kinds).toEqual(["requires", "skipped", "ensures"]);
  });

  test("a mistyped keyword gets a suggestion, and marks both the class and the method", async () => {
    const { unit, all } = await readMembers("//@ private invarient x > 0;\nvoid m() {}");
    expect(unit.problems).toMatchObject([{ help: "did you mean `invariant`?" }]);
    expect(all("skipped").length).toBe(2);
  });

  test("a mistyped keyword without a blank is reported in a file that has JML", async () => {
    expect((await readMembers("//@ invariant a;\nint x;\n//@invarient b;")).problems).toEqual(["invarient b;"]);
  });

  test("a broken member leaves the next declaration alone", async () => {
    const { named, problems, all } = await readMembers("//@ public ghost int = ;\n//@ invariant a;\nint x;");
    expect([problems, named("field", "x").modifiers, all("invariant")[0]!.modifiers]).toEqual([["int = ;"], 0, 0]);
  });

  test("a broken loop clause marks its loop", async () => {
    const { all } = await readBody("//@ maintaining a b;\n//@ decreases n;\nwhile (a) {}");
    expect(all("loop")[0]!.clauses!.map((clause) => clause.kind)).toEqual(["skipped", "decreases"]);
  });

  test.each(["//@ assert a;", "//@ requires a;\nint x;", "//@ in g;", "//@ {| requires a;\nvoid m() {}"])(
    "%s is out of place",
    async (members) => {
      const { problems, all } = await readMembers(members);
      expect([problems.length, all("skipped").length]).toEqual([1, 1]);
    },
  );

  test("JML whose Java does not parse gets no finding of its own", async () => {
    const { unit } = await readMembers("//@ requires a;\n/*@ pure @*/ void (int) {}");
    expect(new Set(unit.problems.map((problem) => problem.rule))).toEqual(new Set(["source/syntax"]));
  });

  test("nesting past the limit is reported", async () => {
    const { unit } = await readMembers(`//@ invariant ${"(".repeat(6000)}a${")".repeat(6000)};`);
    expect(unit.problems.map((problem) => problem.rule)).toEqual(["source/limit"]);
  });

  test("nested chains of comparisons do not multiply without end", async () => {
    const { unit } = await readMembers(`//@ invariant ${"a < (".repeat(40)}b${") < c".repeat(40)};`);
    expect(unit.problems.map((problem) => problem.rule)).toEqual(["source/unsupported"]);
  });
});

test("mutated JML never crashes the reader, and all places stay inside the file", async () => {
  const seeds = [
    "public normal_behavior old int k = n ; {| requires 0 <= k < n ; also assignable a [ 0 .. k ] , this . * ; |}",
    "private invariant \\forall rep T t ; t . owner == this ; ( ( peer List < T > ) t ) . size ( ) > \\old ( n ) ;",
    "model pure int f ( int i ) { if ( i > 0 ) return f ( i - 1 ) ; return new int [ ] { 1 } [ 0 ] ; }",
    "ghost rep peer T [ ] g = null ; in h ; maps g [ * ] \\into h ; represents h <- 1 ; signals ( E e ) true ;",
    "maintaining i > 0 ; decreases i ; set g = 1 ; assert ( * so * ) ; \n //@ \" ' /* @",
  ].map((seed) => seed.split(" "));
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.array(fc.constantFrom(...seeds.flat()), { maxLength: 2 }));
  const slots = "§ class A { § int x; § T m(§ T p) § { § while (a) § n = (§ T) p; § if (a) § return; § } § }".split(
    "§",
  );
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...seeds), fc.array(edit), fc.nat(slots.length - 2), async (seed, edits, slot) => {
      const words = [...seed];
      for (const [at, removed, added] of edits) words.splice(at % (words.length + 1), removed, ...added);
      const text = `${slots.slice(0, slot + 1).join("")}/*@ ${words.join(" ")} @*/${slots.slice(slot + 1).join("")}`;
      const { unit, nodes } = await read(text);
      const outside = [...unit.problems, ...nodes].filter(({ start, end }) => !(start <= end && end <= text.length));
      expect([outside, new Set(nodes).size]).toEqual([[], nodes.length]);
    }),
    { seed: 7, numRuns: 600 },
  );
});
