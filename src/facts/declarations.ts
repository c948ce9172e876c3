import {
  type Annotation,
  type FieldDeclaration,
  has,
  type MethodDeclaration,
  Modifier,
  type ModuleDeclaration,
  type Span,
  type Type,
  type TypeDeclaration,
} from "../program/model/index.ts";
import type { Extractor, FactSink } from "./extractor.ts";
import { initializerKey, modifierWords, typeKey } from "./keys.ts";

type Container = TypeDeclaration | ModuleDeclaration;

interface Named extends Span {
  key?: string;
  name: string;
  nameStart: number;
  modifiers?: number;
  annotations?: Annotation[];
}

function nameSpan({ name, nameStart, end }: Named, written = name): Span {
  return { start: nameStart, end: Math.max(nameStart, Math.min(end, nameStart + written.length)) };
}

class DeclarationFacts {
  constructor(
    private readonly facts: FactSink,
    private readonly module: ModuleDeclaration,
    private readonly library: boolean,
  ) {}

  addModule(): void {
    const { facts, module } = this;
    if (!this.library) {
      facts.add("module", module.key!, module.form);
      facts.add("declared_at", module.key!, nameSpan(module));
    }
    for (const reference of module.references) {
      if (reference.module)
        facts.add("module_reference", module.key!, reference.relation, reference.module.key!, reference);
    }
    this.addMembers(module);
  }

  private addMembers(container: Container): void {
    for (const member of container.members) {
      if (member.kind === "type") this.addClass(member, container);
      else if (member.kind === "field") this.addField(member, container);
      else if (member.kind === "method") this.addMethod(member, container);
      else if (member.kind === "initializer") this.addInitializer(container, member, member.start);
      else if (member.kind === "function" && this.addNamed(member, container))
        this.facts.add("method", member.key!, "function");
    }
  }

  /** A duplicate has no key, and so no facts. */
  private addNamed(declaration: Named, container: Container, written?: string): boolean {
    const { facts } = this;
    const { key } = declaration;
    if (key === undefined) return false;
    facts.add("declared_in", key, container.key!);
    facts.add("simple_name", key, declaration.name);
    if (!this.library) facts.add("declared_at", key, nameSpan(declaration, written));
    for (const word of modifierWords(declaration.modifiers ?? 0)) facts.add("modifier", key, word);
    for (const { type } of declaration.annotations ?? []) facts.add("annotation", key, typeKey(type.type));
    return true;
  }

  private addClass(type: TypeDeclaration, container: Container): void {
    if (!this.addNamed(type, container)) return;
    const { facts } = this;
    const key = type.key!;
    facts.add("class", key, type.form, type.nesting);
    if (this.library) facts.add("library_class", key);
    else facts.add("class_in_module", key, this.module.key!);
    for (const supertype of type.supertypes ?? []) facts.add("direct_supertype", key, supertype.key);
    this.addMembers(type);
    for (const local of type.localClasses ?? []) this.addClass(local, type);
  }

  private addField(field: FieldDeclaration, container: Container): void {
    if (!this.addNamed(field, container)) return;
    const key = field.key!;
    this.facts.add("field", key, this.addType(field.typeReference.type));
    if (field.constant) this.facts.add("constant_field", key);
    if (field.enumConstant) this.facts.add("enum_constant", key);
    if (field.initializer) this.addInitializer(container, field, field.nameStart);
  }

  private addMethod(method: MethodDeclaration, container: Container): void {
    if (!this.addNamed(method, container, method.form === "constructor" ? container.name : undefined)) return;
    const { facts } = this;
    const key = method.key!;
    facts.add("method", key, method.form);
    if (method.body && !this.library) facts.add("has_body", key);
    if (method.result) facts.add("result_type", key, this.addType(method.result.type));
    method.parameters.forEach((parameter, position) => {
      facts.add("parameter", key, position, parameter, this.addType(parameter.typeReference.type));
    });
    for (const overridden of method.overrides ?? []) facts.add("directly_overrides", key, overridden.key!);
  }

  private readonly initializers = new Set<string>();

  private addInitializer(container: Container, member: { modifiers: number }, start: number): void {
    const key = initializerKey(container, member);
    if (this.library || this.initializers.has(key)) return;
    this.initializers.add(key);
    const { facts } = this;
    facts.add("method", key, "initializer");
    facts.add("has_body", key);
    facts.add("declared_in", key, container.key!);
    facts.add("declared_at", key, { start, end: start + 1 });
    if (has(member, Modifier.static)) facts.add("modifier", key, "static");
  }

  private addType(type: Type | undefined): string {
    const key = typeKey(type);
    if (type?.kind === "array") this.facts.add("array_type", key, this.addType(type.element));
    return key;
  }
}

export const declarationFacts: Extractor = {
  relations: [
    "module",
    "module_reference",
    "class",
    "library_class",
    "class_in_module",
    "declared_in",
    "declared_at",
    "simple_name",
    "modifier",
    "annotation",
    "direct_supertype",
    "field",
    "constant_field",
    "enum_constant",
    "method",
    "has_body",
    "parameter",
    "result_type",
    "directly_overrides",
    "array_type",
  ],
  scope: "all",
  includesLibraries: true,
  extract(unit, facts) {
    for (const module of unit.modules) {
      if (module.key !== undefined) new DeclarationFacts(facts, module, unit.library === true).addModule();
    }
  },
};
