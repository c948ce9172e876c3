import type { Span, Type, TypeDeclaration, TypeParameter, TypeReference } from "../../program/model/index.ts";
import { boundsOf, isMarked, partPosition, type SignatureType, supertypesOf, writtenParts } from "./signatures.ts";
import { DEEPEST_TYPE, type Part, type Role, type Shape, type Slot, type Slots } from "./slots.ts";

export type Bindings = Map<TypeParameter, Part>;

/** How a member is reached. */
export interface View {
  at: Span;
  viewpoint: Slot;
  bindings: Bindings;
}

export type MemberPart = "field" | "parameter" | "result" | "function-parameter";

type SlotMaker = (reference: TypeReference, position: string, type: Type | undefined) => Slot;

export function classOf(shape: Shape | undefined): TypeDeclaration | undefined {
  return shape?.type?.kind === "class" ? shape.type.declaration : undefined;
}

function declarationOf({ type }: TypeReference): TypeDeclaration | undefined {
  return type?.kind === "class" ? type.declaration : undefined;
}

/** The written supertypes that lead from `from` up to the class `key`. */
function pathUp(from: TypeDeclaration, key: string, seen = new Set<TypeDeclaration>()): SignatureType[] | undefined {
  if (from.key === key) return [];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const supertype of supertypesOf(from)) {
    const next = declarationOf(supertype.reference);
    const rest = next && pathUp(next, key, seen);
    if (rest) return [supertype, ...rest];
  }
  return undefined;
}

function bindingsOf(shape: Shape | undefined, declaration: TypeDeclaration): Bindings {
  return new Map(declaration.typeParameters.map((parameter, index) => [parameter, shape?.parts[index] ?? {}]));
}

/** Builds the shapes of written types, substituting type variables. */
export class Shapes {
  /** The type parameters of the declarations around the code. */
  readonly inScope = new Set<TypeParameter>();
  /** The supertype of each anonymous class, as its own code sees it. */
  readonly anonymousSupertypes = new Map<TypeDeclaration, Shape>();
  private readonly signatureSlots = new Map<TypeReference, Slot>();
  private readonly variables = new Map<TypeParameter, Shape>();

  constructor(
    private readonly slots: Slots,
    private readonly ownSignatures: Map<TypeReference, Span>,
  ) {}

  /** A type in code. `role` is that of its outermost slot, which stands at `at`. */
  written(root: TypeReference, at: Span, role: Role): Shape | undefined {
    if (root.kind === "inferred-type" || root.kind === "union-type") return this.slots.unwritten(at, root.type).shape;
    const outermost = root.kind === "intersection-type" ? root.members[0]! : root;
    return this.build(outermost, "", undefined, at, (reference, position, type) => {
      const slot = position === "" ? this.slots.create(at, role, type) : this.slots.create(reference, "local", type);
      this.slots.facts.add("written_slot", slot, reference);
      return slot;
    }).shape;
  }

  /** A type in a signature, as the code of that member sees it. */
  declared(signature: SignatureType | undefined, at: Span): Shape | undefined {
    if (signature === undefined) return undefined;
    return this.build(signature.reference, signature.position, undefined, at, (reference, position) =>
      this.signatureSlot({ member: signature.member, position, reference }, at),
    ).shape;
  }

  /** A type in a signature, as `view` sees it. */
  adapted(signature: SignatureType | undefined, view: View, part?: MemberPart): Shape | undefined {
    if (signature === undefined) return undefined;
    const { at, viewpoint, bindings } = view;
    return this.build(signature.reference, signature.position, bindings, at, (reference, position, type) => {
      const declared = this.signatureSlot({ member: signature.member, position, reference }, at);
      const slot = this.slots.adapt(at, viewpoint, declared, type);
      const nested = part === "result" && position !== signature.position;
      if (part) this.slots.facts.add("adapted_for", slot, at, nested ? "result-part" : part);
      return slot;
    }).shape;
  }

  /** The view that `receiver` gives of the members of `container`. */
  view(at: Span, receiver: Shape, container: TypeDeclaration): View {
    const seen = container.typeParameters.length > 0 ? this.asSupertype(receiver, container.key!) : undefined;
    return { at, viewpoint: receiver.slot, bindings: bindingsOf(seen, container) };
  }

