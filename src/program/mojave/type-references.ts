import type {
  ModuleDeclaration,
  NamedTypeReference,
  Span,
  Type,
  TypeDeclaration,
  TypeReference,
} from "../model/index.ts";
import type { Symbols } from "./symbols.ts";
import { classType, sort, UNKNOWN } from "./types.ts";

const PROGRAM_TYPE_FOR_SORT = new Map([
  ["Int", "int"],
  ["Nat", "int"],
  ["Bool", "boolean"],
  ["Value", "readonly Object"],
]);

/** The class or interface `T` or `MODULE.T`. A failure is reported. */
export function findType(
  written: string,
  span: Span,
  module: ModuleDeclaration,
  symbols: Symbols,
): TypeDeclaration | undefined {
  const [name, moduleName] = written.split(".").reverse() as [string, string?];
  if (moduleName === undefined) {
    const found = symbols.topLevel("type", name, module, span);
    if (found !== undefined) return found === "reported" ? undefined : found;
    const instead = PROGRAM_TYPE_FOR_SORT.get(name);
    const details = instead ? { note: `\`${name}\` is a sort, for specifications`, help: `write \`${instead}\`` } : {};
    const known = () => ["int", "boolean", ...symbols.namesInScope("type", module)];
    symbols.reporter.unknown(module, span, name, `there is no class or interface \`${name}\``, known, details);
    return undefined;
  }
  const home = symbols.moduleNamed(moduleName, module);
  const found = home && symbols.declaredIn(home, "type", name);
  const known = () => home!.members.flatMap((member) => (member.kind === "type" ? [member.name] : []));
  if (home === undefined) symbols.reportUnknownModule(module, span, moduleName);
  else if (!found)
    symbols.reporter.unknown(module, span, name, `module \`${moduleName}\` has no class \`${name}\``, known);
  return found;
}

function withoutModifiers({ start, end, name }: NamedTypeReference): Span {
  return { start: Math.max(start, end - name.length), end };
}

/** Where a type stands: a `value` has a program type, a `result` may be `void`, and a `term` may have a sort. */
export type Position = "value" | "result" | "term";

export function resolveType(
  reference: TypeReference,
  position: Position,
  module: ModuleDeclaration,
  symbols: Symbols,
): Type {
  for (const { owner } of reference.universes ?? []) if (owner) resolveType(owner, "value", module, symbols);
  const wrong = (message: string) => {
    symbols.reporter.report(module, reference, "source/type", message);
    return UNKNOWN;
  };
  const meaning = (): Type => {
    switch (reference.kind) {
      case "primitive-type":
        if (reference.name === "void" && position !== "result") return wrong("only a result can be `void`");
        return { kind: "primitive", name: reference.name };
      case "named-type": {
        const declaration = findType(reference.name, withoutModifiers(reference), module, symbols);
        return declaration ? classType(declaration) : UNKNOWN;
      }
      case "array-type":
        return { kind: "array", element: resolveType(reference.element, "value", module, symbols) };
      case "sort-type":
        if (position !== "term")
          return wrong(`\`${reference.name} of …\` is a sort, for abstract fields and specifications`);
        return sort(reference.name, reference.element && resolveType(reference.element, "term", module, symbols));
      default:
        return UNKNOWN;
    }
  };
  reference.type = meaning();
  return reference.type;
}
