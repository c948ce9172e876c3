// Turns a clause into flat rules: one for each head and each alternative of its body.
import { DatalogError, type Position } from "../error.ts";
import {
  type Aggregate,
  type Atom,
  allLiterals,
  isVariable,
  type Literal,
  type Operand,
  positiveAtoms,
  type Rule,
  type Test,
  type Variable,
  variablesOf,
} from "../ir.ts";
import type { AtomFormula, Clause, Constraint, Formula, Term } from "../syntax/ast.ts";
import type { Declarations } from "./declarations.ts";
import type { Scope } from "./scopes.ts";

/** A rule with what the checks need to know of its source. */
export interface FlatRule extends Rule {
  /** A variable that stands for a nested term has no name. */
  variables: { name: string | undefined; at: Position }[];
  positions: Map<Literal | Rule["head"], Position>;
  /** The equations that stand for `as`, with the type of their first operand. */
  casts: Map<Literal, string>;
}

interface Conjunct {
  formula: AtomFormula | Constraint;
  negated: boolean;
}

/** A rule's body, or an aggregate's. */
interface Block {
  literals: Literal[];
  names: Map<string, Variable>;
}

const MAXIMUM_ALTERNATIVES = 1024;
const MAXIMUM_LITERALS = 200;
const OPPOSITES: Record<Test["operator"], Test["operator"]> = {
  "=": "!=",
  "!=": "=",
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
  contains: "!contains",
  "!contains": "contains",
  match: "!match",
  "!match": "match",
};

export function flatten(clause: Clause, scope: Scope, declarations: Declarations): FlatRule[] {
  const bodies = clause.body ? alternatives(clause.body, false, clause.at) : [[]];
  return clause.heads.flatMap((head) =>
    bodies.map((body) => new Flattener(scope, declarations).rule(clause, head, body)),
  );
}

/** The disjunctive normal form. */
function alternatives(formula: Formula, negated: boolean, at: Position): Conjunct[][] {
  if (formula.kind === "atom" || formula.kind === "constraint") return [[{ formula, negated }]];
  if (formula.kind === "not") return alternatives(formula.formula, !negated, at);
  const isConjunction = (formula.kind === "and") !== negated;
  let result: Conjunct[][] = isConjunction ? [[]] : [];
  for (const part of formula.parts) {
    const options = alternatives(part, negated, at);
    if ((isConjunction ? result.length * options.length : result.length + options.length) > MAXIMUM_ALTERNATIVES) {
      throw tooLarge(at, `${MAXIMUM_ALTERNATIVES} alternatives`);
    }
    result = isConjunction
      ? result.flatMap((start) => options.map((option) => [...start, ...option]))
      : [...result, ...options];
    if (result[0]!.length > MAXIMUM_LITERALS) throw tooLarge(at, `${MAXIMUM_LITERALS} atoms and operations`);
  }
  return result;
}

/** Soufflé aggregates over the rows of a lone plain atom, but over the named variables of any other body. */
function ignoresWildcards(body: Literal[]): boolean {
  const atoms = positiveAtoms(body);
  if (!atoms.some((atom) => atom.operands.includes(null))) return false;
  const variables = variablesOf(atoms[0]!);
  const generates = (literal: Literal) =>
    literal.kind === "aggregate" || (literal.kind === "compute" && literal.functor === "range");
  return atoms.length > 1 || new Set(variables).size < variables.length || body.some(generates);
}

function tooLarge(at: Position, limit: string): DatalogError {
  return new DatalogError(at, `this rule has more than ${limit}; move a part of it into a relation of its own`);
}

class Flattener {
  private readonly scope: Scope;
  private readonly declarations: Declarations;
  private readonly variables: FlatRule["variables"] = [];
  private readonly positions: FlatRule["positions"] = new Map();
  private readonly casts: FlatRule["casts"] = new Map();

  constructor(scope: Scope, declarations: Declarations) {
    this.scope = scope;
    this.declarations = declarations;
  }

  rule({ at }: Clause, atom: AtomFormula, body: Conjunct[]): FlatRule {
    this.declarations.ownRelation(atom.relation, this.scope);
    const block = this.block(body, atom.terms, new Map());
    const head = { relation: this.relation(atom), operands: atom.terms.map((term) => this.operand(term, block)) };
    this.positions.set(head, atom.relation.at);
    if (this.positions.size > MAXIMUM_LITERALS) throw tooLarge(at, `${MAXIMUM_LITERALS} atoms and operations`);
    const { variables, positions, casts } = this;
    return { head, body: block.literals, source: at, variables, positions, casts };
  }

