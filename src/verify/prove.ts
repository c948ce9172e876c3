import { type Attempt, attemptsOf, BRIEFLY, GLANCE, LAST_ROUND, QUICK } from "./attempts.ts";
import {
  and,
  equal,
  integer,
  not,
  type Obligation,
  type Observation,
  or,
  type Place,
  type Premise,
  type Procedure,
  type Term,
  TRUE,
  type Value,
} from "./language/index.ts";
import { type Reply, Session } from "./session.ts";
import { Inventory } from "./smt/inventory.ts";
import { type Candidate, type Goal, type PassiveForm, type Probe, passify } from "./smt/passive.ts";
import type { Solver } from "./solver/solver.ts";

export interface Failure {
  obligation: Obligation;
  place: Place;
  /** The counterexample, in entries such as `low = 3`: the procedure's input, and the state at the assertion. */
  input: string[];
  state: string[];
  /** It does not count against the procedure. */
  advisory: boolean;
}

export interface Outcome {
  status: "proved" | "failed" | "unknown";
  failures: Failure[];
  /** The obligations that were neither proved nor refuted in time. */
  undecided: Obligation[];
  /** The user's axioms that the proofs rest on. */
  premises: Premise[];
  /** A script that is unsatisfiable exactly when every assertion holds. */
  smt(): string;
}

const refutes = ({ answer }: Reply) => answer === "sat" || answer === "saturated";

function describe(observations: readonly Observation[], values: Value[]): Pick<Failure, "input" | "state"> {
  const [input, state]: [string[], string[]] = [[], []];
  for (const observation of observations) {
    const entry = observation.describe(values.splice(0, observation.terms.length));
    if (entry !== undefined) (observation.onEntry ? input : state).push(entry);
  }
  return { input, state: [...new Set(state)] };
}

class Prover {
  private readonly failures = new Map<Goal | Probe, Failure[]>();
  private readonly premises = new Set<Premise>();
  private readonly form: PassiveForm;
  private readonly session: Session;
  private readonly traits: Inventory;

  constructor(procedure: Procedure, solver: Solver, milliseconds: number) {
    this.form = passify(procedure.body);
    this.session = new Session(procedure, this.form.candidates, solver, milliseconds);
    this.traits = new Inventory([...this.form.goals, ...this.form.candidates].map((each) => each.violated));
  }

  async prove(): Promise<Outcome> {
    const { goals, probes } = this.form;
    await this.dropFalseCandidates();
    const unprobed = await this.probe();
    let open = await this.sift(goals);
    for (let round = 0; round <= LAST_ROUND; round++) {
      const stillOpen: Goal[] = [];
      for (const goal of open) if (!(await this.decide(goal, round))) stillOpen.push(goal);
      open = stillOpen;
    }
    const all = [...probes, ...goals].flatMap((each) => this.failures.get(each) ?? []);
    const causes = all.filter(({ obligation, advisory }) => !obligation.yieldsTo && !advisory);
    const failures = all.filter(
      ({ obligation }) => !causes.some((cause) => obligation.yieldsTo?.includes(cause.obligation.rule)),
    );
    const undecided = [...open, ...unprobed.map(({ command }) => command)].map(({ obligation }) => obligation);
    return {
      status: failures.some(({ advisory }) => !advisory) ? "failed" : undecided.length > 0 ? "unknown" : "proved",
      failures,
      undecided,
      premises: [...this.premises],
      smt: () => this.session.script(anyOf([...this.session.kept, ...goals]), [], "bit-vectors").text,
    };
  }

  private async ask(formula: Term, observed: readonly Term[], attempt: Attempt): Promise<Reply> {
    const reply = await this.session.ask(formula, observed, attempt);
    for (const premise of reply.premises) this.premises.add(premise);
    return reply;
  }

  /** Proves the easy goals together, and gives the others. Most procedures need one question. */
  private async sift<Item extends Goal | Candidate>(items: readonly Item[], attempt = QUICK): Promise<Item[]> {
    if (items.length === 0) return [];
    const flags = items.map((item) => item.violated);
    const reply = await this.ask(anyOf(items), flags, attempt);
    if (reply.answer === "unsat") return [];
    if (items.length === 1 || this.session.expired) return [...items];
    const suspects = new Set(items.filter((_, index) => reply.values[index] === true));
    const others = items.filter((item) => !suspects.has(item));
    if (suspects.size > 0) return [...suspects, ...(await this.sift(others, attempt))];
    const middle = items.length >> 1;
    return [...(await this.sift(items.slice(0, middle), attempt)), ...(await this.sift(items.slice(middle), attempt))];
  }

