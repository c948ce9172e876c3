// What lowering one module needs everywhere: positions, problems, and the gaps that repair left.

import type { Problem, ProblemRule, Span } from "../../program/model/index.ts";
import { type Draft, type Gap, offsetInFile } from "./repair.ts";
import type { SyntaxNode } from "./syntax.ts";

export type { SyntaxNode };
export type Form = "book" | "paper";

const MODULE_HEADER: Record<Form, string> = { book: "`module M;`", paper: "`module M { … }`" };

export const childrenOf = (node: SyntaxNode) => node.children.filter((child) => child.isNamed);
export const childOfType = (node: SyntaxNode, type: string) => node.children.find((child) => child.type === type);

/** For a field that the grammar guarantees. */
export const part = (node: SyntaxNode, field: string) => node.field(field)!;

export class Lowering {
  constructor(
    readonly form: Form,
    private readonly draft: Draft,
    private gaps: readonly Gap[],
    private readonly problems: Problem[],
  ) {}

  span(node: SyntaxNode): Span {
    return { start: offsetInFile(this.draft, node.start), end: offsetInFile(this.draft, node.end) };
  }

  /** How far the gaps that trail `node` can reach. */
  startOfNext(node: SyntaxNode): number {
    const next = node.nextStart;
    return next === undefined ? Number.POSITIVE_INFINITY : offsetInFile(this.draft, next);
  }

  /** The span of a declaration, with its name. */
  declaration(node: SyntaxNode, name = part(node, "name")): Span & { name: string; nameStart: number } {
    return { ...this.span(node), name: name.text, nameStart: this.span(name).start };
  }

  report(node: SyntaxNode, rule: ProblemRule, message: string, help?: string): void {
    const span = this.span(node);
    const last = this.problems.at(-1);
    if (last?.start === span.start && last.message === message) return;
    this.problems.push({ rule, ...span, message, ...(help !== undefined && { help }) });
  }

  /** Whether this module has the form that a construct belongs to. Where not, that is reported. */
  requireForm(form: Form, node: SyntaxNode, construct: string, help?: string): boolean {
    if (form === this.form) return true;
    const message = `${construct} belongs in a module of the form ${MODULE_HEADER[form]}, not ${MODULE_HEADER[this.form]}`;
    this.report(node, "source/syntax", message, help);
    return false;
  }

  /** The gaps that start in `span` and that nothing nested deeper has taken. */
  takeGaps(span: Span, accepts: (gap: Gap) => boolean = () => true): Span[] {
    if (this.gaps.length === 0) return [];
    const taken = this.gaps.filter((gap) => gap.start >= span.start && gap.start <= span.end && accepts(gap));
    this.gaps = this.gaps.filter((gap) => !taken.includes(gap));
    return taken.map(({ start, end }) => ({ start, end }));
  }
}

export function inSourceOrder<Item extends Span>(items: Item[]): Item[] {
  return items.sort((first, second) => first.start - second.start);
}
