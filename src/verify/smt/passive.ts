import {
  and,
  apply,
  BOOL,
  type Command,
  carriedVariables,
  conjunctsOf,
  constant,
  declareFunction,
  equal,
  FALSE,
  implies,
  integer,
  ite,
  type Label,
  narrow,
  not,
  type Obligation,
  or,
  partsOf,
  Shapes,
  type Sort,
  substitute,
  type Term,
  TRUE,
  type Variable,
} from "../language/index.ts";
import { type Bounds, joinBounds, liesIn, Ranges } from "./ranges.ts";

/**
 * The passive form has no state: each assignment defines a new constant, and each program point is a flag that implies
 * the flag before it and what was assumed since. Every formula is written once, so the size is linear (Flanagan and
 * Saxe, 2001). A definition is an axiom of its constant, so a query holds only what its goals depend on.
 */
export interface PassiveForm {
  goals: Goal[];
  candidates: Candidate[];
  probes: Probe[];
}

export interface Goal {
  /** Can be true exactly when some run violates the assertion. */
  violated: Term;
  obligation: Obligation;
  /** The obligation's selector, observed terms and wishes, as they stand at the assertion. */
  selector?: Term;
  observed: Term[][];
  wishes: Term[][];
}

export interface Candidate {
  /** Switches on the assumption at the loop's head. */
  enabled: Term;
  violated: Term;
}

export interface Probe {
  reached: Term;
  satisfied: Term;
  command: Extract<Command, { kind: "probe" }>;
}

interface State {
  reached: Term;
  values: Map<Variable, Term>;
  bounds: Bounds;
  /** The shapes of the formulas that hold on every path here, and so need not be stated or proved again. */
  known: Set<number>;
}

function defined(name: string, sort: Sort, definition: (self: Term) => Term): Term {
  const symbol = declareFunction(name, [], sort);
  const self = apply(symbol);
  symbol.axioms.push(definition(self));
  return self;
}

/** An implication, not an equivalence, so that the formula's quantifiers keep one polarity. */
const flag = (name: string, formula: Term): Term =>
  formula.kind === "literal" ? formula : defined(name, BOOL, (self) => implies(self, formula));

/** A contradiction under a quantifier has no term to bring it out, but it mostly shows at the first indexes. */
function firstInstances(formula: Term): Term[] {
  if (formula.kind !== "quantifier" || formula.quantifier !== "forall") return [];
  const variables: readonly Term[] = formula.variables;
  if (variables.some(({ sort }) => sort.kind !== "int")) return [];
  return [0, 1].flatMap((first) => {
    const at = (part: Term) => (variables.includes(part) ? integer(first + variables.indexOf(part)) : undefined);
    return substitute(formula.body, at);
  });
}

class Passifier {
  readonly form: PassiveForm = { goals: [], candidates: [], probes: [] };
  private readonly initialValues = new Map<Variable, Term>();
  private readonly shapes = new Shapes();
  private readonly ranges = new Ranges(this.shapes);
  private readonly exits = new Map<Label, State[]>();

  /** Gives the state after the commands, which may be the one passed in; nothing where no run gets there. */
  run(commands: readonly Command[], start: State | undefined): State | undefined {
    let state = start;
    for (const command of commands) {
      if (state && state.reached !== FALSE) state = this.step(command, state);
      else if (command.kind === "probe" && command.absolute)
        this.form.probes.push({ reached: FALSE, satisfied: FALSE, command });
    }
    return state?.reached === FALSE ? undefined : state;
  }

  private step(command: Command, state: State): State | undefined {
    switch (command.kind) {
      case "assign":
        state.values.set(command.variable, this.incarnation(command.variable, this.evaluate(command.value, state)));
        return state;
      case "havoc":
        this.havoc(command.variable, state);
        return state;
      case "assume":
        return this.assume(this.evaluate(command.condition, state), state);
      case "assert":
        return this.assert(this.evaluate(command.condition, state), command.obligation, state);
      case "probe": {
        const condition = this.evaluate(command.condition, state);
        const satisfied = and(state.reached, condition, ...conjunctsOf(condition).flatMap(firstInstances));
        this.form.probes.push({ reached: state.reached, satisfied, command });
        return state;
      }
      case "if": {
        const condition = this.evaluate(command.condition, state);
        const copy = { ...state, values: new Map(state.values), known: new Set(state.known) };
        return this.join([
          this.run(command.whenTrue, this.assume(condition, copy)),
          this.run(command.whenFalse, this.assume(not(condition), state)),
        ]);
      }
      case "block": {
        const exits: State[] = [];
        if (command.label) this.exits.set(command.label, exits);
        const end = this.run(command.body, state);
        return this.join([...exits, end]);
      }
      case "exit":
        this.exits.get(command.label)!.push(state);
        return undefined;
      case "loop":
        this.loop(command.body, command.candidates, state);
        return undefined;
    }
  }

