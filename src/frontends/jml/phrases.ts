import { closest, distance } from "fastest-levenshtein";
import type { Parser, Node as SyntaxNode } from "web-tree-sitter";
import type {
  Clause,
  DataGroupClause,
  Expression,
  FormulaMember,
  ImportDeclaration,
  MethodDeclaration,
  Problem,
  RepresentsClause,
  Span,
  SpecificationCase,
  SpecificationMember,
  Statement,
  VariableDeclaration,
} from "../../program/model/index.ts";
import { nestingProblem } from "../syntax/limits.ts";
import type { Run } from "./comments.ts";
import { lowerAll, lowerExpression, lowerVariables } from "./expressions.ts";
import { childrenOfType, Lowering, NestedTooDeeply, NotUnderstood, part, parts } from "./lowering.ts";
import { type ModifierWord, modifierWord } from "./modifiers.ts";
import { allKeywords, parsePhrases, phraseTypeOf } from "./parse.ts";
import { lowerBlock, lowerClause, lowerStatement, recognized } from "./statements.ts";
import { lowerType, nameAsType } from "./types.ts";

/** What a phrase was meant to be, as far as its keyword tells. */
export type Intent = "clause" | "member" | "statement" | "unknown";

interface Fault {
  role: "fault";
  intent: Intent;
  keyword: string;
  problem: Problem;
}

type Content =
  | { role: "modifier"; modifier: ModifierWord }
  | { role: "also" | "open" | "close" }
  | { role: "behavior"; behavior: SpecificationCase["behavior"] }
  | { role: "clauses"; clauses: Clause[] }
  | { role: "member"; member: SpecificationMember }
  | { role: "data-groups"; clauses: DataGroupClause[] }
  | { role: "variables"; variables: VariableDeclaration[] }
  | { role: "method"; method: MethodDeclaration }
  | { role: "import"; declaration: ImportDeclaration }
  | { role: "statement"; statement: Statement }
  | Fault;

/** One lowered piece of a run, not yet in its place. */
export type Phrase = Span & Content;

const SKIPPED = "it is skipped: nothing in it is checked, and no proof rests on it";

export function unsupported({ start, end }: Span, message: string, help?: string): Problem {
  return { rule: "source/unsupported", start, end, message, note: SKIPPED, ...(help && { help }) };
}

export function readPhrases(parser: Parser, run: Run): Phrase[] {
  const firstWord = (text: string) => /^(\\?[\w$]{1,40}|\S)/u.exec(text)![0];
  const fault = (keyword: string, span: Span, problem: Problem): Phrase => {
    return { role: "fault", ...span, keyword, intent: intentOf(phraseTypeOf(parser, keyword)), problem };
  };
  return parsePhrases<Phrase>(parser, run, {
    rejected: (text, piece) => fault(firstWord(text), piece, syntaxProblem(parser, firstWord(text), piece)),
    parsed(node, locate) {
      const lowering = new Lowering(locate);
      const span = lowering.span(node);
      try {
        return [{ ...span, ...lowerPhrase(lowering, node) }];
      } catch (error) {
        return [fault(firstWord(node.text), span, loweringProblem(error, span))];
      }
    },
  });
}

function loweringProblem(error: unknown, span: Span): Problem {
  if (error instanceof NotUnderstood) return unsupported(error.span, error.message);
  // On a thread with a small stack, that ends before the count does.
  if (!(error instanceof NestedTooDeeply || error instanceof RangeError)) throw error;
  return { ...nestingProblem(span), note: SKIPPED };
}

export function syntaxProblem(parser: Parser, word: string, span: Span): Problem {
  if (phraseTypeOf(parser, word) !== undefined) {
    return unsupported(span, `this JML \`${word}\` is not understood`, "check its syntax against docs/jml.md");
  }
  const nearest = closest(word, allKeywords(parser));
  const isNear = distance(word, nearest) <= Math.min(2, word.length / 3);
  const help = isNear ? `did you mean \`${nearest}\`?` : "if this is not meant as JML, put a blank before the `@`";
  return unsupported(span, `JML that starts with \`${word}\` is not understood`, help);
}

