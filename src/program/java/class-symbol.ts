import {
  type ClassType,
  type FieldDeclaration,
  has,
  type MethodDeclaration,
  Modifier,
  type NamedTypeReference,
  type Type,
  type TypeDeclaration,
} from "../model/index.ts";
import type { FileScope } from "./file-scope.ts";
import type { Program } from "./program.ts";
import { OUTSIDE_CODE, Scope } from "./scope.ts";
import { classType, NO_TYPES, OBJECT } from "./types.ts";

/** A method with its signature resolved. */
export interface Method {
  declaration: MethodDeclaration;
  owner: ClassSymbol;
  parameters: Type[];
  result: Type;
  /** The scope of its signature. */
  scope: Scope;
}

const IMPLICIT_SUPERCLASSES = { class: OBJECT, enum: "java.lang.Enum", record: "java.lang.Record" };

/** A class, and what has been worked out about it so far. Creating one is cheap. */
export class ClassSymbol {
  readonly file: FileScope;
  readonly program: Program;
  readonly rawType: ClassType;
  readonly thisType: ClassType;
  /** The scope inside its braces. */
  readonly scope: Scope;
  readonly topLevel: ClassSymbol;
  /** What the `new` of an anonymous class names. */
  anonymousSupertype: ClassType | undefined;

  private parentTypes: ClassType[] | undefined;
  private nested: Map<string, ClassSymbol> | undefined;
  private readonly memberClasses = new Map<string, ClassSymbol | null>();

  // The caches of hierarchy.ts, signatures.ts and members.ts.
  supertypes: ClassType[] | undefined;
  reachesCycle: boolean | undefined;
  /** The nearest ancestor other than `Object` that is missing, and the nearest that is missing or a library's. */
  gaps: { missing: string | undefined; partial: string | undefined } | undefined;
  readonly ancestors = new Map<string, ClassType | null>();
  declared: { fields: Map<string, FieldDeclaration>; methods: Map<string, MethodDeclaration[]> } | undefined;
  readonly declaredMethods = new Map<string, Method[]>();
  readonly methods = new Map<string, Method[]>();
  readonly fields = new Map<string, FieldDeclaration | null>();
  functionalMethod: Method | null | undefined;

  constructor(
    readonly declaration: TypeDeclaration,
    readonly key: string,
    /** The scope in which it is declared. */
    readonly outer: Scope,
  ) {
    this.file = outer.file;
    this.program = outer.file.program;
    this.topLevel = outer.owner?.topLevel ?? this;
    this.rawType = classType(key, declaration, NO_TYPES);
    const variables = declaration.typeParameters.map((parameter): Type => ({ kind: "variable", parameter }));
    this.thisType = variables.length === 0 ? this.rawType : classType(key, declaration, variables);
    this.scope = new Scope(this.file, this, OUTSIDE_CODE, undefined, undefined).declareAll(declaration.typeParameters);
    declaration.key = key;
    declaration.localClasses = undefined;
    declaration.container = outer.owner?.declaration ?? this.file.module;
    declaration.module = this.file.module;
    this.program.register(this);
  }

  get isInterface(): boolean {
    return this.declaration.form === "interface" || this.declaration.form === "annotation";
  }

  get isLibrary(): boolean {
    return this.file.unit.library === true;
  }

  /** The supertypes that are written. */
  get supertypeReferences(): NamedTypeReference[] {
    const { superclass, interfaces } = this.declaration;
    return superclass === undefined ? interfaces : [superclass, ...interfaces];
  }

  /**
   * The direct supertypes without their arguments, cycles included. Those arguments may name inherited classes, so
   * they can only be resolved once this is known.
   */
  parents(): ClassType[] {
    if (this.parentTypes === undefined) {
      this.parentTypes = [];
      this.program.unsettledClasses++;
      const written = this.supertypeReferences
        .map((reference) => this.program.passes.typeName(reference, this.outer))
        .filter((type) => type.kind === "class");
      this.program.unsettledClasses--;
      this.parentTypes = this.withImplicitSupertypes(written);
    }
    return this.parentTypes;
  }

  withImplicitSupertypes(written: ClassType[]): ClassType[] {
    const { program, anonymousSupertype: named, declaration } = this;
    if (named !== undefined) return program.symbolOf(named)?.isInterface ? [program.object, named] : [named];
    if (declaration.form === "annotation") return [program.classNamed("java.lang.annotation.Annotation")];
    if (declaration.form === "interface") return written.length === 0 ? [program.object] : written;
    if (this.key === OBJECT || (declaration.superclass !== undefined && written.length > 0)) return written;
    const superclass = program.classNamed(IMPLICIT_SUPERCLASSES[declaration.form]);
    const values = declaration.form === "enum" ? [this.rawType] : NO_TYPES;
    return [classType(superclass.key, superclass.declaration, values), ...written];
  }

  /** A member class that this class itself declares; of two with one name, the first. */
  declaredClass(name: string): ClassSymbol | undefined {
    if (this.nested === undefined) {
      this.nested = new Map();
      for (const member of this.declaration.members) {
        if (member.kind !== "type" || this.nested.has(member.name)) continue;
        this.nested.set(member.name, new ClassSymbol(member, `${this.key}.${member.name}`, this.scope));
      }
    }
    return this.nested.get(name);
  }

  /** A declared or inherited member class. */
  memberClass(name: string): ClassSymbol | undefined {
    let found = this.memberClasses.get(name);
    if (found === undefined) {
      found = this.declaredClass(name) ?? this.inheritedClass(name, new Set()) ?? null;
      if (this.program.unsettledClasses === 0) this.memberClasses.set(name, found);
    }
    return found ?? undefined;
  }

  private inheritedClass(name: string, visited: Set<ClassSymbol>): ClassSymbol | undefined {
    visited.add(this);
    for (const type of this.parents()) {
      const parent = this.program.symbolOf(type);
      if (parent === undefined || visited.has(parent)) continue;
      const found = parent.declaredClass(name) ?? parent.inheritedClass(name, visited);
      if (found !== undefined && this.inherits(found.declaration, found.file)) return found;
    }
    return undefined;
  }

  /** Whether a member of a supertype is accessible enough to be inherited (JLS 8.2). */
  inherits(member: { modifiers: number }, declaredIn: FileScope): boolean {
    if (has(member, Modifier.public | Modifier.protected)) return true;
    return !has(member, Modifier.private) && declaredIn.packageName === this.file.packageName;
  }
}
