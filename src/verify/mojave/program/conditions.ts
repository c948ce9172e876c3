import type { Member, Node, Span } from "../../../program/model/index.ts";
import { membersOf } from "../../../program/mojave/dispatch.ts";
import { nameSpan } from "../../../program/mojave/problems.ts";
import { nodesOf } from "../../java/program/syntax.ts";
import { broken, type Violation } from "../../violation.ts";
import { pathOf } from "./judgements.ts";
import { type Container, fieldOf, isAbstract, type ModuleScope, placeIn } from "./scope.ts";

const covers = (outer: Span, inner: Span) => outer.start <= inner.start && inner.start < outer.end;

/** Tells which of the broken conditions in a module's scope a proof would rest on. The rules have found them. */
export class BrokenConditions {
  private readonly byNode = new Map<Node, Violation>();
  /** One that leaves the declarations themselves in doubt. */
  private general: Violation | undefined;

  constructor(
    private readonly scope: ModuleScope,
    violations: readonly Violation[],
  ) {
    for (const violation of violations)
      for (const module of scope.modules)
        if (pathOf(module) === violation.place.path && covers(module, violation.place)) this.locate(violation, module);
  }

  relyOnScope(): void {
    if (this.general) throw broken(this.general);
    const { home } = this.scope;
    if (this.scope.isCyclic)
      throw broken({
        rule: "order/cycle",
        message: "the modules in its scope form a cycle",
        place: placeIn(home, nameSpan(home)),
      });
  }

  /** Gives up unless the rules accept this body, signature or clause, or all that decides this field's value. */
  relyOn(node: Node): void {
    const violation = this.byNode.get(node);
    if (violation) throw broken(violation);
  }

  private blame(node: Node | undefined, violation: Violation): void {
    if (node && !this.byNode.has(node)) this.byNode.set(node, violation);
  }

  private locate(violation: Violation, container: Container): void {
    const member = container.members.find((each) => covers(each, violation.place));
    if (member?.kind === "type") this.locate(violation, member);
    else if (member) this.attribute(violation, member);
    else if (container.kind === "type" && violation.rule === "depends/definition")
      for (const field of membersOf(container).filter((each) => each.kind === "field" && isAbstract(each)))
        this.blame(field, violation);
    else this.general ??= violation;
  }

  private attribute(violation: Violation, member: Member): void {
    const { rule, place } = violation;
    const body = member.kind === "method" || member.kind === "initializer" ? member.body : undefined;
    if (body && covers(body, place)) {
      this.blame(body, violation);
      if (!rule.startsWith("universe/")) return;
      // Its callers trust its signature, and every proof trusts the types of the fields that the statement names.
      this.blame(member, violation);
      const statement = nodesOf([body]).findLast((node) => node.kind === "expression-statement" && covers(node, place));
      for (const node of nodesOf([statement])) this.blame(fieldOf(node), violation);
    } else if (rule.startsWith("source/") && member.kind !== "method") this.general ??= violation;
    else if (member.kind === "depends" || member.kind === "represents") this.blame(fieldOf(member.field), violation);
    else this.blame(member, violation);
  }
}
