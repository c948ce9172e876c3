import {
  type FieldDeclaration,
  type FunctionDeclaration,
  type Member,
  Modifier,
  type ModuleDeclaration,
  type ModuleReference,
  type Span,
  type TypeDeclaration,
} from "../../program/model/index.ts";
import { lowerComprehension, lowerExpression, lowerName } from "./expressions.ts";
import { childOfType, childrenOf, inSourceOrder, type Lowering, part, type SyntaxNode } from "./lowering.ts";
import { lowerMethod } from "./methods.ts";
import { lowerBlock } from "./statements.ts";
import {
  ACCESS_MODES,
  lowerModifiers,
  lowerParameters,
  lowerSort,
  lowerType,
  lowerTypeName,
  universeModifiersOf,
  withUniverses,
} from "./types.ts";

const BOOK_ONLY: Record<string, string> = {
  interface_declaration: "an interface",
  function_declaration: "a function",
  axiom: "an axiom",
  invariant_declaration: "a class's invariant",
  def_clause: "a def-clause",
  depends_clause: "a depends-clause",
};

const skipped = (span: Span): Member => ({
  kind: "skipped",
  ...span,
  description: "a declaration that does not parse",
});

function listed(node: SyntaxNode, keyword: string): SyntaxNode[] {
  const list = childOfType(node, keyword);
  return list === undefined ? [] : childrenOf(list);
}

function lowerFields(node: SyntaxNode, lowering: Lowering, inModule: boolean): FieldDeclaration[] {
  const modifiers = lowerModifiers(node, lowering, "a field", [...ACCESS_MODES, "abstract", "universe"]);
  const universes = universeModifiersOf(childOfType(node, "modifiers"));
  const lower = modifiers & Modifier.abstract ? lowerSort : lowerType;
  return node.children
    .filter(({ fieldName }) => fieldName === "name")
    .map((name, index) => ({
      kind: "field",
      ...lowering.declaration(index === 0 ? node : name, name),
      modifiers: inModule ? modifiers | Modifier.static : modifiers,
      typeReference: withUniverses(lower(part(node, "type"), lowering), universes, lowering, true),
    }));
}

function lowerFunction(node: SyntaxNode, lowering: Lowering): FunctionDeclaration {
  const value = node.field("value");
  return {
    kind: "function",
    ...lowering.declaration(node),
    parameters: lowerParameters(node, lowering, lowerSort),
    result: lowerSort(part(node, "type"), lowering),
    reads: listed(node, "reads").map((field) => lowerName(field, lowering)),
    ...(value && { body: lowerExpression(value, lowering) }),
  };
}

function lowerTypeDeclaration(node: SyntaxNode, lowering: Lowering): TypeDeclaration {
  const form = node.type === "class_declaration" ? "class" : "interface";
  const [extended, implemented] = [listed(node, "extends"), listed(node, "implements")];
  if (form === "class" && extended.length > 1)
    lowering.report(extended[1]!, "source/syntax", "a class extends only one class", "interfaces follow `implements`");
  const mayImplement = implemented.length > 0 && lowering.requireForm("book", implemented[0]!, "`implements`");
  const interfaces = form === "interface" ? extended : mayImplement ? implemented : [];
  return {
    kind: "type",
    ...lowering.declaration(node),
    form,
    nesting: "top",
    modifiers:
      lowerModifiers(node, lowering, form === "class" ? "a class" : "an interface", ["public"]) | Modifier.public,
    typeParameters: [],
    ...(form === "class" && extended[0] && { superclass: lowerTypeName(extended[0], lowering) }),
    interfaces: interfaces.map((name) => lowerTypeName(name, lowering)),
    members: lowerMembers(node, lowering, lowering.span(node).end - 1),
  };
}

function lowerMember(node: SyntaxNode, lowering: Lowering, inModule: boolean): Member[] {
  const span = lowering.span(node);
  const construct = BOOK_ONLY[node.type];
  if (construct !== undefined && !lowering.requireForm("book", node, construct)) return [skipped(span)];
  const mode = () => lowerModifiers(node, lowering, construct!, ACCESS_MODES);
  const value = () => lowerExpression(part(node, "value"), lowering);
  const field = () => lowerName(part(node, "field"), lowering);
  switch (node.type) {
    case "class_declaration":
    case "interface_declaration":
      return [lowerTypeDeclaration(node, lowering)];
    case "field_declaration":
      return lowerFields(node, lowering, inModule);
    case "method_declaration":
      return [lowerMethod(node, lowering, inModule)];
    case "function_declaration":
      return [lowerFunction(node, lowering)];
    case "axiom":
    case "module_invariant":
      return [
        { kind: node.type === "axiom" ? "axiom" : "invariant", ...span, modifiers: Modifier.public, formula: value() },
      ];
    case "initializer":
      return [
        { kind: "initializer", ...span, modifiers: Modifier.static, body: lowerBlock(part(node, "body"), lowering) },
      ];
    case "invariant_declaration": {
      const typeReference = { kind: "sort-type", ...lowering.span(part(node, "name")), name: "Bool" } as const;
      const modifiers = mode() | Modifier.abstract | Modifier.invariant;
      return [{ kind: "field", ...lowering.declaration(node), modifiers, typeReference }];
    }
    case "def_clause":
      return [{ kind: "represents", ...span, modifiers: mode(), field: field(), value: value() }];
    case "depends_clause": {
      const dependees = lowerComprehension(part(node, "value"), lowering);
      return [dependees ? { kind: "depends", ...span, modifiers: mode(), field: field(), dependees } : skipped(span)];
    }
    default:
      // The name and the rest of the header.
      return [];
  }
}

function lowerMembers(node: SyntaxNode, lowering: Lowering, end: number): Member[] {
  const members = childrenOf(node).flatMap((child) => lowerMember(child, lowering, node.type.endsWith("_module")));
  return inSourceOrder([...members, ...lowering.takeGaps({ start: lowering.span(node).start, end }).map(skipped)]);
}

export function lowerModule(node: SyntaxNode, lowering: Lowering): ModuleDeclaration {
  const references = (["extends", "imports"] as const).flatMap((relation) =>
    listed(node, relation).map(
      (name): ModuleReference => ({ kind: "module-reference", ...lowering.span(name), relation, name: name.text }),
    ),
  );
  return {
    kind: "module",
    ...lowering.declaration(node),
    form: lowering.form,
    modifiers: Modifier.public,
    references: inSourceOrder(references),
    imports: [],
    members: lowerMembers(node, lowering, lowering.startOfNext(node)),
  };
}
