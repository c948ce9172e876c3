// Proof trees in words, as plain data for the terminal and the HTML report.
import type { CompiledProgram, Database, Proof, RelationSchema, Value } from "../datalog/api.ts";
import type { Cause } from "../findings/finding.ts";
import { anchorOf, isInLibrary, isOfType, type Sources, statement } from "./sentence.ts";

export interface Step {
  /** A statement without a full stop. Code and names are in backticks. */
  text: string;
  /** `given` was read from the source, the configuration or the library's description. `absent` is a negation. */
  kind: "derived" | "given" | "absent";
  /** The source line that the step is about. */
  at?: { file: string; line: number; column: number };
  /** The Datalog rule behind a derived step, as `file:line`. */
  rule?: string;
  /** Indexes of the steps that it follows from. A derived step lacks them where the derivation was cut short. */
  because?: number[];
}

const DEFAULT_STEP_BUDGET = 40;
/** A relation with this sentence in its comment only narrows the work, or states what any reader of the line sees. */
const BOOKKEEPING = /(^| )Bookkeeping\./;
/** A relation with this sentence is stated like an input, without its reasons. */
const SELF_EVIDENT = /(^| )Self-evident\./;
/** The most edges of a cycle, or tuples of bare numbers, that one step is made from. */
const MOST_PREMISES = 200;

/** Derivations share their steps, so `steps` is one acyclic graph for all findings. */
export class Derivations {
  readonly steps: Step[] = [];
  private readonly program: CompiledProgram;
  private readonly database: Pick<Database, "prove">;
  private readonly sources: Sources;
  private readonly full: boolean;
  private readonly indexes = new Map<string, number>();
  private readonly unexpanded = new Map<Step, Proof>();

  /** Unless `full`, premises that only keep the rules' books are left out. */
  constructor(program: CompiledProgram, database: Pick<Database, "prove">, sources: Sources, full = false) {
    this.full = full;
    this.program = program;
    this.database = database;
    this.sources = sources;
  }

  /** The index of the step that states `cause`. It is unfolded breadth first, until about `budget` steps are reached. */
  add(cause: Cause, budget = DEFAULT_STEP_BUDGET): number | undefined {
    const root = cause.cycle && !this.full ? this.cycleStep(cause.cycle) : this.causeStep(cause);
    if (root === undefined) return undefined;
    const reached = new Set([root]);
    for (const index of reached) {
      if (reached.size >= budget) break;
      for (const premise of this.expand(this.steps[index]!)) reached.add(premise);
    }
    return root;
  }

  private causeStep({ relation, tuple }: Cause): number | undefined {
    const proof = this.database.prove(relation, tuple);
    return proof && this.proofStep(proof);
  }

  /** The proof that an edge lies in a component wanders through all of it; the edges of one cycle say it better. */
  private cycleStep(edges: Cause[]): number | undefined {
    const because = edges.slice(0, MOST_PREMISES).map((edge) => this.causeStep(edge));
    if (!because.every((index) => index !== undefined)) return undefined;
    if (edges.length > MOST_PREMISES) because.push(this.omissionStep());
    return this.steps.push({ text: "there is a cycle", kind: "derived", because }) - 1;
  }

  private omissionStep(): number {
    return this.intern("…", () => ({ text: "and so on; `ownlint explain --full` shows more", kind: "given" }));
  }

  private expand(step: Step): number[] {
    const proof = this.unexpanded.get(step);
    if (proof) {
      this.unexpanded.delete(step);
      const absent = proof.absent.filter(({ relation }) => this.treatment(relation) === "shown");
      const absences = absent.map(({ relation, pattern }) => this.absenceStep(relation, pattern));
      // Different tuples can read alike, as a variable and its use do. "X, because X" helps nobody.
      const premises = this.premiseSteps(proof).flatMap((index) => {
        const premise = this.steps[index]!;
        return !this.full && premise.kind === "derived" && premise.text === step.text ? this.expand(premise) : index;
      });
      step.because = [...new Set([...premises, ...absences])];
    }
    return step.because ?? [];
  }

  /** Each transparent premise is replaced by its own. */
  private premiseSteps(proof: Proof): number[] {
    const steps: number[] = [];
    const passed = new Set<string>();
    const pending = proof.premises.toReversed();
    for (let premise = pending.pop(); premise; premise = pending.pop()) {
      if (passed.size > MOST_PREMISES) return [...steps, this.omissionStep()];
      const key = keyOf(premise.relation, premise.tuple);
      const treatment = this.treatment(premise.relation);
      if (treatment === "shown") steps.push(this.proofStep(premise));
      else if (treatment === "transparent" && !passed.has(key)) {
        passed.add(key);
        pending.push(...premise.premises.toReversed());
      }
    }
    return steps;
  }

  private proofStep(proof: Proof): number {
    const { relation, tuple, rule } = proof;
    return this.intern(keyOf(relation, tuple), () => {
      const schema = this.schema(relation);
      const text = statement(schema, tuple, this.sources);
      const at = this.placeOf(schema, tuple);
      if (!rule || (!this.full && SELF_EVIDENT.test(schema.comment))) return { text, kind: "given", at };
      const step: Step = { text, kind: "derived", at, rule: `${rule.file}:${rule.line}` };
      this.unexpanded.set(step, proof);
      return step;
    });
  }

  private absenceStep(relation: string, pattern: (Value | undefined)[]): number {
    return this.intern(`!${keyOf(relation, pattern)}`, () => ({
      text: `nothing shows that ${statement(this.schema(relation), pattern, this.sources)}`,
      kind: "absent",
    }));
  }

  /** A node is more exact than a declaration's name. */
  private placeOf({ columns }: RelationSchema, tuple: readonly Value[]): Step["at"] {
    const anchors = columns.map((column, index) => anchorOf(column, tuple[index], this.sources));
    const node = columns.findIndex((column, index) => isOfType(column, "Node") && anchors[index] !== undefined);
    const anchor = anchors[Math.max(node, 0)];
    if (anchor === undefined || isInLibrary(anchor, this.sources)) return undefined;
    const { file, line, column } = this.sources.place(anchor);
    // A package is declared in each of its files, and none is to the point.
    const isModule = node < 0 && columns.some((other, index) => isOfType(other, "Module") && tuple[index] === tuple[0]);
    return isModule && file.endsWith(".java") ? undefined : { file, line, column };
  }

  /** A relation over bare numbers, such as the ranks in a graph search, says nothing itself, but its premises do. */
  private treatment(relation: string): "shown" | "hidden" | "transparent" {
    const { columns, comment } = this.schema(relation);
    if (this.full) return "shown";
    if (BOOKKEEPING.test(comment)) return "hidden";
    return columns.length > 0 && columns.every(({ type }) => type === "number") ? "transparent" : "shown";
  }

  private intern(key: string, create: () => Step): number {
    if (!this.indexes.has(key)) this.indexes.set(key, this.steps.push(create()) - 1);
    return this.indexes.get(key)!;
  }

  private schema(relation: string): RelationSchema {
    return this.program.relations.get(relation)!;
  }
}

function keyOf(relation: string, values: readonly (Value | undefined)[]): string {
  return relation + JSON.stringify(values);
}
