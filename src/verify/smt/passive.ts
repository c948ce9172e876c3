import {
  and,
  apply,
  BOOL,
  type Command,
  carriedVariables,
  constant,
  declareFunction,
  equal,
  FALSE,
  implies,
  ite,
  type Label,
  narrow,
  not,
  type Obligation,
  or,
  partsOf,
  type Sort,
  substitute,
  type Term,
  TRUE,
  type Variable,
} from "../language/index.ts";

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

function incarnation(variable: Variable, value: Term): Term {
  if (partsOf(value).length === 0) return value;
  return defined(variable.name, variable.sort, (self) => equal(self, narrow(value, variable.sort)));
}

class Passifier {
  readonly form: PassiveForm = { goals: [], candidates: [], probes: [] };
  private readonly initialValues = new Map<Variable, Term>();
  private readonly exits = new Map<Label, State[]>();

  /** Gives the state after the commands, which may be the one passed in; nothing where no run gets there. */
  run(commands: readonly Command[], start: State | undefined): State | undefined {
    let state = start;
    for (const command of commands) {
      if (!state || state.reached === FALSE) return undefined;
      state = this.step(command, state);
    }
    return state?.reached === FALSE ? undefined : state;
  }

  private step(command: Command, state: State): State | undefined {
    switch (command.kind) {
      case "assign":
        state.values.set(command.variable, incarnation(command.variable, this.evaluate(command.value, state)));
        return state;
      case "havoc":
        this.havoc(command.variable, state);
        return state;
      case "assume":
        return this.assume(this.evaluate(command.condition, state), state);
      case "assert":
        return this.assert(this.evaluate(command.condition, state), command.obligation, state);
      case "probe": {
        const satisfied = and(state.reached, this.evaluate(command.condition, state));
        this.form.probes.push({ reached: state.reached, satisfied, command });
        return state;
      }
      case "if": {
        const condition = this.evaluate(command.condition, state);
        const copy = { reached: state.reached, values: new Map(state.values) };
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
    if (condition === TRUE) return state;
    this.form.goals.push({
      violated: flag("violated", and(state.reached, not(condition))),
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
    if (condition !== TRUE) state.reached = flag("reached", and(state.reached, condition));
    return state;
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
    for (const [variable, value] of second.values) {
      const other = this.valueOf(variable, first);
      if (other !== value) second.values.set(variable, incarnation(variable, ite(first.reached, other, value)));
    }
    return { reached: flag("reached", or(first.reached, second.reached)), values: second.values };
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
  passifier.run(body, { reached: TRUE, values: new Map() });
  return passifier.form;
}
