import type { Span, Type } from "../../../program/model/index.ts";
import { equal, integer, type Label, type Place, type Term, type Variable, variable } from "../../language/index.ts";
import { INT32, REFERENCE } from "../logic/theory.ts";
import { isSubtype } from "../program/hierarchy.ts";
import { libraryClass } from "../program/types.ts";
import type { Proof } from "../proof.ts";

export interface Destination {
  label: Label;
  /** How many `finally` blocks lie around it. */
  depth: number;
}

/** A statement that `break`, `continue` or `yield` can refer to. */
export interface JumpTarget {
  kind: "break" | "continue" | "yield";
  /** With `undefined` where a jump with no label means it. */
  names: readonly (string | undefined)[];
  destination: Destination;
  /** Where `yield` puts its value. */
  result?: { variable: Variable; type: Type };
}

interface Finalizer {
  label: Label;
  /** Which of the continuations follows the `finally` block, counted from 1. */
  pending: Variable;
  continuations: Destination[];
}

/** Abrupt completion. A `finally` block is translated once, and then passes each jump on. */
export class Jumps {
  readonly exception = variable("exception", REFERENCE);
  /** Which of the `sites` the method is leaving from. */
  readonly site = variable("site", INT32);
  readonly sites: Place[] = [];
  readonly targets: JumpTarget[] = [];
  /** Whether anything may be thrown. */
  throws = false;
  private readonly handlers: { destination: Destination; caught: readonly Type[] }[] = [];
  private readonly finalizers: Finalizer[] = [];

  constructor(private readonly proof: Proof) {}

  /** Runs the body as a block, at whose end the destination lies. */
  block(body: (destination: Destination) => void): void {
    const destination = { label: { name: "block" }, depth: this.finalizers.length };
    this.proof.block(destination.label, () => body(destination));
  }

  target(target: Omit<JumpTarget, "destination">, body: (destination: Destination) => void): void {
    this.block((destination) => {
      this.targets.push({ ...target, destination });
      body(destination);
      this.targets.pop();
    });
  }

  /** Runs the body as a block that exceptions leave. Of the implicit ones, those of the `caught` types are thrown. */
  catching(caught: readonly Type[], body: () => void): void {
    this.block((destination) => {
      this.handlers.push({ destination, caught });
      body();
      this.handlers.pop();
    });
  }

  /** Whether the program expects the JVM to throw an exception of this class here. */
  expects(exception: string): boolean {
    const covers = (type: Type) => type.kind === "class" && isSubtype(libraryClass(exception), type.key);
    return this.handlers.some(({ caught }) => caught.some(covers));
  }

  jump(destination: Destination): void {
    const finalizer = this.finalizers.at(-1);
    if (!finalizer || this.finalizers.length === destination.depth) {
      this.proof.emit({ kind: "exit", label: destination.label });
      return;
    }
    if (!finalizer.continuations.includes(destination)) finalizer.continuations.push(destination);
    this.proof.assign(finalizer.pending, integer(finalizer.continuations.indexOf(destination) + 1));
    this.proof.emit({ kind: "exit", label: finalizer.label });
  }

  /** Notes that the method may end because of this statement. */
  mark(at: Span): void {
    this.proof.assign(this.site, integer(this.sites.push(this.proof.place(at)) - 1));
  }

  raise(exception: Term, at: Span): void {
    this.throws = true;
    this.proof.assign(this.exception, exception);
    this.mark(at);
    this.passOn();
  }

  /** Hands the present exception to the next handler. */
  passOn(): void {
    this.jump(this.handlers.at(-1)!.destination);
  }

  /** `kept` are the variables that carry a jump's value, which the `finally` block's own jumps may overwrite. */
  withFinally(body: () => void, finalize: () => void, kept: readonly Variable[]): void {
    const { proof } = this;
    const finalizer: Finalizer = { label: { name: "finally" }, pending: variable("pending", INT32), continuations: [] };
    this.finalizers.push(finalizer);
    proof.block(finalizer.label, () => {
      body();
      proof.assign(finalizer.pending, integer(0));
    });
    this.finalizers.pop();
    const carriers = [
      this.exception,
      this.site,
      ...kept,
      ...this.targets.flatMap(({ result }) => result?.variable ?? []),
    ];
    const saved = carriers.map((each) => proof.save(each));
    finalize();
    for (const [index, each] of carriers.entries()) proof.assign(each, saved[index]!);
    for (const [index, destination] of finalizer.continuations.entries()) {
      proof.branch(equal(finalizer.pending, integer(index + 1)), () => this.jump(destination));
    }
  }
}
