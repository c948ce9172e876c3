// A page of the manual, for the terminal.
import type { Colors } from "picocolors/types.js";
import { printable } from "../support/terminal-text.ts";

export interface Style {
  colors: Colors;
  width: number;
}

/** Names in backticks stand out by colour where there is some, and keep their backticks for where there is none. */
export function highlight(text: string, { cyan }: Colors): string {
  return printable(text).replace(/`[^`]+`/g, (code) => cyan(code));
}

export function wrap(text: string, width: number): string[] {
  const lines = [""];
  for (const word of text.match(/(?:`[^`]*`|\S)+/g) ?? []) {
    const last = lines.pop()!;
    if (last === "") lines.push(word);
    else if (last.length + 1 + word.length <= width) lines.push(`${last} ${word}`);
    else lines.push(last, word);
  }
  return lines;
}

export function renderPage(markdown: string, style: Style): string {
  // Fenced code is at the odd positions.
  const parts = markdown.trim().split(/^```.*$/m);
  const blocks = parts.flatMap((part, index) =>
    index % 2 === 1
      ? part
          .replace(/^\n|\n$/g, "")
          .split("\n")
          .map((line) => `    ${printable(line)}`.trimEnd())
          .join("\n")
      : part
          .split(/\n\n+/)
          .filter((block) => block.trim())
          .map((block) => renderBlock(block.trim(), style)),
  );
  return `${blocks.join("\n\n")}\n`;
}

function renderBlock(markdown: string, { colors, width }: Style): string {
  const block = markdown.replace(
    /`[^`]*`|\[([^\]]+)\]\([^)]+\)|\*\*([^*]+)\*\*/g,
    (code, link, bold) => link ?? bold ?? code,
  );
  if (block.startsWith("#")) return colors.bold(printable(block.replace(/^#+ /, "")));
  const lines = block.startsWith("|")
    ? tableLines(block)
    : block.split(/\n(?=- |\d+\. )/).flatMap((item) => {
        const hanging = " ".repeat(item.match(/^(- |\d+\. )/)?.[0].length ?? 0);
        return wrap(item.replace(/\s*\n\s*/g, " "), width - 2 - hanging.length).map((line, index) =>
          index ? hanging + line : line,
        );
      });
  return lines.map((line) => `  ${highlight(line, colors)}`).join("\n");
}

function tableLines(table: string): string[] {
  const rows = table
    .split("\n")
    .filter((row) => !/^[-|: ]+$/.test(row))
    .map((row) =>
      row
        .split(/(?<!\\)\|/)
        .slice(1, -1)
        .map((cell) => cell.trim().replaceAll("\\|", "|")),
    );
  const widthOf = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widthOf(column)))
      .join("  ")
      .trimEnd(),
  );
}
