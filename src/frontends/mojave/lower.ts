import type { Parser, Tree } from "web-tree-sitter";
import type { MojaveUnit } from "../../program/model/index.ts";
import { parserFor } from "../syntax/parsers.ts";
import { lowerModule } from "./declarations.ts";
import { parseCleanly } from "./faults.ts";
import { childrenOf, Lowering, NestingError } from "./lowering.ts";
import { type Draft, type Gap, Repairer } from "./repair.ts";
import { isWord, moduleStarts, tokenize } from "./tokens.ts";

function addModules(unit: MojaveUnit, tree: Tree, draft: Draft, gaps: Gap[]): void {
  for (const node of childrenOf(tree.rootNode)) {
    const lowering = new Lowering(node.type === "book_module" ? "book" : "paper", draft, gaps, unit.problems);
    try {
      unit.modules.push(lowerModule(node, lowering));
    } catch (error) {
      if (!(error instanceof NestingError || error instanceof RangeError)) throw error;
      lowering.reportNesting();
      addUnparsedNames(
        unit,
        tokenize(node.text).flatMap((token) => (isWord(token) ? [token.text] : [])),
      );
    }
  }
  tree.delete();
}

function addUnparsedNames(unit: MojaveUnit, names: Iterable<string>): void {
  unit.unparsedNames ??= [];
  for (const name of new Set(names)) unit.unparsedNames.push(name);
}

/** Each module is read on its own, so that a fault cannot spread past the module's end. */
function addFaultyModules(unit: MojaveUnit, parser: Parser, text: string): void {
  const repairer = new Repairer(parser);
  const starts = [0, ...moduleStarts(tokenize(text))];
  for (const [index, base] of starts.entries()) {
    const written: Draft = { text: text.slice(base, starts[index + 1]), base, inserted: [] };
    const clean = parseCleanly(parser, written.text);
    const { draft, gaps } = clean ? { draft: written, gaps: [] } : repairer.repair(written);
    addModules(unit, clean ?? parser.parse(draft.text)!, draft, gaps);
  }
  for (const problem of repairer.problems) unit.problems.push(problem);
  addUnparsedNames(unit, repairer.unparsedNames);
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
  const tree = parseCleanly(parser, text);
  if (tree !== undefined) addModules(unit, tree, { text, base: 0, inserted: [] }, []);
  else addFaultyModules(unit, parser, text);
  unit.problems.sort((first, second) => first.start - second.start);
  return unit;
}
