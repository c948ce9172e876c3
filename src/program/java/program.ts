import type {
  ClassType,
  Expression,
  FieldDeclaration,
  NamedTypeReference,
  SourceUnit,
  Statement,
  SwitchExpression,
  Type,
  TypeDeclaration,
} from "../model/index.ts";
import { ClassSymbol } from "./class-symbol.ts";
import { FileScope } from "./file-scope.ts";
import { KnownNames } from "./known-names.ts";
import type { Scope } from "./scope.ts";
import { classType, NO_TYPES, OBJECT, STRING } from "./types.ts";

/** Names, expressions, statements and classes lead to one another. Their modules meet through this, not by import. */
export interface Passes {
  /** What a reference names, without its type arguments. */
  typeName(reference: NamedTypeReference, scope: Scope): Type;
  /** `target` is the type that the context expects. */
  expression(expression: Expression, scope: Scope, target?: Type): Type;
  /** Returns the scope that follows the statement. */
  statement(statement: Statement, scope: Scope): Scope;
  switchExpression(expression: SwitchExpression, scope: Scope, target: Type | undefined): Type;
  classBody(symbol: ClassSymbol): void;
}

interface TopLevelClass {
  declaration: TypeDeclaration;
  unit: SourceUnit;
  key: string;
}

/** The index of all classes by package and name, from which everything else is worked out on demand. */
export class Program {
  readonly known: KnownNames;
  /** The classes that have been reached, and whose headers are still to be resolved. */
  readonly incomplete: ClassSymbol[] = [];
  readonly completedFields = new Set<FieldDeclaration>();
  /** How many classes are looking for their supertypes. Meanwhile a failed look-up may yet succeed, and is not cached. */
  unsettledClasses = 0;

  private readonly packages = new Map<string, Map<string, TopLevelClass[]>>();
  private readonly packagePrefixes = new Set<string>();
  private readonly files = new Map<SourceUnit, FileScope>();
  private readonly symbols = new Map<TypeDeclaration, ClassSymbol>();
  private readonly namedClasses = new Map<string, ClassType>();
  private readonly missingClasses = new Map<string, ClassType>();
  private readonly localClassCounts = new Map<string, number>();

  constructor(
    units: readonly SourceUnit[],
    annotationPackages: readonly string[],
    readonly passes: Passes,
  ) {
    this.known = new KnownNames(annotationPackages, units);
    const readable = units.filter(({ language, modules }) => language === "java" && modules.length > 0);
    for (const unit of readable) if (unit.library !== true) this.index(unit);
    for (const unit of readable) if (unit.library === true) this.index(unit);
  }

  private index(unit: SourceUnit): void {
    const { name, members } = unit.modules[0]!;
    let classes = this.packages.get(name);
    if (classes === undefined) {
      classes = new Map();
      this.packages.set(name, classes);
      for (let end = name.length; end > 0; end = name.lastIndexOf(".", end - 1))
        this.packagePrefixes.add(name.slice(0, end));
    }
    for (const declaration of members) {
      if (declaration.kind !== "type") continue;
      const key = name === "" ? declaration.name : `${name}.${declaration.name}`;
      const namesakes = classes.get(declaration.name);
      if (namesakes === undefined) classes.set(declaration.name, [{ declaration, unit, key }]);
      else if (unit.library !== true) namesakes.push({ declaration, unit, key: `${key}~${namesakes.length + 1}` });
    }
  }

  get object(): ClassType {
    return this.classNamed(OBJECT);
  }

  get string(): ClassType {
    return this.classNamed(STRING);
  }

  fileOf(unit: SourceUnit): FileScope {
    let file = this.files.get(unit);
    if (file === undefined) {
      file = new FileScope(this, unit);
      this.files.set(unit, file);
    }
    return file;
  }

  register(symbol: ClassSymbol): void {
    this.symbols.set(symbol.declaration, symbol);
    this.incomplete.push(symbol);
  }

