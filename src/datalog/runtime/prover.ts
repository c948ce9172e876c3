// Finds a tuple's premises by running its rule backwards, over the rows that existed when the tuple was derived.
import type { Proof } from "../api.ts";
import { type Atom, isVariable, positiveAtoms, type Rule, type Variable, variablesOf } from "../ir.ts";
import { JoinGenerator } from "./generator.ts";
import type { History } from "./history.ts";
import type { Join } from "./join.ts";
import { planJoin } from "./planner.ts";
import type { Store } from "./store.ts";

interface Search {
  join: Join;
  atoms: Atom[];
  recursive: Atom[];
  negations: Atom[];
  /** The columns of the head that give the join its variables. */
  columns: number[];
  wanted: Variable[];
}

type Reasons = Pick<Proof, "premises" | "absent">;

export class Prover {
  private readonly store: Store;
  private readonly histories: ReadonlyMap<string, History>;
  private readonly searches = new Map<Rule, Search>();

  constructor(store: Store, histories: ReadonlyMap<string, History>) {
    this.store = store;
    this.histories = histories;
  }

  prove(relation: string, row: number): Proof {
    const tuple = this.store.reader(relation)(row);
    const origin = this.histories.get(relation)!.origin(row);
    if (!origin) return { relation, tuple, premises: [], absent: [] };
    let found: Reasons | undefined;
    const reasons = () => {
      found ??= this.reasons(origin.rule, origin.time, row);
      return found;
    };
    return {
      relation,
      tuple,
      rule: origin.rule.source,
      get premises() {
        return reasons().premises;
      },
      get absent() {
        return reasons().absent;
      },
    };
  }

  private reasons(rule: Rule, time: number, row: number): Reasons {
    if (!this.searches.has(rule)) this.searches.set(rule, this.search(rule));
    const { join, atoms, recursive, negations, columns, wanted } = this.searches.get(rule)!;
    const { cells, arity } = this.store.table(rule.head.relation);
    const limits = recursive.map((atom) => this.histories.get(atom.relation)!.sizeBefore(time));
    const given = columns.map((column) => cells[row * arity + column]!);
    const solution = join(limits, 0, given)!;
    return {
      premises: atoms.map((atom, index) => this.prove(atom.relation, solution[index]!)),
      absent: negations.map(({ relation, operands }) => ({
        relation,
        pattern: operands.map((operand, column) =>
          isVariable(operand)
            ? this.store.decode(relation, column, solution[atoms.length + wanted.indexOf(operand)]!)
            : operand?.constant,
        ),
      })),
    };
  }

  private search({ head, body }: Rule): Search {
    const { program } = this.store;
    const atoms = positiveAtoms(body);
    const recursive = atoms.filter((atom) => program.stratumOf(atom.relation) === program.stratumOf(head.relation));
    const negations = body.filter((literal): literal is Atom => literal.kind === "absent");
    const given = [...new Set(head.operands.filter(isVariable))];
    const wanted = negations.flatMap(variablesOf);
    const request = { body, given, wanted, repeated: true, bounded: recursive };
    const generator = new JoinGenerator(this.store, request, planJoin(request, this.store).order);
    const columns = given.map((variable) => head.operands.indexOf(variable));
    return { join: generator.finding(atoms), atoms, recursive, negations, columns, wanted };
  }
}
