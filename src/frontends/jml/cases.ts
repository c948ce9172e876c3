import type { Clause, Span, SpecificationCase } from "../../program/model/index.ts";

/** Groups a flat series of clauses, `also`, `{|` and `|}` into specification cases. */
export class CaseBuilder {
  private cases: SpecificationCase[] = [];
  /** The cases whose `{|` is open, outermost first. */
  private parents: SpecificationCase[] = [];
  private current: SpecificationCase | undefined;

  get isEmpty(): boolean {
    return this.cases.length === 0;
  }

  get isInCase(): boolean {
    return this.current !== undefined || this.parents.length > 0;
  }

  get depth(): number {
    return this.parents.length;
  }

  /** A nested case has its parent's behavior and visibility. */
  start({ start, end }: Span, behavior: SpecificationCase["behavior"], modifiers: number): SpecificationCase {
    const parent = this.parents.at(-1);
    const inherited = parent && { behavior: parent.behavior, modifiers: parent.modifiers };
    this.current = { kind: "specification-case", start, end, behavior, modifiers, clauses: [], ...inherited };
    (parent?.nested ?? this.cases).push(this.current);
    return this.current;
  }

  also(): void {
    this.current = undefined;
  }

  add(clause: Clause): void {
    this.extendedTo(clause).clauses.push(clause);
  }

  open(span: Span): void {
    const parent = this.extendedTo(span);
    parent.nested ??= [];
    this.parents.push(parent);
    this.current = undefined;
  }

  close(span: Span): void {
    this.current = this.parents.pop();
    this.extendedTo(span);
  }

  /** Returns the cases so far, and starts afresh. */
  take(): SpecificationCase[] {
    const { cases } = this;
    [this.cases, this.parents, this.current] = [[], [], undefined];
    return cases;
  }

  private extendedTo(span: Span): SpecificationCase {
    const current = this.current ?? this.start(span, "lightweight", 0);
    for (const enclosing of [...this.parents, current]) enclosing.end = span.end;
    return current;
  }
}
