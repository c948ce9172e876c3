import type { Parser } from "web-tree-sitter";
import type { Comment, Problem, SourceUnit } from "../../program/model/index.ts";
import type { SyntaxNode } from "../syntax/flat-tree.ts";
import { flatten } from "../syntax/flatten.ts";
import { type GrammarTables, readGrammarTables } from "../syntax/grammar-tables.ts";
import { depthProblem } from "../syntax/limits.ts";
import { abandonedProblem, parseBounded } from "../syntax/parse.ts";
import { parserFor } from "../syntax/parsers.ts";
import { syntaxProblems } from "../syntax/syntax-errors.ts";
import { lowerAnonymousClass, lowerClass } from "./classes.ts";
import { lowerCompilationUnit } from "./compilation-unit.ts";
import { lowerExpression } from "./expressions.ts";
import { type Lowerers, Lowering } from "./lowering.ts";
import { scanJava } from "./scanner.ts";
import { Skeleton } from "./skeleton.ts";
import { lowerBlock, lowerSwitchCases } from "./statements.ts";

/** The tokens that tell nothing which the node around them does not. */
const OMITTED_TOKENS = `( ) { } [ , ; . : :: -> < > & | @ assert break case catch class continue do else enum extends
  finally for if implements import instanceof interface package permits record return switch throw throws try when
  while yield`.split(/\s+/);

const LOWERERS: Lowerers = {
  expression: lowerExpression,
  block: lowerBlock,
  switchCases: lowerSwitchCases,
  localClass: (source, node) => lowerClass(source, node, "local"),
  anonymousClass: lowerAnonymousClass,
};

// Nothing is awaited while these are in use, so one of each serves the thread.
const skeleton = new Skeleton();
let grammar: GrammarTables | undefined;

/** Never fails: what is wrong with the file is in the unit's problems. The comments are those that may be JML. */
export async function lowerJava(
  path: string,
  text: string,
): Promise<{ unit: SourceUnit; annotationComments: Comment[] }> {
  const parser = await parserFor("java");
  const scan = scanJava(text, skeleton);
  const unit = emptyUnit(path, text.length, scan.directives);
  const problems = scan.abandoned ? [] : parseInto(unit, parser, text);
  unit.problems = distinct([...scan.problems, ...problems]);
  return { unit, annotationComments: unit.modules[0]!.members.length === 0 ? [] : scan.annotationComments };
}

function parseInto(unit: SourceUnit, parser: Parser, text: string): Problem[] {
  const parsed = parseBounded(parser, skeleton.text());
  if (typeof parsed === "number")
    return [abandonedProblem({ start: skeleton.starts[parsed]!, end: skeleton.ends[parsed]! })];
  grammar ??= readGrammarTables(parsed.language, OMITTED_TOKENS);
  const tree = flatten(parsed, grammar);
  parsed.delete();
  const source = new Lowering(tree, skeleton, LOWERERS);
  const locate = (node: SyntaxNode) => source.span(node);
  const tooDeep = depthProblem(tree, locate);
  if (tooDeep !== undefined) return [tooDeep];
  lowerCompilationUnit(source, unit);
  return tree.faults.length > 0 ? syntaxProblems(tree, text, locate) : source.problems;
}

function distinct(problems: Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [problem.start, problem])).values()].sort((a, b) => a.start - b.start);
}

function emptyUnit(path: string, end: number, directives: Comment[]): SourceUnit {
  return {
    path,
    language: "java",
    modules: [
      {
        kind: "module",
        start: 0,
        end,
        name: "",
        nameStart: 0,
        modifiers: 0,
        form: "package",
        references: [],
        imports: [],
        members: [],
      },
    ],
    problems: [],
    directives,
  };
}
