import {
  type ClassType,
  has,
  type ImportDeclaration,
  Modifier,
  type ModuleDeclaration,
  type SourceUnit,
} from "../model/index.ts";
import { looksLikeClassName } from "./known-names.ts";
import type { Program } from "./program.ts";
import { OUTSIDE_CODE, Scope } from "./scope.ts";

export const UNNAMED_PACKAGE = "(default)";

function lastSegment(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

/** The names that a file's package and imports bring into scope (JLS 6.4.1 and 7.5). */
export class FileScope {
  readonly module: ModuleDeclaration;
  readonly packageName: string;
  readonly scope: Scope;
  /** Set once a pattern has been met, so that most files never look for pattern variables. */
  hasPatterns = false;

  private readonly classes = new Map<string, ClassType | null>();
  private readonly importedClasses = new Map<ImportDeclaration, ClassType | undefined>();
  private singleImports: Map<string, ImportDeclaration[]> | undefined;

  constructor(
    readonly program: Program,
    readonly unit: SourceUnit,
  ) {
    this.module = unit.modules[0]!;
    this.packageName = this.module.name;
    this.scope = new Scope(this, undefined, OUTSIDE_CODE, undefined, undefined);
    // A module descriptor, or a file of which nothing could be read, is no share of the unnamed package.
    const isEmpty = this.packageName === "" && this.module.members.length === 0;
    this.module.key = isEmpty ? undefined : this.packageName || UNNAMED_PACKAGE;
    this.module.unit = unit;
  }

  /** The class that a simple name means here: a declared one, or a missing one whose package is certain. */
  findClass(name: string): ClassType | undefined {
    let found = this.classes.get(name);
    if (found === undefined) {
      found =
        this.singlyImported(name) ?? this.inPackage(this.packageName, name) ?? this.importedOnDemand(name) ?? null;
      if (this.program.unsettledClasses === 0) this.classes.set(name, found);
    }
    return found ?? undefined;
  }

  inPackage(packageName: string, name: string): ClassType | undefined {
    const { program } = this;
    const declared = program.topLevelClass(packageName, name, this.unit);
    if (declared !== undefined) return declared.rawType;
    return program.known.hasClass(packageName, name) ? program.missingClass(`${packageName}.${name}`) : undefined;
  }

  /** The class that a name with a package means, guessing by its capitals where the class is missing. */
  qualifiedClass(name: string): ClassType | undefined {
    const dot = name.lastIndexOf(".");
    const topLevel = dot < 0 ? undefined : this.inPackage(name.slice(0, dot), name.slice(dot + 1));
    if (topLevel !== undefined) return topLevel;
    const segments = name.split(".");
    let packageName = segments[0]!;
    let found: ClassType | undefined;
    for (const segment of segments.slice(1)) {
      if (found !== undefined) found = this.nestedClass(found, segment);
      else {
        found = this.inPackage(packageName, segment);
        packageName += `.${segment}`;
      }
    }
    return found ?? (/^\p{Lu}/u.test(segments.at(-1)!) ? this.program.missingClass(name) : undefined);
  }

  nestedClass(outer: ClassType, name: string): ClassType {
    return (
      this.program.symbolOf(outer)?.memberClass(name)?.rawType ?? this.program.missingClass(`${outer.key}.${name}`)
    );
  }

  /** The class that an import names, or whose members it imports; none for a package or a module. */
  importedClass(declaration: ImportDeclaration): ClassType | undefined {
    if (this.importedClasses.has(declaration)) return this.importedClasses.get(declaration);
    const { form, name } = declaration;
    const className = form === "static-single" ? name.slice(0, Math.max(0, name.lastIndexOf("."))) : name;
    const isPackage = form === "module" || (form === "on-demand" && this.program.hasPackage(name));
    let type = isPackage ? undefined : this.qualifiedClass(className);
    if (form !== "module" && form !== "on-demand") type ??= this.program.missingClass(className);
    if (this.program.unsettledClasses === 0) this.importedClasses.set(declaration, type);
    return type;
  }

  /** The classes from which a member of this name is imported by that name. */
  singleStaticSources(name: string): ClassType[] {
    return this.importsNamed(name)
      .filter(({ form }) => form === "static-single")
      .map((declaration) => this.importedClass(declaration)!);
  }

  onDemandStaticSources(): ClassType[] {
    return this.importsOfForm("static-on-demand").map((declaration) => this.importedClass(declaration)!);
  }

  /** Whether a name that is found nowhere could come from an import on demand of something missing. */
  hasOpenImports(): boolean {
    const { program } = this;
    return this.module.imports.some((declaration) => {
      const { form, name } = declaration;
      if (form === "single" || form === "static-single") return false;
      if (form === "module") return true;
      const type = this.importedClass(declaration);
      return type === undefined ? !program.known.listsPackage(name) : type.declaration === undefined;
    });
  }

  private importsOfForm(form: ImportDeclaration["form"]): ImportDeclaration[] {
    return this.module.imports.filter((declaration) => declaration.form === form);
  }

  private importsNamed(name: string): ImportDeclaration[] {
    if (this.singleImports === undefined) {
      this.singleImports = new Map();
      for (const declaration of this.module.imports) {
        if (declaration.form !== "single" && declaration.form !== "static-single") continue;
        const simpleName = lastSegment(declaration.name);
        this.singleImports.set(simpleName, [...(this.singleImports.get(simpleName) ?? []), declaration]);
      }
    }
    return this.singleImports.get(name) ?? [];
  }

  private singlyImported(name: string): ClassType | undefined {
    for (const declaration of this.importsNamed(name)) {
      const type = this.importedClass(declaration)!;
      if (declaration.form === "single") return type;
      const symbol = this.program.symbolOf(type);
      const member = symbol?.memberClass(name);
      if (member !== undefined) return member.rawType;
      if ((symbol === undefined || symbol.isLibrary) && looksLikeClassName(name)) return this.nestedClass(type, name);
    }
    return undefined;
  }

  private importedOnDemand(name: string): ClassType | undefined {
    const onDemand = this.importsOfForm("on-demand");
    const inPackages = this.inPackages([...onDemand.map((declaration) => declaration.name), "java.lang"], name);
    if (inPackages !== undefined) return inPackages;
    for (const declaration of [...onDemand, ...this.importsOfForm("static-on-demand")]) {
      const type = this.importedClass(declaration);
      const symbol = type && this.program.symbolOf(type);
      // As in javac, only a static import brings in the classes that are inherited.
      const member = declaration.form === "on-demand" ? symbol?.declaredClass(name) : symbol?.memberClass(name);
      if (member !== undefined && this.sees(member.declaration, member.file.packageName)) return member.rawType;
    }
    const modules = this.importsOfForm("module").map((declaration) => declaration.name);
    // A compact source file imports java.base (JLS 7.3).
    if (this.module.members.some((member) => member.kind === "type" && has(member, Modifier.implicit))) {
      modules.push("java.base");
    }
    return this.inPackages(this.program.known.packagesExportedBy(modules), name);
  }

  private inPackages(packageNames: string[], name: string): ClassType | undefined {
    for (const packageName of packageNames) {
      const type = this.inPackage(packageName, name);
      if (type !== undefined && (type.declaration === undefined || this.sees(type.declaration, packageName)))
        return type;
    }
    return undefined;
  }

  /** Whether a declaration in another file can be imported here. */
  sees(declaration: { modifiers: number }, packageName: string): boolean {
    return (
      has(declaration, Modifier.public) || (packageName === this.packageName && !has(declaration, Modifier.private))
    );
  }
}
