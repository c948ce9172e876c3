import {
  type FieldDeclaration,
  forEachChild,
  type Member,
  type Node,
  type Span,
  type TypeDeclaration,
} from "../../../program/model/index.ts";
import { broken, type Violation } from "../../violation.ts";
import { analysedAncestors, classOf } from "./hierarchy.ts";
import type { JavaProgram } from "./program.ts";
import { fieldNamedBy, nodesOf } from "./syntax.ts";

export const pathOf = (type: TypeDeclaration): string => type.module!.unit!.path;

const covers = (outer: Span, inner: Span) => outer.start <= inner.start && inner.start < outer.end;
const STATEMENTS = new Set<Node["kind"]>(["expression-statement", "variable", "return", "field", "set"]);

/** The innermost simple statement or declaration around the span. */
function statementAround(node: Node, span: Span): Node | undefined {
  let found = STATEMENTS.has(node.kind) ? node : undefined;
  forEachChild(node, (child) => {
    if (covers(child, span)) found = statementAround(child, span) ?? found;
  });
  return found;
}

/** Tells which broken ownership and admissibility conditions a proof would rest on. The rules have found them. */
export class BrokenConditions {
  private readonly byMember = new Map<Member, Violation[]>();
  /** For a field, a statement that writes it, or lets its value out, against the rules. */
  private readonly byField = new Map<FieldDeclaration, Violation>();

  constructor(program: JavaProgram) {
    for (const type of program.types) {
      const violations = program.checked.violations.filter(({ place }) => place.path === pathOf(type));
      for (const member of violations.length > 0 ? type.members : []) {
        const inside = violations.filter(({ place }) => member.kind !== "type" && covers(member, place));
        if (inside.length > 0) this.add(member, inside);
      }
    }
  }

  private add(member: Member, violations: Violation[]): void {
    this.byMember.set(member, violations);
    for (const violation of violations.filter(({ rule }) => !isSeparation(rule))) {
      for (const field of [member, ...nodesOf([statementAround(member, violation.place)])].map(declaredOrNamedField)) {
        if (field && !this.byField.has(field)) this.byField.set(field, violation);
      }
    }
  }

  /**
   * Gives up unless the member, as `user` sees it, obeys the rules. A member that breaks subclass separation does no
   * harm until a subclass uses it.
   */
  relyOn(member: Member, user: TypeDeclaration): void {
    const inherited = "container" in member && analysedAncestors(user).indexOf(classOf(member)) > 0;
    const violation = this.byMember.get(member)?.find(({ rule }) => inherited || !isSeparation(rule));
    if (violation) throw broken(violation);
  }

  /** Gives up where some statement may have broken what the field's type or an invariant says of it. */
  relyOnValueOf(field: FieldDeclaration): void {
    const violation = this.byField.get(field);
    if (violation) throw broken(violation);
  }
}

const isSeparation = (rule: string) => rule === "admissibility/separation";
const declaredOrNamedField = (node: Node) => (node.kind === "field" ? node : fieldNamedBy(node));
