import type { Problem } from "../../program/model/index.ts";
import { syntaxProblem } from "../syntax/syntax-errors.ts";
import type { Skeleton } from "./skeleton.ts";

interface OpenBrace {
  at: number;
  /** The indentation of the line on which its statement or declaration starts. */
  indentation: number;
  hasIndentedContent: boolean;
}

const TAB_WIDTH = 8;

/** The width of the layout before an offset, or -1 where something else stands before it on its line. */
function indentationAt(text: string, offset: number): number {
  let width = 0;
  for (let at = offset - 1; at >= 0 && text[at] !== "\n" && text[at] !== "\r"; at--) {
    if (text[at] !== " " && text[at] !== "\t") return -1;
    width += text[at] === "\t" ? TAB_WIDTH : 1;
  }
  return width;
}

/**
 * Makes the skeleton's braces match. Which of them lacks its partner is judged by the file's indentation, since by
 * nesting alone it would always be the outermost.
 */
export function balanceBraces(skeleton: Skeleton, written: string): Problem[] {
  const text = skeleton.text();
  let surplus = text.split("{").length - text.split("}").length;
  const problems: Problem[] = [];
  const closeBefore: number[] = [];
  const open: OpenBrace[] = [];
  const close = (before: number): void => {
    const span = skeleton.spanAt(open.pop()!.at);
    problems.push(syntaxProblem(span, "this `{` is never closed", "add a `}` where its block ends"));
    closeBefore.push(before);
    surplus--;
  };

  let lineIndentation = 0;
  for (let at = 0; at < text.length; at++) {
    const isCloser = text[at] === "}";
    const startsItem = isCloser || at === 0 || ";{}".includes(text[at - 1]!);
    const indentation = startsItem ? indentationAt(written, skeleton.starts[at]!) : -1;
    if (indentation >= 0) {
      lineIndentation = indentation;
      const isLabel = /^(?:case|default:|x:)/.test(text.slice(at, at + 8));
      const hasLeft = (brace: OpenBrace | undefined) =>
        brace?.hasIndentedContent && indentation + Number(isCloser || isLabel) <= brace.indentation;
      while (surplus > 0 && hasLeft(open.at(-1))) close(at);
      const innermost = open.at(-1);
      if (innermost !== undefined && indentation > innermost.indentation) innermost.hasIndentedContent = true;
    }
    if (text[at] === "{") open.push({ at, indentation: lineIndentation, hasIndentedContent: false });
    else if (isCloser && open.length > 0 && (surplus >= 0 || indentation <= open.at(-1)!.indentation)) open.pop();
    else if (isCloser) {
      const help = "remove it, or add the `{` that is missing before it";
      problems.push(syntaxProblem(skeleton.spanAt(at), "this `}` closes nothing", help));
      skeleton.replace(at, " ");
      surplus++;
    }
  }
  // A file that was cut short is one fault, however many blocks it leaves open.
  const reported = problems.length + Number(open.length > 0);
  while (open.length > 0) close(text.length);
  skeleton.insert("}", closeBefore);
  return problems.slice(0, reported);
}
