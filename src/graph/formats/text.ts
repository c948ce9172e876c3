import { printable } from "../../support/terminal-text.ts";

/** Text that XML can hold: no control character, no noncharacter and no half of a surrogate pair. */
export function wellFormed(text: string): string {
  return printable(text).replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd");
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text for an element or an attribute of XML or HTML. */
export function escapeMarkup(text: string): string {
  return wellFormed(text).replace(/[&<>"]/g, (letter) => ENTITIES[letter]!);
}

/** Lines of at most about `width` characters, broken at spaces. Past `mostLines`, the rest is an ellipsis. */
export function wrapped(text: string, width: number, mostLines: number): string[] {
  const lines = text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S{1,${width}}`, "gu")) ?? [];
  return lines.length > mostLines ? [...lines.slice(0, mostLines - 1), `${lines[mostLines - 1]} …`] : lines;
}
