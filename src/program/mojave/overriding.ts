// Which methods override which, and Java's and the book's conditions on that. Ownership modifiers and purity are
// for `universe/override`.

import {
  has,
  type MethodDeclaration,
  Modifier,
  type ProblemRule,
  type Span,
  type TypeDeclaration,
} from "../model/index.ts";
import { type AccessMode, accessModeOf, type Hierarchy } from "./hierarchy.ts";
import { type Details, declaredAt, moduleOf, nameSpan, qualifiedName } from "./problems.ts";
import type { Symbols } from "./symbols.ts";
import { describeType, sameType, typeOf, VOID } from "./types.ts";

type Objection = [rule: ProblemRule, message: string, details: Details];

export const resultTypeOf = (method: MethodDeclaration) => (method.result ? typeOf(method.result) : VOID);
const typesOf = (method: MethodDeclaration) => [
  resultTypeOf(method),
  ...method.parameters.map(({ typeReference }) => typeOf(typeReference)),
];

export function describeSignature(method: MethodDeclaration): string {
  const [result, ...parameters] = typesOf(method).map(describeType);
  return `${method.result ? `${result} ` : ""}${method.name}(${parameters.join(", ")})`;
}

export const isVirtual = (method: MethodDeclaration) =>
  !has(method, Modifier.static) && accessModeOf(method) !== "private";

/** Everyone who may call the overridden method must be able to call the overriding one (Müller 2002, 2.1.2.2). */
function modesThatOverride(overridden: MethodDeclaration, method: MethodDeclaration): AccessMode[] {
  const mode = accessModeOf(overridden);
  if (mode === "private protected" || mode === "default") return ["private protected", "protected", "public"];
  return mode === "protected" && moduleOf(overridden.container!) === moduleOf(method.container!)
    ? ["protected", "public"]
    : ["public"];
}

function objectionTo(method: MethodDeclaration, overridden: MethodDeclaration): Objection | undefined {
  const [own, other] = [qualifiedName(method), qualifiedName(overridden)];
  const [types, required] = [typesOf(method), typesOf(overridden)];
  if (has(method, Modifier.static))
    return [
      "source/type",
      `the static method \`${own}\` cannot override \`${other}\``,
      { help: "rename it, or remove `static`" },
    ];
  if (types.length !== required.length || types.some((type, index) => !sameType(type, required[index]!))) {
    const note = "Mojave has no overloading, and an override keeps the types of its parameters and result";
    const help = `declare it as \`${describeSignature(overridden)}\`, or rename it`;
    return ["source/type", `\`${own}\` has another signature than \`${other}\``, { note, help }];
  }
  const [mode, modes] = [accessModeOf(method), modesThatOverride(overridden, method)];
  if (mode === "default" || modes.includes(mode)) return undefined;
  return [
    "source/access",
    `the ${mode} method \`${own}\` cannot override the ${accessModeOf(overridden)} method \`${other}\``,
    { note: `some class that may call \`${other}\` may not call \`${own}\``, help: `make it \`${modes[0]}\`` },
  ];
}

/** A repeated signature with no body adds pre-post pairs to an inherited method (Müller 2002, 4.2.2.1). */
export function refinesInherited(method: MethodDeclaration): boolean {
  const implemented = method.overrides?.some((overridden) => !has(overridden, Modifier.abstract)) ?? false;
  return implemented && !method.body && !has(method, Modifier.native | Modifier.abstract | Modifier.override);
}

export class Overriding {
  constructor(
    private readonly type: TypeDeclaration,
    private readonly symbols: Symbols,
    private readonly hierarchy: Hierarchy,
  ) {}

  check(): void {
    for (const member of this.type.members) if (member.kind === "method") this.linkOverrides(member);
    if (this.type.interfaces.length > 0) this.checkInterfaceMethods();
  }

  private report(span: Span, ...objection: Objection): void {
    this.symbols.reporter.report(this.type.module!, span, ...objection);
  }

