import {
  type ClassType,
  has,
  type MethodDeclaration,
  Modifier,
  type TypeDeclaration,
} from "../../../program/model/index.ts";
import { isImmutable, libraryClass, OBJECT } from "./types.ts";

/** The library's throwables, by superclass. Their constructors do nothing that a program can see. */
const THROWABLES: Record<string, string[]> = {
  "lang.Object": ["lang.Throwable"],
  "lang.Throwable": ["lang.Exception", "lang.Error"],
  "lang.Error": ["lang.AssertionError"],
  "lang.Exception": [
    "lang.RuntimeException",
    "lang.InterruptedException",
    "lang.CloneNotSupportedException",
    "io.IOException",
  ],
  "io.IOException": ["io.EOFException", "io.FileNotFoundException"],
  "lang.RuntimeException": [
    "lang.ArithmeticException",
    "lang.ArrayStoreException",
    "lang.ClassCastException",
    "lang.IllegalArgumentException",
    "lang.IllegalStateException",
    "lang.IndexOutOfBoundsException",
    "lang.MatchException",
    "lang.NegativeArraySizeException",
    "lang.NullPointerException",
    "lang.SecurityException",
    "lang.UnsupportedOperationException",
    "util.ConcurrentModificationException",
    "util.EmptyStackException",
    "util.NoSuchElementException",
  ],
  "lang.IllegalArgumentException": ["lang.NumberFormatException"],
  "lang.IndexOutOfBoundsException": ["lang.ArrayIndexOutOfBoundsException", "lang.StringIndexOutOfBoundsException"],
};

const THROWABLE_SUPERCLASS = new Map<string, string>(
  Object.entries(THROWABLES).flatMap(([parent, children]) =>
    children.map((child) => [`java.${child}`, `java.${parent}`] as const),
  ),
);

export const isLibraryThrowable = (key: string): boolean => THROWABLE_SUPERCLASS.has(key);

/** Whether the class's source is analysed, and not only its signature known. */
export const isAnalysed = (type: TypeDeclaration | undefined): type is TypeDeclaration =>
  type !== undefined && !type.module?.unit?.library;

export const classOf = (member: { container?: unknown }): TypeDeclaration => member.container as TypeDeclaration;

function directSupertypes(type: ClassType): ClassType[] {
  const superclass = THROWABLE_SUPERCLASS.get(type.key);
  if (superclass) return [libraryClass(superclass)];
  return (type.declaration?.supertypes ?? []).map(({ key, declaration }) => ({ ...libraryClass(key), declaration }));
}

/** The type and all its supertypes but `Object`, nearest first. */
export function ancestorsOf(type: ClassType): ClassType[] {
  const found = new Map([[type.key, type]]);
  for (const each of found.values()) {
    for (const supertype of directSupertypes(each)) if (!found.has(supertype.key)) found.set(supertype.key, supertype);
  }
  found.delete(OBJECT.key);
  return [...found.values()];
}

export const isSubtype = (type: ClassType, key: string): boolean =>
  key === OBJECT.key || ancestorsOf(type).some((ancestor) => ancestor.key === key);

/** The class and those of its supertypes whose source is analysed, nearest first. */
export function analysedAncestors(type: TypeDeclaration): TypeDeclaration[] {
  const ancestors = ancestorsOf({ ...libraryClass(type.key!), declaration: type });
  return ancestors.map(({ declaration }) => declaration).filter(isAnalysed);
}

/** Whether the type is surely a class, and all its superclasses are known. */
export function hasKnownSuperclasses(type: ClassType): boolean {
  if (type.key === OBJECT.key || isLibraryThrowable(type.key) || isImmutable(type)) return true;
  const { declaration } = type;
  if (!isAnalysed(declaration) || declaration.form === "interface" || declaration.form === "annotation") return false;
  const [superclass] = directSupertypes(type);
  return declaration.form !== "class" || superclass === undefined || hasKnownSuperclasses(superclass);
}

export function isFinalClass(type: ClassType): boolean {
  const { declaration } = type;
  if (isImmutable(type)) return true;
  if (!declaration) return false;
  if (declaration.form !== "enum") return declaration.form === "record" || has(declaration, Modifier.final);
  return declaration.members.every(
    (member) => member.kind !== "field" || member.initializer?.kind !== "new" || !member.initializer.body,
  );
}

/** The method and the analysed methods that it overrides, nearest first. */
export function overriddenChain(method: MethodDeclaration): MethodDeclaration[] {
  const chain = new Set([method]);
  for (const each of chain) for (const above of each.overrides ?? []) if (isAnalysed(classOf(above))) chain.add(above);
  return [...chain];
}

export const isOverridable = (method: MethodDeclaration): boolean =>
  method.form === "method" &&
  !has(method, Modifier.static | Modifier.private | Modifier.final) &&
  !has(classOf(method), Modifier.final);

/** Whether the instances of a member class have an enclosing instance. */
export const isInner = (type: TypeDeclaration): boolean =>
  type.nesting === "member" && type.form === "class" && !has(type, Modifier.static);

/** Whether an instance may hold the object, or the variables, of the code that creates it. */
export const seesSurroundings = (type: TypeDeclaration): boolean =>
  isInner(type) || (type.nesting === "local" && type.form === "class");
