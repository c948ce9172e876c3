import type { Expression } from "./expressions.ts";
import type { DependsClause, FunctionDeclaration } from "./mojave.ts";
import type { Comment, Problem, Span } from "./source.ts";
import type { DataGroupClause, SpecificationCase, SpecificationMember } from "./specifications.ts";
import type { Block } from "./statements.ts";
import type { Annotation, NamedTypeReference, TypeParameter, TypeReference } from "./types.ts";

/** One file. */
export interface SourceUnit {
  /** Relative to the working folder, with forward slashes. */
  path: string;
  language: "java" | "mojave";
  /** A Java file has one: its share of its package. */
  modules: ModuleDeclaration[];
  problems: Problem[];
  /** The comments that contain `ownlint-ignore`. */
  directives: Comment[];
  /** Whether a Java file has JML or, once resolved, an ownership annotation. */
  annotated?: boolean;
  /** Signatures of a library: visible to resolution, never reported on, and replaced by analysed source. */
  library?: boolean;
  /** What a `module-info.java` declares. Its one module is empty, and is no share of any package. */
  descriptor?: ModuleDescriptor;
}

/** A Java platform module, as far as `import module` needs it. */
export interface ModuleDescriptor {
  name: string;
  /** The packages exported to every module. */
  exports: string[];
  requiresTransitive: string[];
}

interface DeclarationBase extends Span {
  name: string;
  /** Where the name starts. A finding about the declaration stands there. */
  nameStart: number;
  /** `Modifier` flags, with those that the language implies, such as `public` in an interface. */
  modifiers: number;
  annotations?: Annotation[];
}

interface MemberBase extends DeclarationBase {
  /**
   * Resolved: unique in the program and unchanged when code moves. `shop.Cart.Line` is a class, `shop.Cart#lines`
   * a field and `shop.Cart#add(Line,int)` a method; in Mojave the module stands for the package.
   */
  key?: string;
  /** Resolved: what declares this; for a local or anonymous class, the class around it. */
  container?: TypeDeclaration | ModuleDeclaration;
}

export interface ModuleDeclaration extends DeclarationBase {
  kind: "module";
  form: "book" | "paper" | "package";
  /** Mojave's `imports` and `extends`. */
  references: ModuleReference[];
  /** Java's imports. */
  imports: ImportDeclaration[];
  members: Member[];
  /** Resolved: the name. The files of a package share it, and the unnamed package's is `(default)`. */
  key?: string;
  /** Resolved. */
  unit?: SourceUnit;
}

export interface ModuleReference extends Span {
  kind: "module-reference";
  relation: "imports" | "extends";
  name: string;
  /** Resolved. */
  module?: ModuleDeclaration;
}

export interface ImportDeclaration extends Span {
  kind: "import";
  form: "single" | "on-demand" | "static-single" | "static-on-demand" | "module";
  /** Without a trailing `.*`. */
  name: string;
  /** Resolved: the class that is imported, or whose members are. */
  type?: TypeDeclaration;
}

export interface TypeDeclaration extends MemberBase {
  kind: "type";
  form: "class" | "interface" | "enum" | "record" | "annotation";
  /** An anonymous class has the empty name, and its supertype is the one that its `new` names. */
  nesting: "top" | "member" | "local" | "anonymous";
  typeParameters: TypeParameter[];
  superclass?: NamedTypeReference;
  /** Also what an interface extends. */
  interfaces: NamedTypeReference[];
  permits?: NamedTypeReference[];
  /** In source order. A record's components are fields here, and enum constants static fields set by a `new`. */
  members: Member[];
  /** Resolved: the local and anonymous classes in its own code, where it has any. */
  localClasses?: TypeDeclaration[];
  /** Resolved: the keys of the direct supertypes, implicit and missing ones too; a superclass comes first. */
  supertypes?: { key: string; declaration?: TypeDeclaration }[];
  /** Resolved. */
  module?: ModuleDeclaration;
}

/** A field of a class, or a variable of a module in the paper's form, which is `static`. One name each. */
export interface FieldDeclaration extends MemberBase {
  kind: "field";
  typeReference: TypeReference;
  initializer?: Expression;
  enumConstant?: boolean;
  dataGroups?: DataGroupClause[];
  /** Resolved: whether this is a constant variable (JLS 4.12.4). */
  constant?: boolean;
}

/** A method, a constructor, or a procedure of a module, which is `static`. */
export interface MethodDeclaration extends MemberBase {
  kind: "method";
  /** A constructor is named `<init>`. A record's implicit or compact one has its field assignments spelled out. */
  form: "method" | "constructor" | "procedure";
  typeParameters: TypeParameter[];
  parameters: VariableDeclaration[];
  /** The last parameter is `T...`, and has an array type. */
  variadic?: boolean;
  /** Absent for a constructor and for a procedure with no result. */
  result?: TypeReference;
  throws: TypeReference[];
  specification?: SpecificationCase[];
  body?: Block;
  /** Resolved: the nearest methods that this one overrides or implements, along each supertype. */
  overrides?: MethodDeclaration[];
}

/** A Java initializer block, or a module's initializer, which is `static`. */
export interface Initializer extends Span {
  kind: "initializer";
  modifiers: number;
  body: Block;
  /** Resolved. */
  container?: TypeDeclaration | ModuleDeclaration;
}

/** A local, a parameter, or a pattern, bound or logical variable. One name each. */
export interface VariableDeclaration extends DeclarationBase {
  kind: "variable";
  typeReference: TypeReference;
  initializer?: Expression;
}

export type Member =
  | TypeDeclaration
  | FieldDeclaration
  | MethodDeclaration
  | Initializer
  | SpecificationMember
  | DependsClause
  | FunctionDeclaration;
