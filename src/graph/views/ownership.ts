import type { Atlas, AtlasField, Mark, Reference } from "../atlas.ts";
import { byName, distinct, indexBy } from "../collections.ts";
import { marksRule } from "../kinds.ts";
import { type EdgeData, markOf, newPicture, type Picture, shortType } from "../picture.ts";
import { contextId } from "./contexts.ts";
import { type Focus, isWithin } from "./focus.ts";

function edgeOf(field: AtlasField, reference: Reference, isFromObject: boolean, marks: Mark[]): EdgeData {
  const { ownership, origin, isElement, universeOf } = reference;
  const name = `${field.isStatic ? "static " : ""}${field.label}`;
  return {
    kind: ownership,
    origin,
    label: isFromObject ? "elements" : isElement ? `${name}[…]` : name,
    weight: 1,
    field: field.name,
    context: ownership === "rep" ? contextId(universeOf ?? field.holder, universeOf !== undefined) : undefined,
    ...markOf(marks),
    file: field.file,
    line: field.line,
  };
}

/** Every class, with an edge for each field that refers to another or owns a library object. */
export function ownershipPicture(atlas: Atlas): Picture {
  const picture = newPicture("ownership", "Ownership");
  const classes = byName(atlas.classes);
  const fields = byName(atlas.fields);
  const references = indexBy(atlas.references, ({ field }) => [field]);
  const shown = atlas.marks.filter(({ rule }) => marksRule("ownership", rule));
  const marksOn = indexBy(shown, ({ subjects }) => subjects.filter((subject) => references.has(subject)));
  // A finding counts for one class, so that the counts of a package add up.
  const countedFor = indexBy(shown, ({ subjects }) =>
    subjects.slice(0, 1).map((name) => fields.get(name)?.holder ?? name),
  );

  const addHolder = (name: string): void => {
    if (picture.hasNode(name)) return;
    const marks = countedFor.get(name);
    const common = { ...markOf(marks), findings: marks?.length };
    const found = classes.get(name);
    if (!found) {
      picture.addNode(name, { kind: "module", label: name, detail: "module", module: name, ...common });
      return;
    }
    const { label, module, form, supertype = "", file, line } = found;
    const inherited = classes.get(supertype)?.label.replace(/^.*\./, "");
    const detail = form === "class" ? inherited && `is ${/^[AEIO]/.test(inherited) ? "an" : "a"} ${inherited}` : form;
    picture.addNode(name, { kind: "class", label, detail, module, ...common, file, line });
  };

  for (const { name, isLocal } of atlas.classes) if (!isLocal || countedFor.has(name)) addHolder(name);
  for (const { name } of atlas.modules) if (countedFor.has(name)) addHolder(name);
  for (const [name, parts] of references) {
    const field = fields.get(name)!;
    const { holder, module, file, line } = field;
    addHolder(holder);
    const value = parts.find(({ isElement }) => !isElement);
    const isObject = value?.ownership === "rep" && !classes.has(value.target) && !classes.has(name);
    if (value?.ownership === "rep") picture.updateNodeAttribute(holder, "repFields", (count = 0) => count + 1);
    if (isObject) {
      const label = value.target === "?" ? "unknown type" : shortType(value.target);
      picture.mergeNode(name, { kind: "object", label, module, holder, file, line });
    }
    for (const part of parts) {
      const isFromObject = isObject && part !== value;
      const target = isObject && part === value ? name : part.target;
      if (classes.has(target)) addHolder(target);
      else if (!picture.hasNode(target)) picture.addNode(target, { kind: "library class", label: shortType(target) });
      const marks = part === (value ?? parts[0]) ? (marksOn.get(name) ?? []) : [];
      picture.addEdge(isFromObject ? name : holder, target, edgeOf(field, part, isFromObject, marks));
    }
  }
  return picture;
}

/** The nodes in focus. Of the fields of a class, a focus on one leaves only that one. */
export function ownershipCentre(picture: Picture, focus: Focus): string[] {
  if (focus.level !== "field") return picture.filterNodes((node, data) => isWithin(focus, node, data));
  const holder = focus.holder!;
  if (!picture.hasNode(holder)) return [];
  const own = picture.filterEdges((_, { field }) => field === focus.name);
  for (const edge of picture.edges(holder)) if (!own.includes(edge)) picture.dropEdge(edge);
  const targets = own.map((edge) => picture.target(edge));
  // Who else refers to a class says nothing about this field.
  for (const edge of targets.flatMap((target) => picture.inEdges(target))) {
    if (!own.includes(edge) && picture.hasEdge(edge) && !picture.isSelfLoop(edge)) picture.dropEdge(edge);
  }
  return distinct([holder, ...targets]);
}
