import { type Clause, type MethodDeclaration, Modifier, type SpecificationCase } from "../../program/model/index.ts";
import { lowerAll, lowerExpression } from "./expressions.ts";
import { childOfType, childrenOf, type Lowering, part, type SyntaxNode } from "./lowering.ts";
import { lowerBlock } from "./statements.ts";
import {
  ACCESS_MODES,
  lowerModifiers,
  lowerParameters,
  lowerType,
  universeModifiersOf,
  withUniverses,
} from "./types.ts";

const ACCESS = Modifier.public | Modifier.protected | Modifier.private;

/** What each form calls the clauses of the other. */
const COUNTERPART: Record<string, string> = {
  req: "requires",
  pre: "requires",
  post: "ensures",
  requires: "req",
  ensures: "post",
};

function lowerClause(node: SyntaxNode, lowering: Lowering): Clause {
  const span = lowering.span(node);
  if (node.type === "modifies_clause") return { kind: "assignable", ...span, locations: lowerAll(node, lowering) };
  const keyword = part(node, "kind");
  const form = keyword.type === "requires" || keyword.type === "ensures" ? "paper" : "book";
  lowering.requireForm(form, keyword, `\`${keyword.type}\``, `write \`${COUNTERPART[keyword.type]}\``);
  const kind = keyword.type === "post" || keyword.type === "ensures" ? "ensures" : "requires";
  return { kind, ...span, formula: lowerExpression(part(node, "value"), lowering) };
}

/** A `pre` after a `post` starts a pair, and so does a clause with a mode, but for a pair's first `post`. */
function continuesPair(pair: SpecificationCase, clause: Clause, mode: number): boolean {
  const hasPost = pair.clauses.at(-1)!.kind === "ensures";
  return clause.kind === "requires" ? !hasPost && mode === 0 : !hasPost || mode === 0;
}

function lowerSpecification(node: SyntaxNode, lowering: Lowering, access: number): SpecificationCase[] {
  const common: SpecificationCase[] = [];
  const pairs: SpecificationCase[] = [];
  const add = (cases: SpecificationCase[], clause: Clause, fresh: boolean, modifiers: number) => {
    const behavior = cases === pairs ? "pair" : "lightweight";
    const { start, end } = clause;
    if (fresh) cases.push({ kind: "specification-case", start, end, behavior, modifiers, clauses: [] });
    cases.at(-1)!.clauses.push(clause);
    cases.at(-1)!.end = end;
  };
  for (const child of childrenOf(node).filter(({ type }) => type.endsWith("_clause"))) {
    const clause = lowerClause(child, lowering);
    const keyword = child.field("kind")?.type ?? "modifies";
    const isPaired = lowering.form === "book" && (keyword === "pre" || keyword === "post");
    const mode = lowerModifiers(child, lowering, `\`${keyword}\``, isPaired ? ACCESS_MODES : []);
    const pair = pairs.at(-1);
    if (!isPaired) add(common, clause, common.length === 0, access);
    else if (pair === undefined || !continuesPair(pair, clause, mode)) add(pairs, clause, true, mode);
    else {
      if (pair.modifiers === 0) pair.modifiers = mode;
      else if (mode !== 0 && mode !== pair.modifiers)
        lowering.report(
          child,
          "source/syntax",
          "this `post` has another access mode than its `pre`",
          "a pair has one mode",
        );
      add(pairs, clause, false, mode);
    }
  }
  // A method with no body may have lost its last clause, which then lies past its end.
  const span = { start: lowering.span(node).start, end: lowering.startOfNext(node) };
  for (const gap of lowering.takeGaps(span, ({ isClause }) => isClause))
    add(common, { kind: "skipped", ...gap, description: "a clause that does not parse" }, common.length === 0, access);
  return [...common, ...pairs];
}

function checkKeyword(node: SyntaxNode, lowering: Lowering, inModule: boolean): void {
  const keyword = node.field("kind");
  if (keyword !== undefined && !lowering.requireForm("paper", keyword, `\`${keyword.type}\``, "remove it")) return;
  const place = keyword ?? part(node, "name");
  if (inModule && keyword?.type !== "procedure")
    lowering.report(place, "source/syntax", "a module has procedures, not methods", "declare it with `procedure`");
  if (!inModule && keyword?.type === "procedure")
    lowering.report(place, "source/syntax", "a class has methods, not procedures", "declare it with `method`");
}

export function lowerMethod(node: SyntaxNode, lowering: Lowering, inModule: boolean): MethodDeclaration {
  checkKeyword(node, lowering, inModule);
  const [type, purity, body] = ["type", "purity", "body"].map((field) => node.field(field));
  let modifiers = lowerModifiers(node, lowering, "a method", [...ACCESS_MODES, "static", "native", "universe"]);
  if (inModule) modifiers |= Modifier.static;
  if (node.field("late_modifier")) modifiers |= Modifier.native;
  if (lowering.form === "paper" && node.field("kind")?.type === "override") modifiers |= Modifier.override;
  if (purity && lowering.requireForm("book", purity, "`readonly`")) modifiers |= Modifier.pure;
  const universes = universeModifiersOf(childOfType(node, "modifiers"));
  const loweredBody = body && lowerBlock(body, lowering);
  const specification = lowerSpecification(node, lowering, modifiers & ACCESS);
  return {
    kind: "method",
    ...lowering.declaration(node),
    form: inModule ? "procedure" : "method",
    modifiers,
    typeParameters: [],
    parameters: lowerParameters(node, lowering, lowerType),
    ...(type && { result: withUniverses(lowerType(type, lowering), universes, lowering) }),
    throws: [],
    ...(specification.length > 0 && { specification }),
    ...(loweredBody && { body: loweredBody }),
  };
}
