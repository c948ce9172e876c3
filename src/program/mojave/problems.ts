// Reporting broken context conditions, without repeating what an earlier error has caused.

import { distance } from "fastest-levenshtein";
import type { ModuleDeclaration, MojaveUnit, Problem, ProblemRule, Span, TypeDeclaration } from "../model/index.ts";

export type Details = Pick<Problem, "note" | "help" | "related">;

export interface Named extends Span {
  name: string;
  nameStart: number;
  container?: TypeDeclaration | ModuleDeclaration;
}

export const nameSpan = ({ nameStart, name }: Named): Span => ({ start: nameStart, end: nameStart + name.length });

export function moduleOf(container: TypeDeclaration | ModuleDeclaration): ModuleDeclaration {
  return container.kind === "module" ? container : container.module!;
}

export const qualifiedName = ({ container, name }: Named) => `${container!.name}.${name}`;

/** Points at a declaration, unless it is predefined and so has no source. */
export function declaredAt(declaration: Named, message: string, module = moduleOf(declaration.container!)): Details {
  return module.unit!.library ? {} : { related: [{ path: module.unit!.path, ...nameSpan(declaration), message }] };
}

/** Looking for a similar name reads all names, so a program full of unknown ones gets only so many suggestions. */
const MOST_SUGGESTIONS = 200;

export class Reporter {
  /** Where problems go for now, instead of to their unit. */
  held: Problem[] | undefined;
  private readonly unparsedNames: Set<string>;
  private readonly reported = new Set<string>();
  private suggestions = 0;

  constructor(units: readonly MojaveUnit[]) {
    this.unparsedNames = new Set(units.flatMap((unit) => unit.unparsedNames ?? []));
  }

  lose(name: string): void {
    this.unparsedNames.add(name);
  }

  /** Whether a declaration of `name` may have been lost to another error. */
  mayBeLost(name: string): boolean {
    return this.unparsedNames.has(name);
  }

  report(module: ModuleDeclaration, { start, end }: Span, rule: ProblemRule, message: string, details?: Details): void {
    this.add(module, { rule, start, end, message, ...details });
  }

  add(module: ModuleDeclaration, problem: Problem): void {
    // `T a, b;` and chains of comparisons have several nodes for one piece of text.
    const identity = `${module.unit!.path}:${problem.start}:${problem.message}`;
    if (this.held !== undefined) this.held.push(problem);
    else if (!this.reported.has(identity)) {
      this.reported.add(identity);
      module.unit!.problems.push(problem);
    }
  }

  unknown(
    module: ModuleDeclaration,
    span: Span,
    name: string,
    message: string,
    known: () => Iterable<string>,
    details?: Details,
  ): void {
    if (this.mayBeLost(name)) return;
    const similar = details?.help === undefined ? this.mostSimilar(name, known) : undefined;
    const help = similar === undefined ? {} : { help: `did you mean \`${similar}\`?` };
    this.report(module, span, "source/unknown-name", message, { ...details, ...help });
  }

  private mostSimilar(name: string, known: () => Iterable<string>): string | undefined {
    if (name.length > 100 || this.suggestions++ >= MOST_SUGGESTIONS) return undefined;
    let best: string | undefined;
    let least = Math.floor((name.length + 2) / 3) + (name.length > 2 ? 1 : 0);
    for (const candidate of known()) {
      const edits = candidate === name ? least : distance(name.toLowerCase(), candidate.toLowerCase());
      if (edits < least) [best, least] = [candidate, edits];
    }
    return best;
  }
}
