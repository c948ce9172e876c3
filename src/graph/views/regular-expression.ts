// The words that lead from one state of an automaton to another, by eliminating states, in the book's notation.
import { DirectedGraph } from "graphology";
import { UserError } from "../../support/user-error.ts";

export interface Transition {
  source: string;
  target: string;
  symbol: string;
}

/** The expression can grow exponentially with the states. */
const LONGEST_EXPRESSION = 100_000;

interface Expression {
  text: string;
  form: "atom" | "product" | "sum";
}

const EMPTY_WORD: Expression = { text: "ε", form: "atom" };

function checked(expression: Expression): Expression {
  if (expression.text.length <= LONGEST_EXPRESSION) return expression;
  throw new UserError(
    `the regular expression has more than ${LONGEST_EXPRESSION} characters; choose fields that are closer`,
  );
}

function sum(left: Expression | undefined, right: Expression): Expression {
  return left ? checked({ text: `${left.text} + ${right.text}`, form: "sum" }) : right;
}

function product(...all: Expression[]): Expression {
  const factors = all.filter((factor) => factor !== EMPTY_WORD);
  if (factors.length < 2) return factors[0] ?? EMPTY_WORD;
  return checked({
    text: factors.map(({ text, form }) => (form === "sum" ? `(${text})` : text)).join(" "),
    form: "product",
  });
}

function star(body: Expression | undefined): Expression {
  return body ? { text: body.form === "atom" ? `${body.text}*` : `(${body.text})*`, form: "atom" } : EMPTY_WORD;
}

/** `+` is choice, a space is sequence, `*` is repetition, `ε` is the empty word and `∅` is no word. */
export function regularExpression(transitions: readonly Transition[], from: string, to: string): string {
  // No field's name has a space.
  const [start, end] = [" start", " end"];
  const graph = new DirectedGraph<Record<string, never>, { words?: Expression }>();
  const between = (source: string, target: string) =>
    graph.hasEdge(source, target) ? graph.getEdgeAttribute(source, target, "words") : undefined;
  const add = (source: string, target: string, words: Expression) =>
    graph.updateEdge(source, target, (earlier) => ({ words: sum(earlier.words, words) }));
  add(start, from, EMPTY_WORD);
  add(to, end, EMPTY_WORD);
  for (const { source, target, symbol } of transitions) add(source, target, { text: symbol, form: "atom" });

  const states = new Set(graph.filterNodes((node) => node !== start && node !== end));
  // Taking the state with the fewest paths through it first keeps the expression short.
  const paths = (state: string) => graph.inDegreeWithoutSelfLoops(state) * graph.outDegreeWithoutSelfLoops(state);
  while (states.size > 0) {
    let state = "";
    for (const other of states) {
      if (state === "" || paths(other) < paths(state)) state = other;
      if (paths(state) <= 1) break;
    }
    const loop = star(between(state, state));
    for (const source of graph.inNeighbors(state).filter((node) => node !== state)) {
      for (const target of graph.outNeighbors(state).filter((node) => node !== state)) {
        add(source, target, product(between(source, state)!, loop, between(state, target)!));
      }
    }
    graph.dropNode(state);
    states.delete(state);
  }
  return between(start, end)?.text ?? "∅";
}