function intentOf(type: string | undefined): Intent {
  if (type === undefined) return "unknown";
  if (/^(class_formula|(represents|in|maps)_clause|other_member|import_declaration)$/.test(type)) return "member";
  return type.endsWith("_statement") ? "statement" : "clause";
}

function lowerPhrase(lowering: Lowering, node: SyntaxNode): Content {
  const span = lowering.span(node);
  const values = () => lowerAll(lowering, parts(node, "value"));
  switch (node.type) {
    case "modifier":
      return { role: "modifier", modifier: modifierWord(node.text, span) };
    case "case_separator":
      return { role: "also" };
    case "open_cases":
      return { role: "open" };
    case "close_cases":
      return { role: "close" };
    case "behavior":
      if (/^(normal|model)_/.test(node.text)) return { role: "behavior", behavior: "normal" };
      return { role: "behavior", behavior: node.text.startsWith("exceptional") ? "exceptional" : "behavior" };
    case "class_formula": {
      if (childrenOfType(node, "heaps").length > 0) return { role: "member", member: recognized(lowering, node) };
      const kind = part(node, "keyword").text.replace("_redundantly", "") as FormulaMember["kind"];
      return { role: "member", member: { kind, ...span, modifiers: 0, formula: values()[0]! } };
    }
    case "represents_clause":
      return { role: "member", member: lowerRepresents(lowering, node, values()) };
    case "other_member":
      return { role: "member", member: recognized(lowering, node) };
    case "in_clause":
      return { role: "data-groups", clauses: [{ kind: "data-group", ...span, groups: values() }] };
    case "maps_clause": {
      const locations = lowerAll(lowering, parts(node, "location"));
      const clauses = locations.map((location) => ({
        kind: "data-group" as const,
        ...span,
        location,
        groups: values(),
      }));
      return { role: "data-groups", clauses };
    }
    case "variable_declaration":
      return { role: "variables", variables: lowerVariables(lowering, node) };
    case "method_declaration":
      return { role: "method", method: lowerMethod(lowering, node) };
    case "import_declaration":
      return { role: "import", declaration: lowerImport(lowering, node) };
    default:
      if (node.type.endsWith("_statement")) return { role: "statement", statement: lowerStatement(lowering, node) };
      return { role: "clauses", clauses: lowerClause(lowering, node) };
  }
}

function lowerRepresents(lowering: Lowering, node: SyntaxNode, values: Expression[]): RepresentsClause {
  const [first, last] = [values[0]!, values.at(-1)!];
  const locations = {
    kind: "builtin",
    start: first.start,
    end: last.end,
    name: "\\locset",
    arguments: values,
  } as const;
  return {
    kind: "represents",
    ...lowering.span(node),
    modifiers: 0,
    field: lowerExpression(lowering, part(node, "field")),
    value: first === last ? first : locations,
    ...(part(node, "operator").text === "\\such_that" && { suchThat: true }),
  };
}

function lowerImport(lowering: Lowering, node: SyntaxNode): ImportDeclaration {
  const has = (token: string) => childrenOfType(node, token).length > 0;
  const form = `${has("static") ? "static-" : ""}${has("*") ? "on-demand" : "single"}` as const;
  const { name } = nameAsType(lowering, childrenOfType(node, "type_name")[0]!);
  return { kind: "import", ...lowering.span(node), form, name };
}

function lowerMethod(lowering: Lowering, node: SyntaxNode): MethodDeclaration {
  const name = part(node, "name");
  const result = node.childForFieldName("type");
  const body = node.childForFieldName("body");
  const types = (of: SyntaxNode, field: string) => parts(of, field).map((type) => lowerType(lowering, type));
  return {
    kind: "method",
    ...lowering.span(node),
    form: result ? "method" : "constructor",
    name: result ? name.text : "<init>",
    nameStart: lowering.span(name).start,
    modifiers: 0,
    typeParameters: childrenOfType(node, "type_parameter").map((parameter) => ({
      kind: "type-parameter",
      ...lowering.span(parameter),
      name: part(parameter, "name").text,
      bounds: types(parameter, "bound"),
    })),
    parameters: childrenOfType(node, "parameter").flatMap((parameter) => lowerVariables(lowering, parameter)),
    throws: types(node, "exception"),
    ...(result && { result: lowerType(lowering, result) }),
    ...(body && { body: lowerBlock(lowering, body) }),
  };
}