  /** Names are entered first, because an aggregate shares those that occur anywhere outside it. */
  private block(body: Conjunct[], results: Term[], outer: Block["names"]): Block {
    const block: Block = { literals: [], names: new Map(outer) };
    const enter = (term: Term): void => {
      if (term.kind === "call") term.terms.forEach(enter);
      else if (term.kind === "cast") enter(term.term);
      else if (term.kind === "variable" && !block.names.has(term.name)) {
        block.names.set(term.name, this.variable(term.at, term.name));
      }
    };
    for (const term of [...results, ...body.flatMap(({ formula }) => formula.terms)]) enter(term);
    for (const conjunct of body) this.conjunct(conjunct, block);
    return block;
  }

  private conjunct({ formula, negated }: Conjunct, block: Block): void {
    if (formula.kind === "atom") {
      const relation = this.relation(formula);
      const operands = formula.terms.map((term) => (term.kind === "wildcard" ? null : this.operand(term, block)));
      const atom: Atom = { kind: negated ? "absent" : "atom", relation, operands };
      this.add(atom, formula.relation.at, block);
    } else {
      const [left, right] = formula.terms;
      const operator = negated ? OPPOSITES[formula.operator] : formula.operator;
      const operands: Test["operands"] = [this.operand(left, block), this.operand(right, block)];
      this.add({ kind: "test", operator, operands }, formula.at, block);
    }
  }

  private relation({ relation, terms }: AtomFormula): string {
    const { name, columns } = this.declarations.relation(relation, this.scope);
    if (columns.length === terms.length) return name;
    const declared = `\`${relation.text}(${columns.map((column) => column.name).join(", ")})\``;
    const expected = `${columns.length} argument${columns.length === 1 ? "" : "s"}`;
    throw new DatalogError(relation.at, `${declared} takes ${expected}, but is given ${terms.length}`);
  }

  private operand(term: Term, block: Block): Operand {
    if (term.kind === "constant") return { constant: term.value };
    if (term.kind === "variable") return block.names.get(term.name)!;
    if (term.kind === "wildcard") throw new DatalogError(term.at, "`_` can only be an argument of an atom in a body");
    const result = this.variable(term.at);
    if (term.kind === "call") {
      const operands = term.terms.map((argument) => this.operand(argument, block));
      this.add({ kind: "compute", functor: term.functor, operands, result }, term.at, block);
    } else if (term.kind === "cast") {
      const equation: Test = { kind: "test", operator: "=", operands: [result, this.operand(term.term, block)] };
      this.casts.set(equation, this.declarations.type(term.type, this.scope));
      this.add(equation, term.at, block);
    } else {
      this.add(this.aggregate(term, result, block), term.at, block);
    }
    return result;
  }

  private aggregate(term: Term & { kind: "aggregate" }, result: Variable, outer: Block): Aggregate {
    const [body, other] = alternatives(term.body, false, term.at);
    if (other) throw new DatalogError(term.at, "an aggregate cannot hold a disjunction; give it a relation of its own");
    const targetTerm = term.target ?? { kind: "constant", value: 1, at: term.at };
    const shared = new Map(outer.names);
    // In Soufflé the `x` of `min x : …` hides an `x` outside.
    if (targetTerm.kind === "variable") shared.delete(targetTerm.name);
    const firstLocal = this.variables.length;
    const block = this.block(body!, [targetTerm], shared);
    const target = this.operand(targetTerm, block);
    const used = [...allLiterals(block.literals).flatMap(variablesOf), target].filter(isVariable);
    const operands = [...new Set(used)].filter((variable) => variable < firstLocal);
    const named = [...new Set(used)].filter((variable) => variable >= firstLocal && this.variables[variable]!.name);
    const distinct = ignoresWildcards(block.literals) ? named : undefined;
    return { kind: "aggregate", operator: term.operator, target, body: block.literals, operands, distinct, result };
  }

  private variable(at: Position, name?: string): Variable {
    return this.variables.push({ name, at }) - 1;
  }

  private add(literal: Literal, at: Position, block: Block): void {
    block.literals.push(literal);
    this.positions.set(literal, at);
  }
}
