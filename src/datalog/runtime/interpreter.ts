// Runs a plain join from a list of steps. Most joins end before the JIT compiler would have optimized code of their
// own, whereas this one loop is optimized once for all of them. It finds the same rows in the same order.
import { type Atom, isAtom, isVariable, type Literal, type Operand, type Variable, variablesOf } from "../ir.ts";
import { indexFor, type Join, type JoinRequest } from "./join.ts";
import type { Store } from "./store.ts";
import { givenColumns, hashRow, type Index, type Table } from "./table.ts";

const NOTHING = new Int32Array(0);
const Kind = { atom: 0, absent: 1, comparison: 2, insert: 3 } as const;
/** The outcomes that a comparison accepts: 1 for less, 2 for equal and 4 for greater. */
const OUTCOMES: Record<string, number> = { "<": 1, "=": 2, "<=": 3, ">": 4, "!=": 5, ">=": 6 };

/** One class for all kinds, so that the loop sees one shape of object. Values are held in numbered registers. */
class Step {
  readonly kind: number;
  readonly table: Table;
  following: Step = this;
  index: Index | undefined = undefined;
  /** The registers of the index's key, the comparison's sides or the head. */
  operands: Int32Array = NOTHING;
  /** Pairs of a column and a register: those that must agree, and those that get a value. */
  checks: Int32Array = NOTHING;
  bindings: Int32Array = NOTHING;
  outcomes = 0;
  /** No later step reads what this one binds. */
  oneRowSuffices = false;
  /** The head has all its values before this step. */
  oneSolutionSuffices = false;
  start = 0;
  limit = 0;
  /** As they were when the run began, since the head's table may replace them. */
  cells: Int32Array = NOTHING;
  heads: Int32Array = NOTHING;
  next: Int32Array = NOTHING;

  constructor(kind: number, table: Table) {
    this.kind = kind;
    this.table = table;
  }
}

/** Whether there is a solution from this step on. */
function solve(step: Step, registers: Int32Array): boolean {
  const { kind, operands } = step;
  if (kind === Kind.insert) {
    const { cells, size } = step.table;
    const offset = size * operands.length;
    for (let column = 0; column < operands.length; column++) cells[offset + column] = registers[operands[column]!]!;
    step.table.commit();
    return true;
  }
  if (kind === Kind.comparison) {
    const left = registers[operands[0]!]!;
    const right = registers[operands[1]!]!;
    return (step.outcomes & (left < right ? 1 : left === right ? 2 : 4)) !== 0 && solve(step.following, registers);
  }
  const { cells, heads, next, limit, checks, bindings } = step;
  const { arity } = step.table;
  const isScan = operands.length === 0;
  let found = false;
  let row = isScan ? step.start : heads[hashRow(registers, 0, operands) & (heads.length - 1)]!;
  rows: for (; isScan ? row < limit : row >= 0; row = isScan ? row + 1 : next[row]!) {
    if (row >= limit) continue;
    const offset = row * arity;
    for (let pair = 0; pair < checks.length; pair += 2) {
      if (cells[offset + checks[pair]!] !== registers[checks[pair + 1]!]) continue rows;
    }
    if (kind === Kind.absent) return false;
    for (let pair = 0; pair < bindings.length; pair += 2) {
      registers[bindings[pair + 1]!] = cells[offset + bindings[pair]!]!;
    }
    if (solve(step.following, registers)) found = true;
    if (step.oneRowSuffices || (found && step.oneSolutionSuffices)) break;
  }
  return kind === Kind.absent ? solve(step.following, registers) : found;
}

/** Atoms with no variable twice, negations, and comparisons that need no text. */
export function isPlain(literal: Literal): boolean {
  if (literal.kind === "test") return literal.textual ? /^!?=$/.test(literal.operator) : true;
  return isAtom(literal) && new Set(variablesOf(literal)).size === variablesOf(literal).length;
}

/** A join over plain literals that adds a row to `head` for each solution. */
export function interpret(store: Store, request: JoinRequest, order: Literal[], head: Table, results: Operand[]): Join {
  const values: number[] = [];
  const bound = new Map<Variable, number>();
  const registerOf = (operand: Operand | null) => {
    if (isVariable(operand)) return bound.get(operand);
    return operand === null ? undefined : values.push(store.symbols.encode(operand.constant)) - 1;
  };

  function atomStep(atom: Atom, later: Variable[]): Step {
    const step = new Step(Kind[atom.kind], store.table(atom.relation));
    const keys = atom.operands.map(registerOf);
    step.oneSolutionSuffices = request.wanted.every((variable) => bound.has(variable));
    step.index = indexFor(atom, givenColumns(keys), request, store);
    if (step.index) step.operands = step.index.columns.map((column) => keys[column]!);
    const [checks, bindings]: [number[], number[]] = [[], []];
    for (const [column, operand] of atom.operands.entries()) {
      if (keys[column] !== undefined) checks.push(column, keys[column]);
      else if (isVariable(operand) && later.includes(operand)) {
        bound.set(operand, values.length);
        bindings.push(column, values.push(0) - 1);
      }
    }
    step.checks = new Int32Array(checks);
    step.bindings = new Int32Array(bindings);
    step.oneRowSuffices = bindings.length === 0;
    return step;
  }

  const steps: Step[] = [];
  const scans: { step: Step; position: number; isDelta: boolean }[] = [];
  for (const [position, literal] of order.entries()) {
    if (isAtom(literal)) {
      const step = atomStep(literal, [...request.wanted, ...order.slice(position + 1).flatMap(variablesOf)]);
      scans.push({ step, position: request.bounded.indexOf(literal), isDelta: literal === request.delta });
      steps.push(step);
    } else if (literal.kind === "test") {
      const [left, right] = literal.operands.map(registerOf);
      if (left === undefined) bound.set(literal.operands[0] as Variable, right!);
      else if (right === undefined) bound.set(literal.operands[1] as Variable, left);
      else {
        const step = new Step(Kind.comparison, head);
        step.operands = Int32Array.of(left, right);
        step.outcomes = OUTCOMES[literal.operator]!;
        steps.push(step);
      }
    }
  }
  const insert = new Step(Kind.insert, head);
  insert.operands = new Int32Array(results.map((operand) => registerOf(operand)!));
  steps.push(insert);
  for (const [position, step] of steps.entries()) step.following = steps[position + 1] ?? step;

  const registers = new Int32Array(values);
  return (limits, start) => {
    for (const { step, position, isDelta } of scans) {
      step.index?.update(step.table);
      step.cells = step.table.cells;
      step.heads = step.index?.heads ?? NOTHING;
      step.next = step.index?.next ?? NOTHING;
      step.start = isDelta ? start : 0;
      step.limit = position < 0 ? step.table.size : limits[position]!;
    }
    solve(steps[0]!, registers);
    return undefined;
  };
}
