// The declarations of a program by name, and the scope of each module.

import type {
  FieldDeclaration,
  FunctionDeclaration,
  Member,
  MethodDeclaration,
  ModuleDeclaration,
  MojaveUnit,
  Span,
  TypeDeclaration,
} from "../model/index.ts";
import { PREDEFINED_MODULE } from "./predefined.ts";
import { declaredAt, moduleOf, nameSpan, qualifiedName, type Reporter } from "./problems.ts";
import { Reachability } from "./reachability.ts";

export type Container = TypeDeclaration | ModuleDeclaration;

/** Each kind has names of its own: a field and a method may share one. */
export interface Declarations {
  type: TypeDeclaration;
  field: FieldDeclaration;
  method: MethodDeclaration;
  function: FunctionDeclaration;
}
export type Kind = keyof Declarations;
type Declaration = Declarations[Kind];

const BUILT_IN_FIELDS = { module: ["si"], type: ["owner", "committed"] };

const isDeclaration = (member: Member): member is Declaration => "name" in member;

function nounFor(declaration: Declaration): string {
  if (declaration.kind === "function") return "function";
  if (declaration.kind !== "field") return declaration.form;
  return declaration.container?.kind === "module" ? "variable" : "field";
}

export class Symbols {
  readonly modules: ModuleDeclaration[];
  readonly modulesByName = new Map<string, ModuleDeclaration>();
  readonly predefined: ModuleDeclaration;
  /** The declarations with a dropped namesake, which a use may have meant instead. */
  readonly duplicated = new Set<Declaration>();
  private readonly scopes: Reachability<ModuleDeclaration>;
  private readonly members = new Map<Container, Map<string, Declaration>>();
  private readonly everywhere = new Map<string, Declaration[]>();
  /** How many modules have each name. */
  private readonly copies = new Map<string, number>();
  /** The modules whose scope has a part that is missing, so that an unknown name may be declared there. */
  private readonly incomplete = new Set<ModuleDeclaration>();

  /** The first unit is the predefined one. */
  constructor(
    units: readonly MojaveUnit[],
    readonly reporter: Reporter,
  ) {
    this.modules = units.flatMap((unit) => unit.modules);
    this.predefined = this.modules[0]!;
    for (const unit of units) for (const module of unit.modules) this.declareModule(module, unit);
    const someFileIsUnread = units.some(
      (unit) => unit.modules.length === 0 && unit.problems.length > 0 && !unit.unparsedNames,
    );
    for (const module of this.modules) this.linkReferences(module, someFileIsUnread);
    const referenced = (module: ModuleDeclaration) => module.references.flatMap((reference) => reference.module ?? []);
    this.scopes = new Reachability(this.modules, (module) => (module.form === "book" ? referenced(module) : []));
    for (const module of this.scopes.order)
      if (module.form === "book" && referenced(module).some((other) => this.incomplete.has(other)))
        this.incomplete.add(module);
  }

  declaredIn<K extends Kind>(container: Container, kind: K, name: string): Declarations[K] | undefined {
    return this.members.get(container)?.get(`${kind} ${name}`) as Declarations[K] | undefined;
  }

  allNamed<K extends Kind>(kind: K, name: string): readonly Declarations[K][] {
    return (this.everywhere.get(`${kind} ${name}`) ?? []) as Declarations[K][];
  }

  /** Imports are transitive in the book and direct in the paper. */
  isInScope(other: ModuleDeclaration, module: ModuleDeclaration): boolean {
    if (other === this.predefined || this.scopes.reaches(module, other)) return true;
    return module.references.some((reference) => reference.module === other);
  }

  hasIncompleteScope(module: ModuleDeclaration): boolean {
    return this.incomplete.has(module);
  }

  *namesInScope(kind: Kind, module: ModuleDeclaration): Iterable<string> {
    for (const [first, ...others] of this.everywhere.values())
      if (
        first!.kind === kind &&
        [first!, ...others].some(({ container }) => this.isInScope(moduleOf(container!), module))
      )
        yield first!.name;
  }

  /**
   * The one of `candidates` that `module` means. One out of scope still resolves, so that `order/undeclared` can
   * name the missing import. "reported" stands for a failure that needs no further word.
   */
  choose<Found extends Declaration>(
    candidates: readonly Found[],
    module: ModuleDeclaration,
    span: Span,
  ): Found | "reported" | undefined {
    const inScope: Found[] = [];
    for (const candidate of candidates)
      if (this.isInScope(moduleOf(candidate.container!), module) && inScope.push(candidate) > 1) break;
    const [first, second] = inScope;
    if (first === undefined) {
      const mayBeMissing = this.incomplete.has(module) || this.reporter.mayBeLost(candidates[0]?.name ?? "");
      return mayBeMissing ? "reported" : candidates[0];
    }
    // The second of two declarations with one name has its own finding.
    if (second === undefined || first.container!.name === second.container!.name) return first;
    const spelled = (found: Found) =>
      found.kind === "field" ? `${found.container!.name}@${found.name}` : qualifiedName(found);
    this.reporter.report(module, span, "source/unknown-name", `\`${first.name}\` is ambiguous here`, {
      help: `write \`${spelled(first)}\` or \`${spelled(second)}\``,
      related: inScope.flatMap((found) => declaredAt(found, `a ${nounFor(found)} of that name`).related ?? []),
    });
    return "reported";
  }

