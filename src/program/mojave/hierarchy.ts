// Supertypes, inherited members, and who may use them.

import {
  type FieldDeclaration,
  has,
  type MethodDeclaration,
  Modifier,
  type NamedTypeReference,
  type TypeDeclaration,
} from "../model/index.ts";
import { moduleOf } from "./problems.ts";
import { Reachability } from "./reachability.ts";
import type { Container, Declarations, Symbols } from "./symbols.ts";
import { resolveType } from "./type-references.ts";
import { classOf, type Subtyping, UNKNOWN } from "./types.ts";

export type AccessMode = "public" | "protected" | "private protected" | "default" | "private";

export function accessModeOf(member: { modifiers: number }): AccessMode {
  if (has(member, Modifier.public)) return "public";
  if (has(member, Modifier.private)) return has(member, Modifier.protected) ? "private protected" : "private";
  return has(member, Modifier.protected) ? "protected" : "default";
}

export const directSupertypes = (type: TypeDeclaration) =>
  type.supertypes!.flatMap(({ declaration }) => declaration ?? []);

/** Up to this many namesakes, testing each is quicker than walking up a hierarchy of unknown depth. */
const FEW_NAMESAKES = 16;

export class Hierarchy implements Subtyping {
  readonly object: TypeDeclaration;
  /** Supertypes come first. */
  readonly types: readonly TypeDeclaration[];
  private readonly supertypes: Reachability<TypeDeclaration>;
  /** The types with a supertype that is missing, which may have any member. */
  private readonly incomplete = new Set<TypeDeclaration>();

  constructor(private readonly symbols: Symbols) {
    this.object = symbols.declaredIn(symbols.predefined, "type", "Object")!;
    const types = symbols.modules.flatMap((module) => module.members.filter((member) => member.kind === "type"));
    const written = new Map(types.map((type) => [type, this.writtenSupertypes(type)]));
    const targets = (type: TypeDeclaration) => written.get(type)!.flatMap((reference) => classOf(reference.type) ?? []);
    for (const [type, supertype] of new Reachability(types, targets).cycleEdges) {
      const reference = written.get(type)!.find((candidate) => classOf(candidate.type) === supertype)!;
      const through = type === supertype ? "" : `, through \`${supertype.name}\``;
      this.reject(type, reference, `\`${type.name}\` inherits from itself${through}`, "remove one step of the cycle");
    }
    for (const type of types) this.setSupertypes(type, targets(type));
    this.supertypes = new Reachability(types, directSupertypes);
    this.types = this.supertypes.order;
    for (const type of this.types)
      if (directSupertypes(type).some((above) => this.incomplete.has(above))) this.incomplete.add(type);
  }

  isSubtype(subtype: TypeDeclaration, supertype: TypeDeclaration): boolean {
    return this.supertypes.reaches(subtype, supertype);
  }

  mayBeSubtype(subtype: TypeDeclaration, supertype: TypeDeclaration): boolean {
    return this.isSubtype(subtype, supertype) || this.incomplete.has(subtype);
  }

  isIncomplete(type: TypeDeclaration): boolean {
    return this.incomplete.has(type);
  }

  /** The declarations of a name above `type` that no nearer one hides; that of a class comes first. */
  inherited<K extends "field" | "method">(type: TypeDeclaration, kind: K, name: string): Declarations[K][] {
    const owner = (member: Declarations[K]) => member.container as TypeDeclaration;
    const namesakes = this.symbols.allNamed(kind, name);
    const above =
      namesakes.length <= FEW_NAMESAKES
        ? namesakes.filter((member) => owner(member) !== type && this.isSubtype(type, owner(member)))
        : this.ancestors(type, (ancestor) => !this.symbols.declaredIn(ancestor, kind, name)).flatMap(
            (ancestor) => this.symbols.declaredIn(ancestor, kind, name) ?? [],
          );
    const nearest = above.filter(
      (member) => !above.some((other) => other !== member && this.isSubtype(owner(other), owner(member))),
    );
    return nearest.sort(
      (first, second) => Number(owner(second).form === "class") - Number(owner(first).form === "class"),
    );
  }

  member<K extends "field" | "method">(type: TypeDeclaration, kind: K, name: string): Declarations[K] | undefined {
    return this.symbols.declaredIn(type, kind, name) ?? this.inherited(type, kind, name)[0];
  }

  /** The proper supertypes, as far up as `goesOn` allows. */
  ancestors(type: TypeDeclaration, goesOn: (ancestor: TypeDeclaration) => boolean = () => true): TypeDeclaration[] {
    const found = new Set(directSupertypes(type));
    for (const ancestor of found)
      if (goesOn(ancestor)) for (const above of directSupertypes(ancestor)) found.add(above);
    return [...found];
  }

  memberNames(container: Container, kind: "field" | "method"): string[] {
    const holders = container.kind === "type" ? [container, ...this.ancestors(container)] : [container];
    return holders.flatMap(({ members }) => members.flatMap((member) => (member.kind === kind ? [member.name] : [])));
  }

  /** Müller 2002, 2.1.2.2. Unlike in Java, a subclass may use a protected member on any object. */
  isAccessible(member: FieldDeclaration | MethodDeclaration, from: Container): boolean {
    const home = member.container!;
    const inModule = moduleOf(home) === moduleOf(from);
    const inSubclass = from.kind === "type" && home.kind === "type" && this.mayBeSubtype(from, home);
    const allowed = {
      public: true,
      protected: inModule || inSubclass,
      "private protected": inSubclass,
      default: inModule,
      private: home === from,
    };
    return allowed[accessModeOf(member)];
  }

  private reject(type: TypeDeclaration, reference: NamedTypeReference, message: string, help: string): void {
    this.symbols.reporter.report(type.module!, reference, "source/type", message, { help });
    reference.type = UNKNOWN;
    this.incomplete.add(type);
  }

  private writtenSupertypes(type: TypeDeclaration): NamedTypeReference[] {
    const references = type.superclass ? [type.superclass, ...type.interfaces] : type.interfaces;
    for (const reference of references) {
      const found = classOf(resolveType(reference, "value", type.module!, this.symbols));
      if (found === undefined) this.incomplete.add(type);
      else if (reference === type.superclass && found.form === "interface")
        this.reject(
          type,
          reference,
          `\`${found.name}\` is an interface, which a class cannot extend`,
          "write `implements`",
        );
      else if (reference !== type.superclass && found.form === "class")
        this.reject(
          type,
          reference,
          `\`${found.name}\` is a class, not an interface`,
          "only a class can extend a class",
        );
    }
    return references;
  }

  private setSupertypes(type: TypeDeclaration, written: TypeDeclaration[]): void {
    const all = new Set(written[0]?.form === "class" || type === this.object ? written : [this.object, ...written]);
    const getsDefault = type.form === "class" && type.module!.form === "book" && type !== this.object;
    if (getsDefault && type.interfaces.length === 0)
      all.add(this.symbols.declaredIn(this.symbols.predefined, "type", "Interface")!);
    type.supertypes = Array.from(all, (declaration) => ({ key: declaration.key!, declaration }));
  }
}
