// Faulty programs, with the column and the start of our message. The fault is on the line after `PRELUDE`.
export const PRELUDE = `.type Id <: symbol .type Cat <: Id .type Dog <: Id .type Age <: number
.decl id(x: Id) .decl kitten(x: Cat) .decl dog(x: Dog) .decl n, m(x: number) .decl age(x: Id, years: Age)
`;

type Fault = [source: string, column: number, message: string];

/** Soufflé refuses these too. */
export const INVALID: Fault[] = [
  ["n(1) n(2).", 6, "expected `:-` or `.`, found `n`"],
  ["n(x) :- m(x)", 13, "expected `,` or `.`, found the end of the file"],
  ["n(1), m(1).", 11, "expected `:-`"],
  ['id("open).', 4, "this string is not closed"],
  ['id("\\d").', 4, "unknown escape `\\d`"],
  ["n(1) & m(1).", 6, "unexpected character `&`"],
  ["n(2147483648).", 3, "this number does not fit in 32 bits"],
  ["n(count) :- m(count).", 3, "`count` is a reserved word"],
  ["n(1) :- m(match).", 11, "`match` is a reserved word"],
  [".decl r(input: number)", 9, "`input` is a reserved word"],
  [".decl range(x: number)", 7, "`range` is a reserved word"],
  ["dog(x) :- kiten(x).", 11, "relation `kiten` is not declared; did you mean `kitten`?"],
  [".output missing", 9, "relation `missing` is not declared"],
  [".decl r(x: Missing)", 12, "type `Missing` is not declared"],
  [".decl dog(x: Dog)", 7, "relation `dog` is declared twice; the first is at main.dl:2"],
  [".type Cat <: Id", 7, "type `Cat` is declared twice"],
  [".decl r(x: Id, x: Id)", 16, "`r` has two columns named `x`"],
  [".type A = B .type B = A", 7, "type `A` is defined in terms of itself"],
  [".type Mixed = Cat | Age", 7, "the union `Mixed` mixes symbols and numbers"],
  [".type Pet = Cat | Dog .type Puppy <: Pet", 29, "type `Puppy` cannot be a subtype of the union"],
  ["id(x) :- age(x).", 10, "`age(x, years)` takes 2 arguments, but is given 1"],
  ["n(strlen()).", 3, "`strlen` does not take 0 arguments"],
  ['n("one").', 1, 'type mismatch: `"one"` has type `symbol`, but column `x` of `n` needs `number`'],
  ["dog(x) :- id(x).", 1, "type mismatch: `x` has type `Id`, but column `x` of `dog` needs `Dog`; narrow it"],
  ["id(x) :- dog(x), kitten(x).", 18, "type mismatch: `x` has type `Dog`, but column `x` of `kitten` needs `Cat`"],
  ["id(x) :- dog(x), kitten(y), x != y.", 29, "type mismatch: `x` has type `Dog`, but `y` has type `Cat`"],
  ['age("a", x) :- n(x).', 1, "type mismatch: `x` has type `number`"],
  ["n(x) :- n(x), !dog(x).", 16, "type mismatch: `x` has type `number`"],
  ["n(x + 1) :- id(x).", 5, "type mismatch: `x` has type `Id`, but `+` needs `number`"],
  ["id(y) :- y = min x : id(x).", 14, "type mismatch: `x` has type `Id`, but `min` needs `number`"],
  ["n(x) :- m(y).", 3, "variable `x` is ungrounded"],
  ["n(x).", 3, "variable `x` is ungrounded"],
  ["n(1) :- m(1), !m(x).", 18, "variable `x` is ungrounded"],
  ["n(x) :- m(x + 1).", 3, "variable `x` is ungrounded"],
  ["n(x) :- m(x); m(1).", 3, "variable `x` is ungrounded"],
  ["n(s) :- s = sum y : m(_).", 17, "variable `y` is ungrounded"],
  ["n(_) :- m(1).", 3, "`_` can only be an argument of an atom in a body"],
  [
    "n(1) :- !m(1). m(x) :- n(x).",
    10,
    "negation in a cycle: `n` negates `m`, which is not complete before it (n -> m -> n)",
  ],
  ["n(c) :- c = count : n(_).", 21, "aggregate in a cycle: `n` aggregates `n`"],
  ["n(c) :- c = count : { m(1); m(2) }.", 13, "an aggregate cannot hold a disjunction"],
  [".init g = Missing", 11, "component `Missing` is not declared"],
  [".comp C<T> {} .init c = C", 25, "component `C` has 1 type parameters, but is given 0"],
  [".comp C : C {} .init c = C", 11, "component `C` contains itself"],
  ['#include "missing.dl"', 1, "cannot read `missing.dl`: no such file"],
];

/** Beyond our dialect or our limits. */
export const REFUSED: Fault[] = [
  ["n(1). /* open", 7, "this comment is never closed"],
  ['#include "main.dl"', 1, "`main.dl` includes itself"],
  ['id(x) :- id(x), match("(", x).', 17, '"(" is not a regular expression'],
  ["#define A 1", 1, "unsupported Soufflé feature: `#define`"],
  [".type P = [x: number]", 11, "unsupported Soufflé feature: records"],
  [".type T = Leaf {}", 16, "unsupported Soufflé feature: algebraic data types"],
  [".decl r(x: float)", 12, "unsupported Soufflé feature: the type `float`"],
  [".decl r(x: Id, y: Id) eqrel", 23, "unsupported Soufflé feature: the qualifier `eqrel`"],
  [".decl r(x: Id) choice-domain x", 16, "unsupported Soufflé feature: `choice-domain`"],
  ["n(x) <= n(y) :- x < y.", 6, "unsupported Soufflé feature: subsumption"],
  ["n(ord(x)) :- id(x).", 3, "unsupported Soufflé feature: `ord`"],
  ['.input n(filename="n.csv")', 1, "unsupported Soufflé feature: parameters of `.input`"],
  ["id(x) :- 3 = min y : age(x, y).", 4, "unsupported Soufflé feature: witnesses"],
  [`n(${"(".repeat(100_000)}`, 203, "more than 200 levels of nesting"],
  [`n(1) :- ${"(m(1); m(2)), ".repeat(40)}m(3).`, 1, "this rule has more than 1024 alternatives"],
  [`n(1) :- ${"m(1), ".repeat(10_000)}m(3).`, 1, "this rule has more than 200 atoms"],
];
