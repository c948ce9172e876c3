import type { Problem, Span } from "../../program/model/index.ts";
import type { FlatTree, SyntaxNode } from "./flat-tree.ts";

const MAXIMUM_REPORTED = 20;
const EXCERPT_LENGTH = 30;

export function syntaxProblem(span: Span, message: string, help?: string): Problem {
  return { rule: "source/syntax", start: span.start, end: span.end, message, ...(help !== undefined && { help }) };
}

/** One problem for each place where the parser had to skip text or make a token up. */
export function syntaxProblems(tree: FlatTree, text: string, locate: (node: SyntaxNode) => Span): Problem[] {
  const problems: Problem[] = [];
  let coveredUntil = 0;
  for (const node of tree.faults) {
    if (node < coveredUntil) continue;
    coveredUntil = tree.after[node]!;
    const span = locate(node);
    const previous = problems.at(-1);
    if (previous !== undefined && !/[\r\n]/.test(text.slice(previous.end, span.start))) continue;
    problems.push(tree.type(node) === "ERROR" ? unexpected(text, span) : expected(tree.type(node), span));
    if (problems.length === MAXIMUM_REPORTED) break;
  }
  return problems;
}

function expected(type: string, span: Span): Problem {
  return syntaxProblem(span, `expected ${type.endsWith("identifier") ? "a name" : `\`${type}\``}`);
}

function unexpected(text: string, { start, end }: Span): Problem {
  const excerpt = /^[^\r\n]*/.exec(text.slice(start, Math.min(end, start + EXCERPT_LENGTH)))![0].trimEnd();
  const ellipsis = start + excerpt.length < end ? " …" : "";
  return syntaxProblem({ start, end: start + excerpt.length }, `unexpected \`${excerpt}${ellipsis}\``);
}
