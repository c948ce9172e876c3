import { emptyUnit } from "../../program/java/nodes.ts";
import type { Comment, Problem, SourceUnit } from "../../program/model/index.ts";
import { depthProblem } from "../syntax/limits.ts";
import { parserFor } from "../syntax/parsers.ts";
import { balanceBraces } from "./braces.ts";
import { lowerAnonymousClass, lowerClass } from "./classes.ts";
import { lowerCompilationUnit } from "./compilation-unit.ts";
import { lowerExpression } from "./expressions.ts";
import { type Lowerers, Lowering } from "./lowering.ts";
import { matchBraces } from "./pieces.ts";
import { MAXIMUM_FAULTS, PiecewiseParser } from "./piecewise-parser.ts";
import { scanJava } from "./scanner.ts";
import { Skeleton } from "./skeleton.ts";
import { lowerBlock, lowerSwitchCases } from "./statements.ts";
import { describeFaults, onOtherLines } from "./syntax-problems.ts";

const LOWERERS: Lowerers = {
  expression: lowerExpression,
  block: lowerBlock,
  switchCases: lowerSwitchCases,
  localClass: (source, node) => lowerClass(source, node, "local"),
  anonymousClass: lowerAnonymousClass,
};

// Nothing is awaited while these are in use, so one of each serves the thread.
const skeleton = new Skeleton();
let sharedParser: Promise<PiecewiseParser> | undefined;

/** Never fails: what is wrong with the file is in the unit's problems. The comments are those that may be JML. */
export async function lowerJava(
  path: string,
  text: string,
): Promise<{ unit: SourceUnit; annotationComments: Comment[] }> {
  sharedParser ??= parserFor("java").then((parser) => new PiecewiseParser(parser));
  const parser = await sharedParser;
  const scan = scanJava(text, skeleton);
  const unit = emptyUnit(path, text.length);
  unit.directives = scan.directives;
  unit.problems = scan.abandoned ? scan.problems : distinct(lowerInto(unit, parser, text, scan.problems));
  return { unit, annotationComments: unit.modules[0]!.members.length === 0 ? [] : scan.annotationComments };
}

/** Returns the problems. One fault leads to others, so each stage's count only where those before found none. */
function lowerInto(unit: SourceUnit, parser: PiecewiseParser, written: string, lexical: Problem[]): Problem[] {
  let text = skeleton.text();
  let partners = matchBraces(text);
  let faults = lexical;
  const isBalanced = partners !== undefined;
  if (partners === undefined) {
    const unmatched = balanceBraces(skeleton, written);
    if (lexical.length === 0) faults = unmatched.slice(0, MAXIMUM_FAULTS);
    text = skeleton.text();
    partners = matchBraces(text)!;
  }
  parser.parse(text, partners);
  if (isBalanced)
    faults = [...lexical, ...onOtherLines(describeFaults(parser.faults, skeleton, written), lexical, written)];

  const source = new Lowering(parser.tree, skeleton, LOWERERS, faults);
  const tooDeep = depthProblem(parser.tree, (node) => source.start(node));
  if (tooDeep !== undefined) return [tooDeep];
  lowerCompilationUnit(source, unit);
  return faults.length > 0 ? faults : source.problems.slice(0, MAXIMUM_FAULTS);
}

function distinct(problems: Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [problem.start, problem])).values()].sort((a, b) => a.start - b.start);
}
