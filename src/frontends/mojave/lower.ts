import type { Parser } from "web-tree-sitter";
import type { MojaveUnit } from "../../program/model/index.ts";
import { MAXIMUM_NESTING, nestingProblem } from "../syntax/limits.ts";
import { abandonedProblem } from "../syntax/parse.ts";
import { parserFor } from "../syntax/parsers.ts";
import { lowerModule } from "./declarations.ts";
import { childrenOf, Lowering } from "./lowering.ts";
import { type Draft, type Gap, offsetInFile, Repairer } from "./repair.ts";
import { parse, SyntaxNode } from "./syntax.ts";
import { firstNestedBeyond, moduleStarts, tokenize } from "./tokens.ts";

/** Adds the modules of a text, or the limit that it passes. Returns false, and adds nothing, where it does not parse. */
function addModules(unit: MojaveUnit, parser: Parser, draft: Draft, gaps: Gap[] = []): boolean {
  const root = parse(parser, draft.text);
  if (root instanceof SyntaxNode) {
    for (const node of childrenOf(root)) {
      const form = node.type === "book_module" ? "book" : "paper";
      unit.modules.push(lowerModule(node, new Lowering(form, draft, gaps, unit.problems)));
    }
  } else if (root)
    unit.problems.push({ ...root, start: offsetInFile(draft, root.start), end: offsetInFile(draft, root.end) });
  return root !== undefined;
}

/** Each module is read on its own, so that a fault cannot spread past the module's end. */
function addFaultyModules(unit: MojaveUnit, parser: Parser, text: string): void {
  const repairer = new Repairer(parser);
  const tokens = tokenize(text);
  const tooDeep = firstNestedBeyond(MAXIMUM_NESTING, tokens);
  if (tooDeep !== undefined) {
    unit.problems.push(nestingProblem({ start: tooDeep.start, end: tooDeep.end }));
    return;
  }
  const starts = [0, ...moduleStarts(tokens)];
  for (const [index, base] of starts.entries()) {
    const written: Draft = { text: text.slice(base, starts[index + 1]), base, inserted: [] };
    if (addModules(unit, parser, written)) continue;
    const { draft, gaps } = repairer.repair(written);
    if (!addModules(unit, parser, draft, gaps)) unit.problems.push(abandonedProblem({ start: base, end: base + 1 }));
  }
  for (const problem of repairer.problems) unit.problems.push(problem);
  unit.unparsedNames = [...repairer.unparsedNames];
}

function directivesOf(text: string): MojaveUnit["directives"] {
  if (!text.includes("ownlint-ignore")) return [];
  return Array.from(text.matchAll(/"(?:[^"\\\r\n]|\\.)*"|\/\/[^\r\n]*|\/\*[\s\S]*?(?:\*\/|$)/g))
    .filter(([match]) => match.startsWith("/") && match.includes("ownlint-ignore"))
    .map(({ 0: comment, index }) => ({ text: comment, start: index, end: index + comment.length }));
}

/** Reads a Mojave file. It never fails: what does not parse becomes a problem, and the rest is kept. */
export async function lowerMojave(path: string, text: string): Promise<MojaveUnit> {
  const parser = await parserFor("mojave");
  const unit: MojaveUnit = { path, language: "mojave", modules: [], problems: [], directives: directivesOf(text) };
  if (!addModules(unit, parser, { text, base: 0, inserted: [] })) addFaultyModules(unit, parser, text);
  const limit = unit.problems.find(({ rule }) => rule === "source/limit");
  if (limit !== undefined) return { path, language: "mojave", modules: [], problems: [limit], directives: [] };
  unit.problems.sort((first, second) => first.start - second.start);
  return unit;
}