  private loop(body: readonly Command[], candidates: readonly Term[], state: State): void {
    const violations = (at: State | undefined) =>
      candidates.map((candidate) => (at ? and(at.reached, not(this.evaluate(candidate, at))) : FALSE));
    const onEntry = violations(state);
    for (const variable of carriedVariables(body)) this.havoc(variable, state);
    const switches = candidates.map(() => constant("candidate", BOOL));
    const assumed = candidates.map((candidate, index) => implies(switches[index]!, this.evaluate(candidate, state)));
    const afterIteration = violations(this.run(body, this.assume(and(...assumed), state)));
    for (const [index, enabled] of switches.entries()) {
      this.form.candidates.push({ enabled, violated: flag("refuted", or(onEntry[index]!, afterIteration[index]!)) });
    }
  }

  private assert(condition: Term, obligation: Obligation, state: State): State {
    const open = this.news(condition, state);
    if (open === TRUE || this.ranges.settles(open, state.bounds)) return state;
    this.form.goals.push({
      violated: flag("violated", and(state.reached, not(open))),
      obligation,
      selector: obligation.sites && this.evaluate(obligation.sites.selector, state),
      observed: (obligation.observations ?? []).map(({ terms }) => terms.map((term) => this.evaluate(term, state))),
      wishes: (obligation.observations ?? []).map(({ wishes = [] }) =>
        wishes.map((term) => this.evaluate(term, state)),
      ),
    });
    return this.assume(condition, state);
  }

  private assume(condition: Term, state: State): State {
    const news = this.news(condition, state);
    if (news === TRUE) return state;
    state.reached = flag("reached", and(state.reached, news));
    state.bounds = this.ranges.learn(news, state.bounds);
    for (const conjunct of conjunctsOf(news)) state.known.add(this.shapes.of(conjunct));
    return state;
  }

  /** The part of the formula that is not known already. */
  private news(formula: Term, { known }: State): Term {
    return and(...conjunctsOf(formula).filter((conjunct) => !known.has(this.shapes.of(conjunct))));
  }

  private incarnation(variable: Variable, value: Term): Term {
    if (partsOf(value).length === 0) return value;
    const constant = defined(variable.name, variable.sort, (self) => equal(self, narrow(value, variable.sort)));
    this.ranges.define(constant, this.ranges.of(value));
    return constant;
  }

  private havoc(variable: Variable, state: State): void {
    state.values.set(variable, constant(variable.name, variable.sort));
  }

  private join(branches: readonly (State | undefined)[]): State | undefined {
    const states = branches.filter((state) => state !== undefined);
    if (states.length < 2) return states[0];
    // Halving keeps terms shallow however many jumps meet here.
    const middle = states.length >> 1;
    const [first, second] = [this.join(states.slice(0, middle))!, this.join(states.slice(middle))!];
    for (const variable of first.values.keys()) second.values.set(variable, this.valueOf(variable, second));
    const facts: Term[] = [];
    for (const [variable, value] of second.values) {
      const other = this.valueOf(variable, first);
      if (other === value) continue;
      const choice = ite(first.reached, other, value);
      const joined = this.incarnation(variable, choice);
      second.values.set(variable, joined);
      facts.push(liesIn(joined, this.ranges.of(choice)));
    }
    const reached = flag("reached", and(or(first.reached, second.reached), ...facts));
    for (const shape of second.known) if (!first.known.has(shape)) second.known.delete(shape);
    return { reached, known: second.known, values: second.values, bounds: joinBounds(first.bounds, second.bounds) };
  }

  private valueOf(variable: Variable, state: State): Term {
    const known = state.values.get(variable) ?? this.initialValues.get(variable);
    if (known) return known;
    const initial = constant(variable.name, variable.sort);
    this.initialValues.set(variable, initial);
    return initial;
  }

  private evaluate(term: Term, state: State): Term {
    return substitute(term, (part) => (part.kind === "variable" ? this.valueOf(part, state) : undefined));
  }
}

export function passify(body: readonly Command[]): PassiveForm {
  const passifier = new Passifier();
  passifier.run(body, { reached: TRUE, values: new Map(), bounds: new Map(), known: new Set() });
  return passifier.form;
}