  /** Houdini (Flanagan and Leino, 2001): drops guessed invariants until the rest prove one another. */
  private async dropFalseCandidates(): Promise<void> {
    const { kept } = this.session;
    while (kept.size > 0) {
      const { timeouts } = this.session;
      let unproved = await this.sift([...kept]);
      // A guess that is lost to a busy machine would show as a failure later.
      if (this.session.timeouts > timeouts)
        unproved = await this.sift(unproved, { ...QUICK, share: 2.5 * QUICK.share });
      if (this.traits.nonlinear || this.traits.bitwise) unproved = await this.sift(unproved, GLANCE);
      if (unproved.length === 0) return;
      for (const candidate of unproved) kept.delete(candidate);
    }
  }

  /** Looks for contradictory assumptions, and gives the probes for which there was no time. */
  private async probe(): Promise<Probe[]> {
    const unprobed: Probe[] = [];
    for (const probe of this.form.probes) {
      const { obligation, absolute, advisory = false } = probe.command;
      const answer = await this.satisfy(probe.satisfied);
      if (answer === "timeout" && !advisory) unprobed.push(probe);
      if (
        answer === "unsat" &&
        ((absolute && this.failures.size === 0) || (await this.satisfy(probe.reached)) !== "unsat")
      ) {
        this.failures.set(probe, [{ obligation, place: obligation.place, input: [], state: [], advisory }]);
      }
    }
    return unprobed;
  }

  private async satisfy(formula: Term): Promise<Reply["answer"]> {
    if (formula.kind === "literal" && !formula.value) return "unsat";
    const brief = { ...GLANCE, strategy: "models", share: QUICK.share, milliseconds: BRIEFLY } as const;
    const { answer } = await this.session.ask(formula, [], brief);
    if (answer !== "timeout" && answer !== "gave-up") return answer;
    // What lets `sift` prove everything at once must be found here too.
    return (await this.session.ask(formula, [], { ...QUICK, share: 0.5 })).answer;
  }

  /** Gives whether the goal is settled. One that stands for several statements can fail at each. */
  private async decide(goal: Goal, round: number): Promise<boolean> {
    const observed = [...(goal.selector ? [goal.selector] : []), ...goal.observed.flat()];
    const failures: Failure[] = [];
    for (let formula = goal.violated; ; ) {
      const found = await this.search(formula, observed, round);
      if (!found || !refutes(found)) return found !== undefined || failures.length > 0;
      const reply = await this.simplify(found, formula, observed, goal);
      const values = [...reply.values];
      const site = goal.selector && values.shift();
      const place = typeof site === "bigint" ? goal.obligation.sites?.places[Number(site)] : undefined;
      const { obligation } = goal;
      const shown = describe(reply.values.length > 0 ? (obligation.observations ?? []) : [], values);
      failures.push({ obligation, place: place ?? obligation.place, ...shown, advisory: false });
      this.failures.set(goal, failures);
      if (!place || failures.length === obligation.sites?.places.length) return true;
      formula = and(formula, not(equal(goal.selector!, integer(site as bigint))));
    }
  }

  /** Looks for a counterexample that meets all of the goal's wishes, or else the dearer ones. */
  private async simplify(found: Reply, formula: Term, observed: readonly Term[], { wishes }: Goal): Promise<Reply> {
    const ranks = Math.max(0, ...wishes.map(({ length }) => length));
    const wished = Array.from({ length: ranks }, (_, rank) =>
      and(...wishes.flatMap((each) => each.slice(0, ranks - rank))),
    );
    for (const wish of wished.filter((each) => each !== TRUE)) {
      const reply = await this.session.ask(and(formula, wish), observed, {
        ...found.attempt,
        effort: QUICK.effort,
        milliseconds: 2 * BRIEFLY,
      });
      if (reply.answer === "sat" || reply.answer === found.answer) return reply;
    }
    return found;
  }

  /**
   * Tries each strategy with the round's effort. A search by patterns that ends with no proof counts as a failure,
   * once the search by models has had its turn; spent effort or time never does.
   */
  private async search(formula: Term, observed: readonly Term[], round: number): Promise<Reply | undefined> {
    let saturated: Reply | undefined;
    let interrupted = false;
    for (const attempt of attemptsOf(this.traits, round)) {
      if (saturated && attempt.strategy !== "models") continue;
      const reply = await this.ask(formula, observed, saturated ? { ...attempt, milliseconds: BRIEFLY } : attempt);
      if (reply.answer === "unsat" || reply.answer === "sat") return reply;
      if (reply.answer === "saturated" && attempt.strategy !== "models") saturated = reply;
      interrupted ||= reply.answer === "timeout";
    }
    // A busy machine may have cut a search short, so that gets a second turn.
    return this.session.expired || (interrupted && round === 0) ? undefined : saturated;
  }
}

const anyOf = (items: readonly { violated: Term }[]): Term => or(...items.map((item) => item.violated));

/** Proves each assertion of the procedure, or says which fail. The limit is on the solver's time. */
export function prove(procedure: Procedure, solver: Solver, milliseconds: number): Promise<Outcome> {
  return new Prover(procedure, solver, milliseconds).prove();
}
