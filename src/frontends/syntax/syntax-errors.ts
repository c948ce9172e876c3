import type { Problem, Span } from "../../program/model/index.ts";

export function syntaxProblem(span: Span, message: string, help?: string): Problem {
  return { rule: "source/syntax", start: span.start, end: span.end, message, ...(help !== undefined && { help }) };
}
