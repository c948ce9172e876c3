import { DatalogError, unsupported } from "../error.ts";
import type { Comparison } from "../ir.ts";
import type { AtomFormula, Clause, Formula, Term } from "./ast.ts";
import { type Cursor, reservedWord } from "./cursor.ts";
import { numberValue, type Token } from "./lexer.ts";

const COMPARISONS: Comparison[] = ["=", "!=", "<", "<=", ">", ">="];
/** From the loosest to the tightest. The prefix operators and then `^` follow. */
const INFIX_LEVELS = [
  ["lor"],
  ["lxor"],
  ["land"],
  ["bor"],
  ["bxor"],
  ["band"],
  ["bshl", "bshr", "bshru"],
  ["+", "-"],
  ["*", "/", "%"],
];
const TERM_CONTINUATIONS = [...COMPARISONS, ...INFIX_LEVELS.flat(), "^"];
const PREFIX_FUNCTORS = new Map(Object.entries({ "-": "negate", bnot: "bnot", lnot: "lnot" }));
const NAMED_FUNCTORS = new Set(["cat", "strlen", "substr", "to_string", "to_number", "range", "min", "max"]);
const UNSUPPORTED_TERMS = new Map(
  Object.entries({
    "[": "records",
    nil: "records",
    $: "algebraic data types",
    "@": "user-defined functors",
    autoinc: "`autoinc`",
    mean: "`mean`",
    ord: "`ord`, whose value differs between engines",
    to_float: "floats",
    to_unsigned: "unsigned numbers",
    recursive_iteration_cnt: "`recursive_iteration_cnt`",
  }),
);

export function parseClause(cursor: Cursor): Clause {
  const { at } = cursor.peek();
  const heads = cursor.separated(",", () => parseAtom(cursor));
  if (cursor.sees("<=")) throw unsupported(cursor.peek().at, "subsumption");
  if (heads.length > 1 && !cursor.sees(":-")) throw cursor.unexpected("`:-`");
  const body = cursor.accept(":-") ? parseDisjunction(cursor) : undefined;
  cursor.expect(".", body ? "`,` or `.`" : "`:-` or `.`");
  if (body && cursor.accept(".plan")) skipPlan(cursor);
  return { kind: "clause", heads, body, at };
}

/** Joins are ordered from the sizes of the relations, so a plan is only for Soufflé. */
function skipPlan(cursor: Cursor): void {
  cursor.separated(",", () => {
    cursor.take("number", "the number of a rule version");
    cursor.expect(":");
    cursor.parenthesized(() => cursor.take("number", "the number of an atom"));
  });
}

function parseAtom(cursor: Cursor): AtomFormula {
  const relation = cursor.qualifiedName("a relation");
  return { kind: "atom", relation, terms: cursor.parenthesized(() => parseTerm(cursor)) };
}

function parseDisjunction(cursor: Cursor): Formula {
  const conjunction = (): Formula => ({ kind: "and", parts: cursor.separated(",", () => parseLiteral(cursor)) });
  return { kind: "or", parts: cursor.separated(";", conjunction) };
}

function parseLiteral(cursor: Cursor): Formula {
  const { at } = cursor.peek();
  if (cursor.accept("!")) return { kind: "not", formula: cursor.nested(() => parseLiteral(cursor)) };
  for (const truth of ["true", "false"]) {
    if (!cursor.accept(truth)) continue;
    const zero: Term = { kind: "constant", value: 0, at };
    return { kind: "constraint", operator: truth === "true" ? "=" : "!=", terms: [zero, zero], at };
  }
  for (const operator of ["contains", "match"] as const) {
    if (!cursor.sees(operator) || !cursor.sees("(", 1)) continue;
    cursor.next();
    const [left, right, extra] = cursor.parenthesized(() => parseTerm(cursor));
    if (!left || !right || extra) throw new DatalogError(at, `\`${operator}\` takes 2 arguments`);
    return { kind: "constraint", operator, terms: [left, right], at };
  }
  if (cursor.peek().kind === "name" && (cursor.sees("(", 1) || cursor.sees(".", 1))) return parseAtom(cursor);
  if (cursor.sees("(") && !parenthesesStartTerm(cursor)) {
    cursor.next();
    const formula = cursor.nested(() => parseDisjunction(cursor));
    cursor.expect(")", "`,`, `;` or `)`");
    return formula;
  }
  const left = parseTerm(cursor, "an atom or a constraint");
  const operator = COMPARISONS.find((comparison) => cursor.accept(comparison));
  if (!operator) throw cursor.unexpected("a comparison");
  return { kind: "constraint", operator, terms: [left, parseTerm(cursor)], at };
}