  private linkOverrides(method: MethodDeclaration): void {
    const isPaper = this.type.module!.form === "paper";
    const inherited = this.hierarchy
      .inherited(this.type, "method", method.name)
      .filter((other) => isVirtual(other) && !(isPaper && other.container === this.hierarchy.object));

    method.overrides = inherited.filter((other) => objectionTo(method, other)?.[0] !== "source/type");
    if (this.symbols.duplicated.has(method)) return;
    for (const other of inherited) {
      const objection = objectionTo(method, other);
      if (objection === undefined) continue;
      this.report(nameSpan(method), objection[0], objection[1], {
        ...objection[2],
        ...declaredAt(other, "the inherited method"),
      });
      return;
    }
    if (isPaper) this.checkOverrideKeyword(method, inherited[0]);
    else if (refinesInherited(method)) this.checkRefinement(method);
  }

  private checkOverrideKeyword(method: MethodDeclaration, inherited: MethodDeclaration | undefined): void {
    if (inherited !== undefined && !has(method, Modifier.override)) {
      const details = {
        help: "declare it with `override`, or rename it",
        ...declaredAt(inherited, "the inherited method"),
      };
      this.report(
        nameSpan(method),
        "source/duplicate",
        `\`${this.type.name}\` already inherits a method \`${method.name}\``,
        details,
      );
    } else if (inherited === undefined && has(method, Modifier.override) && !this.hierarchy.isIncomplete(this.type)) {
      const message = `no superclass of \`${this.type.name}\` has a method \`${method.name}\` to override`;
      const known = () => this.hierarchy.memberNames(this.type, "method");
      this.symbols.reporter.unknown(this.type.module!, nameSpan(method), method.name, message, known);
    }
  }

  private checkRefinement(method: MethodDeclaration): void {
    const clause = method.specification?.find(({ behavior }) => behavior === "lightweight")?.clauses[0];
    if (clause === undefined || clause.kind === "skipped") return;
    this.report(
      clause,
      "source/type",
      `\`${method.name}\` keeps its inherited body, so it can only gain pre-post pairs`,
      {
        note: "the inherited body was proved for the inherited `req` and `modifies`",
        help: "remove the clause, or give the method a body",
      },
    );
  }

  /** The methods of a type's interfaces, which a class must implement and which must agree with each other. */
  private checkInterfaceMethods(): void {
    const { type, hierarchy } = this;
    const interfaces = hierarchy
      .ancestors(type, ({ form }) => form === "interface")
      .filter(({ form }) => form === "interface");
    const missing: MethodDeclaration[] = [];
    for (const name of new Set(
      interfaces.flatMap(({ members }) => members.flatMap((member) => (member.kind === "method" ? [member.name] : []))),
    )) {
      if (this.symbols.declaredIn(type, "method", name) || this.symbols.reporter.mayBeLost(name)) continue;
      const [chosen, ...others] = hierarchy.inherited(type, "method", name) as [
        MethodDeclaration,
        ...MethodDeclaration[],
      ];
      const objection = others.map((other) => objectionTo(chosen, other)).find((found) => found !== undefined);
      if (objection) this.report(nameSpan(type), ...objection);
      else if (type.form === "class" && has(chosen, Modifier.abstract) && !this.objectImplements(chosen))
        missing.push(chosen);
    }
    if (missing.length === 0 || hierarchy.isIncomplete(type)) return;
    const names = missing.map((method) => `\`${qualifiedName(method)}\``).join(", ");
    this.report(nameSpan(type), "source/type", `\`${type.name}\` does not implement ${names}`, {
      note: "Mojave has no abstract classes",
      help: `add a public method \`${describeSignature(missing[0]!)}\``,
      related: missing.flatMap((method) => declaredAt(method, "declared here").related ?? []),
    });
  }

  private objectImplements(method: MethodDeclaration): boolean {
    return this.symbols.declaredIn(this.hierarchy.object, "method", method.name) !== undefined;
  }
}
