import type { Problem } from "../../program/model/index.ts";
import { abandonedProblem } from "../syntax/parse.ts";
import { syntaxProblem } from "../syntax/syntax-errors.ts";
import { MAXIMUM_FAULTS } from "./piecewise-parser.ts";
import type { Fault } from "./repair.ts";
import type { Skeleton } from "./skeleton.ts";

const LONGEST_QUOTED = 30;

/** Puts the faults that the parser found in the skeleton into words. */
export function describeFaults(faults: Fault[], skeleton: Skeleton, written: string): Problem[] {
  const tokenAt = (at: number) => {
    const span = skeleton.spanAt(at);
    const [line = ""] = written.slice(span.start, span.end).split(/[\r\n]/, 1);
    const isCut = line.length > LONGEST_QUOTED || line.length < span.end - span.start;
    return { span, quoted: `\`${line.slice(0, LONGEST_QUOTED)}${isCut ? "…" : ""}\`` };
  };
  return faults.slice(0, MAXIMUM_FAULTS + 1).map(({ at, missing }, index) => {
    const isAtEnd = at >= skeleton.length;
    if (index === MAXIMUM_FAULTS) return abandonedProblem(skeleton.spanAt(isAtEnd ? at - 1 : at));
    if (at > 0 && (missing !== undefined || isAtEnd)) {
      const { span, quoted } = tokenAt(at - 1);
      const expected = missing === "x" ? "a name or an expression" : `\`${missing}\``;
      return syntaxProblem(span, `${missing === undefined ? "the file ends" : `expected ${expected}`} after ${quoted}`);
    }
    const { span, quoted } = tokenAt(at);
    return syntaxProblem(span, `unexpected ${quoted}`);
  });
}

/** A malformed token is the cause of whatever else goes wrong on its line. */
export function onOtherLines(problems: Problem[], causes: Problem[], written: string): Problem[] {
  return problems.filter(({ start }) =>
    causes.every((cause) => /[\r\n]/.test(written.slice(Math.min(start, cause.start), Math.max(start, cause.start)))),
  );
}
