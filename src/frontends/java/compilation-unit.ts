import { typeNode } from "../../program/java/nodes.ts";
import {
  type ImportDeclaration,
  Modifier,
  type ModuleDeclaration,
  type ModuleDescriptor,
  type SourceUnit,
} from "../../program/model/index.ts";
import { NONE, ROOT, type SyntaxNode } from "../syntax/flat-tree.ts";
import { addMembers, isClassDeclaration, lowerClass } from "./classes.ts";
import { addDefaultConstructor } from "./implicit-members.ts";
import type { Lowering } from "./lowering.ts";
import { annotationsIn } from "./types.ts";

/** Fills the unit's one module, which starts out as an empty share of the unnamed package. */
export function lowerCompilationUnit(source: Lowering, unit: SourceUnit): void {
  const { tree } = source;
  const module = unit.modules[0]!;
  const declarations: SyntaxNode[] = [];
  for (const node of tree.children(ROOT)) {
    const type = tree.type(node);
    if (type === "import_declaration") module.imports.push(lowerImport(source, node));
    else if (type === "package_declaration") lowerPackage(source, node, module);
    else if (type === "module_declaration") unit.descriptor = lowerDescriptor(source, node);
    else if (isClassDeclaration(source, node) || isLooseMember(source, node)) declarations.push(node);
    else source.report(node, "a statement cannot stand outside a method");
  }
  if (unit.descriptor !== undefined) module.imports = [];

  const loose = declarations.find((node) => isLooseMember(source, node));
  if (loose !== undefined && module.name === "") {
    module.members.push(compactClass(source, unit.path, declarations));
    return;
  }
  if (loose !== undefined) {
    source.report(loose, "this member stands outside any class", "look for a `}` too many before it");
  }
  for (const node of declarations) {
    if (isClassDeclaration(source, node)) module.members.push(lowerClass(source, node, "top"));
  }
}

function isLooseMember(source: Lowering, node: SyntaxNode): boolean {
  const type = source.tree.type(node);
  return type === "method_declaration" || type === "local_variable_declaration";
}

/** The class that a compact source file declares (JLS 8.1.8). */
function compactClass(source: Lowering, path: string, declarations: SyntaxNode[]) {
  const name = path.slice(path.lastIndexOf("/") + 1).replace(/\.java$/, "");
  const type = typeNode(name, "class", "top", { start: source.start(declarations[0]!), end: source.end(ROOT) });
  type.modifiers = Modifier.final | Modifier.implicit;
  addMembers(source, type, declarations);
  addDefaultConstructor(type);
  return type;
}

function nameIn(source: Lowering, node: SyntaxNode): SyntaxNode {
  return source.tree.childOfType(node, "identifier");
}

function lowerPackage(source: Lowering, node: SyntaxNode, module: ModuleDeclaration): void {
  const name = nameIn(source, node);
  if (name === NONE) return;
  module.name = source.dottedName(name);
  module.nameStart = source.start(name);
  module.annotations = annotationsIn(source, node);
}

function lowerImport(source: Lowering, node: SyntaxNode): ImportDeclaration {
  const has = (type: string) => source.tree.childOfType(node, type) !== NONE;
  const extent = has("asterisk") ? "on-demand" : "single";
  return {
    kind: "import",
    start: source.start(node),
    end: source.end(node),
    form: has("module") ? "module" : has("static") ? `static-${extent}` : extent,
    name: source.dottedName(nameIn(source, node)),
    type: undefined,
  };
}

function lowerDescriptor(source: Lowering, node: SyntaxNode): ModuleDescriptor {
  const { tree } = source;
  const name = source.dottedName(tree.field(node, "name"));
  const descriptor: ModuleDescriptor = { name, exports: [], requiresTransitive: [] };
  for (const directive of tree.children(tree.field(node, "body"))) {
    if (tree.type(directive) === "exports_module_directive" && tree.field(directive, "modules") === NONE) {
      descriptor.exports.push(source.dottedName(tree.field(directive, "package")));
    } else if (tree.children(directive).some((child) => tree.childOfType(child, "transitive") !== NONE)) {
      descriptor.requiresTransitive.push(source.dottedName(tree.field(directive, "module")));
    }
  }
  return descriptor;
}
