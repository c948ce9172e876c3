// Small programs with the expected tuples of `result`. They run on our engine and, where it is installed, on Soufflé.
const NUMBERS = ".decl n(x: number) n(1). n(2). n(3).\n";
const EDGES = ".decl edge(x: number, y: number) edge(1, 2). edge(1, 3). edge(2, 3). edge(3, 4).\n";
const WORDS = '.decl word(w: symbol) word("pear"). word("apple"). word("fig").\n';
const ONE = ".decl result(x: number)\n";
const TWO = ".decl result(x: number, y: number)\n";
const TEXT = ".decl result(x: symbol)\n";

export const PROGRAMS: Record<string, [source: string, expected: string[]]> = {
  "linear recursion": [
    `${EDGES}${TWO} result(x, y) :- edge(x, y). result(x, z) :- result(x, y), edge(y, z).`,
    ["1 2", "1 3", "1 4", "2 3", "2 4", "3 4"],
  ],
  "non-linear recursion with a plan": [
    `${EDGES}${TWO} result(x, y) :- edge(x, y). result(x, z) :- result(x, y), result(y, z).\n.plan 1: (2, 1)`,
    ["1 2", "1 3", "1 4", "2 3", "2 4", "3 4"],
  ],
  "mutual recursion": [
    `.decl result, odd(x: number) result(0). odd(x + 1) :- result(x), x < 5. result(x + 1) :- odd(x).`,
    ["0", "2", "4", "6"],
  ],
  "negation with a wildcard": [`${EDGES}${ONE} result(y) :- edge(_, y), !edge(y, _).`, ["4"]],
  "a repeated variable": [`${EDGES}${ONE} edge(7, 7). result(x) :- edge(x, x).`, ["7"]],
  "nested disjunction": [`${NUMBERS}${ONE} result(x) :- n(x), (x = 1; (x > 1, x != 2)).`, ["1", "3"]],
  "a negated group": [`${NUMBERS}${EDGES}${ONE} result(x) :- n(x), !(x = 1; edge(x, 4)).`, ["2"]],
  "parentheses around a term": [`${NUMBERS}${ONE} result(x) :- n(x), (x + 1) * 2 = 6.`, ["2"]],
  "several heads": [`${NUMBERS}${ONE} result(x), result(-x) :- n(x), x < 2.`, ["-1", "1"]],
  "relations without columns": [
    `${NUMBERS}${ONE} .decl yes, no() yes() :- n(_). no() :- n(9). result(1) :- yes(), !no(). result(2) :- no().`,
    ["1"],
  ],
  "true and false": [`${ONE} result(1) :- true. result(2) :- false.`, ["1"]],
  "an expression in a body atom": [`${NUMBERS}${ONE} result(x) :- n(x), n(x + 2).`, ["1"]],
  "a chain of equations": [`${ONE} result(z) :- z = y, x + 1 = y, x = 4.`, ["5"]],
  "arithmetic and precedence": [
    `${TWO} result(1, 2 + 3 * 4 - 1). result(2, -7 / 2). result(3, -7 % 3). result(4, -2 ^ 2). result(5, 2 ^ 3 ^ 2).
     result(6, 10 - 3 - 2). result(7, 0x10 + 0b11). result(8, 2147483647 + 1).`,
    ["1 13", "2 -3", "3 -1", "4 -4", "5 512", "6 5", "7 19", "8 -2147483648"],
  ],
  "bits and logic": [
    `${TWO} result(1, 6 band 3 bor 8). result(2, 6 bxor 3). result(3, bnot 0). result(4, 1 bshl 4).
     result(5, -8 bshr 1). result(6, -1 bshru 28). result(7, 2 land 3). result(8, 0 lor 0). result(9, lnot 0 lxor 1).`,
    ["1 10", "2 5", "3 -1", "4 16", "5 -4", "6 15", "7 1", "8 0", "9 0"],
  ],
  "string functors": [
    `${TEXT} result(cat("a", "b", to_string(strlen("four")))). result(substr("window", 1, 3)).
     result(substr("abc", 1, 9)). result(to_string(to_number("-12") + 1)).`,
    ["-11", "ab4", "bc", "ind"],
  ],
  "contains and match": [
    `${WORDS}${TEXT} result(w) :- word(w), contains("p", w), !match("p.*", w). result(w) :- word(w), match("i|fig", w).`,
    ["apple", "fig"],
  ],
  "symbols in the order of their text": [`${WORDS}${TEXT} result(w) :- word(w), w < "grape".`, ["apple", "fig"]],
  "min and max as functors": [
    `${TEXT} result(to_string(min(3, 1, 2))). result(to_string(max(3, 9))). result(max("b", "a")).`,
    ["1", "9", "b"],
  ],
  ranges: [
    `${TWO} result(1, x) :- x = range(0, 2). result(2, x) :- x = range(2, 0). result(3, x) :- x = range(0, 5, 4).`,
    ["1 0", "1 1", "2 1", "2 2", "3 0", "3 4"],
  ],
  "count for each group": [
    `${NUMBERS}${EDGES}${TWO} n(4). result(x, c) :- n(x), c = count : edge(x, _).`,
    ["1 2", "2 1", "3 1", "4 0"],
  ],
  "count over a join, where wildcards do not count": [
    `${NUMBERS}${EDGES}${TWO} result(c, d) :- c = count : { n(x), edge(x, _) }, d = count : { n(x), edge(x, y) }.`,
    ["3 4"],
  ],
  "sum with equal summands": [`${EDGES}${ONE} result(s) :- s = sum y : { edge(_, y) }.`, ["12"]],
  "min and max of nothing": [
    `${NUMBERS}${EDGES}${TWO} n(4). result(x, m) :- n(x), m = max y + 1 : { edge(x, y), y != 4 }.`,
    ["1 4", "2 4"],
  ],
  "an aggregate as a filter": [
    `${EDGES}${TWO} result(x, y) :- edge(x, y), y = min z : edge(x, z).`,
    ["1 2", "2 3", "3 4"],
  ],
  "a target that hides an outer variable": [
    `${NUMBERS}${TWO} result(x, m) :- n(x), m = max x : n(x).`,
    ["1 3", "2 3", "3 3"],
  ],
  "subtypes, unions, aliases and casts": [
    `.type Cat <: symbol .type Dog <: symbol .type Pet = Cat | Dog .type Animal = Pet
     .decl kitten(c: Cat) kitten("tom"). .decl name(n: symbol) name("rex"). .decl result(p: Animal)
     result(c) :- kitten(c). result(as(n, Dog)) :- name(n).`,
    ["rex", "tom"],
  ],
  "components with type parameters and bases": [
    `.type Node <: number
     .comp Graph<T> { .decl arc(from: T, to: T) }
     .comp Closure<T> : Graph<T> { .decl path(from: T, to: T) path(x, y) :- arc(x, y). path(x, z) :- path(x, y), arc(y, z). }
     .comp Loops<T> { .init closure = Closure<T> .decl looping(node: T) looping(x) :- closure.path(x, x). }
     .init first = Loops<Node> .init second = Loops<symbol>
     first.closure.arc(1, 2). first.closure.arc(2, 1). first.closure.arc(2, 3). second.closure.arc("a", "a").
     .decl result(x: Node) result(x) :- first.looping(x), second.looping("a").`,
    ["1", "2"],
  ],
  "strings that look like code": [
    `${TEXT} result("\\"); throw 1; //"). result(cat(x, "\${y}\`")) :- x = "*/ \\\\".`,
    ['"); throw 1; //', "*/ \\$" + "{y}`"],
  ],
};
