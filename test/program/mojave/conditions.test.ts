import { describe, expect, test } from "vitest";
import { problemsOf, resolved } from "../../frontends/mojave/support.ts";

/** In `⟦wrong¦right⟧`, the first gives exactly one problem and the second none. */
function conditions(rule: string, programs: Record<string, string>) {
  describe(`source/${rule}`, () => {
    test.each(Object.entries(programs))("%s", async (_, program) => {
      const [wrong, right] = ["$1", "$2"].map((choice) => program.replace(/⟦(.*?)¦(.*?)⟧/g, choice));
      expect(await problemsOf(wrong)).toEqual([expect.stringMatching(`^${rule} `)]);
      expect(await problemsOf(right)).toEqual([]);
    });
  });
}

const body = (statements: string) =>
  `module M; interface I {} class A { public int n; public abstract Int v; public static int s() {} }
   class B extends A { public int only; } class C { public int m(A a, B b, int i) { ${statements} } }`;
const specified = (clauses: string) =>
  `module M; class C { C next; int n; public abstract Value v; public int m(int i) ${clauses} { } }`;
const paper = (statements: string) =>
  `module M { int g; class T { int f; method m() { } } procedure none() { } procedure p(T t, int[] a) { ${statements} } }`;

conditions("unknown-name", {
  "a module, and nothing that it might declare": "module A; class K {} module B imports ⟦Z¦A⟧; class C { ⟦Lost¦K⟧ k; }",
  "a superclass, and nothing that it might declare":
    "module M; class A { int n; } class B extends ⟦Z¦A⟧ { public A m() { this.n = n; result = this; } }",
  "a type, once for several fields": "module M; class C { ⟦Z¦C⟧ a, b; public int m() { this.a = this.b.a; } }",
  "the owner of a type universe": "module M; class C { rep<⟦Z¦C⟧> C a; }",
  "a local out of its block": body("{ int x; ⟦} x = 1;¦x = 1; }⟧"),
  "a field of a subclass": body("i = ⟦a¦b⟧.only;"),
  "a static method, which is not inherited": body("i = ⟦B¦A⟧.s();"),
  "a lower-case name in a precondition": specified("pre i = ⟦x¦X⟧;"),
  "a capital in the paper's precondition": "module M { procedure p(int i) requires i = ⟦X¦i⟧; }",
  "a logical variable in a def-clause": "module M; class C { public abstract Int v; def v by ⟦X¦1⟧; }",
  "an override of nothing": "module M { class A { method m() {} } class B extends A { override ⟦n¦m⟧() {} } }",
  "an exposed module": paper("expose ⟦Z¦M⟧ { }"),
  "a class of two imported modules":
    "module A; class K {} module B; class K {} module C imports A, B; class U { ⟦K¦B.K⟧ k; }",
  "a field of two classes": "module M; class A { int w; } class B { int w; } axiom ∀ Value x • x.⟦w¦B@w⟧ > 0;",
});

conditions("duplicate", {
  "a module": "module A; module ⟦A¦B⟧;",
  "a class, whose members are not missed":
    "module M; class A {} class ⟦A¦B⟧ { int n; } class C { ⟦A¦B⟧ x; public int m() { x.n = 1; } }",
  "a predefined class": "module M; class ⟦Operator¦Operators⟧ {}",
  "a field": "module M; class A { int n; boolean ⟦n¦b⟧; public int n() {} }",
  "an overloaded method, whose calls are not judged":
    "module M; class A { public int m() {} public int ⟦m¦k⟧(int i) { this.⟦m¦k⟧(1); } }",
  "a local that hides a parameter": body("{ int j; } { int ⟦i¦j⟧; }"),
  "a local named result": body("int ⟦result¦outcome⟧;"),
  "a variable named si": "module M { int ⟦si¦so⟧; }",
  "an initializer": "module M { initializer {} ⟦initializer {}¦⟧ }",
  "a modifies-clause": specified("modifies {this.n}⟦; modifies¦ ∪⟧ {this.next};"),
  "a method without `override`":
    "module M { class A { method m() {} } class B extends A { ⟦method¦override⟧ m() {} } }",
});

const overriding = (above: string, below: string, between = "") =>
  `module M; class A { ${above} } ${between} class B extends A { ${below} }`;