  /** A class or function by its simple name. The module's own hides any other. */
  topLevel<K extends "type" | "function">(kind: K, name: string, module: ModuleDeclaration, span: Span) {
    return this.declaredIn(module, kind, name) ?? this.choose(this.allNamed(kind, name), module, span);
  }

  reportUnknownModule(module: ModuleDeclaration, span: Span, name: string): void {
    if (module.references.some((reference) => reference.name === name && reference !== span)) return;
    const known = () => this.modulesByName.keys();
    const note = "a module is known only when its file is among those given";
    this.reporter.unknown(module, span, name, `there is no module \`${name}\``, known, { note });
  }

  private declareModule(module: ModuleDeclaration, unit: MojaveUnit): void {
    module.unit = unit;
    const copies = (this.copies.get(module.name) ?? 0) + 1;
    this.copies.set(module.name, copies);
    module.key = copies === 1 ? module.name : `${module.name}~${copies}`;
    const earlier = this.modulesByName.get(module.name);
    if (earlier === undefined) this.modulesByName.set(module.name, module);
    else {
      const details = {
        help: "rename one, or check the two programs apart",
        ...declaredAt(earlier, "first declared here", earlier),
      };
      this.reporter.report(
        module,
        nameSpan(module),
        "source/duplicate",
        `module \`${module.name}\` is declared twice`,
        details,
      );
    }
    this.declareMembers(module);
  }

  /** A second declaration of a name is reported and dropped, so that it causes no further finding. */
  private declareMembers(container: Container): void {
    const module = moduleOf(container);
    this.members.set(container, new Map());
    container.members = container.members.filter((member) => {
      if (member.kind !== "skipped") member.container = container;
      return !isDeclaration(member) || this.declare(container, member);
    });
    for (const member of container.members) {
      if (member.kind === "field") member.key = `${container.key}#${member.name}`;
      else if (member.kind === "function") member.key = `${container.key}#${member.name}()`;
      else if (member.kind === "type") {
        member.module = module;
        member.key = module.name === PREDEFINED_MODULE ? member.name : `${module.key}.${member.name}`;
        this.declareMembers(member);
      }
    }
  }

  private declare(container: Container, member: Declaration): boolean {
    const module = moduleOf(container);
    const { kind, name } = member;
    const earlier = this.declaredIn(container, kind, name);
    const duplicate = (message: string, details = {}) =>
      this.reporter.report(module, nameSpan(member), "source/duplicate", message, {
        help: "give it another name",
        ...details,
      });
    if (earlier !== undefined) {
      const note = kind === "method" ? { note: "Mojave has no overloading" } : {};
      duplicate(`\`${container.name}\` already has a ${nounFor(earlier)} \`${name}\``, {
        ...note,
        ...declaredAt(earlier, "first declared here"),
      });
      this.duplicated.add(earlier);
      if (member.kind === "type")
        for (const inner of member.members.filter(isDeclaration)) this.reporter.lose(inner.name);
      return false;
    }
    const isBuiltIn =
      module.form === "paper"
        ? kind === "field" && BUILT_IN_FIELDS[container.kind].includes(name)
        : module !== this.predefined && this.declaredIn(this.predefined, kind, name) !== undefined;
    if (isBuiltIn) duplicate(`\`${name}\` is predefined`);
    const entry = `${kind} ${name}`;
    this.members.get(container)!.set(entry, member);
    const namesakes = this.everywhere.get(entry);
    if (namesakes === undefined) this.everywhere.set(entry, [member]);
    else namesakes.push(member);
    return true;
  }

  /** A module in the same file comes first, so that two copies of a program do not get entangled. */
  moduleNamed(name: string, from: ModuleDeclaration): ModuleDeclaration | undefined {
    const isDuplicate = (this.copies.get(name) ?? 0) > 1;
    if (from.name === name) return from;
    return (
      (isDuplicate ? from.unit!.modules.find((module) => module.name === name) : undefined) ??
      this.modulesByName.get(name)
    );
  }

  private linkReferences(module: ModuleDeclaration, someFileIsUnread: boolean): void {
    for (const reference of module.references) {
      const target = this.moduleNamed(reference.name, module);
      if (target === undefined) {
        this.incomplete.add(module);
        if (!someFileIsUnread) this.reportUnknownModule(module, reference, reference.name);
        continue;
      }
      reference.module = target;
      if (target.form !== module.form) {
        const note = "the two forms have different disciplines, and neither protects its invariants from the other";
        const message = `\`${module.name}\` cannot use \`${target.name}\`, which has the other module form`;
        this.reporter.report(module, reference, "source/type", message, { note, help: "write both in one form" });
      } else if (target.name === "Main" && module.form === "book") {
        const details = { note: "`Main` closes a program", help: "move what both need into another module" };
        this.reporter.report(module, reference, "source/access", "the main module cannot be imported", details);
      }
    }
  }
}