  symbolOf(type: ClassType): ClassSymbol | undefined {
    return type.declaration === undefined ? undefined : this.symbols.get(type.declaration);
  }

  /** The symbol of a class that resolution has reached. */
  symbolFor(declaration: TypeDeclaration): ClassSymbol {
    return this.symbols.get(declaration)!;
  }

  /** Whether the name is that of a package with source or signatures, or the start of one. */
  hasPackage(name: string): boolean {
    return this.packagePrefixes.has(name);
  }

  /** Of several classes with this name, the one nearest to `from`. */
  topLevelClass(packageName: string, name: string, from?: SourceUnit): ClassSymbol | undefined {
    const namesakes = this.packages.get(packageName)?.get(name);
    if (namesakes === undefined) return undefined;
    let nearest = namesakes[0]!;
    if (namesakes.length > 1 && from !== undefined) {
      nearest = namesakes.reduce((best, next) => (nearness(next.unit, from) > nearness(best.unit, from) ? next : best));
    }
    return this.symbolOfEntry(nearest);
  }

  /** None for a library's class that analysed source replaces. */
  topLevelSymbol(unit: SourceUnit, declaration: TypeDeclaration): ClassSymbol | undefined {
    const namesakes = this.packages.get(unit.modules[0]!.name)?.get(declaration.name);
    const entry = namesakes?.find((namesake) => namesake.declaration === declaration);
    return entry && this.symbolOfEntry(entry);
  }

  private symbolOfEntry({ declaration, unit, key }: TopLevelClass): ClassSymbol {
    return this.symbols.get(declaration) ?? new ClassSymbol(declaration, key, this.fileOf(unit).scope);
  }

  /** A local or anonymous class is named after the member that it stands in: `shop.Cart.total().$1`. */
  localClass(declaration: TypeDeclaration, scope: Scope): ClassSymbol {
    const known = this.symbols.get(declaration);
    if (known !== undefined) return known;
    const around = scope.owner?.declaration;
    if (around !== undefined && around.localClasses?.push(declaration) === undefined)
      around.localClasses = [declaration];
    const stem = `${scope.owner?.key ?? scope.file.packageName}.${scope.frame.member}.${declaration.name}`;
    const count = (this.localClassCounts.get(stem) ?? 0) + 1;
    this.localClassCounts.set(stem, count);
    const suffix = declaration.name === "" ? `$${count}` : count > 1 ? `~${count}` : "";
    return new ClassSymbol(declaration, stem + suffix, scope);
  }

  /** A top-level class that the language itself refers to. */
  classNamed(key: string): ClassType {
    let type = this.namedClasses.get(key);
    if (type === undefined) {
      const dot = key.lastIndexOf(".");
      type = this.topLevelClass(key.slice(0, dot), key.slice(dot + 1))?.rawType ?? this.missingClass(key);
      this.namedClasses.set(key, type);
    }
    return type;
  }

  missingClass(key: string): ClassType {
    let type = this.missingClasses.get(key);
    if (type === undefined) {
      type = classType(key, undefined, NO_TYPES);
      this.missingClasses.set(key, type);
    }
    return type;
  }
}

/** A file is nearest to itself, then to those in its source root, then to those whose paths share most folders. */
function nearness(unit: SourceUnit, from: SourceUnit): number {
  if (unit === from) return Number.POSITIVE_INFINITY;
  if (sourceRoot(unit) === sourceRoot(from)) return Number.MAX_SAFE_INTEGER;
  const folders = from.path.split("/");
  return unit.path.split("/").findIndex((folder, index) => folder !== folders[index]);
}

function sourceRoot({ path, modules }: SourceUnit): string {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const packagePath = `${modules[0]!.name.replaceAll(".", "/")}/`;
  return packagePath !== "/" && folder.endsWith(packagePath) ? folder.slice(0, -packagePath.length) : folder;
}