conditions("type", {
  "a downcast left out": body("b = ⟦a¦(B) a⟧;"),
  "a cast between unrelated classes": body("Object o = (⟦C¦I⟧) a;"),
  "a comparison of unrelated classes": body("if (a == ⟦this¦b⟧) ;"),
  "a condition": body("while (⟦i¦i > 0⟧) ;"),
  "an operand": body("i = ⟦true + true¦1 + 1⟧;"),
  "the number of arguments": body("i = this.m(a, b⟦¦, 1⟧);"),
  "an argument": body("i = Operator.plus(1, ⟦a¦a.n⟧);"),
  "a new interface": body("Object o = new ⟦I¦A⟧();"),
  "an abstract field in code": body("i = a.⟦v¦n⟧;"),
  "a quantifier in code": body("⟦boolean q =¦assert⟧ forall A x :: x.n > 0;"),
  "an assignment to this": body("⟦this¦a⟧ = null;"),
  "a static method on an object": body("i = ⟦a¦A⟧.s();"),
  "this in a static method": "module M; class C { public ⟦static¦⟧ C m() { result = this; } }",
  "result in a precondition": specified("⟦pre¦post⟧ result = 1;"),
  "a method in a specification": specified("req ⟦this.m(1)¦Operator.plus(1, 1)⟧ > 0;"),
  "a value as a number": specified("req ⟦$(this.v)¦aI($(this.v))⟧ > 0;"),
  "a logical variable with two sorts": specified("pre i = X; post ⟦X¦X > 0⟧;"),
  "reach along a number": specified("req reach(this, null, $, ⟦n¦next⟧);"),
  "a modified number": specified("modifies ⟦i¦{this.n}⟧;"),
  "a def-clause of another sort": "module M; class C { public abstract list of Int v; def v by ⟦1¦[1] + []⟧; }",
  "a sort for a concrete field": "module M; class C { public ⟦¦abstract⟧ set of Int v; }",
  "old in a precondition": "module M { procedure p(int i) ⟦requires¦ensures⟧ old(i) = i; }",
  "the value of a procedure with none": paper("⟦M.g := ¦⟧M.none();"),
  "an array of a subclass": paper("⟦Object¦T⟧[] all := new T[1];"),
  "an object as its own owner's name": paper("t := new <⟦t¦[t, T]⟧> T;"),
  "a state as a number": paper("assert M.si = ⟦1¦valid⟧;"),
  "cyclic inheritance":
    "module M; class A extends B {} class B extends ⟦A¦Object⟧ { public int m() { A a = (A) this; } }",
  "a class that extends an interface": "module M; interface I {} class A ⟦extends¦implements⟧ I {}",
  "a missing implementation, once":
    "module M; interface I { int m(); } class A implements I { ⟦¦public int m() {}⟧ } class B extends A {}",
  "interfaces that disagree":
    "module M; interface I { int m(); } interface J { ⟦boolean¦int⟧ m(); } interface K extends I, J {}",
  "a body in an interface": "module M; interface I { int m()⟦ {}¦;⟧ }",
  "a concrete field in an interface": "module M; interface I { public ⟦int¦abstract Int⟧ n; }",
  "a covariant result": overriding("public A m() {}", "public ⟦B¦A⟧ m() {}"),
  "a static override": overriding("⟦public¦private⟧ int m() {}", "public static int m() {}"),
  "a req-clause for an inherited body": overriding("public int m() {}", "public int m() ⟦req¦public pre⟧ true;"),
  "an import of the other form": "module A⟦ {}¦;⟧ module B imports A;",
});

conditions("access", {
  "default access on an instance method, once":
    "module A; class K { ⟦¦public⟧ int m() {} } module B imports A; class U { public int u(K k) { k.m(); } }",
  "a private abstract field": "module M; class C { ⟦private¦public⟧ abstract Int v; }",
  "a hidden clause in an interface": "module M; interface I { abstract Int v; ⟦private¦⟧ def v by 1; }",
  "an override with less access": overriding("protected int m() {}", "⟦private protected¦protected⟧ int m() {}"),
  "a protected override in another module": overriding(
    "protected int m() {}",
    "⟦protected¦public⟧ int m() {}",
    "module N imports M;",
  ),
  "a private protected override": overriding(
    "private protected int m() {}",
    "⟦private¦private protected⟧ int m() {}",
    "module N imports M;",
  ),
  "an inherited implementation that is not public":
    "module M; interface I { int m(); } class A { ⟦protected¦public⟧ int m() {} } class B extends A implements I {}",
  "an assignment to owner": paper("⟦t.owner := M¦assert t.owner = M⟧;"),
  "an import of Main": "module ⟦Main¦Base⟧; module B imports ⟦Main¦Base⟧;",
});

test.each([
  ["private", ["Home"]],
  ["", ["Home", "Friend", "NearChild"]],
  ["private protected", ["Home", "NearChild", "FarChild"]],
  ["protected", ["Home", "Friend", "NearChild", "FarChild"]],
  ["public", ["Home", "Friend", "NearChild", "FarChild", "Stranger"]],
])("the mode %j admits %j", async (mode, admitted) => {
  const users = ["Home", "Friend", "NearChild", "FarChild", "Stranger"];
  const use = "public int m(Home h) { result = h.f; }";
  const text = `module A; class Home { ${mode} int f; ${use} }
    class Friend { ${use} }
    class NearChild extends Home { ${use} }
    module B imports A; class FarChild extends Home { ${use} }
    class Stranger { ${use} }`;
  const [{ problems }] = await resolved(text);
  const refused = problems.map(({ rule, start }) => `${rule} ${users[text.slice(0, start).split("\n").length - 1]}`);
  expect(refused).toEqual(users.filter((user) => !admitted.includes(user)).map((user) => `source/access ${user}`));
});

test.each([
  ["module M; class Ledger { Legder l; }", "did you mean `Ledger`?"],
  ["module M; class C { int balance; public int m() { this.balanse = 1; } }", "did you mean `balance`?"],
  ["module M; class C { public int m() { reslut = 1; } }", "did you mean `result`?"],
  ["module TEXT {} module M imports Text {}", "did you mean `TEXT`?"],
  ["module A { int g; } module M imports A { invariant g > 0; }", "write `A.g`"],
  ["module M; class C { Int n; }", "write `int`"],
  ["module M; class C { public int m(int a) { b = 1; } }", undefined],
])("%s gets the help %s", async (text, help) => {
  const [{ problems }] = await resolved(text);
  expect(problems.map((problem) => problem.help)).toEqual([help]);
});
