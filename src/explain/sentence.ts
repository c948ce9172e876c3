// Puts a tuple into words, by filling its values into the first sentence of its relation's comment.
import type { Column, RelationSchema, Value } from "../datalog/api.ts";
import { qualifiedName } from "../findings/names.ts";
import type { ReportContext } from "../findings/reporter.ts";

export type Sources = Pick<ReportContext, "text" | "place" | "declaredAt">;

/** A full stop ends a sentence unless it is in backticks or no space follows. */
export function sentencesOf(comment: string): string[] {
  return (comment.match(/(?:`[^`]*`|[^.]|\.(?!\s|$))+\.?/g) ?? []).map((sentence) => sentence.trim());
}

export function isOfType({ type, supertypes }: Column, name: string): boolean {
  return type === name || supertypes.includes(name);
}

/** Where a value stands in the source: a node's own place, or a declaration's name. */
export function anchorOf(column: Column, value: Value | undefined, sources: Sources): number | undefined {
  if (typeof value === "number") return isOfType(column, "Node") && value >= 0 ? value : undefined;
  return value !== undefined && isOfType(column, "Declaration") ? sources.declaredAt(value) : undefined;
}

/** Replaces each column's name in backticks by its value. A missing value is "any". */
export function fill(
  text: string,
  columns: Column[],
  values: readonly (Value | undefined)[],
  sources: Sources,
): string {
  const filled = text.replace(/(\b(?:[Aa]t|[Aa]n?|[Tt]he) )?`(\w+)`/g, (written, lead: string = "", name: string) => {
    const index = columns.findIndex((column) => column.name === name);
    if (index < 0) return written;
    const value = values[index];
    const isPlace = /at /i.test(lead);
    if (value === undefined) return `${isPlace ? lead : ""}any ${isPlace ? "place" : nounFor(columns[index]!)}`;
    const shown = show(columns[index]!, value, isPlace, sources);
    return /^an? /i.test(lead) ? `${lead[0]}${/^`?[aeio]/i.test(shown) ? "n" : ""} ${shown}` : lead + shown;
  });
  const count = filled.match(/(\d+) \w+\(s\)/)?.[1];
  return count === undefined ? filled : filled.replace(/(?<=\d \w+)\(s\)/, count === "1" ? "" : "s");
}

/** What a tuple means, without the full stop. A relation with no comment is shown as an atom. */
export function statement(schema: RelationSchema, values: readonly (Value | undefined)[], sources: Sources): string {
  const { name, columns, comment } = schema;
  const template = sentencesOf(comment)[0] ?? `${name}(${columns.map((column) => `\`${column.name}\``).join(", ")})`;
  const uncapitalized = template.replace(/^[A-Z](?![A-Z]|ava\b|ojave\b)/, (capital) => capital.toLowerCase());
  return fill(uncapitalized.replace(/\.$/, ""), columns, values, sources);
}

function show(column: Column, value: Value, isPlace: boolean, sources: Sources): string {
  if (typeof value === "string") {
    if (isOfType(column, "Keyword")) return value;
    const isShortened = isOfType(column, "Declaration") && !isOfType(column, "Module") && /#|\.\p{Lu}/u.test(value);
    return `\`${isShortened ? qualifiedName(value) : value}\``;
  }
  if (anchorOf(column, value, sources) === undefined) return String(value);
  if (!isPlace) return `\`${sources.text(value).replaceAll("`", "'")}\``;
  const { file, line } = sources.place(value);
  return `${file.replace(/^.*[/\\]/, "")}:${line}`;
}

function nounFor(column: Column): string {
  const isTelling = ["Module", "Type", "Field", "Method", "Expression", "Statement", "Variable", "Clause"];
  return isTelling.includes(column.type) ? column.type.toLowerCase() : column.name.replaceAll("_", " ");
}
