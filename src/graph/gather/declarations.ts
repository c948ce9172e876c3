import type { ReportContext } from "../../findings/reporter.ts";
import type { AtlasClass, AtlasField, AtlasModule, Located, Origin, Ownership, Reference } from "../atlas.ts";
import { dotted } from "./names.ts";

export const DECLARATION_RELATIONS = [
  "module",
  "counts_as",
  "drawn_class",
  "drawn_field",
  "direct_supertype",
  "modifier",
];
export const REFERENCE_RELATIONS = ["drawn_reference", "type_universe"];

export function locate(context: ReportContext, at: number): Located {
  const { file, line } = context.place(at);
  return { file, line };
}

export function gatherModules(context: ReportContext): AtlasModule[] {
  return context.rows<[string, string]>("module").map(([key, form]) => {
    const counted = context.match<[string, string]>("counts_as", key)[0]![1];
    return {
      name: dotted(key),
      kind: form === "package" ? "package" : "module",
      group: counted === key ? undefined : counted,
    };
  });
}

export function gatherClasses(context: ReportContext): AtlasClass[] {
  const rows = context.rows<[key: string, form: string, nesting: string, module: string]>("drawn_class");
  const forms = new Map(rows.map(([key, form]) => [key, form]));
  const supertypeOf = (key: string): string | undefined => {
    const all = context.match<[string, string]>("direct_supertype", key).map(([, supertype]) => supertype);
    return (
      all.find((type) => forms.get(type) === "class" && type !== "java.lang.Object") ??
      all.find((type) => forms.get(type) === "interface")
    );
  };
  return rows.map(([key, form, nesting, module]) => ({
    name: dotted(key),
    label: (key.startsWith(`${module}.`) ? key.slice(module.length + 1) : key).replace(/\([^)]+\)/g, "(…)"),
    module: dotted(module),
    form,
    isLocal: nesting === "local" || nesting === "anonymous" || undefined,
    supertype: supertypeOf(key),
    ...locate(context, context.declaredAt(key)!),
  }));
}

export function gatherFields(context: ReportContext): AtlasField[] {
  return context
    .rows<[key: string, type: string, holder: string, module: string]>("drawn_field")
    .map(([key, type, holder, module]) => {
      const modifiers = context.match<[string, string]>("modifier", key).map(([, modifier]) => modifier);
      const isAbstract = modifiers.includes("abstract");
      return {
        name: dotted(key),
        label: key.slice(key.lastIndexOf("#") + 1),
        holder: dotted(holder),
        module: dotted(module),
        type,
        kind: modifiers.includes("invariant") ? "invariant" : isAbstract ? "abstract field" : "field",
        isStatic: (modifiers.includes("static") && holder !== module) || undefined,
        ...locate(context, context.declaredAt(key)!),
      };
    });
}

export function gatherReferences(context: ReportContext): Reference[] {
  const typeUniverses = new Map(context.rows<[universe: string, owner: string]>("type_universe"));
  return context
    .rows<[field: string, part: string, target: string, universe: string, origin: Origin]>("drawn_reference")
    .map(([field, part, target, universe, origin]) => {
      const universeOf = typeUniverses.get(universe);
      return {
        field: dotted(field),
        target: dotted(target),
        isElement: part === "element" || undefined,
        ownership: universeOf ? "rep" : universe === "unknown" ? "reference" : (universe as Ownership),
        origin,
        universeOf,
      };
    });
}
