import type { Column } from "../api.ts";
import type { TypeDefinition } from "../ir.ts";

export function isPrimitive(type: string): type is Column["base"] {
  return type === "symbol" || type === "number";
}

/** The subtype order of Soufflé's domain types. The definitions must be free of cycles. */
export class TypeLattice {
  private readonly definitions: ReadonlyMap<string, TypeDefinition>;
  private readonly known = new Map<string, boolean>();

  constructor(definitions: ReadonlyMap<string, TypeDefinition>) {
    this.definitions = definitions;
  }

  base(type: string): Column["base"] {
    return isPrimitive(type) ? type : this.base(this.definitions.get(type)!.of[0]!);
  }

  /** The type and those it is declared under or stands for, without the primitive. */
  supertypes(type: string): string[] {
    const definition = this.definitions.get(type);
    if (!definition) return [];
    return definition.of.length === 1 ? [type, ...this.supertypes(definition.of[0]!)] : [type];
  }

  /** The members of a union, seen through aliases; none for another type. */
  members(type: string): string[] {
    const definition = this.definitions.get(this.withoutAlias(type));
    return definition?.kind === "union" ? definition.of : [];
  }

  isSubtype(lower: string, upper: string): boolean {
    const key = `${lower} ${upper}`;
    if (!this.known.has(key)) this.known.set(key, this.decide(this.withoutAlias(lower), this.withoutAlias(upper)));
    return this.known.get(key)!;
  }

  /** The greatest types below both. */
  meet(left: string, right: string): string[] {
    if (this.isSubtype(left, right)) return [left];
    if (this.isSubtype(right, left)) return [right];
    if (this.members(right).length === 0) return [];
    const below = (type: string): string[] =>
      this.isSubtype(type, right) ? [type] : this.members(type).flatMap(below);
    return below(left);
  }

  private decide(lower: string, upper: string): boolean {
    if (lower === upper) return true;
    const definition = this.definitions.get(lower);
    if (definition?.of.every((type) => this.isSubtype(type, upper))) return true;
    return this.members(upper).some((member) => this.isSubtype(lower, member));
  }

  private withoutAlias(type: string): string {
    const definition = this.definitions.get(type);
    return definition?.kind === "union" && definition.of.length === 1 ? this.withoutAlias(definition.of[0]!) : type;
  }
}
