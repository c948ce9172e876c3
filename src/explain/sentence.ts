// Puts a tuple into words, by filling its values into the first sentence of its relation's comment.
import type { Column, RelationSchema, Value } from "../datalog/api.ts";
import { qualifiedName } from "../findings/names.ts";
import type { ReportContext } from "../findings/reporter.ts";

export type Sources = Pick<ReportContext, "text" | "place" | "declaredAt">;

const NOUNS = [
  "module",
  "package",
  "class",
  "type",
  "field",
  "method",
  "expression",
  "statement",
  "variable",
  "clause",
  "kind",
  "form",
];
/** The line of a longer quote is shown anyway. */
const LONGEST_QUOTE = 40;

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

/** The text of the library's signatures and of Mojave's predefined classes is not kept. */
export function isInLibrary(node: number, { text, place }: Sources): boolean {
  return text(node) === "" && text({ path: place(node).file, start: 0, end: Number.MAX_SAFE_INTEGER }) === "";
}

/** A column's name in backticks, after the words that depend on its value: `at`, `a`, or `the class`. */
const PLACEHOLDER = new RegExp(`(?:\\b(at|an?|the)( (?:\\w+ )?(?:${NOUNS.join("|")}))? )?\`(\\w+)\``, "gi");

/** Replaces each column's name in backticks by its value. A missing value is "any". */
export function fill(
  text: string,
  columns: Column[],
  values: readonly (Value | undefined)[],
  sources: Sources,
): string {
  return text
    .replace(PLACEHOLDER, (written, word: string | undefined, noun: string | undefined, name: string) => {
      const index = columns.findIndex((column) => column.name === name);
      const [column, value] = [columns[index], values[index]];
      if (!column) return written;
      const isPlace = !noun && word?.toLowerCase() === "at";
      if (value === undefined) return isPlace ? "anywhere" : `any${noun ?? ` ${nounFor(column)}`}`;
      const shown = show(column, value, isPlace, sources);
      if (!noun && /^an?$/i.test(word ?? "")) return `${word![0]}${/^`?[aeio]/i.test(shown) ? "n" : ""} ${shown}`;
      return word ? `${word}${noun ?? ""} ${shown}` : shown;
    })
    .replace(/\b(any (\w+)) \2\b/g, "$1")
    .replace(/(?<=\b(\d+) \w+)\(s\)/g, (_, count) => (count === "1" ? "" : "s"));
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
    if (value === "") return "nothing";
    if (isOfType(column, "Keyword")) return value;
    const isShortened = isOfType(column, "Declaration") && !isOfType(column, "Module") && /#|\.\p{Lu}/u.test(value);
    return `\`${isShortened ? qualifiedName(value) : value}\``;
  }
  if (anchorOf(column, value, sources) === undefined) return String(value);
  const code = sources.text(value);
  if (code && !isPlace) return `\`${shortened(code).replaceAll("`", "'")}\``;
  const { file, line } = sources.place(value);
  const place = isInLibrary(value, sources) ? "the library's signatures" : `${file.replace(/^.*[/\\]/, "")}:${line}`;
  return isPlace ? place : `what is implied at ${place}`;
}

function shortened(code: string): string {
  if (code.length <= LONGEST_QUOTE) return code;
  const space = code.lastIndexOf(" ", LONGEST_QUOTE - 8);
  return `${space > LONGEST_QUOTE / 3 ? code.slice(0, space + 1) : [...code].slice(0, LONGEST_QUOTE - 1).join("")}…`;
}

function nounFor({ name, type }: Column): string {
  return NOUNS.includes(type.toLowerCase()) ? type.toLowerCase() : name.replaceAll("_", " ");
}