  /** An instance of `declaration`, as its own code sees it. */
  instance(slot: Slot, declaration: TypeDeclaration): Shape {
    const type: Type = { kind: "class", key: declaration.key!, declaration, arguments: [] };
    return { slot, type, parts: declaration.typeParameters.map((each) => ({ shape: this.variable(each, slot) })) };
  }

  /** The same value, as an instance of the class `key`. */
  asSupertype(shape: Shape, key: string, depth = 0): Shape | undefined {
    if (shape.type?.kind === "variable") {
      for (const bound of depth < DEEPEST_TYPE ? boundsOf(shape.type.parameter) : []) {
        const declared = this.declared(bound, shape.slot);
        const seen = declared && this.asSupertype({ ...declared, slot: shape.slot }, key, depth + 1);
        if (seen) return seen;
      }
      return undefined;
    }
    const declaration = classOf(shape);
    const named = declaration && this.anonymousSupertypes.get(declaration);
    if (named) return this.asSupertype({ ...named, slot: shape.slot }, key, depth);
    const path = declaration && pathUp(declaration, key);
    if (path === undefined) return undefined;
    let seen = shape;
    for (const supertype of path) {
      const view = { at: shape.slot, viewpoint: shape.slot, bindings: bindingsOf(seen, classOf(seen)!) };
      seen = { ...this.adapted(supertype, view)!, slot: shape.slot };
    }
    return seen;
  }

  /** Within its scope, a type variable has the slot of its first bound. */
  variable(parameter: TypeParameter, at: Span): Shape {
    let shape = this.variables.get(parameter);
    if (shape === undefined) {
      const type: Type = { kind: "variable", parameter };
      const slot = this.slots.create(at, "signature", type);
      shape = { slot, type, parts: [] };
      this.variables.set(parameter, shape);
      const [bound] = boundsOf(parameter);
      const boundType = bound?.reference.type;
      if (boundType?.kind === "variable") shape.slot = this.variable(boundType.parameter, at).slot;
      else if (bound) this.slots.facts.add("signature_slot", slot, bound.member, bound.position);
    }
    return shape;
  }

  private signatureSlot({ member, position, reference }: SignatureType, at: Span): Slot {
    let slot = this.signatureSlots.get(reference);
    if (slot === undefined) {
      slot = this.slots.create(this.ownSignatures.get(reference) ?? at, "signature", reference.type);
      this.slots.facts.add("signature_slot", slot, member, position);
      this.signatureSlots.set(reference, slot);
    }
    return slot;
  }

  private build(
    reference: TypeReference,
    position: string,
    bindings: Bindings | undefined,
    at: Span,
    makeSlot: SlotMaker,
  ): Part {
    const { type } = reference;
    if (reference.kind === "primitive-type" || reference.kind === "sort-type") return {};
    const buildParts = (): Part[] =>
      writtenParts(reference).map((part, index) =>
        this.build(part, partPosition(position, index), bindings, at, makeSlot),
      );
    if (reference.kind !== "wildcard-type" && type?.kind !== "variable") {
      const slot = makeSlot(reference, position, type);
      const isDiamond = reference.kind === "named-type" && reference.arguments?.length === 0;
      const inferred = isDiamond ? declarationOf(reference)?.typeParameters : undefined;
      const parts = inferred?.map(() => ({ shape: this.slots.leaf(at, "local") })) ?? buildParts();
      return { shape: { slot, type: type ?? { kind: "unknown" }, parts } };
    }
    const meant: Part =
      reference.kind === "wildcard-type"
        ? { shape: buildParts()[0]?.shape, direction: reference.direction ?? "extends" }
        : this.substitute((type as Extract<Type, { kind: "variable" }>).parameter, bindings, at);
    if (!isMarked(reference)) return meant;
    const slot = makeSlot(reference, position, meant.shape?.type);
    return { ...meant, shape: { type: { kind: "unknown" }, parts: [], ...meant.shape, slot } };
  }

  private substitute(parameter: TypeParameter, bindings: Bindings | undefined, at: Span): Part {
    return bindings?.get(parameter) ?? (this.inScope.has(parameter) ? { shape: this.variable(parameter, at) } : {});
  }
}
