import {
  type FieldDeclaration,
  forEachChild,
  type Node,
  type Span,
  type VariableDeclaration,
} from "../../program/model/index.ts";
import { choice, type Flag, type StepValue, step, type Value } from "./values.ts";

type Subject = VariableDeclaration | FieldDeclaration;

/** What has been assigned or tested on the way to a point, the latest first. Branches share their common past. */
export interface Path {
  /** A field stands here once a test has found it unset, and has a value where that is an empty array. */
  subject: Subject | undefined;
  value: Value | undefined;
  /** The boolean parameter that was last tested. */
  flag: Flag | undefined;
  earlier: Path | undefined;
  length: number;
}

const START: Path = { subject: undefined, value: undefined, flag: undefined, earlier: undefined, length: 0 };

function unnarrowed(value: Value | undefined): Value | undefined {
  return value?.kind === "narrowing" ? unnarrowed(value.source) : value;
}

/** Reaching definitions, in one pass over structured code. */
export class Definitions {
  /** Absent where the code cannot be reached. */
  path: Path | undefined = START;
  private readonly initial = new Map<Subject, Value | undefined>();
  private flags: Map<VariableDeclaration, number> | undefined;
  /** The choices of the enclosing loops, which take in every assignment to their variable. */
  private readonly open: { variable: VariableDeclaration; value: StepValue }[] = [];

  declare(variable: VariableDeclaration, value: Value | undefined): void {
    this.initial.set(variable, value);
  }

  valueOf(variable: Subject, path = this.path): Value | undefined {
    for (let link = path; link !== undefined; link = link.earlier) if (link.subject === variable) return link.value;
    const value = this.initial.get(variable);
    return value?.kind === "parameter" && path?.flag ? { ...step(value, "choice", [value]), flag: path.flag } : value;
  }

  declareFlag(parameter: VariableDeclaration, position: number): void {
    this.flags ??= new Map();
    this.flags.set(parameter, position);
  }

  assumeFlag(variable: VariableDeclaration, isSet: boolean): void {
    const position = this.flags?.get(variable);
    if (position === undefined) return;
    const path = this.mark();
    if (path) path.flag = { position, isSet };
  }

  assign(variable: VariableDeclaration, value: Value | undefined): void {
    this.assume(variable, value);
    if (value) for (const choice of this.open) if (choice.variable === variable) choice.value.sources.push(value);
  }

  /** Notes what a test has shown. */
  assume(subject: Subject | undefined, value?: Value): void {
    const { path } = this;
    if (path) this.path = { subject, value, flag: path.flag, earlier: path, length: path.length + 1 };
  }

  /** The present point, for `hasPassed`. */
  mark(): Path | undefined {
    this.assume(undefined);
    return this.path;
  }

  /** Whether every way to the present point leads through the marked one. */
  hasPassed(mark: Path | undefined): boolean {
    for (let link = this.path; link !== undefined; link = link.earlier) if (link === mark) return true;
    return false;
  }

  /** The field that was last found unset, or whether `only` was. */
  unsetField(only?: FieldDeclaration): FieldDeclaration | undefined {
    for (let link = this.path; link !== undefined; link = link.earlier) {
      if (link.subject?.kind === "field" && (only === undefined || link.subject === only)) return link.subject;
    }
    return undefined;
  }

  /** Goes on from the present path or from `other`. */
  merge(at: Span, other: Path | undefined): void {
    const own = this.path;
    this.path = own ?? other;
    if (own === undefined || other === undefined || own === other) return;
    const changed = new Set<VariableDeclaration>();
    let [left, right] = [own, other];
    while (left !== right) {
      if (left.length < right.length) [left, right] = [right, left];
      if (left.subject?.kind === "variable") changed.add(left.subject);
      left = left.earlier!;
    }
    this.path = left;
    for (const variable of changed) {
      const values = [this.valueOf(variable, own), this.valueOf(variable, other)];
      const before = this.valueOf(variable, left);
      const isOnlyTested = values.includes(before) && values.every((value) => !value || unnarrowed(value) === before);
      if (!isOnlyTested) this.assume(variable, choice(at, values));
    }
  }

  /**
   * Runs `visit` over code that may be repeated or left at any point. It gets the path on which each variable has any
   * value that the code gives it, and that path is the one to go on from.
   */
  widen(region: Node, visit: (widened: Path | undefined) => void): Path | undefined {
    const entry = this.path;
    const depth = this.open.length;
    for (const variable of this.assignedIn(region)) {
      const before = this.valueOf(variable);
      const value = step(variable, "choice", before ? [before] : []);
      this.open.push({ variable, value });
      this.assume(variable, value);
    }
    const widened = this.path;
    this.path = entry;
    visit(widened);
    this.open.length = depth;
    return widened;
  }

  private assignedIn(region: Node): Set<VariableDeclaration> {
    const variables = new Set<VariableDeclaration>();
    const search = (node: Node): void => {
      if (node.kind === "assignment" && node.target.kind === "name") {
        const { binding } = node.target;
        if (binding?.kind === "variable" && this.initial.has(binding)) variables.add(binding);
      }
      forEachChild(node, search);
    };
    search(region);
    return variables;
  }
}