function parenthesesStartTerm(cursor: Cursor): boolean {
  const ahead = cursor.distancePastParentheses();
  return TERM_CONTINUATIONS.some((operator) => cursor.sees(operator, ahead));
}

function parseTerm(cursor: Cursor, expected = "a term"): Term {
  return cursor.nested(() => parseInfix(cursor, parsePrefixed(cursor, expected), 0));
}

function parseInfix(cursor: Cursor, left: Term, loosest: number): Term {
  const level = INFIX_LEVELS.findIndex((operators) => operators.some((operator) => cursor.sees(operator)));
  if (level < loosest) return left;
  const { text: functor, at } = cursor.next();
  return cursor.nested(() => {
    const right = parseInfix(cursor, parsePrefixed(cursor), level + 1);
    return parseInfix(cursor, { kind: "call", functor, terms: [left, right], at }, loosest);
  });
}

function parsePrefixed(cursor: Cursor, expected = "a term"): Term {
  const { kind, text, at } = cursor.peek();
  if (text === "-" && kind !== "string" && cursor.peek(1).kind === "number" && !cursor.sees("^", 2)) {
    cursor.next();
    return numberTerm(cursor.next(), -1);
  }
  const operand = () => cursor.nested(() => parsePrefixed(cursor));
  const functor = PREFIX_FUNCTORS.get(text);
  if (functor && cursor.accept(text)) return { kind: "call", functor, terms: [operand()], at };
  const base = parsePrimary(cursor, expected);
  return cursor.accept("^") ? { kind: "call", functor: "^", terms: [base, operand()], at } : base;
}

function numberTerm(token: Token, sign: number): Term {
  const value = sign * numberValue(token);
  if (value !== (value | 0)) throw new DatalogError(token.at, "this number does not fit in 32 bits");
  return { kind: "constant", value: value | 0, at: token.at };
}

function parsePrimary(cursor: Cursor, expected: string): Term {
  const token = cursor.peek();
  const { kind, text, at } = token;
  if (kind === "number") return numberTerm(cursor.next(), 1);
  if (kind === "string") return { kind: "constant", value: cursor.next().text, at };
  if (kind === "name") return { kind: "variable", name: cursor.next().text, at };
  if (cursor.accept("_")) return { kind: "wildcard", at };
  if (cursor.accept("(")) {
    const term = parseTerm(cursor);
    cursor.expect(")");
    return term;
  }
  const feature = UNSUPPORTED_TERMS.get(text);
  if (feature) throw unsupported(at, feature);
  if (kind !== "keyword") throw cursor.unexpected(expected);
  cursor.next();
  return parseKeywordTerm(cursor, token);
}

function parseKeywordTerm(cursor: Cursor, keyword: Token): Term {
  const { text, at } = keyword;
  if (text === "as" && cursor.accept("(")) {
    const term = parseTerm(cursor);
    cursor.expect(",");
    const type = cursor.qualifiedName("a type");
    cursor.expect(")");
    return { kind: "cast", term, type, at };
  }
  if (NAMED_FUNCTORS.has(text) && cursor.sees("(") && !cursor.sees(":", cursor.distancePastParentheses())) {
    return { kind: "call", functor: text, terms: cursor.parenthesized(() => parseTerm(cursor)), at };
  }
  if (text === "count" && cursor.accept(":")) {
    return { kind: "aggregate", operator: text, target: undefined, body: parseAggregateBody(cursor), at };
  }
  const hasTarget = cursor.peek().kind !== "punctuation" || cursor.sees("(") || cursor.sees("-");
  if ((text === "sum" || text === "min" || text === "max") && hasTarget) {
    const target = parseTerm(cursor);
    cursor.expect(":");
    return { kind: "aggregate", operator: text, target, body: parseAggregateBody(cursor), at };
  }
  throw reservedWord(keyword);
}

function parseAggregateBody(cursor: Cursor): Formula {
  if (!cursor.accept("{")) return parseAtom(cursor);
  const body = parseDisjunction(cursor);
  cursor.expect("}", "`,` or `}`");
  return body;
}
