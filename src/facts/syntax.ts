import {
  type Expression,
  forEachChild,
  type ModuleDeclaration,
  type Node,
  type SourceUnit,
  type TypeDeclaration,
  type TypeReference,
} from "../program/model/index.ts";
import { addExpression, EXPRESSION_RELATIONS } from "./expressions.ts";
import type { Extractor, FactSink } from "./extractor.ts";
import { initializerKey, modifierWords, typeKey } from "./keys.ts";

interface Surroundings {
  container: TypeDeclaration | ModuleDeclaration;
  method?: string;
  clause?: Node;
  parent?: Node;
}

const CLAUSE_KINDS = new Set<Node["kind"]>([
  "invariant",
  "axiom",
  "constraint",
  "initially",
  "represents",
  "depends",
  "requires",
  "ensures",
  "diverges",
  "decreases",
  "loop-invariant",
  "assignable",
  "signals",
  "signals-only",
  "data-group",
  "assume",
]);

/** An `old` declaration of a specification case and a JML `assert` are specifications too. */
function isClause(node: Node, parent: Node | undefined): boolean {
  return (
    CLAUSE_KINDS.has(node.kind) ||
    (node.kind === "assert" && node.jml === true) ||
    (node.kind === "variable" && parent?.kind === "specification-case")
  );
}

function statedBy(node: Node): (Expression | undefined)[] {
  if (node.kind === "assignable") return node.locations;
  if (node.kind === "represents") return [node.value];
  if (node.kind === "depends") return [node.dependees];
  if (node.kind === "assume" || node.kind === "assert") return [node.condition];
  return "formula" in node ? [node.formula] : [];
}

class SyntaxFacts {
  constructor(
    private readonly facts: FactSink,
    private readonly unit: SourceUnit,
    private readonly moduleKey: string,
  ) {}

  addMembers(container: TypeDeclaration | ModuleDeclaration): void {
    const { facts } = this;
    if (container.key === undefined) return;
    if (container.kind === "type") {
      if (this.unit.annotated && this.unit.language === "java") facts.add("annotated_class", container.key);
      const header = [...container.typeParameters, container.superclass, ...container.interfaces];
      for (const part of header) if (part) this.addTree(part, { container });
    }
    for (const member of container.members) {
      const addParts = (method: string | undefined): void =>
        forEachChild(member, (part) => this.addTree(part, { container, method }));
      if (member.kind === "type") this.addMembers(member);
      else if (member.kind === "initializer") addParts(initializerKey(container, member));
      else if (member.kind === "field") {
        if (member.key === undefined) continue;
        facts.add("member_type", member.key, member.typeReference);
        if (member.initializer) facts.add("field_initializer", member.key, member.initializer);
        const method = initializerKey(container, member);
        forEachChild(member, (part) =>
          this.addTree(part, part === member.initializer ? { container, method } : { container }),
        );
      } else if (member.kind === "method" || member.kind === "function") {
        if (member.key === undefined) continue;
        if (member.result) facts.add("member_type", member.key, member.result);
        addParts(member.key);
      } else {
        if (member.kind !== "skipped") facts.add("member_clause", member, member.kind, container.key);
        this.addTree(member, { container });
      }
    }
  }

  private addTree(node: Node, around: Surroundings): void {
    if (node.kind === "annotation") return;
    if (node.kind === "type") {
      this.addMembers(node);
      return;
    }
    const { facts } = this;
    const classKey = around.container.kind === "type" ? around.container.key : undefined;
    facts.add("node_kind", node, node.kind);
    facts.add("in_module", node, this.moduleKey);
    if (classKey !== undefined) facts.add("in_class", node, classKey);
    if (around.method !== undefined) facts.add("in_method", node, around.method);
    if (around.clause) facts.add("in_clause", node, around.clause);
    if (around.parent) facts.add("parent", node, around.parent);
    if (!addExpression(node, classKey, facts)) this.addOther(node, around);
    const written = "typeReference" in node ? node.typeReference : "targetType" in node ? node.targetType : undefined;
    if (written) facts.add("written_type", node, written);

    const clause = isClause(node, around.parent);
    if (clause) for (const stated of statedBy(node)) if (stated) facts.add("clause_expression", node, stated);
    const inside = { ...around, parent: node, clause: clause ? node : around.clause };
    forEachChild(node, (child) => this.addTree(child, inside));
  }

  private addOther(node: Node, around: Surroundings): void {
    const { facts } = this;
    if (node.kind !== "variable" && "modifiers" in node) {
      for (const word of modifierWords(node.modifiers)) facts.add("clause_modifier", node, word);
    }
    switch (node.kind) {
      case "variable":
        facts.add("variable", node, node.name, typeKey(node.typeReference.type));
        if (node.initializer) facts.add("variable_initializer", node, node.initializer);
        break;
      case "return":
        if (node.value) facts.add("return_value", node, node.value);
        break;
      case "expose":
        if (node.module.binding?.kind === "module") facts.add("statement_module", node, node.module.binding.key!);
        break;
      case "fetch":
        if (node.module) facts.add("statement_module", node, node.module.key!);
        break;
      case "pack":
      case "unpack":
        facts.add("packing_target", node, node.target);
        break;
      case "represents":
      case "depends": {
        const field = "binding" in node.field ? node.field.binding : undefined;
        if (field?.kind === "field" && field.key !== undefined) facts.add("clause_field", node, field.key);
        break;
      }
      case "specification-case":
        if (around.method !== undefined) facts.add("specification_case", around.method, node, node.behavior);
        for (const clause of node.clauses) facts.add("case_clause", node, clause.kind, clause);
        break;
      case "primitive-type":
      case "named-type":
      case "array-type":
      case "wildcard-type":
      case "union-type":
      case "intersection-type":
      case "inferred-type":
      case "sort-type":
        this.addTypeUse(node);
    }
  }

  private addTypeUse(use: TypeReference): void {
    const { facts } = this;
    facts.add("type_use", use, typeKey(use.type));
    if (use.kind === "array-type") facts.add("element_type_use", use, use.element);
    for (const modifier of use.universes ?? []) {
      facts.add("written_universe", use, modifier.universe, modifier.written, modifier);
      if (modifier.owner) facts.add("written_universe_owner", use, typeKey(modifier.owner.type));
    }
  }
}

export const syntaxFacts: Extractor = {
  relations: [
    ...EXPRESSION_RELATIONS,
    "annotated_class",
    "node_kind",
    "parent",
    "in_module",
    "in_class",
    "in_method",
    "in_clause",
    "variable",
    "variable_initializer",
    "field_initializer",
    "return_value",
    "statement_module",
    "packing_target",
    "written_type",
    "member_type",
    "type_use",
    "element_type_use",
    "written_universe",
    "written_universe_owner",
    "member_clause",
    "clause_modifier",
    "clause_field",
    "clause_expression",
    "specification_case",
    "case_clause",
  ],
  scope: "specified",
  includesLibraries: true,
  extract(unit, facts) {
    for (const module of unit.modules) {
      if (module.key !== undefined) new SyntaxFacts(facts, unit, module.key).addMembers(module);
    }
  },
};
